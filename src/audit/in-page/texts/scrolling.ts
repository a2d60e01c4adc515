import { type Box, overlaps } from '../../box.js';
import { type Clipper, clippersFrom, clippersOf, isMostlyIn, viewport } from '../clipping.js';
import type { Target } from '../find-targets.js';
import { linesOf } from '../lines.js';
import { forget } from '../remember.js';
import type { StyledElement } from '../rendered-tree.js';

/** Where in each panel, and in the window, a line is put. Both are shares of its size. */
export interface Alignment {
  readonly down: number;
  /** Without it, the line only moves sideways if it is out of sight. */
  readonly across?: number;
}

export const scrollingElementOf = (element: Element): Element =>
  (element as HTMLIFrameElement).contentDocument?.scrollingElement ?? element;

/** Scrolls the page and its panels as a person could, and remembers where each was. */
export class Scrolling {
  /** Whether anything has moved since this was last set to false. */
  hasMoved = false;
  private readonly starts = new Map<Element, ScrollToOptions>();
  private hasPanned = false;

  scrollTo(element: Element, to: ScrollToOptions): void {
    const { scrollLeft: left, scrollTop: top } = element;
    if (!this.starts.has(element)) this.starts.set(element, { left, top });
    element.scrollTo({ ...to, behavior: 'instant' });
    if (element.scrollLeft === left && element.scrollTop === top) return;
    this.hasMoved = true;
    forget();
  }

  /** Puts a line of a target at a place in each panel around it, and in the window. */
  bringIntoView(target: Target, line: number, alignment: Alignment): void {
    this.bring(() => linesOf(target)[line], clippersOf(target), alignment);
    const box = linesOf(target)[line];
    if (box && !isMostlyIn(box, viewport())) this.pan(target.element, box);
  }

  /** Puts the top of a panel near that of the window. */
  showPanel({ element }: Clipper): void {
    const [, ...outer] = clippersFrom(element);
    this.bring(() => clippersFrom(element)[0]?.box, outer, { down: 0.1 });
  }

  /** How far all that was scrolled can be scrolled. It keeps growing on a page without end. */
  get extent(): number {
    return [...this.starts.keys()].reduce((sum, { scrollHeight }) => sum + scrollHeight, 0);
  }

  /** Whether something that was scrolled is within two screens of its end, where a feed would load more. */
  get isNearAnEnd(): boolean {
    return [...this.starts.keys()].some(
      ({ scrollTop, scrollHeight, clientHeight }) => scrollTop > 0 && scrollTop + 3 * clientHeight >= scrollHeight,
    );
  }

  restore(): void {
    if (this.hasPanned) document.documentElement.scrollIntoView({ inline: 'start', behavior: 'instant' });
    for (const [element, start] of this.starts) element.scrollTo({ ...start, behavior: 'instant' });
    this.hasPanned = false;
    forget();
  }

  private bring(find: () => Box | undefined, clippers: readonly Clipper[], { down, across }: Alignment): void {
    const scroll = (element: Element | null, area: Box, canX: boolean, canY: boolean): void => {
      const box = find();
      if (!element || !box) return;
      const isBeside = box.x < area.x || box.x + Math.min(box.width, area.width / 2) > area.x + area.width;
      const left = canX && (isBeside || across !== undefined) ? box.x - area.x - area.width * (across ?? 0.12) : 0;
      const top = canY ? box.y - area.y - Math.max(0, Math.min(area.height * down, area.height - box.height)) : 0;
      // A transform around the panel changes how far a pixel of scrolling goes on the screen.
      const scale = element === document.scrollingElement ? 1 : area.height / element.clientHeight || 1;
      // Whole pixels keep the letters as they are drawn from one run to the next.
      const by = (length: number): number => Math.round(Math.abs(scale - 1) < 0.1 ? length : length / scale);
      this.scrollTo(element, { left: element.scrollLeft + by(left), top: element.scrollTop + by(top) });
    };
    for (const { element, box, scrollsX, scrollsY } of clippers)
      if (scrollsX || scrollsY) scroll(scrollingElementOf(element), box, scrollsX, scrollsY);
    scroll(document.scrollingElement, viewport(), true, true);
  }

  /** On a phone, the screen may show only a part of the window. Only `scrollIntoView` moves that part. */
  private pan(element: StyledElement, line: Box): void {
    if (innerHeight - viewport().height < 20 && innerWidth - viewport().width < 20) return;
    const window = { x: 0, y: 0, width: innerWidth, height: innerHeight };
    if (!overlaps(line, window)) return;
    for (const clipper of clippersFrom(element)) this.scrollTo(scrollingElementOf(clipper.element), {});
    element.scrollIntoView({ block: 'center', inline: 'center', behavior: 'instant' });
    this.hasMoved = this.hasPanned = true;
    forget();
  }
}
