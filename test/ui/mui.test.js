import { alpha } from '@mui/material/styles';
import { blend, parse, wcagContrast } from 'culori';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPalette, toJs } from '../../src/core.js';
import { runsOf } from '../support/sweep.js';
import { muiThemeOf } from './mui-page.js';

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
      numRuns: runsOf({ sample: 12, whole: 25 }),
      examples: ['#ffff00', '#000000', '#ffffff', '#ff0000', '#3b82f6'].map((one) => [one, undefined]),
    },
  );
});

test.each(['#3b82f6', '#7c3aed', '#16a34a', '#f97316', '#111111'])(
  'secondary text reads on a list item that is hovered and pressed, in the brand %s',
  (brand) => {
    const { light } = muiThemeOf({ createPalette, toJs }, { ui: { brand, kit: 'mui' } }).colorSchemes;
    const { background, action, text } = light.palette;
    const ripple = { ...parse(text.primary), alpha: 0.3 * light.opacity.ripple };
    const { r, g, b } = blend([background.default, action.hover, ripple]);
    // Chromium rounds as it blends, and can paint each channel a step darker than this.
    const painted = { mode: 'rgb', r: r - 1 / 255, g: g - 1 / 255, b: b - 1 / 255 };
    expect(wcagContrast(text.secondary, painted)).toBeGreaterThanOrEqual(4.5);
  },
);

test.each(['hex', 'rgb', 'hsl', 'oklch'])("MUI's functions can read the palette, with the format %s", (format) => {
  const { colorSchemes } = muiThemeOf(
    { createPalette, toJs },
    { ui: { brand: '#7c3aed', kit: 'mui' }, config: { format } },
  );
  expect(alpha(colorSchemes.light.palette.primary.solid, 0.1)).toBe('rgba(124, 58, 237, 0.1)');
  expect(alpha(colorSchemes.dark.palette.divider, 0.5)).toMatch(/^rgba\(\d+, \d+, \d+, 0.5\)$/);
});

test('what is made from a role follows an override, and one that does not read is reported', () => {
  const withLight = (light) => createPalette({ ui: { brand: '#7c3aed', kit: 'mui' }, themes: { light } });
  for (const light of [{ 'brand-solid': '#facc15' }, { 'primary-main': '#0b57d0' }, { page: '#f3ead8' }]) {
    expect(unmetIn(withLight(light))).toEqual([]);
  }
  expect(unmetIn(withLight({ 'primary-main': '#facc15' }))).toContain('light primary-main');
  expect(unmetIn(withLight({ 'field-border': '#dddddd' }))).toEqual(['light field-border']);
});

test('a theme of your own is a scheme too', () => {
  const themes = { dim: { $extends: 'dark', page: '#22272e' }, sepia: { page: '#f3ead8' } };
  const { colorSchemes } = muiThemeOf({ createPalette, toJs }, { ui: { brand: '#7c3aed', kit: 'mui' }, themes });
  expect(colorSchemes.dim.palette).toMatchObject({ mode: 'dark', background: { default: '#22272e' } });
  expect(colorSchemes.sepia.palette).toMatchObject({ mode: 'light', background: { default: '#f3ead8' } });
});
