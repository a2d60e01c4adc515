// Asks the browser which hooks of a recolored site give a target its colors. Each hook gets a color of its own for a
// moment, and shows by that in the computed styles, whatever custom properties lie between.
import type { HookQuestion, MarkedPaint, MarkedPaints, Painting } from '../../source/style-sightings.js';
import { lineage, type StyledElement, toFramePoint } from '../rendered-tree.js';

const PICTURES = ['img', 'video', 'canvas', 'iframe', 'object', 'embed', 'image'];

/** A paint, and how to read its value again. */
type Reader = Omit<MarkedPaint, 'marked'> & { read(): string };

function readerOf(element: Element, property: string, pseudo?: string, isOptional = false): Reader {
  const read = (): string => getComputedStyle(element, pseudo).getPropertyValue(property);
  const isPage = !pseudo && (element.localName === 'body' || element.localName === 'html');
  return { value: read(), isOptional, isPage, read };
}

/** The element and what is painted behind it, from the top down. A positioned sibling is no ancestor, yet may be there. */
function stackAt(element: StyledElement, { x, y }: HookQuestion): Element[] {
  const around: Element[] = [...lineage(element)];
  const hit = (element.getRootNode() as Document).elementsFromPoint(...toFramePoint(element, x, y));
  const start = hit.findIndex((one) => around.includes(one));
  if (start < 0) return around;
  // The body's background fills the window, wherever its box ends.
  const { body, documentElement } = element.ownerDocument;
  const behind = hit.slice(start).filter((one) => one !== body && one !== documentElement);
  return [...new Set([element, ...behind, body ?? documentElement, documentElement])];
}

function layersOf(element: Element, isOptional: boolean): Reader[] {
  if (PICTURES.includes(element.localName)) return [{ value: 'url()', isOptional, isPage: false, read: () => 'url()' }];
  const parts = ['::after', '::before'].filter((part) => getComputedStyle(element, part).content !== 'none');
  return [...parts, undefined]
    .flatMap((part) =>
      ['background-image', 'background-color'].map((name) => readerOf(element, name, part, isOptional || !!part)),
    )
    .filter(({ value }) => value !== 'none' && value !== 'rgba(0, 0, 0, 0)');
}

interface HookTarget extends HookQuestion {
  readonly element: StyledElement;
  /** What may draw its border or its focus ring, each with its element. */
  readonly edges: readonly (readonly [Element, Painting])[];
}

/** `marks` are declarations that set every hook. */
export function markedPaintsOf(targets: readonly HookTarget[], marks: string): MarkedPaints[] {
  const readers = targets.map((target) => {
    const { element, textProperty, pseudo, edges } = target;
    const inks = textProperty
      ? [readerOf(element, textProperty, pseudo)]
      : edges.map(([owner, edge]) => readerOf(owner, edge.property, edge.pseudo));
    // A line is seen against the control's own fill, or against what lies around it.
    const layers = stackAt(element, target).flatMap((one) => layersOf(one, !textProperty && one === element));
    return { inks, layers };
  });
  const pages = new Set(targets.map(({ element }) => element.ownerDocument));
  for (const page of pages) {
    const sheet = new (page.defaultView ?? window).CSSStyleSheet();
    sheet.replaceSync(`:root { ${marks} }`);
    page.adoptedStyleSheets = [...page.adoptedStyleSheets, sheet];
  }
  try {
    const mark = ({ read, ...paint }: Reader): MarkedPaint => ({ ...paint, marked: read() });
    return readers.map(({ inks, layers }) => ({ inks: inks.map(mark), layers: layers.map(mark) }));
  } finally {
    for (const page of pages) page.adoptedStyleSheets = page.adoptedStyleSheets.slice(0, -1);
  }
}
