import { describe, expect, test } from 'vitest';
import { createPalette, toScss } from '../../src/index.js';
import { hex } from '../support/colors.js';
import { COMPILERS, compile, evaluate } from '../support/sass.js';

const palette = createPalette({
  palette: { brand: { base: '#1d4ed8', scale: true }, teal: ['#e6fcf5', '#c3fae8', '#96f2d7'], clay: '#b9694a' },
  themes: {
    light: { surface: '#fff', brand: '{brand.900}', link: { pick: 'brand', on: '{surface}' } },
    dark: { surface: '#111', $media: '(aspect-ratio > 16/9), (min-aspect-ratio: 4/3) and (400px <= width)' },
  },
  brands: { acme: {}, red: { palette: { brand: '#dc2626' } } },
});
const scss = toScss(palette);
const [, red] = palette.brands;

describe.each(COMPILERS)('on Sass %s', (_, sass) => {
  const colors = (calls) => evaluate(scss, calls, { sass }).map(hex);

  test('$brand gives each swatch and role of that brand', () => {
    const expected = [
      ...red.families.flatMap(({ name, swatches }) =>
        swatches.map(({ key, color }) => [`pl.color(${name}, "${key}", $brand: red)`, hex(color)]),
      ),
      ...red.themes.flatMap((theme) =>
        theme.roles.map(({ name, color }) => [`pl.role(${name}, ${theme.name}, $brand: red)`, hex(color)]),
      ),
      ['pl.color(brand, $brand: acme)', '#1d4ed8'],
      ['pl.color(brand, $alpha: 0.2, $brand: red)', '#dc262633'],
      ['pl.role(surface, dark, $alpha: 20%)', '#11111133'],
    ];
    expect(colors(expected.map(([call]) => call))).toEqual(expected.map(([, color]) => color));
    expect(evaluate(scss, ['pl.gradient(brand, $brand: red)'], { sass })[0]).toContain('rgb(220, 38, 38)');
  });

  test('0 is a step where the family has one, and otherwise the base', () => {
    expect(colors(['pl.color(teal, 0)', 'pl.color(teal, "0")', 'pl.color(teal)', 'pl.color(clay, 0)'])).toEqual([
      '#e6fcf5',
      '#e6fcf5',
      '#c3fae8',
      '#b9694a',
    ]);
  });

  test('a role and a family of one name each keep their function', () => {
    expect(evaluate(scss, ['pl.color(brand)', 'pl.role(brand)'], { sass })).toEqual([
      'rgb(29, 78, 216)',
      'var(--color-brand)',
    ]);
  });

  test('a media query comes out as it was written', () => {
    expect(compile(scss, '@include pl.properties;', { sass })).toContain(`@media ${palette.themes[1].media} {`);
  });

  test.each([
    ['pl.color(brand, $brand: zen)', 'There is no brand named zen. Use one of: acme, red.'],
    ['pl.role(link, $brand: red)', 'also name a theme'],
    ['pl.role(link, $alpha: 2)', 'from 0 to 1'],
  ])('%s is an error', (call, message) => {
    expect(() => evaluate(scss, [call], { sass })).toThrow(message);
  });
});
