// Which elements are controls, and which of them take the focus from the keyboard.

import { closest, lineage, parentOf, type StyledElement } from '../rendered-tree.js';
import { inputOfType, withRole } from '../selectors.js';
import { hiddenInputOf, isHiddenInput } from './hidden-inputs.js';

/** The types of `<input>` that a person types into. */
const TYPED = 'text search email url tel password number date time datetime-local month week'.split(' ');

/** How many elements around a control may wrap it, or change it when they are hovered. */
const MOST_WRAPPERS = 4;

const EDITABLE = '[contenteditable]:read-write';

const WITHOUT_TEXT = inputOfType('checkbox radio range color');

const CONTROL = [
  'a[href], button, input, select, textarea, summary, tbody > tr',
  EDITABLE,
  '[tabindex]:not([tabindex^="-"], html, body, iframe)',
  withRole('button link tab menuitem menuitemcheckbox menuitemradio option treeitem'),
  withRole('checkbox radio switch combobox slider spinbutton textbox searchbox'),
  `[tabindex]:is(${withRole('row gridcell columnheader rowheader')})`,
].join();

/** In these widgets one item is the tab stop, and the arrow keys move the focus to the others: a roving `tabindex`. */
const COMPOSITE = withRole('tablist radiogroup tree treegrid grid menu menubar listbox toolbar');

export function isControl(element: StyledElement): boolean {
  return element.matches(CONTROL) ? !isHiddenInput(element) : hiddenInputOf(element) !== undefined;
}

export const isEditable = (element: StyledElement): boolean => element.matches(EDITABLE);

export function isTextField(element: StyledElement): boolean {
  const { localName, type, readOnly } = element as HTMLInputElement;
  if (localName === 'textarea' || localName === 'input')
    return !readOnly && (type === 'textarea' || TYPED.includes(type));
  return isEditable(element);
}

export const mayHoldText = (control: StyledElement): boolean => !control.matches(WITHOUT_TEXT);

/** The element that gets the focus for a control. */
export const focusTargetOf = (control: StyledElement): StyledElement => hiddenInputOf(control) ?? control;

/** The widget whose arrow keys lead to an element with `tabindex="-1"`. */
function rovingWidgetOf(element: StyledElement): StyledElement | undefined {
  if (element.tabIndex >= 0 || !element.hasAttribute('tabindex')) return undefined;
  const widget = closest(parentOf(element) ?? element, COMPOSITE);
  if (!widget || closest(widget, '[aria-activedescendant]')) return undefined;
  // The options of a combobox are only highlighted, while the focus stays in its field.
  const id = CSS.escape(widget.id);
  const field = `:is(input, [aria-activedescendant]):is([aria-controls~="${id}"], [aria-owns~="${id}"])`;
  return id && (widget.getRootNode() as Document).querySelector(field) ? undefined : widget;
}

/** For an item that the arrow keys lead to, the item of its widget that the Tab key leads to. */
export function tabStopFor(element: StyledElement): StyledElement | undefined {
  const items = rovingWidgetOf(element)?.querySelectorAll<StyledElement>(CONTROL) ?? [];
  return [...items].find((item) => item.tabIndex >= 0 && item.role === element.role);
}

export function takesFocus(control: StyledElement): boolean {
  const target = focusTargetOf(control);
  const isEditor = isEditable(target) && !target.hasAttribute('tabindex');
  return target.tabIndex >= 0 || isEditor || rovingWidgetOf(target) !== undefined;
}

/** The control, and the elements around it that are hovered along with it. */
export function withWrappers(element: StyledElement): StyledElement[] {
  return [...lineage(element)].slice(0, MOST_WRAPPERS + 1);
}

export function focusedElement(): StyledElement | null {
  const innerOf = (outer: Element | null): Element | null | undefined =>
    (outer?.shadowRoot ?? (outer as HTMLIFrameElement | null)?.contentDocument)?.activeElement;
  let active = document.activeElement;
  for (let inner = innerOf(active); inner; inner = innerOf(inner)) active = inner;
  return active as StyledElement | null;
}
