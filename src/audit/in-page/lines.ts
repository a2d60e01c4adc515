import type { Box } from '../box.js';
import type { Target } from './find-targets.js';
import { boxOf, toBox, withBox } from './rendered-tree.js';

/** The page has to update each range at every change, so there is only one. */
const range = new Range();

/** A box for each line of a text. Any other target has its own box, and a field that without its border. */
export function linesOf({ kind, node, element, generated }: Target): Box[] {
  if (kind === 'text') {
    range.selectNodeContents(node);
    return Array.from(range.getClientRects(), (rect) => toBox(rect, node)).filter(({ width }) => width > 0);
  }
  const { x, y, width, height } = boxOf(generated ? withBox(element) : element);
  if (generated) return generated.lines.map((line) => ({ ...line, x: x + line.x, y: y + line.y }));
  if (width === 0 || height === 0) return [];
  const [left, top] = kind === 'field' ? [element.clientLeft + 1, element.clientTop + 1] : [0, 0];
  return [{ x: x + left, y: y + top, width: width - 2 * left, height: height - 2 * top }];
}
