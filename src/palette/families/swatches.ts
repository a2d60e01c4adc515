import type { SwatchesRecipe } from '../../config/definition.js';
import { type FamilyContext, type Swatches, toSwatch } from '../swatch.js';

/** A scale that exists already. Its colors are only gamut mapped and rounded. */
export function makeGivenSwatches({ base, steps }: SwatchesRecipe, { gamut, resolve }: FamilyContext): Swatches {
  const others = Array.from(steps, ([key, source]) => toSwatch(key, 'steps', resolve(source), gamut));
  return [toSwatch('base', 'base', resolve(base), gamut), ...others];
}
