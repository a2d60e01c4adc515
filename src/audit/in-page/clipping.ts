// What cuts a target off: the window, and the elements around it that hide or scroll their overflow.
import { type Box, intersect } from '../box.js';
import type { Target } from './find-targets.js';
import { remembered } from './remember.js';
import { boxOf, isFrame, parentOf, type StyledElement } from './rendered-tree.js';

/** What a screenshot shows. On a phone, a page that is too wide is laid out in a larger window than that. */
export function viewport(): Box {
  const { offsetLeft: x, offsetTop: y, width, height } = visualViewport as VisualViewport;
  return { x, y, width, height };
}

export interface Clipper {
  readonly element: StyledElement;
  readonly scrollsX: boolean;
  readonly scrollsY: boolean;
  readonly box: Box;
}

/** Whether a fixed element inside this one is positioned in it, and not in the window. */
function holdsFixed(style: CSSStyleDeclaration): boolean {
  const effects = ['transform', 'translate', 'scale', 'rotate', 'perspective', 'filter', 'backdrop-filter'];
  return (
    effects.some((name) => style.getPropertyValue(name) !== 'none') ||
    /paint|layout|strict|content|transform/.test(style.contain + style.willChange) ||
    style.contentVisibility === 'auto'
  );
}

/** The nearest element that moves and clips this one. A positioned element escapes those in between. */
export const containerOf = remembered((element: StyledElement): StyledElement | undefined => {
  const { position, display } = getComputedStyle(element);
  const isPositioned = display !== 'contents' && (position === 'fixed' || position === 'absolute');
  const isOnTop = isPositioned && element.matches(':modal, :popover-open');
  for (let next = parentOf(element); next; next = parentOf(next)) {
    if (!isPositioned || isFrame(next)) return next;
    const style = getComputedStyle(next);
    if (!isOnTop && (holdsFixed(style) || (position === 'absolute' && style.position !== 'static'))) return next;
  }
  return undefined;
});

const asClipper = remembered((element: StyledElement): Clipper | undefined => {
  const { overflowX, overflowY, display, contain } = getComputedStyle(element);
  if (isFrame(element)) return { element, scrollsX: true, scrollsY: true, box: boxOf(element) };
  const [clipsX, clipsY] = [overflowX, overflowY].map(
    (one) => one !== 'visible' || /paint|strict|content/.test(contain),
  );
  if ((!clipsX && !clipsY) || display === 'contents' || (display === 'inline' && element.localName !== 'svg')) return;
  // The overflow of the root is that of the viewport, and so is the body's unless the root has its own.
  const root = element.ownerDocument.documentElement;
  if (element === root || (element.localName === 'body' && getComputedStyle(root).overflow === 'visible')) return;
  const { x, y, width, height } = boxOf(element);
  const across = clipsX ? { x, width } : { x: -1e8, width: 2e8 };
  const down = clipsY ? { y, height } : { y: -1e8, height: 2e8 };
  // A dialog's scroll lock and a smooth-scrolling library both set `overflow: hidden` on a window-sized wrapper.
  const window = viewport();
  const isLocked =
    overflowY === 'hidden' &&
    width > 0.9 * window.width &&
    Math.abs(height - window.height) < 0.1 * window.height &&
    element.scrollHeight > 1.5 * height;
  return {
    element,
    scrollsX: /auto|scroll/.test(overflowX) && element.scrollWidth > element.clientWidth,
    scrollsY: isLocked || (/auto|scroll/.test(overflowY) && element.scrollHeight > element.clientHeight),
    box: { ...across, ...down },
  };
});

/** The elements that cut off what this one holds, from the inside out. */
export const clippersFrom: (element: StyledElement | undefined) => Clipper[] = remembered((element) =>
  element ? [asClipper(element) ?? [], clippersFrom(containerOf(element))].flat() : [],
);

export function clippersOf({ kind, element }: Target): Clipper[] {
  return clippersFrom(kind === 'text' ? element : containerOf(element));
}

/** The part of the window in which a target can show. */
export const openArea = (target: Target): Box =>
  clippersOf(target).reduce((area, { box }) => intersect(area, box), viewport());

/** A line's box is higher than its letters, so a tight container often cuts off a little of it. */
export function isMostlyIn(line: Box, area: Box): boolean {
  const { width, height } = intersect(line, area);
  return width > 2 && width >= Math.min(line.width, 12) - 0.5 && height > Math.max(2, Math.min(line.height, 60) / 2);
}

/**
 * The element that cuts a line off however the page is scrolled, as a carousel does with its other slides. In each
 * direction, a panel that scrolls can bring the line anywhere in its own box.
 */
export function cutOffBy(target: Target, line: Box): Clipper | undefined {
  let reach = line;
  return clippersOf(target).find(({ box, scrollsX, scrollsY }) => {
    if (scrollsX) reach = { ...reach, x: box.x, width: box.width };
    if (scrollsY) reach = { ...reach, y: box.y, height: box.height };
    if (!isMostlyIn(reach, box)) return true;
    reach = intersect(reach, box);
    return false;
  });
}

/** The element at or around this one that stays in place while the page or a panel scrolls. */
export const pinnedPartOf: (element: StyledElement) => StyledElement | undefined = remembered((element) => {
  const { position } = getComputedStyle(element);
  const container = containerOf(element);
  if (position === 'sticky' || (position === 'fixed' && (!container || isFrame(container)))) return element;
  return container && pinnedPartOf(container);
});
