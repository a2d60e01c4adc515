import path from 'node:path';
import { expect, test } from 'vitest';
import { makePalette } from '../../src/core/make-palette.ts';
import { parseStylesheet } from '../../src/css/parse/parse-stylesheet.ts';
import { planFixes } from '../../src/import/stylesheets/fix/plan-fixes.ts';

/** What `scan --fix` writes for the one color of a text, or why it leaves it. */
function fix(text, families, { file = 'a.scss', within = 0 } = {}) {
  const { palette } = makePalette({
    palette: families,
    config: { scssFile: '_pl.scss', cssFile: 'pl.css', space: 'srgb' },
  });
  const sheet = parseStylesheet(text, path.resolve('/no-such-project', file), 'color');
  const { rewrites, reasons } = planFixes([sheet], { palette, configFile: '/no-such-project/config.js', within });
  return rewrites[0]?.fixed[0].nearest.replacement ?? `left: ${[...reasons.values()]}`;
}

const brand = '#b4233c';

test.each([
  ['a { color: #fff }', { brand }, 'brand.tint-5 is white only by chance'],
  ['a { color: black }', { brand }, 'brand.shade-5 is black only by chance'],
  ['a { box-shadow: 0 0 1px rgba(0, 0, 0, .2) }', { brand }, 'black only by chance'],
  ['.brand { color: #fff }', { brand }, 'white only by chance'],
  ['a { color: #fff }', { brand }, 'white only by chance', { file: 'a.css' }],
  ['a { color: #fefefe }', { brand }, 'white only by chance', { within: 2 }],
  ['a { color: #f5f5f5 }', { brand: { base: brand, scale: true } }, 'gray only by chance', { within: 8 }],
  ['a { color: #333 }', { black: '#000' }, 'gray only by chance'],
  ['a { color: #fff }', { page: '#fff' }, 'page is white only by chance'],
  [`$alert-text: ${brand};`, { brand }, 'named for another use'],
  [`.form .isInvalid { color: ${brand} }`, { primary: brand }, 'named for another use'],
  [`.footer { color: ${brand} }`, { 'alert-text': brand }, 'named for another use'],
  [`.alert { background: ${brand} }`, { 'alert-text': brand }, 'named for another use'],
  ['a { background: #222 }', { text: '#222' }, 'named for another use'],
  [`a { color: ${brand} }`, { brand, danger: brand }, 'brand and danger both have the color'],
])('leaves %s with %j', (text, families, reason, options) => {
  expect(fix(text, families, options)).toMatch(new RegExp(`^left: .*${reason}`));
});

test.each([
  ['a { color: #fff }', { brand, page: '#fff', white: '#fff' }, 'pl.color(white)'],
  ['$page: #fff;', { brand, white: '#fff', card: '#fff' }, 'pl.color(white)'],
  ['$card: #fff;', { brand, white: '#fff', card: '#fff' }, 'pl.color(card)'],
  [`.button { background: ${brand} }`, { brand }, 'pl.color(brand)'],
  [`$alert-text: ${brand};`, { brand, danger: brand }, 'pl.color(danger)'],
  [`.alert { color: ${brand} }`, { 'alert-text': brand }, 'pl.color(alert-text)'],
  [`a { color: ${brand} }`, { brand, wine: brand }, 'pl.color(wine)'],
  ['$gray-200: #eee;', { gray: { 100: '#eee', 200: '#eee' } }, 'pl.color(gray, 200)'],
  [
    '$ui: (a: 1px, "on dark": (bg_alt: #fff));',
    { 'ui-on-dark': { swatches: { bg: '#fff', 'bg-alt': '#fff' } } },
    'pl.color(ui-on-dark, bg-alt)',
  ],
  ['@use "lib" with ($gap: 0, $ink: #000);', { black: '#000', ink: '#000' }, 'pl.color(ink)'],
  [`a { color: ${brand} }`, { set: { swatches: { a: '#111', b: brand, c: '#333' } } }, 'pl.color(set, b)'],
  ['p { color: #222 }', { text: '#222' }, 'pl.color(text)'],
  ['a { color: #ff3333 }', { fire: '#f00' }, 'pl.color(fire, 1)'],
  ['a { color: #343434 }', { black: '#000' }, 'pl.color(black, 1)', { within: 2 }],
])('rewrites %s with %j', (text, families, replacement, options) => {
  expect(fix(text, families, options)).toBe(replacement);
});
