// Finished colors: rounded for sRGB, and with a second color for Display P3 screens where that differs.
import type { Gamut } from './choices.js';
import { type Color, type Paint, sameColor } from './color.js';
import { type ContrastTarget, measureContrast } from './contrast.js';
import { inGamut, settle } from './gamut.js';

/**
 * Gamut maps and rounds a color. A color inside sRGB is rounded to 8 bits also for Display P3, so that both kinds of
 * screen get the same value and no second one has to be written.
 */
export function finish(color: Color, gamut: Gamut): Color {
  return settle(color, gamut === 'p3' && !inGamut(color, 'srgb') ? 'p3' : 'srgb');
}

/** The Display P3 color, unless it is the sRGB one again. */
export function differing(p3: Color | undefined, srgb: Color): Color | undefined {
  return p3 && !sameColor(p3, srgb) ? p3 : undefined;
}

export function colorIn(paint: Paint, gamut: Gamut): Color {
  return (gamut === 'p3' && paint.p3) || paint.color;
}

/** The lower of the contrast on an sRGB screen and on a Display P3 screen. A rule has to hold on both. */
export function contrastOf(text: Paint, on: Paint, { method }: ContrastTarget): number {
  const narrow = measureContrast(method, text.color, on.color);
  return text.p3 || on.p3 ? Math.min(narrow, measureContrast(method, colorIn(text, 'p3'), colorIn(on, 'p3'))) : narrow;
}

export function worstContrast(text: Paint, backgrounds: readonly Paint[], target: ContrastTarget): number {
  return backgrounds.reduce((worst, on) => Math.min(worst, contrastOf(text, on, target)), Number.POSITIVE_INFINITY);
}
