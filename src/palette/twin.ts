// With `gamut: 'p3'`, each family is made a second time, from its colors as Display P3 holds them. A swatch's twin is
// its color from that second run. It may be more vivid than the sRGB one, but must not look like another color.
import type { Color } from '../color/color.js';
import { toGamut } from '../color/gamut.js';
import { lightness, toCoords } from '../color/spaces.js';
import type { Swatches } from './swatch.js';

/** In CIE L*. Gamut mapping alone stays below this. */
export const MOST_LIGHTNESS_DRIFT = 4;

/** In ΔEOK. The edge of Display P3 is nowhere this far from that of sRGB. */
const MOST_DISTANCE = 0.15;

/** Whether `wide` is another color than `narrow`, and not only a more vivid one. */
export function isAnotherColor(wide: Color, narrow: Color): boolean {
  const [inP3, inSrgb] = [toGamut(wide, 'p3'), toGamut(narrow, 'srgb')];
  if (Math.abs(lightness(inP3) - lightness(inSrgb)) > MOST_LIGHTNESS_DRIFT) return true;
  const [a, b] = [toCoords(inP3, 'oklab'), toCoords(inSrgb, 'oklab')];
  return Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]) > MOST_DISTANCE;
}

/**
 * `wide`, unless working from wider colors has led somewhere else, as when a hue goes the other way around. Then the
 * sRGB color is used on every screen.
 */
export function twinOf(wide: Color, narrow: Color | undefined): Color {
  return narrow && isAnotherColor(wide, narrow) ? narrow : wide;
}

/** The same for each swatch of a family. Without `inSrgb`, the family is the sRGB one. */
export function twinsOf(swatches: Swatches, inSrgb: Swatches | undefined): Swatches {
  if (!inSrgb) return swatches;
  return swatches.map((swatch, index) => ({
    ...swatch,
    color: twinOf(swatch.color, inSrgb[index]?.color),
  })) as Swatches;
}
