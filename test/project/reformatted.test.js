import { expect, test } from 'vitest';
import { isReformatted } from '../../src/project/reformatted.js';
import { fc } from '../support/colors.js';
import { runsOf } from '../support/sweep.js';
import { CONFIGS, outputsOf } from './formatted-outputs.js';

const compare = (path, text, found) =>
  isReformatted({ setting: path.endsWith('css') ? 'cssFile' : 'jsFile', path, text }, found);

test.each([
  ['a.css', 'a b { c: d; }', 'ab { c: d; }'],
  ['a.css', '.a .b {}', '.a.b {}'],
  ['a.css', '[a] [b] {}', '[a][b] {}'],
  ['a.css', ':root :not(a) {}', ':root:not(a) {}'],
  ['a.css', ':is(a) * {}', ':is(a)* {}'],
  ['a.css', 'a > b {}', 'a b {}'],
  ['a.css', '@media print { a :is(b) {} }', '@media print { a:is(b) {} }'],
  ['a.css', '@media a and (b) {}', '@media a and(b) {}'],
  ['a.css', '[a="b c"] {}', '[a="b  c"] {}'],
  ['a.css', '.Dark {}', '.dark {}'],
  ['a.css', 'a { --b-050: 0; }', 'a { --b-50: 0; }'],
  ['a.css', 'a { --b: #001000; }', 'a { --b: #0001e3; }'],
  ['a.css', 'a { --b: rgb(1 11 1); }', 'a { --b: rgb(11 1 1); }'],
  ['a.css', 'a {\n  b: c;\n}\n', 'a {\n  b: c;\n}\nd {}\n'],
  ['a.css', 'a {\n  b: c;\n  d: e;\n}\n', 'a {\n  b: c;\n}\n'],
  ['a.css', 'a {\n  b: c;\n}\n', 'a {\n  b: c;\n'],
  ['a.scss', '// a\n$b: 1;', '// a $b: 1;'],
  ['a.ts', 'a = { "050": "b" }', 'a = { 50: "b" }'],
  ['a.ts', 'a = { "1.50": "b" }', 'a = { 1.50: "b" }'],
  ['a.ts', 'a = { b: "red" }', 'a = { b: red }'],
  ['a.ts', 'a = { b: "c", d: "e" }', 'a = { b: "c" d: "e" }'],
  ['a.ts', 'a = (b + c) * d;', 'a = b + c * d;'],
  ['a.js', 'a = b(c);', 'a = b c;'],
  ['a.js', 'if (a) b();', 'if (a); b;'],
  ['a.js', 'function a() { return b; }', 'function a() { return\nb; }'],
  ['a.ts', 'type A = (B | C)[];', 'type A = B | C[];'],
  ['a.css', 'a { --b: var(--c,); }', 'a { --b: var(--c); }'],
  ['a.json', '{ "a": 1 }', '{ "a": 1, }'],
  ['a.json', '{ "a": "b c" }', '{ "a": "bc" }'],
])('%s: %j is not %j', (path, one, other) => {
  expect([compare(path, one, other), compare(path, other, one)]).toEqual([false, false]);
});

test.each(outputsOf(CONFIGS.themed))(
  '$path is stale after a change to any letter or digit, or a lost line',
  (output) => {
    // With other indentation the texts part early, so the tokens decide.
    for (const text of [output.text, output.text.replace(/^ +/gm, '\t')]) {
      expect(isReformatted(output, text)).toBe(true);
      const places = Array.from(text.matchAll(/\w/g), ({ index }) => index);
      const edits = fc.property(fc.nat(places.length - 1), (nth) => {
        const at = places[nth];
        const changed = text.slice(0, at) + (text[at] === '7' ? '8' : '7') + text.slice(at + 1);
        const shorter = text.slice(0, text.lastIndexOf('\n', at) + 1) + text.slice(text.indexOf('\n', at));
        return !isReformatted(output, changed) && !isReformatted(output, shorter);
      });
      fc.assert(edits, { numRuns: runsOf({ sample: 8, whole: 30 }), seed: 1 });
    }
  },
);
