import { chmodSync, cpSync, linkSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import less from 'less';
import { compile, Logger } from 'sass-embedded';
import { expect, test } from 'vitest';
import { toHex } from '../../src/color/format.ts';
import { settle } from '../../src/color/gamut.ts';
import { parseCssColor } from '../../src/color/parse/css-color.ts';
import { CONFIG, project, ROOT, source } from '../support/project.js';
import { slowTest } from '../support/sweep.js';
import { compileTailwind } from '../support/tailwind.js';

const config = source({ primary: '#0d6efd', ink: '#212529' }, { cssFile: 'src/palette.css' });
const fix = (app, ...more) => JSON.parse(app.run(['scan', '--fix', '--json', ...more]).stdout);
const css = (file) => compile(file, { logger: Logger.silent }).css;

/** Every color as hex, also inside the address of an SVG. */
function inOneNotation(text) {
  return text
    .replace(/%2[389]/g, decodeURIComponent)
    .replace(/#[\da-f]{3,8}\b|(?:rgb|hsl)a?\([^()]*\)|(?<![\w-])(?:white|black)(?![\w-])/gi, (written) => {
      const color = parseCssColor(written);
      return color ? toHex(settle(color, 'srgb')) : written;
    });
}

function bootstrap(nudge = (hex) => hex) {
  const variables = readFileSync(path.join(ROOT, 'node_modules/bootstrap/scss/_variables.scss'), 'utf8');
  const colors = Array.from(variables.matchAll(/^\$([\w-]+): +(#\w+) !default/gm), ([, name, hex]) => [
    name,
    nudge(hex),
  ]);
  const app = project({ [CONFIG]: source(Object.fromEntries(colors)) });
  cpSync(path.join(ROOT, 'node_modules/bootstrap/scss'), app.at('bootstrap'), { recursive: true });
  app.run(['build']);
  return app;
}

test("Bootstrap's SCSS compiles to the same colors, and a second run changes nothing", () => {
  const app = bootstrap();
  const before = css(app.at('bootstrap/bootstrap.scss'));
  const { fixed, problems } = fix(app, 'bootstrap');
  expect(problems).toEqual([]);
  expect(fixed.length).toBeGreaterThan(20);
  expect(app.read('bootstrap/_variables.scss')).toMatch(/^\$blue: +pl\.color\(blue\) !default;$/m);
  expect(inOneNotation(css(app.at('bootstrap/bootstrap.scss')))).toBe(inOneNotation(before));
  expect(fix(app, 'bootstrap').fixed).toEqual([]);
});

slowTest("with --within, Bootstrap's SCSS compiles to the palette's colors", () => {
  const app = bootstrap((hex) => (hex === '#0d6efd' ? '#0d6ffb' : hex));
  fix(app, 'bootstrap', '--within', '2');
  expect(inOneNotation(css(app.at('bootstrap/bootstrap.scss')))).toContain('--bs-primary: #0d6ffb;');
  expect(fix(app, 'bootstrap', '--within', '2').fixed).toEqual([]);
});

test('each key of an imported map gets its own swatch, or the color of its own role', () => {
  const map = '$palette: (bg: #fff, bg-alt: #f5f6f7, fg: #555, fg-bold: #3d4449, alt: (bg: #fff, line: #3d4449));';
  const app = project({ 'a.scss': `@use "sass:map";\n${map}\na { color: rgba(map.get($palette, fg), .5) }` });
  const before = css(app.at('a.scss'));
  app.run(['init', '--from', 'a.scss']);
  app.run(['build']);
  expect(fix(app, 'a.scss').colors).toEqual([]);
  expect(app.read('a.scss')).toContain(
    '(bg: pl.color(palette, bg), bg-alt: pl.color(palette, bg-alt), fg: pl.role(palette-fg, default), ' +
      'fg-bold: pl.color(palette, fg-bold), alt: (bg: pl.color(palette-alt, bg), line: pl.color(palette-alt, line)))',
  );
  expect(inOneNotation(css(app.at('a.scss')))).toBe(inOneNotation(before));
});

test('a Less project compiles to the same colors', async () => {
  const app = project({
    [CONFIG]: config,
    'main.js': "import './src/palette.css';",
    'less/parts.less': `@brand: #0d6efd; // it's ours
      @map: { a: #212529; }; .edge(@c: #212529) { border: 1px solid darken(@c, 5%); outline-color: #0d6efd }`,
    'less/main.less': `@import "parts"; a { .edge(#0d6efd); color: #212529; fill: fade(#0d6efd, 50%); stroke: #212529 + #111;
      background: linear-gradient(#0d6efd, lighten(@brand, 9%)); --x: #212529; caret-color: darken(@map[a], 1%);
      &:hover when (iscolor(@brand)) { color: (#212529 * 2); border-color: rgba(13, 110, 253, .5) } }`,
  });
  const render = async () =>
    (await less.render(app.read('less/main.less'), { filename: app.at('less/main.less') })).css;
  const before = await render();
  expect(fix(app, 'less').fixed).toHaveLength(4);
  const after = await render();
  expect(after.replaceAll('var(--color-primary)', '#0d6efd').replaceAll('var(--color-ink)', '#212529')).toBe(before);
  expect(fix(app, 'less').fixed).toEqual([]);
});

test('the @use that it adds compiles, in both syntaxes and from any folder', () => {
  const files = {
    'a b/one.scss':
      '@charset "utf-8";\n$a: #0d6efd;\n@use "sass:math" as pl;\na { --x: #0d6efd; top: pl.div(1px, 2); color: $a }',
    'src/two.sass':
      '// note\n=m($c: #212529)\n  color: $c\na\n  +m\n  stroke:#212529\n  --x: #0d6efd\n  fill: rgba(#0d6efd, .125)\n',
    'three.scss': '@use "c%23/d e/colors" as *;\na { color:#0d6efd }',
  };
  const scssFile = 'c#/d e/_colors.scss';
  const app = project({ [CONFIG]: source({ primary: '#0d6efd', ink: '#212529' }, { scssFile }), ...files });
  app.run(['build']);
  const compiled = () => Object.keys(files).map((file) => inOneNotation(css(app.at(file))));
  const before = compiled();
  expect(fix(app, '.')).toMatchObject({ colors: [], problems: [] });
  expect(compiled()).toEqual(before);
});

test('it keeps the encoding, the mark, the line ends, the mode and a link', () => {
  const [old, next] = [
    '/* é */\r\n\r\na { color: #0d6efd }\r\n',
    '/* é */\r\n\r\n@use "scss/palette-lab" as pl;\r\na { color: pl.color(primary) }\r\n',
  ];
  const encoders = [
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text) => Buffer.from(text, 'utf16le').swap16(),
    (text) => Buffer.from(text, 'latin1'),
  ];
  const app = project({
    [CONFIG]: config,
    ...Object.fromEntries(encoders.map((encode, n) => [`src/${n}.scss`, encode(old)])),
  });
  symlinkSync(app.at('src/0.scss'), app.at('link.scss'));
  chmodSync(app.at('src/1.scss'), 0o640);
  const { mode } = statSync(app.at('src/1.scss'));
  expect(app.run(['scan', 'link.scss', 'src', '--fix', '--strict'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Run plab build'),
  });
  for (const [n, encode] of encoders.entries()) expect(readFileSync(app.at(`src/${n}.scss`))).toEqual(encode(next));
  expect([lstatSync(app.at('link.scss')).isSymbolicLink(), statSync(app.at('src/1.scss')).mode]).toEqual([true, mode]);
});

test('a file with several names counts once, and each name has the new text', () => {
  const app = project({ [CONFIG]: config, 'src/in/a.scss': 'a { color: #0d6efd; fill: #abc }' });
  linkSync(app.at('src/in/a.scss'), app.at('src/in/b.scss'));
  symlinkSync(app.at('src'), app.at('link'), 'junction');
  const { fixed, colors, problems } = fix(app, 'link/in/a.scss', 'src/in', 'src');
  expect([fixed.length, colors.length, problems]).toEqual([1, 1, []]);
  expect(app.read('src/in/b.scss')).toContain('pl.color(primary)');
});

test('plain CSS gets no variable until the line that the warning names loads them', () => {
  const text = 'a { color: #0d6efd }';
  const app = project({ [CONFIG]: config, 'css/a.css': text, 'index.html': '<link rel=stylesheet href=css/a.css>' });
  const { stderr } = app.run(['scan', 'css', '--fix']);
  expect(stderr).toMatch(/nothing loads src.palette\.css/);
  expect(app.read('css/a.css')).toBe(text);
  app.write('css/a.css', /@import .*;/.exec(stderr)[0] + text);
  expect(fix(app, 'css').problems).toEqual([]);
  expect(app.read('css/a.css')).toBe("@import '../src/palette.css';a { color: var(--color-primary) }");
});

test('a read-only, broken or huge file is named and stays, and the rest go on', () => {
  const text = 'a { color: #0d6efd }';
  const app = project({
    [CONFIG]: config,
    'main.js': "import './src/palette.css';",
    'a.css': text,
    'b.less': `\n${text} {`,
    'c.css': text,
    'd.css': text.repeat(6e5),
  });
  chmodSync(app.at('a.css'), 0o444);
  const { status, stderr } = app.run(['scan', '.', '--fix']);
  expect(stderr).toMatch(/b\.less:2:\d+: This does not parse.*d\.css:1:1: This is over 10 MB.*a\.css: .*read-only/s);
  expect([status, app.read('a.css'), app.read('c.css')]).toEqual([1, text, 'a { color: var(--color-primary) }']);
});

test('--strict fails while a color is left, and --within needs --fix and a number', () => {
  const app = project({ [CONFIG]: config, 'a.css': '@import "src/palette.css"; a { color: #0d6efe }' });
  const runs = [
    '--strict',
    '--fix --strict',
    '--within 1',
    '--fix --within=-1',
    '--fix --within 1 --strict',
    '--strict',
  ];
  expect(runs.map((flags) => app.run(['scan', 'a.css', ...flags.split(' ')]).status)).toEqual([1, 1, 2, 2, 0, 0]);
});

test.each([
  [{}, 'var(--color-gr-n)'],
  [{ tailwindPrefix: 'tw', cssPrefix: 'x' }, 'var(--tw-color-gr-n)'],
])('with only tailwindFile and %j, it writes the variables that Tailwind then has', async (settings, variable) => {
  const app = project({
    [CONFIG]: source({ grün: '#198754' }, { scssFile: false, tailwindFile: 'src/theme.css', ...settings }),
    'src/app.css': '@import "./theme.css";',
    'src/card.css': '.card { color: #198754; }',
  });
  app.run(['build']);
  expect(app.run(['scan', 'src']).stdout).not.toContain('cssFile');
  expect(fix(app, 'src').fixed).toHaveLength(1);
  expect(app.read('src/card.css')).toBe(`.card { color: ${variable}; }`);
  const entry = `@import "tailwindcss"${settings.tailwindPrefix ? ' prefix(tw)' : ''}; @import "./theme.css";`;
  expect(await compileTailwind(entry, app.read('src/theme.css'), [])).toContain(`${variable.slice(4, -1)}: `);
});
