// How far a text or a fill may fade before it no longer reads.
//
// shadcn/ui's own colors are near black and white, so apps fade them freely, as in `text-primary-foreground/75`. A
// brand color may have no contrast to spare. So each theme has a variable with the least opacity that still reads, and
// `translucent-classes.ts` keeps the classes from going below it.
import { flatten, type Paint, withAlpha } from '../../color/color.js';
import { colorIn, contrastOf } from '../../color/paint.js';
import type { Role } from '../../palette/model.js';
import { SURFACES } from './shadcn-roles.js';

/**
 * The `text-*` classes, each with its role and the lowest opacity at which it reads in one of shadcn/ui's own themes.
 * A fainter one is decoration, and stays as it is.
 */
export const FADED_TEXTS: readonly { name: string; role: string; from: number }[] = [
  ...[
    'foreground',
    'card-foreground',
    'popover-foreground',
    'primary-foreground',
    'secondary-foreground',
    'accent-foreground',
    'sidebar-foreground',
    'sidebar-primary-foreground',
    'sidebar-accent-foreground',
  ].map((name) => ({ name, role: name, from: 50 })),
  { name: 'primary', role: 'primary-text', from: 55 },
  { name: 'muted-foreground', role: 'muted-foreground', from: 75 },
  { name: 'destructive', role: 'destructive-text', from: 80 },
  { name: 'destructive-foreground', role: 'destructive-fill-foreground', from: 80 },
];

/** The fills in the brand's color. Each lies under the text `NAME-foreground`. */
export const FADED_FILLS = ['primary', 'sidebar-primary'];

/** The variable with the least opacity of a role. */
export const leastOpacityOf = (role: string): string => `--_opacity-${role}`;

/** The same for a primary button that fades as a whole, with its text. */
export const LEAST_BUTTON_OPACITY = leastOpacityOf('primary-button');

/** A color at an opacity, as it shows on another. */
export function faded(paint: Paint, opacity: number, over: Paint): Paint {
  const [color, p3] = (['srgb', 'p3'] as const).map((gamut) => {
    const own = colorIn(paint, gamut);
    return flatten(withAlpha(own, own.alpha * opacity), colorIn(over, gamut));
  }) as [Paint['color'], Paint['color']];
  return paint.p3 || over.p3 ? { color, p3 } : { color };
}

/** Found by halving, between 50%, below which no class is changed, and 100%. */
function leastPercent(reads: (opacity: number) => boolean): string {
  let [failing, passing] = [49, 100];
  while (passing - failing > 1) {
    const middle = Math.floor((failing + passing) / 2);
    // With 1% to spare, since a browser rounds as it blends.
    if (reads((middle - 1) / 100)) passing = middle;
    else failing = middle;
  }
  return `${passing}%`;
}

/** Whether two colors have the contrast that the rule of a text asks for. */
function meetsRuleOf({ rule }: Role, text: Paint, on: Paint): boolean {
  return !rule || contrastOf(text, on, rule.target) >= rule.target.minimum;
}

/** The variables of one theme. */
export function leastOpacities(roleOf: (name: string) => Role): [string, string][] {
  const ofText = (name: string): string => {
    const text = roleOf(name);
    const backgrounds = text.rule?.checks.map(({ on }) => on) ?? [];
    return leastPercent((opacity) => backgrounds.every((on) => meetsRuleOf(text, faded(text, opacity, on), on)));
  };
  const ofFill = (name: string, textFadesToo: boolean): string => {
    const [fill, text] = [roleOf(name), roleOf(`${name}-foreground`)];
    return leastPercent((opacity) =>
      SURFACES.map(roleOf).every((surface) =>
        meetsRuleOf(text, textFadesToo ? faded(text, opacity, surface) : text, faded(fill, opacity, surface)),
      ),
    );
  };
  return [
    ...FADED_TEXTS.map(({ role }): [string, string] => [leastOpacityOf(role), ofText(role)]),
    ...FADED_FILLS.map((role): [string, string] => [leastOpacityOf(role), ofFill(role, false)]),
    [LEAST_BUTTON_OPACITY, ofFill('primary', true)],
  ];
}
