import { clamp } from '../../../color/color.js';
import { admits, type Rung } from './ladder.js';

/** The lightness of each step, as CIE L*, where it is already settled. */
export type Fixed = (number | undefined)[];

/** The least L* between a step and a settled one, for each 100 steps between them. */
const LEAST_GAP = 1;

/** The step for the base: of those that keep the order and the contrast promise, the one nearest its lightness. */
export function placeBase(lightness: number, chroma: number, rungs: readonly Rung[], fixed: Fixed): number {
  const costs = rungs.map((rung, index) => {
    if (fixed[index] !== undefined) return Number.POSITIVE_INFINITY;
    const ordered = fixed.every((pin, at) => pin === undefined || (at < index ? pin > lightness : pin < lightness));
    // Step 50 is for backgrounds, so a vivid yellow is better off one step down.
    const glare = rung.step <= 50 ? chroma * 25 : 0;
    // The two penalties outweigh any distance in L*. Keeping the steps in order matters more than keeping the promise.
    return Math.abs(rung.nominal - lightness) + glare + (admits(rung, lightness) ? 0 : 1000) + (ordered ? 0 : 2000);
  });
  return costs.indexOf(Math.min(...costs));
}

interface Post {
  readonly step: number;
  readonly nominal: number;
  readonly lightness: number;
}

const WHITE_POST: Post = { step: 0, nominal: 100, lightness: 100 };
const BLACK_POST: Post = { step: 1050, nominal: 0, lightness: 0 };

/**
 * Stretches the nominal lightnesses of `rungs[from]` up to `rungs[to]` between two settled steps. The step that this
 * takes farthest past its limit is settled at the limit, and each side of it is stretched again.
 */
function stretch(rungs: readonly Rung[], from: number, to: number, light: Post, dark: Post, result: number[]): void {
  const slope = (light.lightness - dark.lightness) / (light.nominal - dark.nominal);
  let worst: { index: number; post: Post; excess: number } | undefined;
  for (let index = from; index < to; index++) {
    const { step, nominal, darkest, lightest } = rungs[index] as Rung;
    const stretched = dark.lightness + (nominal - dark.nominal) * slope;
    result[index] = stretched;
    const lightness = clamp(stretched, darkest, lightest);
    const excess = Math.abs(lightness - stretched);
    // Where `at` or `pin` leaves no room for the limit, the order of the steps comes first.
    const hasRoom =
      light.lightness - lightness >= ((step - light.step) / 100) * LEAST_GAP &&
      lightness - dark.lightness >= ((dark.step - step) / 100) * LEAST_GAP;
    if (hasRoom && excess > (worst?.excess ?? 0)) worst = { index, post: { step, nominal, lightness }, excess };
  }
  if (!worst) return;
  result[worst.index] = worst.post.lightness;
  stretch(rungs, from, worst.index, light, worst.post, result);
  stretch(rungs, worst.index + 1, to, worst.post, dark, result);
}

/**
 * The lightness of every step. Those that are not settled are stretched between those that are, and white and black, so
 * that the spacing stays as even as the limits allow.
 */
export function spaceSteps(rungs: readonly Rung[], fixed: Fixed): number[] {
  const result: number[] = rungs.map(() => 0);
  let light = WHITE_POST;
  let from = 0;
  rungs.forEach(({ step, nominal }, index) => {
    const lightness = fixed[index];
    if (lightness === undefined) return;
    const dark = { step, nominal, lightness };
    result[index] = lightness;
    stretch(rungs, from, index, light, dark, result);
    light = dark;
    from = index + 1;
  });
  stretch(rungs, from, rungs.length, light, BLACK_POST, result);
  return result;
}
