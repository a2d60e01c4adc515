import type { Problem } from '../problems/problem.js';

/** Files that make a whole config. */
export interface ImportedConfig {
  readonly kind: 'config';
  /** The text of the config, as CommonJS. */
  readonly source: string;
  /** What to tell the user once it is written, line by line. */
  readonly summary: readonly string[];
  readonly warnings: readonly Problem[];
}

/** A picture, which gives a brand color for `ui` to make a theme from. */
export interface ImportedLogo {
  readonly kind: 'logo';
  /** Its colors as hex, with the one that is most likely the brand first. */
  readonly colors: readonly [string, ...string[]];
  /** Those of the later colors that could as well be the brand. The user gets to choose if there are any. */
  readonly closeRivals: readonly string[];
  readonly warnings: readonly Problem[];
}

export type Imported = ImportedConfig | ImportedLogo;
