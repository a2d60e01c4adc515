// A text in a fixed or sticky part is measured where it is first seen. But scrolling may give it other colors, by a script
// or by moving other backgrounds under it, as with a clear header over a dark picture and then a white page.
import { append } from '../../../css/collections.js';
import type { Box } from '../../box.js';
import { clippersFrom, containerOf, pinnedPartOf } from '../clipping.js';
import type { Target } from '../find-targets.js';
import { linesOf } from '../lines.js';
import { alphaOf, boxOf, childrenOf, isElement, lineage, type StyledElement } from '../rendered-tree.js';
import { scrollingElementOf } from './scrolling.js';

/** Anything lower passes under a header in a moment, and nobody reads it there. */
const LOWEST_SECTION = 120;

/** The most backgrounds that are tried under one part. Plain colors come before pictures. */
const MOST_STOPS = 8;

interface Section {
  readonly element: StyledElement;
  readonly box: Box;
  /** Sections with the same paint look the same. */
  readonly paint: string;
}

export interface PinnedStop {
  readonly scroller: Element;
  readonly top: number;
  readonly texts: readonly Target[];
}

/** The styles of a text's element, and of those around it as far as its pinned part. */
function stylesWithinPart({ element }: Target): CSSStyleDeclaration[] {
  const around = [...lineage(element)];
  return around.slice(0, around.indexOf(pinnedPartOf(element) ?? element) + 1).map((one) => getComputedStyle(one));
}

const lookOf = (text: Target): string =>
  stylesWithinPart(text)
    .map(({ color, backgroundColor, opacity }) => color + backgroundColor + opacity)
    .join();

export const isSeeThrough = (text: Target): boolean =>
  stylesWithinPart(text).every(({ backgroundColor }) => alphaOf(backgroundColor) < 1);

/** The large painted boxes that scroll, in the order of the document. */
function sectionsIn(node: Node, found: Section[] = []): Section[] {
  if (!isElement(node)) return found;
  const box = boxOf(node);
  if (box.height >= LOWEST_SECTION && !pinnedPartOf(node)) {
    const { backgroundColor, backgroundImage } = getComputedStyle(node);
    const isPicture = node.matches('img, svg, canvas');
    const paint = isPicture ? `url ${found.length}` : backgroundColor + backgroundImage;
    if (isPicture || backgroundImage !== 'none' || alphaOf(backgroundColor) > 0)
      found.push({ element: node, box, paint });
  }
  for (const child of childrenOf(node)) sectionsIn(child, found);
  return found;
}

function stopsFor(part: StyledElement, texts: readonly Target[], sections: readonly Section[]): PinnedStop[] {
  const { position, top: inset } = getComputedStyle(part);
  const panel = clippersFrom(containerOf(part)).find(({ scrollsY }) => scrollsY);
  const scroller = panel ? scrollingElementOf(panel.element) : part.ownerDocument.scrollingElement;
  if (!scroller) return [];
  // A sticky part that is not stuck now will be, at its `top`.
  const shift =
    position === 'sticky' && inset !== 'auto' ? (panel?.box.y ?? 0) + Number.parseFloat(inset) - boxOf(part).y : 0;
  const lines = texts.flatMap((text) => linesOf(text).slice(0, 1));
  const last = scroller.scrollHeight - scroller.clientHeight;
  const stops = new Map<string, number>();
  // One text stands for those that are about as far from the left.
  for (const line of new Map(lines.map((one) => [Math.round(one.x / 200), one])).values()) {
    const [x, y] = [line.x + line.width / 2, line.y + line.height / 2 + shift];
    const passing = sections.filter(({ box }) => box.x <= x && x <= box.x + box.width);
    const edges = passing.flatMap(({ box }) => [box.y, box.y + box.height]);
    const tops = edges.map((edge) => scroller.scrollTop + edge + LOWEST_SECTION / 2 - y);
    for (const top of [0, ...tops, last].filter((one) => one >= 0 && one <= last)) {
      const at = y + top - scroller.scrollTop;
      const near = passing.findLast(({ box }) => at >= box.y - 20 && at <= box.y + box.height + 20);
      const isClear = !near || (at >= near.box.y + 20 && at <= near.box.y + near.box.height - 20) || top === 0;
      if (isClear && !stops.has(near?.paint ?? '')) stops.set(near?.paint ?? '', Math.round(top));
    }
  }
  const sorted = [...stops].sort(([a], [b]) => Number(a.includes('url')) - Number(b.includes('url')));
  const tops = new Set(sorted.slice(0, MOST_STOPS).map(([, top]) => top));
  return stops.size < 2 ? [] : Array.from(tops, (top) => ({ scroller, top, texts }));
}

export class PinnedTexts {
  /** The looks in which each text has been measured. */
  private readonly looks = new Map<Target, Set<string>>();

  noteMeasured(text: Target): void {
    if (pinnedPartOf(text.element)) this.looks.set(text, (this.looks.get(text) ?? new Set()).add(lookOf(text)));
  }

  /** The texts whose styles are now ones in which they have not been measured. */
  restyled(): Target[] {
    const isNew = (text: Target, looks: Set<string>): boolean =>
      text.node.isConnected && looks.size < MOST_STOPS && !looks.has(lookOf(text));
    return [...this.looks].flatMap(([text, looks]) => (isNew(text, looks) ? text : []));
  }

  /** The scroll positions that put each kind of background under the texts that have none of their own. */
  stops(): PinnedStop[] {
    const parts = new Map<StyledElement, Target[]>();
    for (const text of this.looks.keys()) {
      const part = text.node.isConnected && pinnedPartOf(text.element);
      if (part && isSeeThrough(text)) append(parts, part, text);
    }
    const sections = parts.size > 0 ? sectionsIn(document.documentElement) : [];
    return [...parts].flatMap(([part, texts]) => stopsFor(part, texts, sections));
  }
}
