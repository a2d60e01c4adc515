import { describe, expect, test } from 'vitest';
import { color, fromTokens, srgb, variables } from './tokens-support.js';

describe('$ref', () => {
  const other = {
    color: { $type: 'color', blue: { $value: srgb([0, 0, 0.8]) }, same: { $ref: '#/color/blue' } },
    tones: { $type: 'color', soft: { $value: '#eee' }, deep: { hard: { $value: '#111' } } },
  };
  const read = (tokens) =>
    fromTokens(
      { 'other.json': other, 'own/a.json': { color: { blue: color('#00f') }, ...tokens } },
      { sources: ['tokens/own'] },
    );

  test.each([
    [color({ $ref: '../other.json#/color/blue/$value' }), '#0000cc'],
    [{ $ref: '../other.json#/color/blue' }, '#0000cc'],
    [{ $ref: '../other.json#/color/same' }, '#0000cc'],
    [color(srgb([{ $ref: '../other.json#/color/blue/$value/components/2' }, 0, 0])), '#cc0000'],
    [{ $ref: 'a.json#/color/blue' }, '#0000ff'],
  ])('%j is followed into the file that it names', (link, hex) => {
    const { palette, said } = read({ link });
    expect([said, variables(palette)]).toEqual([[], { blue: '#0000ff', link: hex }]);
  });

  test.each(['lost.json#/color/blue', '../other.json#/color/red'])(
    '%s is named, and no other color stands in',
    (ref) => {
      const { palette, said } = read({ link: { $ref: ref } });
      expect([variables(palette), said.at(-1)]).toEqual([
        { blue: '#0000ff' },
        expect.stringContaining('which is not there'),
      ]);
    },
  );

  test.each([
    [{ $ref: '../other.json#/tones' }],
    [{ $extends: '../other.json#/tones' }],
    [{ $ref: '#/$defs/tones' }],
    [{ $ref: '#/$defs/again' }],
  ])('%j brings a group, whose tokens can be replaced', (parent) => {
    const $defs = { tones: other.tones, again: { $ref: '#/$defs/tones' } };
    const { palette, said } = read({ $defs, card: { ...parent, soft: { $value: '#ddd' } } });
    expect([said, variables(palette)]).toMatchObject([[], { 'card-soft': '#dddddd', 'card-deep-hard': '#111111' }]);
  });

  test('a group that holds itself is named', () => {
    const { palette, said } = read({ a: { ink: color('#123'), again: { $ref: '#/a' } } });
    expect([variables(palette)['a-ink'], said]).toEqual(['#112233', [expect.stringContaining('leads back to itself')]]);
  });
});

describe("Tokens Studio's aliases", () => {
  const core = {
    c: { blue: { 500: color('#00f') }, Red: color('#f00'), red: color('#e00') },
    gray: { 100: color('#eee') },
    hue: { $type: 'text', $value: 'blue' },
    pick: { $type: 'text', $value: '{hue}' },
    step: { $type: 'number', $value: 500 },
    veil: { $type: 'opacity', $value: '20%' },
  };
  const read = (value, status) => {
    const $themes = [{ name: 'One', selectedTokenSets: { core: status, own: 'enabled' } }];
    return fromTokens({ 'all.json': { core, own: { link: color(value), ok: color('#123') }, $themes } });
  };

  test.each([
    ['{c.{hue}.500}', '#0000ff'],
    ['{c.{pick}.{step}}', '#0000ff'],
    ['rgba({c.{hue}.500}, {veil})', '#0000ff33'],
    ['rgba($c.blue.500, 0.4)', '#0000ff66'],
    ['rgba($c.blue.500,$veil)', '#0000ff33'],
    ['{Gray.100}', '#eeeeee'],
    ['{c.Red}', '#ff0000'],
  ])('%s is %s', (value, hex) => {
    const { palette, said } = read(value, 'source');
    expect([said.filter((line) => !line.includes('the same name')), variables(palette).link]).toEqual([[], hex]);
  });

  test('one leads into a set that no theme selects, whose tokens get no names', () => {
    const { palette, said } = read('{c.{hue}.500}', 'disabled');
    expect([said, variables(palette)]).toEqual([[], { link: '#0000ff', ok: '#112233' }]);
  });

  test.each([
    ['{C.RED}', 'no such token'],
    ['{c.{link}}', 'lead back to themselves'],
  ])('%s is named', (value, message) => {
    expect(read(value, 'source').said).toContainEqual(expect.stringContaining(message));
  });
});
