// Which declarations gave the colors that were measured at one element.
import valueParser from 'postcss-value-parser';
import { type Color, clip, flatten } from '../../color/color.js';
import { parseCssColor } from '../../color/parse/css-color.js';
import { isAltered } from '../advice/readings.js';
import { distance, type Rgb, toColor, toRgb } from '../pixels/picture.js';
import type { Measurement } from '../tally.js';
import { showsNoFocus } from '../tally.js';
import { colorsIn } from './computed-colors.js';
import type { MatchedStyles } from './matched-styles.js';
import type { Painting, Paintings } from './style-sightings.js';
import { type Trace, traceColor, traceMissingOutline } from './trace-color.js';

/** Rounding moves a channel by up to this much. A line that is thin or round is blended with its background too. */
const [ROUNDING, BLENDING] = [2, 12];

/** What all the elements of one kind share. */
export interface Traces {
  readonly color?: Trace;
  readonly isOutline?: boolean;
  /** The color of `::first-line` or `::first-letter`, if that is what was measured. */
  readonly styled?: Color;
  readonly fill?: Trace & { readonly tagName: string; readonly computed?: Color };
}

const shows = (color: Color, on: Rgb, pixel: Rgb, limit: number): boolean =>
  color.alpha > 0 && distance(toRgb(flatten(clip(color), toColor(on))), pixel) <= limit;

/** The edge that has the color which was measured. Pixels do not tell a border from an outline or a shadow. */
function edgeOf({ color, on, kind }: Measurement, { edges }: Paintings): Painting | undefined {
  const possible = edges.filter(({ property }) => kind === 'focus' || property !== 'outline-color');
  const within = (limit: number) =>
    possible.find(({ value }) => colorsIn(value).some((one) => shows(one, on, color, limit)));
  return within(ROUNDING) ?? within(BLENDING);
}

const hasColor = ({ color }: Trace, rgb: Rgb): boolean => !!color && distance(toRgb(clip(color)), rgb) <= ROUNDING;

export const propertyOf = ({ paintedBy }: Measurement): string =>
  paintedBy === 'fill' ? 'fill' : '-webkit-text-fill-color';

function traceOf(failure: Measurement, styles: MatchedStyles, paintings: Paintings): Trace | undefined {
  const { kind, styled } = failure;
  if (showsNoFocus(failure)) return traceMissingOutline(styles);
  if (kind !== 'text') {
    const edge = edgeOf(failure, paintings);
    return edge && traceColor(styles, edge.property, edge);
  }
  const trace = traceColor(styles, propertyOf(failure), { depth: 0, pseudo: failure.pseudo });
  // An animation, an outline or a filter may have given the text another color than its declaration has.
  const isOther =
    !styled || isAltered(failure) || (trace?.color && !trace.isRecolored && !hasColor(trace, toRgb(styled)));
  return isOther ? undefined : trace;
}

/** Letters with an outline are measured by that. */
function traceOfOutline(failure: Measurement, styles: MatchedStyles): Trace | undefined {
  const { paintedBy, styled, kind } = failure;
  if (kind !== 'text' || !styled || isAltered(failure)) return undefined;
  const trace = traceColor(styles, paintedBy === 'fill' ? 'stroke' : '-webkit-text-stroke-color', {
    depth: 0,
    pseudo: failure.pseudo,
  });
  // The shorthand has a width beside its color.
  const colors = valueParser(trace?.declaration.value ?? '').nodes.map((node) =>
    parseCssColor(valueParser.stringify(node)),
  );
  return trace && [trace.color, ...colors].some((color) => hasColor({ ...trace, color }, toRgb(styled)))
    ? trace
    : undefined;
}

/** A text's own styles do not tell what color its first line or its first letter has. */
function traceOfStart(failure: Measurement, styles: MatchedStyles): Trace | undefined {
  if (!isAltered(failure)) return undefined;
  const traces = ['::first-line', '::first-letter']
    .filter((pseudo) => styles.winner(['color', propertyOf(failure)], { depth: 0, pseudo }))
    .map((pseudo) => traceColor(styles, propertyOf(failure), { depth: 0, pseudo }));
  return traces.find((trace) => trace?.color && shows(trace.color, failure.on, failure.color, ROUNDING));
}

export function traceFailure(failure: Measurement, styles: MatchedStyles, paintings: Paintings): Traces {
  const { fill } = paintings;
  const ofFill = fill && traceColor(styles, fill.property, fill);
  const ofStart = traceOfStart(failure, styles);
  const own = ofStart ?? traceOf(failure, styles, paintings);
  const ofOutline =
    own && own.declaration.from !== 'browser' && own.color?.alpha !== 0 ? undefined : traceOfOutline(failure, styles);
  return {
    color: ofOutline ?? own,
    isOutline: ofOutline !== undefined,
    styled: ofStart?.color && clip(ofStart.color),
    fill: ofFill && { ...ofFill, tagName: fill.tagName, computed: parseCssColor(fill.value) },
  };
}

/** An image or a positioned element may lie between a text and the nearest background color. */
export function liesOn({ on, fadedFill }: Measurement, { computed }: NonNullable<Traces['fill']>): boolean {
  const behind = fadedFill ? toRgb(fadedFill) : on;
  return computed?.alpha === 1 && shows(computed, behind, behind, ROUNDING);
}
