import type { Box } from '../sightings.js';
import type { Target } from './find-targets.js';
import { linesOf } from './text-style.js';
import { clippersOf, viewport } from './visibility.js';

/** Scrolls the page and its panels as a person could, and remembers where each was. */
export class Scrolling {
  private readonly starts = new Map<Element, ScrollToOptions>();

  /** Puts the target's first line at `share` of the height of each panel around it, and of the window. */
  bringIntoView(target: Target, share: number): void {
    const scroll = (element: Element | null | undefined, area: Box, canX: boolean, canY: boolean): void => {
      const [line] = linesOf(target);
      if (!element || !line) return;
      if (!this.starts.has(element)) this.starts.set(element, { left: element.scrollLeft, top: element.scrollTop });
      const isBeside = line.x < area.x || line.x + Math.min(line.width, area.width / 2) > area.x + area.width;
      const left = canX && isBeside ? line.x - area.x - area.width * share : 0;
      // Whole pixels keep the letters as they are drawn from one run to the next.
      const top = canY ? line.y - area.y - area.height * share : 0;
      element.scrollBy({ left: Math.round(left), top: Math.round(top), behavior: 'instant' });
    };
    for (const { element, box, scrollsX, scrollsY } of clippersOf(target)) {
      if (!scrollsX && !scrollsY) continue;
      scroll((element as HTMLIFrameElement).contentDocument?.scrollingElement ?? element, box, scrollsX, scrollsY);
    }
    scroll(document.scrollingElement, viewport(), true, true);
  }

  /** How far all that was scrolled can be scrolled. It keeps growing on a page without end. */
  get extent(): number {
    return [...this.starts.keys()].reduce((sum, { scrollHeight }) => sum + scrollHeight, 0);
  }

  restore(): void {
    for (const [element, start] of this.starts) element.scrollTo({ ...start, behavior: 'instant' });
  }
}
