// After `init --from` and `scan --fix`, each declaration uses the entry that was imported from it.
import path from 'node:path';
import { expect, test } from 'vitest';
import { makePalette } from '../../src/core/make-palette.ts';
import { planFixes } from '../../src/import/stylesheets/fix/plan-fixes.ts';
import { importStylesheets } from '../../src/import/stylesheets/import-stylesheets.ts';
import { readSources } from '../../src/import/stylesheets/read-sources.ts';
import { project } from '../support/project.js';
import { install } from './derived.js';

/** Imports the files and plans their fix. `calls` has what is written in each file, in order. */
async function importAndFix(files, paths = ['.'], within = 0) {
  const app = project(files);
  install(app.dir, { sass: 'sass', less: 'less' });
  const [inputs, configFile] = [paths.map((one) => app.at(one)), app.at('config.js')];
  const { source, summary } = await importStylesheets(inputs, configFile);
  const exported = {};
  new Function('exports', source)(exported);
  const { palette } = makePalette(exported);
  const { rewrites, reasons } = planFixes(readSources(inputs).sheets, { palette, configFile, within });
  const calls = rewrites.map(({ sheet, fixed }) => [
    path.relative(app.dir, sheet.file).replaceAll('\\', '/'),
    fixed.map(({ nearest }) => nearest.replacement.replaceAll('pl.color', '')).join(' '),
  ]);
  return {
    ...exported,
    source,
    summary: summary.join('\n'),
    calls: Object.fromEntries(calls),
    left: [...reasons.values()],
  };
}

const RULES = 'a { color: $fade } p { color: $text; background: $bg }';

test.each([
  [
    'a prefix from the file, also where two files agree',
    {
      '_main.scss': RULES,
      'dark.scss': '$fade: #c9c9c9; $text: #c9c9c9; $bg: #222222; @import "main";',
      'ink.scss': '$fade: #c9c9c9; $text: rgba(0, 0, 0, .85); $bg: #fff; @import "main";',
      'light.scss': '$fade: #982c61; $text: #222222; $bg: #fff; @import "main";',
    },
    {
      'dark.scss': '(dark-fade) (dark-text) (dark-bg)',
      'ink.scss': '(ink-fade) (ink-text) (ink-bg)',
      'light.scss': '(light-fade) (light-text) (light-bg)',
    },
  ],
  [
    'a prefix from the entry',
    {
      'a/_vars.scss': '$fade: #111; $text: #111;',
      'b/_vars.scss': '$fade: #222; $text: #222;',
      'shop.scss': '@use "a/vars";',
      'blog.scss': '@use "b/vars";',
    },
    { 'a/_vars.scss': '(shop-fade) (shop-text)', 'b/_vars.scss': '(blog-fade) (blog-text)' },
  ],
  [
    'maps of one name that agree on a key',
    { 'one.scss': '$ui: (a: #111, b: #123);', 'two.scss': '$ui: (a: #111, b: #456);' },
    { 'one.scss': '(one-ui, a) (one-ui, b)', 'two.scss': '(two-ui, a) (two-ui, b)' },
  ],
  [
    'a variable whose name only looks prefixed',
    { 'alert.scss': '$alert-text: #123; $text: #123;' },
    { 'alert.scss': '(alert-text) (text)' },
  ],
  [
    'a name that a custom property took',
    { 'a.scss': '$other: #123; $text: #123; :root { --text: #456; --more: #456 }' },
    { 'a.scss': '(other) (text-sass) #{(text)} #{(more)}' },
  ],
  [
    'a role in each theme',
    {
      '_base.scss': '$bg: #fff !default; $text: #111 !default; p { color: $text; background: $bg }',
      'light.scss': '@use "base";',
      'dark.scss': '@use "base" with ($bg: #111, $text: #fff);',
      'theme-navy.scss': '@use "base" with ($bg: #012, $text: #fff);',
    },
    {
      '_base.scss': 'pl.role(bg, light) pl.role(text, light)',
      'dark.scss': 'pl.role(bg, dark) pl.role(text, dark)',
      'theme-navy.scss': 'pl.role(bg, navy) pl.role(text, navy)',
    },
  ],
  [
    'colors that no variable holds',
    { 'a.scss': 'a { background: rgba(0,0,0,.85); $steps: #f78e48 true, #fc5e2e false; }' },
    { 'a.scss': '(gray-000000d9) (orange-f78e48) (red-fc5e2e)' },
  ],
])('%s', async (_, files, expected) => {
  const { calls, left } = await importAndFix(files);
  expect(calls).toEqual(expected);
  expect(left).toEqual([]);
});

test("a role's custom property does not get a swatch that happens to have its color", async () => {
  const { calls, left } = await importAndFix({ 'a.scss': '$navy: #123; :root { --ink: #123 } .dark { --ink: #eee }' });
  expect(calls).toEqual({ 'a.scss': '(navy)' });
  expect(left).toEqual(Array(2).fill(expect.stringContaining('the outputs set this variable too')));
});

test('the import names the entries that the stylesheets will not follow', async () => {
  const { summary, source } = await importAndFix({
    'a.scss': '$force: #da4453; $blossom: lighten($force, 20%); $fade: $force; $veil: rgba(#123, .5);',
    'b.less': '@edge: #456;',
  });
  expect(summary).toContain('will not change your Sass: blossom and fade.');
  expect(summary).toContain('will not change your Less: edge.');
  expect(source).toContain('will not change your Sass:\n//   blossom, fade\n');
});

test.each([
  ['a.vue', '<style>a { color: #123 }</style>', { scssFile: false, cssFile: './src/palette.css' }],
  ['a.less', '@a: #123;', { scssFile: false, cssFile: './src/palette.css' }],
  ['a.vue', '<style lang="scss">a { color: #123 }</style>', { scssFile: './src/scss/_palette-lab.scss' }],
])('%s with %s gets the outputs that it can load', async (file, text, config) => {
  expect((await importAndFix({ [file]: text })).config).toEqual(config);
});

test('compiled CSS in a folder is passed over, unless it is named', async () => {
  const map = (source) => JSON.stringify({ version: 3, sources: [source] });
  const files = {
    'scss/main.scss': '$brand: #123;',
    'scss/main.css': 'a { color: #000001 }',
    'css/main.min.css': 'a { color: #000002 }',
    'out/app.css': 'a { color: #000003 } /*# sourceMappingURL=maps/app.map */',
    'out/maps/app.map': map('../../scss/main.scss'),
    'out/inline.css': `a { color: #000004 } /*# sourceMappingURL=data:application/json;base64,${btoa(map('../scss/main.scss'))} */`,
    'out/library.css': 'a { color: #000005 } /*# sourceMappingURL=missing.map */',
    'print/main.css': 'a { color: #000006 }',
  };
  const digits = ({ palette }) =>
    Object.keys(palette)
      .flatMap((name) => /\d$/.exec(name) ?? [])
      .sort()
      .join('');
  const inFolder = await importAndFix(files);
  expect(digits(inFolder)).toBe('56');
  expect(inFolder.summary).toMatch(/Passed over compiled CSS: .*main\.min\.css \(from .*main\.scss\)/);
  expect(digits(await importAndFix(files, ['.', 'scss/main.css']))).toBe('156');
});

test('a custom property that is an alias of another in each theme follows each, though they are one color', async () => {
  const { themes } = await importAndFix({
    'a.css': `:root { --navy: #183059; --ink: #183059; --bg: #fff; --knob: var(--navy) }
      .dark { --bg: #000; --knob: var(--ink) }`,
  });
  expect([themes.light.knob, themes.dark.knob]).toEqual(['{navy}', '{ink}']);
});

test('one that two Sass variables of one color may have given is linked to neither', async () => {
  const { palette, summary } = await importAndFix({
    'a.scss': `$navy: #183059; $ink: #183059; $pale: #f1f5f9;
      :root { --bg: #{$navy}; --knob: #{$navy} }
      [data-theme=light] { --bg: #{$pale}; --knob: #{$ink} }`,
  });
  expect(palette.knob).toBe('#183059');
  expect(summary).toContain('follow the config once you load src/palette.css');
});

test('a color between two 8-bit steps that Sass computes with is rewritten only with --within', async () => {
  const files = { 'a.scss': '$c: hsl(1, 40%, 50%); a { color: $c; background: darken($c, 25%) }' };
  const exact = await importAndFix(files);
  expect([exact.calls, exact.left]).toEqual([{}, [expect.stringContaining('--within 0.1')]]);
  expect(exact.summary).not.toContain('custom properties');
  expect((await importAndFix(files, ['.'], 0.1)).calls).toEqual({ 'a.scss': '(c)' });
});
