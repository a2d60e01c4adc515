// shadcn/ui's names as roles, with rules for the pairs that its components paint.
//
// The components use `primary`, `destructive` and `input` for two jobs each, which no one color can do. So there are
// five more roles, which `tailwind-additions.ts` hands to the right classes: `primary-hover`, `primary-text`,
// `destructive-hover`, `destructive-text` and `input-fill`.
import { type Paint, WHITE } from '../../color/color.js';
import { textRole } from '../../ui/family-roles.js';
import { distinctFrom, nextState, readableFill, textOn } from '../../ui/fills.js';
import { type Mode, minimumsOf } from '../../ui/mode.js';
import {
  blend,
  computed,
  fitRole,
  plainRole,
  type RoleSpec,
  type Roles,
  ratioRule,
  type Source,
} from '../../ui/spec.js';
import { atLightness, contrast, lightnessForRatio } from '../../ui/tones.js';

/** What may lie behind a component. */
const BACKDROPS = ['background', 'card', 'popover'];
const SURFACES = [...BACKDROPS, 'muted', 'accent'];

/** A class such as `bg-input/50`, as it shows on each backdrop. */
function atOpacity(role: string, alpha: number): Source[] {
  return BACKDROPS.map((backdrop) => blend(role, alpha, backdrop));
}

export function shadcnRoles(mode: Mode): Roles {
  const { dark } = mode;
  const { text, line } = minimumsOf(mode);
  const roles: Record<string, RoleSpec> = {};
  const white = computed([], () => ({ color: WHITE }));
  // Fields and outline buttons. Their fill has an opacity of 30%, and of 50% when hovered. Text reads worse on the
  // second.
  const fields = atOpacity('input-fill', 0.5);
  const underText = [...SURFACES, ...fields];

  /** A fill and its text, which is `ink` unless that cannot be read on a fill of the user's own. */
  const addPair = (name: string, fill: Source, ink: Source = 'foreground', others: Source[] = []): void => {
    roles[name] = plainRole(fill);
    roles[name === 'background' ? 'foreground' : `${name}-foreground`] = plainRole(
      computed([name, ink], (on, usual) => (contrast(usual, on) >= text ? usual : textOn(on, text))),
      ratioRule(text, [name, ...others]),
    );
  };

  /** A button's fill, text and hover, and its color as text. That must also read on the fill at the opacity `tint`. */
  const addButton = (name: string, fill: Source, ink: Source, tint: number): void => {
    // A little past the class's own opacity, since a browser rounds as it blends.
    const tints = atOpacity(name, tint + 0.01);
    addPair(name, fill, ink, [`${name}-hover`]);
    roles[`${name}-hover`] = plainRole(computed([name, `${name}-foreground`], (at, on) => nextState(at, at, on, text)));
    roles[`${name}-text`] = fitRole(textRole(name, mode).color, ratioRule(text, [...SURFACES, ...tints]));
  };

  // In older versions the destructive button has `text-white` in every theme, so white must read on this red. In dark
  // mode that button is drawn at 60%, which already sets it apart from a red brand.
  const red = computed(['danger-solid', 'primary', white], (danger, primary, on): Paint => {
    // It is darkened as its scale would be, so that a pale red becomes a vivid one.
    const deep = contrast(danger, on) < text ? atLightness(danger, lightnessForRatio(on, text)) : danger;
    const fill = readableFill(deep, on, text, on);
    return dark ? fill : distinctFrom(fill, primary, on, text);
  });

  addPair('background', 'page', 'text', underText.slice(1));
  addPair('card', 'surface');
  addPair('popover', 'surface');
  addButton('primary', 'brand-solid', 'on-brand', 0.1);
  addPair('secondary', 'surface-hover', 'foreground', [
    ...atOpacity('secondary', 0.8),
    blend('foreground', 0.05, 'secondary'),
  ]);
  roles.muted = plainRole('surface-muted');
  roles['muted-foreground'] = fitRole('text-muted', ratioRule(text, underText));
  addPair('accent', 'surface-hover', 'foreground', fields);
  addButton('destructive', red, white, dark ? 0.3 : 0.2);
  roles.destructive = plainRole(red, ratioRule(text, [white]));
  roles.input = fitRole('border-strong', ratioRule(line, SURFACES));
  roles['input-fill'] = plainRole(blend('input', dark ? 0.5 : 0.35, 'card'));
  roles.ring = fitRole('focus', ratioRule(line, SURFACES));
  addPair('sidebar', 'surface');
  addPair('sidebar-primary', 'primary', 'primary-foreground');
  // In dark, a soft fill in a warm brand color is brown, so the text alone carries the color.
  addPair('sidebar-accent', dark ? 'accent' : 'brand-soft', 'brand-text');
  roles['sidebar-border'] = plainRole('border');
  roles['sidebar-ring'] = fitRole('ring', ratioRule(line, ['sidebar']));
  return roles;
}
