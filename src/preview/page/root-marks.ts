import type { Marks } from '../../emit/cascade/marks.js';

const roots = (): HTMLElement[] => [document.documentElement, document.body].filter(Boolean);

/** Chooses themes and brands on the root of the page, and can put back what the page had there. */
export class RootMarks {
  private readonly before = new Map<string, (string | null)[]>();

  /** Sets `chosen`, and takes away the marks of all the `choices`. */
  choose(chosen: Marks | undefined, choices: readonly Marks[]): void {
    const classes = choices.flatMap((marks) => marks.classes);
    const attributes = choices.flatMap((marks) => marks.attributes.map(([name]) => name));
    for (const name of ['class', ...attributes]) {
      if (!this.before.has(name))
        this.before.set(
          name,
          roots().map((root) => root.getAttribute(name)),
        );
    }
    for (const root of roots()) {
      // An app may keep its theme on the body, though the selector would allow the root element too.
      const hadMark =
        classes.some((name) => root.classList.contains(name)) || attributes.some((name) => root.hasAttribute(name));
      for (const name of classes) if (root.classList.contains(name)) root.classList.remove(name);
      for (const name of attributes) root.removeAttribute(name);
      if (!chosen || (!hadMark && chosen.isOnBody !== (root === document.body))) continue;
      for (const name of chosen.classes) root.classList.add(name);
      for (const [name, value] of chosen.attributes) root.setAttribute(name, value);
    }
  }

  restore(): void {
    for (const [name, values] of this.before) {
      for (const [index, root] of roots().entries()) {
        const value = values[index];
        if (typeof value === 'string') root.setAttribute(name, value);
        else root.removeAttribute(name);
      }
    }
  }
}
