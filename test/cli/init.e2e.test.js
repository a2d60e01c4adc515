import path from 'node:path';
import * as sass from 'sass';
import { expect, test } from 'vitest';
import { describeInBrowser, newPage } from '../support/browser.js';
import { CONFIG, project, ROOT } from '../support/project.js';
import { sampled } from '../support/sweep.js';
import { compileTailwind } from '../support/tailwind.js';

const using = (dependencies, more) => ({ 'package.json': JSON.stringify({ dependencies, ...more }) });
const SOLID = /--color-brand-solid: #7c3aed/;

/** Runs `init`, and does what it says. */
function follow(files, args = ['7c3aed']) {
  const app = project(files);
  const { status, stdout, stderr } = app.run(['init', ...args]);
  expect(status, stderr).toBe(0);
  for (const [file, text] of Object.entries(files)) expect(app.read(file)).toBe(text);
  const [, target, place, line] = /Add this line to (.+?), (.+):\n {2}(.+)/.exec(stdout);
  const entry = target.replace(/^a stylesheet in (.+)/, '$1/main.scss');
  const lines = (app.read(entry) ?? '').split('\n');
  const at = place === 'at the end' ? lines.length : Number(/line (\d+)/.exec(place)?.[1] ?? 0);
  app.write(entry, lines.toSpliced(at, 0, line).join('\n'));
  const options = { loadPaths: [path.join(ROOT, 'node_modules')], logger: sass.Logger.silent };
  return { app, stderr, entry, at, line, compile: () => sass.compile(app.at(entry), options).css };
}

sampled({ named: ['modules'] }).each([
  ['no stylesheet', {}],
  [
    'modules',
    { 'a/main.scss': "@use 'b'\n with (\n  $c: red\n);\na { b: b.$c }\n// @use 'x';", 'a/_b.scss': '$c: 0 !default;' },
  ],
  ['the indented syntax', { 'app.sass': "@use 'sass:math'\na\n  b: calc(1px + 1em)\n" }],
  ['a file in the way', { 'main.scss': '', 'palette-lab.scss': 'a { b: c }' }],
])('themes a Sass project with %s', (_, files) => {
  const { app, compile } = follow({ ...using({ sass: '^1' }), ...files });
  expect(compile()).toMatch(SOLID);
  expect(app.run(['check', '--strict']).status).toBe(0);
});

sampled({ named: ['@use'] }).each(['@import', '@use'])('comes after the %s of Bootstrap', (rule) => {
  const main = `${rule} 'bootstrap/scss/bootstrap-reboot';\na { b: c }`;
  const { app, compile } = follow({ ...using({ bootstrap: '^5.3' }), 'scss/main.scss': main });
  expect(compile()).toMatch(new RegExp(`--bs-blue[^]*${SOLID.source}`));
  expect(app.read(CONFIG)).toContain("kit: 'bootstrap'");
  expect(app.run(['check', '--strict']).status).toBe(0);
});

sampled({ every: 2 }).each([
  [
    { bootstrap: '5' },
    'src/main.tsx',
    "\nimport 'bootstrap/dist/css/bootstrap.min.css';\n",
    2,
    "import './palette.css';",
  ],
  [
    { bootstrap: '5' },
    'index.html',
    '<link rel="stylesheet"\n href="bootstrap.min.css">\n',
    2,
    '<link rel="stylesheet" href="./palette.css">',
  ],
  [{ tailwindcss: '^4' }, 'src/a.css', '@import "tailwindcss";\na {}', 1, '@import "./theme.css";'],
  [{ tailwindcss: '^3.4' }, 'src/a.css', '@tailwind base;', 0, "@import './palette.css';"],
  [{}, 'css/site.css', '@charset "utf-8";\na {}', 1, "@import './palette.css';"],
])('with %j, finds %s', (dependencies, entry, text, at, line) => {
  const result = follow({ ...using(dependencies), [entry]: text });
  expect(result).toMatchObject({ entry, at, line });
  expect(result.app.read(path.join(path.dirname(entry), /\w+\.css/.exec(line)[0]))).toMatch(SOLID);
});

test.each([
  [{ bootstrap: '^4.6' }, {}, [], 'The bootstrap kit needs Bootstrap 5.3, so it is left off.'],
  [{ bootstrap: '^4.6' }, {}, ['--kit', 'bootstrap'], 'The bootstrap kit needs Bootstrap 5.3. Until then'],
  [
    { tailwindcss: '^3' },
    { 'components.json': '{"tailwind":{}}' },
    [],
    'The shadcn kit needs Tailwind 4, so it is left',
  ],
  [{ tailwindcss: '^3' }, {}, ['--kit', 'shadcn'], 'The shadcn kit needs Tailwind 4. Until then'],
])('with %j, %j and %j, says what the kit needs', (dependencies, files, flags, note) => {
  const app = project({ ...using(dependencies), ...files, 'a.css': '' });
  expect(app.run(['init', 'teal', ...flags]).stdout).toContain(note);
  expect(app.read(CONFIG).includes('kit:')).toBe(flags.length > 0);
});

test('passes over a stylesheet that only borrows the mixins of Bootstrap', () => {
  const files = {
    'app.scss': "@import 'bootstrap/scss/mixins';",
    'main.js': "import 'bootstrap/dist/css/bootstrap.css';",
  };
  expect(follow({ ...using({ bootstrap: '5' }), ...files }).entry).toBe('main.js');
});

test.each(['{', 'null', '{"tailwind":{"css":1},"dependencies":7}'])('goes on with %s for JSON', (json) => {
  const { stderr } = follow({ 'package.json': json, 'components.json': json, 'a.css': '@import "tailwindcss";' });
  expect(stderr.includes('cannot be read as JSON')).toBe(json === '{');
});

test.each([
  [['#7c3aed80'], 'translucent'],
  [['rebecapurple'], "Did you mean 'rebeccapurple'?"],
  [['{brand}'], 'is not a color'],
  [['package.json'], '--from'],
  [['red', 'blue'], 'one color'],
  [['0f766e', '--from', '.'], 'makes a new theme from that color, and plab init --from PATH takes'],
  [['red', '--kit', 'shadcm'], "Did you mean 'shadcn'?"],
  [['--kit', 'shadcn'], 'needs a color'],
])('refuses %j', (args, message) => {
  const app = project();
  expect(app.run(['init', ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(app.read(CONFIG)).toBeUndefined();
});

test('offers white text in a comment that holds for any brand', () => {
  const { app } = follow({ 'a.css': '' }, ['#3b82f6']);
  const [comment, setting] = /\/\/ With (onBrand: '#fff',).*/.exec(app.read(CONFIG));
  expect(comment).not.toMatch(/\d/);
  app.write(CONFIG, app.read(CONFIG).replace(comment, setting));
  app.run(['build']);
  expect(app.read('palette.css')).toContain('--color-on-brand: #ffffff');
  expect(app.read('palette.css')).not.toContain('--color-brand-solid: #3b82f6');
  expect(follow({ 'a.css': '' }).app.read(CONFIG)).not.toContain('onBrand');
});

test.each([
  ['config/x.ts', "export const config = {\n  cssFile: '../palette.css'"],
  ['x.json', '"brand": "rgb(124 58 237)"'],
])('writes %s in its own syntax', (config, text) => {
  const { app } = follow({ 'a.css': '' }, ['rgb(124 58 237)', '--config', config]);
  expect(app.read(config)).toContain(text);
  expect(app.read('palette.css')).toMatch(SOLID);
});

describeInBrowser('init in a shadcn/ui project', () => {
  sampled({ named: ['tw'] }).each(['', 'tw'])(
    'wins over the colors of its stylesheet, with the prefix %j',
    async (prefix) => {
      const { app, entry } = follow({
        ...using({ tailwindcss: '^4' }),
        'components.json': JSON.stringify({ tailwind: { css: 'app/globals.css', prefix } }),
        'app/globals.css': `@import "tailwindcss"${prefix && ' prefix(tw)'};
@custom-variant dark (&:is(.dark *));
@theme inline { --color-chart-1: var(--chart-1); }
:root { --primary: red; --chart-1: red; }
.dark { --primary: red; --chart-1: red; }`,
        'app/theme.css': '/* mine */',
      });
      const classes = ['bg-brand-solid', 'text-chart-1'].map((name) => (prefix ? `${prefix}:${name}` : name));
      const css = await compileTailwind(app.read(entry), app.read('app/theme-2.css'), classes);
      const page = await newPage();
      await page.setContent(`<style>${css}</style><body class="${classes.join(' ')}">`);
      const seen = await page.evaluate(
        (name) => {
          const style = getComputedStyle(document.body);
          return [style.getPropertyValue(name), style.backgroundColor, style.color];
        },
        `--${prefix && 'tw-'}color-brand-solid`,
      );
      expect(seen.slice(0, 2)).toEqual(['#7c3aed', 'rgb(124, 58, 237)']);
      expect(seen[2]).not.toBe('rgb(255, 0, 0)');
      expect(app.run(['check', '--strict']).status).toBe(0);
    },
  );
});
