// The texts of which WCAG asks no contrast, though they can be seen: disabled controls, and characters that are pictures.
import type { Target } from '../find-targets.js';
import { remembered } from '../remember.js';
import { closest, lineage, type StyledElement } from '../rendered-tree.js';
import { withRole } from '../selectors.js';
import { charactersOf } from './words.js';

const ROLES = `button link tab menuitem menuitemcheckbox menuitemradio option checkbox radio switch combobox slider
  spinbutton textbox searchbox treeitem gridcell row listbox`;
const CONTROL = `a, button, input, select, textarea, summary, label, ${withRole(ROLES)}`;
const GROUP =
  'fieldset, [role$="group"], [role="toolbar"], [role="tablist"], [role^="menu"], [role="tree"], [role="grid"]';

/** Many frameworks mark a link as disabled by a class alone, since HTML has no attribute for it. */
const MARKED = ':disabled, [aria-disabled="true"], .disabled';

/** In such a font, a word such as `home` is drawn as a picture. The first pattern leaves out names such as Lexicon. */
const ICON_FONTS = [/(?:\b[iI]|I)con(?:font)?\b/, /icons|icomoon|fontello|material[ -]?symbols|font[ -]?awesome/i];

/** Letters that stand for a cross, an arrow, a dot or a sign for information. */
const SHAPES = /^[xvoi]$/i;

const textOf = (element: Element): string => element.textContent?.trim() ?? '';

/** Whether an element is a control, or holds one and no other text. */
function isJustAControl(element: Element): boolean {
  const isStyledAsOne = [...element.classList].some((name) => /^(?:btn|button)$|[-_](?:btn|button)$/.test(name));
  if (isStyledAsOne || element.matches(CONTROL)) return true;
  const inner = [...element.querySelectorAll(CONTROL)].filter((one) => !one.parentElement?.closest(CONTROL));
  const words = (text: string): string => text.replace(/\s/g, '');
  return inner.length > 0 && words(inner.map(textOf).join('')) === words(textOf(element));
}

const isDisabledControl = remembered((element: Element): boolean => {
  if (!element.matches(MARKED)) return false;
  if (element.matches(`:disabled, [aria-disabled="true"]:is(${GROUP})`) || isJustAControl(element)) return true;
  // In a row of links, as under a paged list, the disabled one is often plain text.
  const neighbors = [element.previousElementSibling, element.nextElementSibling];
  return (
    element.matches('li, span') &&
    element.childElementCount <= 1 &&
    neighbors.some((other) => other && isJustAControl(other))
  );
});

/** The ids of the elements that name a disabled control. */
const disabledLabels = remembered((root: Node): Set<string> => {
  const named = (root as Document).querySelectorAll(`[aria-labelledby]:is(${MARKED})`);
  const ids = [...named].filter(isDisabledControl).map((control) => control.getAttribute('aria-labelledby') ?? '');
  return new Set(ids.join(' ').split(/\s+/).filter(Boolean));
});

const isPartOfDisabled = remembered((element: StyledElement): boolean => {
  const { control } = element as HTMLLabelElement;
  return (
    isDisabledControl(element) ||
    (element.localName === 'label' && !!control && isDisabledControl(control)) ||
    (element.matches(CONTROL) && closest(element, '[inert]') !== undefined) ||
    disabledLabels(element.getRootNode()).has(element.id)
  );
});

/** WCAG exempts a disabled control, and its label with it. A card with the class `disabled` is neither. */
export function isDisabled(element: StyledElement): boolean {
  for (const next of lineage(element)) if (isPartOfDisabled(next)) return true;
  return false;
}

/** Bullets, arrows, emoji and the characters of icon fonts are pictures. An operator in code, or a currency sign, is text. */
export function isIcon(target: Target): boolean {
  const characters = charactersOf(target).trim();
  const isInCode =
    /[!-~\p{Sm}]/u.test(characters) && closest(target.element, 'code, pre, kbd, samp, math') !== undefined;
  const isUnit = characters.length <= 3 && /[\p{Sc}%]/u.test(characters);
  if (!/[\p{L}\p{N}]/u.test(characters) && !isInCode && !isUnit) return true;
  const [family = ''] = getComputedStyle(target.element, target.pseudo).fontFamily.split(',');
  if (ICON_FONTS.some((names) => names.test(family))) return true;
  if (!SHAPES.test(characters)) return false;
  const control = closest(target.element, CONTROL);
  const name = control?.getAttribute('aria-label') ?? control?.getAttribute('title');
  const isAlone = control !== undefined && [characters, ''].includes(textOf(control));
  return isAlone && !!name && !name.toLowerCase().split(/\s+/).includes(characters.toLowerCase());
}
