import { BLACK, type Color, WHITE, withAlpha } from '../../color/color.js';
import { toGamut } from '../../color/gamut.js';
import { steadyRange } from '../../color/mix.js';
import { fromCoords, toCoords } from '../../color/spaces.js';
import type { GradationsRecipe } from '../../config/definition.js';
import { LIMITS } from '../../config/limits.js';
import { type FamilyContext, type Swatches, toSwatch } from '../swatch.js';
import { twinsOf } from '../twin.js';

function keysOf(name: string): string[] {
  return Array.from({ length: LIMITS.steps + 1 }, (_, level) => `${name}-${level}`);
}

/** Shared by all families, which saves a large palette a string for each swatch. */
const KEYS = { tints: keysOf('tint'), shades: keysOf('shade'), tones: keysOf('tone') };

/** Tints, shades and tones. They are mixed from the base before it is rounded. */
export function makeGradations(
  base: Color,
  recipe: GradationsRecipe,
  { gamut, space, inSrgb }: FamilyContext,
): Swatches {
  const swatches: Swatches = [toSwatch('base', 'base', base, gamut)];
  const start = toGamut(base, gamut);
  const add = (group: keyof typeof KEYS, end: Color, count: number, max: number): void => {
    if (count === 0) return;
    const mixed = steadyRange(start, withAlpha(end, start.alpha), space);
    const keys = KEYS[group];
    for (let level = 1; level <= count; level++) {
      const share = (max * level) / count;
      swatches.push(toSwatch(keys[level] as string, group, mixed(share / 100), gamut, share));
    }
  };
  add('tints', WHITE, recipe.tints, recipe.max[1]);
  add('shades', BLACK, recipe.shades, recipe.max[0]);
  if (recipe.tones > 0) {
    const measure = space.startsWith('ok') ? 'oklab' : 'lab';
    add('tones', fromCoords(measure, [toCoords(start, measure)[0], 0, 0]), recipe.tones, 100);
  }
  return twinsOf(swatches, inSrgb);
}
