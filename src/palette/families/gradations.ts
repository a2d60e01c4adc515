import { BLACK, type Color, WHITE, withAlpha } from '../../color/color.js';
import { toGamut } from '../../color/gamut.js';
import { range } from '../../color/mix.js';
import { fromCoords, toCoords } from '../../color/spaces.js';
import type { GradationsRecipe } from '../../config/definition.js';
import { type FamilyContext, type Swatches, toSwatch } from '../swatch.js';

/** Tints, shades and tones. They are mixed from the base before it is rounded. */
export function makeGradations(base: Color, recipe: GradationsRecipe, { gamut, space }: FamilyContext): Swatches {
  const swatches: Swatches = [toSwatch('base', 'base', base, gamut)];
  const start = toGamut(base, gamut);
  const add = (name: 'tint' | 'shade' | 'tone', end: Color, count: number, max: number): void => {
    if (count === 0) return;
    const mixed = range(start, withAlpha(end, start.alpha), space);
    const group = `${name}s` as const;
    for (let level = 1; level <= count; level++) {
      const share = (max * level) / count;
      swatches.push(toSwatch(`${name}-${level}`, group, mixed(share / 100), gamut, share));
    }
  };
  add('tint', WHITE, recipe.tints, recipe.max[1]);
  add('shade', BLACK, recipe.shades, recipe.max[0]);
  if (recipe.tones > 0) {
    const measure = space.startsWith('ok') ? 'oklab' : 'lab';
    add('tone', fromCoords(measure, [toCoords(start, measure)[0], 0, 0]), recipe.tones, 100);
  }
  return swatches;
}
