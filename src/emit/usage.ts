import type { Settings } from '../config/input.js';
import { asciiSlug, cssVariable, swatchSlug } from './naming.js';

/** A swatch, or with no `key` a role. */
export interface ColorName {
  readonly name: string;
  readonly key?: string;
}

/** Quoted, and escaped so that neither a line break nor `#{` has any effect. */
export function sassString(text: string): string {
  const escaped = (char: string): string => `\\${char.charCodeAt(0).toString(16).padStart(6, '0')} `;
  return `"${text.replace(/["\\]|#(?=\{)|[^ -~\xa0-\uffff]/g, escaped)}"`;
}

function sassArgument(text: string): string {
  const bare = /^(?:[a-z][\w-]*|[1-9]\d{0,8})$/i.test(text) && !/^(?:and|or|not|null)$/.test(text);
  return bare ? text : sassString(text);
}

/** The user's choice of `scssFn` comes first, since a config may be older than these two functions. */
export function sassFunctionName(name: 'role' | 'gradient', scssFn: string): string {
  return name === scssFn ? `palette-${name}` : name;
}

/** `pl.color(primary, -2)` or `pl.role(link)`. Only in gradations is a key such as `tint-2` a level. */
export function scssCall({ name, key }: ColorName, { scssFn }: Pick<Settings, 'scssFn'>, gradations: boolean): string {
  if (key === undefined) return `pl.${sassFunctionName('role', scssFn)}(${sassArgument(name)})`;
  const [, side, level] = (gradations && /^(tint|shade)-(\d+)$/.exec(key)) || [];
  const second = level ? `, ${side === 'shade' ? '-' : ''}${level}` : `, ${sassArgument(key)}`;
  return `pl.${scssFn}(${sassArgument(name)}${key === 'base' ? '' : second})`;
}

/** `var(--color-primary-shade-2)`. */
export function cssUsage({ name, key = 'base' }: ColorName, { cssPrefix }: Pick<Settings, 'cssPrefix'>): string {
  return `var(${cssVariable(cssPrefix, swatchSlug(name, key))})`;
}

/** `bg-primary-shade-2`. */
export function tailwindClass({ name, key = 'base' }: ColorName): string {
  return `bg-${swatchSlug(name, key, asciiSlug)}`;
}
