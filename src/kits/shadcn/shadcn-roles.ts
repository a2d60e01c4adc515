// shadcn/ui's names as roles, with rules for the pairs that its components paint.
//
// The components use `primary`, `destructive` and `input` for two jobs each, which no one color can do. So there are
// five more roles, which `kit.ts` hands to the right classes: `-hover` and `-text` of the first two, and `input-fill`.
import { type Paint, WHITE } from '../../color/color.js';
import { textRole } from '../../ui/family-roles.js';
import { distinctFrom, nextState, readable, textOn } from '../../ui/fills.js';
import { type Mode, minimumsOf } from '../../ui/mode.js';
import { blend, computed, fitRole, plain, type RoleSpec, type Roles, ratio, type Source } from '../../ui/spec.js';
import { contrast, lightnessAt, moved } from '../../ui/tones.js';

/** Where a component may stand. */
const GROUNDS = ['background', 'card', 'popover'];
const SURFACES = [...GROUNDS, 'muted', 'accent'];

/** A class such as `bg-input/50`, as it shows on each of those. */
function veiled(role: string, alpha: number): Source[] {
  return GROUNDS.map((ground) => blend(role, alpha, ground));
}

export function shadcnRoles(mode: Mode): Roles {
  const { dark } = mode;
  const { text, line } = minimumsOf(mode);
  const roles: Record<string, RoleSpec> = {};
  const white = computed([], () => ({ color: WHITE }));
  // Fields and outline buttons. Their fill is at 30%, and at 50% when hovered, which is the worse.
  const fields = veiled('input-fill', 0.5);
  const underText = [...SURFACES, ...fields];

  /** A fill and its text, which is `ink` unless that cannot be read on a fill of the user's own. */
  const pair = (name: string, fill: Source, ink: Source = 'foreground', others: Source[] = []): void => {
    roles[name] = plain(fill);
    roles[name === 'background' ? 'foreground' : `${name}-foreground`] = plain(
      computed([name, ink], (on, usual) => (contrast(usual, on) >= text ? usual : textOn(on, text))),
      ratio(text, [name, ...others]),
    );
  };

  /** A button's colors, and its color as text, also on a tint of itself. */
  const button = (name: string, fill: Source, ink: Source, tint: number): void => {
    // A little past the class's own opacity, since a browser rounds as it blends.
    const tints = veiled(name, tint + 0.01);
    pair(name, fill, ink, [`${name}-hover`]);
    roles[`${name}-hover`] = plain(computed([name, `${name}-foreground`], (at, on) => nextState(at, at, on, text)));
    roles[`${name}-text`] = fitRole(textRole(name, mode).color, ratio(text, [...SURFACES, ...tints]));
  };

  // The older button has `text-white`, whatever the theme. In dark it is at 60%, which sets it apart from a red brand.
  const red = computed(['danger-solid', 'primary', white], (danger, primary, on): Paint => {
    // Along its scale, so that a pale red regains its chroma.
    const deep = contrast(danger, on) < text ? moved(danger, lightnessAt(on, text)) : danger;
    const fill = readable(deep, on, text, on);
    return dark ? fill : distinctFrom(fill, primary, on, text);
  });

  pair('background', 'page', 'text', underText.slice(1));
  pair('card', 'surface');
  pair('popover', 'surface');
  button('primary', 'brand-solid', 'on-brand', 0.1);
  pair('secondary', 'surface-hover', 'foreground', [
    ...veiled('secondary', 0.8),
    blend('foreground', 0.05, 'secondary'),
  ]);
  roles.muted = plain('surface-muted');
  roles['muted-foreground'] = fitRole('text-muted', ratio(text, underText));
  pair('accent', 'surface-hover', 'foreground', fields);
  button('destructive', red, white, dark ? 0.3 : 0.2);
  roles.destructive = plain(red, ratio(text, [white]));
  roles.input = fitRole('border-strong', ratio(line, SURFACES));
  roles['input-fill'] = plain(blend('input', dark ? 0.5 : 0.35, 'card'));
  roles.ring = fitRole('focus', ratio(line, SURFACES));
  pair('sidebar', 'surface');
  pair('sidebar-primary', 'primary', 'primary-foreground');
  // In dark, a wash of a warm brand is brown, so the text alone carries the color.
  pair('sidebar-accent', dark ? 'accent' : 'brand-soft', 'brand-text');
  roles['sidebar-border'] = plain('border');
  roles['sidebar-ring'] = fitRole('ring', ratio(line, ['sidebar']));
  return roles;
}
