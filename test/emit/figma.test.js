import { expect, test } from 'vitest';
import { createPalette, toTokens } from '../../src/index.js';
import { hex } from '../support/colors.js';

const palette = createPalette({
  config: { tokensFormat: 'figma', gamut: 'p3' },
  palette: { wide: { base: 'color(display-p3 0 1 0)', gradations: 0 }, ink: ['#11223380', '#abcdef'] },
  themes: { light: { link: '{ink.1}', ink: '#123' }, dark: { glow: 'gold' } },
  brands: { zen: { palette: { ink: ['#000', '#fff', '#888'] } } },
});
const files = new Map(toTokens(palette, 'p.tokens.json').map(({ path, text }) => [path, JSON.parse(text)]));

const variablesOf = (group, path = []) =>
  '$value' in group
    ? [[path.join('/'), group]]
    : Object.entries(group).flatMap(([key, child]) => (key[0] === '$' ? [] : variablesOf(child, [...path, key])));

test('there is a file for each mode, and no resolver', () => {
  expect(Array.from(files, ([path, { $extensions }]) => `${path}: ${$extensions['com.figma.modeName']}`)).toEqual([
    'p.tokens.json: Value',
    'p.brand.zen.tokens.json: zen',
    'p.light.tokens.json: light',
    'p.dark.tokens.json: dark',
    'p.brand.zen.light.tokens.json: zen light',
    'p.brand.zen.dark.tokens.json: zen dark',
  ]);
});

test('every mode has every variable of its collection, each an sRGB color with its own type', () => {
  const names = [...files.values()].map((file) => variablesOf(file).map(([name]) => name));
  expect(names.slice(1, 2)).toEqual([names[0]]);
  expect(names.slice(2)).toEqual(Array(4).fill(['color/link', 'color/ink/DEFAULT', 'color/glow']));
  for (const [name, { $type, $value }] of [...files.values()].flatMap((file) => variablesOf(file))) {
    const [r, g, b] = $value.components;
    expect([$type, $value.colorSpace, $value.hex], name).toEqual(['color', 'srgb', hex({ r, g, b }).toUpperCase()]);
  }
});

test('alpha stands apart from hex, and an alias is a value with the name of its target', () => {
  expect(files.get('p.tokens.json').color.ink[0].$value).toMatchObject({ hex: '#112233', alpha: 0.5 });
  expect(files.get('p.light.tokens.json').color.link).toMatchObject({
    $value: { hex: '#ABCDEF' },
    $extensions: { 'com.figma.aliasData': { targetVariableName: 'color/ink/1' } },
  });
});
