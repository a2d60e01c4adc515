import { oklch } from 'culori';
import { describe, expect, test } from 'vitest';
import { baseOf, fc, problemsOf } from '../support/colors.js';

test.each([
  ['F00', '#ff0000'],
  ['3366ff80', '#3366ff80'],
  ['#36f;', '#3366ff'],
  ['0x3366ff', '#3366ff'],
  ['rgb (255, 0, 0)', '#ff0000'],
  ['rgba 255 0 0 .5', '#ff000080'],
  ['hsl 120 100% 25%', '#008000'],
  ['hsl(120, 100, 25)', '#008000'],
  ['hsl(120°, 100%, 25%)', '#008000'],
  ['HSB(240, 100, 50)', '#000080'],
  ['hsva(0.5turn 100% 100% / 50%)', '#00ffff80'],
  ['cmyk(0, 100, 100, 0)', '#ff0000'],
  ['device-cmyk(0 1 1 0.5)', '#800000'],
  ['ryb(0 255 255)', '#008000'],
  ['ryb(100% 0% 0%)', '#ff0000'],
  [0xff, '#0000ff'],
  [0, '#000000'],
  [{ r: 300, g: 128, b: 0, a: 0.5 }, '#ff800080'],
  [{ r: 1, g: 1, b: 2 }, '#010102'],
  ['oklch 0.6 0 0', '#808080'],
  [{ h: 120, s: '100%', v: 50 }, '#008000'],
  [{ h: 0, w: 20, b: 20, alpha: '50%' }, '#cc333380'],
  [{ c: 0, m: 0, y: 100, k: 0 }, '#ffff00'],
  [{ h: 0, s: 0, l: 0 }, '#000000'],
])('reads %j', (input, expected) => {
  expect(baseOf(input)).toBe(expected);
});

test.each([
  [{ h: 0, s: 1, l: 0.5 }, /two colors: 'hsl\(0 100% 50%\)'.* or 'hsl\(0 1% 0.5%\)'/],
  [{ r: 1, g: 0.5, b: 0 }, /two colors: 'rgb\(100% 50% 0%\)'/],
  [{ r: 1, g: 0, b: 0 }, /two colors/],
  ['hsl(200, 0.5, 0.5)', /two colors/],
  ['hsv(0, 1, 1)', /two colors/],
  ['cmyk(0 0.5 1 0)', /two colors/],
  [{ r: 0, g: 0, b: 9, a: 50 }, /alpha 50/],
  ['currentColor', /no value at build time/],
  ['rgb(0 0 0 / var(--x))', /no value at build time/],
  ['ButtonFace', /no value at build time/],
  ['#12345', /3, 4, 6 or 8 digits/],
  ['crimsn', /Did you mean 'crimson'/],
  ['brand', /Did you mean '\{brand\}'/],
  ['{brand', /brace/],
  ['lab(1 2)', /is not a color/],
  ['hsv(1 2)', /needs a number for each of h, s, v/],
  ['0xff000080', /is not a color/],
  ['', /is not a color/],
  ['constructor', /is not a color/],
  [-1, /0xffffff/],
  [1.5, /0xffffff/],
  [Number.NaN, /0xffffff/],
  [true, /is not a color/],
  [{ r: 1, g: 2 }, /needs the keys/],
  [{ r: Number.NaN, g: 2, b: 3 }, /needs a number/],
])('refuses %j', (base, message) => {
  expect(problemsOf({ palette: { x: { base }, brand: 'red' } })).toEqual([expect.stringMatching(message)]);
});

describe('a seed', () => {
  test('is the same color in every release', () => {
    expect(['checkout', 'search', 'grün'].map((seed) => baseOf({ seed }))).toMatchInlineSnapshot(`
      [
        "#0fa8b4",
        "#bd7646",
        "#347dd7",
      ]
    `);
    expect(baseOf({ seed: 'gru\u0308n' })).toBe(baseOf({ seed: 'grün' }));
  });

  test('keeps to its limits', () => {
    fc.assert(
      fc.property(fc.string(), (seed) => {
        const { l, c, h } = oklch(baseOf({ seed, hue: [330, 30], lightness: 0.6, chroma: [0.1, 0.15] }));
        expect(l).toBeCloseTo(0.6, 2);
        expect(Math.abs(c - 0.125)).toBeLessThan(0.028);
        expect(Math.abs(((h + 180) % 360) - 180)).toBeLessThan(31);
      }),
    );
  });

  test('takes its hue from a color', () => {
    expect(Math.abs(oklch(baseOf({ seed: 'a', hue: 'teal' })).h - oklch('teal').h)).toBeLessThan(1.5);
    expect(problemsOf({ palette: { x: { seed: 'a', hue: 'gray' } } })).toEqual([expect.stringMatching(/no hue/)]);
  });
});
