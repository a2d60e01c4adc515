import { mkdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CONFIG, project, SCSS } from '../support/project.js';

test.each([
  [
    'a syntax error',
    { [CONFIG]: "exports.palette = {\n  a: 'red'\n  b: 'blue',\n}" },
    /^error \.palette-lab\.js:3:\d+: Syntax error: /,
  ],
  [
    'a name that is declared twice',
    { [CONFIG]: 'export const palette = {};\nlet a;\nlet a;' },
    /^error \.palette-lab\.js:3:5: Syntax error: Identifier 'a'/,
  ],
  ['a syntax error in an import', { [CONFIG]: "require('./a.ts')", 'a.ts': '\nconst = 1' }, /^error a\.ts:2:/],
  [
    'bad JSON',
    { '.palette-lab.json': '{\n  "palette": {\n    "a": teal\n  }\n}' },
    /^error \.palette-lab\.json:3:11: This is not valid JSON/,
  ],
  [
    'a trailing comma in JSON',
    { '.palette-lab.json': '{ "palette": {\n"a": "red",\n} }' },
    /^error \.palette-lab\.json:3:1: /,
  ],
  [
    'a hex color with no quotes',
    { [CONFIG]: 'exports.palette = { a: #1d4ed8 }' },
    /:1:\d+: Syntax error: .* needs quotes/,
  ],
  [
    'an import of a name that is not exported',
    { [CONFIG]: "import {\n  typo } from './a.js';\nexport const palette = {};", 'a.js': 'export const type = 1;' },
    /^error \.palette-lab\.js:2:3: '\.\/a\.js' has no export named 'typo'\. Did you mean 'type'\?/,
  ],
  [
    'a missing package',
    { [CONFIG]: "\nimport 'nope';" },
    /^error \.palette-lab\.js:2:8: Error: Cannot find package 'nope'\n/,
  ],
  [
    'a promise in the place of a color',
    { [CONFIG]: "exports.palette = { a: require('fs/promises').readFile('missing') }" },
    /palette\.a: a promise \(is an await missing\?\) is not a color/,
  ],
  ['an empty file', { [CONFIG]: '' }, /^error \.palette-lab\.js: palette: is missing/],
  [
    'a bad value',
    { [CONFIG]: "exports.palette = {\n  a: 'red',\n  accent: {\n    base: 'red',\n    mix: ['b', 5],\n  },\n}" },
    /^error \.palette-lab\.js:5:5: palette\.accent\.mix: There is no color named 'b'/,
  ],
  [
    'a bad value behind a variable',
    { '.palette-lab.ts': "const p = {\n  'a b': 'x' as string,\n};\nexport default { palette: p };" },
    /^error \.palette-lab\.ts:2:3: palette\["a b"\]: 'x' is not a color/,
  ],
  [
    'a bad value in JSON',
    { '.palette-lab.json': '{ "palette": {\n"a": 1.5 } }' },
    /^error \.palette-lab\.json:2:1: palette\.a: /,
  ],
  [
    'a name with a line break',
    { [CONFIG]: "exports.palette = { 'a\\n\\x1b[2J': 'b\\n' }" },
    /^error [ -~]+\n[ -~]+\n[ -~]+\n$/,
  ],
])('reports %s with its place, and writes nothing', (_, files, message) => {
  const app = project(files);
  const { status, stdout, stderr } = app.run(['build']);
  expect(stderr).toMatch(message);
  expect({ status, stdout, lines: stderr.match(/^\S/gm).length, scss: app.read(SCSS) }).toEqual({
    status: 1,
    stdout: '',
    lines: 1,
    scss: undefined,
  });
});

test("an exception from the config's own code comes with its frames, and none of ours", () => {
  const app = project({ [CONFIG]: "import { f } from './a.js';\nf();", 'a.js': 'export function f() {\n  null.x;\n}' });
  const lines = app.run(['build']).stderr.trimEnd().split('\n');
  expect(lines).toEqual([
    expect.stringMatching(/^error a\.js:2: TypeError/),
    '  2 |   null.x;',
    '    |   ^^^^^^^',
    expect.stringContaining('a.js:2'),
    expect.stringContaining('.palette-lab.js:2'),
  ]);
});

test('a getter that throws, a missing import and a folder are errors too', () => {
  expect(
    project({ [CONFIG]: "exports.palette = { get a() { throw new Error('no'); } }" }).run(['build']).stderr,
  ).toMatch(/^error \.palette-lab\.js:1: Error: no/);
  expect(project({ [CONFIG]: "\nrequire('./a')" }).run(['build']).stderr).toMatch(
    /:2: Error: Cannot find module '\.\/a'/,
  );
  const app = project();
  mkdirSync(app.at(CONFIG));
  expect(app.run(['build']).stderr).toContain('it is a folder');
});
