// The part of the probe that helps to find the declaration behind a color. `Session.askStyles` calls its methods.
import { groupBy } from '../../../css/collections.js';
import type {
  HookQuestion,
  MarkedPaints,
  Painting,
  Paintings,
  StyleAttribute,
  Styled,
} from '../../source/style-sightings.js';
import { alphaOf, lineage, type StyledElement } from '../rendered-tree.js';
import type { Targets } from '../targets.js';
import { ElementKinds } from './element-kinds.js';
import { markedPaintsOf } from './hook-probe.js';

/** How many elements around a control may draw its border or its ring. */
const WRAPPERS = 3;

const MAP_SECONDS = 5;

/** The element and those around it, as far as its document goes. The protocol lists inherited styles in this order. */
const ancestryOf = (element: StyledElement): StyledElement[] =>
  [...lineage(element)].filter(({ ownerDocument }) => ownerDocument === element.ownerDocument);

function edgesOf(element: StyledElement, depth: number, pseudo?: string): Painting[] {
  const style = getComputedStyle(element, pseudo);
  if (pseudo && style.content === 'none') return [];
  const isDrawn = (line: string): boolean =>
    style.getPropertyValue(`${line}-style`) !== 'none' && style.getPropertyValue(`${line}-width`) !== '0px';
  const lines = ['outline', 'border-bottom', 'border-top', 'border-left', 'border-right'].filter(isDrawn);
  return [...lines.map((line) => `${line}-color`), 'box-shadow', 'background-color'].map((property) => ({
    depth,
    pseudo,
    property,
    value: style.getPropertyValue(property),
  }));
}

function fillOf(ancestry: readonly StyledElement[], ownPseudo?: string): Paintings['fill'] {
  const layers = ancestry.map((element, depth) => ({ element, depth, pseudo: undefined as string | undefined }));
  for (const { element, depth, pseudo } of ownPseudo && layers[0]
    ? [{ ...layers[0], pseudo: ownPseudo }, ...layers]
    : layers) {
    const value = getComputedStyle(element, pseudo).backgroundColor;
    if (alphaOf(value) > 0) return { depth, pseudo, property: 'background-color', value, tagName: element.localName };
  }
  return undefined;
}

export class StyleProbe {
  private readonly kinds = new ElementKinds();

  constructor(private readonly targets: Targets) {}

  learn(stylesheets: readonly string[]): void {
    this.kinds.learn(stylesheets);
  }

  /** Those with the same key get their colors from the same declarations. */
  keysOf(all: readonly Styled[]): string[] {
    const known = new Map<Element, number>();
    return all.map(({ id, pseudo }) => {
      const { element } = this.targets.at(id);
      // A container query or a presentation attribute shows only in the computed color.
      const { color, fill, backgroundColor } = getComputedStyle(element, pseudo);
      return [this.kinds.kindOf(element, known), pseudo, color, fill, backgroundColor].join();
    });
  }

  paintingsOf(all: readonly Styled[]): Paintings[] {
    return all.map(({ id, pseudo }) => {
      const { kind, element } = this.targets.at(id);
      const ancestry = ancestryOf(element);
      const around = ancestry.slice(1, WRAPPERS + 1);
      const edges = () => [
        ...[undefined, '::before', '::after'].flatMap((part) => edgesOf(element, 0, part)),
        ...around.flatMap((wrapper, index) => edgesOf(wrapper, index + 1)),
      ];
      return { edges: kind === 'control' ? edges() : [], fill: fillOf(ancestry, pseudo) };
    });
  }

  /** `marks` are declarations that give each hook of a recolored page a color of its own. */
  markedPaintsOf(all: readonly HookQuestion[], marks: string): MarkedPaints[] {
    const targets = all.map((question) => {
      const { element } = this.targets.at(question.id);
      const ancestry = ancestryOf(element);
      const edges = question.textProperty ? [] : (this.paintingsOf([question])[0]?.edges ?? []);
      return { ...question, element, edges: edges.map((edge) => [ancestry[edge.depth] as Element, edge] as const) };
    });
    return markedPaintsOf(targets, marks);
  }

  /** Every distinct `style` attribute of the document. */
  inlineStyles(): string {
    return [...new Set(Array.from(document.querySelectorAll('[style]'), (one) => one.getAttribute('style')))].join(';');
  }

  /** The `style` attribute of the element that is `depth` steps above each target. */
  attributesOf(all: readonly { id: number; depth: number }[]): (StyleAttribute | undefined)[] {
    const keyOf = (element: Element): string => `${element.localName} ${element.getAttribute('style')}`;
    const places = new Map<Element, { index: number; alike: Element[] }>();
    const elements = all.map(({ id, depth }) => ancestryOf(this.targets.at(id).element)[depth]);
    for (const page of new Set(elements.map((element) => element?.ownerDocument))) {
      for (const alike of groupBy([...(page?.querySelectorAll('[style]') ?? [])], keyOf).values())
        for (const [index, element] of alike.entries()) places.set(element, { index, alike });
    }
    return elements.map((element) => {
      const place = element && places.get(element);
      if (!place) return undefined;
      const [documentUrl, value] = [element.ownerDocument.URL, element.getAttribute('style') ?? ''];
      return { documentUrl, tagName: element.localName, value, index: place.index, count: place.alike.length };
    });
  }

  /** Fetches with the page's cookies. The browser refuses another origin, also after a redirect. */
  async fetchText(url: string, mostBytes: number): Promise<string | undefined> {
    try {
      const response = await fetch(url, { mode: 'same-origin', signal: AbortSignal.timeout(MAP_SECONDS * 1000) });
      const body = response.ok ? await response.blob() : undefined;
      return body && body.size <= mostBytes ? await body.text() : undefined;
    } catch {
      return undefined;
    }
  }
}
