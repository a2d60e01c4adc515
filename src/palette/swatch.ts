import type { Gamut, MixSpace } from '../color/choices.js';
import type { Color } from '../color/color.js';
import { inGamut } from '../color/gamut.js';
import { finish } from '../color/paint.js';
import type { ColorSource } from '../config/definition.js';
import type { Path } from '../problems/problem.js';
import type { Swatch } from './model.js';

/** What a kind of family needs besides its recipe. With `gamut: 'p3'`, a family is made once for each gamut. */
export interface FamilyContext {
  readonly gamut: Gamut;
  readonly space: MixSpace;
  /** While the family is made for Display P3: its sRGB swatches. What they chose, such as the base's step, is kept. */
  readonly inSrgb?: Swatches;
  /** The value of a color in the recipe, by default in this context's gamut. It is not yet gamut mapped. */
  resolve(source: ColorSource, gamut?: Gamut): Color;
  /** `path` is relative to the entry, as in `['scale', 'on']`. */
  warn(path: Path, message: string): void;
  fail(path: Path, message: string): never;
}

/** The base, then the others. */
export type Swatches = [Swatch, ...Swatch[]];

export function toSwatch(key: string, group: Swatch['group'], color: Color, gamut: Gamut, share?: number): Swatch {
  return { key, group, color: finish(color, gamut), p3: undefined, share, mapped: !inGamut(color, gamut) };
}
