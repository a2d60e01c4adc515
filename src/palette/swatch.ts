import type { Gamut, MixSpace } from '../color/choices.js';
import { type Color, sameColor } from '../color/color.js';
import { inGamut, settle } from '../color/gamut.js';
import type { ColorSource } from '../config/definition.js';
import type { Path } from '../problems/problem.js';
import type { Swatch } from './model.js';

/** What a kind of family needs besides its recipe. With `gamut: 'p3'`, a family is made once for each gamut. */
export interface FamilyContext {
  readonly gamut: Gamut;
  readonly space: MixSpace;
  /** While the family is made for Display P3: its sRGB swatches, whose choices stand on every screen. */
  readonly inSrgb?: Swatches;
  /** The value of a color in the recipe, by default in this context's gamut. It is not yet gamut mapped. */
  resolve(source: ColorSource, gamut?: Gamut): Color;
  /** Paths start inside the entry. */
  warn(path: Path, message: string): void;
  fail(path: Path, message: string): never;
}

/** The base, then the others. */
export type Swatches = [Swatch, ...Swatch[]];

/** Gamut maps and rounds a color. One that sRGB holds gets 8 bits in either gamut, so that it is one value in both. */
export function finish(color: Color, gamut: Gamut): Color {
  return settle(color, gamut === 'p3' && !inGamut(color, 'srgb') ? 'p3' : 'srgb');
}

export function toSwatch(key: string, group: Swatch['group'], color: Color, gamut: Gamut, share?: number): Swatch {
  return { key, group, color: finish(color, gamut), p3: undefined, share, mapped: !inGamut(color, gamut) };
}

/** The Display P3 color, unless it is the sRGB one again. */
export function differing(p3: Color | undefined, srgb: Color): Color | undefined {
  return p3 && !sameColor(p3, srgb) ? p3 : undefined;
}
