// The functions that `ui` and the kits write their roles with. They give what reading a config gives, and one thing
// more: a color that a function computes from other roles. Since it names those, it follows when the user replaces one.
import type { Paint } from '../color/color.js';
import type { ColorSource, RoleDefinition, Rule } from '../config/definition.js';

/** A problem with a generated role is reported at `ui`, unless it can be traced to a role that the user wrote. */
const path = ['ui'];

/** A color, or the name of a role or a swatch. */
export type Source = ColorSource | string;

/** A role apart from its name. */
export interface RoleSpec {
  readonly kind: 'color' | 'fit';
  readonly color: ColorSource;
  readonly rule?: Rule;
  /** The color to use if the user's own roles put this one in a cycle. */
  readonly otherwise?: ColorSource;
}

export type Roles = Readonly<Record<string, RoleSpec>>;

export function sourceOf(source: Source): ColorSource {
  return typeof source === 'string' ? { kind: 'reference', target: source, path } : source;
}

/** A color that `compute` works out from the colors of `inputs`, in each theme and brand. */
export function computed<const Inputs extends readonly Source[]>(
  inputs: Inputs,
  compute: (...paints: { [Index in keyof Inputs]: Paint }) => Paint,
): ColorSource {
  return { kind: 'computed', inputs: inputs.map(sourceOf), compute: compute as (...paints: Paint[]) => Paint, path };
}

/** `color` at an opacity, as it shows on `over`. */
export function blend(color: Source, alpha: number, over?: Source): ColorSource {
  return { kind: 'blend', color: sourceOf(color), alpha, over: over === undefined ? over : sourceOf(over), path };
}

/** A WCAG 2 ratio on some backgrounds. */
export function ratioRule(minimum: number, on: readonly Source[]): Rule {
  return { on: on.map(sourceOf), target: { method: 'wcag', minimum } };
}

/** A color as it is. A rule only checks it. */
export function plainRole(color: Source, rule?: Rule): RoleSpec {
  return { kind: 'color', color: sourceOf(color), rule };
}

/** A color that moves as far as its rule needs. */
export function fitRole(color: Source, rule: Rule): RoleSpec {
  return { kind: 'fit', color: sourceOf(color), rule };
}

export function toDefinition(name: string, { kind, color, rule, otherwise }: RoleSpec): RoleDefinition {
  return { name, path, generated: true, kind, color, rule, otherwise } as RoleDefinition;
}
