import path from 'node:path';
import { expect, test } from 'vitest';
import { makePalette } from '../../src/core/make-palette.ts';
import { parseStylesheet } from '../../src/css/parse/parse-stylesheet.ts';
import { planFixes } from '../../src/import/stylesheets/fix/plan-fixes.ts';
import { matchColors } from '../../src/import/stylesheets/match.ts';

const at = (file) => path.resolve('/no-such-project', file);

function paletteOf({ config, ...more } = {}) {
  const exported = {
    palette: { a: '#123456', fire: '#f00' },
    config: { scssFile: 'css/_pl.scss', cssFile: 'pl.css', ...config },
    ...more,
  };
  return makePalette(exported).palette;
}

function plan(file, text, exported, within = 0) {
  const sheet = parseStylesheet(text, at(file), 'color');
  const { rewrites, reasons } = planFixes([sheet], {
    palette: paletteOf(exported),
    configFile: at('config.js'),
    within,
  });
  return { text: rewrites[0]?.text ?? text, reasons: [...reasons.values()].join() };
}

const USE = '@use "css/pl" as pl;\n';

test.each([
  ['a.scss', 'a { color: RED; fill: #123457 }', `${USE}a { color: pl.color(fire); fill: #123457 }`],
  ['a.scss', 'a { --x: #123456 #{mix(#123456, $b)} }', `${USE}a { --x: #{pl.color(a)} #{mix(pl.color(a), $b)} }`],
  ['a.scss', '$a: rgba(red, .0375);', `${USE}$a: pl.color(fire, $alpha: 0.0375);`],
  [
    'a.scss',
    '@charset "x";\n// Title\n\n/// About\n$a: red;',
    `@charset "x";\n// Title\n\n${USE}/// About\n$a: pl.color(fire);`,
  ],
  ['a.scss', "@use 'lib' with ($a: #f00);", "@use 'css/pl' as pl;\n@use 'lib' with ($a: pl.color(fire));"],
  ['a.scss', '@use "./css/_pl.scss" as p; $a: red;', '@use "./css/_pl.scss" as p; $a: p.color(fire);'],
  ['x/a.scss', '@use "@/css/pl"; $a: red;', '@use "@/css/pl"; $a: pl.color(fire);'],
  ['a.scss', '@use "./lib/pl"; $a: red;', '@use "css/pl" as pl2;\n@use "./lib/pl"; $a: pl2.color(fire);'],
  ['x/a.sass', 'a\n\tcolor: red', '@use "../css/pl" as pl\na\n\tcolor: pl.color(fire)'],
  [
    'a.vue',
    '<p style="color:red"/><style lang="scss">\n  a { color: red }</style><style>a { color: red }</style>',
    `<p style="color:red"/><style lang="scss">\n  ${USE}  a { color: pl.color(fire) }</style><style>a { color: var(--color-fire) }</style>`,
  ],
  ['a.css', 'a { color: #ff000080 }', 'a { color: rgb(from var(--color-fire) r g b / 0.5) }'],
  ['a.css', ':root { --mine: #123456 }', ':root { --mine: var(--color-a) }'],
])('rewrites %s: %s', (file, text, expected) => {
  expect(plan(file, text).text).toBe(expected);
  expect(plan(file, expected).text).toBe(expected);
});

test.each([
  ['a.scss', '$a: red; $b: $a; .x-#{$b} { top: 0 }', 'may be a name'],
  ['a.scss', '@include tag(red);', 'may be a name'],
  ['a.scss', 'a { color: shade(red) }', 'may be a name'],
  ['a.scss', '@each $c in #f00 { a { top: 0 } }', 'loop'],
  ['a.scss', '@function u($c) { @return "%23" + str-slice("#{$c}", 2) } $a: #f00; a { mask: u($a) }', 'hex digits'],
  ['a.scss', '$a: #f00; @use "css/pl";', 'before the @use'],
  ['a.scss', '$a: hsl(210, 65.4%, 20.4%);', 'may shift a little'],
  ['a.scss', '$a: hsl(220, 14%, 100%);', 'compute other', { palette: { white: '#fff' } }],
  ['a.scss', '$a: hsl(0, 0%, 100%);', 'compute other', { palette: { white: '#fff' } }],
  ['a.scss', ':export { a: #f00 }', 'script'],
  ['a.scss', 'a { color: rgb(255, /* g */ 0, 0) }', 'comment'],
  ['a.scss', 'a { --x: rgba(#f00, .5) }', 'does not work it out'],
  ['css/_pl.scss', '$a: #f00;', 'output'],
  ['a.less', '@a: #f00;', 'Less may compute'],
  ['a.css', ':root { --color-a: #123456 }', 'set --color-a'],
  ['a.css', 'a { color: #123456 } .dark { --color-a: #abc }', 'set --color-a'],
  ['a.css', '@property --x { initial-value: #f00 }', 'does not work here'],
  ['a.css', 'a { color: var(--color-fire, #f00) }', 'fallback'],
  ['a.css', 'a { background: -moz-linear-gradient(#f00, #abc) }', 'may not take'],
  ['a.css', 'a { background: #abc; background: linear-gradient(in hsl, #f00, #abc) }', 'fall back'],
  ['a.css', 'a { background: linear-gradient(#f008, #abc) }', 'another color space'],
  ['a.css', 'a { color: #f00 }', 'need cssFile', { config: { cssFile: false } }],
  ['a.scss', 'a { color: darken(#f00, 1%) }', 'Sass may compute', { config: { scssFile: false } }],
  ['a.css', 'a { color: #f00 }', 'is a role', { themes: { light: { fire: '#f00' }, dark: { fire: '#abc' } } }],
  ['a.css', 'a { color: #f00 }', 'brand', { brands: { b: { palette: { fire: '#e00' } } } }],
  ['a.css', 'a { color: color(srgb 1.01 0 0); mask: url("data:image/svg+xml,<a fill=\'red\'/>") }', /^$/],
])('leaves %s: %s', (file, text, reason, exported) => {
  expect(plan(file, text, exported)).toEqual({ text, reasons: expect.stringMatching(reason) });
});

test('the properties mixin stands in for cssFile', () => {
  const text = `<style lang="scss">${USE}@include pl.properties;</style><style>a { color: red }</style>`;
  expect(plan('a.vue', text, { config: { cssFile: false } }).text).toContain('color: var(--color-fire)');
});

test('a color is offered the role that suits its property', () => {
  const palette = paletteOf({
    themes: { light: { surface: '#fff', 'on-brand': '#fff' }, dark: { surface: '#abc', 'on-brand': '#fff' } },
  });
  const offers = (file) =>
    matchColors(
      [parseStylesheet('a { color: white; background: #fff; fill: #abc }', file, 'color')],
      palette,
      at('.'),
    ).map(({ role }) => role?.replacement);
  expect(offers('a.scss')).toEqual(['pl.role(on-brand)', 'pl.role(surface)', undefined]);
  expect(offers('a.less')).toEqual(['var(--color-on-brand)', 'var(--color-surface)', undefined]);
});
