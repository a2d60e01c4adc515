import { expect, test } from 'vitest';
import { toHex } from '../../src/color/format.js';
import { readPalette } from '../../src/project/project.js';
import { roleOf } from '../../src/server/fix-role.js';
import { expectSaved, save } from './save-support.js';

/** The fix that the page would offer. */
const fix = (theme, entry, brand, more) => async (file) => {
  const { color, rule } = roleOf(await readPalette(file), { theme, entry, brand });
  return [{ knob: 'role', theme, entry, brand, was: toHex(color), value: toHex(rule.suggestion), ...more }];
};
const themed = (light, rest = '') =>
  `exports.palette = { pale: { base: '#ccc', gradations: 0 } };\nexports.themes = { light: { bg: '#fff', ${light} }${rest} };`;
const HINT = "hint: { color: '#555', on: '{bg}' }";
const MUTED = "text: { DEFAULT: { color: '#000', on: '{bg}' }, muted: { color: '#555', on: '{bg}' } }";

test.each([
  [themed("hint: { color: '«#999|HEX»', on: '{bg}', contrast: 'AAA' }"), fix('light', 'hint')],
  [themed("hint: { color: '«#000|HEX»', «alpha: 0.2, |»on: '{bg}' }"), fix('light', 'hint')],
  [themed("text: { muted: { color: '«{pale}|HEX»', on: '{bg}' } }"), fix('light', 'text-muted')],
  [themed("hint: { «pick: 'pale'|fit: 'HEX'», on: '{bg}' }"), fix('light', 'hint')],
  [themed("hint: { pick: ['#ccc'«|, 'HEX'»], on: '{bg}' }"), fix('light', 'hint')],
  [themed(HINT, ", dark: { bg: '#000'«|, hint: { fit: 'HEX' }» }"), fix('dark', 'hint')],
  [themed(HINT, ", dark: { bg: '#000', hint: '«#333|HEX»' }"), fix('dark', 'hint')],
  [themed(HINT, ", dim: { hint: { contrast: 12«|, fit: 'HEX'» } }"), fix('dim', 'hint')],
  [
    themed(
      "hint: { color: '#555', on: '{bg}', contrast: 7 }",
      ", dim: { hint: { on: '#ccc'«|, contrast: 7, fit: 'HEX'» } }",
    ),
    fix('dim', 'hint'),
  ],
  [
    themed(MUTED, ", dark: { bg: '#000', text: { DEFAULT: '#fff'«|, muted: { fit: 'HEX' }» } }"),
    fix('dark', 'text-muted'),
  ],
  [themed(MUTED, ", dark: { bg: '#000', text: { muted: '#fff'«|, DEFAULT: { fit: 'HEX' }» } }"), fix('dark', 'text')],
  [
    `${themed(HINT)}\nexports.brands = { zen: { themes: { light: { bg: '#777'«|, hint: { fit: 'HEX' }» } } } };`,
    fix('light', 'hint', 'zen'),
  ],
  [
    `${themed("hint: { color: '{pale}', on: '{bg}' }")}\nexports.brands = { zen: { palette: { pale: 'pink' }«|, themes: { light: { hint: { fit: 'HEX' } } }» } };`,
    fix('light', 'hint', 'zen'),
  ],
  ["exports.ui = 'teal'; exports.themes = { light: { link: '«#9cf|HEX»' } };", fix('light', 'link')],
  [
    "exports.ui = { brand: '#7c3aed', onBrand: '#fff' };\nexports.themes = { light: { 'brand-solid': '#999', 'brand-solid-hover': '#999', 'brand-solid-active': '#999'«|, 'on-brand': { color: 'HEX', contrast: 4.5 }» } };",
    fix('light', 'on-brand'),
  ],
  [
    '{ "palette": {}, "themes": { "a": { "bg": "#fff", "x": { "color": "#000", "on": "{bg}" } }, "b": { "bg": "#000"«|, "x": { "fit": "HEX" }» } } }',
    fix('b', 'x'),
    '.palette-lab.json',
  ],
])('mends the rule, and keeps it, in %j', expectSaved);

const FAINT = "hint: { color: '«#999999|HEX»', on: '{bg}' }";
const KEPT = "hint: { fit: '#999999' }";

test.each([
  [themed(FAINT, `, dark: { bg: '#222'«|, ${KEPT}» }, dim: { $extends: 'dark' }, paper: { bg: '#fff' }`)],
  [`${themed(FAINT)}\nexports.brands = { zen: { themes: { light: { bg: '#222'«|, ${KEPT}» } } } };`],
  [themed(`${FAINT}, ink: { color: '#000', on: '{hint}' }`, `, dark: { bg: '#000', ink: '#222'«|, ${KEPT}» }`)],
  [`exports.ui = 'teal'; exports.themes = { light: { ${FAINT.replace('bg', 'surface')} }«|, dark: { ${KEPT} }» };`],
])('a theme or brand that the fix would break keeps its color, in %j', (text) =>
  expectSaved(text, fix('light', 'hint')),
);

test.each([
  [themed("hint: { color: '#999', on: '{bg}' }, ink: { color: '#222', on: '{hint}' }"), {}, 'ink would miss its rule'],
  [`const GRAY = '#777777';\n${themed("hint: { color: GRAY, on: '{bg}' }")}`, {}, 'computed or imported (GRAY'],
  [themed("hint: { color: '#777777', on: '{bg}' }"), { was: '#787878' }, 'changed meanwhile'],
  [themed("hint: { color: '#777777', on: '{bg}' }"), { theme: 'gone' }, 'no longer has'],
])('leaves %j alone and says why', async (text, more, reason) => {
  expect(await save(text, fix('light', 'hint', undefined, more))).toMatchObject({
    text,
    refusals: [{ reason: expect.stringContaining(reason), snippet: expect.stringContaining("'#767676'") }],
  });
});
