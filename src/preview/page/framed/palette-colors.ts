// Looks for the palette's colors in a page that has none of its CSS variables.
import type { OurRules } from './recolor.js';
import { pixelsIn } from './same-value.js';
import type { SheetRules } from './sheet-rules.js';

/** Nearly every page has white, black or `transparent`. */
const COMMON = /^<(?:0,0,0|255,255,255),/;

const known = new WeakMap<object, ReadonlySet<string>>();

function pixelsOf(styles: readonly CSSStyleDeclaration[]): string[] {
  const values = styles.flatMap((style) => Array.from(style, (name) => style.getPropertyValue(name)));
  return [...new Set(values)].flatMap(pixelsIn);
}

/** This runs at each change of the app's content, so a stylesheet is read only once. */
function once(key: object, find: () => string[]): ReadonlySet<string> {
  const pixels = known.get(key) ?? new Set(find().filter((pixel) => !COMMON.test(pixel)));
  known.set(key, pixels);
  return pixels;
}

/** Whether a stylesheet, a `style` attribute or an SVG shape has any of the saved colors. */
export function hasPaletteColor(page: Document, sheets: readonly SheetRules[], saved: readonly OurRules[]): boolean {
  const ours = once(saved, () => pixelsOf(saved.flatMap((rules) => [...rules.values()].map(({ rule }) => rule.style))));
  const elements = [...page.querySelectorAll<HTMLElement>('[style], [fill], [stroke]')];
  return [
    ...sheets.flatMap((sheet) => [...once(sheet, () => pixelsOf(sheet.styles))]),
    ...pixelsOf(elements.flatMap(({ style }) => style ?? [])),
    ...elements.flatMap((shape) => ['fill', 'stroke'].flatMap((name) => pixelsIn(shape.getAttribute(name) ?? ''))),
  ].some((pixel) => ours.has(pixel));
}
