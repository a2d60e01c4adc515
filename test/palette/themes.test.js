import { wcagContrast } from 'culori';
import { expect, test } from 'vitest';
import { anyHex, family, fc, problemsOf, rolesOf } from '../support/colors.js';

const brand = { base: '#1d4ed8', scale: true };
const BRAND = family(brand);

const roles = (themes, config) => rolesOf({ palette: { brand }, themes, config });
const problems = (light, rest, config) => problemsOf({ config, palette: { brand }, themes: { light, ...rest } });

test('dark mode is one line: inherited roles are worked out again', () => {
  const light = {
    hover: 'color-mix(in srgb, {link}, {surface} 100%)',
    link: { pick: 'brand', on: '{surface}' },
    surface: '#fff',
  };
  expect(roles({ light, dark: { surface: '{brand.950}' }, print: {} })).toEqual({
    light: { hover: '#ffffff', link: '#1d4ed8', surface: '#ffffff' },
    dark: { hover: BRAND[950], link: BRAND[400], surface: BRAND[950] },
    print: { hover: '#ffffff', link: '#1d4ed8', surface: '#ffffff' },
  });
});

test('a pick from a list is the first that holds on every background', () => {
  expect(roles({ a: { text: { pick: ['#777', '#767676', '#555', '#000'], on: ['#fff', '#ddd'] } } }).a.text).toBe(
    '#555555',
  );
});

test('a pick that cannot be met takes the best there is, and counts as unmet', () => {
  const light = { text: { pick: ['#999', '#777', '#888'], on: '#fff' } };
  expect(roles({ light }).light.text).toBe('#777777');
  expect(problems(light)).toEqual([
    "warning themes.light.text: In the theme 'light', text (#777777) on #ffffff has 4.47:1 and needs 4.5:1. #767676 would pass.",
  ]);
});

test.each([
  ['#767676', undefined, true],
  ['#0078d7', 'AA', false],
  ['#767676', 'AAA', false],
  ['#767676', 'AAA-large', true],
  ['#949494', 'AA-large', true],
  ['#959595', 3, false],
  ['#8e8e8e', { apca: 60 }, true],
  ['#909090', { apca: 60 }, false],
  ['#00000080', 'AA', false],
])('%s on white, for %j, is met: %s', (color, contrast, met) => {
  expect(problems({ text: { color, on: '#fff', contrast } })).toHaveLength(met ? 0 : 1);
});

test('the suggested color passes, and only just', () => {
  fc.assert(
    fc.property(anyHex, anyHex, (color, on) => {
      fc.pre(wcagContrast(color, on) < 4.5);
      const [, suggestion] = /(#\w+) would pass/.exec(problems({ text: { color, on } })[0]);
      expect(wcagContrast(suggestion, on)).toBeGreaterThanOrEqual(4.5);
      expect(wcagContrast(suggestion, on)).toBeLessThan(4.62);
    }),
  );
  expect(problems({ text: { color: 'red', on: 'gray', contrast: 7 } })[0]).toContain('No color would pass');
});

test('a rule must hold in Display P3 as well', () => {
  const light = { text: { color: 'color(display-p3 1 0 0)', on: 'white', contrast: 3.85 } };
  expect(problems(light).filter((problem) => problem.includes('needs'))).toEqual([]);
  expect(problems(light, {}, { gamut: 'p3' })).toEqual([expect.stringContaining('in Display P3')]);
});

test.each([
  [{ brand: '{brand}' }, "For the family, write '{brand.base}'"],
  [{ a: '{b}', b: { pick: 'brand', on: '{a}' } }, 'cycle. a → b → a'],
  [{ surface: 'red', a: '{surfce}' }, "Did you mean 'surface'?"],
  [{ a: { pick: 'brnad', on: 'red' } }, "Did you mean 'brand'?"],
  [{ a: { pick: 'brand' } }, 'a.on: is missing'],
  [{ a: { color: 'red', pick: 'brand', on: 'red' } }, 'either color or pick'],
  [{ a: { color: 'red', on: '#fff8' } }, 'is translucent'],
  [{ a: { color: 'red', on: 'red', contrast: 'AA large' } }, "Did you mean 'AA-large'?"],
  [{ 'brand-600': 'red' }, "'brand.600' and 'brand-600' both become 'brand-600'"],
])('refuses the theme %j, once for all that inherit it', (light, message) => {
  expect(problems(light, { dark: {} })).toEqual([expect.stringContaining(message)]);
});

test('names that end up the same are an error wherever an output changes them', () => {
  const palette = { 'Sea Green': 'red', 'Sea.Green': 'blue' };
  expect(problemsOf({ palette, config: { cssFile: 'a.css' } })).toEqual([
    expect.stringMatching(/^error .*'Sea Green' and 'Sea.Green' both become 'Sea-Green'/),
  ]);
  expect(problemsOf({ palette })).toEqual([expect.stringMatching(/^warning/)]);
  expect(problemsOf({ palette: { grün: 'red', grön: 'red' }, config: { tailwindFile: 'a.css' } })[0]).toMatch(
    /^error .*'gr-n' in Tailwind/,
  );
  expect(problemsOf({ palette: {}, themes: { Dark: {}, dark: {} } })).toEqual([
    expect.stringContaining('end up the same'),
  ]);
});

test.each([60, -60])('an APCA contrast shows its sign, and the rule { apca: %i } holds either way round', (apca) => {
  const rule = (color, on) => problems({ text: { color, on, contrast: { apca } } });
  expect(rule('#888', '#000')).toEqual([expect.stringContaining('has Lc −38.6 and needs Lc −60.')]);
  expect(rule('#aaa', '#fff')).toEqual([expect.stringContaining('has Lc 45.8 and needs Lc 60.')]);
  expect([...rule('#fff', '#000'), ...rule('#000', '#fff')]).toEqual([]);
});
