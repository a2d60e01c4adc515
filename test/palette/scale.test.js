import { oklch, wcagContrast, wcagLuminance } from 'culori';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  brandColors,
  brokenPairs,
  closestNeighbors,
  designedScales,
  distanceFromDesigned,
  hueDrift,
  isYellow,
  STEPS,
} from '../../bench/scale-quality.mjs';
import { createPalette } from '../../src/index.js';
import { family, fc, hex, problemsOf, spreadColors } from '../support/colors.js';

const CORNERS = ['#000000', '#0000ff', '#00ff00', '#00ffff', '#ff0000', '#ff00ff', '#ffff00', '#ffffff'];
const GRAYS = Array.from({ length: 256 }, (_, value) => `#${value.toString(16).padStart(2, '0').repeat(3)}`);
const NEAR_WHITES = ['#fffffe', '#feffff', '#fffdf0', '#f8fafc', '#fff5f5', '#ffffe0', '#000001', '#010000'];
const BRANDS = brandColors();
const ALL = [...BRANDS, ...spreadColors(3000), ...CORNERS, ...GRAYS, ...NEAR_WHITES];

function scales(bases, scale = true, config = {}) {
  return createPalette({ config, palette: Object.fromEntries(bases.map((base, i) => [`c${i}`, { base, scale }])) });
}

const rampsOf = ({ families }) => families.map(({ swatches }) => swatches.slice(1).map(({ color }) => hex(color)));
const rampOf = (base, scale) => rampsOf(scales([base], scale))[0];
const darkens = (ramp) => ramp.every((color, i) => i === 0 || wcagLuminance(color) < wcagLuminance(ramp[i - 1]));
const share = (items, passes) => items.filter(passes).length / items.length;

describe('on every brand color, random colors, grays and corners', () => {
  let palette;
  let ramps;
  beforeAll(() => {
    palette = scales(ALL);
    ramps = rampsOf(palette);
  });

  test('the base is in the scale, exactly', () => {
    expect(BRANDS.length).toBeGreaterThan(2000);
    expect(ALL.filter((base, i) => !ramps[i].includes(base))).toEqual([]);
    expect(palette.families[0].swatches.map(({ key }) => key)).toEqual(['base', ...STEPS.map(String)]);
  });

  test('contrast holds across all families together', () => {
    expect(brokenPairs(ramps)).toEqual([]);
    expect(palette.warnings).toEqual([]);
  });

  test('every step is darker than the last, and can be told from it', () => {
    expect(ALL.filter((_, i) => !darkens(ramps[i]) || closestNeighbors(ramps[i]) < 1)).toEqual([]);
    expect(share(ramps.slice(0, BRANDS.length), (ramp) => closestNeighbors(ramp) >= 2)).toBeGreaterThan(0.95);
  });

  test('the hue holds, yellows aside', () => {
    const others = BRANDS.map((base, i) => [base, ramps[i]]).filter(([base]) => !isYellow(base));
    expect(share(others, ([base, ramp]) => hueDrift(base, ramp) <= 5)).toBeGreaterThan(0.95);
  });
});

test('grays stay gray, and yellows darken toward orange', () => {
  expect(
    rampsOf(scales(GRAYS))
      .flat()
      .filter((color) => !/^#(..)\1\1$/.test(color)),
  ).toEqual([]);
  expect(oklch(rampOf('#ffd700')[8]).h).toBeLessThan(65);
});

test.each(['tailwind', 'radix', 'openColor'])('comes close to the %s scales', (name) => {
  expect(distanceFromDesigned(designedScales()[name], rampOf)).toBeLessThan(2.5);
});

test('contrast holds in Display P3 too', () => {
  const bases = [
    ...spreadColors(300),
    ...Array.from({ length: 200 }, (_, i) => `oklch(${0.3 + (i % 7) / 10} 0.35 ${i * 1.8})`),
  ];
  const palette = scales(bases, true, { gamut: 'p3' });
  const wide = palette.families.map(({ swatches }) =>
    swatches.slice(1).map(({ color, p3 }) => ({ mode: 'rgb', ...(p3 ?? color) })),
  );
  expect(palette.families.at(-1).swatches.some(({ p3 }) => p3)).toBe(true);
  expect(brokenPairs([...wide, ...rampsOf(palette)])).toEqual([]);
});

test('both promises hold with extra steps, and with any chroma and hue shift', () => {
  const extra = fc.uniqueArray(fc.integer({ min: 1, max: 39 }).map((n) => n * 25));
  const bases = [...spreadColors(40), ...CORNERS];
  fc.assert(
    fc.property(extra, fc.constantFrom(0, 0.5, 2), fc.integer({ min: -60, max: 60 }), (added, chroma, hueShift) => {
      const steps = [...new Set([...STEPS, ...added])].sort((a, b) => a - b);
      const ramps = rampsOf(scales(bases, { steps, chroma, hueShift }));
      expect(bases.filter((base, i) => !ramps[i].includes(base) || !darkens(ramps[i]))).toEqual([]);
      expect(brokenPairs(ramps, steps)).toEqual([]);
    }),
    { numRuns: 30 },
  );
});

describe('options', () => {
  test('chroma scales every step but the base, and hueShift turns the ends', () => {
    const [plain, muted] = [rampOf('#4477aa'), rampOf('#4477aa', { chroma: 0.5 })];
    expect(oklch(muted[8]).c).toBeCloseTo(oklch(plain[8]).c / 2, 2);
    expect(muted).toContain('#4477aa');
    const turned = rampOf('#aa4477', { hueShift: [-30, 0] });
    expect(Math.abs(oklch(turned[10]).h - oklch('#aa4477').h + 30)).toBeLessThan(3);
    expect(hueDrift('#ffd700', rampOf('#ffd700', { hueShift: 0 }))).toBeLessThan(3);
  });

  test('at and pin are obeyed, with no warning while the promise holds', () => {
    const entry = { base: '#635bff', scale: { at: 500, pin: { 900: '#0a2540' } } };
    expect(family(entry)).toMatchObject({ 500: '#635bff', 900: '#0a2540' });
    expect(darkens(rampOf(entry.base, entry.scale))).toBe(true);
    expect(problemsOf({ palette: { x: entry } })).toEqual([]);
  });

  test('where they break the promise, the user wins and a warning names the pairs', () => {
    const x = { base: '#3b82f6', scale: { at: 700 } };
    expect(family(x)[700]).toBe('#3b82f6');
    expect(darkens(rampOf(x.base, x.scale))).toBe(true);
    const [warning, ...rest] = problemsOf({ palette: { x } });
    expect(rest).toEqual([]);
    for (const pair of brokenPairs([rampOf(x.base, x.scale)])) expect(warning).toContain(pair);
    expect(warning).toContain('700 on white (3.67:1, not 7)');
  });

  test('a pair that is broken only across two scales is named too', () => {
    const palette = { x: { base: '#737373', scale: { steps: [600], at: 600 } }, y: { base: 'teal', scale: true } };
    expect(problemsOf({ palette })).toEqual([expect.stringMatching(/^warning palette.x: .* 600 and y\.100 /)]);
  });

  test.each(['#ffffff', '#111827', '#e0d0ff'])('ratios are just reached on %s', (on) => {
    for (const base of [...spreadColors(50), ...CORNERS]) {
      const ratios = { faint: 1.2, border: 3, text: 4.5, strong: 12 };
      const made = family({ base, scale: { ratios, on } });
      for (const [name, ratio] of Object.entries(ratios)) {
        expect(wcagContrast(made[name], on)).toBeGreaterThanOrEqual(ratio);
        expect(wcagContrast(made[name], on)).toBeLessThan(ratio * 1.02);
      }
    }
  });
});
