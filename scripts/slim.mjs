// Keeps `palette-lab/core` under 80 kB, by leaving out what a bundler cannot tell is unused in the color libraries, and
// by writing the color names shorter. `test/package/core.e2e.test.js` holds the result to the source.
import { fileURLToPath } from 'node:url';
import { parse } from 'acorn';
import KEYWORDS from 'colorjs.io/src/keywords.js';

/** Members of colorjs.io's spaces that serve its text parser, its serializer and its registry. Text is read by `@csstools`. */
const UNUSED = new Set(
  'formats getFormat findFormat resolveCoord getMinCoords register all cssId inGamut toString'.split(' '),
);

function withoutUnused(code) {
  const cuts = [];
  const visit = (node) => {
    const isLabel = node.key?.name === 'name' && typeof node.value.value === 'string';
    if (/^(?:Property|MethodDefinition)$/.test(node.type) && (UNUSED.has(node.key.name) || isLabel)) cuts.unshift(node);
    else for (const child of Object.values(node).flat()) if (child?.type) visit(child);
  };
  visit(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }));
  return cuts.reduce((rest, { start, end }) => rest.slice(0, start) + rest.slice(end).replace(/^,/, ''), code);
}

const hexOf = (rgb) =>
  rgb
    .map((channel) =>
      Math.round(channel * 255)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('');

const SHORT_KEYWORDS = `
  const channels = (hex) => hex.match(/../g).map((pair) => Number.parseInt(pair, 16) / 255);
  const table = "${Object.entries(KEYWORDS)
    .map(([name, rgb]) => name + hexOf(rgb))
    .join(' ')}";
  export default Object.fromEntries(table.split(' ').map((item) => [item.slice(0, -6), channels(item.slice(-6))]));`;

const pathOf = (name) => JSON.stringify(fileURLToPath(import.meta.resolve(name)));

/** `@csstools` has the color names again. */
const HELPERS = `export * from ${pathOf('@csstools/color-helpers')};
  import KEYWORDS from ${pathOf('colorjs.io/src/keywords.js')};
  const bytes = ([name, rgb]) => [name, rgb.map((channel) => Math.round(channel * 255))];
  export const namedColors = Object.fromEntries(Object.entries(KEYWORDS).map(bytes));`;

/** Nothing here adds a hook. */
const HOOKS = 'export default { run() {} }; export const Hooks = null;';

/** The table of CRC-32 for `random()`, which the parser refuses here. */
const CRC_TABLE = /"00000000 77073096[\dA-F ]+"/;

export const slim = {
  name: 'slim',
  resolveId(id, importer = '') {
    if (/colorjs\.io/.test(importer) && /\/(?:parse|Format)\.js$/.test(id)) return '\0unused';
    if (/colorjs\.io/.test(importer) && id.endsWith('/hooks.js')) return '\0hooks';
    if (/colorjs\.io/.test(importer) && id.endsWith('/defaults.js')) return '\0defaults';
    return /css-color-parser/.test(importer) && id === '@csstools/color-helpers' ? '\0helpers' : null;
  },
  load: (id) =>
    ({
      '\0unused': 'export default null;',
      '\0hooks': HOOKS,
      '\0defaults': 'export default {};',
      '\0helpers': HELPERS,
    })[id],
  transform(code, id) {
    if (/colorjs\.io.src.keywords/.test(id)) return SHORT_KEYWORDS;
    if (/colorjs\.io.src.(?:ColorSpace|spaces)/.test(id)) return withoutUnused(code);
    return /css-calc/.test(id) ? code.replace(CRC_TABLE, '""') : null;
  },
};
