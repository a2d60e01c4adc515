import { FORMATTERS } from '../color/format.js';
import type { Colors, Palette } from '../palette/model.js';
import { unicodeEscape } from '../problems/wording.js';
import type { OutputFile } from './file.js';
import { HEADERS, MARK } from './mark.js';

/** Names and their values, in order. */
type Tree = readonly (readonly [name: string, value: Tree | string])[];

interface Dialect {
  key(name: string): string;
  /** What follows each member, and what follows the last. */
  readonly ends: readonly [string, string];
}

/** With `<` escaped, no name can close a script element that the module is inlined in. */
function literal(text: string): string {
  return JSON.stringify(text).replace(/[<\u2028\u2029]/g, unicodeEscape);
}

function plainKey(name: string): string {
  return /^(?:[a-z_$][\w$]*|[1-9]\d{0,8})$/i.test(name) ? name : literal(name);
}

/** In an object literal, only a computed `__proto__` is a property like any other. */
const VALUES: Dialect = { key: (name) => (name === '__proto__' ? '["__proto__"]' : plainKey(name)), ends: [',', ','] };
const TYPES: Dialect = { key: (name) => `readonly ${plainKey(name)}`, ends: [';', ';'] };
const JSON_DATA: Dialect = { key: literal, ends: [',', ''] };

function write(tree: Tree | string, dialect: Dialect, margin = ''): string {
  if (typeof tree === 'string') return literal(tree);
  const members = tree.map(([name, value], index) => {
    const end = dialect.ends[index === tree.length - 1 ? 1 : 0];
    return `${margin}  ${dialect.key(name)}: ${write(value, dialect, `${margin}  `)}${end}\n`;
  });
  return members.length > 0 ? `{\n${members.join('')}${margin}}` : '{}';
}

/**
 * A module that exports `palette`, `themes` and any `brands`. The extension of `path` chooses TypeScript, JSON, or
 * JavaScript with a declaration file beside it.
 */
export function toJs(palette: Palette, path = palette.settings.jsFile || 'palette.ts'): OutputFile[] {
  const format = FORMATTERS[palette.settings.format];
  const treeOf = ({ families, themes }: Colors): Tree => [
    ['palette', families.map(({ name, swatches }) => [name, swatches.map(({ key, color }) => [key, format(color)])])],
    ['themes', themes.map(({ name, roles }) => [name, roles.map((role) => [role.name, format(role.color)])])],
  ];
  const brands: Tree = palette.brands.map((brand) => [brand.name, treeOf(brand)]);
  const exported: Tree = [...treeOf(palette), ...(brands.length > 0 ? [['brands', brands] as const] : [])];
  if (path.endsWith('.json')) return [{ path, text: `${write([['$comment', MARK], ...exported], JSON_DATA)}\n` }];

  const module = (statement: (name: string, tree: Tree | string) => string): string =>
    `${[HEADERS.js, ...exported.map(([name, tree]) => statement(name, tree))].join('\n\n')}\n`;
  const typed = path.endsWith('ts');
  const code = {
    path,
    text: module((name, tree) => `export const ${name} = ${write(tree, VALUES)}${typed ? ' as const' : ''};`),
  };
  if (typed) return [code];
  const types = module((name, tree) => `export declare const ${name}: ${write(tree, TYPES)};`);
  return [code, { path: path.replace(/\.(m?)js$|$/, '.d.$1ts'), text: types }];
}
