// `schema.json`, through the language service that VS Code uses for JSON files.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ClientCapabilities, getLanguageService, TextDocument } from 'vscode-json-languageservice';
import { blocksOf } from '../../bench/markdown.mjs';
import { PAGES, read } from '../docs/manual.js';
import { ROOT } from '../support/project.js';

const $schema = './node_modules/palette-lab/schema.json';
const require = createRequire(import.meta.url);
const schema = readFileSync(require.resolve('palette-lab/schema.json'), 'utf8');
const service = getLanguageService({
  schemaRequestService: async () => schema,
  clientCapabilities: ClientCapabilities.LATEST,
});

function open(text) {
  const document = TextDocument.create('file:///app/.palette-lab.json', 'json', 1, text);
  return [document, service.parseJSONDocument(document)];
}

async function complaintsAbout(config) {
  const found = await service.doValidation(...open(JSON.stringify({ $schema, ...config })));
  return found.map(({ message }) => message);
}

/** What the editor offers where `|` stands. */
async function offersAt(members) {
  const text = `{ "$schema": "${$schema}", ${members} }`;
  const [document, parsed] = open(text.replace('|', ''));
  return (await service.doComplete(document, document.positionAt(text.indexOf('|')), parsed)).items;
}

function run(commonJs) {
  const exported = {};
  new Function('exports', commonJs)(exported);
  return exported;
}

test('is what the types give', () => {
  const generated = execFileSync(process.execPath, ['scripts/schema.mjs'], { cwd: ROOT, encoding: 'utf8' });
  expect(JSON.parse(schema), 'run npm run schema').toEqual(JSON.parse(generated));
});

test.each([
  ['|', ['config', 'ui', 'palette', 'themes', 'brands', 'sources']],
  ['"config": { | }', ['scssFile', 'cssFile', 'format']],
  ['"config": { "format": | }', ['"oklch"']],
  ['"ui": { "brand": "red", | }', ['kit', 'recolor', 'onBrand']],
  ['"ui": { "brand": "red", "kit": | }', ['"shadcn"', '"angular-material"']],
  ['"palette": { "a": { "base": "red", | } }', ['gradations', 'scale', 'mix']],
  ['"themes": { "dark": { | } }', ['$extends', '$media']],
  ['"themes": { "dark": { "link": { "fit": "red", | } } }', ['on', 'contrast']],
])('completes %s', async (members, wanted) => {
  expect((await offersAt(members)).map(({ label }) => label)).toEqual(expect.arrayContaining(wanted));
});

test('explains a key with the comment of its type', async () => {
  const offers = await offersAt('"config": { | }');
  expect(offers.find(({ label }) => label === 'cssFile').documentation.value).toContain('as CSS variables');
});

test("takes the manual's configs", async () => {
  const configs = PAGES.flatMap((page) => blocksOf(read(page))).filter(
    ({ file, code }) => file === '.palette-lab.js' && !/^(?:import|export) |require\(/m.test(code),
  );
  expect(configs.length).toBeGreaterThan(20);
  for (const { code } of configs) expect(await complaintsAbout(run(code)), code).toEqual([]);
});

test('takes the configs of every released format', async () => {
  const golden = path.join(ROOT, 'test/golden');
  const files = readdirSync(golden, { recursive: true }).filter((file) => file.endsWith('.cjs'));
  expect(files.length).toBeGreaterThan(15);
  for (const file of files) expect(await complaintsAbout(require(path.join(golden, file))), file).toEqual([]);
});

test.each([
  { config: { cssFile: true } },
  { config: { cssfile: './a.css' } },
  { ui: { brand: 'red', kit: 'bulma' } },
  { palette: { a: { base: 'red', gradatons: 3 } } },
  { palette: { a: { base: 'red', scale: { pin: ['red'] } } } },
  { themes: { dark: { $scheme: 'dim' } } },
  { pallete: {} },
])('marks %j', async (config) => {
  expect(await complaintsAbout(config)).not.toEqual([]);
});
