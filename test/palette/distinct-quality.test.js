import { lab, oklch } from 'culori';
import { expect, test } from 'vitest';
import { closestPair, OKABE_ITO } from '../../bench/distinct-quality.mjs';
import { family, spreadColors } from '../support/colors.js';
import { sampleOf } from '../support/sweep.js';

const steps = (entry) => Object.entries(family(entry)).flatMap(([key, color]) => (key === 'base' ? [] : color));

test('distinct colors are further apart than Okabe-Ito for every vision, and usable in a chart', () => {
  for (const base of sampleOf(['#000000', '#ffffff', '#808080', ...spreadColors(40)], 6)) {
    const [first, ...others] = steps({ base, distinct: 8 });
    expect(first).toBe(base);
    expect(closestPair([first, ...others]), base).toBeGreaterThan(closestPair(OKABE_ITO));
    for (const color of others) {
      expect(Math.abs(lab(color).l - 55), color).toBeLessThan(29);
      expect(oklch(color).c, color).toBeGreaterThan(0.05);
    }
  }
});
