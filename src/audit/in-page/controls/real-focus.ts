// Moves the real focus, for the rings that a script draws, and puts it back.
import { type Box, grow } from '../../box.js';
import { boxOf, isElement, type StyledElement } from '../rendered-tree.js';
import type { Stillness } from '../stillness.js';
import { focusedElement, isTextField, tabStopFor } from './controls.js';
import { subtreeOf } from './neighborhood.js';

const OPEN_POPUP = '[aria-haspopup][aria-expanded="true"], [role="combobox"][aria-expanded="true"], :popover-open';
const FOCUS_EVENTS = ['focus', 'focusin', 'blur', 'focusout'];
const SETTLE_MS = 500;

/** How far a tooltip's arrow and shadow reach. */
const TOOLTIP_MARGIN = 8;

const focusOn = (element: StyledElement, focusVisible: boolean): void =>
  element.focus({ preventScroll: true, focusVisible } as FocusOptions);

/** Angular Material and React Aria draw some rings only if the focus follows a key press. Any key will do. */
function pressUnusedKey({ body }: Document): void {
  for (const type of ['keydown', 'keyup']) body?.dispatchEvent(new KeyboardEvent(type, { key: 'F24', bubbles: true }));
}

/** Runs `move` while focus and blur events are stopped before the page's listeners. */
function withoutFocusEvents(element: StyledElement, move: () => void): void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  for (const type of FOCUS_EVENTS) {
    element.ownerDocument.defaultView?.addEventListener(type, (event) => event.stopImmediatePropagation(), options);
  }
  move();
  listening.abort();
}

/** Takes the focus away from the page, until `giveBack`. */
export class BorrowedFocus {
  /** The element that had the focus. */
  readonly owner = focusedElement()?.matches('body, html') ? undefined : (focusedElement() ?? undefined);
  private readonly wasVisible = this.owner?.matches(':focus-visible') ?? false;
  private readonly isPopupOpen = document.querySelector(OPEN_POPUP) !== null;
  /** On a blur, a menu would close and a form would show its errors. */
  private readonly mustBlurSilently = this.isPopupOpen || (this.owner !== undefined && isTextField(this.owner));
  private readonly selection = getSelection()?.rangeCount ? getSelection()?.getRangeAt(0).cloneRange() : undefined;
  private readonly scroll = { left: scrollX, top: scrollY };
  private readonly added: Node[] = [];
  private readonly observer = new MutationObserver((records) => {
    for (const { addedNodes } of records) this.added.push(...addedNodes);
  });
  private hasMoved = false;
  /** The elements that have lost the focus without a blur event. They get one later. */
  private readonly silentlyBlurred: StyledElement[] = [];
  /** The tab stops of the widgets whose other items have had the focus. */
  private readonly tabStops = new Set<StyledElement>();

  constructor(private readonly stillness: Stillness) {
    this.observer.observe(document, { subtree: true, childList: true });
    this.withOwner((owner) => owner.blur());
  }

  /**
   * Focuses each element in turn. None gets a blur event, so all keep what their scripts draw.
   * Resolves to whether each got the focus. None does if that would close a menu.
   */
  async moveTo(elements: readonly StyledElement[]): Promise<boolean[]> {
    this.blur();
    this.added.length = 0;
    const results = elements.map((element, index) => {
      if (this.isPopupOpen || (this.mustBlurSilently && element === this.owner)) return false;
      const previous = index > 0 && this.hasMoved && focusedElement();
      if (previous && !previous.matches('body, html')) {
        withoutFocusEvents(previous, () => previous.blur());
        this.silentlyBlurred.push(previous);
      }
      const tabStop = tabStopFor(element);
      if (tabStop) this.tabStops.add(tabStop);
      this.hasMoved = true;
      pressUnusedKey(element.ownerDocument);
      focusOn(element, true);
      // A widget may pass the focus on to one of its items. That item only keeps it if no other element follows.
      const isPassedOn = element.contains(focusedElement()) || element.shadowRoot?.activeElement != null;
      return element === focusedElement() || (isPassedOn && elements.length === 1);
    });
    await this.settle();
    return results;
  }

  async drop(): Promise<void> {
    this.blur();
    await this.settle();
  }

  /** Where tooltips are, which may open with the focus and do not indicate it. */
  tooltips(controls: readonly StyledElement[]): Box[] {
    const isPopup = (one: StyledElement): boolean =>
      !controls.some((control) => control.contains(one) || one.contains(control));
    const worded = this.added.filter(isElement).filter(({ textContent }) => textContent?.trim());
    return [...worded, ...document.querySelectorAll<StyledElement>('[role="tooltip"]')]
      .filter(isPopup)
      .flatMap((popup) => subtreeOf(popup, 10))
      .map(boxOf)
      .filter(({ width, height }) => width > 2 && height > 2 && width < innerWidth)
      .map((box) => grow(box, TOOLTIP_MARGIN));
  }

  async giveBack(): Promise<void> {
    this.observer.disconnect();
    this.blur();
    // A widget makes the item that last had the focus its tab stop.
    for (const tabStop of this.tabStops) if (tabStop.tabIndex < 0) focusOn(tabStop, false);
    this.blur();
    if (this.hasMoved && !this.owner) this.resetTabOrder();
    this.withOwner((owner) => focusOn(owner, this.wasVisible));
    if (this.hasMoved && !this.owner?.matches('input, textarea')) {
      getSelection()?.removeAllRanges();
      if (this.selection) getSelection()?.addRange(this.selection);
    }
    await this.settle();
  }

  private withOwner(move: (owner: StyledElement) => void): void {
    const { owner } = this;
    if (owner && this.mustBlurSilently) withoutFocusEvents(owner, () => move(owner));
    else if (owner) move(owner);
  }

  private blur(): void {
    if (this.hasMoved) focusedElement()?.blur();
    for (const element of this.silentlyBlurred.splice(0)) {
      withoutFocusEvents(element, () => focusOn(element, false));
      element.blur();
    }
  }

  /** The Tab key goes on from the element that last had the focus, even after a blur. */
  private resetTabOrder(): void {
    const { body } = document;
    if (!body || body.hasAttribute('tabindex')) return;
    this.stillness.unobserved(() => {
      body.tabIndex = -1;
      withoutFocusEvents(body, () => {
        focusOn(body, false);
        body.blur();
      });
      body.removeAttribute('tabindex');
    });
  }

  private async settle(): Promise<void> {
    await this.stillness.settle(SETTLE_MS);
    // A listener may have scrolled the control into view.
    scrollTo({ ...this.scroll, behavior: 'instant' });
  }
}
