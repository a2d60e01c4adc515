import { BLACK, type Color, WHITE } from './color.js';
import { contrastRatio, floorContrast, luminance, type WcagLevel, wcagLevel } from './contrast.js';
import { round } from './format.js';
import { nearestName } from './keywords.js';
import { NOTATIONS, type Notation } from './notations.js';
import { lightness } from './spaces.js';

/** What there is to say of one color, on the page and in the terminal. */
export interface Details {
  readonly notations: Record<Notation, string>;
  /** CIE L*. */
  readonly lightness: number;
  readonly luminance: number;
  readonly nearest: { readonly name: string; readonly deltaE: number };
  readonly contrast: Record<'white' | 'black', { readonly ratio: number; readonly level?: WcagLevel }>;
}

export function detailsOf(color: Color): Details {
  const on = (background: Color): Details['contrast']['white'] => {
    const ratio = contrastRatio(color, background);
    return { ratio: floorContrast(ratio), level: wcagLevel(ratio) };
  };
  const { name, distance } = nearestName(color);
  const notations = Object.entries(NOTATIONS).map(([notation, write]) => [notation, write(color)]);
  return {
    notations: Object.fromEntries(notations),
    lightness: round(lightness(color), 1),
    luminance: round(luminance(color), 4),
    nearest: { name, deltaE: round(distance, 1) },
    contrast: { white: on(WHITE), black: on(BLACK) },
  };
}
