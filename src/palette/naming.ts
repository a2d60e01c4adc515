/** A name as CSS, tokens and file names can hold it: each character but letters, digits and `_` becomes `-`. */
export function slug(name: string): string {
  return /^[\w-]*$/.test(name) ? name : name.replace(/[^\p{L}\p{M}\p{N}_]/gu, '-');
}

/** The same rule for Tailwind, which makes classes from ASCII names only. */
export function asciiSlug(name: string): string {
  return name.replace(/\W/gu, '-');
}

/** What follows the family's name in a CSS variable: `-tint-2`, or nothing for the base. */
export function keySuffix(key: string, toSlug = slug): string {
  return key === 'base' ? '' : `-${toSlug(key)}`;
}

/** `primary` or `primary-tint-2`. */
export function swatchSlug(family: string, key: string, toSlug = slug): string {
  return toSlug(family) + keySuffix(key, toSlug);
}

export function cssVariable(prefix: string, name: string): string {
  return prefix === '' ? `--${name}` : `--${prefix}-${name}`;
}
