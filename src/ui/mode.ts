/** Which of the four themes is meant. */
export interface Mode {
  readonly dark: boolean;
  /** Whether it is the one for `prefers-contrast: more`. */
  readonly more: boolean;
}

/** WCAG 2 ratios: of body text, of any other text, and of lines that mark a control. */
const MINIMUMS = {
  usual: { body: 11, text: 4.5, line: 3 },
  more: { body: 15, text: 7, line: 4.5 },
} as const;

export function minimumsOf({ more }: Mode): (typeof MINIMUMS)[keyof typeof MINIMUMS] {
  return MINIMUMS[more ? 'more' : 'usual'];
}
