import { type Color, type Coords, clamp, clip } from '../color.js';
import { namedColor } from '../keywords.js';
import { fromCoords, type Space } from '../spaces.js';
import { type CssColorData, parseColorSyntax } from './css-syntax.js';
import { parseHex } from './hex.js';

function toColor({ notation, channels, alpha: opacity, mixed }: CssColorData): Color {
  const [x, y, z] = channels.map((value) => value || 0) as Coords;
  const alpha = clamp(opacity || 0);
  // The sRGB notations are clamped. A mix of wider colors in one of their spaces is not.
  const limit = (color: Color): Color => (mixed ? color : clip(color));
  if (notation === 'rgb' || notation === 'hex') return limit({ r: x, g: y, b: z, alpha });
  if (notation === 'hsl') return limit(fromCoords('hsl', [x, clamp(y, 0, 100), clamp(z, 0, 100)], alpha));
  if (notation === 'hwb') return limit(fromCoords('hwb', [x, Math.max(y, 0), Math.max(z, 0)], alpha));
  return fromCoords(notation as Space, [x, y, z], alpha);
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
