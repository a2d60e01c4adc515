import type { Color } from './color.js';

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;

/** Reads `#rgb`, `#rgba`, `#rrggbb` and `#rrggbbaa`. */
export function parseHex(text: string): Color | undefined {
  if (!HEX.test(text)) return undefined;
  const digits = text.length > 5 ? text.slice(1) : text.slice(1).replace(/./g, '$&$&');
  const channel = (start: number): number => Number.parseInt(digits.slice(start, start + 2), 16) / 255;
  return { r: channel(0), g: channel(2), b: channel(4), alpha: digits.length === 8 ? channel(6) : 1 };
}
