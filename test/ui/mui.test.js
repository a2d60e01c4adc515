import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPalette } from '../../src/core.js';

const unmetIn = ({ themes }) =>
  themes.flatMap(({ name, roles }) =>
    roles.filter(({ rule }) => rule?.checks.some(({ met }) => !met)).map((role) => `${name} ${role.name}`),
  );

test('no rule is unmet, for any brand', () => {
  const color = fc.integer({ min: 0, max: 0xffffff }).map((value) => `#${value.toString(16).padStart(6, '0')}`);
  const onBrand = fc.constantFrom(undefined, undefined, '#fff', '#000');
  fc.assert(
    fc.property(color, onBrand, (brand, onBrand) => {
      const palette = createPalette({ ui: { brand, onBrand, kit: 'mui' } });
      expect([...unmetIn(palette), ...palette.warnings]).toEqual([]);
    }),
    {
      seed: 19,
      numRuns: 25,
      examples: ['#ffff00', '#000000', '#ffffff', '#ff0000', '#3b82f6'].map((one) => [one, undefined]),
    },
  );
});
