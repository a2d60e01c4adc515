import { expect, test } from 'vitest';
import { expectSaved, save } from './save-support.js';

const ui = (entry, value, was = 'auto', brand = undefined) => ({ entry, knob: 'ui', value, was, brand });
const scale = (knob, value, was) => ({ entry: 'a', knob, value, was });
const add = (entry, kind = 'gradations', color = 'teal') => ({ entry, knob: 'add', value: { color, kind } });
const BRAND = ui('brand', 'teal', 'red');
const INFO = ui('info', 'navy');
const NO_INFO = ui('info', 'auto', 'navy');
const [TS, JSON_FILE] = ['.palette-lab.ts', '.palette-lab.json'];

test.each([
  ["exports.ui = '«red|teal»';", [BRAND]],
  ["exports.ui = «'red'|{ brand: 'teal', info: 'navy' }»; // ours", [INFO, BRAND]],
  ['export const ui = «"red"|{ brand: "red", onBrand: "#fff" }»', [ui('onBrand', '#fff')]],
  ["const ui = «'red'|{ brand: 'red', info: 'navy' }»;\nexport { ui };", [INFO]],
  ["const ui = 'red'; module.exports = { ui«|: { brand: ui, info: 'navy' }» }", [INFO]],
  ["exports.ui = «|{ brand: »{ r: 200, g: 0, b: 0 }«|, info: 'navy' }»", [INFO]],
  ['{ "ui": «"red"|{ "brand": "red", "info": "navy" }» }', [INFO], JSON_FILE],
  [
    "const defineConfig = <T,>(c: T) => c;\nexport default defineConfig({ ui: { brand: 'red'«|, info: 'navy'» } });",
    [INFO],
    TS,
  ],
  ["exports.ui = { brand: 'red', info: «undefined|'navy'» }", [INFO]],
  ["exports.ui = { brand: 'red'«, info: 'navy'|» }", [NO_INFO]],
  ["exports.ui = {«info: 'navy', |»brand: 'red'}", [NO_INFO]],
  ["exports.ui = { «info: 'navy', |»brand: 'red' }", [NO_INFO]],
  ["exports.ui = {\r\n  brand: 'red', // a, b«\r\n  info: 'navy',|»\r\n}", [NO_INFO]],
  ["exports.ui = {\n  brand: 'red',\n  «info: 'navy', |»// why\n}", [NO_INFO]],
  ["exports.ui = { brand: 'red'«,|» // why\n  «info: 'navy' |»}", [NO_INFO]],
  ["exports.ui = { brand: 'red', «info: 'navy' |»/* why */«,|» }", [NO_INFO]],
  ['{\n  "ui": {\n    "brand": "red"«,\n    "info": "navy"|»\n  }\n}', [NO_INFO], JSON_FILE],
  ["exports.ui = 'red'; exports.brands = { zen: { ui: '«red|teal»' } }", [{ ...BRAND, brand: 'zen' }]],
  [
    "exports.ui = { brand: 'red', info: 'navy' }; exports.brands = { zen: { ui: {« info: 'navy'|» } } }",
    [{ ...NO_INFO, brand: 'zen' }],
  ],

  [
    "exports.palette = { a: { base: 'red', scale: «true|{ chroma: 0.8, hueShift: 10 }» } }",
    [scale('chroma', 0.8, 1), scale('hueShift', [10, 0], 'auto')],
  ],
  ["exports.palette = { a: { base: 'red', scale: { chroma: '«50|57»%' } } }", [scale('chroma', 0.57, 0.5)]],
  [
    "exports.palette = { a: { base: 'red', scale: { hueShift: «10|[10, 10]» } } }",
    [scale('hueShift', [10, 10], [10, 0])],
  ],
  ["exports.palette = { a: { base: 'red', scale: { hueShift: [-5, «3|0»] } } }", [scale('hueShift', [-5, 0], [-5, 3])]],
  ["exports.palette = { a: { base: 'red', scale: «{ hueShift: -5 }|true» } }", [scale('hueShift', 'auto', [-5, 0])]],
  ["exports.palette = { a: { base: 'red', scale: { at: 500«, hueShift: 5|» } } }", [scale('hueShift', 'auto', [5, 0])]],
  ['{ "palette": { "a": { "base": "red", "scale": «true|{ "chroma": 2 }» } } }', [scale('chroma', 2, 1)], JSON_FILE],

  ["exports.palette = {\n  'a-b': 'red',«|\n  b: { base: 'teal', scale: true },»\n};", [add('b', 'scale')]],
  ["exports.palette = {«| b: { base: 'teal', distinct: 6 } »}", [add('b', 'distinct')]],
  ["exports.palette = {\n\t// none yet«|\n\tb: 'teal',»\n};", [add('b')]],
  ["exports.ui = 'red'; // ours«|\n\nexports.palette = { b: 'teal', c: 'teal' };»\n", [add('b'), add('c')]],
  ['module.exports.ui = "red"«|\r\n\r\nmodule.exports.palette = { b: "teal" }»\r\n', [add('b')]],
  ["export const ui: string = 'red';«|\n\nexport const palette = { b: 'teal' };»\n", [add('b')], TS],
  ["export default {\n  ui: 'red',«|\n  palette: { b: 'teal' },»\n};", [add('b')]],
  ['{ "ui": "red"«|, "palette": { "__proto__": "teal" }» }', [add('__proto__')], JSON_FILE],
  [
    "exports.palette = { a: 'red'«|, ['__proto__']: 'teal', constructor: 'teal'» }",
    [add('__proto__'), add('constructor')],
  ],
  ["exports.palette = { a: 'red'«|, '<b>it\\'s $1\\u000a': 'teal'» }", [add("<b>it's $1\n")]],
  ["exports.palette = { a: `red`«|, 'b c': `teal`» }", [add('b c')]],
  ["exports.palette = { b: 'teal' }", [add('b')]],
])('changes only what it must in %j', expectSaved);

test.each([
  ["const RED = 'red'; exports.ui = { brand: RED }", BRAND, 'computed or imported (RED', "brand: 'teal'"],
  ["const N = 'navy'; exports.ui = { brand: 'red', info: N }", NO_INFO, 'computed or imported (N', 'info: null'],
  ["exports.ui = { brand: 'red', info: 'navy', info: 'navy' }", NO_INFO, 'shares or overrides', 'info: null'],
  [
    "const ui = { brand: 'red' }; module.exports = { ui, brands: { zen: { ui } } }",
    BRAND,
    'shares or',
    "brand: 'teal'",
  ],
  ["exports.ui = { brand: 'blue' }", BRAND, "now has 'blue'", "brand: 'teal'"],
  ["exports.ui = { brand: 'red', info: 'blue' }", INFO, "now has 'blue'", "info: 'navy'"],
  ["exports.ui = 'red'; exports.brands = { zen: {} }", { ...BRAND, brand: 'zen' }, 'no longer has', "brand: 'teal'"],
  ["exports.ui = 'red'", ui('kit', 'shadcn'), 'no longer has', "kit: 'shadcn'"],
  ["exports.ui = 'red'", ui('info', 'nope'), 'is not a color', "info: 'nope'"],
  ["exports.ui = 'red'", add('info'), 'already has a family', "info: 'teal'"],
  ["exports.ui = 'red'", add(' '), 'not blank', "' ': 'teal'"],
  ["exports.ui = 'red'", add('brand 500'), 'both become', "'brand 500': 'teal'"],
  [
    "Object.assign(exports, { ui: 'red' })",
    add('b', 'scale'),
    'does not spell out',
    "b: { base: 'teal', scale: true }",
  ],
  ["const palette = 1; export const ui = 'red';", add('b'), 'palette', "b: 'teal'"],
])('leaves %j alone, says why and gives a snippet', async (text, edit, reason, snippet) => {
  expect(await save(text, [edit])).toMatchObject({
    text,
    refusals: [{ reason: expect.stringContaining(reason), snippet }],
  });
});
