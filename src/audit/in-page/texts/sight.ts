// Decides what to do about one target as the page is scrolled now: measure it, or say why it cannot be seen.
import type { Box } from '../../box.js';
import type { Fate } from '../../sightings.js';
import { clippersOf, isMostlyIn, pinnedPartOf, viewport } from '../clipping.js';
import type { Target } from '../find-targets.js';
import { linesOf } from '../lines.js';
import { boxOf, closest } from '../rendered-tree.js';
import { isDisabled, isIcon } from './exemptions.js';
import type { Cover } from './layers.js';
import { scrollingElementOf } from './scrolling.js';
import { isDisplayed, opacityOfTarget, reachableLines } from './visibility.js';

/** Why a target needs no measuring, as far as its styles and its words tell. */
export function exemptionOf(target: Target): Fate | undefined {
  if (!isDisplayed(target)) return 'hidden';
  if (isDisabled(target.element)) return 'disabled';
  return target.kind !== 'control' && target.kind !== 'opaque' && isIcon(target) ? 'icon' : undefined;
}

export function fateUnder({ kind, opacity }: Cover): Fate {
  if (kind === 'bar') return { undecided: 'A fixed or sticky part covers it, however the page is scrolled.' };
  // Such a veil may mean that the part is loading, or it may be a mistake.
  const isVeil = kind === 'neighbor' && opacity > 0 && opacity < 1;
  return isVeil ? { undecided: 'A layer that is not quite opaque lies over it.' } : 'covered';
}

/** Whether a line was put where no scrolling leads, as with `left: -9999px` or a closed drawer. */
function isPutAway(target: Target, line: Box): boolean {
  const window = viewport();
  const part = pinnedPartOf(target.element);
  const panel = clippersOf(target).find(({ scrollsX, scrollsY }) => scrollsX || scrollsY);
  if (part && getComputedStyle(part).position === 'fixed' && (!panel || !isMostlyIn(panel.box, window)))
    return line.y < window.height || boxOf(part).height < 1.5 * window.height;
  const scroller = panel ? scrollingElementOf(panel.element) : (document.scrollingElement ?? document.documentElement);
  const { x, y } = panel?.box ?? { x: 0, y: 0 };
  const { scrollLeft, scrollTop, scrollWidth: width, scrollHeight: height, clientWidth } = scroller;
  const before = getComputedStyle(scroller).direction === 'rtl' ? width - clientWidth : 0;
  if (!isMostlyIn(line, { x: x - scrollLeft - before, y: y - scrollTop, width, height })) return true;
  return panel !== undefined && isPutAway({ ...target, kind: 'control', element: panel.element }, panel.box);
}

/** What became of a target that has been scrolled to, and does not show. */
export function whyUnseen(target: Target, cover: Cover | undefined): Fate {
  if (closest(target.element, 'marquee')) return { undecided: 'It keeps moving.' };
  const lines = [...reachableLines(target).values()];
  if (lines.length === 0 || opacityOfTarget(target) === 0) return 'hidden';
  if (cover) return fateUnder(cover);
  // Letters this small are a way to hide them.
  const isHidden = (line: Box): boolean => line.width <= 2 || line.height <= 2 || isPutAway(target, line);
  return lines.every(isHidden) ? 'hidden' : { undecided: 'Scrolling does not bring it into view.' };
}

/** A key for where a text lies in the page, which scrolling does not change. */
export function spotOf(target: Target): string {
  const { x = 0, y = 0 } = linesOf(target)[0] ?? {};
  const panels = clippersOf(target).map(({ element }) => scrollingElementOf(element));
  const scrollers = pinnedPartOf(target.element) ? panels : [...panels, document.scrollingElement];
  const scrolled = (key: 'scrollLeft' | 'scrollTop'): number =>
    scrollers.reduce((sum, one) => sum + (one?.[key] ?? 0), 0);
  return `${Math.round(x + scrolled('scrollLeft'))} ${Math.round(y + scrolled('scrollTop'))}`;
}
