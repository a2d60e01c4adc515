import { pathToFileURL } from 'node:url';
import { defineConfig, parse } from '@terrazzo/parser';
import { permutateThemes, register } from '@tokens-studio/sd-transforms';
import Color from 'colorjs.io';
import StyleDictionary from 'style-dictionary';
import { describe, expect, test } from 'vitest';
import { expectNear } from '../support/colors.js';
import { color, fromTokens, MODES, names, srgb, variables } from './tokens-support.js';

const nameOf = (path) => path.join('-').replace(/^colors?-/, '');
const hexOf = (css) => new Color(css).to('srgb').toString({ format: 'hex', collapse: false });

describe('DTCG', () => {
  test('a resolver gives what Terrazzo gives, in every theme and brand', async () => {
    const ref = (name) => [{ $ref: `${name}.json` }];
    const blue = (b) => ({ color: { $type: 'color', blue: { 500: { $value: srgb([0.2, 0.4, b], 1) } } } });
    const { palette, said, app } = fromTokens({
      'base.json': { color: { ...blue(0.8).color, veil: { $value: srgb([0, 0, 0], 0.4) } } },
      'day.json': { $type: 'color', page: { $value: srgb([1, 1, 1]) }, link: { $value: '{color.blue.500}' } },
      'night.json': { $type: 'color', page: { $value: srgb([0, 0, 0.2]) }, link: { $value: '{color.veil}' } },
      'zen.json': blue(0.6),
      'wide.json': { gap: { $type: 'number', $value: 2 } },
      'all.resolver.json': {
        version: '2025.10',
        sets: { base: { sources: ref('base') } },
        modifiers: {
          maker: { contexts: { zen: ref('zen'), acme: [] }, default: 'acme' },
          size: { contexts: { narrow: [], wide: ref('wide') }, default: 'narrow' },
          look: { contexts: { dark: ref('night'), light: ref('day') }, default: 'dark' },
        },
        resolutionOrder: ['sets/base', 'modifiers/maker', 'modifiers/size', 'modifiers/look'].map((at) => ({
          $ref: `#/${at}`,
        })),
      },
    });
    expect([said, names(palette.themes), names(palette.brands)]).toEqual([[], ['dark', 'light'], ['zen', 'acme']]);
    expect(variables(palette, { theme: 'light' }).link).toBe('#3366cc');
    const filename = pathToFileURL(app.at('tokens/all.resolver.json'));
    const { resolver } = await parse([{ filename, src: app.read('tokens/all.resolver.json') }], {
      config: defineConfig({}, { cwd: filename }),
      skipLint: true,
    });
    for (const [theme, brand] of ['light zen', 'dark zen', 'light acme', 'dark acme'].map((pair) => pair.split(' '))) {
      const theirs = Object.values(resolver.apply({ look: theme, maker: brand })).map(({ id, $value }) => [
        nameOf(id.split('.')),
        hexOf(`color(srgb ${$value.components.join(' ')} / ${$value.alpha ?? 1})`),
      ]);
      expect(variables(palette, { theme, brand, withBases: false })).toEqual(Object.fromEntries(theirs));
    }
  });

  test('$root, $ref, $extends, types on groups and earlier drafts', () => {
    const { palette, said } = fromTokens({
      'a.tokens.json': {
        colors: {
          $type: 'color',
          red: {
            $root: { $value: srgb([1, 0, 0.2]) },
            soft: { $value: { colorSpace: 'hsl', components: ['none', 0, 80] } },
          },
          rose: { $extends: '{colors.red}', soft: { $value: '#fee' } },
          byPointer: { $ref: '#/colors/red/soft' },
          byValue: { $value: { $ref: '#/colors/red/$root/$value' } },
          byPart: { $value: srgb([0, { $ref: '#/colors/red/$root/$value/components/2' }, 0]) },
          draft: { $value: { colorSpace: 'srgb', channels: [0, 0, 1] } },
          gap: { $type: 'dimension', $value: '4px' },
        },
        untyped: { $value: '{colors.red.$root}' },
        older: { value: { value: '#123456' }, alias: { value: '{older.value.value}' } },
        weight: { value: 'black' },
      },
    });
    expect(said).toEqual([]);
    expect(variables(palette)).toEqual({
      ...{ red: '#ff0033', 'red-soft': '#cccccc', rose: '#ff0033', 'rose-soft': '#ffeeee', byPointer: '#cccccc' },
      ...{ byValue: '#ff0033', byPart: '#003300', draft: '#0000ff', untyped: '#ff0033' },
      ...{ older: '#123456', 'older-value': '#123456', 'older-alias': '#123456' },
    });
  });

  test('files named for light and dark are modes, and other files that overlap get a warning', () => {
    const card = (hex) => ({ card: color(hex) });
    const { palette, said } = fromTokens({ ...MODES, 'card-light.json': card('#eee'), 'card-dark.json': card('#222') });
    expect([said, names(palette.themes), palette.brands]).toEqual([[], ['light', 'dark'], []]);
    expect(variables(palette, { theme: 'dark' })).toMatchObject({ surface: '#111827', card: '#222222' });

    const exception = fromTokens({ 'dark.json': card('#222'), 'main.json': card('#eee') }).palette;
    expect(['light', 'dark'].map((theme) => variables(exception, { theme }).card)).toEqual(['#eeeeee', '#222222']);

    const overlap = fromTokens({ 'a.json': card('#111'), 'b.json': card('#222') });
    expect(variables(overlap.palette)).toEqual({ card: '#222222' });
    expect(overlap.said).toEqual([expect.stringContaining('a.json:2: card: is replaced by the token at b.json:2')]);
  });
});

describe('Figma', () => {
  const variable = (components, alpha, target) =>
    color(
      { ...srgb(components, alpha), hex: '#000000' },
      {
        $extensions: { 'com.figma.aliasData': target && { targetVariableName: target } },
      },
    );
  const mode = (name, tokens) => ({ ...tokens, $extensions: { 'com.figma.modeName': name } });

  test('modes, alpha, and aliases into another collection', () => {
    const { palette, said } = fromTokens({
      '1.json': mode('Dark', {
        Link: variable([0, 0, 0.6], 1, 'Sea Blue/10'),
        Veil: variable([1, 1, 1], 0.2, 'Gone/1'),
      }),
      '2.json': mode('Light', { Link: variable([0, 0, 1], 1, 'Sea Blue/10'), Veil: variable([0, 0, 0], 0.4) }),
      '3.json': mode('Mode 1', { 'Sea Blue': { 10: variable([0, 0, 1], 1) } }),
      '4.json': mode('Mode 1', { Ink: variable([0, 0, 0], 1) }),
    });
    expect(palette.themes.map(({ name, roles }) => [name, roles[0].alias])).toEqual([
      ['light', { family: 'Sea Blue', key: '10' }],
      ['dark', undefined],
    ]);
    expect(variables(palette)).toMatchObject({ Link: '#0000ff', Veil: '#00000066', Ink: '#000000' });
    expect(variables(palette, { theme: 'dark' })).toMatchObject({ Link: '#000099', Veil: '#ffffff33' });
    expect(said).toEqual([expect.stringMatching(/^1.json:2: Link: is an alias of .* It stays #000099/)]);
  });

  test('aliases of a collection that has changed since share one warning', () => {
    const names = ['A', 'B', 'C', 'D', 'E', 'F', 'G'];
    const aliases = (color) => Object.fromEntries(names.map((name) => [name, variable(color, 1, 'Sea Blue/10')]));
    const { said } = fromTokens({
      '1.json': mode('Light', aliases([0, 0, 0.6])),
      '2.json': mode('Dark', aliases([0, 0, 0.4])),
      '3.json': mode('Mode 1', { 'Sea Blue': { 10: variable([0, 0, 1], 1) } }),
    });
    expect(said).toEqual([expect.stringMatching(/A: is an alias of .* The same goes for 'B', .* 3 more\./)]);
  });
});

describe('Tokens Studio', () => {
  register(StyleDictionary);
  async function styleDictionary(options) {
    const dictionary = new StyleDictionary({
      ...options,
      log: { verbosity: 'silent', warnings: 'disabled' },
      preprocessors: ['tokens-studio'],
      platforms: { all: { transforms: ['ts/resolveMath', 'ts/color/css/hexrgba', 'ts/color/modifiers'] } },
    });
    const colors = (await dictionary.getPlatformTokens('all')).allTokens.filter(({ type }) => type === 'color');
    return Object.fromEntries(colors.map(({ path, value }) => [nameOf(path), hexOf(value)]));
  }
  const older = (value, modify) => ({ value, type: 'color', $extensions: modify && { 'studio.tokens': { modify } } });
  const sets = {
    core: { colors: { main: older('#1d4ed8'), paper: older('#fafaf0') }, veil: { value: '40%', type: 'opacity' } },
    'brand/zen': { colors: { main: older('#0d9488') } },
    light: { bg: { page: older('{colors.paper}'), tint: older('rgba({colors.main}, {veil})') } },
    dark: { bg: { page: older('#101010'), tint: older('rgba( {colors.main}, 0.2)') } },
  };
  const $themes = [
    { name: 'Dark', group: 'Mode', selectedTokenSets: { core: 'source', dark: 'enabled', light: 'disabled' } },
    { name: 'Light', group: 'Mode', selectedTokenSets: { core: 'source', light: 'enabled' } },
    { name: 'Acme', group: 'Brand', selectedTokenSets: { core: 'source' } },
    { name: 'Zen', group: 'Brand', selectedTokenSets: { 'brand/zen': 'enabled', core: 'source' } },
  ];
  const $metadata = { tokenSetOrder: ['brand/zen', 'core', 'light', 'dark'] };
  const folder = Object.entries({ ...sets, $themes, $metadata }).map(([name, json]) => [`${name}.json`, json]);

  test('a folder and a file give what Style Dictionary gives, in every theme and brand', async () => {
    const inFolder = fromTokens(Object.fromEntries(folder));
    const inFile = fromTokens({ 'all.json': { ...sets, $themes, $metadata } });
    expect([...inFolder.said, ...inFile.said]).toEqual([]);
    const pairs = Object.entries(permutateThemes($themes, { separator: ' ' }));
    expect(pairs).toHaveLength(4);
    for (const [pair, used] of pairs) {
      const [theme, brand] = pair.toLowerCase().split(' ');
      const theirs = await styleDictionary({ source: used.map((set) => inFolder.app.at(`tokens/${set}.json`)) });
      for (const { palette } of [inFolder, inFile]) {
        expect(variables(palette, { theme, brand, withBases: false })).toEqual(theirs);
      }
    }
  });

  test('a file with no themes has its sets told by its aliases', () => {
    const { palette } = fromTokens({ 'all.json': { core: sets.core, dark: sets.dark, light: sets.light } });
    expect(palette.themes.map(({ name, roles }) => [name, names(roles)])).toEqual([
      ['light', ['bg-page', 'bg-tint']],
      ['dark', ['bg-page', 'bg-tint']],
    ]);
  });

  test('an alias into another file makes no sets of its groups', () => {
    const button = { fill: color('{main}'), main: color('#222') };
    const { palette } = fromTokens({ 'a.json': { main: color('#111') }, 'b.json': { button } });
    expect(variables(palette)).toMatchObject({ 'button-fill': '#111111', 'button-main': '#222222' });
  });

  test('a set that no theme uses, and one that is missing, get a warning', () => {
    const themes = [{ name: 'One', selectedTokenSets: { core: 'enabled', lost: 'enabled' } }];
    const { said } = fromTokens({ 'all.json': { core: sets.core, dark: sets.dark, $themes: themes } });
    expect(said).toEqual([
      expect.stringContaining("no set named 'lost'"),
      expect.stringContaining("'dark' is left out"),
    ]);
  });

  // The plugin for Figma keeps three digits of a result, so it differs from these.
  test.each(['hex', undefined])('modifiers give what sd-transforms gives, with the format %s', async (format) => {
    const tokens = { step: { value: 0.1, type: 'number' }, other: older('#44aa77') };
    for (const [index, start] of ['#c05040', '#20406080', '#808080', '#00ffcc', '#ffee00'].entries()) {
      for (const type of ['lighten', 'darken', 'mix', 'alpha']) {
        for (const space of ['srgb', 'p3', 'hsl', 'lch']) {
          const modify = { type, space, value: '({step} + 0.05) * 2', color: '{other}', format };
          tokens[`${type}_${space}_${index}`] = older(start, modify);
        }
      }
    }
    const ours = variables(fromTokens({ 'a.json': tokens }).palette);
    const theirs = await styleDictionary({ tokens: JSON.parse(JSON.stringify(tokens)) });
    expect(Object.keys(ours)).toEqual(Object.keys(theirs));
    for (const [name, hex] of Object.entries(theirs)) expectNear(ours[name], hex, name);
  });
});

describe('JSON5', () => {
  const TEXT = `// "A comment": {
{
  /* it's
     long */ color: {
    $type: 'color', 'it\\'s': { $value: '#123', $description: 'a \\
b', },
    bad: { $value: '#12' }, \\u0061: { $value: { colorSpace: "srgb", components: [.2, 0x0, +1,] } },
  },
}`;

  test('is found in a folder, and its problems have their lines', () => {
    const { palette, said } = fromTokens({
      'a.json5': TEXT,
      'b.json5': '{\n  a: 1\n  b: 2 }',
      'c.json5': "{ a: 1,\n'a': 2 }",
    });
    expect(variables(palette)).toEqual({ "it's": '#112233', a: '#3300ff' });
    expect(said).toEqual([
      expect.stringContaining('b.json5:3: This is not valid JSON5'),
      expect.stringContaining('c.json5:2: a: is written twice'),
      expect.stringContaining("a.json5:7: color.bad: is '#12'"),
    ]);
  });

  test('in a folder it changes no color of a JSON file', () => {
    const { palette, said } = fromTokens({
      'a.json': { ink: color('#111') },
      'a.json5': { ink: color('#222'), twin: color('#222') },
      'b.json5': { ink: color('#333') },
      'renovate.json5': "{ extends: ['config:base'], }",
    });
    expect([variables(palette), said]).toEqual([
      { ink: '#111111' },
      [expect.stringContaining('b.json5:2: ink: is replaced')],
    ]);
  });
});
