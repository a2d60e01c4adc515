import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { CONFIG, project, ROOT, SCSS, source } from '../support/project.js';

test.each([
  [['biuld'], "Did you mean 'build'?"],
  [['build', '--wach'], 'Did you mean --watch?'],
  [['build', '--json'], 'plab build does not take --json'],
  [['build', 'now'], "does not take 'now'"],
  [['build', '--config'], '--config needs a value'],
  [['build', '--config', '--force'], '--config needs a value'],
  [['build', '--force=1'], 'takes no value'],
  [['--port', '70000'], 'from 0 to 65535'],
  [['scan'], 'needs a file or a folder'],
  [['init', '--from'], '--from needs a value'],
])('%j is a wrong command line', (args, message) => {
  const app = project();
  expect(app.run(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(app.read(CONFIG)).toBeUndefined();
});

test('--help and --version', () => {
  const { version } = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  expect(project().run(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(project().run(['build', '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('plab scan PATH'),
  });
});

test('NO_COLOR is honored', () => {
  const app = project({ [CONFIG]: source({ a: 'red' }) });
  expect(app.run(['show'], { env: { FORCE_COLOR: '1' } }).stdout).toContain('\x1b[48;2;255;0;0m');
  expect(app.run(['show'], { env: { FORCE_COLOR: '1', NO_COLOR: '1' } }).stdout).not.toContain('\x1b');
});

test('a build loads no server, watcher, parser or Sass', () => {
  const app = project({
    [CONFIG]: source({ a: '#123' }),
    'list.cjs': "process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')))",
  });
  const loaded = app
    .run(['build'], { nodeArgs: ['--require', './list.cjs'] })
    .stderr.trim()
    .split('\n');
  expect(loaded.map((file) => path.basename(file)).filter((name) => !name.includes('runtime'))).toEqual([
    'list.cjs',
    'cli.cjs',
    'cli-main.cjs',
  ]);
});

describe('init', () => {
  test.each([
    [{}, [], CONFIG, 'exports.palette = {'],
    [{ 'package.json': '{ "type": "module" }' }, [], CONFIG, 'export const palette = {'],
    [{}, ['--config', 'config/colors.ts'], 'config/colors.ts', 'export const palette = {'],
    [{}, ['--config', 'colors.json'], 'colors.json', '"palette": {'],
  ])('with %j and %j writes a config that builds and passes a strict check', (files, flags, file, text) => {
    const app = project(files);
    for (const args of [['init'], ['build'], ['check', '--strict']])
      expect(app.run([...args, ...flags])).toMatchObject({ status: 0, stderr: '' });
    expect(app.read(file)).toContain(text);
  });

  test('never writes over a config, or beside one', () => {
    const app = project({ '.palette-lab.ts': 'mine' });
    expect(app.run(['init'])).toMatchObject({ status: 1, stderr: expect.stringContaining('config already') });
    expect([app.read('.palette-lab.ts'), app.read(CONFIG)]).toEqual(['mine', undefined]);
  });
});

describe('check', () => {
  const withText = (color) =>
    project({ [CONFIG]: source({ a: 'red' }, {}, { light: { surface: '#fff', text: { color, on: '{surface}' } } }) });

  test.each([
    ['#0078d7', 4.49, '#0077d7'],
    ['#777777', 4.47, '#767676'],
  ])('%s on white is a warning in a build, and fails a check', (color, contrast, suggestion) => {
    const app = withText(color);
    const message = `In the theme 'light', text (${color}) on surface (#ffffff) has ${contrast}:1 and needs 4.5:1. ${suggestion} would pass.`;
    const frame = '  9 |       "text": {\n    |       ^^^^^^\n';
    expect(app.run(['build'])).toMatchObject({
      status: 0,
      stderr: `warning .palette-lab.js:9:7: themes.light.text: ${message}\n${frame}`,
    });
    expect(app.run(['check'])).toMatchObject({
      status: 1,
      stderr: `error .palette-lab.js:9:7: themes.light.text: ${message}\n${frame}`,
    });
    const { status, stdout } = app.run(['check', '--json']);
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toEqual({
      ok: false,
      problems: [{ severity: 'error', file: CONFIG, line: 9, column: 7, key: 'themes.light.text', message }],
      rules: [
        {
          theme: 'light',
          role: 'text',
          color,
          on: '#ffffff',
          onName: 'surface',
          method: 'wcag',
          contrast,
          required: 4.5,
          met: false,
          suggestion,
        },
      ],
      outputs: [{ file: path.normalize(SCSS), state: 'current' }],
    });
  });

  test('catches a missing, edited or stale output but not CRLF, and writes nothing', () => {
    const app = withText('#767676');
    const check = () => app.run(['check']);
    expect(check()).toMatchObject({ status: 1, stderr: expect.stringContaining('is missing') });
    expect(app.read(SCSS)).toBeUndefined();
    app.run(['build']);
    const built = app.read(SCSS);
    app.write(SCSS, built.replaceAll('\n', '\r\n'));
    expect(check()).toMatchObject({ status: 0, stdout: 'ok 1 contrast rule met, 1 output up to date\n' });
    app.write(SCSS, built.replace('255', '254'));
    expect(check()).toMatchObject({ status: 1, stderr: expect.stringContaining('edited by hand') });
    app.write(SCSS, built);
    app.write(CONFIG, app.read(CONFIG).replace('red', 'blue'));
    expect([check().status, app.read(SCSS)]).toEqual([1, built]);
  });

  test('a role that fails on four surfaces gets one warning, and the last line counts them', () => {
    const config = { ui: '#7c3aed', themes: { light: { link: '#60a5fa' } }, config: { scssFile: false } };
    const app = project({ [CONFIG]: `module.exports = ${JSON.stringify(config)};` });
    const { status, stdout, stderr } = app.run(['check']);
    expect(stderr.match(/^warning .*/gm)).toEqual([
      expect.stringMatching(/on surface-hover .* has 2.18:1 .* It also fails on surface-muted, page and surface\./),
    ]);
    expect(stdout).toMatch(/^ok \d+ contrast rules met and 4 unmet, .* With --strict, an unmet rule fails\.\n$/);
    expect([status, app.run(['check', '--strict']).status]).toEqual([0, 1]);
  });

  test('--strict also fails on a warning', () => {
    const app = project({ [CONFIG]: source({ a: { base: 'red', typo: 1 } }, { scssFile: false }) });
    expect([app.run(['check']).status, app.run(['check', '--strict']).status]).toEqual([0, 1]);
  });

  test('--json is JSON also with no config', () => {
    expect(JSON.parse(project().run(['check', '--json']).stdout)).toMatchObject({
      ok: false,
      problems: [{ severity: 'error' }],
    });
  });

  test('the example config passes in the four themes of ui, and has shades and tints', () => {
    const app = project({ [CONFIG]: readFileSync(path.join(ROOT, CONFIG)) });
    app.run(['build']);
    const { ok, rules } = JSON.parse(app.run(['check', '--strict', '--json']).stdout);
    expect([ok, [...new Set(rules.map(({ theme }) => theme))]]).toEqual([
      true,
      ['light', 'dark', 'light-contrast', 'dark-contrast'],
    ]);
    expect(app.read('example/palette.css')).toMatch(/-shade-5:.*-tint-5:|-tint-5:.*-shade-5:/s);
  });
});

describe('show', () => {
  const config = source(
    { red: { base: '#334455', gradations: 1 }, brand: { base: '#1d4ed8', scale: true } },
    {},
    { light: { link: '{brand}' } },
  );
  const json = (args, files = { [CONFIG]: config }) =>
    JSON.parse(project(files).run(['show', ...args, '--json']).stdout);

  test('lists the swatches dark to light, and writes nothing', () => {
    const app = project({ [CONFIG]: config });
    const { stdout } = app.run(['show']);
    expect(stdout).toMatch(/^red\n #000000 +#334455 +#ffffff\n shade-1 +base +tint-1\n\nbrand \(base #1d4ed8 at 600\)/);
    expect(stdout).toContain('light theme');
    expect(app.read(SCSS)).toBeUndefined();
  });

  test("takes a family, a swatch or a role, and prefers the palette's names", () => {
    expect(json(['red']).palette).toEqual({ red: { base: '#334455', 'tint-1': '#ffffff', 'shade-1': '#000000' } });
    expect(json(['brand.600']).hex).toBe('#1d4ed8');
    expect(json(['link']).themes).toEqual({ light: { link: '#1d4ed8' } });
  });

  test('describes a color with no config', () => {
    expect(json(['rgb', '102', '51', '153'], {})).toMatchObject({
      hex: '#663399',
      hsl: 'hsl(270 50% 40%)',
      nearest: { name: 'rebeccapurple', deltaE: 0 },
      contrast: { white: { ratio: 8.4, level: 'AAA' }, black: { ratio: 2.49 } },
    });
  });

  test('suggests a name', () => {
    expect(project({ [CONFIG]: config }).run(['show', 'brnad'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("Did you mean 'brand'?"),
    });
  });
});
