import { type Color, clamp, withAlpha } from '../../../color/color.js';
import { lightnessOf } from '../../../color/contrast.js';
import { colorOnRamp, type Ramp, rampThrough } from '../../../color/ramp.js';
import { toCoords } from '../../../color/spaces.js';
import type { ScaleRecipe } from '../../../config/definition.js';
import type { Swatch } from '../../model.js';
import { type FamilyContext, type Swatches, toSwatch } from '../../swatch.js';
import { isAnotherColor } from '../../twin.js';
import { admits, inward, type Rung, rungOf } from './ladder.js';
import { type Fixed, placeBase, spaceSteps } from './spacing.js';

/** A step whose color is given: the base or a pin. */
interface Anchor {
  readonly index: number;
  readonly lightness: number;
  readonly ramp: Ramp;
}

/** The ramp for a step. Between two anchors it passes from the one's ramp to the other's. */
function rampAt(index: number, anchors: readonly Anchor[]): Ramp {
  const before = anchors.findLast((anchor) => anchor.index < index);
  const after = anchors.find((anchor) => anchor.index > index);
  if (!before || !after) return ((before ?? after) as Anchor).ramp;
  const share = (index - before.index) / (after.index - before.index);
  return (lightness) => {
    const from = before.ramp(lightness);
    const to = after.ramp(lightness);
    const chroma = from.chroma + (to.chroma - from.chroma) * share;
    // Each hue counts by its chroma, so a gray anchor pulls on none.
    const turn = ((to.hue - from.hue + 900) % 360) - 180;
    return { chroma, hue: from.hue + (chroma > 0 ? (turn * to.chroma * share) / chroma : 0) };
  };
}

/** The index of the step that holds the base. It is chosen in sRGB, so that it is one step on every screen. */
function indexOfBase(base: Color, { at, steps }: ScaleRecipe, fixed: Fixed, inSrgb: Swatches | undefined): number {
  if (at !== undefined) return steps.indexOf(at);
  // Colors are compared as objects here, since a neighboring step may round to the same value as the base.
  if (inSrgb) return inSrgb.slice(1).findIndex(({ color }) => color === inSrgb[0].color);
  const [, chroma] = toCoords(base, 'oklch');
  return placeBase(lightnessOf(base), chroma, steps.map(rungOf), fixed);
}

/**
 * The Display P3 base as a step. It is a little lighter or darker than the sRGB one that chose the rung. If that takes
 * it over the rung's limit, the step stops at the limit, since the contrast promise holds on every screen.
 */
function withinLimit(wide: Color, narrow: Color, rung: Rung): Color {
  const passes = (color: Color): boolean => admits(rung, lightnessOf(color));
  if (passes(wide) || !passes(narrow)) return wide;
  const [, chroma, hue] = toCoords(wide, 'oklch');
  const limit = clamp(lightnessOf(wide), rung.darkest, rung.lightest);
  return withAlpha(
    colorOnRamp(() => ({ chroma, hue }), limit, 'p3', inward(rung), passes),
    wide.alpha,
  );
}

/**
 * A pin may leave room for a limit in one gamut and just not in the other, which spaces the steps differently. Then
 * the sRGB steps stand on every screen, all of them, so that they stay in order. The base and the pins stay as given.
 */
function nearSrgb(steps: Swatch[], given: readonly (Swatch | undefined)[], [, ...inSrgb]: Swatches): Swatch[] {
  const narrow = steps.map((_, index) => given[index] ?? (inSrgb[index] as Swatch));
  return steps.some(({ color }, index) => isAnotherColor(color, (narrow[index] as Swatch).color)) ? narrow : steps;
}

export function makeScale(color: Color, recipe: ScaleRecipe, context: FamilyContext): Swatches {
  const { gamut, inSrgb, resolve, warn } = context;
  const base = toSwatch('base', 'base', color, gamut);
  const rungs = recipe.steps.map(rungOf);
  const given = recipe.steps.map((step): Swatch | undefined => {
    const pin = recipe.pins.get(step);
    return pin && toSwatch(String(step), 'steps', resolve(pin), gamut);
  });
  const fixed = given.map((swatch) => swatch && lightnessOf(swatch.color));
  const at = indexOfBase(base.color, recipe, fixed, inSrgb);
  const mayGiveWay = inSrgb && recipe.at === undefined;
  const baseAsStep = mayGiveWay ? withinLimit(base.color, inSrgb[0].color, rungs[at] as Rung) : base.color;
  given[at] = { ...base, key: String(recipe.steps[at]), group: 'steps', color: baseAsStep };
  fixed[at] = lightnessOf(baseAsStep);

  const anchors: Anchor[] = [];
  given.forEach((swatch, index) => {
    if (!swatch) return;
    const lightness = fixed[index] as number;
    const last = anchors.at(-1);
    if (last && lightness > last.lightness) {
      warn(['scale'], `Step ${swatch.key} is lighter than step ${recipe.steps[last.index]}. Steps should darken.`);
    }
    anchors.push({ index, lightness, ramp: rampThrough(swatch.color, recipe) });
  });

  const { alpha } = base.color;
  if (alpha < 1)
    warn([], 'The base is translucent, and so are its steps. Their contrast depends on what is behind them.');
  const lightnesses = spaceSteps(rungs, fixed);
  const steps = rungs.map((rung, index): Swatch => {
    const anchored = given[index];
    if (anchored) return anchored;
    const lightness = lightnesses[index] as number;
    const passes = (rounded: Color): boolean => !admits(rung, lightness) || admits(rung, lightnessOf(rounded));
    const step = colorOnRamp(rampAt(index, anchors), lightness, gamut, inward(rung), passes);
    const key = String(rung.step);
    return { key, group: 'steps', color: withAlpha(step, alpha), p3: undefined, share: undefined, mapped: false };
  });
  return [base, ...(inSrgb && recipe.pins.size > 0 ? nearSrgb(steps, given, inSrgb) : steps)];
}
