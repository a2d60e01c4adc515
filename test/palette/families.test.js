import Reference from 'colorjs.io';
import { hsl, lab, oklch } from 'culori';
import { describe, expect, test } from 'vitest';
import { createPalette } from '../../src/index.js';
import recipes from '../fixtures/recipes.json' with { type: 'json' };
import { baseOf, expectNear, family, problemsOf, spreadColors, swatches } from '../support/colors.js';

const steps = (entry) => Object.entries(family(entry)).flatMap(([key, color]) => (key === 'base' ? [] : color));

test.each(recipes)('$entry gives $is at $swatch', ({ entry, swatch, is }) => {
  const [name, key] = swatch.split('.');
  expectNear(swatches({ x: entry })[name][key], is);
});

describe('gradations', () => {
  test('are what colorjs.io gives for a mix in Lab, also from a base outside sRGB', () => {
    const inSrgb = (color) => new Reference(color.to('srgb').toString({ precision: 10 }));
    const bases = [
      ...spreadColors(60),
      'oklch(0.7 0.3 150)',
      'lab(60 90 -90)',
      'color(rec2020 1 0.2 0)',
      'hsl(33.3 71% 47%)',
    ];
    bases.forEach((base, index) => {
      const partner = bases.at(index - 1);
      const made = swatches({ x: { base, gradations: [3, 4], max: [95, 80], mix: ['y', 30] }, y: partner }).x;
      const mixed = inSrgb(Reference.mix(base, partner, 0.3, { space: 'lab' }));
      const step = (end, share) => inSrgb(Reference.mix(mixed, end, share, { space: 'lab' })).toString();
      expectNear(made.base, mixed.toString(), base);
      for (const i of [1, 2, 3]) expectNear(made[`shade-${i}`], step('black', (0.95 * i) / 3), base);
      for (const i of [1, 2, 3, 4]) expectNear(made[`tint-${i}`], step('white', (0.8 * i) / 4), base);
    });
  });

  test('keep the alpha of the base', () => {
    const opaque = family({ base: '#3366ff', tones: 2 });
    const expected = Object.fromEntries(Object.entries(opaque).map(([key, color]) => [key, `${color}80`]));
    expect(family({ base: '#3366ff80', tones: 2 })).toEqual(expected);
  });

  test('tones end at the gray of the same lightness', () => {
    const made = family({ base: 'crimson', tones: 3 });
    expect(made['tone-3']).toMatch(/^#(..)\1\1$/);
    expect(lab(made['tone-1']).l).toBeCloseTo(lab('crimson').l, 0);
  });

  test('warn once of steps that round to one color, and of a base outside sRGB', () => {
    expect(problemsOf({ palette: { x: { base: 'white', gradations: 2 }, y: 'color(display-p3 0 1 0)' } })).toEqual([
      'warning palette.y: lies outside sRGB, so it is gamut mapped to #00fb29.',
      'warning palette.x: base, tint-1 and tint-2 are the same color, #ffffff.',
    ]);
  });

  test("an entry's own space beats the config's", () => {
    expect(family({ base: 'blue', gradations: 2 }, { space: 'srgb' })['tint-1']).toBe('#8080ff');
    expect(family({ base: 'blue', space: 'lab' }, { space: 'srgb' })).toEqual(family('blue'));
  });
});

describe('references', () => {
  test('work in any order, inside CSS functions, and through names with dots', () => {
    const made = swatches({
      d: 'rgb(from {c} b g r / 50%)',
      c: '{a.b.shade-2}',
      'a.b': '#123456',
      a: 'red',
      red: 'blue',
      e: 'red',
    });
    expect(made.c.base).toBe(made['a.b']['shade-2']);
    expect(made.d.base).toBe(`${made.c.base.replace(/#(..)(..)(..)/, '#$3$2$1')}80`);
    expect(made.e.base).toBe('#ff0000');
  });

  test('a bare name in mix is the base before its own mix, and a reference is the finished color', () => {
    const made = swatches({
      red: { base: 'blue', mix: ['white', 100] },
      a: { base: 'black', mix: ['red', 100] },
      b: { base: 'black', mix: ['{red}', 100] },
    });
    expect([made.a.base, made.b.base]).toEqual(['#0000ff', '#ffffff']);
  });

  test('a cycle is shown', () => {
    expect(
      problemsOf({ palette: { z: '{a}', a: '{b}', b: { base: 'red', mix: ['{c.tint-1}', 5] }, c: '{a}' } }),
    ).toEqual(['error palette.a: The colors refer to each other in a cycle. a → b → c → a']);
  });
});

describe('adjust and harmony', () => {
  const adjusted = (base, adjust, wheel) => family({ base, adjust, wheel }).base;

  test('count in OKLCH by default', () => {
    const [before, after] = [oklch('#5577aa'), oklch(adjusted('#5577aa', { lighten: 10, desaturate: 50, rotate: 90 }))];
    expect(after.l).toBeCloseTo(before.l + 0.1, 2);
    expect(after.c).toBeCloseTo(before.c / 2, 2);
    expect(Math.abs(after.h - before.h - 90)).toBeLessThan(2);
  });

  test('apply in the order written, channel by channel', () => {
    expect(adjusted('#804020', { add: '#808080', multiply: '#ff8000' })).toBe('#ff6000');
    expect(adjusted('#804020', { multiply: '#ff8000', add: '#808080' })).toBe('#ffa080');
    expect(adjusted('#804020', { subtract: '#404040' })).toBe('#400000');
  });

  test.each([
    ['red', 120],
    ['blue', 30],
    ['yellow', 285],
  ])("on the painter's wheel, %s faces the hue %i", (base, hue) => {
    expect(hsl(adjusted(base, { rotate: 180 }, 'ryb')).h).toBeCloseTo(hue, 0);
  });

  test("a harmony has the entry's own options, and can be referred to", () => {
    const made = swatches({ y: '{x-3.tint-1}', x: { base: 'red', wheel: 'hsl', harmony: 3, gradations: 2, max: 50 } });
    expect(Object.keys(made)).toEqual(['y', 'x', 'x-2', 'x-3']);
    expect(made['x-3']).toEqual(family({ base: 'blue', gradations: 2, max: 50 }));
    expect(made.y.base).toBe(made['x-3']['tint-1']);
    expect(swatches({ x: { base: 'red', harmony: [0, 180] } })).toEqual(
      swatches({ x: { base: 'red', harmony: 'complementary' } }),
    );
    expect(problemsOf({ palette: { x: { base: 'red', harmony: 2 }, 'x-2': 'blue' } })[0]).toContain('already has');
  });
});

describe('a gradient', () => {
  const srgb = (gradient, options) => steps({ gradient, steps: 5, space: 'srgb', ...options });

  test('includes its ends, and its base is the midpoint', () => {
    expect(srgb(['black', 'white'])).toEqual(['#000000', '#404040', '#808080', '#bfbfbf', '#ffffff']);
    expect(family({ gradient: ['black', 'white'], steps: 2 }).base).toBe('#777777');
  });

  test('places stops as CSS does', () => {
    expect(srgb(['black', 'red', { color: 'lime', at: 50 }, { color: 'blue', at: 75 }])).toEqual([
      '#000000',
      '#ff0000',
      '#00ff00',
      '#0000ff',
      '#0000ff',
    ]);
    expect(
      srgb([
        { color: 'red', at: 50 },
        { color: 'blue', at: 50 },
      ]),
    ).toEqual(['#ff0000', '#ff0000', '#0000ff', '#0000ff', '#0000ff']);
  });

  test('reverses and loops', () => {
    expect(srgb(['black', 'white'], { reverse: true })).toEqual(srgb(['white', 'black']));
    expect(srgb(['red', 'lime', 'blue'], { loop: true, steps: 4 })).toEqual([
      '#ff0000',
      '#00ff00',
      '#0000ff',
      '#ff0000',
    ]);
  });

  test.each([
    ['shorter', '#ff00ff'],
    ['longer', '#00ff00'],
    ['increasing', '#00ff00'],
    ['decreasing', '#ff00ff'],
  ])('goes the %s way', (hue, middle) => {
    expect(family({ gradient: ['red', 'blue'], hue, space: 'hsl' }).base).toBe(middle);
    expect(family({ gradient: ['red', 'blue'], hue })).toEqual(
      family({ gradient: ['red', 'blue'], hue, space: 'lch' }),
    );
  });
});

describe('distinct colors', () => {
  test('stay as they were when one more is asked for', () => {
    const all = steps({ base: 'teal', distinct: 64 });
    expect(new Set(all).size).toBe(64);
    for (const count of [1, 2, 8, 9, 63]) expect(steps({ base: 'teal', distinct: count })).toEqual(all.slice(0, count));
  });
});

test("gamut: 'p3' works from the base as P3 holds it, and leaves the sRGB colors alone", () => {
  const palette = {
    wide: { base: 'color(display-p3 0 1 0)', gradations: 2 },
    alias: '{wide}',
    gray: 'gray',
    chart: { base: '{wide}', distinct: 3 },
  };
  const { families, warnings } = createPalette({ palette, config: { gamut: 'p3' } });
  const [wide, alias, gray, chart] = families.map((item) => item.swatches);
  expect(swatches(palette, { gamut: 'p3' })).toEqual(swatches(palette));
  const inP3 = ({ r, g, b }) =>
    new Reference('srgb', [r, g, b]).to('p3').coords.map((value) => Number(value.toFixed(3)) + 0);
  expect(inP3(wide[0].p3)).toEqual([0, 1, 0]);
  expect(inP3(alias[0].p3)).toEqual([0, 1, 0]);
  const tint = Reference.mix('color(display-p3 0 1 0)', 'white', 0.5, { space: 'lab' }).toGamut('p3').to('p3').coords;
  for (const [i, value] of inP3(wide[1].p3).entries()) expect(value).toBeCloseTo(tint[i], 2);
  expect([...gray, ...chart.slice(2)].filter(({ p3 }) => p3)).toEqual([]);
  expect(warnings).toEqual([]);
  expect(baseOf('color(display-p3 0 1 0)')).toBe('#00fb29');
});
