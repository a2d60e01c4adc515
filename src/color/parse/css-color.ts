import { type Color, type Coords, clamp, clip } from '../color.js';
import { inGamut } from '../gamut.js';
import { namedColor } from '../keywords.js';
import { fromCoords, type Space } from '../spaces.js';
import { type CssColorData, parseColorSyntax } from './css-syntax.js';
import { parseHex } from './hex.js';

/** The notations that are made for sRGB, with the space of each. */
const SRGB_NOTATIONS: Partial<Record<string, Space>> = { rgb: 'srgb', hex: 'srgb', hsl: 'hsl', hwb: 'hwb' };

/** Channels that are written out are brought into range before they are converted. */
function inRange(space: Space, [x, y, z]: Coords): Coords {
  if (space === 'hsl') return [x, clamp(y, 0, 100), clamp(z, 0, 100)];
  return space === 'hwb' ? [x, Math.max(y, 0), Math.max(z, 0)] : [x, y, z];
}

/**
 * A mix or a relative color may leave sRGB in any notation, as with a saturation over 100%.
 * https://www.w3.org/TR/css-color-5/#relative-colors
 */
function toColor({ notation, channels, alpha: opacity, mixed, origin }: CssColorData): Color {
  const coords = channels.map((value) => value || 0) as Coords;
  const alpha = clamp(opacity || 0);
  const space = SRGB_NOTATIONS[notation];
  if (!space) return fromCoords(notation as Space, coords, alpha);
  if (!mixed && !origin) return clip(fromCoords(space, inRange(space, coords), alpha));
  const color = fromCoords(space, coords, alpha);
  // `calc(r + 100)` on an sRGB color asks for no wider one. It stops at the edge, where an sRGB screen paints it.
  return origin && inGamut(toColor(origin), 'srgb') ? clip(color) : color;
}

/** Reads a CSS color as a browser does, or gives `undefined` for any other text. The result may lie outside sRGB. */
export function parseCssColor(input: string): Color | undefined {
  const text = input.trim();
  // Nearly every color in a config is hex or a name, and those need no tokenizer.
  const simple = parseHex(text) ?? namedColor(text.toLowerCase());
  if (simple) return simple;
  const data = parseColorSyntax(text);
  const color = data && toColor(data);
  return color && Number.isFinite(color.r + color.g + color.b) ? color : undefined;
}

/** CSS text that reads back as exactly this color, also outside sRGB. */
export function toExactCss({ r, g, b, alpha }: Color): string {
  return `color(srgb ${r.toFixed(12)} ${g.toFixed(12)} ${b.toFixed(12)} / ${alpha.toFixed(12)})`;
}
