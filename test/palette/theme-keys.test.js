import { describe, expect, test } from 'vitest';
import { createPalette } from '../../src/index.js';
import { problemsOf, rolesOf } from '../support/colors.js';

const themesOf = (themes) => createPalette({ palette: {}, themes }).themes;
const problems = (themes) => problemsOf({ palette: {}, themes });

describe('$extends', () => {
  test('inherits through any chain, in any order, and works the roles out again', () => {
    const themes = {
      light: { surface: '#fff', text: { pick: ['#111', '#eee'], on: '{surface}' }, line: '#ddd' },
      dimmer: { $extends: 'dim', line: '#333' },
      dim: { $extends: 'dark', surface: '#22272e' },
      dark: { surface: '#000', glow: 'gold' },
      paper: { surface: '#fffbe6' },
    };
    const roles = rolesOf({ palette: {}, themes });
    expect(Object.keys(roles)).toEqual(Object.keys(themes));
    expect(roles.dimmer).toEqual({ surface: '#22272e', text: '#eeeeee', line: '#333333', glow: '#ffd700' });
    expect(roles.paper).toEqual({ surface: '#fffbe6', text: '#111111', line: '#dddddd' });
  });

  test('with a color as its value, a key is the role that it was', () => {
    expect(rolesOf({ palette: {}, themes: { a: { $media: '#123', $other: 'red' } } }).a).toEqual({
      $media: '#112233',
      $other: '#ff0000',
    });
  });
});

test.each([
  [{ a: {}, b: { $extends: 'drak' }, dark: {} }, "b.$extends: There is no theme named 'drak'. Did you mean 'dark'?"],
  [{ a: {}, b: { $extends: 'c' }, c: { $extends: 'b' } }, 'in a cycle: b → c → b'],
  [{ a: {}, b: { $extends: 'b' } }, 'in a cycle: b → b'],
  [{ a: { $extends: 'b' }, b: {} }, 'inherits from the first'],
  [{ a: {}, b: { $extends: ['a'] } }, 'is not the name of a theme'],
  [{ a: {}, b: { $extend: 'a' } }, "Did you mean '$extends'?"],
  [{ a: {}, b: { extends: 'a' } }, "Did you mean '$extends'?"],
  [{ a: {}, b: { $highcontrast: true } }, "Did you mean '$highContrast'?"],
  [{ a: { $scheme: 'drak' } }, "Did you mean 'dark'?"],
  [{ a: {}, b: { $highContrast: 'yes' } }, 'is not true or false'],
  [{ a: { $highContrast: true } }, 'needs a theme to stand in for'],
  [{ a: {}, b: { $highContrast: true }, c: { $highContrast: true } }, "'b' already stands in for 'a'"],
])('refuses %j', (themes, message) => {
  expect(problems(themes)).toEqual([expect.stringContaining(message)]);
});

describe('$media', () => {
  const withMedia = ($media) => ({ a: {}, b: { $media } });

  test('is the dark preference for dark alone, unless it is false', () => {
    const media = (themes) => themesOf(themes).map((theme) => theme.media);
    expect(media({ light: {}, dark: {}, 'zen-dark': { $extends: 'dark' } })).toEqual([
      undefined,
      '(prefers-color-scheme: dark)',
      undefined,
    ]);
    expect(media({ light: {}, dark: { $media: false } })).toEqual([undefined, undefined]);
  });

  test.each([
    'print',
    'not screen',
    'only screen and (min-width: 40em) and (orientation: landscape)',
    '(forced-colors)',
    '(400px <= width < 700px), print',
    '(aspect-ratio > 16/9)',
    'not ((hover: none) or (pointer: coarse))',
    'screen and (not (prefers-contrast: less))',
  ])('takes %s', (query) => {
    expect([themesOf(withMedia(query))[1].media, problems(withMedia(query))]).toEqual([query, []]);
  });

  test.each([
    ['dark', "Did you mean '(prefers-color-scheme: dark)'?"],
    ['prefers-color-scheme: dark', "Did you mean '(prefers-color-scheme: dark)'?"],
    ['@media print', "Did you mean 'print'?"],
    ['prnit', "Did you mean 'print'?"],
    ['screen and(color)', "Did you mean 'screen and (color)'?"],
    ['(prefers-colour-scheme: dark)', "Did you mean 'prefers-color-scheme'?"],
    ['(prefers-color-scheme: drak)', "Did you mean 'dark'?"],
    ['(prefers-contrast: high)', 'Use no-preference, less, more or custom.'],
    ['(color) and (hover) or (grid)', 'is not a media query'],
    ['print { } body { display: none } @media print', 'is not a media query'],
    ['(width: #{1})', 'is not a media query'],
    ['', 'is not a media query'],
    [true, 'is not a media query'],
  ])('refuses %j', (query, message) => {
    expect(problems(withMedia(query))).toEqual([expect.stringMatching(/^error themes\.b\.\$media: /)]);
    expect(problems(withMedia(query))[0]).toContain(message);
  });

  test('warns of a feature that it does not know', () => {
    expect(problems(withMedia('(ambient-glow: low)'))).toEqual([expect.stringMatching(/^warning .* may never match/)]);
  });
});

describe('the scheme', () => {
  const text = (on) => ({ pick: ['#000', '#fff'], on });

  test.each([
    ['zen-dark', { surface: '#fff', $scheme: 'light' }, 'light'],
    ['zen-dark', { surface: '#fff' }, 'dark'],
    ['lightBlue', {}, 'light'],
    ['Dark Mode', {}, 'dark'],
    ['highlight', { background: '#111' }, 'dark'],
    ['darkness', { bg: '#eee' }, 'light'],
    ['light-on-dark', { surface: '#111' }, 'dark'],
    ['night', { paper: '#111', chip: '#fff', a: text('{paper}'), b: text('{paper}'), c: text('{chip}') }, 'dark'],
    ['day', { surface: '#fff', navy: '#003', a: text('{navy}') }, 'light'],
    ['day', { surface: { DEFAULT: '#fff', inverse: '#000' } }, 'light'],
    ['day', { primary: '#003', 'on-primary': text('{primary}'), 'button-bg': '#000' }, undefined],
    ['day', { surface: '#0008' }, undefined],
  ])('of %s with %j is %s', (name, theme, scheme) => {
    expect(themesOf({ [name]: theme })[0].scheme).toBe(scheme);
  });

  test('is that of the theme it extends, where nothing else says it', () => {
    const themes = { plain: {}, dark: {}, dim: { $extends: 'dark' }, other: {} };
    expect(themesOf(themes).map(({ scheme }) => scheme)).toEqual([undefined, 'dark', 'dark', undefined]);
  });
});
