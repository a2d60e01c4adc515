import KEYWORDS from 'colorjs.io/src/keywords.js';
import type { Color } from './color.js';
import { deltaE } from './difference.js';

export const COLOR_NAMES: readonly string[] = Object.keys(KEYWORDS);

/** The color of a CSS name, given in lower case. */
export function namedColor(name: string): Color | undefined {
  const coords = Object.hasOwn(KEYWORDS, name) ? KEYWORDS[name] : undefined;
  return coords && { r: coords[0], g: coords[1], b: coords[2], alpha: 1 };
}

export function nearestName(color: Color): { name: string; distance: number } {
  let nearest = { name: '', distance: Number.POSITIVE_INFINITY };
  for (const name of COLOR_NAMES) {
    const distance = deltaE(color, namedColor(name) as Color);
    if (distance < nearest.distance) nearest = { name, distance };
  }
  return nearest;
}
