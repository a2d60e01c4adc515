// How much of a target a person can see now: it may be hidden, scrolled away, cut off or covered.
import { type Box, intersect } from '../../box.js';
import { type Clipper, clippersOf, cutOffBy, isMostlyIn, openArea } from '../clipping.js';
import type { Target } from '../find-targets.js';
import { linesOf } from '../lines.js';
import { remembered } from '../remember.js';
import { parentOf, type StyledElement, withBox } from '../rendered-tree.js';
import { type Cover, hides, layersAt } from './layers.js';

/** Whether the browser lays it out, and its styles do not hide it. */
export function isDisplayed({ kind, element, pseudo }: Target): boolean {
  const isFolded = kind === 'text' && element.matches('details:not([open])');
  const { visibility, contentVisibility } = getComputedStyle(element, pseudo);
  return !isFolded && withBox(element).checkVisibility() && visibility === 'visible' && contentVisibility !== 'hidden';
}

const opacityThrough: (element: StyledElement | undefined) => number = remembered((element) =>
  element ? Number(getComputedStyle(element).opacity) * opacityThrough(parentOf(element)) : 1,
);

/** Its own opacity times that of everything around it. */
export const opacityOfTarget = ({ element, pseudo }: Target): number =>
  opacityThrough(element) * (pseudo ? Number(getComputedStyle(element, pseudo).opacity) : 1);

/** Whether an animation that follows the scroll position has it halfway faded in. */
const isFadingIn: (element: StyledElement | undefined) => boolean = remembered((element) => {
  if (!element || opacityThrough(element) === 1) return false;
  return getComputedStyle(element).getPropertyValue('animation-timeline') !== 'auto' || isFadingIn(parentOf(element));
});

/** A mask fades the ends of a panel, and leaves its middle alone. */
function isInFade(line: Box, { element, box }: Clipper): boolean {
  const share = (line.y + line.height / 2 - box.y) / box.height;
  return (share < 0.3 || share > 0.7) && getComputedStyle(element).maskImage !== 'none';
}

/** A target's lines by their numbers, without those that no scrolling could show. */
export function reachableLines(target: Target): Map<number, Box> {
  return new Map([...linesOf(target).entries()].filter(([, line]) => !cutOffBy(target, line)));
}

export interface Showing {
  /** The parts of its lines that can be seen, by their numbers. */
  readonly lines: ReadonlyMap<number, Box>;
  /** Whether no line is missing, or cut off at the top or the bottom. */
  readonly isWhole: boolean;
  /** Whether it shows through a fade or another layer. */
  readonly isVeiled: boolean;
  /** Whether scrolling may take it out of that. */
  readonly mayClear: boolean;
  /** Whether it is in the open, but a pointer would not hit it. Only the pixels tell if it is drawn. */
  readonly isInDoubt: boolean;
  readonly isOnVideo: boolean;
  /** What hides a line of it, or else what is painted over it. */
  readonly cover?: Cover;
}

export function showingOf(target: Target, all: ReadonlyMap<number, Box>): Showing {
  const area = openArea(target);
  const [shown, doubted] = [new Map<number, Box>(), new Map<number, Box>()];
  const covers: Cover[] = [];
  let [isWhole, isVeiled, isOnVideo, mayClear] = [true, false, false, isFadingIn(target.element)];
  for (const [number, line] of all) {
    const seen = intersect(line, area);
    isWhole &&= seen.height > 0.8 * Math.min(line.height, area.height);
    if (!isMostlyIn(line, area)) {
      isWhole = false;
      continue;
    }
    const at = (share: number) =>
      layersAt(target.node, target.element, seen.x + seen.width * share, seen.y + seen.height / 2);
    let [part, layers] = [seen, at(0.5)];
    // Something small may hide just the middle of a line.
    for (const share of layers.over.some(hides) && target.kind !== 'control' ? [0.1, 0.9] : []) {
      const other = at(share);
      if (!other.isThere || other.over.some(hides)) continue;
      [part, layers] = [{ ...seen, x: seen.x + seen.width * (share - 0.1), width: seen.width * 0.2 }, other];
      isWhole = false;
      break;
    }
    covers.push(...layers.over);
    if (layers.over.some(hides)) {
      isWhole = false;
      continue;
    }
    (layers.isThere ? shown : doubted).set(number, part);
    isVeiled ||= layers.over.length > 0;
    mayClear ||=
      layers.over.some(({ kind }) => kind !== 'neighbor') || clippersOf(target).some((one) => isInFade(line, one));
    isOnVideo ||= layers.isOnVideo;
  }
  const hiding = covers.filter(hides);
  const ranked = hiding.length > 0 ? hiding : covers;
  const cover = ['layer', 'neighbor', 'bar'].flatMap((kind) => ranked.find((one) => one.kind === kind) ?? [])[0];
  const isInDoubt = shown.size === 0 && doubted.size > 0;
  return {
    lines: isInDoubt ? doubted : shown,
    isWhole,
    isVeiled: isVeiled || mayClear,
    mayClear,
    isInDoubt,
    isOnVideo,
    cover,
  };
}
