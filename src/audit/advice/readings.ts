// What was measured at a pair's elements in every view and state. Advice is tried on all of it before it is given.
import { type Color, flatten, withAlpha } from '../../color/color.js';
import { contrastRatio } from '../../color/contrast.js';
import { listOf } from '../../problems/wording.js';
import { distance, type Rgb, toColor, toRgb } from '../pixels/picture.js';
import type { Reading, Tally } from '../tally.js';
import { type View, viewTitle } from '../themes/views.js';
import type { FailingPair } from './failing-pairs.js';

export interface ViewReading extends Reading {
  readonly view: View;
}

/** Colors that are read from pixels differ this much in a channel from one place to the next. */
const ROUNDING = 3;

/** The color as it is written, apart from any opacity. */
export const inkOf = ({ styled, color }: Reading): Rgb => (styled ? toRgb(styled) : color);

export const hasSameInk = (a: Reading, b: Reading): boolean => distance(inkOf(a), inkOf(b)) <= ROUNDING;

export const isTranslucent = ({ styled }: Reading): boolean => styled !== undefined && styled.alpha < 1;

/** Whether the screen shows another color than the text's styles give, as it does under a filter. */
export const isAltered = ({ styled, fadedFill, color, on }: Reading): boolean =>
  styled !== undefined && !fadedFill && distance(toRgb(flatten(styled, toColor(on))), color) > 2 * ROUNDING;

/** What lies behind it once any opacity is taken away. */
export const backgroundsOf = ({ fadedFill, behind, on }: Reading): Color[] =>
  fadedFill ? [fadedFill] : (behind ?? [on]).map(toColor);

/** The contrast of a color on another, once both are rounded as the screen shows them. */
export function contrastOnScreen(color: Color, on: Color): number {
  const shown = toColor(toRgb(on));
  return contrastRatio(toColor(toRgb(flatten(color, shown))), shown);
}

export const passesIn = (reading: Reading, color: Color): boolean =>
  backgroundsOf(reading).every((on) => contrastOnScreen(withAlpha(color, 1), on) >= reading.required);

const STATES = ['rest', 'hover', 'focus'] as const;

/**
 * The pair's own state in each view of its brand, and each other state that has the same color. A state that changes
 * nothing is not recorded, so the state at rest stands in for it.
 */
export function readingsOf({ view: own, failures }: FailingPair, tally: Tally): ViewReading[] {
  const distinct = new Map<string, ViewReading>();
  const add = (view: View, reading: Reading): void => {
    const { state, color, on, behind, required, styled, fadedFill } = reading;
    const key = JSON.stringify([view.name, state, color, on, behind, required, styled, fadedFill]);
    if (!distinct.has(key)) distinct.set(key, { ...reading, view });
  };
  for (const failure of failures) add(own, failure);
  for (const [view, all] of tally.readings) {
    if (view.brand !== own.brand) continue;
    for (const { element, state } of failures) {
      const inState = (name: Reading['state']): Reading[] => all.get(`${element} ${name}`) ?? [];
      const [main] = [...inState(state), ...inState('rest')];
      for (const reading of STATES.flatMap(inState)) {
        if (main && (reading.state === main.state || hasSameInk(reading, main))) add(view, reading);
      }
    }
  }
  return [...distinct.values()];
}

const WHEN = { rest: ' at rest', hover: ' when hovered', focus: ' when focused' };

/** `dark and light when hovered`. A state is named only in the view `own`, where the view's name would not do. */
export function nameViews(readings: readonly ViewReading[], own?: View): string {
  const titleOf = ({ view, state }: ViewReading): string =>
    viewTitle(view) + (view.name === own?.name ? WHEN[state] : '');
  return listOf([...new Set(readings.map(titleOf))], 'and');
}
