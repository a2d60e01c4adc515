// Real projects load packages, have aliases and partials, and keep their compiler in odd places.
import { expect, test } from 'vitest';
import { deriveProject } from './derived.js';

const BRAND = '$brand: #123456;';
const USE = (address) => `@use '${address}' as b; $link: rgba(b.$brand, 1);`;

test.each([
  ['node_modules', 'kit/scss/colors', { 'node_modules/kit/scss/_colors.scss': BRAND }],
  ['a tilde', '~@org/kit/colors', { 'node_modules/@org/kit/colors/_index.scss': BRAND }],
  [
    "a package's sass field",
    'kit',
    { 'node_modules/kit/package.json': '{ "main": "a.js", "sass": "b.scss" }', 'node_modules/kit/b.scss': BRAND },
  ],
  [
    "pkg: and a package's exports",
    'pkg:kit/colors',
    {
      'node_modules/kit/package.json':
        '{ "exports": { "./colors": { "sass": "./lib/_c.scss", "default": "./c.js" } } }',
      'node_modules/kit/lib/_c.scss': BRAND,
    },
  ],
  [
    'the paths of a tsconfig',
    '@theme/colors',
    {
      'tsconfig.json': '{ "extends": "./base.json", /* comment */ }',
      'base.json': '{ "compilerOptions": { "paths": { "@theme/*": ["./design/*"] } } }',
      'design/_colors.scss': BRAND,
    },
  ],
  [
    "Vite's alias",
    '@design/colors',
    {
      'vite.config.ts': `const design: string = fileURLToPath(new URL('./design', import.meta.url));
        export default defineConfig({ resolve: { alias: [{ find: '@design', replacement: design }] } });`,
      'design/_colors.scss': BRAND,
    },
  ],
  [
    "webpack's alias",
    '~design/colors',
    {
      'webpack.config.js': "module.exports = { resolve: { alias: { design: path.resolve(__dirname, 'a', 'b') } } };",
      'a/b/colors.scss': BRAND,
    },
  ],
  [
    "Angular's includePaths",
    'colors',
    {
      'angular.json': '{ "projects": { "a": { "stylePreprocessorOptions": { "includePaths": ["design"] } } } }',
      'design/_colors.scss': BRAND,
    },
  ],
  ['an alias that no config has', '@/styles/colors', { 'src/styles/_colors.scss': BRAND }],
  ['a file in UTF-16', 'colors', { 'src/_colors.scss': Buffer.from(`\ufeff${BRAND}`, 'utf16le') }],
  ['a file in Latin-1', '../a (b)/é', { 'a (b)/_é.scss': Buffer.from(`/* é */ ${BRAND}`, 'latin1') }],
])('an import is found by %s', (_, address, files) => {
  const { colors, warnings } = deriveProject({ ...files, 'src/main.scss': USE(address) });
  expect([colors.link, warnings]).toEqual(['#123456', []]);
});

test("of a library's variables, only those that the project configures are taken", () => {
  const { colors } = deriveProject({
    'node_modules/kit/_index.scss': '$brand: red !default; $other: blue; :root { --kit-fill: #{$brand} }',
    'src/main.scss': "@use 'kit' with ($brand: mix(#000, #222));",
  });
  expect(colors).toEqual({ brand: '#111111', 'kit-fill': '#111111' });
});

test('additionalData goes before each entry and style block, and lines still count from the top of the file', () => {
  const { colors, warnings, notes } = deriveProject({
    'vite.config.js': `export default { css: { preprocessorOptions: { scss: {
      additionalData: \`$dark: true;\\n@use "./src/vars" as v;\` } } } };`,
    'src/vars.scss': BRAND,
    'src/A.vue': '<style lang="scss">$fill: if($dark, v.$brand, red);</style>',
    'src/B.svelte': '<p />\n<style lang="sass">\n  $edge: mix(#000, #222)\n</style>',
    'src/C.astro': '<p />\n<style lang="scss">\n@error "Stop";\n</style>',
  });
  expect([colors, notes]).toEqual([{ brand: '#123456', fill: '#123456', edge: '#111111' }, '']);
  expect(warnings).toEqual([expect.stringMatching(/^C.astro:3 "Stop"/)]);
});

test("Less gets the bundler's modifyVars, and a note names what only running the config would tell", () => {
  const { colors, notes } = deriveProject({
    'webpack.config.js': `throw new Error('This must not run.');
      module.exports = { loader: 'less-loader', options: { additionalData: () => '',
        lessOptions: { modifyVars: { brand: '#123456' } } } };`,
    'src/a.less': '@brand: red; @link: fade(@brand, 100%);',
  });
  expect(colors).toEqual({ brand: '#123456', link: '#123456' });
  expect(notes).toContain('additionalData in webpack.config.js');
});

test.each([
  [
    'Sass',
    {
      'src/_vars.scss': '$brand: red !default; @mixin fill($c) { --fill: #{$c} }',
      'src/main.scss': '$brand: #123456; @import "vars";',
      'src/_card.scss': '$card: rgba($brand, 1); :root { @include fill($card) }',
    },
  ],
  [
    'Less',
    {
      'src/vars.less': '@brand: red; .fill(@c) { --fill: @c }',
      'src/main.less': '@import "vars"; @brand: #123456;',
      'src/card.less': '@card: fade(@brand, 100%); :root { .fill(@card); }',
    },
  ],
])('a partial of %s that relies on an entry is compiled after it, with a note', (_, files) => {
  const { colors, warnings, notes } = deriveProject(files);
  expect([colors, warnings]).toEqual([{ brand: '#123456', card: '#123456', fill: '#123456' }, []]);
  expect(notes).toMatch(/Compiled after .*card/);
});

test('a partial is not compiled after one of two files that could each be the one', () => {
  const { colors, leftOut, warnings } = deriveProject({
    'src/_a.scss': '$brand: #111;',
    'src/_b.scss': '$brand: #222;',
    'src/_card.scss': '$card: rgba($brand, 1);',
  });
  expect([colors.card, leftOut, warnings]).toEqual([undefined, ['$card'], [expect.stringContaining('$brand')]]);
});

test("the Sass that Angular brings along is found, also where only Angular's builder can see it", () => {
  const { colors, warnings } = deriveProject(
    { 'node_modules/@angular/build/package.json': '{}', 'src/styles.scss': '$a: mix(#000, #222);' },
    { '@angular/build/node_modules/sass': 'sass' },
  );
  expect([colors, warnings]).toEqual([{ a: '#111111' }, []]);
});

test.each([
  ['sass', 'a.scss', 'exports.render = () => {};', 'older than 1.45'],
  ['less', 'a.less', 'exports.version = [3, 0, 4];', 'older than 3.5'],
])('a %s that is too old gets a word', (name, file, code, words) => {
  const files = { [`node_modules/${name}/index.js`]: code, [`src/${file}`]: 'a { color: red }' };
  expect(deriveProject(files, {}).warnings).toEqual([expect.stringContaining(words)]);
});

test('a folder may have any name', () => {
  const { colors } = deriveProject({ 'src/a #1 50%/_b.scss': BRAND, 'src/a #1 50%/a.scss': USE('b') });
  expect(colors.link).toBe('#123456');
});

test('plain CSS loads no compiler', () => {
  const trap = "require('node:fs').writeFileSync(__dirname + '/loaded', '');";
  const { app, colors } = deriveProject({ 'node_modules/sass/index.js': trap, 'src/a.css': ':root { --a: #111 }' }, {});
  expect([colors, app.read('node_modules/sass/loaded')]).toEqual([{ a: '#111111' }, undefined]);
});
