import { chmodSync, lstatSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadConfig } from '../../src/load/load-config.js';
import { saveEdits } from '../../src/server/save.js';
import { CONFIG, project } from '../support/project.js';

const base = (value = '#123456', was = 'red') => ({ entry: 'a', knob: 'base', value, was });
const gradations = (value, was = [5, 5]) => ({ entry: 'a', knob: 'gradations', value, was });
const space = { entry: 'a', knob: 'space', value: 'oklab', was: 'lab' };
const OTHER = "exports.palette = { a: 'red', b: 'blue' }";

async function save(text, edits, file = CONFIG, files = {}) {
  const app = project({ [file]: text, ...files });
  const refusals = await saveEdits(app.at(file), edits, loadConfig);
  return { refusals, bytes: readFileSync(app.at(file)), text: app.read(file) };
}

// «old|new» marks what the edits change. Everything else must stay.
test.each([
  ["exports.palette = { /* a: 'red' */ a: { base: '«red|#123456»' /* x */ }, b: 'red' }; // 'red'", [base()]],
  ['module.exports = { palette: { "a": "«red|#123456»" } }', [base()]],
  ['const palette = { a: { base: `«red|#123456»` } };\nexport { palette };', [base()]],
  ["const a = { base: '«red|#123456»' };\nconst config = { palette: { a } };\nexport default config;", [base()]],
  [
    "const defineConfig = <T,>(c: T) => c;\nexport default defineConfig({ palette: { a: '«red|#123456»' as string } } as const) satisfies object;",
    [base()],
    '.palette-lab.ts',
  ],
  ["exports.palette = { a: «0xff0000|'#123456'» }", [base('#123456', '0xff0000')]],
  ["exports.palette = { b: 'blue', a: «{ r: 9, g: 0, b: 0 }|'#123456'» }", [base('#123456', '{ r: 9, g: 0, b: 0 }')]],
  ["exports.palette = { a: { base: 'red', gradations: «5|3» } }", [gradations([3, 3])]],
  ["exports.palette = { a: { base: 'red', gradations: «5|[3, 5]» } }", [gradations([3, 5])]],
  ["exports.palette = { a: { base: 'red', gradations: [5«|, 7» /* both */] } }", [gradations([5, 7])]],
  ["exports.palette = { a: { base: 'red', gradations: [«|2»] } }", [gradations([2, 2])]],
  ["const N = 5; exports.palette = { a: { base: 'red', gradations: [N, /* tints */ «5|2»] } }", [gradations([5, 2])]],
  [
    "exports.palette = { a: { base: 'red', max: '«90|80»%' } }",
    [{ entry: 'a', knob: 'max', value: [80, 80], was: [90, 90] }],
  ],
  [
    "exports.palette = { a: { base: 'red', mix: ['blue', «7|12.5»] } }",
    [{ entry: 'a', knob: 'mix', value: 12.5, was: 7 }],
  ],
  ['exports.palette = { a: { base: "red"«|, space: "oklab"» } }', [space]],
  ["exports.palette = {\r\n\ta: {\r\n\t\tbase: 'red', // why«|\r\n\t\tspace: 'oklab',»\r\n\t},\r\n};\r\n", [space]],
  ["exports.palette = {\n  a: {\n    base: 'red'«|,» // why«|\n    space: 'oklab'»\n  }\n}", [space]],
  [
    "exports.palette = { a: «'red'|{ base: '#123456', gradations: 2, space: 'oklab' }», // note\n }",
    [base(), gradations([2, 2]), space],
  ],
  ["const a = 'red'; exports.palette = { a«|: { base: a, gradations: 2 }» }", [gradations([2, 2])]],
  [
    '{\n  "palette": {\n    "a": {\n      "base": "«red|#123456»"«|,\n      "space": "oklab"»\n    }\n  }\n}\n',
    [base(), space],
    '.palette-lab.json',
  ],
  [
    '{ "palette": { "a": «"red"|{ "base": "red", "gradations": [1, 2] }» } }',
    [gradations([1, 2])],
    '.palette-lab.json',
  ],
  ["exports.palette = { \"it's\": 'blue', a: '«red|{it\\'s}»' }", [base("{it's}")]],
])('changes only the value in %j', async (marked, edits, file) => {
  const version = (side) => marked.replace(/«([^|]*)\|([^»]*)»/g, `$${side}`);
  expect(await save(version(1), edits, file)).toMatchObject({ refusals: [], text: version(2) });
});

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(text.replace('€', '\x80'), 'latin1')],
])('keeps %s', async (_, encode) => {
  const text = (color) => `// Café, 5 €\r\nexports.palette = { a: '${color}' };\r\n`;
  expect((await save(encode(text('red')), [base()])).bytes).toEqual(encode(text('#123456')));
});

test.each([
  ["const RED = 'red'; exports.palette = { a: { base: RED } }", 'computed or imported (RED, line 1)'],
  [
    "import a from './a.json';\nexport const palette = { a: { base: a.base } }",
    'computed or imported (a.base, line 2)',
  ],
  ["exports.palette = { a: require('./a.json') }", 'computed or imported'],
  ["exports.palette = { a: { ...require('./a.json') } }", 'spread in'],
  ["exports.palette = { ...{ a: 'red' } }", 'spread in'],
  ["Object.assign(exports, { palette: { a: 'red' } })", 'does not spell out'],
  ["exports.palette = { a: { base: 'blue' } }; exports.palette.a.base = 'red'", 'shares or overrides'],
  ["const a = { base: 'red' }; exports.palette = { a, b: a }", 'shares or overrides'],
  ["exports.palette = { b: 'red' }", 'no longer has'],
  ["exports.palette = { a: 'red'", 'has an error'],
])('leaves %j alone, says why and gives a snippet', async (text, reason) => {
  expect(await save(text, [base()], CONFIG, { 'a.json': '{ "base": "red" }' })).toMatchObject({
    text,
    refusals: [{ reason: expect.stringContaining(reason), snippet: "base: '#123456'" }],
  });
});

test.each([base("'; process.exit(9); '"), base('{a}'), base('\\'), gradations([1.5, 101])])(
  'writes no invalid value: %j',
  async (edit) => {
    const text = "exports.palette = { a: 'red' }";
    expect(await save(text, [edit])).toMatchObject({
      text,
      refusals: [{ reason: expect.stringContaining('palette.a') }],
    });
  },
);

test('saves what it can, and keeps a value that changed in the file meanwhile', async () => {
  expect(await save("exports.palette = { a: { base: 'blue' } }", [base(), space])).toMatchObject({
    text: "exports.palette = { a: { base: 'blue', space: 'oklab' } }",
    refusals: [{ knob: 'base', now: 'blue' }],
  });
});

test.each([
  ['rewritten', (app) => app.write(CONFIG, OTHER), OTHER, 'The file changed during the save. Save again.'],
  ['removed', (app) => rmSync(app.at(CONFIG)), undefined, 'The config cannot be written: it does not exist.'],
])('a config that is %s while the new source runs is left that way', async (_, change, text, reason) => {
  const app = project({ [CONFIG]: "exports.palette = { a: 'red' }" });
  const load = async (file, options) => {
    const loaded = await loadConfig(file, options);
    if (options.source) change(app);
    return loaded;
  };
  expect(await saveEdits(app.at(CONFIG), [base()], load)).toMatchObject([{ reason, snippet: "base: '#123456'" }]);
  expect(app.read(CONFIG)).toBe(text);
});

test('a value that the file has already is no conflict, and the file is not touched', async () => {
  const app = project({ [CONFIG]: "exports.palette = { a: '#123456' }" });
  const { ino } = lstatSync(app.at(CONFIG));
  expect(await saveEdits(app.at(CONFIG), [base()], loadConfig)).toEqual([]);
  expect(lstatSync(app.at(CONFIG)).ino).toBe(ino);
});

test('a write that fails is a refusal', async () => {
  const text = "exports.palette = { a: 'red' }";
  // A folder stands where the temporary file would go.
  expect(await save(text, [base()], CONFIG, { [`.${CONFIG}.${process.pid}.plab-tmp/a`]: '' })).toMatchObject({
    text,
    refusals: [{ reason: 'The config cannot be written: it is a folder.' }],
  });
});

test('a symlinked config stays one, and a read-only one is not written', async () => {
  const app = project({ 'real.js': "exports.palette = { a: 'red' }" });
  symlinkSync('real.js', app.at(CONFIG));
  expect(await saveEdits(app.at(CONFIG), [base('blue')], loadConfig)).toEqual([]);
  expect(lstatSync(app.at(CONFIG)).isSymbolicLink()).toBe(true);
  chmodSync(app.at('real.js'), 0o444);
  expect(await saveEdits(app.at(CONFIG), [base('teal', 'blue')], loadConfig)).toMatchObject([
    { reason: 'The config is read-only.' },
  ]);
  expect(app.read('real.js')).toBe("exports.palette = { a: 'blue' }");
});
