/** Focuses the first of these elements or selectors that is on the page and takes it. For a button that goes away. */
export function focusFirst(...candidates: (Element | string | false | undefined)[]): void {
  for (const candidate of candidates) {
    const element = typeof candidate === 'string' ? document.querySelector(candidate) : candidate;
    if (!(element instanceof HTMLElement)) continue;
    element.focus({ preventScroll: true });
    if (document.activeElement === element) return;
  }
}
