// Finds what there is to measure in a part of the page, wherever it is scrolled to and whether or not it shows.
// What no script can reach, such as the text of `::before`, comes from `measure/census.ts`.
import type { Box } from '../box.js';
import { isControl } from './controls/controls.js';
import { childrenOf, isElement, parentOf, type StyledElement, shadowRootOf } from './rendered-tree.js';
import { inputOfType } from './selectors.js';
import { isLevel, matrixOf } from './transforms.js';

export interface Target {
  /**
   * `field` is text that the browser draws inside a form control. `generated` is that of a pseudo-element. `opaque`
   * cannot be looked into, as a canvas cannot.
   */
  readonly kind: 'text' | 'field' | 'generated' | 'control' | 'opaque';
  readonly node: Node;
  /** The element whose styles it has. */
  readonly element: StyledElement;
  /** The pseudo-element of `element` that draws it. */
  readonly pseudo?: string;
  /** For generated text: what it says, and its lines from the corner of the element's box. */
  generated?: { readonly words: string; readonly lines: readonly Box[] };
}

/** Their content is code or a description, unless a stylesheet makes it show. */
const NO_TEXT = 'head, script, style, noscript, template, title, desc, metadata, datalist';
const FIELD = `textarea, select, input:not(${inputOfType('checkbox radio range color image hidden')})`;

/** If an element may show text that cannot be told from the rest, what it is. */
export function opaqueName(element: StyledElement): string | undefined {
  switch (element.localName) {
    case 'canvas':
      return 'a canvas';
    case 'embed':
    case 'object':
      return 'an embedded object';
    case 'iframe':
    case 'frame': {
      if (!(element as HTMLIFrameElement).contentDocument) return 'a frame from another origin';
      const matrix = matrixOf(element);
      const isEven = isLevel(matrix) && matrix.a >= 0 && Math.abs(matrix.a - matrix.d) < 0.001;
      return isEven ? undefined : 'a frame that is turned or stretched';
    }
    case 'use': {
      const id = (element as SVGUseElement).href.baseVal.slice(1);
      const original = (element.getRootNode() as Document).getElementById?.(id);
      return original?.matches('text, :has(text)') ? 'a copy of an SVG drawing' : undefined;
    }
    default:
      return undefined;
  }
}

function textsOfField(element: StyledElement): Target[] {
  const field = (one: StyledElement): Target => ({ kind: 'field', node: one, element: one });
  const { type, size, multiple } = element as HTMLInputElement;
  if (element.localName === 'select' && (multiple || size > 1))
    return Array.from(element.querySelectorAll<HTMLElement>('option, optgroup'), field);
  return [field(element), ...(type === 'file' ? [{ ...field(element), pseudo: '::file-selector-button' }] : [])];
}

/** `onRoot` is called with each frame's document and each shadow root on the way. */
export function findTargets(start: Node, onRoot: (root: Document | ShadowRoot) => void): Target[] {
  const found: Target[] = [];
  const visit = (node: Node): void => {
    if (node.nodeType === Node.TEXT_NODE) {
      const element = parentOf(node);
      if (element && node.textContent?.trim()) found.push({ kind: 'text', node, element });
    }
    if (!isElement(node) || (node.matches(NO_TEXT) && !node.checkVisibility())) return;
    if (opaqueName(node)) {
      found.push({ kind: 'opaque', node, element: node });
      return;
    }
    if (isControl(node)) found.push({ kind: 'control', node, element: node });
    if (node.matches(FIELD)) {
      found.push(...textsOfField(node));
      return;
    }
    const root = shadowRootOf(node) ?? (node as HTMLIFrameElement).contentDocument;
    if (root) onRoot(root);
    for (const child of childrenOf(node)) visit(child);
  };
  const holder = start.parentElement?.closest<StyledElement>(`${NO_TEXT}, ${FIELD}, canvas, object`);
  visit(holder ?? start);
  return found;
}
