import { differenceEuclidean, formatCss, lab, oklch, wcagContrast } from 'culori';
import { expect, test } from 'vitest';
import { MIX_SPACES, WHEELS } from '../../src/color/choices.js';
import { createPalette } from '../../src/index.js';
import { fc, hex, problemsOf } from '../support/colors.js';
import { runsOf } from '../support/sweep.js';

const channel = fc.integer({ min: 0, max: 100 }).map((n) => n / 100);
/** On the surface of Display P3, where it is farthest from sRGB. */
const anyWide = fc
  .tuple(channel, channel, fc.constantFrom(0, 1), fc.nat(2))
  .map(([x, y, edge, at]) => [x, y].toSpliced(at, 0, edge))
  .map(([r, g, b]) => formatCss({ mode: 'p3', r, g, b }));
const space = fc.constantFrom(...MIX_SPACES);
const percent = fc.integer({ min: 0, max: 100 });
const runs = { numRuns: runsOf({ sample: 20, whole: 60 }) };

const inP3 = (config) => createPalette({ ...config, config: { gamut: 'p3' } });
const swatchesOf = (x) => inP3({ palette: { x } }).families.flatMap(({ swatches }) => swatches);
const narrow = ({ color }) => ({ mode: 'rgb', ...color });
const wide = ({ color, p3 }) => ({ mode: 'rgb', ...(p3 ?? color) });

/** The keys of the swatches whose twin is another color, not only a more vivid one. The limits allow for rounding. */
function strays(paints) {
  const drift = (paint) => Math.abs(lab(wide(paint)).l - lab(narrow(paint)).l);
  const distance = (paint) => differenceEuclidean('oklab')(wide(paint), narrow(paint));
  return paints.filter((paint) => drift(paint) > 4.5 || distance(paint) > 0.155).map(({ key, name }) => key ?? name);
}

test('the tints of a wide green, mixed in HSL, are green on both screens', () => {
  const swatches = swatchesOf({ base: 'color(display-p3 0 .43 .04)', space: 'hsl' });
  const tint = swatches.find(({ key }) => key === 'tint-2');
  expect(strays(swatches)).toEqual([]);
  expect(oklch(wide(tint)).c).toBeGreaterThan(oklch(narrow(tint)).c);
});

test('a pin that leaves room for a limit on one screen only does not space the steps twice', () => {
  expect(strays(swatchesOf({ base: 'black', scale: { pin: { 800: 'color(display-p3 0.75 0 0)' } } }))).toEqual([]);
});

const withBase = (options) => fc.record({ base: anyWide, ...options });

test.each([
  ['gradations', withBase({ space, tones: fc.constant(2) })],
  ['a mix', withBase({ space, mix: fc.tuple(anyWide, percent), gradations: fc.constant(1) })],
  [
    'an adjusted harmony',
    withBase({
      wheel: fc.constantFrom(...WHEELS),
      adjust: fc.record({ lighten: percent, saturate: percent, multiply: anyWide }, { requiredKeys: [] }),
      harmony: fc.constant(3),
      gradations: fc.constant(1),
    }),
  ],
  ['a gradient', fc.record({ gradient: fc.tuple(anyWide, anyWide), space })],
  ['a scale', withBase({ scale: fc.constant(true), harmony: fc.constant(2) })],
  ['a pinned scale', withBase({ scale: fc.record({ pin: fc.record({ 800: anyWide }) }) })],
  ['ratios', withBase({ scale: fc.record({ ratios: fc.constant({ faint: 1.5, border: 3 }), on: anyWide }) })],
])('each swatch of %s has a twin of about its lightness', (_, entries) => {
  fc.assert(
    fc.property(entries, (entry) => {
      expect(strays(swatchesOf(entry))).toEqual([]);
    }),
    runs,
  );
});

test('a role that is mixed from wide colors has a twin of about its lightness', () => {
  fc.assert(
    fc.property(anyWide, anyWide, fc.constantFrom('hsl', 'hwb', 'oklch'), (a, b, within) => {
      const light = { pale: `color-mix(in ${within}, {a}, white)`, both: `color-mix(in ${within}, {a}, {b})` };
      expect(strays(inP3({ palette: { a, b }, themes: { light } }).themes[0].roles)).toEqual([]);
    }),
    runs,
  );
});

test("a scale's base is at one step on both screens", () => {
  const stepsOfBase = (base) => {
    const [own, ...steps] = swatchesOf({ base, scale: true });
    const away = (step) => differenceEuclidean('oklab')(wide(step), wide(own));
    const nearest = steps.reduce((best, step) => (away(step) < away(best) ? step : best));
    return [steps.find((step) => hex(step.color) === hex(own.color)).key, nearest.key];
  };
  expect(stepsOfBase('color(display-p3 .99 .63 0)')).toEqual(['400', '400']);
  fc.assert(
    fc.property(anyWide, (base) => {
      const [inSrgb, onP3] = stepsOfBase(base);
      expect(onP3).toBe(inSrgb);
    }),
    runs,
  );
});

test('a ratio is reached on both screens', () => {
  fc.assert(
    fc.property(anyWide, anyWide, (base, on) => {
      const { families } = inP3({ palette: { on, x: { base, scale: { ratios: { border: 3 }, on: '{on}' } } } });
      const [background, border] = [families[0].swatches[0], families[1].swatches[1]];
      for (const seen of [narrow, wide]) expect(wcagContrast(seen(border), seen(background))).toBeGreaterThanOrEqual(3);
    }),
    runs,
  );
});

test('a mix in HSL that a wide color throws off gets a warning', () => {
  const x = { base: 'color(display-p3 0 .43 .04)', space: 'hsl', mix: ['white', 40], gradations: 0 };
  expect(problemsOf({ palette: { x }, config: { gamut: 'p3' } })).toEqual([
    expect.stringMatching(/^warning palette.x.mix: .* overshoots in hsl/),
  ]);
});
