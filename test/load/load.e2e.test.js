import { mkdirSync, symlinkSync } from 'node:fs';
import * as library from 'palette-lab';
import { describe, expect, test } from 'vitest';
import { decodeText, encodeText } from '../../src/load/encoding.js';
import { fc } from '../support/colors.js';
import { CONFIG, project, SCSS } from '../support/project.js';

const TEAL = 'base: rgb(0, 128, 128)';
const ESM_PACKAGE = { 'package.json': '{ "type": "module" }' };

function built(files) {
  const app = project(files);
  const { status, stderr } = app.run(['build']);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return app.read(SCSS);
}

test.each([
  ['CommonJS exports', { [CONFIG]: "exports.palette = { a: 'teal' }" }],
  [
    'CommonJS in an ESM package',
    {
      ...ESM_PACKAGE,
      [CONFIG]: "module.exports = { palette: { a: require('./a.js') } }",
      'a.js': "module.exports = 'teal'",
    },
  ],
  ['ESM in a CommonJS package', { [CONFIG]: "export const palette = { a: 'teal' }" }],
  ['a default export', { '.palette-lab.mjs': "export default { palette: { a: 'teal' } }" }],
  ['.cjs', { '.palette-lab.cjs': "exports.palette = { a: 'teal' }" }],
  ['JSON', { '.palette-lab.json': '{ "palette": { "a": "teal" } }' }],
  [
    'TypeScript',
    {
      '.palette-lab.ts':
        "import type { Config } from 'palette-lab';\nimport { A } from './a.js';\nexport default { palette: { a: A.a } } satisfies Config",
      'a.ts': "export enum A { a = 'teal' }",
    },
  ],
  [
    'a CommonJS import from ESM',
    {
      ...ESM_PACKAGE,
      [CONFIG]: "import a, { b } from './a.cjs';\nexport const palette = { a: a.b, b }",
      'a.cjs': "module.exports = { b: 'teal' }",
    },
  ],
  [
    'a JSON import',
    {
      [CONFIG]: "import a from './a.json' with { type: 'json' };\nexport const palette = a",
      'a.json': '{ "a": "teal" }',
    },
  ],
  ['a folder import', { [CONFIG]: "exports.palette = require('./colors')", 'colors/index.js': "exports.a = 'teal'" }],
  [
    'top-level await',
    {
      [CONFIG]: "const { a } = await import('./a.js');\nexport const palette = { a }",
      'a.js': "export const a = 'teal'",
    },
  ],
  [
    'import.meta',
    {
      [CONFIG]:
        "import fs from 'node:fs';\nconst __dirname = import.meta.dirname;\nexport const palette = { a: fs.readFileSync(new URL('a.txt', import.meta.url), 'utf8') }",
      'a.txt': 'teal',
    },
  ],
  [
    'a package for import only',
    {
      [CONFIG]: "import a from 'brand';\nexport const palette = { a }",
      'node_modules/brand/package.json': '{ "exports": { "import": "./a.mjs" } }',
      'node_modules/brand/a.mjs': "export default 'teal'",
    },
  ],
  // Node runs none of these.
  [
    'both syntaxes in one file',
    { [CONFIG]: "import path from 'node:path';\nmodule.exports = { palette: { a: path.basename('/teal') } }" },
  ],
  ['both kinds of export', { [CONFIG]: "export const config = {};\nexports.palette = { a: 'teal' }" }],
  [
    'require and __dirname in an ES module',
    { ...ESM_PACKAGE, [CONFIG]: "export const palette = require(__dirname + '/a')", 'a.json': '{ "a": "teal" }' },
  ],
  ['await in CommonJS', { [CONFIG]: "exports.palette = { a: await (async () => 'teal')() }" }],
  [
    'imports with no extension and no attribute',
    {
      [CONFIG]: "import { a } from './a';\nimport { b } from './b.json';\nexport const palette = { a: a + b }",
      'a/index.ts': "export const a: string = 'te'",
      'b.json': '{ "b": "al" }',
    },
  ],
  [
    'names that CommonJS only makes when it runs',
    {
      [CONFIG]: "import { a } from './a.cjs';\nimport { b } from 'b/main';\nexport const palette = { a: a + b }",
      'a.cjs': 'module.exports = JSON.parse(\'{ "a": "te" }\')',
      'node_modules/b/main.js': 'module.exports = JSON.parse(\'{ "b": "al" }\')',
    },
  ],
  [
    "a compiled module's default, as TypeScript imports it",
    {
      '.palette-lab.ts': "import a from './a.cjs';\nimport b from 'b';\nexport const palette = { a: a.a, b: b.b }",
      'a.cjs': "exports.__esModule = true; exports.default = { a: 'teal' }",
      'node_modules/b/index.js': "exports.__esModule = true; exports.default = { b: 'red' }",
    },
  ],
  [
    "TypeScript's own forms",
    {
      '.palette-lab.ts': "import a = require('./a');\nexport = { palette: { a: a.A } }",
      'a.ts': "import { U } from './b';\nexport { T, A } from './b';\nexport { U };",
      'b.ts': "export type T = 1;\nexport interface U {}\nexport const A = <string>'teal';",
    },
  ],
  [
    'an import in another encoding',
    { [CONFIG]: "export * as palette from './a.js'", 'a.js': Buffer.from("\ufeffexport const a = 'teal'", 'utf16le') },
  ],
  [
    'a config that leaves a timer running',
    { [CONFIG]: "setInterval(() => {}, 1000); exports.palette = { a: 'teal' }" },
  ],
])('loads %s', (_, files) => {
  expect(built(files)).toContain(TEAL);
});

test('a config that never finishes says so', () => {
  const app = project({ [CONFIG]: 'await new Promise(() => {}); export const palette = {};' });
  expect(app.run(['build'])).toMatchObject({ status: 1, stderr: expect.stringContaining('never finishes') });
});

test('an extension may have any letter case', () => {
  expect(project({ 'A.JSON': '{ "palette": {} }' }).run(['build', '--config', 'A.JSON']).status).toBe(0);
});

test('loads defineConfig from the package', () => {
  const app = project({
    [CONFIG]: "import { defineConfig } from 'palette-lab';\nexport default defineConfig({ palette: { a: 'teal' } })",
  });
  app.link();
  expect(app.run(['build']).stderr).toBe('');
  expect(app.read(SCSS)).toContain(TEAL);
});

test('a config gets all that the package exports', () => {
  const app = project({
    [CONFIG]: `import * as all from 'palette-lab';
      console.log(Object.keys(all).filter((name) => typeof all[name] === 'function').join());
      export const palette = {};`,
  });
  app.link();
  expect(app.run(['build']).stdout.split('\n')[0]).toBe(Object.keys(library).sort().join());
});

describe('encodings', () => {
  const text = "// “Café” colors\r\nexports.palette = { grün: 'teal' };\r\n";
  const windows1252 = Buffer.from(text.replace('“', '\x93').replace('”', '\x94'), 'latin1');

  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
    ['Windows-1252', windows1252],
  ])('%s reads like a clean file', (_, bytes) => {
    expect(decodeText(bytes).text).toBe(text);
    expect(built({ [CONFIG]: bytes })).toBe(built({ [CONFIG]: text }));
  });

  test('any bytes are written back as they were', () => {
    fc.assert(
      fc.property(fc.uint8Array(), (bytes) => {
        expect(encodeText(decodeText(Buffer.from(bytes)))).toEqual(Buffer.from(bytes));
      }),
    );
  });
});

describe('finding the config', () => {
  test('goes up to the nearest package.json, and paths are relative to the config', () => {
    const app = project({ [CONFIG]: "exports.palette = { a: 'teal' }", 'a/b/c.txt': '', 'inner/package.json': '{}' });
    expect(app.run(['build'], { cwd: app.at('a/b') }).status).toBe(0);
    expect(app.read(SCSS)).toContain(TEAL);
    expect(app.run(['build'], { cwd: app.at('inner') })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('plab init'),
    });
  });

  test('does not guess between two', () => {
    const app = project({ [CONFIG]: '', '.palette-lab.json': '{ "palette": {} }' });
    expect(app.run(['build']).stderr).toContain('Keep one config');
    expect(app.run(['build', '--config', '.palette-lab.json']).status).toBe(0);
  });

  test('a symlinked config imports from where it is, and writes where the link is', () => {
    const app = project({ 'common/p.js': "exports.palette = require('./a.json')", 'common/a.json': '{ "a": "teal" }' });
    symlinkSync(app.at('common/p.js'), app.at(CONFIG));
    expect(app.run(['build']).status).toBe(0);
    expect(app.read(SCSS)).toContain(TEAL);
  });
});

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
