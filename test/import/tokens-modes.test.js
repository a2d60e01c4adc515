import { pathToFileURL } from 'node:url';
import { defineConfig, Logger, parse } from '@terrazzo/parser';
import { describe, expect, test } from 'vitest';
import { toCss } from '../../src/core.js';
import { color, fromTokens, inThemes, names, srgb, variables } from './tokens-support.js';

const bg = (hex, more) => ({ bg: color(hex), ...more });
const hexOf = ({ components }) =>
  `#${components
    .map((one) =>
      Math.round(one * 255)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;

describe('files as modes', () => {
  test.each([
    [['light', 'dark', 'sepia'], 'sepia'],
    [['theme-light', 'theme-dark', 'theme-sepia'], 'sepia'],
    [['card-light', 'card-dark', 'card-sepia'], 'sepia'],
    [['light/colors', 'dark/colors', 'sepia/colors'], 'sepia'],
    [['themes/light', 'themes/dark', 'themes/high-contrast'], 'high-contrast'],
    [['default', 'dark', 'amber'], 'amber'],
    [['light', 'dark', 'dark.dimmed'], 'dark-dimmed'],
  ])('%j are three themes', ([light, dark, other], third) => {
    const result = fromTokens({
      [`${light}.json`]: bg('#fff'),
      [`${dark}.json`]: bg('#000'),
      [`${other}.json`]: bg('#fec'),
    });
    expect([result.said, inThemes(result, 'bg')]).toEqual([
      [],
      [
        ['light', '#ffffff'],
        ['dark', '#000000'],
        [third, '#ffeecc'],
      ],
    ]);
  });

  test('a mode with some of the colors takes the rest from the mode that it is a kind of', () => {
    const [light, dark] = [bg('#fff', { fg: color('#111') }), bg('#000', { fg: color('#eee') })];
    const result = fromTokens({
      'light.json': light,
      'dark.json': dark,
      'dark-dim.json': bg('#222'),
      'sepia.json': bg('#fec'),
    });
    expect(Object.fromEntries(inThemes(result, 'fg'))).toEqual({
      light: '#111111',
      dark: '#eeeeee',
      'dark-dim': '#eeeeee',
      sepia: '#111111',
    });
  });

  test.each(['base', 'foundation'])('%s.json, which the modes add to, is no mode', (name) => {
    const base = bg('#888', { red: color('#f00'), blue: color('#00f') });
    const { palette, said } = fromTokens({ [`${name}.json`]: base, 'light.json': bg('#fff'), 'dark.json': bg('#000') });
    expect([said, names(palette.themes), names(palette.families)]).toEqual([[], ['light', 'dark'], ['red', 'blue']]);
  });

  test('a mode may bring colors of its own', () => {
    const sepia = bg('{paper}', { paper: color('#fec'), ink: color('#432') });
    const result = fromTokens({ 'light.json': bg('#fff'), 'dark.json': bg('#000'), 'sepia.json': sepia });
    expect([result.said, inThemes(result, 'bg')[2]]).toEqual([[], ['sepia', '#ffeecc']]);
  });

  test('a mode that only some of the files have makes no brands', () => {
    const cards = { 'card-light.json': { card: color('#eee') }, 'card-dark.json': { card: color('#222') } };
    const result = fromTokens({
      ...cards,
      'light.json': bg('#fff'),
      'dark.json': bg('#000'),
      'sepia.json': bg('#fec'),
    });
    expect([result.palette.brands, inThemes(result, 'bg')[2], inThemes(result, 'card')]).toEqual([
      [],
      ['sepia', '#ffeecc'],
      [
        ['light', '#eeeeee'],
        ['dark', '#222222'],
        ['sepia', '#eeeeee'],
      ],
    ]);
  });

  test('a color with no type is not replaced in silence', () => {
    const { said } = fromTokens({ 'a.json': { bg: { value: '#111' } }, 'b.json': { bg: { value: '#222' } } });
    expect(said).toEqual([expect.stringContaining('a.json:2: bg: is replaced by the token at b.json:2')]);
  });
});

describe('Figma', () => {
  const mode = (name, tokens) => ({ ...tokens, $extensions: { 'com.figma.modeName': name } });
  const variable = (id, value, more) => color(value, { $extensions: { 'com.figma.variableId': id, ...more } });
  const target = (name) => ({ targetVariableName: name, targetVariableSetName: 'Brand' });
  const alias = (name) => ({ 'com.figma.aliasData': target(name) });
  const composed = (to, opacityArg) => ({
    'com.figma.composedColor': { colorArg: { type: 'alias', alias: to }, opacityArg },
  });
  const [RED, BLUE, WHITE, BLACK] = [
    [1, 0, 0],
    [0, 0, 1],
    [1, 1, 1],
    [0, 0, 0],
  ];

  test.each([[['Default']], [['White']], [['Mode 1']], [['Paper']], [['Default', 'Contrast']]])(
    'beside Dark, the first of %j leads',
    ([light, ...others]) => {
      const modes = [light, 'Dark', ...others].map((name) => [
        `${name}.tokens.json`,
        mode(name, { bg: variable('1', srgb(name === light ? WHITE : BLACK)) }),
      ]);
      const result = fromTokens(Object.fromEntries(modes));
      expect(inThemes(result, 'bg')[0]).toEqual([light.toLowerCase(), '#ffffff']);
      expect(toCss(result.palette)).toMatch(/prefers-color-scheme: dark[^}]*--color-bg: #000000/);
    },
  );

  test('collections that call their light mode differently are one choice', () => {
    const result = fromTokens({
      'a/Light.json': mode('Light', { bg: variable('1', srgb(WHITE)) }),
      'a/Dark.json': mode('Dark', { bg: variable('1', srgb(BLACK)) }),
      'b/Default.json': mode('Default', { fg: variable('2', srgb(RED)) }),
      'b/Dark.json': mode('Dark Mode', { fg: variable('2', srgb(BLUE)) }),
    });
    expect([result.palette.brands, inThemes(result, 'fg')]).toEqual([
      [],
      [
        ['light', '#ff0000'],
        ['dark', '#0000ff'],
      ],
    ]);
  });

  const brand = (name, components, percent) =>
    mode(name, {
      primary: variable('b1', srgb(components)),
      hover: variable('b2', '{primary}'),
      faint: { $type: 'number', $value: percent, $extensions: { 'com.figma.variableId': 'b3' } },
    });
  const inBrands = ({ palette }, theme, name) =>
    ['acme', 'zen'].map((one) => variables(palette, { theme, brand: one })[name]);

  test.each(['a', 'z'])(
    "an alias of the same name, or with an opacity, gives each brand's color (folder %s)",
    (folder) => {
      const shared = {
        link: variable('s2', srgb(RED), alias('primary')),
        veil: variable('s3', srgb(RED, 0.2), composed(target('primary'), { type: 'number', value: 20 })),
        wash: variable(
          's4',
          srgb(RED, 0.4),
          composed({ targetVariableName: 'link' }, { type: 'alias', alias: target('faint') }),
        ),
      };
      const result = fromTokens({
        [`${folder}/Acme.json`]: brand('Acme', RED, 40),
        [`${folder}/Zen.json`]: brand('Zen', BLUE, 60),
        'm/Light.json': mode('Light', { primary: variable('s1', srgb(RED), alias('primary')), ...shared }),
        'm/Dark.json': mode('Dark', { primary: variable('s1', srgb(WHITE)), ...shared }),
      });
      expect(result.said).toEqual([]);
      expect(inBrands(result, 'light', 'primary')).toEqual(['#ff0000', '#0000ff']);
      expect(inBrands(result, 'dark', 'primary')).toEqual(['#ffffff', '#ffffff']);
      for (const name of ['link', 'hover']) expect(inBrands(result, 'dark', name)).toEqual(['#ff0000', '#0000ff']);
      expect(inBrands(result, 'dark', 'veil')).toEqual(['#ff000033', '#0000ff33']);
      expect(inBrands(result, 'dark', 'wash')).toEqual(['#ff000066', '#0000ff99']);
    },
  );

  test('a variable that one of the same name replaces is named', () => {
    const { said } = fromTokens({
      'Base.json': mode('Mode 1', { bg: variable('1', srgb(RED)) }),
      'Light.json': mode('Light', { bg: variable('2', srgb(WHITE)) }),
      'Dark.json': mode('Dark', { bg: variable('2', srgb(BLACK)) }),
    });
    expect(said).toEqual([expect.stringContaining('Base.json:2: bg: is replaced')]);
  });
});

describe('modes inside tokens', () => {
  const modal = (value, mode) => color(value, { $extensions: { mode } });

  test('$extensions.mode gives what Terrazzo gives', async () => {
    const tokens = {
      blue: modal('#0000ff', { light: '#0000ff', dark: '#8888ff' }),
      page: modal('#ffffff', { light: '#fff', dark: '#000000', sepia: '#ffeecc' }),
      link: modal('{blue}', { light: '{blue}', dark: '{blue}', sepia: '{page}' }),
      gap: { $type: 'number', $value: 2, $extensions: { mode: { phone: 1 } } },
    };
    const { palette, said, app } = fromTokens({ 'a.json': tokens });
    expect([said, names(palette.themes)]).toEqual([[], ['light', 'dark', 'sepia']]);
    const filename = pathToFileURL(app.at('tokens/a.json'));
    const options = {
      config: defineConfig({}, { cwd: filename }),
      skipLint: true,
      logger: new Logger({ level: 'error' }),
    };
    const { resolver } = await parse([{ filename, src: app.read('tokens/a.json') }], options);
    for (const theme of names(palette.themes)) {
      const theirs = Object.values(resolver.apply({ tzMode: theme })).filter(({ $type }) => $type === 'color');
      expect(variables(palette, { theme })).toEqual(
        Object.fromEntries(theirs.map(({ id, $value }) => [id, hexOf($value)])),
      );
    }
  });

  test.each([
    ['#fff', { dark: '#000' }, ['light', 'dark'], '#ffffff'],
    ['#000', { light: '#fff', dark: '#000' }, ['dark', 'light'], '#000000'],
    ['#888', { light: '#fff', dark: '#000' }, ['default', 'light', 'dark'], '#888888'],
    [undefined, { dark: '#000', light: '#fff' }, ['light', 'dark'], '#ffffff'],
  ])('the $value %s leads the modes %j', (value, modes, themes, first) => {
    const { palette, said } = fromTokens({ 'a.json': { bg: modal(value, modes) } });
    expect([said, names(palette.themes), variables(palette).bg]).toEqual([[], themes, first]);
  });

  test("Cobalt's alias with the name of its mode", () => {
    const result = fromTokens({
      'a.json': { a: modal('#fff', { dark: '#000' }), b: modal('{a}', { dark: '{a#dark}' }) },
    });
    expect([result.said, inThemes(result, 'b')[1]]).toEqual([[], ['dark', '#000000']]);
  });

  const sets = (values) => ({
    sets: Object.fromEntries(
      Object.entries(values).map(([name, value]) => [name, value.sets ? value : { value, uuid: name }]),
    ),
  });

  test("Spectrum's sets, with sizes beside them and sets inside sets", () => {
    const gray = sets({ light: '#eee', dark: '#111', wireframe: '#ccf' });
    const result = fromTokens({
      'a.json': {
        gray,
        card: { value: '{gray}' },
        built: sets({ light: '#fff', dark: gray, wireframe: '#fff' }),
        accent: sets({
          spectrum: sets({ light: '#00f', dark: '#88f' }),
          express: sets({ light: '#f00', dark: '#f88' }),
        }),
        gap: sets({ desktop: '8px', mobile: '10px' }),
        padding: { value: '{gap}' },
        chart: { sets: { one: color('#123') } },
        kit: { sets: { light: { a: color('#124') }, dark: { a: color('#125') } } },
      },
    });
    expect([result.said, names(result.palette.brands)]).toEqual([[], ['spectrum', 'express']]);
    expect(inThemes(result, 'card')).toEqual([
      ['light', '#eeeeee'],
      ['dark', '#111111'],
      ['wireframe', '#ccccff'],
    ]);
    expect(variables(result.palette, { theme: 'dark' })).toMatchObject({
      built: '#111111',
      accent: '#8888ff',
      'chart-sets-one': '#112233',
      'kit-sets-dark-a': '#112255',
    });
    expect(variables(result.palette, { theme: 'dark', brand: 'express' }).accent).toBe('#ff8888');
  });

  const inFigma = (modes) =>
    color(Object.values(modes)[0], { $extensions: { 'com.figma.sds': { figmaId: '1:2', modes } } });

  test("modes in a vendor's extension are themes, and a collection with one mode is none", () => {
    const result = fromTokens({
      'a.json': {
        $extensions: { 'com.figma.sds': { modes: ['sds_light', 'sds_dark'] } },
        ink: inFigma({ value: '#111' }),
        page: inFigma({ sds_light: '#fff', sds_dark: '{ink}' }),
        note: color('#123', { $extensions: { 'com.figma': { mode: { id: '1:0' } } } }),
      },
    });
    expect([result.said, result.palette.themes.map(({ scheme }) => scheme)]).toEqual([[], ['light', 'dark']]);
    expect(inThemes(result, 'page')).toEqual([
      ['sds_light', '#ffffff'],
      ['sds_dark', '#111111'],
    ]);
  });

  test.each([
    ['darkValue', { 'com.acme': { darkValue: '#000' } }],
    ['modes', { 'com.acme': { modes: [{ name: 'dark', value: '#000' }] } }],
  ])('colors under %s, in a shape that is not read, are named', (key, $extensions) => {
    const { said } = fromTokens({ 'a.json': { page: color('#fff', { $extensions }) } });
    expect(said).toEqual([expect.stringContaining(`Colors under '${key}' are left out`)]);
  });

  const overrides = { dark: { alpha: '0.4' }, 'dark-contrast': { $value: '{ink}', alpha: 1 } };
  const primer = { line: color('{ink}', { alpha: 0.2, $extensions: { 'org.primer.overrides': overrides } }) };

  test("Primer's overrides and alpha, over a file for each mode", () => {
    const ink = (hex) => ({ ink: color(hex) });
    const result = fromTokens({
      'light.json': ink('#000'),
      'dark.json': ink('#fff'),
      'dark.dimmed.json': ink('#ccc'),
      'lines.json': primer,
    });
    expect([result.said, Object.fromEntries(inThemes(result, 'line'))]).toEqual([
      [],
      { light: '#00000033', dark: '#ffffff66', 'dark-dimmed': '#cccccc66', 'dark-contrast': '#ffffff' },
    ]);
  });

  test('under a resolver they are named as left out', () => {
    const resolutionOrder = [{ type: 'set', name: 'all', sources: [{ ink: color('#000'), ...primer }] }];
    const { palette, said } = fromTokens({ 'r.json': { resolutionOrder } });
    expect([variables(palette).line, said]).toEqual([
      '#000000',
      [expect.stringContaining("Left out: 'dark' and 'dark-contrast'"), expect.stringContaining('has an alpha')],
    ]);
  });
});

describe('a resolver', () => {
  const file = (name) => [{ $ref: `${name}.json` }];
  const resolver = (theme, more) => ({
    resolutionOrder: [{ $ref: '#/modifiers/theme' }],
    ...more,
    modifiers: { theme: { contexts: { light: [bg('#fff')], dark: [bg('#000')] }, ...theme }, ...more?.modifiers },
  });

  test('its default leads', () => {
    expect(inThemes(fromTokens({ 'r.json': resolver({ default: 'dark' }) }), 'bg')[0]).toEqual(['dark', '#000000']);
  });

  test.each(['drak', 'Dark', 0, {}])('the default %j is an error', (wanted) => {
    const { palette, problems } = fromTokens({ 'r.json': resolver({ default: wanted }) });
    expect(palette).toBe(undefined);
    expect(problems).toMatchObject([
      { severity: 'error', path: ['modifiers', 'theme', 'default'], message: expect.stringContaining('dark') },
    ]);
  });

  test('a set or a modifier that is not in its order does not apply', () => {
    const more = { sets: { old: { sources: file('x') } }, modifiers: { season: { contexts: { fall: file('y') } } } };
    const { palette, said } = fromTokens({
      'r.json': resolver({}, more),
      'x.json': bg('#f00', { old: color('#f00') }),
      'y.json': { leaf: color('#f80') },
    });
    expect([variables(palette), said]).toEqual([
      { bg: '#ffffff' },
      [expect.stringContaining('modifiers.season: is left out')],
    ]);
  });

  test('a file beside it adds colors, and replaces them only if the config names it', () => {
    const files = { 'r.json': resolver(), 'x.json': bg('#f00', { extra: color('#0f0') }) };
    const { palette, said } = fromTokens(files);
    expect([variables(palette), said]).toEqual([
      { bg: '#ffffff', extra: '#00ff00' },
      [expect.stringContaining('x.json:2: bg: is left out')],
    ]);
    expect(variables(fromTokens(files, { sources: ['tokens/r.json', 'tokens/x.json'] }).palette).bg).toBe('#ff0000');
  });
});

describe("Tokens Studio's themes", () => {
  const sets = {
    core: { red: color('#f00') },
    light: bg('#fff'),
    dark: bg('#000'),
    fonts: { body: { $type: 'fontFamilies', $value: 'Inter' } },
  };
  const theme = (name, enabled, source, group) => ({
    name,
    group,
    selectedTokenSets: { [enabled]: 'enabled', ...(source && { [source]: 'source' }) },
  });
  const [light, dark] = [theme('Light', 'light', 'core'), theme('Dark', 'dark', 'core')];

  test.each([
    [
      [theme('Fonts', 'fonts'), light, dark],
      ['light', 'dark'],
    ],
    [
      [light, dark, theme('Fonts', 'fonts', 'core')],
      ['light', 'dark'],
    ],
    [
      [light, dark, theme('Fonts', 'fonts', 'light')],
      ['light', 'dark'],
    ],
    [
      [light, dark, theme('Sans', 'fonts', 'core', 'Type'), theme('Serif', 'fonts', undefined, 'Type')],
      ['light', 'dark'],
    ],
    [[theme('Fonts', 'fonts'), theme('Colors', 'core')], []],
    [
      [theme('Light', 'fonts', 'light'), theme('Dark', 'dark')],
      ['light', 'dark'],
    ],
  ])('one with fonts only is no theme, unless it stands for colors (%#)', ($themes, themes) => {
    const { palette } = fromTokens({ 'all.json': { ...sets, $themes } });
    expect([names(palette.themes), palette.brands]).toEqual([themes, []]);
  });
});

test('two resolvers in a folder that have the same colors are not blended in silence', () => {
  const resolver = (tokens) => ({
    version: '2025.10',
    resolutionOrder: [{ type: 'set', name: 'a', sources: [tokens] }],
  });
  const files = {
    'a.resolver.json': resolver({ ink: color('#111') }),
    'b.resolver.json': resolver({ ink: color('#222') }),
  };
  expect(fromTokens(files).said).toEqual([expect.stringMatching(/^b\.resolver\.json: Another resolver has the same/)]);
  expect(fromTokens(files, { sources: ['./tokens/a.resolver.json'] }).said).toEqual([]);
  expect(fromTokens({ ...files, 'b.resolver.json': resolver({ paper: color('#eee') }) }).said).toEqual([]);
});
