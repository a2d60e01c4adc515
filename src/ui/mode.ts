/** Which of the four themes is meant. */
export interface Mode {
  readonly dark: boolean;
  /** Whether it is a theme for `prefers-contrast: more`. */
  readonly highContrast: boolean;
}

/** WCAG 2 ratios. */
interface Minimums {
  readonly body: number;
  /** Of any text but body text. */
  readonly text: number;
  /** Of the lines that mark a control. */
  readonly line: number;
}

export function minimumsOf({ highContrast }: Mode): Minimums {
  return highContrast ? { body: 15, text: 7, line: 4.5 } : { body: 11, text: 4.5, line: 3 };
}
