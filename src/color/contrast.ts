import { ColorSpace, contrastAPCA, sRGB } from 'colorjs.io/fn';
import { type Color, flatten } from './color.js';
import { toLibraryColor } from './spaces.js';

// The APCA function looks this space up by its name.
ColorSpace.register(sRGB);

/** The sRGB transfer function, mirrored below zero for colors outside sRGB. */
function linear(value: number): number {
  const size = Math.abs(value);
  return size <= 0.04045 ? value / 12.92 : Math.sign(value) * ((size + 0.055) / 1.055) ** 2.4;
}

/**
 * Relative luminance, with the coefficients exactly as WCAG 2 prints them. colorjs.io uses more precise ones, which
 * would put a few colors on the other side of a threshold from an accessibility audit.
 */
export function luminance({ r, g, b }: Color): number {
  return Math.max(0, 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b));
}

/** The WCAG 2 contrast ratio, from 1 to 21. Translucent text is flattened onto its background first. */
export function contrastRatio(text: Color, background: Color): number {
  const a = luminance(flatten(text, background)) + 0.05;
  const b = luminance(background) + 0.05;
  return a > b ? a / b : b / a;
}

/** The size of the APCA lightness contrast Lc, from 0 to about 108. */
export function apca(text: Color, background: Color): number {
  // Channels below zero, as Display P3 has them, can sum to a negative luminance, which APCA has no answer for.
  return Math.abs(contrastAPCA(toLibraryColor(background), toLibraryColor(flatten(text, background)))) || 0;
}

export type ContrastMethod = 'wcag' | 'apca';

/** How contrast is measured, and the least that passes. */
export interface ContrastTarget {
  readonly method: ContrastMethod;
  readonly minimum: number;
}

export const WCAG_LEVELS = { AAA: 7, AA: 4.5, 'AAA-large': 4.5, 'AA-large': 3 } as const;
export type WcagLevel = keyof typeof WCAG_LEVELS;

export function measureContrast(method: ContrastMethod, text: Color, background: Color): number {
  return method === 'wcag' ? contrastRatio(text, background) : apca(text, background);
}

/** The highest level that a ratio reaches. */
export function wcagLevel(ratio: number): WcagLevel | undefined {
  return (['AAA', 'AA', 'AA-large'] as const).find((level) => ratio >= WCAG_LEVELS[level]);
}

/** Cuts a contrast to two decimals. It never rounds up, so that 4.499 does not show as a passing 4.5. */
export function floorContrast(value: number): number {
  return Math.floor(value * 100 + 1e-11) / 100;
}

/** `4.49:1` or `Lc 59.9`. */
export function formatContrast(method: ContrastMethod, value: number): string {
  return method === 'wcag' ? `${floorContrast(value)}:1` : `Lc ${Math.floor(value * 10) / 10}`;
}
