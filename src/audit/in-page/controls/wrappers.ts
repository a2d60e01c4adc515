// The elements that wrap a control, and may draw its border or its focus ring in its place.
import type { Box } from '../../box.js';
import { alphaOf, boxOf, lineage, parentOf, type StyledElement } from '../rendered-tree.js';
import { withRole } from '../selectors.js';
import { isEditable, isTextField, withWrappers } from './controls.js';

/** How much higher than a control its wrapper may be. */
const MOST_PADDING = 40;

/** Two edges count as one border if the outer box is at most this much higher. */
const SNUG = 6;

/** These hold a field among other things, so their edge does not show where to type. */
const LANDMARK = `body, main, header, footer, nav, aside, dialog, tr, ${withRole('banner navigation toolbar row')}`;
const OTHER_CONTENT = 'a[href], nav, h1, h2, h3, h4, h5, h6';

const SIDES = ['top', 'bottom', 'left', 'right'] as const;

export function closeWrappers(control: StyledElement): StyledElement[] {
  const own = boxOf(control);
  // A field's wrapper may also hold icons and buttons, and so be much wider. It is never much higher.
  const isField = isTextField(control) || control.matches('input[readonly]');
  const isClose = ({ width, height }: Box): boolean =>
    height > 0 && height <= own.height + MOST_PADDING && (isField || width <= own.width + MOST_PADDING);
  return withWrappers(control)
    .slice(1)
    .filter((wrapper) => isClose(boxOf(wrapper)));
}

function borderedSides(element: StyledElement): (typeof SIDES)[number][] {
  const style = getComputedStyle(element);
  const isDrawn = (side: string): boolean =>
    style.getPropertyValue(`border-${side}-width`) !== '0px' &&
    alphaOf(style.getPropertyValue(`border-${side}-color`)) > 0;
  return SIDES.filter(isDrawn);
}

const hasBorder = (element: StyledElement): boolean =>
  borderedSides(element).some((side) => side === 'top' || side === 'bottom');

function isEnclosed(element: StyledElement): boolean {
  const { boxShadow, outlineStyle } = getComputedStyle(element);
  return borderedSides(element).length === SIDES.length || boxShadow !== 'none' || outlineStyle !== 'none';
}

function hasOwnFill(element: StyledElement): boolean {
  const fills = Array.from(lineage(parentOf(element)), (next) => getComputedStyle(next).backgroundColor);
  const fill = getComputedStyle(element).backgroundColor;
  return alphaOf(fill) > 0 && fill !== (fills.find((one) => alphaOf(one) > 0) ?? 'rgb(255, 255, 255)');
}

/** Whether it is a bar or a row of the layout, and not made for the field. */
function isLayout(wrapper: StyledElement, field: Box): boolean {
  const { width } = boxOf(wrapper);
  const spansWindow = width >= innerWidth - MOST_PADDING && field.width < width / 2;
  return spansWindow || wrapper.matches(LANDMARK) || wrapper.querySelector(OTHER_CONTENT) !== null;
}

/** The boxes whose edges may be a text field's border: its own, and those of the elements that really wrap it. */
export function borderBoxesOf(field: StyledElement): Box[] {
  const own = boxOf(field);
  // Text that is edited in place, as a title or a table cell is, lies among lines that are not its own.
  if (isEditable(field) && !field.role) return hasBorder(field) && field.localName === 'div' ? [own] : [];
  const boxes = [own];
  let [inner, drawn]: [StyledElement, { box: Box; isBorder: boolean }?] = [field];
  for (const wrapper of closeWrappers(field)) {
    const isBorder = hasBorder(inner);
    if (isBorder || (!drawn?.isBorder && hasOwnFill(inner))) drawn = { box: boxOf(inner), isBorder };
    const box = boxOf(wrapper);
    // Once something has drawn the field, an edge further out belongs to a panel. Only a fill may still get a frame.
    const isPart = !drawn || box.height <= drawn.box.height + SNUG || (!drawn.isBorder && isEnclosed(wrapper));
    if (!isPart || isLayout(wrapper, own)) break;
    boxes.push(box);
    inner = wrapper;
  }
  return boxes;
}
