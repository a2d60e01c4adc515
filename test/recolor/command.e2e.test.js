import { createHash } from 'node:crypto';
import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import * as sass from 'sass';
import { expect, test } from 'vitest';
import { describeInBrowser, newPage, paint } from '../support/browser.js';
import { CONFIG, project } from '../support/project.js';
import { sampled } from '../support/sweep.js';
import { OLD, RED, recolorConfig, TEAL, themed, untouched } from './site-config.js';

const MAIN = `button{background:${OLD};color:#fff}p{color:#333}`;
const THEME = '<link rel="stylesheet" href="theme.css">';
const hash = (text) => `sha384-${createHash('sha384').update(text).digest('base64')}`;

const site = (files = {}) =>
  project({
    [CONFIG]: recolorConfig(),
    'index.html': `${THEME}<link rel="stylesheet" href="css/main.css"><button>Go</button><i style="color:${OLD}">a</i>`,
    'css/main.css': MAIN,
    ...files,
  });

function snapshot({ dir, at }) {
  const files = readdirSync(dir, { recursive: true }).filter((file) => statSync(at(file)).isFile());
  return Object.fromEntries(files.map((file) => [file, readFileSync(at(file), 'latin1')]));
}

describeInBrowser('plab recolor', () => {
  test('gives a site the brand, and a new brand then takes only a build', async () => {
    const skipped = { 'node_modules/a/a.css': MAIN, '.cache/a.css': MAIN, 'scss/a.scss': '$a: red;' };
    const app = site(skipped);
    const first = app.run(['recolor', '.']);
    expect([first.status, first.stderr]).toEqual([0, '']);
    expect(first.stdout).toMatch(/in 1 stylesheet and 1 page: rewrote 2 files\nPassed over 1 Sass/);
    const once = snapshot(app);
    expect(once).toMatchObject(skipped);
    expect(app.run(['recolor', '.']).stdout).toContain('the files are up to date');
    expect(snapshot(app)).toEqual(once);

    const page = await newPage();
    const fill = async () => {
      await page.goto(pathToFileURL(app.at('index.html')).href);
      return paint(page, [await page.$eval('button', (button) => getComputedStyle(button).backgroundColor)]);
    };
    expect(await fill()).toEqual([TEAL]);
    app.write(CONFIG, recolorConfig({}, { brand: RED }));
    app.run(['build']);
    expect(await fill()).toEqual([RED]);
  });
});

test('--out makes a whole copy with right hashes, and neither reads it nor changes the input', () => {
  const link = (href, text) => `<link rel="stylesheet" href="${href}" integrity="${hash(text)}">`;
  const elsewhere = link('https://cdn.invalid/1.0/main.css', MAIN);
  const app = site({
    'a/b.html': link('../theme.css', '') + link('/css/main.css?v=1', MAIN) + elsewhere,
    'c.html': `${THEME}\n<link rel=stylesheet href=node_modules/a.css>`,
    'node_modules/a.css': MAIN,
    'a.png': '\x00',
  });
  const before = snapshot(app);
  const { stdout, stderr } = app.run(['recolor', '.', '--out', 'out']);
  const once = snapshot(app);
  expect(once).toMatchObject({ ...before, 'out/a.png': '\x00', 'out/theme.css': once['theme.css'] });
  expect(app.read('out/css/main.css')).toMatch(themed(OLD));
  expect(app.read('out/a/b.html')).toBe(
    link('../theme.css', app.read('theme.css')) + link('/css/main.css?v=1', app.read('out/css/main.css')) + elsewhere,
  );
  expect(stderr).toContain('a/b.html:1: This link has the old integrity hash of css/main.css.');
  expect(stdout).toMatch(/left This is a link to a stylesheet on a server.*\n {2}a\/b.html:1\n/);
  expect(stdout).toMatch(/not among the given files.*\n {2}c.html:2\n/);
  app.run(['recolor', '.', '--out', 'out']);
  expect(snapshot(app)).toEqual(once);
});

test('keep names files, also those that Sass compiled in, and a kept file gets its bytes back', () => {
  const app = site({ 'scss/_logo.scss': '.mark { color: #123456 }', 'scss/a.scss': "@use 'logo';\nb { color: #222 }" });
  const { css, sourceMap } = sass.compile(app.at('scss/a.scss'), { sourceMap: true, style: 'compressed' });
  app.write('css/a.css', `${css}/*# sourceMappingURL=a.css.map */`);
  app.write('css/a.css.map', JSON.stringify(sourceMap));
  const before = snapshot(app);
  app.run(['recolor', '.']);
  expect(app.read('css/a.css')).toMatch(themed('#123456'));
  expect(app.read('css/a.css.map')).not.toBe(before['css/a.css.map']);
  app.write(CONFIG, recolorConfig({ keep: ['_logo.scss', 'index.html'] }));
  app.run(['recolor', '.']);
  expect(app.read('css/a.css')).toMatch(untouched('#123456'));
  expect(app.read('css/a.css')).toMatch(themed('#222'));
  app.write(CONFIG, recolorConfig({ keep: ['css/', 'index.html'] }));
  expect(app.run(['recolor', '.']).stdout).toContain('Kept 2 files');
  expect(snapshot(app)).toMatchObject({ ...before, [CONFIG]: app.read(CONFIG) });
});

const UNTHEMED = '<link rel="stylesheet" href="../css/main.css">';

sampled({ first: 3 }).each([
  [
    'no page loads the theme',
    { 'index.html': '', 'a/b.html': UNTHEMED },
    /No given page.*\n {2}<link rel="stylesheet" href="..\/theme.css">\n$/,
  ],
  [
    'an override is gone',
    { [CONFIG]: recolorConfig({ text: { '#333': '{text}', '#777': '{text}' } }) },
    /^warning \.palette-lab\.js:\d+:\d+: ui.recolor.text\["#777"\]: No text in the given files has(?!.*warning)/s,
  ],
  [
    'a stylesheet imports the theme',
    { 'index.html': UNTHEMED.replace('../', ''), 'css/main.css': `@import url(../theme.css);${MAIN}` },
    /^$/,
  ],
  ['one page lacks the theme', { 'a/b.html': UNTHEMED }, /The theme is not loaded in a\/b.html,/],
  [
    'one old brand is gone',
    { [CONFIG]: recolorConfig({ from: [OLD, '#2563eb'] }) },
    /from\[1\]: '#2563eb' occurs nowhere/,
  ],
  [
    'a policy has hashes',
    { 'a.html': `<meta http-equiv=Content-Security-Policy content="style-src 'sha256-a'"><style>${MAIN}</style>` },
    /a.html:1: This policy allows styles by their hashes/,
  ],
  ['a stylesheet is also compressed', { 'css/main.css.gz': '' }, /old colors are still in css\/main.css.gz/],
  [
    'a map is damaged',
    { 'a.css': `${MAIN}/*# sourceMappingURL=a.map */`, 'a.map': '{' },
    /a.map: This is not a valid source map/,
  ],
])('it goes on, and says what it must, where %s', (_, files, message) => {
  const app = site(files);
  expect(app.run(['recolor', '.'])).toMatchObject({ status: 0, stderr: expect.stringMatching(message) });
  expect(app.read('css/main.css')).toMatch(themed(OLD));
});

sampled({ first: 4 }).each([
  [
    'CSS that does not parse',
    { 'z.css': 'a{}\r\n\r\n b{color:red' },
    ['.'],
    'z.css:3:2: This CSS does not parse: Unclosed block.',
  ],
  ['a Sass source', { 'a.scss': '' }, ['css', 'a.scss'], 'a.scss: This is Sass source'],
  [
    'a from that is nowhere',
    { [CONFIG]: recolorConfig({ from: '#2563eb' }) },
    ['.'],
    ".palette-lab.js:9:7: ui.recolor.from: '#2563eb' occurs nowhere",
  ],
  ['a copy over its input', { 'css/css/main.css': MAIN }, ['css', '--out', '.'], 'that is one of the given files'],
  [
    'a style element that does not parse',
    { 'z.html': '<p>\n<style>\na{}}</style>' },
    ['.'],
    'z.html:3:4: This CSS does not parse',
  ],
  ['a folder of sources', { 'less/a.less': '' }, ['less'], 'less: This has no CSS or HTML file. Compile'],
  ['a missing path', {}, ['css', 'nope'], 'nope: This cannot be read: it does not exist.'],
  ['a copy into its own folder', {}, ['css', '--out', 'css'], '--out names this same folder'],
  ['no ui.recolor', { [CONFIG]: recolorConfig(false) }, ['.'], 'The config has no ui.recolor.'],
  ['a read-only file', { 'locked.css': MAIN }, ['.'], 'locked.css: This cannot be written: it is read-only.'],
])('%s is an error, and nothing is written', (_, files, args, message) => {
  const app = site(files);
  if (files['locked.css']) chmodSync(app.at('locked.css'), 0o444);
  const before = snapshot(app);
  expect(app.run(['recolor', ...args])).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(snapshot(app)).toEqual(before);
});
