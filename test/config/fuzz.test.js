import { describe, expect, test } from 'vitest';
import { parseJson } from '../../src/files/json.js';
import { PaletteError } from '../../src/index.js';
import { fc } from '../support/colors.js';
import { runsOf } from '../support/sweep.js';
import { expectColorsOrProblems, INPUTS, shareOfValid } from './any-config.js';

// For a longer run: FUZZ_RUNS=100000 FUZZ_SEED=7 npx vitest run config/fuzz
describe.each([
  { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: runsOf({ sample: 40, whole: 1500 }) },
  { seed: 2, numRuns: 40 },
])('from the seed $seed', (runs) => {
  test.each(Object.keys(INPUTS))('any %s gives valid colors or a named problem', { timeout: 0 }, (kind) => {
    expect(shareOfValid(INPUTS[kind], runs)).toBeGreaterThan(0.1);
  });
});

test('any value without a palette object is refused with a problem', () => {
  const anything = fc.anything({
    withBigInt: true,
    withMap: true,
    withDate: true,
    withTypedArray: true,
    withNullPrototype: true,
    maxDepth: 3,
    key: fc.constantFrom(...'palette config themes base scale pick on a'.split(' ')),
  });
  fc.assert(
    fc.property(fc.oneof(anything, fc.record({ palette: anything })), (input) => {
      const built = expectColorsOrProblems(input);
      if (Object.prototype.toString.call(input?.palette) !== '[object Object]') expect(built).toBe(false);
    }),
    { numRuns: 500 },
  );
});

test('a color that holds itself, or is nested without end, is refused', () => {
  const loop = { seed: 'a' };
  loop.hue = loop;
  for (const a of [loop, [loop], Symbol('c'), 'calc('.repeat(390), `rgb(${'('.repeat(1990)}`]) {
    expect(expectColorsOrProblems({ palette: { a } })).toBe(false);
  }
});

function outcomeOf(parse) {
  try {
    return { value: parse() };
  } catch (error) {
    return { error };
  }
}

test('damaged JSON is a problem with a line, and valid JSON is read', () => {
  fc.assert(
    fc.property(fc.json(), fc.nat(), fc.string({ maxLength: 2 }), (json, at, damage) => {
      const text = json.slice(0, at % json.length) + damage + json.slice((at % json.length) + 1);
      const [actual, expected] = [outcomeOf(() => parseJson(text, 'a.json')), outcomeOf(() => JSON.parse(text))];
      if (expected.error) {
        expect(actual.error).toBeInstanceOf(PaletteError);
        expect(actual.error.problems[0].line).toBeGreaterThan(0);
      } else {
        expect(actual).toEqual(expected);
      }
    }),
  );
});
