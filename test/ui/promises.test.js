import { describe, expect, test } from 'vitest';
import { faultsOf } from '../../bench/ui-quality.mjs';
import { createPalette } from '../../src/index.js';
import { EDGES, faultsIn, VARIANTS } from './variants.js';

// `promises-widely.test.js` has every real brand, and more of each variant.
test.each(EDGES)('every promise holds for %s', (brand) => {
  expect(faultsIn({ ui: brand })).toEqual([]);
});

test.each(Object.keys(VARIANTS))('every promise holds with %s', (name) => {
  for (const brand of ['#e50914', '#ffd400', '#0a2540']) expect(faultsIn(...VARIANTS[name](brand)), brand).toEqual([]);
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
