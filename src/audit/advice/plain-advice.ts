// Advice that names no role: for a project with no themes, or where no role reads.
import type { Color } from '../../color/color.js';
import { nearestPassing } from '../../color/fit.js';
import { toHex } from '../../color/format.js';
import { toColor, toRgb } from '../pixels/picture.js';
import type { Failure } from '../tally.js';
import { showsNoFocus } from '../tally.js';
import { atSource } from '../wording.js';
import { orDarkerFill } from './fill-advice.js';
import { leastOpacity, opacityOf, percent } from './opacity-advice.js';
import {
  backgroundsOf,
  hasSameInk,
  inkOf,
  isAltered,
  isTranslucent,
  nameViews,
  passesIn,
  type ViewReading,
} from './readings.js';

/** The nearest color of the same hue that passes in all of some readings. */
function nearestIn(failure: Failure, readings: readonly ViewReading[]): Color | undefined {
  const grounds = [...new Set(readings.flatMap(backgroundsOf).map(toRgb))].map((on) => ({ color: toColor(on) }));
  const minimum = Math.max(...new Set(readings.map(({ required }) => required)));
  const start = toColor(failure.fadedFill ? inkOf(failure) : failure.color);
  const color = nearestPassing(start, grounds, { method: 'wcag', minimum });
  return color && readings.every((reading) => passesIn(reading, color)) ? color : undefined;
}

/** A color that passes in all views and states that share the failing one, or else in its view, or else only here. */
function betterColor(failure: Failure, readings: readonly ViewReading[]): Color | undefined {
  const own = readings.filter(({ view, state }) => view.name === failure.view.name && state === failure.state);
  const sharing = readings.filter((reading) => own.includes(reading) || hasSameInk(reading, failure));
  return (
    nearestIn(failure, sharing) ??
    nearestIn(failure, own) ??
    (failure.isOnVaried ? undefined : nearestIn(failure, [failure]))
  );
}

/** A color is the same in every scheme, so this says where it would fail. It goes after the words `would pass`. */
export function limitsOf(color: Color, failure: Failure, readings: readonly ViewReading[]): string {
  const failing = readings.filter((reading) => !passesIn(reading, color));
  if (failing.length === 0) return '.';
  const { view, state } = failure;
  const inOwnView = failing.filter((reading) => reading.view.name === view.name);
  if (inOwnView.some((reading) => reading.state === state)) return ' here, but not in every place that has this pair.';
  const own = nameViews([failure], inOwnView.length > 0 ? view : undefined);
  return ` in ${own}, but not in ${nameViews(failing, view)}. Set it only for ${own}.`;
}

/** The declaration says only `var(--name)`, so the developer needs to know where that is set. */
function variableBehind({ writtenColor }: Failure): string {
  const name = writtenColor?.variables.at(-1);
  // Nobody should edit a package's own file.
  const source = writtenColor?.source?.file.includes('node_modules') ? undefined : writtenColor?.source;
  return name ? ` The color comes from ${name}${source ? ', which is set' : ''}${atSource(source)}.` : '';
}

/** No other color can be tried under an effect that is not known. */
export function effectAdvice(failure: Failure): string | undefined {
  if (!isAltered(failure)) return undefined;
  const effect = isTranslucent(failure)
    ? `an opacity of ${percent(opacityOf(failure))} fades it along with its background`
    : 'a filter, a blend mode or a layer over it changes that';
  return `Its styles give it ${toHex(toColor(inkOf(failure)))}, but ${effect}. Take that away, and audit again.`;
}

export function opacityAdvice(failure: Failure, readings: readonly ViewReading[]): string | undefined {
  const opacity = leastOpacity(failure, readings);
  const least = opacity && (opacity < 1 ? `from ${percent(opacity)}` : 'with no opacity');
  return least ? `It is at ${percent(opacityOf(failure))} opacity. It passes ${least}.` : undefined;
}

export function plainAdvice(failure: Failure, readings: readonly ViewReading[]): string {
  if (showsNoFocus(failure)) return 'Nothing shows the focus. Give it an outline under :focus-visible.';
  const byOpacity = opacityAdvice(failure, readings);
  if (byOpacity) return byOpacity;
  const better = betterColor(failure, readings);
  const color = better && toHex(better) + (isTranslucent(failure) ? ' with no opacity' : '');
  if (failure.isOnVaried) {
    const or = better && readings.every((reading) => passesIn(reading, better)) ? `, or make it ${color}` : '';
    return `It lies on a gradient or an image. Put a plain fill or a scrim under it${or}.`;
  }
  const fill = orDarkerFill(failure, readings);
  if (!better) return `No color passes there, so change the background.${fill}`;
  return `${color} would pass${limitsOf(better, failure, readings)}${variableBehind(failure)}${fill}`;
}
