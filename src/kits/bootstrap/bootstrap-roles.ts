// Bootstrap's eight variants, and the roles that it needs beyond those of every `ui` theme.
import { type Paint, sameColor } from '../../color/color.js';
import { nextState, textOn } from '../../ui/fills.js';
import { type Mode, minimumsOf } from '../../ui/mode.js';
import { blend, computed, fitRole, plain, type RoleSpec, type Roles, ratio } from '../../ui/spec.js';
import { SURFACES } from '../../ui/surfaces.js';

/** A variant's name, and the role that plays each part in it. */
export type Variant = Readonly<
  Record<'name' | 'family' | 'fill' | 'on' | 'soft' | 'ink' | 'line' | 'emphasis' | 'edge', string>
>;

function variant(name: string, family = name, own?: Partial<Variant>): Variant {
  return {
    name,
    family,
    // A role named like a family would take the variable of that family's base.
    fill: name === family ? `${name}-solid` : name,
    on: `on-${name}`,
    soft: `${family}-soft`,
    ink: `${family}-text`,
    line: `${family}-border`,
    emphasis: `${family}-text`,
    edge: `${name}-border-subtle`,
    ...own,
  };
}

export const COLORED: readonly Variant[] = [
  variant('primary', 'brand'),
  variant('secondary', 'neutral'),
  ...['success', 'warning', 'danger', 'info'].map((name) => variant(name)),
];

/** `light` and `dark` stay so in both modes, since each is put on the other. */
export const VARIANTS: readonly Variant[] = [
  ...COLORED,
  variant('light', 'neutral', { ink: 'light', line: 'light', soft: 'surface-muted' }),
  variant('dark', 'neutral', { ink: 'dark', line: 'dark', emphasis: 'text' }),
];

export function bootstrapRoles(mode: Mode): Roles {
  const { text } = minimumsOf(mode);
  const all: Record<string, RoleSpec> = {
    // With a rule, a high-contrast theme fits a fill that the user wrote.
    primary: plain('brand-solid', mode.more ? ratio(text, ['on-brand']) : undefined),
    secondary: plain('neutral-solid', mode.more ? ratio(text, ['on-neutral']) : undefined),
    light: plain(mode.dark ? 'text' : 'surface-muted'),
    dark: plain(mode.dark ? 'surface-hover' : 'text', ratio(text, ['light'])),
    'link-hover': fitRole(blend('text', 0.3, 'link'), ratio(text, SURFACES)),
  };
  for (const { name, family, fill, on, soft, edge } of VARIANTS) {
    const [solid, hover, active] = [`${family}-solid`, `${fill}-hover`, `${fill}-active`];
    /** The family's own role while the fill is the family's, and otherwise one made for the fill. */
    const following = (usual: string, inputs: string[], make: (fill: Paint, a: Paint, b: Paint) => Paint) =>
      computed([solid, usual, fill, ...inputs], (theirs, kept, own, a, b) =>
        sameColor(own.color, theirs.color) ? kept : make(own, a as Paint, b as Paint),
      );
    const state = (suffix: string, last: string): RoleSpec =>
      plain(following(solid + suffix, [last, on], (own, before, ink) => nextState(own, before, ink, text)));
    if (name !== family) {
      all[hover] = state('-hover', fill);
      all[active] = state('-active', hover);
      all[on] = plain(
        following(`on-${family}`, [], (own) => textOn(own, text)),
        ratio(text, [fill, hover, active]),
      );
    }
    // An alert's border is also the fill of a hovered item in a list group.
    all[edge] = fitRole(blend(`${family}-border`, 0.3, soft), ratio(text, ['text']));
  }
  return all;
}
