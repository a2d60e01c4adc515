// The fill of a button, its text, and the fill when it is hovered and pressed.

import { type Paint, WHITE } from '../color/color.js';
import { lightnessOf } from '../color/contrast.js';
import { fitted } from '../color/fit.js';
import { atLightness, contrast, differBy, firstPassing, isDark, lightnessForRatio, paintOf, toneOf } from './tones.js';

const WHITE_TEXT: Paint = { color: WHITE };

function fittedOn(paint: Paint, on: Paint, minimum: number): Paint {
  return fitted(paint, [on], { method: 'wcag', minimum });
}

/** White if that reads, and otherwise a near-black in the fill's hue, as much darker as it must be. */
export function textOn(fill: Paint, minimum: number): Paint {
  if (contrast(WHITE_TEXT, fill) >= minimum) return WHITE_TEXT;
  const { chroma, hue } = toneOf(fill);
  return fittedOn(paintOf({ lightness: 7, chroma: Math.min(chroma / 4, 0.025), hue }), fill, minimum);
}

export function isNearBlack(paint: Paint): boolean {
  const { lightness, chroma } = toneOf(paint);
  return lightness < 25 && chroma < 0.045;
}

/**
 * The color itself, unless it would sink into a dark page. Then it is lightened to 3:1, or turns from black to white.
 */
export function visibleOnPage(base: Paint, page: Paint): Paint {
  if (!isDark(page) || contrast(base, page) >= 3) return base;
  const tone = toneOf(base);
  if (isNearBlack(base)) return paintOf({ ...tone, lightness: 95, chroma: Math.min(tone.chroma, 0.006) });
  return fittedOn(atLightness(base, lightnessForRatio(page, 3), Math.max(tone.chroma, 0.15)), page, 3);
}

/** The fill, made lighter or darker until its text can be read: the given text, or else white or black. */
export function readableFill(fill: Paint, page: Paint, minimum: number, text?: Paint): Paint {
  if (text) return fittedOn(fill, text, minimum);
  const reads = (paint: Paint): boolean => contrast(textOn(paint, minimum), paint) >= minimum;
  // Up to 4.58:1, black or white reads on any one color. But a fill may need black in sRGB and white in Display P3, and
  // then it gives up its Display P3 color.
  if (minimum < 4.58) return reads(fill) ? fill : { color: fill.color };
  // For 7:1, a fill of middle lightness takes neither. It goes light in a dark theme, and mostly dark in a light one.
  const lightness = lightnessOf(fill.color);
  if (contrast(WHITE_TEXT, fill) >= minimum || (lightness > 66 && reads(fill))) return fill;
  const isLight = isDark(page) || lightness > 64;
  return firstPassing(isLight ? 68 : 37, isLight ? 1 : -1, (at) => atLightness(fill, at), reads) ?? fill;
}

/**
 * The fill, made lighter or darker until it cannot be taken for another one, with its text still readable. This keeps a
 * red brand's Save button from looking like Delete. The promise is ΔE2000 10, and a fill that has to move aims at 12.
 */
export function distinctFrom(fill: Paint, other: Paint, page: Paint, minimum: number): Paint {
  const isDistinct = (paint: Paint): boolean => differBy(paint, other, 10.2);
  if (isDistinct(fill)) return fill;
  const step = isDark(page) ? 2 : -2;
  const at = (lightness: number): Paint => readableFill(atLightness(fill, lightness), page, minimum);
  const passes = (paint: Paint): boolean => differBy(paint, other, 12) && (!isDark(page) || contrast(paint, page) >= 3);
  const lightness = lightnessOf(fill.color);
  return firstPassing(lightness, step, at, passes) ?? firstPassing(lightness, -step, at, isDistinct) ?? fill;
}

/** In L*, between a fill and its next state. */
const STEP = 5;

/**
 * The hovered fill if `last` is the resting one, and the pressed fill if it is the hovered one. It moves away from the
 * text, unless the fill is too near black or white for two such steps.
 */
export function nextState(fill: Paint, last: Paint, text: Paint, minimum: number): Paint {
  const [start, from] = [lightnessOf(fill.color), lightnessOf(last.color)];
  const away = lightnessOf(text.color) > start ? -1 : 1;
  const hasRoom = away < 0 ? start > 20 : start < 81;
  const direction = last === fill ? (hasRoom ? away : -away) : Math.sign(from - start) || away;
  const passes = (paint: Paint): boolean =>
    differBy(paint, last, 3.1) && differBy(paint, fill, 3.1) && contrast(text, paint) >= minimum;
  // The eye needs a larger step out of black.
  const going = (way: number): Paint | undefined =>
    firstPassing(way > 0 ? Math.max(from + STEP, 14) : from - STEP, way, (at) => atLightness(fill, at), passes);
  return going(direction) ?? going(-direction) ?? atLightness(fill, from + direction * STEP);
}

/**
 * Whether white text, at this contrast on a brand, nearly reads. A button can then keep the exact color with dark text,
 * or be darkened a little for white. Under 3:1, white would take the fill far from the brand.
 */
export function whiteNearlyReads(ratio: number): boolean {
  return ratio >= 3 && ratio < 4.5;
}
