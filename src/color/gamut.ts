import { toGamutCSS } from 'colorjs.io/fn';
import type { Gamut } from './choices.js';
import { BLACK, type Color, type Coords, clamp, clip, WHITE, withAlpha } from './color.js';
import { fromCoords, SPACES, toCoords, toLibraryColor } from './spaces.js';

const SPACE = { srgb: 'srgb', p3: 'display-p3' } as const;

/** Half an 8-bit step: a color that is outside by less would round onto the edge anyway. */
const TOLERANCE = 0.5 / 255;

/** Display P3 values are written with four decimals. */
const P3_STEPS = 10_000;

function channels(color: Color, gamut: Gamut): Coords {
  return gamut === 'srgb' ? [color.r, color.g, color.b] : toCoords(color, SPACE[gamut]);
}

export function inGamut(color: Color, gamut: Gamut): boolean {
  return channels(color, gamut).every((value) => value >= -TOLERANCE && value <= 1 + TOLERANCE);
}

/** The gamut mapping of CSS Color 4: chroma falls in OKLCH until clipping the rest is not noticeable. */
export function toGamut(color: Color, gamut: Gamut): Color {
  if (inGamut(color, gamut)) return gamut === 'srgb' ? clip(color) : color;
  // The method's two special cases, with room for the noise of a round trip through sRGB.
  const [lightness] = toCoords(color, 'oklab');
  if (lightness > 1 - 1e-7) return withAlpha(WHITE, color.alpha);
  if (lightness < 1e-5) return withAlpha(BLACK, color.alpha);
  const mapped = toGamutCSS(toLibraryColor(color), { space: SPACES[SPACE[gamut]] });
  return fromCoords(SPACE[gamut], mapped.coords as Coords, color.alpha);
}

/** The nudge sends an exact half up, also when a conversion has left it a hair short. */
function roundTo(value: number, steps: number): number {
  return Math.round(clamp(value) * steps + 1e-7) / steps;
}

/** The color as an output holds it: gamut mapped, then rounded to 8 bits in sRGB or four decimals in Display P3. */
export function settle(color: Color, gamut: Gamut): Color {
  const mapped = toGamut(color, gamut);
  const alpha = roundTo(color.alpha, 255);
  if (gamut === 'srgb') {
    return { r: roundTo(mapped.r, 255), g: roundTo(mapped.g, 255), b: roundTo(mapped.b, 255), alpha };
  }
  const rounded = channels(mapped, gamut).map((value) => roundTo(value, P3_STEPS));
  return fromCoords(SPACE[gamut], rounded as Coords, alpha);
}

/** The OKLCH color with as much of `chroma` as sRGB holds. Unlike `toGamut`, it keeps lightness and hue exact. */
export function fitChroma([lightness, chroma, hue]: Coords): Color {
  const at = (amount: number): Color => fromCoords('oklch', [lightness, amount, hue]);
  if (inGamut(at(chroma), 'srgb')) return clip(at(chroma));
  let low = 0;
  let high = chroma;
  while (high - low > 1e-4) {
    const middle = (low + high) / 2;
    if (inGamut(at(middle), 'srgb')) low = middle;
    else high = middle;
  }
  return clip(at(low));
}
