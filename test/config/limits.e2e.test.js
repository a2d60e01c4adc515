import { describe, expect, test } from 'vitest';
import { problemsOf, swatches } from '../support/colors.js';
import { CONFIG, project } from '../support/project.js';
import { slowTest } from '../support/sweep.js';

describe('limits', () => {
  const many = (count, value) => `Object.fromEntries(Array.from({ length: ${count} }, (_, i) => ['c' + i, ${value}]))`;

  test.each([
    ['entries', `exports.palette = ${many(20_001, "'red'")}`, 'has 20,001 entries. The limit is 20,000'],
    ['steps on a side', "exports.palette = { a: { base: 'red', gradations: 1e9 } }", 'from 0 to 100'],
    [
      'steps in a scale',
      "exports.palette = { a: { base: 'red', scale: { steps: new Array(1e9) } } }",
      'The limit is 100',
    ],
    ['steps in a gradient', "exports.palette = { a: { gradient: ['red', 'blue'], steps: 101 } }", 'from 2 to 100'],
    ['distinct colors', "exports.palette = { a: { base: 'red', distinct: 65 } }", 'from 1 to 64'],
    [
      'swatches',
      `exports.palette = ${many(20_000, "{ base: 'red', gradations: 100, harmony: 100 }")}`,
      'more than 500,000',
    ],
    [
      'roles',
      `exports.palette = {}; exports.themes = ${many(50, `i ? {} : ${many(20_000, "'red'")}`)}`,
      'more than 500,000',
    ],
    ['themes', `exports.palette = {}; exports.themes = ${many(51, '{}')}`, 'has 51 themes. The limit is 50'],
    ['a color', "exports.palette = { a: 'x'.repeat(1e7) }", 'The limit is 2,000'],
    ['a name', "exports.palette = { ['x'.repeat(201)]: 'red' }", 'The limit is 200'],
    [
      'a long list of errors',
      `exports.palette = ${many(20_000, "{ base: '{missing' + i + '}', gradations: 0 }")}`,
      '… and 19980 more errors.',
    ],
  ])('%s', (_, config, message) => {
    const { status, stderr } = project({ [CONFIG]: config }).run(['build'], { nodeArgs: ['--max-old-space-size=512'] });
    expect(stderr).toContain(message);
    expect(stderr.length).toBeLessThan(5000);
    expect(status).toBe(1);
  });

  slowTest('the largest palette that is allowed builds in a 512 MB heap', () => {
    const config = `exports.palette = ${many(20_000, "{ base: '#46a', gradations: 12 }")}`;
    const { stdout } = project({ [CONFIG]: config }).run(['build'], { nodeArgs: ['--max-old-space-size=512'] });
    expect(stdout).toContain('500000 swatches');
  });
});

test('references chain to any depth', () => {
  const chain = (last) =>
    Object.fromEntries(
      Array.from({ length: 20_000 }, (_, i) => [`c${i}`, { base: i < 19_999 ? `{c${i + 1}}` : last, gradations: 0 }]),
    );
  expect(swatches(chain('teal')).c0.base).toBe('#008080');
  expect(problemsOf({ palette: chain('{c0}') })).toEqual([
    expect.stringMatching(/c0 → c1 .* \(19993 more\) .* c19999 → c0$/),
  ]);
});
