// A dark icon in a data URI, such as a menu's arrow, would vanish on a dark page. It gets a light copy.
import { DomUtils, parseDocument } from 'htmlparser2';
import { BLACK, type Color, withAlpha } from '../color/color.js';
import { toHex } from '../color/format.js';
import { parseCssColor } from '../color/parse/css-color.js';
import { attempt } from '../files/attempt.js';
import { recolored } from '../ui/recolor/mapping.js';
import { lookOf } from '../ui/recolor/site-color.js';
import { paintOf } from '../ui/tones.js';

const PAINTS = ['fill', 'stroke', 'stop-color', 'color'];

function decodeSvg(url: string): string | undefined {
  const comma = url.indexOf(',');
  const header = url.slice(0, comma).toLowerCase();
  if (!header.startsWith('data:image/svg+xml') || url.includes('\\')) return undefined;
  const data = url.slice(comma + 1);
  return attempt(() =>
    header.endsWith(';base64') ? Buffer.from(data, 'base64').toString() : decodeURIComponent(data),
  );
}

/** A data URI cannot read the theme's variables, so a gray gets no tint. */
function asLightText(color: Color): string {
  const target = recolored({ color, use: 'text' }, { dark: true, highContrast: false }) ?? color;
  const light = 'ramp' in target ? paintOf({ lightness: target.level, chroma: 0, hue: 0 }).color : target;
  return toHex(withAlpha(light, color.alpha));
}

/** Parentheses too, which `encodeURIComponent` leaves and some CSS tools take for the end of the `url()`. */
function percentEncode(char: string): string {
  return Array.from(Buffer.from(char), (byte) => `%${byte.toString(16).padStart(2, '0')}`).join('');
}

/** The `url()` of the copy. `undefined` unless this is an SVG whose colors are all dark, and all in attributes. */
export function lightCopyOf(url: string): string | undefined {
  const text = decodeSvg(url);
  const document = parseDocument(text ?? '', { xmlMode: true });
  const elements = DomUtils.findAll(() => true, document.children);
  const [svg] = elements;
  if (!svg || elements.some(({ name, attribs }) => ['style', 'image', 'mask'].includes(name) || attribs.style))
    return undefined;
  const painted = elements.flatMap(({ attribs }) =>
    PAINTS.flatMap((name) => {
      const value = attribs[name] ?? '';
      const color = value.toLowerCase() === 'currentcolor' ? BLACK : parseCssColor(value);
      return color && color.alpha > 0 ? { attribs, name, color } : [];
    }),
  );
  if (painted.some(({ color }) => lookOf(color).lightness > 45)) return undefined;
  // A shape with no fill is black.
  if (!svg.attribs.fill) painted.push({ attribs: svg.attribs, name: 'fill', color: BLACK });
  for (const { attribs, name, color } of painted) attribs[name] = asLightText(color);
  const copy = DomUtils.getOuterHTML(document, { xmlMode: true }).replaceAll("'", '&apos;').replaceAll('"', "'");
  return `url("data:image/svg+xml,${copy.replace(/[^\w '=/:.,-]/gu, percentEncode)}")`;
}
