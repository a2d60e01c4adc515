import type { Color } from '../color.js';

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;

/**
 * Reads `#rgb`, `#rgba`, `#rrggbb` and `#rrggbbaa`.
 * https://www.w3.org/TR/css-color-4/#hex-notation
 */
export function parseHex(text: string): Color | undefined {
  if (!HEX.test(text)) return undefined;
  const digits = text.length > 5 ? text.slice(1) : text.slice(1).replace(/./g, '$&$&');
  const bits = Number.parseInt(digits.slice(0, 6), 16);
  const alpha = digits.length === 8 ? Number.parseInt(digits.slice(6), 16) / 255 : 1;
  return { r: (bits >> 16) / 255, g: ((bits >> 8) & 255) / 255, b: (bits & 255) / 255, alpha };
}
