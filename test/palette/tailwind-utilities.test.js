import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { __unstable__loadDesignSystem as loadDesignSystem } from 'tailwindcss';
import { expect, test } from 'vitest';
import { takenClasses } from '../../src/palette/tailwind-utilities.js';
import { problemsOf } from '../support/colors.js';

const config = { tailwindFile: 'theme.css' };
const warning = (key, taken) =>
  `warning ${key}: takes over Tailwind's class ${taken}, which then sets this color. Rename it.`;

test('the names are those that turn a class of Tailwind into a color', async () => {
  const theme = readFileSync(createRequire(import.meta.url).resolve('tailwindcss/theme.css'), 'utf8');
  const plain = await loadDesignSystem(theme);
  const listed = plain.getClassList().map(([name]) => name);
  const utilities = listed.filter((name) => name.endsWith('-red-500')).map((name) => name.slice(0, -'red-500'.length));
  const namesIn = (name) => utilities.filter((start) => name.startsWith(start)).map(({ length }) => name.slice(length));
  const candidates = listed
    .filter((className) => !namesIn(className).some((name) => plain.theme.get([`--color-${name}`])))
    .flatMap((className) => namesIn(className).map((name) => [name, className]))
    .filter(([name]) => /^[\w-]+$/.test(name));

  const variables = candidates.map(([name]) => `--color-${name}: #123;`);
  const colored = await loadDesignSystem(`${theme} @theme { ${variables.join(' ')} }`);
  const isTaken = ([name, className]) =>
    plain.candidatesToCss([className])[0] && colored.candidatesToCss([className])[0].includes(`var(--color-${name})`);

  const derived = new Set(candidates.filter(isTaken).map(([name]) => name));
  expect([...takenClasses().keys()].sort()).toEqual([...derived].sort());
  expect([...takenClasses()].filter((entry) => !isTaken(entry))).toEqual([]);
});

test('a family, a step and a role get a warning wherever they are written', () => {
  const palette = { base: 'teal', t: ['#eee', '#888', '#111'], shadow: { swatches: { lg: '#000' } } };
  const themes = { light: { center: '#fff', clip: { text: '#000' } }, dark: { '2xl': '#000' } };
  const brands = { zen: { palette: { base: 'red' } } };
  expect(problemsOf({ config, palette, themes, brands }).filter((line) => line.includes('Tailwind'))).toEqual([
    warning('palette.base', 'text-base'),
    warning('palette.t', 'border-t'),
    warning('palette.shadow', 'text-shadow-lg'),
    warning('themes.light.center', 'text-center'),
    warning('themes.light.clip.text', 'bg-clip-text'),
    warning('themes.dark.2xl', 'text-2xl'),
    warning('brands.zen.palette.base', 'text-base'),
  ]);
  expect(problemsOf({ palette, themes, brands }).join()).not.toContain('Tailwind');
});

test('common names get none', () => {
  const names = 'border ring text surface accent input white black outline shadow overlay muted Base'.split(' ');
  const colors = Object.fromEntries(names.map((name) => [name, '#468']));
  expect(problemsOf({ config, palette: colors })).toEqual([]);
  expect(problemsOf({ config, palette: { a: '#468' }, themes: { light: colors } })).toEqual([]);
});
