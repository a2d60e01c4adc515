import type { Color } from './color.js';
import { alphaSuffix, FORMATTERS, round, shortestCoords, toP3 } from './format.js';

function percentages(space: 'hwb' | 'hsv'): (color: Color) => string {
  return (color) => {
    const [hue, first, second] = shortestCoords(color, space, [0, 0, 0]);
    return `${space}(${hue} ${first}% ${second}%${alphaSuffix(color)})`;
  };
}

function cie(space: 'lab' | 'lch'): (color: Color) => string {
  return (color) => `${space}(${shortestCoords(color, space, [1, 1, 1]).join(' ')}${alphaSuffix(color)})`;
}

/**
 * The naive conversion of CSS Color 5, with no print profile.
 * https://www.w3.org/TR/css-color-5/#cmyk-rgb
 */
function toCmyk(color: Color): string {
  const top = Math.max(color.r, color.g, color.b);
  const inks = [color.r, color.g, color.b].map((value) => (top === 0 ? 0 : 1 - value / top));
  return `cmyk(${[...inks, 1 - top].map((ink) => `${round(ink * 100, 1)}%`).join(' ')}${alphaSuffix(color)})`;
}

/** Every notation that a color can be shown or copied in. The config reads each of them back. */
export const NOTATIONS = {
  hex: FORMATTERS.hex,
  rgb: FORMATTERS.rgb,
  hsl: FORMATTERS.hsl,
  hwb: percentages('hwb'),
  hsv: percentages('hsv'),
  lab: cie('lab'),
  lch: cie('lch'),
  oklch: FORMATTERS.oklch,
  p3: toP3,
  xyz: (color) => `color(xyz-d65 ${shortestCoords(color, 'xyz-d65', [3, 3, 3]).join(' ')}${alphaSuffix(color)})`,
  cmyk: toCmyk,
} satisfies Record<string, (color: Color) => string>;

export type Notation = keyof typeof NOTATIONS;
