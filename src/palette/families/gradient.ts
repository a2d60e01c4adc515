import type { Color } from '../../color/color.js';
import { toGamut } from '../../color/gamut.js';
import { steadyRange } from '../../color/mix.js';
import type { GradientRecipe } from '../../config/definition.js';
import { type FamilyContext, type Swatches, toSwatch } from '../swatch.js';
import { twinsOf } from '../twin.js';

interface Stop {
  readonly color: Color;
  at: number;
  /** Where the mix from the stop before is half done. */
  readonly hint?: number;
}

/** Places the stops as CSS does: the ends at 0 and 1, and those without a position evenly between the others. */
function placeStops({ stops: written, loop }: GradientRecipe, { resolve, gamut }: FamilyContext): Stop[] {
  // A loop makes room at the end for the way back to the first color.
  const count = written.filter((stop) => stop.color).length;
  const squeeze = loop ? (count - 1) / count : 1;
  const stops = written.flatMap(({ color, at }, index): Stop[] => {
    if (!color) return [];
    const before = written[index - 1];
    const end = index === 0 ? 0 : index === written.length - 1 ? 1 : Number.NaN;
    const hint = before?.at !== undefined && !before.color ? before.at * squeeze : undefined;
    return [{ color: toGamut(resolve(color), gamut), at: (at ?? end) * squeeze, hint }];
  });
  stops.forEach((stop, index) => {
    if (!Number.isNaN(stop.at)) return;
    const from = (stops[index - 1] as Stop).at;
    const next = stops.findIndex((candidate, position) => position > index && !Number.isNaN(candidate.at));
    stop.at = from + ((stops[next] as Stop).at - from) / (next - index + 1);
  });
  return loop ? [...stops, { color: (stops[0] as Stop).color, at: 1 }] : stops;
}

/** Bends a share so that it is one half at `hint`, by the formula of CSS Images 4 for transition hints. */
function bend(share: number, hint: number): number {
  if (share === 0) return 0;
  if (hint <= 0) return 1;
  return hint >= 1 ? 0 : share ** (Math.log(0.5) / Math.log(hint));
}

export function makeGradient(recipe: GradientRecipe, context: FamilyContext): Swatches {
  const stops = placeStops(recipe, context);
  const colorAt = (progress: number): Color => {
    const position = recipe.reverse ? 1 - progress : progress;
    const next = stops.findIndex((stop) => stop.at > position + 1e-12);
    const [from, to] = [stops[next - 1], stops[next]];
    if (!from || !to) return (stops.at(next) as Stop).color;
    const within = (at: number): number => Math.max(0, at - from.at) / (to.at - from.at);
    const share = to.hint === undefined ? within(position) : bend(within(position), within(to.hint));
    return steadyRange(from.color, to.color, context.space, recipe.hue)(share);
  };
  const steps = Array.from({ length: recipe.steps }, (_, index) =>
    toSwatch(String(index + 1), 'steps', colorAt(index / (recipe.steps - 1)), context.gamut),
  );
  return twinsOf([toSwatch('base', 'base', colorAt(0.5), context.gamut), ...steps], context.inSrgb);
}
