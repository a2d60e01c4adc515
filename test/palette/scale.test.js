import { oklch, wcagContrast } from 'culori';
import { describe, expect, test } from 'vitest';
import { brokenPairs, hueDrift, STEPS } from '../../bench/scale-quality.mjs';
import { family, fc, problemsOf, spreadColors } from '../support/colors.js';
import { runsOf } from '../support/sweep.js';
import { CORNERS, darkens, GRAYS, rampOf, rampsOf, scales } from './scales.js';

test('grays stay gray, and yellows darken toward orange', () => {
  expect(
    rampsOf(scales(GRAYS))
      .flat()
      .filter((color) => !/^#(..)\1\1$/.test(color)),
  ).toEqual([]);
  expect(oklch(rampOf('#ffd700')[8]).h).toBeLessThan(65);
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
    { numRuns: runsOf({ sample: 6, whole: 30 }) },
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
