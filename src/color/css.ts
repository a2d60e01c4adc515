import { type ColorData, color as readColorNode, SyntaxFlag } from '@csstools/css-color-parser';
import { parseComponentValue } from '@csstools/css-parser-algorithms';
import { tokenize } from '@csstools/css-tokenizer';
import { type Color, type Coords, clamp, clip } from './color.js';
import { parseHex } from './hex.js';
import { namedColor } from './names.js';
import { fromCoords, type Space } from './spaces.js';

function parseFunction(text: string): ColorData | undefined {
  try {
    const node = parseComponentValue(tokenize({ css: text }));
    return (node && readColorNode(node)) || undefined;
  } catch {
    // The parser throws on input that is nested too deeply, which is no color either.
    return undefined;
  }
}

function toColor(data: ColorData, alpha: number): Color {
  // `none` arrives as NaN, and counts as zero.
  const [x, y, z] = data.channels.map((value) => value || 0) as Coords;
  const mixed = data.syntaxFlags.has(SyntaxFlag.ColorMix) && !data.syntaxFlags.has(SyntaxFlag.RelativeColorSyntax);
  const limit = (color: Color): Color => (mixed ? color : clip(color));
  const notation: string = data.colorNotation;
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
  const data = parseFunction(text);
  if (!data || typeof data.alpha !== 'number') return undefined;
  const color = toColor(data, clamp(data.alpha || 0));
  return Number.isFinite(color.r + color.g + color.b) ? color : undefined;
}

/** CSS text that reads back as exactly this color, also outside sRGB. */
export function toExactCss({ r, g, b, alpha }: Color): string {
  return `color(srgb ${r.toFixed(12)} ${g.toFixed(12)} ${b.toFixed(12)} / ${alpha.toFixed(12)})`;
}
