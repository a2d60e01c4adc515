// Whether a person can see a part of the page: it may be scrolled away, cut off or covered.
import { type Box, intersect } from '../sightings.js';
import type { Target } from './find-targets.js';
import {
  alphaOf,
  boxOf,
  frameOffset,
  lineage,
  opacityOf,
  pseudoStylesOf,
  type StyledElement,
  withBox,
} from './rendered-tree.js';

/** A layer that is at least this opaque hides what lies under it, as a dialog's backdrop does. */
const COVERING_OPACITY = 0.2;

export const viewport = (): Box => ({ x: 0, y: 0, width: innerWidth, height: innerHeight });

export interface Clipper {
  readonly element: StyledElement;
  readonly scrollsX: boolean;
  readonly scrollsY: boolean;
  readonly box: Box;
}

/** The elements that cut off what they hold, from the inside out. */
export function clippersOf({ kind, element }: Target): Clipper[] {
  const clippers: Clipper[] = [];
  let escapes = '';
  for (const next of lineage(element)) {
    const { overflowX, overflowY, position, transform, display } = getComputedStyle(next);
    // A positioned element is not cut off by those between it and the one that it is positioned in.
    const isPassed = transform === 'none' && (escapes === 'fixed' || (escapes === 'absolute' && position === 'static'));
    if (isPassed || display === 'contents') continue;
    escapes = position;
    // The overflow of the root is that of the viewport, and so is the body's unless the root has its own.
    const root = next.ownerDocument.documentElement;
    const isViewport = next === root || (next.localName === 'body' && getComputedStyle(root).overflow === 'visible');
    const isOwnBox = next === element && kind !== 'text';
    if (isViewport || isOwnBox || display === 'inline' || (overflowX === 'visible' && overflowY === 'visible'))
      continue;
    const [scrollsX = false, scrollsY = false] = [overflowX, overflowY].map(
      (overflow) => /auto|scroll/.test(overflow) || next.localName === 'iframe',
    );
    const { x, y, width, height } = boxOf(next);
    const across = overflowX === 'visible' ? { x: -1e7, width: 2e7 } : { x, width };
    const down = overflowY === 'visible' ? { y: -1e7, height: 2e7 } : { y, height };
    clippers.push({ element: next, scrollsX, scrollsY, box: { ...across, ...down } });
  }
  return clippers;
}

function contains({ x, y, width, height }: Box, atX: number, atY: number): boolean {
  return atX >= x && atX <= x + width && atY >= y && atY <= y + height;
}

/** Images and gradients may be see-through, so for those the pixels decide. */
function isCovering({ backgroundColor, backdropFilter }: CSSStyleDeclaration, opacity: number): boolean {
  return (backdropFilter === 'none' ? alphaOf(backgroundColor) : 1) * opacity >= COVERING_OPACITY;
}

function hidesWhatIsUnder(element: Element, x: number, y: number, under: readonly Element[]): boolean {
  // An element that is under the text too is only over it with a pseudo-element.
  if (under.includes(element)) {
    const styles = pseudoStylesOf(element);
    return styles.length > 0 && styles.every((style) => isCovering(style, Number(style.opacity)));
  }
  const offset = frameOffset(element);
  const inner = element.shadowRoot?.elementsFromPoint(x - offset.x, y - offset.y) ?? [];
  // An element is also hit where only its `::after` lies, as with a link that is stretched over a card.
  return [element, ...inner.filter((one) => one.getRootNode() === element.shadowRoot)].some(
    (one) => isCovering(getComputedStyle(one), opacityOf(one as StyledElement)) && contains(boxOf(one), x, y),
  );
}

/** Whether an element that lies over a text tints it, as the fade at the end of a list does. */
function tints(element: Element, under: readonly Element[]): boolean {
  const styles = [...pseudoStylesOf(element), ...(under.includes(element) ? [] : [getComputedStyle(element)])];
  return styles.some(
    ({ backgroundImage, backgroundColor }) => backgroundImage !== 'none' || alphaOf(backgroundColor) > 0,
  );
}

/** The elements over and under a node at a point, or `undefined` if the node is not there or is covered. */
function layersAt(node: Node, x: number, y: number): { over: Element[]; under: Element[] } | undefined {
  const root = node.getRootNode() as Document | ShadowRoot;
  const holder = node.nodeType === Node.ELEMENT_NODE ? node : (node.parentElement ?? (root as ShadowRoot).host);
  const own = [holder, withBox(holder as StyledElement)];
  const isOwn = (element: Element | null): boolean => own.includes(element as Element) || node.contains(element);
  const offset = frameOffset(node);
  const point = [x - offset.x, y - offset.y] as const;
  const stack = root.elementsFromPoint(...point);
  // The list leaves out an element whose text spills over its box.
  if (!stack.some(isOwn) && !isOwn(root.elementFromPoint(...point))) return undefined;
  const index = Math.max(0, stack.findIndex(isOwn));
  const [over, under] = [stack.slice(0, index), stack.slice(index)];
  if (over.some((element) => hidesWhatIsUnder(element, x, y, under))) return undefined;
  const frame = node.ownerDocument?.defaultView?.frameElement;
  return frame && !layersAt(frame, x, y) ? undefined : { over, under };
}

export interface Showing {
  /** The parts of its lines that can be seen. */
  readonly lines: Box[];
  /** Whether no line is missing, or cut off at the top or the bottom. */
  readonly isWhole: boolean;
  /** Whether it shows through a fade or another layer, which scrolling may take it out of. */
  readonly isVeiled: boolean;
  /** Whether nothing at all lies over it, not even something clear. */
  readonly isOnTop: boolean;
  readonly isOnVideo: boolean;
}

/** A mask fades the ends of a panel, and leaves its middle alone. */
function isInFade(line: Box, { element, box }: Clipper): boolean {
  const share = (line.y + line.height / 2 - box.y) / box.height;
  return (share < 0.3 || share > 0.7) && getComputedStyle(element).maskImage !== 'none';
}

export function showingOf(target: Target, all: readonly Box[]): Showing {
  const clippers = clippersOf(target);
  const area = clippers.reduce((box, clipper) => intersect(box, clipper.box), viewport());
  let [isWhole, isVeiled, isOnTop, isOnVideo] = [true, false, true, false];
  const lines = all.flatMap((line) => {
    const seen = intersect(line, area);
    const { x, y, width, height } = seen;
    // A line's box is higher than its letters, so a tight container often cuts off a little of it.
    const isMostlyThere = width >= Math.min(line.width, 12) && width > 2 && height > Math.max(2, line.height / 2);
    const layers = isMostlyThere ? layersAt(target.node, x + width / 2, y + height / 2) : undefined;
    isWhole &&= layers !== undefined && height > 0.8 * line.height;
    if (!layers) return [];
    isVeiled ||= layers.over.some((one) => tints(one, layers.under)) || clippers.some((one) => isInFade(line, one));
    isOnTop &&= layers.over.length === 0;
    isOnVideo ||= layers.under.some(({ localName }) => localName === 'video');
    return seen;
  });
  return { lines, isWhole, isVeiled, isOnTop, isOnVideo };
}

/** Whether scrolling could bring it into view. The slides of a carousel and a folded panel are cut off for good. */
export function isReachable(target: Target, line: Box): boolean {
  for (const { box, scrollsX, scrollsY } of clippersOf(target)) {
    const { width, height } = intersect(line, box);
    if ((!scrollsX && width <= 2) || (!scrollsY && height <= 2)) return false;
    if (scrollsX || scrollsY) return true;
  }
  return true;
}
