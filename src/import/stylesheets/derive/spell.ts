import type { Color } from '../../../color/color.js';
import { round, toHex } from '../../../color/format.js';
import { inGamut } from '../../../color/gamut.js';
import { toExactCss } from '../../../color/parse/css-color.js';

/** A computed color as a person would write it. */
export function spell(color: Color): string {
  // The pattern takes the zeros off the end of each decimal.
  if (!inGamut(color, 'srgb')) return toExactCss(color).replace(/\.?0+(?=[ )])(?<=\.\d+)/g, '');
  // An exact half must not fall to the lower side through the noise of arithmetic.
  const [r = 0, g = 0, b = 0] = [color.r, color.g, color.b].map((value) => Math.round(round(value * 255, 6)));
  if (color.alpha < 1) return `rgba(${r}, ${g}, ${b}, ${round(color.alpha, 4)})`;
  return toHex({ r: r / 255, g: g / 255, b: b / 255, alpha: 1 });
}
