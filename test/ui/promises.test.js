import { formatHex } from 'culori';
import { describe, expect, test } from 'vitest';
import { brandColors } from '../../bench/scale-quality.mjs';
import { faultsOf } from '../../bench/ui-quality.mjs';
import { createPalette } from '../../src/index.js';
import { spreadColors } from '../support/colors.js';
import { sampleOf } from '../support/sweep.js';
import { EDGES, faultsIn, VARIANTS } from './variants.js';

const failing = (brands, configOf) =>
  brands.flatMap((brand) => faultsIn(...configOf(brand)).map((fault) => `${brand}: ${fault}`));

/** The list in an order whose first few come from all over it. Multiples of the golden ratio spread most evenly. */
function spreadOut(list) {
  const rankOf = (index) => (index * 0.618_034) % 1;
  return [...list.keys()].sort((a, b) => rankOf(a) - rankOf(b)).map((index) => list[index]);
}

const SETS = {
  'every brand in Simple Icons': brandColors(),
  'random colors': spreadColors(300),
  grays: Array.from({ length: 64 }, (_, level) => formatHex(`rgb(${level * 4} ${level * 4} ${level * 4})`)),
  'every hue, on both sides of each row of the chart table': Array.from(
    { length: 144 },
    (_, index) => `oklch(0.62 0.09 ${(index >> 1) * 5 + 2.4 + (index % 2) * 0.2})`,
  ),
};

test.each(EDGES)('every promise holds for %s', (brand) => {
  expect(faultsIn({ ui: brand })).toEqual([]);
});

test.each(Object.keys(SETS))('every promise holds for %s', (name) => {
  expect(SETS[name].length).toBeGreaterThan(60);
  expect(failing(sampleOf(spreadOut(SETS[name]), 20), (ui) => [{ ui }])).toEqual([]);
});

const BRANDS_FOR_VARIANTS = [
  '#e50914',
  '#ffd400',
  '#0a2540',
  ...EDGES,
  ...brandColors().filter((_, index) => index % 70 === 0),
];

test.each(Object.keys(VARIANTS))('every promise holds with %s', (name) => {
  expect(failing(sampleOf(BRANDS_FOR_VARIANTS, 4), VARIANTS[name])).toEqual([]);
});

describe('the judge', () => {
  const withLight = (light) => faultsOf(createPalette({ ui: '#7c3aed', themes: { light } })).join();

  test.each([
    [{ link: '#aaa' }, 'link on page'],
    [{ 'brand-solid': '#7c3aee' }, 'not the brand'],
    [{ 'danger-solid': '{brand-solid}' }, 'danger-solid and brand-solid'],
    [{ 'chart-2': '{chart-3}' }, 'chart-3 and chart-2'],
    [{ 'info-soft': '{surface}' }, 'info-soft and surface'],
  ])('finds the fault in %j', (light, fault) => {
    expect(withLight(light)).toContain(fault);
  });
});
