// Where an element or a pseudo-element may paint, and why its ring may not be seen.
import parseValue from 'postcss-value-parser';
import { type Box, grow, intersect } from '../../box.js';
import { clippersOf } from '../clipping.js';
import { tagOf } from '../describe.js';
import { forget } from '../remember.js';
import { alphaOf, boxOf, lineage, parentOf, type StyledElement } from '../rendered-tree.js';

export interface Part {
  readonly element: StyledElement;
  /** Such as `::after`, or empty for the element itself. */
  readonly pseudo: string;
  /** The properties that have changed. */
  readonly names: readonly string[];
}

/** The browser's own ring is wider than its `outline-width` says, and any edge is smoothed. */
const SLACK = 3;

const pixels = (length: string): number => Number.parseFloat(length) || 0;

/** How far the visible shadows of a `box-shadow` reach beyond their box. */
function shadowReach(boxShadow: string): number {
  const shadows: string[][] = [[]];
  for (const node of parseValue(boxShadow).nodes) {
    if (node.type === 'div') shadows.push([]);
    else if (node.type !== 'space') shadows.at(-1)?.push(parseValue.stringify(node));
  }
  const reaches = shadows.map(([color = '', ...rest]) => {
    const [x = 0, y = 0, blur = 0, spread = 0] = rest.map(pixels);
    return rest.includes('inset') || alphaOf(color) === 0 ? 0 : Math.max(Math.abs(x), Math.abs(y)) + blur + spread;
  });
  return Math.max(0, ...reaches);
}

const hasOutline = ({ outlineStyle, outlineWidth, outlineColor }: CSSStyleDeclaration): boolean =>
  outlineStyle === 'auto' || (outlineStyle !== 'none' && pixels(outlineWidth) > 0 && alphaOf(outlineColor) > 0);

/** Whether it is the containing block of its absolutely positioned descendants. */
function isContaining(element: StyledElement): boolean {
  const { position, transform } = getComputedStyle(element);
  return position !== 'static' || transform !== 'none';
}

/** A pseudo-element has no box that a script can ask for. A positioned one is found from its offsets. */
function boxOfPart({ element, pseudo }: Part, style: CSSStyleDeclaration): Box {
  const container = pseudo && style.position === 'absolute' && [...lineage(element)].find(isContaining);
  if (!container) return boxOf(element);
  const { x, y, width, height } = boxOf(container);
  const [left = 0, top = 0, right = 0, bottom = 0] = ['left', 'top', 'right', 'bottom'].map(
    (side) => pixels(style.getPropertyValue(side)) + pixels(style.getPropertyValue(`margin-${side}`)),
  );
  // A transform often centers it, so the whole container counts, along with what sticks out.
  const [startX, startY] = [Math.min(0, left), Math.min(0, top)];
  const size = { width: width - startX - Math.min(0, right), height: height - startY - Math.min(0, bottom) };
  return { x: x + startX, y: y + startY, ...size };
}

export function paintedArea(part: Part): Box {
  const style = getComputedStyle(part.element, part.pseudo);
  const outline = hasOutline(style) ? pixels(style.outlineOffset) + pixels(style.outlineWidth) : 0;
  const shadow = part.names.includes('box-shadow') ? shadowReach(style.boxShadow) : 0;
  const area = grow(boxOfPart(part, style), Math.max(0, outline, shadow) + SLACK);
  // A ripple is often far larger than the button that clips it.
  const parent = parentOf(part.element);
  const isClipped =
    parent && style.position !== 'fixed' && isContaining(parent) && getComputedStyle(parent).overflow === 'hidden';
  return isClipped ? intersect(area, boxOf(parent)) : area;
}

function causeFor(part: Part): string | undefined {
  const { element, pseudo, names } = part;
  const style = getComputedStyle(element, pseudo);
  const isOutline = hasOutline(style) && names.some((name) => name.startsWith('outline-'));
  if (!isOutline && !(names.includes('box-shadow') && shadowReach(style.boxShadow) > 0)) return undefined;
  // The browser draws its own ring on a hidden input too.
  if (style.opacity === '0' || style.clip !== 'auto' || boxOf(element).width <= 2) return undefined;
  const [ring, inward] = isOutline ? ['outline', 'a negative outline-offset'] : ['ring', 'an inset box-shadow'];
  if (style.clipPath !== 'none') return `Its clip-path cuts off its ${ring}. Draw that inside, with ${inward}.`;
  const firstPixel = grow(boxOfPart(part, style), 1 + (isOutline ? pixels(style.outlineOffset) : 0));
  forget();
  const clipper = clippersOf({ kind: pseudo ? 'text' : 'control', node: element, element }).find((one) => {
    const shown = intersect(firstPixel, grow(one.box, -one.element.clientTop));
    return shown.width < firstPixel.width - 0.5 || shown.height < firstPixel.height - 0.5;
  })?.element;
  if (!clipper) return `Its ${ring} does not show: that has the color of what is behind it, or something covers it.`;
  const culprit = `${tagOf(clipper)}, which has overflow: ${getComputedStyle(clipper).overflow}`;
  return `Its ${ring} is clipped by ${culprit}. Draw it inside, with ${inward}, or give that element padding.`;
}

/** The advice for a ring that the styles draw, in case the screenshot does not show it. */
export function hiddenRingCause(parts: readonly Part[]): string | undefined {
  return parts.map(causeFor).find(Boolean);
}
