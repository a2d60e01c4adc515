// Where a text lies, and what its styles say about it. The pixels have the last word.
import type { Box, TextSighting } from '../sightings.js';
import { isReadable, type Target } from './find-targets.js';
import {
  alphaOf,
  boxOf,
  lineage,
  opacityOf,
  pseudoStylesOf,
  type StyledElement,
  toBox,
  withBox,
} from './rendered-tree.js';
import type { Showing } from './visibility.js';

/** In such a font, a word such as `home` is drawn as a picture. */
const ICON_FONT = /^[^,]*(?:\bicons?\b|material symbols|font ?awesome)/i;

export const isSvg = (element: Element): boolean => element.namespaceURI === 'http://www.w3.org/2000/svg';

const showsPlaceholder = ({ kind, element }: Target): boolean =>
  kind === 'field' && element.matches(':placeholder-shown');

/** What a person reads there. What was typed into a field may be a secret, so only its placeholder is given. */
export function wordsOf({ kind, node, element }: Target): string {
  if (kind === 'text') return node.textContent ?? '';
  const { placeholder, labels, selectedOptions, type, value } = element as HTMLInputElement & HTMLSelectElement;
  const caption = /^(?:button|submit|reset)$/.test(type) && value;
  const name = placeholder || labels?.[0]?.textContent || element.getAttribute('aria-label');
  return (
    caption || selectedOptions?.[0]?.text || name || (element.localName !== 'textarea' && element.textContent) || ''
  );
}

function hasWords(target: Target): boolean {
  if (target.kind !== 'field' || showsPlaceholder(target)) return isReadable(wordsOf(target));
  const { value, selectedOptions, type } = target.element as HTMLInputElement & HTMLSelectElement;
  return /^(?:submit|reset|date|time|month|week)/.test(type) || isReadable(selectedOptions?.[0]?.text ?? value);
}

/** A box for each line of a text. Any other target has its own box, and a field that without its border. */
export function linesOf({ kind, node, element }: Target): Box[] {
  if (kind === 'text') {
    const range = new Range();
    range.selectNodeContents(node);
    return Array.from(range.getClientRects(), (rect) => toBox(rect, node)).filter(({ width }) => width > 0);
  }
  const { x, y, width, height } = boxOf(element);
  if (width === 0 || height === 0) return [];
  const [left, top] = kind === 'field' ? [element.clientLeft + 1, element.clientTop + 1] : [0, 0];
  return [{ x: x + left, y: y + top, width: width - 2 * left, height: height - 2 * top }];
}

/** The element whose background shows through the letters, as in a heading with a gradient. */
export function gradientSource(element: StyledElement): StyledElement | undefined {
  if (alphaOf(getComputedStyle(element).webkitTextFillColor) > 0) return undefined;
  return [...lineage(element)].find((next) => getComputedStyle(next).backgroundClip.includes('text'));
}

/** How much larger than its font size a transform draws the text. */
function scaleOf(element: StyledElement): number {
  const matrix = (element as SVGGraphicsElement).getScreenCTM?.();
  if (matrix) return Math.hypot(matrix.a, matrix.b);
  const box = withBox(element) as HTMLElement;
  const scale = box.getBoundingClientRect().width / box.offsetWidth;
  // `offsetWidth` is rounded, and a box that is turned is wider without being larger.
  return scale < 0.95 ? scale : 1;
}

/** Whether an effect on it or around it may give its letters another color than their own. */
function hasEffects(element: StyledElement): boolean {
  if (isSvg(element) || pseudoStylesOf(element).some(({ position }) => position !== 'static')) return true;
  return [...lineage(element)].some((next) => {
    const { opacity, filter, maskImage, mixBlendMode } = getComputedStyle(next);
    return opacity !== '1' || filter !== 'none' || maskImage !== 'none' || mixBlendMode !== 'normal';
  });
}

/** Gives `undefined` for a text that is not drawn, or is no text. */
export function textStyleOf(
  target: Target,
  { lines, isVeiled, isOnTop }: Showing,
): Omit<TextSighting, 'id'> | undefined {
  const { element } = target;
  const isPlaceholder = showsPlaceholder(target);
  const style = getComputedStyle(element, isPlaceholder ? '::placeholder' : undefined);
  if (!hasWords(target) || ICON_FONT.test(style.fontFamily)) return undefined;
  const paintedBy = isPlaceholder ? 'placeholder' : isSvg(element) ? 'fill' : 'color';
  const paint = paintedBy === 'fill' ? style.fill : style.webkitTextFillColor;
  const isGradient = paint.startsWith('url(') || gradientSource(element) !== undefined;
  const own = { placeholder: style.opacity, fill: style.fillOpacity, color: 1 }[paintedBy];
  const opacity = opacityOf(element) * Number(own);
  if (opacity === 0 || paint === 'none' || (!isGradient && alphaOf(paint) === 0)) return undefined;
  const size = Number.parseFloat(style.fontSize) * scaleOf(element);
  const isLarge = size >= 23.99 || (size >= 18.66 && Number(style.fontWeight) >= 700);
  const isPlain = isOnTop && !hasEffects(element);
  return { lines, isVeiled, isPlain, color: isGradient ? undefined : paint, opacity, isLarge, paintedBy };
}
