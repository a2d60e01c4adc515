import { expect, test } from 'vitest';
import { createPalette, toCss, toJs, toScss, toTailwind, toTokens } from '../../src/index.js';

test('a palette that a program has put together in the shape of format 1 gives every output', () => {
  const palette = createPalette({ palette: { a: 'teal' }, themes: { light: { link: '{a}' }, dark: { link: '#fff' } } });
  const { brandSelector, tailwindPrefix, ...settings } = palette.settings;
  const themes = palette.themes.map(({ name, roles }) => ({ name, roles }));
  const own = { settings, families: palette.families, themes, warnings: [] };
  for (const output of [toCss, toScss, toTailwind, toTokens, toJs]) expect(output(own)).toEqual(output(palette));
});
