// Sorts controls into kinds that look and behave alike. Only one of each kind is tried hovered and focused.

import { once } from '../../once.js';
import { alphaOf, lineage, parentOf, type StyledElement } from '../rendered-tree.js';
import { focusTargetOf, takesFocus, withWrappers } from './controls.js';
import { subtreeOf } from './neighborhood.js';
import type { SelectorIndex } from './selector-index.js';

/** The attributes by which scripts commonly tell controls apart. */
const STATES = ['type', 'role', 'aria-current', 'aria-selected', 'aria-checked', 'aria-invalid', 'data-state'];

/** A row or a card differs from the next by what it holds. This many of its elements are compared. */
const MOST_INSIDE = 60;

/**
 * Gives the function that names a control's kinds: one for each look that occurs inside it, so that a row is tried
 * only if it holds something that no like row has held. It remembers colors, and so holds for one theme.
 */
export function kindsBy(selectors: SelectorIndex): (control: StyledElement) => readonly string[] {
  const namesOf = once((element: StyledElement) => selectors.namesOf(element, 'all'));
  const fillOf = once((element: StyledElement) => {
    const { backgroundColor, backgroundImage, boxShadow } = getComputedStyle(element);
    // Bootstrap stripes its tables with an inset shadow.
    const layers = backgroundImage.slice(0, 200) + (boxShadow.includes('inset') ? boxShadow : '');
    return alphaOf(backgroundColor) > 0 || layers !== 'none' ? backgroundColor + layers : '';
  });
  const groundOf: (element: StyledElement) => string = once((element: StyledElement) => {
    const parent = parentOf(element);
    return fillOf(element) || (parent ? groundOf(parent) : '');
  });
  // Every icon has a class of its own, so inside a control only the names count that a rule for a state asks for.
  const lookOf = once((element: StyledElement) => {
    const { color, opacity, fontSize } = getComputedStyle(element);
    return [selectors.namesOf(element, 'ofStates'), color, opacity, fontSize, groundOf(element)].join();
  });
  /** An ancestor at any distance matters if a rule such as `.sidebar a:hover` names it. */
  const stateNamesOf = once((element: StyledElement) => {
    const names = selectors.namesOf(element, 'ofStates');
    return names === element.localName && !selectors.hasStateRuleFor(names) ? '' : names;
  });
  const clipsOf = once((element: StyledElement) => (getComputedStyle(element).overflow === 'visible' ? '' : 'clips'));

  return once((control: StyledElement) => {
    const [target, parent] = [focusTargetOf(control), parentOf(control)];
    const around = [...lineage(parent)];
    const { outlineStyle, boxShadow } = control.style;
    const kind = JSON.stringify([
      [
        namesOf(control),
        lookOf(control),
        outlineStyle,
        boxShadow,
        takesFocus(control),
        (target as HTMLInputElement).checked,
      ],
      [namesOf(target), ...STATES.map((name) => target.getAttribute(name))],
      [parent && namesOf(parent), parent && groundOf(parent), withWrappers(control).some(clipsOf)],
      [...new Set(around.map(stateNamesOf))].filter(Boolean),
    ]);
    return Array.from(new Set(subtreeOf(control, MOST_INSIDE).map(lookOf)), (look) => kind + look);
  });
}
