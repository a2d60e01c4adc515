// How a user's own code refers to a color: as a Sass call, a CSS variable or a Tailwind class.
import type { Settings } from '../config/input.js';
import type { Theme } from '../palette/model.js';
import { asciiSlug, cssVariable, type Naming, swatchSlug } from '../palette/naming.js';

/** A swatch, or with no `key` a role. */
export interface ColorName {
  readonly name: string;
  readonly key?: string;
  /** Only a swatch's SCSS call names it. Variables, and so roles, follow the brand by themselves. */
  readonly brand?: string;
}

/** Quoted, and escaped so that neither a line break nor `#{` has any effect. */
export function sassString(text: string): string {
  const escaped = (char: string): string => `\\${char.charCodeAt(0).toString(16).padStart(6, '0')} `;
  return `"${text.replace(/["\\]|#(?=\{)|[^ -~\xa0-\uffff]/g, escaped)}"`;
}

export function sassArgument(text: string): string {
  const bare = /^(?:[a-z][\w-]*|0|[1-9]\d{0,8})$/i.test(text) && !/^(?:and|or|not|null)$/.test(text);
  return bare ? text : sassString(text);
}

/** `role` or `gradient`. If `scssFn` has taken that name, it keeps it, and this function gets `palette-` in front. */
export function sassFunctionName(name: 'role' | 'gradient', scssFn: string): string {
  return name === scssFn ? `palette-${name}` : name;
}

/** `pl.color(primary, -2)` or `pl.role(link)`. Only in gradations is a key such as `tint-2` a level. */
export function scssCall(
  { name, key, brand }: ColorName,
  { scssFn }: Pick<Settings, 'scssFn'>,
  gradations: boolean,
): string {
  if (key === undefined) return `pl.${sassFunctionName('role', scssFn)}(${sassArgument(name)})`;
  const [, side, level] = (gradations && /^(tint|shade)-(\d+)$/.exec(key)) || [];
  const second = level ? `, ${side === 'shade' ? '-' : ''}${level}` : `, ${sassArgument(key)}`;
  const last = brand === undefined ? '' : `, $brand: ${sassArgument(brand)}`;
  return `pl.${scssFn}(${sassArgument(name)}${key === 'base' ? '' : second}${last})`;
}

/** `var(--color-primary-shade-2)`. */
export function cssUsage({ name, key = 'base' }: ColorName, { prefix, toSlug }: Naming): string {
  return `var(${cssVariable(prefix, swatchSlug(name, key, toSlug))})`;
}

/** `bg-primary-shade-2`, or with a prefix `tw:bg-primary-shade-2`. */
export function tailwindClass(
  { name, key = 'base' }: ColorName,
  { tailwindPrefix }: Pick<Settings, 'tailwindPrefix'>,
): string {
  return `${tailwindPrefix && `${tailwindPrefix}:`}bg-${swatchSlug(name, key, asciiSlug)}`;
}

/** The names of all roles. The base of a family with such a name has no CSS variable or Tailwind class of its own. */
export function roleNames(themes: readonly Theme[]): Set<string> {
  return new Set(themes.flatMap(({ roles }) => roles.map(({ name }) => name)));
}
