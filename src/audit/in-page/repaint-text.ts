// Redraws texts for a screenshot. Neither way of drawing them moves anything on the page.
import { alphaOf, type StyledElement } from './rendered-tree.js';
import { gradientSource, isSvg } from './text-style.js';

/**
 * `hidden` shows what lies behind the letters. `thick` draws them with a wide pen, since the pixels of thin letters are
 * all blends of their color with the background.
 */
export type Drawing = 'hidden' | 'thick';

const PEN = '3px';

type Override = readonly [element: StyledElement, styles: Record<string, string>];

function overridesOf(element: StyledElement, drawing: Drawing): Override[] {
  const { fill, fillOpacity, color, webkitTextFillColor } = getComputedStyle(element);
  if (isSvg(element)) {
    const pen = { stroke: fill, 'stroke-opacity': fillOpacity, 'stroke-width': PEN, 'stroke-dasharray': 'none' };
    const thick = { ...pen, 'stroke-linejoin': 'round', 'vector-effect': 'non-scaling-stroke' };
    return [[element, { fill: 'transparent', ...(drawing === 'thick' && thick) }]];
  }
  // The pen alone draws the letters. With their fill under it, a translucent color would be painted twice.
  const noFill = { '-webkit-text-fill-color': 'transparent', 'text-decoration-color': 'transparent' };
  if (drawing === 'thick') {
    // A placeholder inherits `currentcolor` as a keyword, and so keeps its own color.
    const ink = webkitTextFillColor === color ? 'currentcolor' : webkitTextFillColor;
    return [[element, { ...noFill, '-webkit-text-stroke-width': PEN, '-webkit-text-stroke-color': ink }]];
  }
  const source = alphaOf(webkitTextFillColor) === 0 && gradientSource(element);
  const noGradient = { 'background-image': 'none', 'background-color': 'transparent' };
  return source ? [[source, noGradient]] : [[element, noFill]];
}

/** Gives the function that puts every `style` attribute back as it was. */
export function repaintText(elements: Iterable<StyledElement>, drawing: Drawing): () => void {
  // All styles are read before any is changed, since an element inherits the changes of those around it.
  const overrides = [...new Set(elements)].flatMap((element) => overridesOf(element, drawing));
  const undos = overrides.map(([element, styles]) => {
    const { style } = element;
    const before = { attribute: element.getAttribute('style'), cssText: style.cssText };
    const own = Object.keys(styles).map((name) => [
      name,
      style.getPropertyValue(name),
      style.getPropertyPriority(name),
    ]);
    for (const [name, value] of Object.entries(styles)) style.setProperty(name, value, 'important');
    return (): void => {
      for (const [name = '', value = '', priority] of own) style.setProperty(name, value, priority);
      // If a script has changed the style meanwhile, that stays. Reading the attribute lets Chromium remove it.
      if (style.cssText !== before.cssText || element.getAttribute('style') === before.attribute) return;
      if (before.attribute === null) element.removeAttribute('style');
      else element.setAttribute('style', before.attribute);
      // A Content Security Policy may have refused the attribute.
      if (style.cssText !== before.cssText) style.cssText = before.cssText;
    };
  });
  return () => {
    for (const undo of undos.toReversed()) undo();
  };
}
