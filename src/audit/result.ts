// What an audit gives. `--json` prints this, and `palette-lab/playwright` exports it.

export interface Example {
  readonly url: string;
  /** A CSS selector. The parts in shadow roots and frames are joined by ` >> `. */
  readonly selector: string;
  /** The opening tag, with its classes. */
  readonly tag: string;
  readonly text: string;
}

/** One pair of colors that does not read in one theme, brand and state, however often it occurs. */
export interface Finding {
  /** Text, the border of a text field, or a focus indicator. */
  readonly kind: 'text' | 'border' | 'focus';
  readonly theme: string;
  /** `null` for the config as it is written. */
  readonly brand: string | null;
  readonly state: 'rest' | 'hover' | 'focus';
  /** Both are hex, as they are on the screen. On a gradient or an image, they are those of the worst place. */
  readonly color: string;
  readonly on: string;
  /** The roles that those colors are, if any. */
  readonly role: string | null;
  readonly onRole: string | null;
  readonly contrast: number;
  readonly required: number;
  readonly count: number;
  readonly advice: string;
  /** A few of the places, the worst first. */
  readonly examples: readonly Example[];
}

/** Something that could not be measured. It does not count as passed. */
export interface Undecided extends Example {
  readonly reason: string;
  readonly themes: readonly string[];
}

/** An error says that a page was not audited. A warning says that its audit may not show what was meant. */
export interface AuditProblem {
  readonly severity: 'error' | 'warning';
  readonly url?: string;
  readonly message: string;
  /** If the theme does not arrive: a variable that shows it, and the selector that sets it instead. */
  readonly variable?: string;
  readonly selector?: string;
}

export interface AuditResult {
  /** Whether no pair fails, and every page could be audited. */
  readonly ok: boolean;
  /** The worst comes first. */
  readonly findings: readonly Finding[];
  readonly undecided: readonly Undecided[];
  readonly problems: readonly AuditProblem[];
}
