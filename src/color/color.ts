/**
 * A color as gamma-encoded sRGB, each channel from 0 to 1.
 * A color outside sRGB has channels beyond that range, so one shape holds every color.
 */
export interface Color {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly alpha: number;
}

/** A color after gamut mapping and rounding. Every output writes these same values. */
export interface Paint {
  /** In sRGB, rounded to 8 bits. */
  readonly color: Color;
  /** With `gamut: 'p3'`, what a wide-gamut screen shows instead, where that is another color. */
  readonly p3?: Color;
}

export type Coords = [number, number, number];

export const WHITE: Color = { r: 1, g: 1, b: 1, alpha: 1 };
export const BLACK: Color = { r: 0, g: 0, b: 0, alpha: 1 };

export function clamp(value: number, min = 0, max = 1): number {
  return Math.min(max, Math.max(min, value));
}

/** The degrees between two hues, the short way round. */
export function hueDistance(a: number, b: number): number {
  return Math.abs(((a - b + 540) % 360) - 180);
}

/** Brings an angle into 0–360. */
export function wrapHue(degrees: number): number {
  return ((degrees % 360) + 360) % 360;
}

export function withAlpha({ r, g, b }: Color, alpha: number): Color {
  return { r, g, b, alpha };
}

export function mapChannels(color: Color, map: (value: number, channel: 'r' | 'g' | 'b') => number): Color {
  return { r: map(color.r, 'r'), g: map(color.g, 'g'), b: map(color.b, 'b'), alpha: color.alpha };
}

/** Cuts each channel off at the edge of sRGB, as a browser does with `rgb(300 0 0)`. */
export function clip(color: Color): Color {
  return { r: clamp(color.r), g: clamp(color.g), b: clamp(color.b), alpha: color.alpha };
}

export function sameColor(a: Color, b: Color): boolean {
  return a.r === b.r && a.g === b.g && a.b === b.b && a.alpha === b.alpha;
}

/** A gray has no hue. The tolerance absorbs the noise that conversions leave. */
export function isGray({ r, g, b }: Color): boolean {
  return Math.max(r, g, b) - Math.min(r, g, b) < 1e-5;
}

/**
 * What shows when `color` is painted over `background`: source-over compositing in sRGB, as in a browser.
 * https://www.w3.org/TR/compositing-1/#simplealphacompositing
 */
export function flatten(color: Color, background: Color): Color {
  if (color.alpha === 1) return color;
  const below = background.alpha * (1 - color.alpha);
  const alpha = color.alpha + below;
  if (alpha === 0) return color;
  const blended = mapChannels(color, (value, channel) => (value * color.alpha + background[channel] * below) / alpha);
  return withAlpha(blended, alpha);
}
