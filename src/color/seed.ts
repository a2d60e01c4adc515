import { type Color, type Coords, wrapHue } from './color.js';
import { fitChroma, inGamut } from './gamut.js';
import { fromCoords } from './spaces.js';

type Interval = readonly [min: number, max: number];

/** In OKLCH terms. A hue interval may pass through 0, as `[330, 30]` does. */
export interface SeedLimits {
  readonly lightness?: Interval;
  readonly chroma?: Interval;
  readonly hue?: Interval;
}

/** Neither pale nor murky, and colorful without glaring. */
const PLEASANT = { lightness: [0.55, 0.75], chroma: [0.11, 0.18], hue: [0, 360] } as const;

const ATTEMPTS = 32;

/**
 * Numbers from 0 to 1, in integer arithmetic so that every machine agrees: FNV-1a, then MurmurHash3's finalizer.
 * http://www.isthe.com/chongo/tech/comp/fnv/
 * https://github.com/aappleby/smhasher/blob/master/src/MurmurHash3.cpp
 */
function numbersFrom(text: string): () => number {
  let state = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text.normalize('NFC'))) state = Math.imul(state ^ byte, 0x01000193);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** The color of a text. Where sRGB has none within the limits, chroma gives way. */
export function seedColor(text: string, limits: SeedLimits): Color {
  const next = numbersFrom(text);
  const draw = ([min, max]: Interval): number => min + (max - min) * next();
  const [from, to] = limits.hue ?? PLEASANT.hue;
  // The hue is drawn once. Drawing it again would favor the hues where sRGB is roomy.
  const hue = wrapHue(draw([from, to < from ? to + 360 : to]));
  for (let attempt = 1; ; attempt++) {
    const coords: Coords = [draw(limits.lightness ?? PLEASANT.lightness), draw(limits.chroma ?? PLEASANT.chroma), hue];
    if (attempt === ATTEMPTS || inGamut(fromCoords('oklch', coords), 'srgb')) return fitChroma(coords);
  }
}
