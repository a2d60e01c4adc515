// Puts the values of an element's properties in the forms that resvg reads. It would paint any newer color black.
import parseValue, { type Node as ValueNode } from 'postcss-value-parser';
import { clip } from '../../color/color.js';
import { toHex } from '../../color/format.js';
import { parseCssColor } from '../../color/parse/css-color.js';

/** The values that others can refer to, and that children inherit: custom properties, and `color`. */
export type Scope = ReadonlyMap<string, string>;

export const COLOR_PROPERTY = /^(?:fill|stroke|(?:stop-|flood-|lighting-)?color)$/;

/** What stands for a variable that has no value. No property accepts it. */
const MISSING = '?';

/** Replaces each `var()` by its value or its fallback, and each `light-dark()` by its light color. */
function substitute(value: string, scope: Scope, using: readonly string[] = []): string {
  const replace = (node: ValueNode): string | undefined => {
    if (node.type !== 'function' || !/^(?:var|light-dark)$/i.test(node.value)) return undefined;
    const comma = node.nodes.findIndex(({ type }) => type === 'div');
    const first = parseValue.stringify(comma === -1 ? node.nodes : node.nodes.slice(0, comma), replace);
    if (node.value.toLowerCase() === 'light-dark') return first;
    const own = substitute((!using.includes(first) && scope.get(first)) || MISSING, scope, [...using, first]);
    return own.includes(MISSING) && comma !== -1 ? parseValue.stringify(node.nodes.slice(comma + 1), replace) : own;
  };
  return /var\(|light-dark\(/i.test(value) ? parseValue.stringify(parseValue(value).nodes, replace) : value;
}

/** A fill or another color as hex, a keyword or a link. Gives `undefined` if a browser would find it invalid. */
function plainPaint(value: string, scope: Scope): string | undefined {
  const [, link, fallback = ''] = /^(url\(.*?\))\s*(.*)/s.exec(value) ?? [];
  if (link) return `${link} ${plainPaint(fallback, scope) ?? 'none'}`;
  if (/^currentcolor$/i.test(value)) return 'currentColor';
  if (/^(?:none|inherit|unset)$/i.test(value)) return value.toLowerCase().replace('unset', 'inherit');
  const color = parseCssColor(value.replace(/currentcolor/gi, scope.get('color') ?? 'black'));
  // On an sRGB screen, a browser cuts off the channels of a wider color.
  return color && toHex(clip(color));
}

function plainValue(name: string, value: string, scope: Scope): string | undefined {
  const unquoted = value.trim().replace(/url\(\s*["']?(#[^"')\s]*)["']?\s*\)/gi, 'url($1)');
  if (COLOR_PROPERTY.test(name)) return plainPaint(unquoted, scope);
  return value === MISSING ? undefined : unquoted;
}

/**
 * Takes an element's declarations in rising rank. Gives the value that wins for each name, and its children's scope.
 */
export function resolveValues(declared: readonly (readonly [string, string])[], inherited: Scope) {
  const variables = declared.filter(([name]) => name.startsWith('--'));
  const unresolved = new Map([...inherited, ...variables]);
  const scope = new Map(inherited);
  for (const [name, value] of variables) scope.set(name, substitute(value, unresolved, [name]));
  const values = new Map<string, string>();
  // The other colors can refer to `color`, so it goes first.
  for (const [name, written] of declared.toSorted(([a], [b]) => Number(b === 'color') - Number(a === 'color'))) {
    const value = plainValue(name, substitute(written, scope), scope);
    // An invalid value leaves the one before it in force, which is how fallbacks work. With `var()`, it unsets it.
    if (value !== undefined) values.set(name, value);
    else if (/var\(/i.test(written)) values.delete(name);
    if (name === 'color' && value?.startsWith('#')) scope.set(name, value);
    if (name === 'color' && value === 'currentColor') values.delete(name);
    if (name === 'font') values.set('font-size', /[\d.]+(?:p[xt]|r?em|%)/.exec(value ?? '')?.[0] ?? 'inherit');
  }
  return { values, scope };
}
