// The page as it is rendered: through slots, shadow roots and frames of the same origin. A node in a frame belongs
// to another window, so nothing here uses `instanceof`.
import type { Box } from '../box.js';

export type StyledElement = HTMLElement | SVGElement;

export const isElement = (node: Node): node is StyledElement => node.nodeType === Node.ELEMENT_NODE;

export const isFrame = ({ localName }: Element): boolean => localName === 'iframe' || localName === 'frame';

/** The closed shadow roots that the census has found, by their hosts. */
export const closedRoots = new WeakMap<Element, ShadowRoot>();

export const shadowRootOf = (element: Element): ShadowRoot | undefined =>
  element.shadowRoot ?? closedRoots.get(element);

export function parentOf(node: Node): StyledElement | undefined {
  const { parentNode } = node;
  const owner = (parentNode as ShadowRoot | null)?.host ?? (parentNode as Document | null)?.defaultView?.frameElement;
  return ((node as Element).assignedSlot ?? node.parentElement ?? owner ?? undefined) as StyledElement | undefined;
}

/** The element itself, and then each one around it. */
export function* lineage(element: StyledElement | undefined): Generator<StyledElement> {
  for (let next = element; next; next = parentOf(next)) yield next;
}

export function closest(element: StyledElement, selector: string): StyledElement | undefined {
  for (const next of lineage(element)) if (next.matches(selector)) return next;
  return undefined;
}

export function childrenOf(node: Node): Iterable<Node> {
  if (!isElement(node)) return node.childNodes;
  if (isFrame(node)) return (node as HTMLIFrameElement).contentDocument?.childNodes ?? [];
  const assigned = node.localName === 'slot' ? (node as HTMLSlotElement).assignedNodes() : [];
  return assigned.length > 0 ? assigned : (shadowRootOf(node) ?? node).childNodes;
}

/** Where the viewport of a node's frame starts in that of the page, and how much a transform enlarges it. */
function frameOf(node: Node): { x: number; y: number; scale: number } | undefined {
  const frame = node.ownerDocument?.defaultView?.frameElement as HTMLElement | null;
  if (!frame) return undefined;
  const { x, y, width } = boxOf(frame);
  const { paddingLeft, paddingTop } = getComputedStyle(frame);
  const scale = Math.abs(width - frame.offsetWidth) < 1 ? 1 : width / frame.offsetWidth;
  const [left, top] = [
    frame.clientLeft + Number.parseFloat(paddingLeft),
    frame.clientTop + Number.parseFloat(paddingTop),
  ];
  return { x: x + left * scale, y: y + top * scale, scale };
}

/** From the viewport of a node's frame to that of the page. */
export function toBox({ x, y, width, height }: Box, node: Node): Box {
  const { x: left = 0, y: top = 0, scale = 1 } = frameOf(node) ?? {};
  return { x: left + x * scale, y: top + y * scale, width: width * scale, height: height * scale };
}

/** From the viewport of the page to that of a node's frame. */
export function toFramePoint(node: Node, x: number, y: number): [x: number, y: number] {
  const { x: left = 0, y: top = 0, scale = 1 } = frameOf(node) ?? {};
  return [(x - left) / scale, (y - top) / scale];
}

export const boxOf = (element: Element): Box => toBox(element.getBoundingClientRect(), element);

/** A slot, or anything else with `display: contents`, has no box. Then this is the nearest element that has one. */
export function withBox(element: StyledElement): StyledElement {
  for (const next of lineage(element)) if (getComputedStyle(next).display !== 'contents') return next;
  return element;
}

/** Its own opacity times that of everything around it. */
export function opacityOf(element: StyledElement): number {
  let opacity = 1;
  for (const next of lineage(element)) opacity *= Number(getComputedStyle(next).opacity);
  return opacity;
}

/** The alpha of a computed color, which is `rgba(0, 0, 0, 0.5)` or has the form `oklch(0 0 0 / 0.5)`. */
export function alphaOf(color: string): number {
  return Number(/(?:^rgba\(.*,|\/) *([\d.e-]+)\)$/.exec(color)?.[1] ?? 1);
}

/** The styles of an element's `::before` and `::after`, as far as it has them. */
export function pseudoStylesOf(element: Element): CSSStyleDeclaration[] {
  return ['::before', '::after']
    .map((part) => getComputedStyle(element, part))
    .filter(({ content }) => content !== 'none');
}
