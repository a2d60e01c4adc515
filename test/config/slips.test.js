// Input that is read as something other than what was likely meant, and what the user is told of it.
import { describe, expect, test } from 'vitest';
import { createPalette } from '../../src/index.js';
import { anyHex, baseOf, family, fc, hex, problemsOf } from '../support/colors.js';

const brand = { base: '#1d4ed8', scale: true };
const ofEntry = (x) => problemsOf({ palette: { brand, x } });
const ofBase = (base) => ofEntry({ base, gradations: 0 });
const ofRole = (text) => problemsOf({ palette: { brand }, themes: { light: { surface: '#fff', text } } });
const ofSettings = (config) => problemsOf({ config, palette: {} });
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

describe('a number in place of a color', () => {
  test.each([
    [[600, 700], '#000258'],
    [['600', '700'], '#660000'],
  ])('pick: %j says how to name a step', (pick, color) => {
    expect(ofRole({ pick, on: '#fff' })).toEqual(
      matching(`^warning .*pick.0: .* the color ${color}.*'\\{primary.600\\}'`, '^warning .*pick.1: '),
    );
  });

  test.each([
    [{ gradient: ['white', 75, 'red'] }, /^warning .* the color #00004b\. For a position, write \{ at: 75 \}/],
    [{ gradient: ['white', '75%', 'red'] }, /^error .* For a position, write \{ at: 75 \}/],
    [{ base: 'red', scale: { pin: { 900: 800 } } }, /^warning .* For a step/],
    [{ base: 'red', gradations: 0, mix: [50, 50] }, /^warning .* the color #000032/],
    [{ base: 'red', gradations: 0, adjust: { multiply: 2 } }, /^warning .* takes a color, not an amount/],
    [{ base: 600, gradations: 0 }, /^warning .* For a step/],
  ])('%j says what to write', (entry, message) => {
    expect(ofEntry(entry)).toEqual(matching(message));
  });

  test("'50' spells no color, and the error says how to name a step", () => {
    expect(ofRole({ pick: ['50'], on: '#000' })).toEqual(matching(/^error .*'\{primary\.50\}'/));
  });

  test.each([0, 0xff, 0x80, 0x3366ff, '333', '080', '#600'])('%j is a plain color', (color) => {
    expect(ofRole(color)).toEqual([]);
  });
});

describe('channels', () => {
  test.each([
    [{ h: 251, s: 100, l: 0.38 }, /has l 0.38, .* Write '38%'/],
    [{ h: 251, s: '100%', v: 1 }, /has v 1, .* Write '100%'/],
    [{ h: 0.7, s: 100, l: 38 }, /has h 0.7, .* Write '252deg'/],
    ['hsl(251, 100, 0.38)', /has l 0.38/],
    [{ r: 255, g: 0.5, b: 0 }, /has g 0.5/],
    [{ r: 9, g: 9, b: 9, a: -1 }, /has the alpha -1, which is read as 0/],
    [{ r: 300, g: 0, b: 0 }, /has r 300, which is read as 255/],
    [{ c: 0, m: 50, y: 120, k: 0 }, /has y 120/],
  ])('%j gets a warning', (base, message) => {
    expect(ofBase(base)).toEqual(matching(`^warning .*${message.source}`));
  });

  test.each([
    { h: 251, s: 1, l: 38 },
    { h: 251, s: 100, l: '0.38%' },
    { r: 254.6, g: 0.4, b: 12.2 },
    { r: 255.1, g: 20, b: 0 },
  ])('%j gets none', (base) => {
    expect(ofBase(base)).toEqual([]);
  });
});

describe('an invisible character', () => {
  test('anywhere in a color changes nothing', () => {
    const invisible = fc.constantFrom('\u200b', '\u200d', '\u200e', '\u2060', '\ufeff', '\u00ad');
    fc.assert(
      fc.property(anyHex, fc.boolean(), fc.nat(), invisible, (color, nested, at, char) => {
        const text = nested ? `rgb(from ${color} r g b)` : color;
        expect(baseOf([...text].toSpliced(at % (text.length + 1), 0, char).join(''))).toBe(color);
      }),
      { numRuns: 100 },
    );
  });

  test.each([
    '{brand\u200b.600}',
    '{brand.6\u200b00}\u200b',
    { pick: 'brand\u200b', on: '{surface\u200b}' },
    { pick: '\ufeff{brand}', on: '#fff' },
  ])('in the role %j changes nothing', (text) => {
    const { themes } = createPalette({ palette: { brand }, themes: { light: { surface: '#fff', text } } });
    expect(hex(themes[0].roles[1].color)).toBe('#1d4ed8');
  });

  test("leaves a seed's hue an angle", () => {
    expect(baseOf({ seed: 'a', hue: '120\u200b' })).toBe(baseOf({ seed: 'a', hue: 120 }));
  });
});

describe('a reference', () => {
  test.each([
    ['{surface.100}', /'surface' is a role, and a role has no steps\. Write '\{surface\}'/],
    ['color-mix(in srgb, {surface.100}, red)', /a role has no steps/],
    [{ pick: 'surface', on: '#000' }, /no steps to pick from/],
    [{ pick: 'brand.600', on: '#000' }, /is a swatch, not a family\. Write 'brand', or \['\{brand.600\}'\]/],
  ])('in the role %j is explained', (role, message) => {
    expect(ofRole(role)).toEqual(matching(message));
  });

  test('from the palette to a role is explained', () => {
    const config = { palette: { x: '{surface}' }, themes: { light: { surface: '#fff' } } };
    expect(problemsOf(config)).toEqual(matching(/the palette cannot refer to roles/));
  });

  test('finds a step with leading zeros', () => {
    const { families } = createPalette({ palette: { brand, x: '{brand.050}' } });
    expect(hex(families[1].swatches[0].color)).toBe(family(brand)[50]);
  });
});

test.each([
  [{ light: { 'chart-1': 'red' }, dark: {} }, 'light'],
  [{ light: { 'chart-1': 'red' }, dark: { 'chart-1': 'blue' } }, 'light'],
  [{ light: {}, dark: { 'chart-1': 'red' }, print: {} }, 'dark'],
])('a name that clashes in %j is blamed on %s', (themes, theme) => {
  const palette = { chart: { gradient: ['red', 'blue'] } };
  expect(problemsOf({ palette, themes })).toEqual(matching(`^error themes.${theme}.chart-1: .* both become`));
});

describe('a setting', () => {
  test.each([
    [{ tailwindFile: 'colors.js' }, /^warning .* End it in \.css\. For Tailwind 3, set jsFile/],
    [{ cssFile: 'colors.TS' }, /^warning .* For a module of the colors, set jsFile/],
    [{ scssFile: 'colors.css' }, /^warning .* End it in \.scss/],
    [{ tokensFile: 'tokens.js' }, /^warning .* End it in \.json/],
    [{ scssFn: 'rgba' }, /^error .* would hide the function/],
    [{ scssFn: 'linear_gradient' }, /^error .* would hide the function/],
    [{ scssFn: '_c' }, /^error .* private in Sass/],
    [{ scssFn: '-c' }, /^error .* private in Sass/],
  ])('%j is a problem', (config, message) => {
    expect(ofSettings(config)).toEqual(matching(message));
  });

  test.each([{ cssFile: 'a.scss' }, { tailwindFile: 'a.pcss' }, { tokensFile: 'a.tokens' }])('%j is none', (config) => {
    expect(ofSettings(config)).toEqual([]);
  });
});

test.each([
  ['a base', () => ofBase({ color: 'navy', alpha: null })],
  ['an entry', () => ofEntry({ color: 'navy', alpha: null })],
  ['a role', () => ofRole({ color: 'navy', alpha: null, on: '#fff' })],
  ['a stop', () => ofEntry({ gradient: ['red', { color: 'navy', alpha: null, at: 80 }] })],
  ['an adjustment', () => ofEntry({ base: 'navy', gradations: 0, adjust: { alpha: null } })],
  ['channels', () => ofBase({ r: 0, g: 0, b: 128, alpha: null })],
  ['a token color', () => ofBase({ colorSpace: 'srgb', components: [0, 0, 0.5], alpha: null })],
])('alpha: null in %s is an error, and not an opaque color', (_, problems) => {
  expect(problems()).toEqual(matching(/^error .*alpha/));
});
