import { deltaE2000 } from 'colorjs.io/fn';
import type { Color, Coords } from './color.js';
import { SPACES, toCoords } from './spaces.js';

/**
 * ΔE2000 between two CIE Lab colors, for a caller that compares one color many times.
 * https://www.w3.org/TR/css-color-4/#color-difference-2000
 */
export function labDeltaE(a: Coords, b: Coords): number {
  return deltaE2000({ space: SPACES.lab, coords: a, alpha: 1 }, { space: SPACES.lab, coords: b, alpha: 1 });
}

/** ΔE2000: 1 is about the least difference that can be seen. Alpha plays no part. */
export function deltaE(a: Color, b: Color): number {
  return labDeltaE(toCoords(a, 'lab'), toCoords(b, 'lab'));
}

/**
 * Whether two CIE Lab colors are at least this ΔE2000 apart. The formula's lightness term is a lower bound that is
 * quick to compute, and it mostly settles the question.
 */
export function areApart(a: Coords, b: Coords, least: number): boolean {
  const offMiddle = ((a[0] + b[0]) / 2 - 50) ** 2;
  const weight = 1 + (0.015 * offMiddle) / Math.sqrt(20 + offMiddle);
  return Math.abs(a[0] - b[0]) >= least * weight || labDeltaE(a, b) >= least;
}
