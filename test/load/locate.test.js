import { expect, test } from 'vitest';
import { codeFrame } from '../../src/cli/code-frame.js';
import { dropUnrelatedLines } from '../../src/load/source/drop-unrelated-lines.js';
import { locateProblems } from '../../src/load/source/locate.js';
import { fc } from '../support/colors.js';

function locate(text, problem, file = 'a.js') {
  const problems = [{ severity: 'error', message: '', ...problem }];
  return locateProblems(problems, { file, inputs: new Map([[file, Buffer.from(text)]]) })[0];
}

function frameOf(...args) {
  const { source, gap, mark } = codeFrame(locate(...args).excerpt);
  return `${source}\n${gap}${mark}`;
}

// «…» is what the mark must stand under.
test.each([
  ["exports.palette = { a: { base: «'nope'» } }", { path: ['palette', 'a', 'base'] }],
  ["export const palette = {\r\n  a: { mix: ['b', «500»] },\r\n};", { path: ['palette', 'a', 'mix', 1] }],
  ["exports.palette = {\n  a:\n    «'nope'»,\n};", { path: ['palette', 'a'] }],
  ["exports.palette = {\n  «a»: {\n    base: 'red',\n  },\n};", { path: ['palette', 'a'] }],
  ['exports.palette = { a: { «typo»: 1 } }', { path: ['palette', 'a', 'typo'], aboutKey: true }],
  ['exports.palette = { a: «make(1)» }', { path: ['palette', 'a', 'base'] }],
  ["export default { palette: { a: «'x' as string» } } satisfies object", { path: ['palette', 'a'] }, 'a.ts'],
  ['{ "palette": { "a": «1.5» } }', { path: ['palette', 'a'] }, 'a.json'],
  ["import a from «'./a.js'»;", { path: [], file: 'a.js', line: 1, column: 15 }],
  ['\n  «null.x;»', { path: [], file: 'a.js', line: 2 }],
])('marks the place in %j', (marked, problem, file) => {
  const [source, marks] = frameOf(marked.replace(/[«»]/g, ''), problem, file).split('\n');
  expect(source.slice(marks.indexOf('^'), marks.length)).toBe(/«(.*)»/.exec(marked)[1]);
});

test('the mark allows for tabs and wide characters, and a control character is shown as text', () => {
  expect(frameOf("exports.palette = {\n\t色: 'x', /* \x1b */\n}", { path: ['palette', '色'] })).toBe(
    "  2 |   色: 'x', /* \\u001b */\n    |       ^^^",
  );
});

test('a long line is cut around the mark', () => {
  const text = `exports.palette = { ${'x: 1, '.repeat(500)}a: 'nope', ${'y: 1, '.repeat(500)} }`;
  expect(frameOf(text, { path: ['palette', 'a'] })).toMatch(/^ {2}1 \| ….{37}a: 'nope'.{20}…\n {4}\| {42}\^{6}$/);
});

test('in a long config, a key is found where it is, whatever stands around it', () => {
  const others = fc.array(
    fc.constantFrom(
      "  x: { base: '#fff', mix: ['a', 5] },",
      "  'y-1': {\n    base: 'red',\n    scale: { pin: { 50: 'a, b' } },\n  },",
      "  z: `\n  q: 'x',\n`,",
      "  /*\n  q: '*/ r: 1, /*',\n  */",
      "  s: ['}', \"'\"], // a: 1,",
      '  ...more,',
      "  t: 'b',\r",
    ),
    { maxLength: 12 },
  );
  fc.assert(
    fc.property(others, others, (before, after) => {
      const head = `// ${'-'.repeat(5000)}\nexports.palette = {\n${before.map((line) => `${line}\n`).join('')}`;
      const text = `${head}  a: {\n    max: 5,\n    base: 'x',\n  },\n${after.join('\n')}\n};`;
      expect(locate(text, { path: ['palette', 'a', 'base'] })).toMatchObject({
        line: head.split('\n').length + 2,
        column: 5,
        excerpt: { text: "    base: 'x'," },
      });
    }),
  );
  expect(dropUnrelatedLines("{\n  a: 1,\n  b: { c: ['d'] },\n}", new Set('a'))).toBe('{\n  a: 1,\n\n}');
});
