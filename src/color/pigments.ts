import { type Color, type Coords, wrapHue } from './color.js';
import { namedColor } from './keywords.js';

/**
 * The naive conversion of CSS Color 5, with no print profile. Each ink runs from 0 to 1.
 * https://www.w3.org/TR/css-color-5/#cmyk-rgb
 */
export function fromCmyk([c, m, y]: Coords, k: number, alpha: number): Color {
  return { r: (1 - c) * (1 - k), g: (1 - m) * (1 - k), b: (1 - y) * (1 - k), alpha };
}

/** The corners of the paint cube. The bits of an index say which of red, yellow and blue are in it. */
const PAINTS = ['white', 'red', 'yellow', 'orange', 'blue', 'purple', 'green', 'black'];

/** Red, yellow and blue paint on white, each from 0 to 1, interpolated between the corners of the paint cube. */
export function fromRyb(amounts: Coords, alpha: number): Color {
  const color = { r: 0, g: 0, b: 0, alpha };
  PAINTS.forEach((name, corner) => {
    const paint = namedColor(name) as Color;
    const weight = amounts.reduce((product, amount, bit) => product * ((corner >> bit) & 1 ? amount : 1 - amount), 1);
    color.r += paint.r * weight;
    color.g += paint.g * weight;
    color.b += paint.b * weight;
  });
  return color;
}

/**
 * The HSL hues of red, orange, yellow, green, blue, purple and red again, which lie 60° apart on the painter's wheel.
 */
const PAINTER_HUES = [0, 30, 60, 120, 240, 285, 360];

/** Turns an HSL hue on the painter's wheel, where red faces green, yellow purple and blue orange. */
export function rotatePainterHue(hue: number, degrees: number): number {
  const span = (sector: number): [number, number] => PAINTER_HUES.slice(sector, sector + 2) as [number, number];
  const sector = PAINTER_HUES.findLastIndex((start) => start <= wrapHue(hue));
  const [low, high] = span(sector);
  const position = wrapHue((sector + (wrapHue(hue) - low) / (high - low)) * 60 + degrees) / 60;
  const [from, to] = span(Math.floor(position));
  return from + (to - from) * (position % 1);
}
