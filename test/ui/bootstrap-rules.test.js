import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toHex } from '../../src/color/format.js';
import { createPalette } from '../../src/core.js';
import { runsOf } from '../support/sweep.js';

const paletteOf = (brand, more) => createPalette({ ui: { brand, kit: 'bootstrap' }, ...more });
const colorsOf = ({ roles }) => Object.fromEntries(roles.map(({ name, color }) => [name, toHex(color)]));

test.each(['srgb', 'p3'])("the kit's rules are met for any brand, in %s", (gamut) => {
  const channel = fc.integer({ min: 0, max: 255 }).map((byte) => byte / 255);
  fc.assert(
    fc.property(fc.tuple(channel, channel, channel), (channels) => {
      const brand = `color(${gamut === 'p3' ? 'display-p3' : 'srgb'} ${channels.join(' ')})`;
      const { warnings, themes } = paletteOf(brand, { config: { gamut } });
      expect(warnings).toEqual([]);
      for (const { roles } of themes) {
        const unmet = roles.filter(({ rule }) =>
          rule?.checks.some(({ contrast, minimum }) => contrast < (minimum ?? rule.target.minimum)),
        );
        expect(unmet).toEqual([]);
        expect(roles.find(({ name }) => name === 'on-primary').rule.checks).toHaveLength(3);
      }
    }),
    { seed: 53, numRuns: runsOf({ sample: 8, whole: 30 }) },
  );
});

test("primary is the brand's button, with any state that the user gave it", () => {
  const light = colorsOf(paletteOf('#7c3aed', { themes: { light: { 'brand-solid-hover': '#401090' } } }).themes[0]);
  expect(light).toMatchObject({ primary: '#7c3aed', 'primary-hover': '#401090', 'on-primary': '#ffffff' });
});

test.each(['primary', 'secondary'])('a %s of its own gets its own text and states', (name) => {
  const { themes, warnings } = paletteOf('#7c3aed', { themes: { light: { [name]: '#ffd400' } } });
  const [light, yellow] = [themes[0], paletteOf('#ffd400').themes[0]].map(colorsOf);
  expect(warnings).toEqual([]);
  expect([light[`on-${name}`], light[`${name}-hover`]]).toEqual([yellow['on-brand'], yellow['brand-solid-hover']]);
});
