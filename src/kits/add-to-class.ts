import type { CssRule } from '../emit/css-rules.js';

/** Places a rule after the class's own, and still before any later variant, such as a user's `active:`. */
const AFTER_THE_CLASS = '--tw-sort: outline;';

/**
 * Adds declarations to one of Tailwind's own classes, so they work under every variant and prefix, and with `@apply`.
 * Tailwind writes them only if the app uses the class.
 */
export function addToClass(utility: string, ...declarations: string[]): CssRule {
  return { selectors: [`@utility ${utility}`], declarations: [AFTER_THE_CLASS, ...declarations] };
}

/** A selector list, and the declarations for the elements that match it. */
export type Case = readonly [where: string, ...declarations: string[]];

/** The same for some of the elements that have the class. No case is more specific than the class, so the last wins. */
export function addToClassWhere(utility: string, ...cases: Case[]): CssRule {
  const rules = cases.map(([where, ...declarations]) => ({
    selectors: [`&:where(${where})`],
    declarations: [AFTER_THE_CLASS, ...declarations],
  }));
  return { selectors: [`@utility ${utility}`], rules };
}
