// A custom checkbox, switch or toggle button hides its `<input>`. The input takes the focus, and another element shows it.
import type { StyledElement } from '../rendered-tree.js';
import { inputOfType } from '../selectors.js';

const RESTYLED = `select, ${inputOfType('checkbox radio range file color')}`;

/** A parent that is higher than this is a part of the layout, and no drawing of the input. */
const HIGHEST_PARENT = 64;

function isVisuallyHidden(element: Element): boolean {
  const { opacity, clip, clipPath, position } = getComputedStyle(element);
  const { right, bottom, width, height } = element.getBoundingClientRect();
  const { scrollX = 0, scrollY = 0 } = element.ownerDocument.defaultView ?? {};
  const isFarOff = position === 'absolute' && (right + scrollX < 0 || bottom + scrollY < -5000);
  const isClipped = (clip !== 'auto' && position !== 'static') || clipPath === 'inset(50%)';
  return opacity === '0' || width <= 2 || height <= 2 || isClipped || isFarOff;
}

const isRendered = (element: Element): boolean => element.checkVisibility({ visibilityProperty: true });

/** An input that is not rendered at all takes no focus, and so does not count. */
export function isHiddenInput(element: Element): element is HTMLInputElement {
  return element.matches(RESTYLED) && isRendered(element) && isVisuallyHidden(element);
}

/** What a person sees in place of a hidden input: its first visible label, or else its parent. */
function standInFor(input: HTMLInputElement): Element | undefined {
  const label = [...(input.labels ?? [])].find((one) => isRendered(one) && !isVisuallyHidden(one));
  const parent = input.parentElement;
  if (label || !parent || input.tabIndex < 0) return label;
  const [own, around] = [input.getBoundingClientRect(), parent.getBoundingClientRect()];
  return around.height <= Math.max(HIGHEST_PARENT, own.height + 8) ? parent : undefined;
}

/** The hidden input that an element stands for, if there is one. */
export function hiddenInputOf(element: StyledElement): HTMLInputElement | undefined {
  const isStoodFor = (input: Element): input is HTMLInputElement =>
    isHiddenInput(input) && !input.disabled && standInFor(input) === element;
  const labelled = element.localName === 'label' && (element as HTMLLabelElement).control;
  if (labelled) return isStoodFor(labelled) ? labelled : undefined;
  for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
    if ((child.localName === 'input' || child.localName === 'select') && isStoodFor(child)) return child;
  }
  return undefined;
}
