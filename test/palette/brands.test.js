import { expect, test } from 'vitest';
import { createPalette, toCss, toJs, toScss, toTokens } from '../../src/index.js';
import { fc, problemsOf, spreadColors } from '../support/colors.js';

const configOf = (brand = '#1d4ed8', surface = '{gray.950}') => ({
  palette: {
    brand: { base: brand, scale: { chroma: 0.8 } },
    gray: { base: '#777', mix: ['brand', 8], scale: true },
    accent: { base: '{gray.300}', gradations: 1, harmony: 2 },
    clay: '#b9694a',
    given: ['#eee', '#111'],
  },
  themes: {
    light: { surface: '#fff', link: { pick: 'brand', on: '{surface}' }, hint: { color: '{brand.700}', on: '#fff' } },
    dark: { surface },
    dim: { $extends: 'dark' },
  },
});

const brandOf = (zen) => createPalette({ ...configOf(), brands: { zen } }).brands[0];
const problems = (zen) => problemsOf({ ...configOf(), brands: { zen } });
const colorsOf = ({ families, themes }) => ({ families, themes });

test('a brand is the config with its values written in place', () => {
  fc.assert(
    fc.property(fc.constantFrom(...spreadColors(100)), fc.constantFrom('#000', '#222'), (brand, surface) => {
      const made = brandOf({ palette: { brand }, themes: { dark: { surface } } });
      expect(colorsOf(made)).toEqual(colorsOf(createPalette(configOf(brand, surface))));
    }),
    { numRuns: 25 },
  );
});

test('a brand with nothing in it is the config as written', () => {
  expect(brandOf({})).toEqual({ name: 'zen', ...colorsOf(createPalette(configOf())) });
});

test.each([
  [{ base: 'teal' }, { base: 'teal', scale: { chroma: 0.8 } }],
  [{ scale: true }, { base: '#1d4ed8', scale: true }],
  [{ mix: ['clay', 20] }, { base: '#1d4ed8', mix: ['clay', 20], scale: { chroma: 0.8 } }],
  [
    { r: 0, g: 128, b: 128 },
    { base: 'teal', scale: { chroma: 0.8 } },
  ],
  [
    { 700: '#034', 900: '#012' },
    { 700: '#034', 900: '#012' },
  ],
])('the entry %j gives %j', (brand, written) => {
  const { palette, themes } = configOf();
  const expected = createPalette({ palette: { ...palette, brand: written }, themes });
  expect(colorsOf(brandOf({ palette: { brand } }))).toEqual(colorsOf(expected));
});

test('a rule is checked in every brand, and its problem names the brand', () => {
  const { warnings } = createPalette({
    palette: { brand: 'navy', odd: { base: 'red', gradatons: 2 } },
    themes: { light: { link: { color: '{brand}', on: '#fff' } } },
    brands: { acme: {}, sun: { palette: { brand: 'gold' } }, zen: { palette: { brand: 'teal' } } },
  });
  expect(warnings).toMatchObject([
    { path: ['palette', 'odd', 'gradatons'] },
    {
      brand: 'sun',
      code: 'contrast',
      message: expect.stringMatching(/^In the brand 'sun' and the theme 'light', link/),
    },
  ]);
});

test.each([
  [
    { palette: { brnad: 'red' } },
    "brands.zen.palette.brnad: The palette has no entry named 'brnad'. Did you mean 'brand'?",
  ],
  [{ palette: { brand: 'nope' } }, "brands.zen.palette.brand: 'nope' is not a color"],
  [{ palette: { given: 'red' } }, 'with no base to replace'],
  [{ palette: { brand: '{gray}' } }, 'cycle'],
  [
    { palette: { brand: { gradations: 2 } } },
    "themes.light.hint.color: In the brand 'zen': 'brand' has no swatch '700'",
  ],
  [{ themes: { drak: {} } }, "Did you mean 'dark'?"],
  [{ themes: { dark: { surfce: '#000' } } }, "Did you mean 'surface'?"],
  [{ themes: { dark: { $media: false } } }, 'is the same in every brand'],
  [{ pallete: {} }, "Did you mean 'palette'?"],
  ['#0d9488', 'is not an object with the keys'],
])('refuses %j', (zen, message) => {
  expect(problems(zen)).toEqual([expect.stringContaining(message)]);
});

test('brands that a selector or a file name cannot tell apart are refused', () => {
  expect(problemsOf({ palette: {}, brands: { 'a b': {}, 'A-B': {} } })).toEqual([
    expect.stringContaining('end up the same'),
  ]);
  const config = { themeSelector: '.{name}', brandSelector: '.{name}' };
  expect(problemsOf({ config, palette: {}, themes: { a: {} }, brands: { a: {} } })).toHaveLength(1);
});

const brandsOf = (count) =>
  Object.fromEntries(spreadColors(count).map((brand, i) => [`b${i}`, { palette: { brand } }]));

test('the limits hold for all brands together', () => {
  expect(problemsOf({ ...configOf(), brands: brandsOf(201) })).toEqual([expect.stringContaining('The limit is 200')]);
  const palette = Object.fromEntries(spreadColors(300).map((color, i) => [i ? `c${i}` : 'brand', color]));
  expect(problemsOf({ palette, brands: brandsOf(200) })).toEqual([expect.stringMatching(/^error brands: .*500,000/)]);
});

test('every output grows in step with the number of brands', () => {
  const sizes = [5, 50].map((count) => {
    const palette = createPalette({ ...configOf(), brands: brandsOf(count) });
    const files = [toJs, toTokens].map((emit) => emit(palette).reduce((all, { text }) => all + text, ''));
    return [toCss(palette), toScss(palette), ...files].map((text) => text.length);
  });
  for (const [index, size] of sizes[1].entries()) expect(size / sizes[0][index]).toBeLessThan(10);
});
