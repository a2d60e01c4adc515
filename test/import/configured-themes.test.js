// Themes that are one stylesheet, compiled with other values.
import { expect, test } from 'vitest';
import { makePalette } from '../../src/core/make-palette.ts';
import { derive } from './derived.js';

const BASE = '$sheet: #101010 !default; $ink: #fff !default; $brand: #00a4dc !default; $link: $ink !default;';
const VALUES = { light: { sheet: '#f2f2f2', ink: '#000' }, navy: { sheet: '#033361', ink: '#eee' } };
const pairs = (name, sign, end) => Object.entries(VALUES[name]).map(([key, value]) => `${sign}${key}: ${value}${end}`);

test.each([
  ['@use … with', 'scss', BASE, (name) => `@use '../base' with (${pairs(name, '$', '')});`],
  ["Sass's @import", 'scss', BASE, (name) => `${pairs(name, '$', ';').join('')} @import '../base';`],
  [
    'Less',
    'less',
    BASE.replaceAll('$', '@').replaceAll(' !default', ''),
    (name) => `@import '../base'; ${pairs(name, '@', ';').join('')}`,
  ],
])('the variables that differ are roles, and each theme has its scheme: %s', (_, extension, base, configure) => {
  const found = derive({
    [`themes/base.${extension}`]: base,
    [`themes/dark/theme.${extension}`]: "@import '../base';",
    [`themes/light/theme.${extension}`]: configure('light'),
    [`themes/navy/theme.${extension}`]: configure('navy'),
    [`button.${extension}`]: "@import 'themes/base';",
  });
  expect(found.palette).toEqual({ brand: '#00a4dc' });
  expect(found.themes).toMatchObject({ ...VALUES, dark: { sheet: '#101010', ink: '#fff' } });
  expect(found.themes.light.link).toBe('{ink}');
  const { themes } = makePalette({ palette: found.palette, themes: found.themes }).palette;
  expect(themes.map(({ name, scheme }) => `${name}: ${scheme}`)).toEqual(['light: light', 'dark: dark', 'navy: dark']);
});

test('the values that components get from the base are the default theme, and no component is a theme', () => {
  const { themes } = derive({
    '_base.scss': '$c: (page: #fff, ink: #111) !default;',
    'button.scss': "@use 'base';",
    'card.scss': "@use 'base';",
    'dark.scss': "@use 'base' with ($c: (page: #000, ink: #eee));",
  });
  expect(themes).toEqual({
    light: { 'c-page': '#fff', 'c-ink': '#111' },
    dark: { $media: false, 'c-page': '#000', 'c-ink': '#eee' },
  });
});

test('a color that no theme changes is named after its own file', () => {
  const { colors } = derive({
    'themes/_palette.scss': '$ink: #111;',
    'themes/_theme.scss': "@use 'palette'; $ink: palette.$ink !default;",
    'themes/light/theme.scss': "@use '../theme';",
    'themes/navy/theme.scss': "$ink: #eee; @use '../theme' with ($ink: $ink);",
  });
  expect(colors).toEqual({ ink: '#111111', 'palette-ink': '#111111', 'navy-ink': '#eeeeee' });
});

test('entries that configure one variable and are not named as themes each keep their color', () => {
  const { colors } = derive({
    '_base.scss': '$bg: red !default;',
    'shop.scss': '@use "base" with ($bg: #fff);',
    'admin.scss': '@use "base" with ($bg: #000);',
  });
  expect(colors).toEqual({ 'shop-bg': '#ffffff', 'admin-bg': '#000000' });
});
