import { createRequire } from 'node:module';
import * as radix from '@radix-ui/colors';
import { displayable, p3, rgb } from 'culori';
import tailwind from 'tailwindcss/colors';
import { expect, test } from 'vitest';
import { createPalette } from '../../src/index.js';
import { expectNear, family, hex, problemsOf, rolesOf } from '../support/colors.js';

const require = createRequire(import.meta.url);
const scalesIn = (colors) =>
  Object.entries(colors).filter(([name, scale]) => typeof scale === 'object' && name !== 'default');

const PACKAGES = {
  Tailwind: scalesIn(tailwind),
  'Radix Colors': scalesIn(radix),
  'Open Color': scalesIn(require('open-color/open-color.json')),
};

test.each(Object.entries(PACKAGES))('the scales of %s go in as they are, with no warning', (_, scales) => {
  const palette = Object.fromEntries(scales);
  const { families, warnings } = createPalette({ palette, config: { gamut: 'p3', tailwindFile: 'a.css' } });
  expect([scales.length > 10, warnings, problemsOf({ palette })]).toEqual([true, [], []]);
  for (const { name, swatches } of families) {
    const given = Object.entries(palette[name]);
    expect(swatches.slice(1).map(({ key }) => key)).toEqual(given.map(([key]) => /\d+$/.exec(key)[0]));
    for (const [index, [key, text]] of given.entries()) {
      const { color, p3: wide = color } = swatches[index + 1];
      const [kept, wanted] = [p3({ mode: 'rgb', ...wide }), p3(text)];
      if (displayable(text)) expectNear(color, hex(rgb(text)), `${name} ${key}`);
      if ([...'rgb'].some((channel) => wanted[channel] < 0 || wanted[channel] > 1)) continue;
      for (const channel of 'rgb') expect(kept[channel], `${name} ${key}`).toBeCloseTo(wanted[channel], 2);
    }
  }
});

test.each([
  [
    { swatches: { soft: '#555', hard: '#111' }, base: 'hard' },
    { base: '#111111', soft: '#555555', hard: '#111111' },
  ],
  [
    { swatches: ['#111', '#222', '#333'], base: 0 },
    { base: '#111111', 0: '#111111', 1: '#222222', 2: '#333333' },
  ],
  [
    { 500: '#555', DEFAULT: '#123' },
    { base: '#112233', 500: '#555555' },
  ],
  [
    { 500: '#555', 600: '#666', 700: '#777' },
    { base: '#555555', 500: '#555555', 600: '#666666', 700: '#777777' },
  ],
  [['#111', '#222', '#333'], { base: '#222222', 0: '#111111', 1: '#222222', 2: '#333333' }],
  [
    { light: '#eee', dark: { r: 9, g: 9, b: 9 } },
    { base: '#090909', light: '#eeeeee', dark: '#090909' },
  ],
  [{ swatches: { ink1: '#111', ink2: '#222' } }, { base: '#222222', ink1: '#111111', ink2: '#222222' }],
])('%j', (entry, expected) => {
  expect(family(entry)).toEqual(expected);
});

test('can be picked from and referred to', () => {
  const themes = { a: { link: { pick: 'teal', on: '{teal.0}' } } };
  const teal = ['#e6fcf5', '#96f2d7', '#20c997', '#087f5b', '#003322'];
  expect(rolesOf({ palette: { teal }, themes }).a.link).toBe('#087f5b');
});

test.each([
  [{ swatches: { soft: '#555', hard: '#111' }, base: 'hrad' }, "Did you mean 'hard'?"],
  [{ swatches: {} }, 'is not colors by step'],
  [{ swatches: ['red'], scale: true }, 'one kind of family'],
  [{ swatches: ['red'], harmony: 3 }, 'has no base color'],
  [{ 100: '#eee', 200: 'bleu' }, "x.200: 'bleu' is not a color. Did you mean 'blue'?"],
  [[255, 0, 0], 'is not a color'],
  [{ bse: 'red' }, "Did you mean 'base'?"],
  [{ r: '1', g: '2' }, 'base: is missing'],
])('refuses %j', (x, message) => {
  const problems = problemsOf({ palette: { x } });
  expect(problems).toContainEqual(expect.stringContaining(message));
  expect(problems).toContainEqual(expect.stringMatching(/^error/));
});
