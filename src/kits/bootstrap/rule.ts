import { VARIANTS } from './bootstrap-roles.js';

/** A CSS rule whose values may name roles: `$surface` stands for the variable of the role `surface`. */
export interface RuleWithRoles {
  readonly selectors: readonly string[];
  readonly declarations: Readonly<Record<string, string>>;
}

export function rule(selectors: string | readonly string[], declarations: Record<string, string>): RuleWithRoles {
  return { selectors: [selectors].flat(), declarations };
}

/** A name for each variant, with the variant in the place of the `*`. */
export function classesOf(pattern: string, variants = VARIANTS): string[] {
  return variants.map(({ name }) => pattern.replace('*', name));
}

export function anyOf(selectors: readonly string[]): string {
  return `:is(${selectors.join(', ')})`;
}

/** Like `anyOf`, but it adds no specificity. */
export function where(selectors: readonly string[]): string {
  return `:where(${selectors.join(', ')})`;
}

/**
 * A color at the opacity that one of Bootstrap's variables asks for. Bootstrap itself does this with three RGB
 * channels, which could not hold a Display P3 color.
 */
export function withOpacity(color: string, opacity: string): string {
  return `color-mix(in srgb, ${color} calc(var(${opacity}, 1) * 100%), transparent)`;
}

/** An opacity of text. A high-contrast theme makes it opaque. */
export function faint(opacity: number): string {
  return `max(${opacity}, var(--_bs-least-opacity))`;
}
