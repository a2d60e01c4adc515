import { converter, wcagContrast, wcagLuminance } from 'culori';
import { describe, expect, test } from 'vitest';
import { createPalette } from '../../src/index.js';
import { anyHex, family, fc, hex, problemsOf, rolesOf, spreadColors, swatches } from '../support/colors.js';

const palette = { primary: { base: '#1d4ed8', scale: true } };
const PRIMARY = family(palette.primary);
const roles = (light, rest) => rolesOf({ palette, themes: { light, ...rest } });
const problems = (light, rest) => problemsOf({ palette, themes: { light, ...rest } });

describe('groups', () => {
  test('flatten, and are referred to either way', () => {
    const light = {
      text: { DEFAULT: '#111', muted: { DEFAULT: '#555', hover: '#333' } },
      button: { DEFAULT: 'navy', on: 'white' },
      a: '{text.muted}',
      b: '{text-muted.hover}',
      c: '{text.DEFAULT}',
    };
    expect(roles(light, { dark: { text: { muted: '#aaa' } } })).toMatchObject({
      light: { text: '#111111', 'text-muted': '#555555', 'button-on': '#ffffff', a: '#555555', b: '#333333' },
      dark: { text: '#111111', 'text-muted-hover': '#333333', a: '#aaaaaa', c: '#111111' },
    });
  });

  test('leave an object that is a color as it is', () => {
    expect(Object.keys(roles({ a: { r: 1, g: 2, b: 3 }, b: { seed: 'x' }, c: { color: 'red' } }).light)).toEqual([
      ...'abc',
    ]);
  });
});

describe('fit', () => {
  const fitOf = (color, on, contrast) => roles({ x: { fit: color, on, contrast } }).light.x;

  test('keeps a color that passes, as the swatch that it is', () => {
    const [x] = createPalette({ palette, themes: { a: { x: { fit: '{primary.600}', on: '#fff' } } } }).themes[0].roles;
    expect([hex(x.color), x.alias]).toEqual([PRIMARY[600], { family: 'primary', key: '600' }]);
  });

  test('otherwise only just passes, in the same hue', () => {
    const oklch = converter('oklch');
    fc.assert(
      fc.property(fc.constantFrom(...spreadColors(300)), anyHex, fc.constantFrom(3, 4.5), (color, on, contrast) => {
        const fitted = fitOf(color, on, contrast);
        if (wcagContrast(color, on) >= contrast) return void expect(fitted).toBe(color);
        expect(wcagContrast(fitted, on)).toBeGreaterThanOrEqual(contrast);
        expect(wcagContrast(fitted, on)).toBeLessThan(contrast * 1.03);
        const [a, b] = [oklch(color), oklch(fitted)];
        if (Math.min(a.c, b.c) > 0.05) expect(Math.abs(((a.h - b.h + 540) % 360) - 180)).toBeLessThan(4);
      }),
    );
  });

  test('goes to the nearer side, and is worked out again in each theme', () => {
    expect([fitOf('#888', '#777', 3), fitOf('#666', '#777', 3)].map((color) => wcagLuminance(color) > 0.2)).toEqual([
      true,
      false,
    ]);
    const { light, dark } = roles({ page: '#fff', x: { fit: '#0055ff', on: '{page}' } }, { dark: { page: '#111' } });
    expect([light.x, wcagContrast(dark.x, '#111') >= 4.5]).toEqual(['#0055ff', true]);
  });

  test('holds in Display P3, and keeps a wide twin', () => {
    const themes = { a: { x: { fit: 'color(display-p3 0 0.9 0.2)', on: '#fff' } } };
    const { themes: made, warnings } = createPalette({ palette: {}, themes, config: { gamut: 'p3' } });
    const [{ color, p3 }] = made[0].roles;
    expect([warnings, p3.r < 0]).toEqual([[], true]);
    for (const value of [color, p3])
      expect(wcagContrast({ mode: 'rgb', ...value }, '#fff')).toBeGreaterThanOrEqual(4.5);
  });

  test('counts as unmet where no color passes', () => {
    expect(problems({ x: { fit: 'red', on: 'gray', contrast: 7 } })).toEqual([
      expect.stringContaining('No color would pass'),
    ]);
  });
});

describe('a role that replaces one with a rule', () => {
  const light = { surface: '#fff', text: { pick: 'primary', on: '{surface}' } };
  const warnings = (dark) => createPalette({ palette, themes: { light, dark: { surface: '#111', ...dark } } }).warnings;

  test.each(['#333', { color: '#333' }])('as the plain color %j is still measured, with a warning', (text) => {
    const [warning, ...others] = warnings({ text });
    expect([warning.path, warning.code, others]).toEqual([['themes', 'dark', 'text'], undefined, []]);
    expect(warning.message).toMatch(/has 1\.49:1 and needs 4\.5:1.*contrast: false/);
  });

  test('is silent if it passes or drops the rule, also in a theme that extends it', () => {
    expect([...warnings({ text: '#eee' }), ...warnings({ text: { color: '#333', contrast: false } })]).toEqual([]);
    const dark = { surface: '#111', text: { color: '#333', contrast: false } };
    expect(problems(light, { dark, dim: { $extends: 'dark', text: '#444' } })).toEqual([]);
  });

  test('brings no error into a theme that was valid: no cycle, and no translucent background', () => {
    expect(warnings({ text: '#eee', surface: 'color-mix(in srgb, {text} 5%, black)' })).toEqual([]);
    expect(warnings({ text: '#eee', surface: '#0008' }).map(({ message }) => message)).toEqual([
      expect.stringContaining('cannot be measured'),
    ]);
  });

  test('with only a rule keeps the color or the way to choose it', () => {
    const strict = roles(light, { strict: { text: { contrast: 12 } } }).strict.text;
    expect(wcagContrast(strict, '#fff')).toBeGreaterThanOrEqual(12);
    const { warnings: found } = createPalette({ palette, themes: { a: { x: '#999' }, b: { x: { on: '#fff' } } } });
    expect(found).toMatchObject([{ path: ['themes', 'b', 'x'], code: 'contrast' }]);
  });

  test('takes the rule that a pick or a fit leaves out', () => {
    expect(roles(light, { b: { text: { fit: '#777' } } }).b.text).toBe('#767676');
  });
});

describe('{ color, alpha, over }', () => {
  test('flattens in sRGB, in a role, a background, an entry and a gradient', () => {
    const half = { color: '#000', alpha: 0.4, over: '#ffcc00' };
    const light = {
      surface: '#fff',
      glass: { color: '{primary}', alpha: 0.2 },
      flat: half,
      text: { pick: ['#fff', '#000'], on: { color: '{glass}', over: '{surface}' } },
    };
    expect(roles(light).light).toMatchObject({ glass: '#1d4ed833', flat: '#997a00', text: '#000000' });
    const made = swatches({ a: half, b: { gradient: [{ ...half, at: 0 }, 'red'] }, c: { color: '{a}', alpha: '50%' } });
    expect([made.a.base, made.b[1], made.c.base]).toEqual(['#997a00', '#997a00', '#997a0080']);
  });

  test('that holds itself is refused', () => {
    const loop = { alpha: 1 };
    loop.color = loop;
    expect(problemsOf({ palette: { a: loop } })).toEqual([expect.stringContaining('too deep')]);
  });
});

test("a role may share a family's name", () => {
  const light = {
    primary: { DEFAULT: '{primary.800}', hover: '{primary.900}' },
    a: '{primary}',
    b: '{primary.base}',
    c: '{primary.hover}',
    d: { pick: 'primary', on: '#fff' },
  };
  expect(roles(light).light).toMatchObject({ a: PRIMARY[800], b: '#1d4ed8', c: PRIMARY[900], d: '#1d4ed8' });
});

const endless = {};
Object.assign(endless, { a: endless, b: endless });

test.each([
  [{ x: { on: '#fff' } }, 'has a rule, but no color. Add color, pick or fit, or else name a role that exists'],
  [{ 'Text-Plain': 'red', 'text-plain': { on: '#fff' } }, "no color. Did you mean 'Text-Plain'?"],
  [{ x: { fit: 'red' } }, 'x.on: is missing'],
  [{ x: { fit: 'red', color: 'red', on: '#fff' } }, 'either color or fit'],
  [{ x: { fit: 'red', on: '#fff', contrast: false } }, 'is chosen by its rule'],
  [{ x: { color: 'red', alpah: 0.5 } }, "Did you mean 'alpha'?"],
  [{ x: { color: 'red', alpha: 50 } }, 'from 0 to 1'],
  [{ x: { r: 1, g: 2 } }, 'An object needs the keys'],
  [{ x: { y: 'red' }, 'x-y': 'blue' }, 'which this theme already has'],
  [{ x: { muted: 'red' }, y: '{x.mutd}' }, "Did you mean 'x-muted'?"],
  [{ x: 'red', y: { color: 'red', on: { color: '{x}', alpha: 0.5 } } }, 'over:'],
  [{ x: endless }, 'groups more than 20 deep'],
])('refuses the roles %o', (light, message) => {
  expect(problems(light, { dark: {} })).toEqual([expect.stringContaining(message)]);
});
