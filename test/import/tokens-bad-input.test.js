import { truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fc } from '../support/colors.js';
import { project } from '../support/project.js';
import { runsOf } from '../support/sweep.js';
import { asFiles, color, evaluateIn, fromTokens, srgb, variables } from './tokens-support.js';

const GOOD = { 'good.json': { ok: color('#123456') } };
const numbered = (count, make) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`t${index}`, make(index)]));
const withSources = (sources, more) => ({ resolutionOrder: [{ type: 'set', name: 'all', sources }], ...more });
const modified = (modify) => ({ a: color('#123', { $extensions: { 'studio.tokens': { modify } } }) });

test.each([
  ['broken JSON', '{\n  "a": {},\n}', 'bad.json:3: This is not valid JSON'],
  ['an empty file', '', 'bad.json:1: This is not valid JSON'],
  ['deep nesting', `${'{"a":'.repeat(100_000)}1${'}'.repeat(100_000)}`, 'nested more than 64 deep'],
  ['a key twice', '{"a": {"$value": "#111"},\n"a": {"$value": "#222"}}', 'bad.json:2: a: is written twice'],
  ['no color', { a: { b: color('#12345') } }, "bad.json:3: a.b: is '#12345', which is not a color"],
  ['components to 255', { a: color(srgb([255, 0, 0])) }, 'needs three components from 0 to 1'],
  ['a bare color', { a: { b: '#123' } }, 'a.b: is left out: a token is an object'],
  ['a mistyped $value', { a: { $type: 'color', $valeu: '#123' } }, 'a: is left out: it has no $value'],
  ['a mistyped type', { a: { $type: 'colour', $value: '#123' } }, "Did you mean 'color'?"],
  ['a lost alias', { a: color('{b}') }, "a: refers to 'b', and there is no such token"],
  ['a lost $ref', { a: { $ref: '#/b' } }, "a: refers to '#/b'"],
  ['an alias of a number', { a: color('{b}'), b: { $type: 'number', $value: 1 } }, 'which is not a color'],
  ['a cycle', { a: color('{b}'), b: color('rgba({a}, 0.5)') }, 'a: is an alias in a cycle: a → b → a'],
  ['a long cycle', numbered(5000, (index) => color(`{t${(index + 1) % 5000}}`)), 'through more than 100 others'],
  ['a cycle of $ref', { a: color(srgb([{ $ref: '#/a/$value/components' }])) }, 'lead back to themselves'],
  ['a cycle of $extends', { a: { $extends: '{b}' }, b: { $extends: '{a}' } }, 'leads back to it'],
  ['a set in itself', withSources([{ $ref: '#/resolutionOrder/0' }]), 'leads back to itself'],
  ['a lost file', withSources([{ $ref: 'lost.json' }]), 'lost.json: The file cannot be read'],
  ['a URL', withSources([{ $ref: 'https://tokens.invalid/a.json' }]), 'only files on this disk'],
  ['a share', withSources([{ $ref: '%5C%5Ctokens.invalid/a.json' }]), 'only files on this disk'],
  ['a URL in a token', { a: color({ $ref: 'https://tokens.invalid/a.json#/b' }) }, 'only files on this disk'],
  ['an unknown modifier', modified({ type: 'spin', space: 'hsl', value: 1 }), "has the modifier 'spin'"],
  ['an amount that is code', modified({ type: 'alpha', value: 'process.exit()' }), 'is not a number'],
  ['a blank name', { ' ': color('#123') }, 'its name is blank or too long'],
])('%s is named, and the rest go on', (_, content, message) => {
  const { palette, said } = fromTokens({ ...GOOD, 'bad.json': content });
  expect(said[0]).toContain(message);
  expect(variables(palette).ok).toBe('#123456');
});

test('other encodings, accents in either form and numbers in quotes are read', () => {
  const json = JSON.stringify({ grün: color(srgb(['0', '0.4', 0], '0.2')), link: color('{gru\u0308n}') });
  const app = project({ 'tokens/a.json': Buffer.from(`\ufeff${json}`, 'utf16le') });
  const { palette, said } = evaluateIn(app);
  expect([said, variables(palette)]).toEqual([[], { grün: '#00660033', link: '#00660033' }]);
  app.write('tokens/a.json', Buffer.from(JSON.stringify({ grün: color('#123') }), 'latin1'));
  expect(evaluateIn(app).said).toEqual([expect.stringContaining('is not UTF-8')]);
});

test('if nothing is left, the causes are errors too', () => {
  expect(fromTokens({ 'a.json': '{' }).problems).toMatchObject([{ path: ['sources'] }, { severity: 'error', line: 1 }]);
});

test('a huge file is not read', () => {
  const app = project(asFiles({ ...GOOD, 'huge.json': '' }));
  truncateSync(app.at('tokens/huge.json'), 21 * 2 ** 20);
  const { said, inputs } = evaluateIn(app);
  expect(said).toEqual(['huge.json: The file is left out: it is larger than 20 MB.']);
  expect([...inputs.keys()]).toEqual([app.at('tokens/good.json')]);
});

const twice = (index, make) => (index === 0 ? undefined : make(`t${index - 1}`));
test.each([
  [
    '$extends',
    numbered(
      40,
      (index) =>
        twice(index, (last) => ({ a: { $extends: `{${last}}` }, b: { $extends: `{${last}}` } })) ?? {
          a: color('#123'),
        },
    ),
  ],
  [
    'sets',
    withSources([{ $ref: '#/sets/t39' }], {
      sets: numbered(40, (index) => ({
        sources: twice(index, (last) => Array(2).fill({ $ref: `#/sets/${last}` })) ?? [],
      })),
    }),
  ],
])('doubling at every step through %s is refused', (_, content) => {
  const { palette, said } = fromTokens({ ...GOOD, 'bad.json': content });
  expect([palette, said]).toEqual([undefined, [expect.stringContaining('The sources cannot be used.')]]);
});

const choice = (name, count) => ({
  name,
  contexts: numbered(count, (index) => [{ [name]: color(`rgb(${index} 0 0)`) }]),
});
const inChoices = (tokens, modes, brands) => ({
  resolutionOrder: [{ sources: [tokens] }, choice('theme', modes), choice('brand', brands)],
});
const colors = (count) => numbered(count, () => color('#123'));
const doubled = (count, first, make) => numbered(count, (index) => twice(index, make) ?? first);

test.each([
  ['families', () => colors(20_001), '20,000 groups of colors'],
  ['modes times brands', () => inChoices(colors(300), 50, 200), 'over all modes and brands'],
  ['colors times brands', () => inChoices(colors(3000), 2, 200), '500,000 swatches and roles'],
  [
    '$extends times brands',
    () => inChoices({ a: colors(50), ...numbered(50, () => ({ $extends: '{a}' })) }, 50, 20),
    'over all modes and brands',
  ],
  [
    'modes in a token',
    () => ({ a: color('#123', { $extensions: { mode: numbered(500, () => '#000') } }) }),
    'modes in one group',
  ],
  [
    'groups by $ref',
    () => doubled(40, { a: { $value: 1 } }, (last) => ({ a: { $ref: `#/${last}` }, b: { $ref: `#/${last}` } })),
    'references copy',
  ],
  [
    'values by $ref',
    () => ({
      $defs: doubled(6, 1, (last) => Array(10).fill({ $ref: `#/$defs/${last}` })),
      ...numbered(100, () => color({ $ref: '#/$defs/t5' })),
    }),
    'references copy',
  ],
])('too many %s are refused', (_, content, message) => {
  const { palette, said } = fromTokens({ 'bad.json': content() });
  expect([palette, said[0]]).toEqual([undefined, expect.stringContaining(message)]);
});

test('files that are too large together are refused before any is read', () => {
  const files = asFiles(Object.fromEntries(Array.from({ length: 11 }, (_, index) => [`${index}.json`, ''])));
  const app = project(files);
  for (const name of Object.keys(files)) truncateSync(app.at(name), 19 * 2 ** 20);
  const { said, inputs } = evaluateIn(app);
  expect([said, inputs.size]).toEqual([[expect.stringContaining('200 MB in all')], 0]);
});

test('any tree of the words of the formats gives a palette or a problem, and never an exception', () => {
  const key = fc.constantFrom(
    ...'a b light dark color base DEFAULT $root $value value $type type $ref $extends $extensions studio.tokens'.split(
      ' ',
    ),
    ...'modify space colorSpace components alpha hex $themes $metadata name group selectedTokenSets'.split(' '),
    ...'resolutionOrder sources contexts default com.figma.modeName com.figma.aliasData targetVariableName'.split(' '),
    ...'mode sets uuid modifiers org.primer.overrides com.figma.composedColor colorArg opacityArg alias'.split(' '),
  );
  const word = fc.constantFrom(
    ...'color #123 {a} {a.b} {b} {a.{b}} $a b.json#/a rgba({a},50%) #/a #/a/$value # b.json srgb mix enabled a light dark'.split(
      ' ',
    ),
    ...['', 0, 0.5, -1e308, null, true],
  );
  const { tree } = fc.letrec((tie) => ({
    tree: fc.dictionary(key, tie('node'), { maxKeys: 5 }),
    node: fc.oneof(
      { maxDepth: 5 },
      word,
      tie('tree'),
      tie('tree'),
      fc.array(tie('node'), { maxLength: 3 }),
      tie('token'),
    ),
    token: fc.record({ $type: fc.constant('color'), $value: tie('node'), $extensions: tie('node') }),
  }));
  const shaped = fc.oneof(
    tree,
    fc.record({ resolutionOrder: fc.array(fc.oneof(tree, fc.record({ sources: fc.array(tree) }))) }),
    fc.record({ a: tree, $themes: fc.array(fc.record({ name: word, group: word, selectedTokenSets: tree })) }),
  );
  const app = project(asFiles(GOOD));
  const check = (a, b) => {
    for (const [name, text] of Object.entries(asFiles({ 'a.json': a, 'b.json': b }))) app.write(name, text);
    const { palette, problems } = evaluateIn(app);
    const errors = problems.filter(({ severity }) => severity === 'error');
    expect(errors.filter(({ path }) => path.at(-1) !== 'default')).toEqual([]);
    if (errors.length === 0) expect(variables(palette).ok).toBe('#123456');
  };
  fc.assert(fc.property(shaped, shaped, check), { seed: 7, numRuns: runsOf({ sample: 40, whole: 150 }) });
});

test('whatever the names and aliases, every token keeps its color in every mode', () => {
  const path = fc.array(fc.constantFrom('a', 'b', 'a-b', 'a b', 'color', 'base', 'DEFAULT', '$root', '2'), {
    minLength: 1,
    maxLength: 3,
  });
  const token = fc.record({ path, alias: fc.option(fc.nat(), { freq: 2 }), modal: fc.boolean() });
  const app = project();
  const check = (given) => {
    const files = { 'base.json': {}, 'light.json': { mode: color('#fff') }, 'dark.json': { mode: color('#000') } };
    const placed = [];
    for (const { path: keys, alias, modal } of given) {
      const id = keys.join('.');
      if (placed.some((one) => `${one.id}.`.startsWith(`${id}.`) || id.startsWith(`${one.id}.`))) continue;
      const target = alias === null ? undefined : placed[alias % placed.length];
      const hexes = target?.hexes ?? ['1', modal ? '2' : '1'].map((digit) => `#${digit}000${10 + placed.length}`);
      for (const [mode, file] of (modal ? ['light.json', 'dark.json'] : ['base.json']).entries()) {
        let group = files[file];
        for (const name of keys.slice(0, -1)) group = group[name] ??= {};
        group[keys.at(-1)] = color(target ? `{${target.id}}` : hexes[mode]);
      }
      placed.push({ id, hexes });
    }
    for (const [name, text] of Object.entries(asFiles(files))) app.write(name, text);
    const { palette, problems } = evaluateIn(app, { config: { cssFile: 'a.css' } });
    expect(problems.filter(({ message }) => !message.includes('the same name'))).toEqual([]);
    for (const [mode, theme] of ['light', 'dark'].entries()) {
      const found = [
        ...Object.values(variables(palette, { theme })),
        ...Object.values(variables({ ...palette, themes: [] })),
      ];
      expect(found).toEqual(expect.arrayContaining(placed.map(({ hexes }) => hexes[mode])));
    }
  };
  fc.assert(fc.property(fc.array(token, { maxLength: 14, size: 'max' }), check), {
    seed: 7,
    numRuns: runsOf({ sample: 40, whole: 150 }),
  });
});
