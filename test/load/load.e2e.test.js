import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import * as library from 'palette-lab';
import { describe, expect, test } from 'vitest';
import { decodeText, encodeText } from '../../src/files/encoding.js';
import { fc } from '../support/colors.js';
import { CONFIG, project, SCSS } from '../support/project.js';
import { sampled } from '../support/sweep.js';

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
  [
    'both syntaxes, with "typeof module" in a comment and a string, and a test for another variable',
    {
      [CONFIG]: `import 'node:path'; // typeof module
        const words = 'typeof module', kinds = [typeof __dirname, typeof module.exports];
        module.exports = { palette: { a: 'teal' } };`,
    },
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

sampled({ named: ['export const palette ='] }).each(['exports.palette =', 'export const palette ='])(
  'memory stays flat over many builds of `%s` in one process, as under the Sass importer',
  (start) => {
    // The padding makes a leak of the source or of its module plain to see: 100 copies are 20 MB.
    const app = project({
      'builds.mjs': `import { writeFileSync } from 'node:fs';
        import { build } from 'palette-lab';
        async function heapAfter(from, to) {
          for (let n = from; n < to; n++) {
            const pad = 'x'.repeat(200_000) + n;
            writeFileSync('${CONFIG}', 'const pad = "' + pad + '"; ${start} { [pad.slice(-9)]: "red" };');
            await build();
          }
          gc(), gc(), gc();
          return process.memoryUsage().heapUsed;
        }
        const warm = await heapAfter(0, 30);
        console.log(JSON.stringify((await heapAfter(30, 130)) - warm));`,
    });
    app.link();
    const growth = execFileSync(process.execPath, ['--expose-gc', 'builds.mjs'], { cwd: app.dir });
    expect(JSON.parse(growth)).toBeLessThan(5e6);
  },
);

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
