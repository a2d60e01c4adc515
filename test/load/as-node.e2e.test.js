// A config that Node runs gives what Node gives. Node itself is the judge.

import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { createPalette, toScss } from '../../src/index.js';
import { CONFIG, project, ROOT, SCSS } from '../support/project.js';
import { sampled } from '../support/sweep.js';

const JUDGE = `
  const { default: main, ...named } = await import('./${CONFIG}');
  const { palette, themes } = { ...named, ...main };
  console.log(JSON.stringify({ palette, themes }));`;

function judge(app) {
  // Not with `--eval`, which makes every built-in module a global.
  app.write('judge.mjs', JUDGE);
  return spawnSync(process.execPath, ['judge.mjs'], { cwd: app.dir, encoding: 'utf8' });
}

function whatNodeGives(app) {
  const { status, stdout, stderr } = judge(app);
  expect(status, stderr).toBe(0);
  return toScss(createPalette(JSON.parse(stdout)));
}

/** A project whose `packages/NAME` are linked into `node_modules`, as a workspace has them. */
function workspace(files) {
  const app = project({ 'package.json': '{ "type": "module" }', ...files }, 'my färg');
  const names = new Set(Object.keys(files).flatMap((file) => /^packages\/([^/]+)/.exec(file)?.[1] ?? []));
  mkdirSync(app.at('node_modules/@acme'), { recursive: true });
  for (const name of names) symlinkSync(app.at(`packages/${name}`), app.at(`node_modules/@acme/${name}`), 'junction');
  symlinkSync(path.join(ROOT, 'node_modules/@radix-ui'), app.at('node_modules/@radix-ui'), 'junction');
  return app;
}

const A_JSON = { 'a.json': '{ "a": "teal" }' };
const A_JS = { 'a.js': "export const a = 'teal';" };
const COMMONJS = { 'package.json': '{}' };

// Each holds `teal` in the file that is edited while it is watched.
const CASES = {
  createRequire: {
    [CONFIG]: `import { createRequire } from 'node:module';
      const require = createRequire(import.meta.url);
      export const palette = require('./a.json');`,
    ...A_JSON,
  },
  'createRequire, reached another way': {
    [CONFIG]: "export const palette = process.getBuiltinModule('module').createRequire(import.meta.url)('./a.cjs');",
    'a.cjs': "exports.a = 'teal';",
  },
  'import.meta in a template, a string and a regular expression': {
    [CONFIG]: `const { default: a } = await import(\`file://\${import.meta.dirname}/a.json\`, { with: { type: 'json' } });
      export const palette = { ...a, ['import.meta' + /"import.meta/.source.length]: 'red' };`,
    ...A_JSON,
  },
  'a file that is read': {
    [CONFIG]: `import { readFileSync } from 'node:fs';
      export const palette = JSON.parse(readFileSync(new URL(import.meta.resolve('./a.json'))));`,
    ...A_JSON,
  },
  'a file that is read with a promise': {
    [CONFIG]: "import fs from 'fs/promises'; export const palette = JSON.parse(await fs.readFile('a.json'));",
    ...A_JSON,
  },
  'several declarations in one export': {
    [CONFIG]: "export const palette = { a: 'teal' }, { x: [themes = 1] } = { x: [{ light: { b: 'red' } }] };",
  },
  'a default that is passed on, with an attribute': {
    [CONFIG]: "export { default as themes } from './t.json' with { type: 'json' }; export const palette = {};",
    't.json': '{ "light": { "b": "teal" } }',
  },
  'namespaces, in their order': {
    [CONFIG]: "import * as palette from './a.js'; export { palette }; export * as themes from './t.js';",
    'a.js': "const c = 'teal'; export { c as z, c as 'Sea Green', c as b };",
    't.js': "export const light = { x: 'white' }, dark = { x: 'black' };",
  },
  'export *, less the default and what is ambiguous': {
    [CONFIG]: "export * as palette from './all.js';",
    'all.js': "export * from './a.js'; export * from './b.js'; export const own = 'gold';",
    'a.js': "export const a = 'teal', both = 'red', own = 'red'; export default 'red';",
    'b.js': "export const both = 'blue'; export { a } from './a.js';",
  },
  'live bindings': {
    [CONFIG]: "import { a, set } from './a.js'\nconst before = a\nset()\nexport const palette = { a, before }",
    'a.js': "export let a = 'red'; export function set() { if (this === undefined) a = 'teal'; }",
  },
  'a cycle with hoisted functions': {
    [CONFIG]: "export { palette } from './a.js';",
    'a.js': "export const palette = { b }; import { b } from './b.js'; export default function () { return 'teal'; }",
    'b.js': "import make from './a.js'; export const b = make();",
  },
  'every form of a default': {
    [CONFIG]: `import a from './a.js'; import B from './b.js'; import c from './c.js'; import d from './d.js';
      export default /* ( */ ({ palette: { a: await a(), b: B.b, c: c().next().value, d } })`,
    'a.js': "export default async () => 'teal'",
    'b.js': "export default class { static b = 'red' }\n[0].length",
    'c.js': "export default function* named() { yield 'gold' }",
    'd.js': "export default('red', 'blue')",
  },
  'top-level await in imports, in the order of their running': {
    [CONFIG]: "import './a.js'; import './b.js'; export { palette } from './p.js';",
    'p.js': 'export const palette = {};',
    'a.js': "import { palette } from './p.js'; for await (const a of ['teal']) palette.a = a;",
    'b.js': "import { palette } from './p.js'; palette.b = 'red';",
  },
  'a query, an escape, and data': {
    [CONFIG]: `import { id as one } from './a%20b.js?1'; import { id as two, a } from './a b.js?2';
      import b from 'data:text/javascript,export default "red"';
      export const palette = { a, b, c: one === two ? 'black' : 'white' };`,
    'a b.js': "export const id = {}, a = 'teal';",
  },
  'what an ES module does not have': {
    [CONFIG]: `#!/usr/bin/env node
      const __dirname = 1;
      export const palette = { [typeof require + typeof module + typeof this]: 'teal' };`,
  },
  'an optional import that is missing': {
    [CONFIG]: "export const palette = await import('./no.js').catch(({ code }) => ({ [code]: 'teal' }));",
  },
  "a compiled module's default": {
    [CONFIG]: "import a, { b } from './a.cjs'; export const palette = { a: a.default.a, b };",
    'a.cjs': "exports.__esModule = true; exports.default = { a: 'teal' }; exports.b = 'red';",
  },
  'Radix Colors': {
    [CONFIG]: `import colors, { blue } from '@radix-ui/colors';
      export const palette = { a: 'teal', b: colors.red.red9, c: blue.blue9 };`,
  },
  'a package with a file for each syntax, one that awaits, and JSON': {
    [CONFIG]: `import a from 'dual'; import b from './b.cjs'; import c from 'slow';
      import d from 'slow/d.json' with { type: 'json' };
      export const palette = { a, b, c, d, e: 'teal' };`,
    'b.cjs': "module.exports = require('dual');",
    'node_modules/dual/package.json': '{ "exports": { "require": "./r.cjs", "import": "./i.mjs" } }',
    'node_modules/dual/r.cjs': "module.exports = 'red';",
    'node_modules/dual/i.mjs': "export default 'blue';",
    'node_modules/slow/package.json': '{ "main": "i.mjs" }',
    'node_modules/slow/i.mjs': "export default await 'gold';",
    'node_modules/slow/d.json': '"plum"',
  },
  'a workspace package': {
    [CONFIG]: "import { a } from '@acme/brand'; export const palette = { a };",
    'packages/brand/package.json': '{ "type": "module", "exports": "./index.js" }',
    'packages/brand/index.js': "export * from './a.js';",
    'packages/brand/a.js': "export const a = 'teal';",
  },
  'a workspace package, required': {
    ...COMMONJS,
    [CONFIG]: "exports.palette = require('@acme/brand');",
    'packages/brand/index.js': "exports.a = 'teal';",
  },
  'a change of the imports in package.json': {
    'package.json': '{ "type": "module", "imports": { "#a": { "import": "./teal.js" } } }',
    [CONFIG]: "export * as palette from '#a';",
    'teal.js': "export const a = 'red';",
    'navy.js': "export const a = 'blue';",
  },
  'the package by its own name': {
    'package.json': '{ "name": "app", "type": "module", "exports": { "./a": "./a.js" } }',
    [CONFIG]: "export * as palette from 'app/a';",
    ...A_JS,
  },
  "a package that reads the project's file": {
    [CONFIG]: "import read from 'reader'; export const palette = read();",
    'node_modules/reader/index.js': "module.exports = () => require('../../a.json');",
    ...A_JSON,
  },
  'CommonJS that requires an ES module': {
    ...COMMONJS,
    [CONFIG]: "exports.palette = { ...require('./b.mjs') };",
    'b.mjs': "export * from './a.js';",
    ...A_JS,
  },
  'what CommonJS has': {
    ...COMMONJS,
    [CONFIG]: `with (Math) var n = round(010);
      require('./a').a = 'red';
      delete require.cache[require.resolve('./a')];
      this.palette = { ...module.require('./a'), ...require('./folder'), [n + require('path').basename(module.filename)]: 'red' };
      return;`,
    ...A_JSON,
    'a.ts': 'wrong',
    'folder/package.json': '{ "main": "lib" }',
    'folder/lib/index.js': "exports.b = require('../../.palette-lab.js').palette ?? 'gold';",
  },
  'import() in CommonJS': {
    [CONFIG]: "import load from './b.cjs'; export const palette = { ...(await load()) };",
    'b.cjs': "module.exports = () => import('./a.js');",
    ...A_JS,
  },
};

sampled({ every: 5 }).each(Object.entries(CASES))('%s', async (_, files) => {
  const app = workspace(files);
  const first = whatNodeGives(app);
  expect(app.run(['build'])).toMatchObject({ status: 0 });
  expect(app.read(SCSS)).toBe(first);

  app.write(SCSS, '');
  await app.watch();
  expect(app.read(SCSS)).toBe(first);
  const [file, text] = Object.entries(files).find((entry) => entry[1].includes('teal'));
  app.write(file, text.replace('teal', 'navy'));
  const second = whatNodeGives(app);
  expect(second).not.toBe(first);
  await expect.poll(() => app.read(SCSS)).toBe(second);
});

/** Modules whose default export is, or leads to, `'teal'`. Each `·` is a place where a space or a comment may stand. */
const FORMS = [
  "export·default·function·(·)·{ return 'teal' }·",
  "export·default·function·(·a = ('teal')·)·{ return a }\n(0)",
  "export·default·function·*·(·)·{ yield 'teal' }",
  "export·default·async function·(·{ a } = { a: 'teal' }·)·{ return a }",
  "export·default·async function·*·(·)·{ yield 'teal' }",
  "export·default·function·named·(·)·{ return 'teal' }",
  "export·default·(·function·(·)·{ return 'teal' }·)·",
  "export·default·class·{ static color = 'teal' }\n[0].length",
  "export·default·class·extends·(·class { static color = 'teal' }·)·{}",
  "export·default·(·(·'red'·)·,·'teal'·)·;",
  "export·default·(·(·'teal'·)·)·.·toString·(·)·",
  "export·default·(·) => ·'teal'·",
  "export·default·await·(·'teal'·)·",
  'export·default·`teal`·;·export·function·other·(·)·{}',
  "export·const·[·a·]·=·['teal']·;·export·{·a·as·default·,·}·",
  "export·{·a·as·'default'·}·from·'./a.js'·",
  "import·{·a·as·b·}·from·'./a.js'·;export·default·b",
  "import·*·as·all·from·'./a.js'·;export·default(all.a)",
  "import·get·from·'./get.js';get·(·);export·default·get·(·)",
  "import·a·from·'./a.json'·with·{·type·:·'json'·}·;export·default·a.a",
  "export·default·(await·import·(·'./a.js'·)).a",
  "export·default·import·.·meta·.·url && 'teal'",
];

const GAPS = [' ', '\r\n', '/* (x) */', '/*)\n//(*/', '// (x\n', '// /* (\r', '// (\u2028'];

test('a comment or a line break may stand anywhere in an import or an export', () => {
  const modules = FORMS.flatMap((form) => GAPS.map((gap) => form.replaceAll('·', gap)));
  const app = workspace({
    ...Object.fromEntries(modules.map((text, index) => [`${index}.js`, text])),
    ...A_JS,
    ...A_JSON,
    'get.js': "export default () => 'teal';",
    [CONFIG]: `export const palette = {};
      for (let index = 0; index < ${modules.length}; index++) {
        const { default: exported } = await import('./' + index + '.js');
        const value = exported.color ?? (typeof exported === 'function' ? await exported() : exported);
        palette['color' + index] = { base: value.next ? (await value.next()).value : value, gradations: 0 };
      }`,
  });
  expect(app.run(['build'])).toMatchObject({ status: 0, stderr: '' });
  expect(app.read(SCSS)).toBe(whatNodeGives(app));
});

sampled({ every: 2 }).each([
  ["import { typo } from './a.js';", "no export named 'typo'"],
  ["import a from './a.js';", "no export named 'default'"],
  ["export { typo } from './a.js';", "no export named 'typo'"],
  ["import { typo } from './a.cjs';", "no export named 'typo'"],
  ["import { typo } from '@radix-ui/colors';", "no export named 'typo'"],
  ["import { typo } from 'node:fs';", "no export named 'typo'"],
  ["import { a } from './a.js'; a = 1;", 'TypeError'],
  ['undeclared = 1;', 'ReferenceError'],
  ["import './b.cjs';", 'top-level await'],
])('what Node refuses is an error: %s', (text, message) => {
  const app = workspace({
    [CONFIG]: `${text}\nexport const palette = {};`,
    ...A_JS,
    'a.cjs': 'exports.a = 1;',
    'b.cjs': "require('./slow.js');",
    'slow.js': 'await 0;',
  });
  expect(judge(app).status).toBe(1);
  expect(app.run(['build'])).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});

test('a workspace package in TypeScript is fresh and watched, and no save brings its old color back', async () => {
  const text = "import { a } from '@acme/brand';\nexport const palette = { a };";
  const app = workspace({
    [CONFIG]: text,
    'packages/brand/package.json': '{ "exports": "./index.ts" }',
    'packages/brand/index.ts': "export const a: string = 'teal';",
  });
  await app.watch();
  const scssOf = (palette) => toScss(createPalette({ palette }));
  app.write('packages/brand/index.ts', "export const a: string = 'navy';");
  await expect.poll(() => app.read(SCSS)).toBe(scssOf({ a: 'navy' }));
  app.write(CONFIG, text.replace('{ a };', "{ a, b: 'red' };"));
  await expect.poll(() => app.read(SCSS)).toBe(scssOf({ a: 'navy', b: 'red' }));
});

test('an import assertion loads, as in Node 20', () => {
  const app = workspace({
    [CONFIG]: "export { default as palette } from './a.json' assert { type: 'json' };",
    ...A_JSON,
  });
  expect(app.run(['build']).status).toBe(0);
  expect(app.read(SCSS)).toContain('rgb(0, 128, 128)');
});
