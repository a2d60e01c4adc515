import type { Gamut } from '../color/choices.js';
import type { Color } from '../color/color.js';
import { inGamut, settle } from '../color/gamut.js';
import type { ColorSource } from '../config/definition.js';
import type { Swatch } from './model.js';

/** What a kind of family needs besides its recipe. With `gamut: 'p3'`, a family is made once for each gamut. */
export interface FamilyContext {
  readonly gamut: Gamut;
  /** The value of a color in the recipe. It is not yet gamut mapped. */
  resolve(source: ColorSource): Color;
  /** Reports a warning about the entry. */
  warn(message: string): void;
}

/** Gamut maps and rounds a color into a swatch. */
export function toSwatch(key: string, group: Swatch['group'], color: Color, gamut: Gamut, share?: number): Swatch {
  return { key, group, color: settle(color, gamut), share, mapped: !inGamut(color, gamut) };
}
