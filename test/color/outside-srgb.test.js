import { differenceEuclidean, formatCss, interpolate, p3 } from 'culori';
import { expect, test } from 'vitest';
import { parseCssColor } from '../../src/color/parse/css-color.js';
import { createPalette } from '../../src/index.js';
import { baseOf, expectNear, fc, problemsOf } from '../support/colors.js';

const GREEN = 'oklch(72.3% 0.219 149.579)';
const distance = (css, expected) => differenceEuclidean('oklab')({ mode: 'rgb', ...parseCssColor(css) }, expected);

const channel = fc.integer({ min: 0, max: 20 }).map((n) => n / 20);
const anyP3 = fc.tuple(channel, channel, channel).map(([r, g, b]) => formatCss({ mode: 'p3', r, g, b }));

test.each([
  ['rgb', 'r g b'],
  ['hsl', 'h s l'],
  ['hwb', 'h w b'],
])('%s(from … %s) is the color that it comes from', (name, channels) => {
  expect(baseOf(`${name}(from ${GREEN} ${channels})`)).toBe(baseOf(GREEN));
  fc.assert(
    fc.property(anyP3, (color) => {
      expect(distance(`${name}(from ${color} ${channels})`, color)).toBeLessThan(0.002);
    }),
    { numRuns: 100 },
  );
});

test('a mix in sRGB or HSL starts from the color as it is', () => {
  const inHsl = parseCssColor(`color-mix(in hsl, ${GREEN}, white 10%)`);
  expectNear(inHsl, '#00e963', 'as Chromium clips it');
  fc.assert(
    fc.property(anyP3, anyP3, (a, b) => {
      expect(distance(`color-mix(in srgb, ${a}, ${b} 30%)`, interpolate([a, b], 'rgb')(0.3))).toBeLessThan(0.001);
    }),
    { numRuns: 100 },
  );
});

test("a relative color outside sRGB is mapped with a warning, and kept with gamut: 'p3'", () => {
  const palette = { x: 'rgb(from color(display-p3 0 1 0) r g b)' };
  expect(problemsOf({ palette })).toEqual(['warning palette.x: lies outside sRGB, so it is gamut mapped to #00fb29.']);
  const { families, warnings } = createPalette({ palette, config: { gamut: 'p3' } });
  const { r, g, b } = p3({ mode: 'rgb', ...families[0].swatches[0].p3 });
  expect([r, g, b]).toEqual([0, 1, 0].map((value) => expect.closeTo(value, 3)));
  expect(warnings).toEqual([]);
});

test.each([
  ['rgb(from red calc(r + 100) 20 b)', '#ff1400'],
  ['color-mix(in srgb, rgb(300 0 0), blue)', '#800080'],
])('%s asks for no wider color, and stops at the edge of sRGB', (color, expected) => {
  expect(baseOf(color)).toBe(expected);
  expect(problemsOf({ palette: { x: color } })).toEqual([]);
});
