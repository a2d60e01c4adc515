import { describeCycle, quote, suggest } from '../../problems/wording.js';
import type { ThemeDefinition } from '../definition.js';
import { dependencyOrder } from '../dependency-order.js';
import { type Field, isRecord } from '../field.js';
import { readMediaQuery } from './media-query.js';

export const THEME_KEYS = ['$extends', '$scheme', '$media', '$highContrast'];

/** A theme apart from its roles. */
export type ThemeHead = Omit<ThemeDefinition, 'roles'>;

/** Whether a member describes the theme. With a color as its value, it is a role of that name. */
export function isThemeKey(name: string, { value }: Field): boolean {
  return THEME_KEYS.includes(name) && !isRecord(value) && !(typeof value === 'string' && value.startsWith('#'));
}

/** A key of a theme that is written in several layers. The last one counts. */
function keyOf(layers: readonly Field[], key: string): Field | undefined {
  return layers.findLast((layer) => layer.has(key) && isThemeKey(key, layer.at(key)))?.at(key);
}

function readParent(field: Field, names: readonly string[]): string | undefined {
  const name = typeof field.value === 'number' ? String(field.value) : field.value;
  if (typeof name !== 'string') return field.expected("the name of a theme, such as 'dark'");
  return names.includes(name) ? name : field.error(`There is no theme named ${quote(name)}. ${suggest(name, names)}`);
}

/** The query of a theme that names none. */
export function usualMediaOf(name: string): string | undefined {
  return name === 'dark' ? '(prefers-color-scheme: dark)' : undefined;
}

function readMedia(field: Field | undefined, name: string): string | undefined {
  if (field) return field.value === false ? undefined : readMediaQuery(field);
  return usualMediaOf(name);
}

function readHead(name: string, layers: readonly Field[], names: readonly string[]): ThemeHead {
  const parent = keyOf(layers, '$extends');
  return {
    name,
    path: (layers.at(-1) as Field).path,
    parent: (parent && readParent(parent, names)) ?? (name === names[0] ? undefined : names[0]),
    scheme: keyOf(layers, '$scheme')?.choice(['light', 'dark'] as const),
    media: readMedia(keyOf(layers, '$media'), name),
    highContrast: keyOf(layers, '$highContrast')?.boolean() ?? false,
  };
}

/** A high-contrast theme stands in for the theme that it extends. So it needs one, and no two can share one. */
function checkStandIns(heads: readonly ThemeHead[], themes: ReadonlyMap<string, readonly Field[]>): void {
  const standIns = new Map<string | undefined, string>();
  for (const { name, parent, highContrast } of heads) {
    const field = highContrast && keyOf(themes.get(name) ?? [], '$highContrast');
    if (!field) continue;
    const other = standIns.get(parent);
    if (parent === undefined) field.error('needs a theme to stand in for, and the first extends none. Put it later.');
    else if (other) field.error(`${quote(other)} already stands in for ${quote(parent)}. Extend another theme.`);
    else standIns.set(parent, name);
  }
}

/** Reads the keys of each theme. In the result, a theme follows the one that it extends. */
export function readThemeHeads(themes: ReadonlyMap<string, readonly Field[]>): ThemeHead[] {
  const names = [...themes.keys()];
  const heads = new Map(Array.from(themes, ([name, layers]) => [name, readHead(name, layers, names)]));
  checkStandIns([...heads.values()], themes);
  const parentOf = (name: string): string[] => [heads.get(name)?.parent].filter((parent) => parent !== undefined);
  const order = dependencyOrder(names, parentOf, (name, cycle) => {
    const why = name === names[0] ? ' Every other theme inherits from the first, so that one can extend none.' : '';
    const message = `The themes extend each other in a cycle: ${describeCycle(cycle())}.${why}`;
    keyOf(themes.get(name) ?? [], '$extends')?.error(message);
    // Breaking the cycle lets the theme's roles be read, so that they give no errors of their own.
    heads.set(name, { ...(heads.get(name) as ThemeHead), parent: name === names[0] ? undefined : names[0] });
  });
  // A cycle that was broken has changed a parent, so the themes are sorted again.
  return dependencyOrder(order, parentOf, () => {}).map((name) => heads.get(name) as ThemeHead);
}
