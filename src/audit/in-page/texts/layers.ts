// What lies over and under a text, by asking the browser what a pointer would hit there.
import { type Box, intersect } from '../../box.js';
import { clippersFrom, pinnedPartOf, viewport } from '../clipping.js';
import { remembered } from '../remember.js';
import {
  alphaOf,
  boxOf,
  closest,
  lineage,
  opacityOf,
  pseudoStylesOf,
  type StyledElement,
  shadowRootOf,
  toFramePoint,
  withBox,
} from '../rendered-tree.js';

/** From this opacity on, a backdrop or a fixed bar takes what is under it out of use. */
const DIMMING = 0.2;

/** Any other layer has to be this opaque. Under a thinner one, the text is meant to be read, and is measured. */
const HIDING = 0.75;

const PICTURES = 'img, video, canvas, iframe, embed, object, svg *';

export interface Cover {
  readonly element: StyledElement;
  /** A `layer` fills the window. A `bar` is fixed or sticky, so scrolling may free the text. A `neighbor` moves with it. */
  readonly kind: 'layer' | 'bar' | 'neighbor';
  /** How opaque its fill is. Images and gradients count as 0, since only the pixels tell. */
  readonly opacity: number;
}

interface Layers {
  /** Whether the pointer would reach the text. If not, it may be clipped by a shape or turned away. */
  readonly isThere: boolean;
  /** What is painted over it. */
  readonly over: readonly Cover[];
  readonly isOnVideo: boolean;
}

export const hides = ({ kind, opacity }: Cover): boolean => opacity >= (kind === 'neighbor' ? HIDING : DIMMING);

const contains = ({ x, y, width, height }: Box, atX: number, atY: number): boolean =>
  atX >= x && atX <= x + width && atY >= y && atY <= y + height;

const fillOf = ({ backgroundColor, backdropFilter }: CSSStyleDeclaration): number =>
  Math.max(alphaOf(backgroundColor), backdropFilter === 'none' ? 0 : HIDING);

const isPainted = (style: CSSStyleDeclaration): boolean => fillOf(style) > 0 || style.backgroundImage !== 'none';

const openDialogIn = remembered((page: Document) => [...page.querySelectorAll<HTMLElement>(':modal')].at(-1));

const scrollerOf = (element: StyledElement): StyledElement | undefined =>
  clippersFrom(element).find(({ scrollsX, scrollsY }) => scrollsX || scrollsY)?.element;

/** `pinnedPseudo` is the style of the element's `::before` or `::after`, if that is what covers and it stays in place. */
function kindOfCover(element: StyledElement, text: StyledElement, pinnedPseudo?: CSSStyleDeclaration): Cover['kind'] {
  const window = viewport();
  const fillsWindow = ({ width, height }: Pick<Box, 'width' | 'height'>): boolean =>
    width * height > 0.8 * window.width * window.height;
  if (pinnedPseudo) {
    const [width = 0, height = 0] = [pinnedPseudo.width, pinnedPseudo.height].map(Number.parseFloat);
    return fillsWindow({ width, height }) ? 'layer' : 'bar';
  }
  const pinned = pinnedPartOf(element);
  const isApart = pinned !== pinnedPartOf(text) || scrollerOf(element) !== scrollerOf(text);
  const { position } = getComputedStyle(pinned ?? element);
  const isOverAll = pinned
    ? position === 'fixed' && isApart
    : position === 'absolute' && (element as HTMLElement).offsetParent === document.body;
  if (isOverAll && fillsWindow(intersect(boxOf(element), window))) return 'layer';
  return isApart ? 'bar' : 'neighbor';
}

/** An element that is under the text too, or whose box is elsewhere, is only hit with a pseudo-element. */
function asCover(element: StyledElement, text: StyledElement, isOwnBox: boolean): Cover | undefined {
  const [style, pseudos] = [getComputedStyle(element), pseudoStylesOf(element)];
  const opacity = opacityOf(element);
  const isPicture = isOwnBox && (isPainted(style) || element.matches(PICTURES));
  if (opacity === 0 || (!isPicture && !pseudos.some(isPainted))) return undefined;
  const fills = isOwnBox ? [fillOf(style)] : pseudos.map((one) => fillOf(one) * Number(one.opacity));
  const pinnedPseudo = isOwnBox
    ? undefined
    : pseudos.find(({ position }) => position === 'fixed' || position === 'sticky');
  return { element, kind: kindOfCover(element, text, pinnedPseudo), opacity: Math.min(...fills) * opacity };
}

/** A component is hit as a whole, and what is painted lies in its shadow root. */
function withInnerParts(element: Element, point: readonly [number, number]): Element[] {
  const root = shadowRootOf(element);
  const inner = root?.elementsFromPoint(...point).filter((one) => one.getRootNode() === root) ?? [];
  return [...inner.flatMap((one) => withInnerParts(one, point)), element];
}

/** `holder` is the element whose styles the node has. */
export function layersAt(node: Node, holder: StyledElement, x: number, y: number): Layers {
  const root = node.getRootNode() as Document | ShadowRoot;
  const dialog = openDialogIn(holder.ownerDocument);
  const isBehindDialog = dialog !== undefined && ![...lineage(holder)].includes(dialog);
  if (isBehindDialog && dialog.checkVisibility())
    return { isThere: true, over: [{ element: dialog, kind: 'layer', opacity: DIMMING }], isOnVideo: false };

  const parent = node.nodeType === Node.TEXT_NODE ? (node.parentElement ?? (root as ShadowRoot).host) : node;
  const own: unknown[] = [parent, withBox(parent as StyledElement)];
  const isOwn = (element: Element | null): boolean => own.includes(element) || node.contains(element);
  const point = toFramePoint(node, x, y);
  const stack = root.elementsFromPoint(...point) as StyledElement[];
  let index = stack.findIndex(isOwn);
  // The list leaves out an element whose text spills over its box.
  if (index < 0 && isOwn(root.elementFromPoint(...point))) index = 0;
  const isOutOfReach =
    index < 0 && (isBehindDialog || !!closest(holder, '[inert]') || getComputedStyle(holder).pointerEvents === 'none');
  // The order is unknown for a text that no pointer can reach. It is taken to lie under what is fixed.
  const above = isOutOfReach
    ? stack.filter((one) => pinnedPartOf(one) && ![...lineage(holder)].includes(one))
    : stack.slice(0, Math.max(0, index));
  const under = stack.filter((_, position) => position >= index);
  const over = (above.flatMap((one) => withInnerParts(one, point)) as StyledElement[]).flatMap((one) => {
    const isOwnBox = (isOutOfReach || !under.includes(one)) && contains(boxOf(one), x, y);
    return asCover(one, holder, isOwnBox) ?? [];
  });
  const frame = holder.ownerDocument.defaultView?.frameElement as StyledElement | null;
  const outer = frame && layersAt(frame, frame, x, y);
  return {
    isThere: (index >= 0 || isOutOfReach) && outer?.isThere !== false,
    over: [...over, ...(outer?.over ?? [])],
    isOnVideo: under.some(({ localName }) => localName === 'video') || outer?.isOnVideo === true,
  };
}
