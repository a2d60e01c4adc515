import { type Color, withAlpha } from '../../../color/color.js';
import { lightnessOf } from '../../../color/contrast.js';
import { toCoords } from '../../../color/spaces.js';
import type { ScaleRecipe } from '../../../config/definition.js';
import type { Swatch } from '../../model.js';
import { type FamilyContext, type Swatches, toSwatch } from '../../swatch.js';
import { admits, rungOf } from './ladder.js';
import { colorOnRamp, type Ramp, rampThrough } from './ramp.js';
import { placeBase, spaceSteps } from './spacing.js';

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

export function makeScale(color: Color, recipe: ScaleRecipe, { gamut, resolve, warn }: FamilyContext): Swatches {
  const base = toSwatch('base', 'base', color, gamut);
  const rungs = recipe.steps.map(rungOf);
  const given = recipe.steps.map((step): Swatch | undefined => {
    const pin = recipe.pins.get(step);
    return pin && toSwatch(String(step), 'steps', resolve(pin), gamut);
  });
  const fixed = given.map((swatch) => swatch && lightnessOf(swatch.color));
  const baseLightness = lightnessOf(base.color);
  const [, baseChroma] = toCoords(base.color, 'oklch');
  const at =
    recipe.at === undefined ? placeBase(baseLightness, baseChroma, rungs, fixed) : recipe.steps.indexOf(recipe.at);
  given[at] = { ...base, key: String(recipe.steps[at]), group: 'steps' };
  fixed[at] = baseLightness;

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
    const step = colorOnRamp(rampAt(index, anchors), lightness, gamut, rung.step < 500 ? 1 : -1, passes);
    const key = String(rung.step);
    return { key, group: 'steps', color: withAlpha(step, alpha), p3: undefined, share: undefined, mapped: false };
  });
  return [base, ...steps];
}
