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
import { spreadColors } from '../support/colors.js';
import { sampleOf } from '../support/sweep.js';
import { CORNERS, darkens, GRAYS, rampOf, rampsOf, scales } from './scales.js';

const NEAR_WHITES = ['#fffffe', '#feffff', '#fffdf0', '#f8fafc', '#fff5f5', '#ffffe0', '#000001', '#010000'];
// Simple Icons lists its brands by name, so the first few hundred are a fair sample of their colors.
const BRANDS = sampleOf(brandColors(), 400);
const ALL = [...BRANDS, ...sampleOf(spreadColors(3000), 200), ...CORNERS, ...GRAYS, ...NEAR_WHITES];

const share = (items, passes) => items.filter(passes).length / items.length;

describe('on brand colors, random colors, grays and corners', () => {
  let palette;
  let ramps;
  beforeAll(() => {
    palette = scales(ALL);
    ramps = rampsOf(palette);
  });

  test('the base is in the scale, exactly', () => {
    expect(brandColors().length).toBeGreaterThan(2000);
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

test.each(['tailwind', 'radix', 'openColor'])('comes close to the %s scales', (name) => {
  expect(distanceFromDesigned(designedScales()[name], rampOf)).toBeLessThan(2.5);
});
