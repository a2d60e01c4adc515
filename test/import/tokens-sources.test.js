import { describe, expect, test } from 'vitest';
import { toHex, toP3 } from '../../src/color/format.js';
import { createPalette, toTokens } from '../../src/core.js';
import { buildProject, checkProject } from '../../src/project/project.js';
import { CONFIG, project } from '../support/project.js';
import { asFiles, color, evaluateIn, fromTokens, MODES, variables } from './tokens-support.js';

const resolver = (modifiers) => ({
  resolutionOrder: Object.entries(modifiers).map(([name, contexts]) => ({
    type: 'modifier',
    name,
    contexts: Object.fromEntries(Object.entries(contexts).map(([context, tokens]) => [context, [tokens]])),
  })),
});

const BRANDED = {
  'r.json': resolver({
    brand: { acme: { ink: color('#555') }, zen: { ink: color('#999') } },
    theme: {
      light: { surface: color('#fff'), text: { muted: color('{ink}') } },
      dark: { surface: color('#000'), text: { muted: color('{ink}') } },
    },
  }),
};
const RULE = { themes: { light: { 'text-muted': { on: '{surface}' } } } };
const unmet = ({ problems }) =>
  problems.filter(({ code }) => code).map(({ brand, message }) => [brand, /theme '(\w+)'/.exec(message)[1]]);

describe('with the rest of the config', () => {
  test("the config's own entries and roles win, and aliases follow them", () => {
    const { palette, said } = fromTokens(MODES, {
      palette: { gray: { 500: '#777777', 900: '#222222' }, extra: { base: '{gray.900}', gradations: 0 } },
      themes: { dark: { 'text-muted': '#abcdef' } },
    });
    expect(said).toEqual([]);
    expect(variables(palette)).toMatchObject({ 'text-muted': '#777777', extra: '#222222' });
    expect(variables(palette, { theme: 'dark' })).toMatchObject({ surface: '#222222', 'text-muted': '#abcdef' });
  });

  test('a rule in the first theme holds in full in every mode and brand', () => {
    expect(unmet(fromTokens(BRANDED, RULE))).toEqual([
      [undefined, 'dark'],
      ['zen', 'light'],
    ]);
    expect(unmet(fromTokens(MODES, { ...RULE, ui: '#1d4ed8' }))).toContainEqual([undefined, 'dark']);
  });

  test('an unmet rule fails the check, at the token', async () => {
    const config = `module.exports = ${JSON.stringify({ sources: ['tokens'], ...RULE })};`;
    const app = project({ ...asFiles(MODES), [CONFIG]: config });
    await buildProject(app.at(CONFIG));
    expect((await checkProject(app.at(CONFIG))).problems).toMatchObject([
      { severity: 'error', code: 'contrast', file: app.at('tokens/dark.json'), line: 7, path: ['text', 'muted'] },
    ]);
  });

  test('a rule makes a role of a token that has no modes', () => {
    const result = fromTokens({ 'a.json': { surface: color('#fff'), text: { muted: color('#aaa') } } }, RULE);
    expect(unmet(result)).toEqual([[undefined, 'light']]);
  });

  test('sources replace what ui makes', () => {
    const { palette } = fromTokens(MODES, { ui: '#1d4ed8' });
    expect(variables(palette, { theme: 'dark' })).toMatchObject({ surface: '#111827', brand: '#1d4ed8' });
  });

  test("ui builds on a source's family of the same name", () => {
    const family = (hex) => ({ 100: color('#eee'), 500: color(hex), 900: color('#111') });
    const { palette, said } = fromTokens(
      { 'a.json': { brand: family('#7c3aed'), neutral: family('#777') } },
      { ui: '{brand}' },
    );
    expect([said, variables(palette)['brand-solid']]).toEqual([[], '#7c3aed']);
  });

  test("the config's brands add to those of the sources, and its entries win in each", () => {
    const brands = {
      zen: { themes: { dark: { surface: '#010101' } } },
      own: { palette: { ink: { swatches: { base: '#123' } } } },
    };
    const { palette } = fromTokens(BRANDED, { brands });
    expect(palette.brands.map(({ name }) => name)).toEqual(['acme', 'zen', 'own']);
    expect(variables(palette, { theme: 'dark', brand: 'zen' })).toMatchObject({ surface: '#010101', ink: '#999999' });
    expect(variables(palette, { brand: 'own' })['text-muted']).toBe('#112233');
    const replaced = fromTokens(BRANDED, { palette: { ink: '#102030' } }).palette;
    expect(variables(replaced, { brand: 'zen' })['text-muted']).toBe('#102030');
  });

  test('createPalette says that it reads no files', () => {
    expect(() => createPalette({ sources: ['./tokens'] })).toThrow(
      /^sources: names files, which createPalette [^\n]*$/,
    );
  });

  test.each([
    [['./nowhere'], "sources[0]: './nowhere' cannot be read"],
    [[4], 'sources[0]: 4 is not the path'],
    [{}, 'sources: {} is not a list'],
    [['https://tokens.invalid/a.json'], 'sources[0]: is a URL'],
    [['package.json'], 'No color token was found'],
  ])('sources: %j is an error', (sources, message) => {
    const { palette, said } = fromTokens(MODES, { sources });
    expect([palette, said]).toEqual([undefined, [expect.stringContaining(message)]]);
  });
});

describe('names and aliases', () => {
  test('aliases within a group, and between two groups in both directions', () => {
    const { palette, said } = fromTokens({
      'a.json': {
        a: { 1: color('#111'), 2: color('{a.1}'), 3: color('{b.1}'), 4: color('{a.3}') },
        b: { 1: color('#222'), 2: color('{a.2}') },
      },
    });
    expect(said).toEqual([]);
    expect(Object.values(variables(palette, { withBases: false })).join(' ')).toBe(
      '#111111 #111111 #222222 #222222 #222222 #111111',
    );
  });

  test('an alias of a role is a role if it changes with the mode, and else keeps its color', () => {
    const mode = (hex) => ({ text: { main: color(hex), link: color('#00f') } });
    const { palette, said } = fromTokens({
      'base.json': { card: { text: color('{text.main}'), link: color('{text.link}') } },
      'light.json': mode('#000'),
      'dark.json': mode('#fff'),
    });
    expect([said, palette.themes[0].roles.map(({ name }) => name)]).toEqual([
      [],
      ['card-text', 'text-main', 'text-link'],
    ]);
    expect(variables(palette, { theme: 'dark' })).toMatchObject({ 'card-text': '#ffffff', 'card-link': '#0000ff' });
  });

  test('names that clash once joined keep both colors', () => {
    const tokens = { a: { b: color('#111'), c: color('#444') }, 'a-b': color('#222'), 'a c': { d: color('#333') } };
    const { palette, said } = fromTokens({ 'a.json': tokens }, { config: { cssFile: 'a.css' } });
    expect(variables(palette)).toEqual({ 'a-b': '#222222', 'a-b-2': '#111111', 'a-c': '#444444', 'a-c-d': '#333333' });
    expect(said).toEqual([expect.stringContaining("a.b: would have the same name as 'a-b', so it is named 'a-b-2'")]);
  });

  test('a step named Default is also the base', () => {
    const { palette } = fromTokens({
      'a.json': { a: { Default: color('#111'), Light: color('#222'), Pale: color('#333') } },
    });
    expect(variables(palette)).toMatchObject({ a: '#111111', 'a-Default': '#111111' });
  });

  test('a group over the limit keeps every name', () => {
    const many = Object.fromEntries(Array.from({ length: 1001 }, (_, index) => [index, color('#123456')]));
    const { palette, said } = fromTokens({ 'a.json': { many, last: color('{many.1000}') } });
    expect([said, Object.keys(variables(palette)).length, variables(palette)['many-1000']]).toEqual([
      [],
      1002,
      '#123456',
    ]);
  });

  test('__proto__ is a name like any other', () => {
    const { palette } = fromTokens({ 'a.json': '{"__proto__":{"__proto__":{"$type":"color","$value":"#123"}}}' });
    expect(variables(palette)['__proto__-__proto__']).toBe('#112233');
  });

  test('a color that only one brand has, or that one brand has broken', () => {
    const { palette, said } = fromTokens({
      'r.json': resolver({ brand: { a: { ink: color('#111') }, b: { ink: color('#12'), own: color('#222') } } }),
    });
    expect([variables(palette), variables(palette, { brand: 'b' })]).toEqual(
      Array(2).fill({ ink: '#111111', own: '#222222' }),
    );
    expect(said).toEqual([
      expect.stringContaining("ink: is '#12'"),
      expect.stringContaining("own: is in the brand 'b'"),
    ]);
  });

  test('a color outside sRGB gets a warning, unless the gamut holds it', () => {
    const files = { 'a.json': { red: color({ colorSpace: 'display-p3', components: [1, 0, 0], hex: '#ff0000' }) } };
    expect(fromTokens(files).said).toEqual([expect.stringContaining('red: lies outside sRGB')]);
    const { palette, said } = fromTokens(files, { config: { gamut: 'p3' } });
    const [{ color: narrow, p3 }] = palette.families[0].swatches;
    expect([said, toHex(narrow), toP3(p3)]).toEqual([[], '#ff0000', 'color(display-p3 1 0 0)']);
  });
});

describe('outputs', () => {
  const build = (app, config, sources = ['tokens'], force = false) => {
    app.write(CONFIG, `module.exports = ${JSON.stringify({ sources, config })};`);
    return buildProject(app.at(CONFIG), force);
  };

  test('one is never written over a source, even by force', async () => {
    const app = project(asFiles(MODES));
    const { problems } = await build(app, { tokensFile: 'tokens/base.json' }, ['tokens'], true);
    expect(problems[0].message).toContain('among its sources');
    expect(JSON.parse(app.read('tokens/base.json'))).toEqual(MODES['base.json']);
  });

  test('those in a folder of sources are not read back', async () => {
    const app = project(asFiles(MODES));
    const config = { tokensFile: 'tokens/out.tokens.json', jsFile: 'tokens/colors.json' };
    await build(app, config, ['.']);
    const again = await build(app, config, ['.']);
    expect([again.problems, [...new Set(again.files.map(({ state }) => state))]]).toEqual([[], ['current']]);
  });
});

describe.each(['objects', 'strings', 'figma'])('our own files as %s', (tokensFormat) => {
  const palette = {
    primary: { base: 'oklch(0.62 0.27 145)', scale: true },
    color: { base: '#1d4ed8', gradations: 2 },
    glass: { base: '#00000033', gradations: 0 },
    given: { swatches: { base: '#123456', DEFAULT: '#654321' } },
  };
  const light = {
    surface: '#fff',
    primary: '{primary.700}',
    given: '#00f8',
    same: '{color}',
    vivid: 'color(display-p3 1 0 0)',
  };
  const themes = { light, dark: { surface: '{primary.950}', primary: '{primary.base}', glow: '#ff0' } };
  const brands = {
    acme: {},
    zen: { palette: { primary: '#0d9488' }, themes: { dark: { surface: '#000', given: '#0f0' } } },
  };

  const paintOf = ({ color: narrow, p3, alias }) => [
    toHex(narrow),
    tokensFormat === 'objects' && p3 && toP3(p3),
    alias,
  ];
  const byName = (list, key, read) => Object.fromEntries(list.map((item) => [item[key], read(item)]));
  const colorsOf = (colors) => ({
    families: byName(colors.families, 'name', ({ swatches }) => byName(swatches, 'key', paintOf)),
    first: colors.themes[0]?.name,
    themes: byName(colors.themes, 'name', ({ roles }) => byName(roles, 'name', paintOf)),
  });
  const all = (made) => ({ ...colorsOf(made), brands: byName(made.brands, 'name', colorsOf) });

  test.each([
    ['swatches', { palette }],
    ['a lone theme', { palette, themes: { Paper: light } }],
    ['themes and brands', { palette, themes, brands }],
    ['a lone brand', { palette, brands: { zen: { palette: { primary: '#0d9488' } } } }],
    ['ui', { ui: '#e11d48', brands: { zen: { ui: '#0d9488' } } }],
  ])('read back to the same palette: %s', (_, config) => {
    const settings = { tokensFormat, gamut: 'p3' };
    const before = createPalette({ ...config, config: settings });
    const app = project(
      Object.fromEntries(toTokens(before, 'tokens/p.tokens.json').map((file) => [file.path, file.text])),
    );
    const after = evaluateIn(app, { config: settings });
    expect(after.said).toEqual([]);
    expect(all(after.palette)).toEqual(all(before));
  });
});
