import { expect, test } from 'vitest';
import { baseOf, expectNear, family, problemsOf, rolesOf } from '../support/colors.js';

test.each([
  ['srgb', [0.2, 0.4, 0.6], 'color(srgb 0.2 0.4 0.6)'],
  ['srgb-linear', [0.2, 0.4, 0.6], 'color(srgb-linear 0.2 0.4 0.6)'],
  ['hsl', [210, 50, 40], 'hsl(210 50% 40%)'],
  ['hsl', ['none', 0, 40], '#666'],
  ['hwb', [210, 20, 30], 'hwb(210 20% 30%)'],
  ['lab', [50, 20, -30], 'lab(50 20 -30)'],
  ['lch', [50, 30, 200], 'lch(50 30 200)'],
  ['oklab', [0.6, 0.05, -0.1], 'oklab(0.6 0.05 -0.1)'],
  ['oklch', [0.6, 0.1, 250], 'oklch(0.6 0.1 250)'],
  ['display-p3', [0.3, 0.4, 0.6], 'color(display-p3 0.3 0.4 0.6)'],
  ['a98-rgb', [0.3, 0.4, 0.6], 'color(a98-rgb 0.3 0.4 0.6)'],
  ['prophoto-rgb', [0.4, 0.4, 0.5], 'color(prophoto-rgb 0.4 0.4 0.5)'],
  ['xyz-d65', [0.2, 0.2, 0.4], 'color(xyz-d65 0.2 0.2 0.4)'],
  ['xyz-d50', [0.2, 0.2, 0.3], 'color(xyz-d50 0.2 0.2 0.3)'],
])('a token color in %s, %j, is what culori reads in %s', (colorSpace, components, css) => {
  expectNear(baseOf({ colorSpace, components, hex: '#ff00ff' }), css);
});

test('it is a color in an entry, a swatch and a role, with its alpha', () => {
  const color = { colorSpace: 'srgb', components: [1, 0, 0], alpha: 0.2, hex: '#ff0000' };
  const role = rolesOf({ palette: {}, themes: { a: { x: color } } }).a;
  expect([family(color).base, family([color])[0], role]).toEqual(['#ff000033', '#ff000033', { x: '#ff000033' }]);
});

test.each([
  [{ colorSpace: 'cmyk', components: [0, 0, 0] }, 'needs a colorSpace'],
  [{ colorSpace: 'srgb', components: [255, 128, 0] }, 'from 0 to 1'],
  [{ colorSpace: 'lab', components: [50, 0] }, 'three components'],
  [{ colorSpace: 'lab', components: [50, 0, 0], alpha: 50 }, 'an alpha from 0 to 1'],
])('refuses %j', (a, message) => {
  expect(problemsOf({ palette: { a } })).toEqual([expect.stringContaining(message)]);
});
