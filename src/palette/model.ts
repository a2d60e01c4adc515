import type { Color, Paint } from '../color/color.js';
import type { ContrastTarget } from '../color/contrast.js';
import type { Kind } from '../config/definition.js';
import type { Scheme, Settings } from '../config/input.js';
import type { Problem } from '../problems/problem.js';

export interface Swatch extends Paint {
  /** `base`, `tint-2`, `600` or the name of a ratio. */
  readonly key: string;
  readonly group: 'base' | 'tints' | 'shades' | 'tones' | 'steps';
  /** For a tint, shade or tone: the percentage of white, black or gray in it. */
  readonly share?: number;
  /** Whether it lay outside sRGB and was gamut mapped. */
  readonly mapped: boolean;
}

export interface Family {
  readonly name: string;
  readonly kind: Kind;
  /** The base comes first. */
  readonly swatches: readonly [Swatch, ...Swatch[]];
}

/** One background that a role is checked against. */
export interface Check {
  readonly on: Paint;
  /** The role or swatch that the background is, if it was written as a reference. */
  readonly onName?: string;
  /** The lower of the sRGB and the Display P3 contrast. It has no sign, so it compares with the rule's minimum. */
  readonly contrast: number;
  /** For an APCA rule: `contrast` with its sign, which is negative for light text on a dark background. */
  readonly lc?: number;
  /** What it needs here, if that is not the rule's own minimum. */
  readonly minimum?: number;
  readonly met: boolean;
}

export interface Role extends Paint {
  readonly name: string;
  /** The swatch that it is, if it names one. */
  readonly alias?: { readonly family: string; readonly key: string };
  readonly rule?: {
    readonly target: ContrastTarget;
    readonly checks: readonly Check[];
    /** For an unmet rule: the nearest color that would pass, if there is one. */
    readonly suggestion?: Color;
    /** Whether it was written for a role that this plain color replaces. Unmet, it only warns. */
    readonly advisory?: boolean;
  };
}

export interface Theme {
  readonly name: string;
  readonly roles: readonly Role[];
  /** Its `color-scheme`. */
  readonly scheme?: Scheme;
  /** The media query under which it applies while no theme is chosen. */
  readonly media?: string;
  /** The theme that it stands in for under `prefers-contrast: more`. */
  readonly standsInFor?: string;
}

/** The colors of the config as it is written, or of one brand. */
export interface Colors {
  readonly families: readonly Family[];
  /** The first is the default. */
  readonly themes: readonly Theme[];
}

export interface Brand extends Colors {
  readonly name: string;
}

export interface Palette extends Colors {
  readonly settings: Settings;
  /** Each has every family, and the same themes in the same order. */
  readonly brands: readonly Brand[];
  /** The framework that the outputs are shaped for. */
  readonly kit?: string;
  readonly warnings: readonly Problem[];
}
