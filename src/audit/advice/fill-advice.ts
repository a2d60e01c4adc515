// For white on a badge or a button, where a darker fill keeps the design better than a dark text does.
import { type Color, flatten } from '../../color/color.js';
import { luminance } from '../../color/contrast.js';
import { nearestPassing } from '../../color/fit.js';
import { toHex } from '../../color/format.js';
import { toColor } from '../pixels/picture.js';
import type { Failure, Reading } from '../tally.js';
import { isOnPageBackground } from '../tally.js';
import { contrastOnScreen, inkOf, isTranslucent } from './readings.js';

/** Text with this luminance counts as white. */
const WHITE = 0.85;

/** A fill with less contrast to white than this is a page or a card, and no badge. */
const FAINTEST_FILL = 1.25;

/** Whether the text is white, on a flat fill of its own. */
export function isWhiteOnFill(failure: Failure): boolean {
  const { kind, color, on, contrast, isOnVaried } = failure;
  if (kind !== 'text' || isOnVaried || isTranslucent(failure) || contrast < FAINTEST_FILL) return false;
  const [text, fill] = [luminance(toColor(color)), luminance(toColor(on))];
  return text >= WHITE && text > fill && !isOnPageBackground(failure);
}

/** The readings in the failure's own state. Another state that has another fill keeps it. */
const onThatFill = (failure: Failure, readings: readonly Reading[]): Reading[] =>
  readings.filter(({ state, on }) => state === failure.state || on === failure.on);

/** Whether the text, as each view has it, would pass on a fill. */
export const passesOnFill = (failure: Failure, readings: readonly Reading[], fill: Color): boolean =>
  onThatFill(failure, readings).every((reading) => {
    const text = reading.styled ?? toColor(inkOf(reading));
    return contrastOnScreen(flatten(text, fill), fill) >= reading.required;
  });

/** A sentence to put after other advice, or nothing. */
export function orDarkerFill(failure: Failure, readings: readonly Reading[]): string {
  if (!isWhiteOnFill(failure)) return '';
  const minimum = Math.max(...new Set(onThatFill(failure, readings).map(({ required }) => required)));
  const fill = nearestPassing(toColor(failure.on), [{ color: toColor(failure.color) }], { method: 'wcag', minimum });
  return fill && passesOnFill(failure, readings, fill)
    ? ` Or keep the text, and darken the fill to ${toHex(fill)}.`
    : '';
}
