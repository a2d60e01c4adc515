import { BLACK, type Color, WHITE, withAlpha } from '../../../color/color.js';
import { contrastRatio, floorContrast, lightnessAtRatio } from '../../../color/contrast.js';
import { finish } from '../../../color/paint.js';
import { colorOnRamp, rampThrough } from '../../../color/ramp.js';
import type { RatiosRecipe } from '../../../config/definition.js';
import { type FamilyContext, type Swatches, toSwatch } from '../../swatch.js';

/** Opaque steps that just reach each ratio. They lie on the side of the background that has more room. */
export function makeRatios(color: Color, recipe: RatiosRecipe, { gamut, resolve, fail }: FamilyContext): Swatches {
  const base = toSwatch('base', 'base', color, gamut);
  const background = finish(resolve(recipe.on), gamut);
  if (background.alpha < 1) fail(['scale', 'on'], 'is translucent, so it has no one contrast. Use an opaque color.');
  const ramp = rampThrough(withAlpha(base.color, 1), recipe);
  const reach = (on: Color, direction: number): number => contrastRatio(direction > 0 ? WHITE : BLACK, on);
  const most = Math.max(reach(background, 1), reach(background, -1));
  // The side is chosen in sRGB, or a step could be light on one screen and dark on another.
  const narrow = finish(resolve(recipe.on, 'srgb'), 'srgb');
  const side = reach(narrow, 1) > reach(narrow, -1) ? 1 : -1;

  const steps = Array.from(recipe.ratios, ([name, ratio]) => {
    if (ratio > most) {
      fail(
        ['scale', 'ratios', name],
        `No color reaches ${ratio} on this background. The most is ${floorContrast(most)}.`,
      );
    }
    const direction = reach(background, side) >= ratio ? side : -side;
    const exact = lightnessAtRatio(background, ratio, direction);
    const passes = (rounded: Color): boolean => contrastRatio(rounded, background) >= ratio;
    return toSwatch(name, 'steps', colorOnRamp(ramp, exact, gamut, direction, passes), gamut);
  });
  return [base, ...steps];
}
