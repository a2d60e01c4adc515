// Scrolls to the parts of the page and of its panels that no text has led to. A script may fill them only once they are
// near the screen.
import { append } from '../../../css/collections.js';
import { intersect } from '../../box.js';
import { type Clipper, clippersFrom, viewport } from '../clipping.js';
import { childrenOf, isElement, type StyledElement } from '../rendered-tree.js';
import { type Scrolling, scrollingElementOf } from './scrolling.js';

/** A stretch that is shorter than this share of a screen has been near enough to it. */
const SMALL_GAP = 0.25;

/** In a lower panel, such as a row of tabs, nothing is loaded by scrolling. */
const LOWEST_PANEL = 80;

/** The panels and frames that scroll up and down. */
function panelsIn(node: Node, found: StyledElement[] = []): StyledElement[] {
  if (!isElement(node) || node.matches('textarea, select, svg')) return found;
  const { scrollHeight, clientHeight } = scrollingElementOf(node);
  const clipper = clientHeight >= LOWEST_PANEL && scrollHeight > clientHeight + 1 && clippersFrom(node)[0];
  if (clipper && clipper.element === node && clipper.scrollsY) found.push(node);
  for (const child of childrenOf(node)) panelsIn(child, found);
  return found;
}

export class Sweep {
  /** For each element that scrolls, the values of its `scrollTop` at which it has been on the screen. */
  private readonly stops = new Map<Element, number[]>();
  private panels?: StyledElement[];

  constructor(private readonly scrolling: Scrolling) {}

  /** Notes that the window and these panels are on the screen as they are scrolled now. */
  noteStop(panels: Iterable<Element>): void {
    for (const element of [document.scrollingElement ?? document.documentElement, ...panels])
      append(this.stops, element, element.scrollTop);
  }

  /** Call it when the page has added elements, which may be panels. */
  lookAgain(): void {
    this.panels = undefined;
  }

  /** Scrolls to the next part that has not been on the screen. Gives false if there is none. */
  next(): boolean {
    const page = document.scrollingElement ?? document.documentElement;
    this.panels ??= panelsIn(document.documentElement);
    for (const panel of [undefined, ...this.panels]) {
      const element = panel ? scrollingElementOf(panel) : page;
      const top = this.firstGapIn(element);
      if (top === undefined || (panel && !this.show(panel))) continue;
      this.scrolling.scrollTo(element, { top });
      // The place that was asked for counts too, so a panel that does not move is not tried again.
      append(this.stops, element, top);
      return true;
    }
    return false;
  }

  private show(panel: StyledElement): boolean {
    const [clipper] = clippersFrom(panel);
    if (clipper?.element !== panel) return false;
    this.scrolling.showPanel(clipper);
    const area = clippersFrom(panel).reduce((open, { box }: Clipper) => intersect(open, box), viewport());
    if (area.width > 0 && area.height > 0) return true;
    this.panels = this.panels?.filter((other) => other !== panel);
    return false;
  }

  private firstGapIn(element: Element): number | undefined {
    const { scrollHeight, clientHeight } = element;
    const last = scrollHeight - clientHeight;
    const stops = (this.stops.get(element) ?? []).toSorted((a, b) => a - b);
    let seenTo = 0;
    for (const top of stops) {
      if (top - seenTo > clientHeight * SMALL_GAP) return seenTo;
      seenTo = top + clientHeight;
    }
    // The very end counts, since a footer may be uncovered there and a feed may go on.
    return (stops.at(-1) ?? 0) < last - 1 ? Math.min(seenTo, last) : undefined;
  }
}
