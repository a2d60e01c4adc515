import type { BY_AMOUNT, BY_COLOR, BY_SWITCH } from '../color/adjust.js';
import type { HuePath, MixSpace, Wheel } from '../color/choices.js';
import type { Color, Paint } from '../color/color.js';
import type { ContrastTarget } from '../color/contrast.js';
import type { SeedLimits } from '../color/seed.js';
import type { Path } from '../problems/problem.js';
import type { Scheme, Settings } from './input.js';
import type { RecolorSettings } from './recolor.js';

/** A config after validation, with every default filled in. */
export interface Definition {
  readonly settings: Settings;
  readonly entries: readonly Entry[];
  readonly themes: readonly ThemeDefinition[];
  readonly brands: readonly BrandDefinition[];
  readonly kit?: string;
  readonly recolor?: RecolorSettings;
  /** The entries and roles that have an error. What refers to one of them is skipped without a second error. */
  readonly broken: ReadonlySet<string>;
}

/** A color as written, which may need other colors before it has a value. */
export type ColorSource = { readonly path: Path } & (
  | { readonly kind: 'color'; readonly color: Color }
  | { readonly kind: 'reference'; readonly target: string }
  /** A CSS function with references inside. Even parts are CSS text, and odd parts are what the braces held. */
  | { readonly kind: 'expression'; readonly parts: readonly string[] }
  | { readonly kind: 'seed'; readonly text: string; readonly limits: SeedLimits; readonly hueOf?: ColorSource }
  /** A color with another opacity, or painted over another color, or both. */
  | { readonly kind: 'blend'; readonly color: ColorSource; readonly alpha?: number; readonly over?: ColorSource }
  /** A color that `ui` works out from others, which must be opaque. No config can write one. */
  | { readonly kind: 'computed'; readonly inputs: readonly ColorSource[]; compute(...inputs: Paint[]): Paint }
);

export interface Mix {
  /** The name of a family, or a color. */
  readonly partner: string | ColorSource;
  readonly share: number;
}

export type Adjustment =
  | { readonly name: keyof typeof BY_AMOUNT; readonly amount: number }
  | { readonly name: keyof typeof BY_COLOR; readonly other: ColorSource }
  | { readonly name: keyof typeof BY_SWITCH };

export interface GradationsRecipe {
  readonly kind: 'gradations';
  readonly shades: number;
  readonly tints: number;
  readonly tones: number;
  /** The percentages of black and of white in the last steps. */
  readonly max: readonly [black: number, white: number];
}

export interface ScaleRecipe {
  readonly kind: 'scale';
  /** Whole numbers from 1 to 1000, ascending. */
  readonly steps: readonly number[];
  /** One of `steps`, and not a pinned one. */
  readonly at?: number;
  /** Keyed by some of `steps`. */
  readonly pins: ReadonlyMap<number, ColorSource>;
  readonly chroma: number;
  /** Degrees at each end. Without it, the scale chooses. */
  readonly hueShift?: readonly [dark: number, light: number];
}

export interface RatiosRecipe {
  readonly kind: 'ratios';
  readonly ratios: ReadonlyMap<string, number>;
  readonly on: ColorSource;
  readonly chroma: number;
  readonly hueShift?: readonly [dark: number, light: number];
}

export interface DistinctRecipe {
  readonly kind: 'distinct';
  readonly count: number;
}

export interface GradientStop {
  /** Without a color, the stop moves the halfway point between its neighbors. */
  readonly color?: ColorSource;
  /** From 0 to 1. */
  readonly at?: number;
}

export interface GradientRecipe {
  readonly kind: 'gradient';
  readonly stops: readonly GradientStop[];
  readonly steps: number;
  readonly hue: HuePath;
  readonly reverse: boolean;
  readonly loop: boolean;
}

export interface SwatchesRecipe {
  readonly kind: 'swatches';
  readonly base: ColorSource;
  readonly steps: ReadonlyMap<string, ColorSource>;
}

/** The recipes that grow from a base color, and so take `mix`, `adjust` and `harmony`. */
export type BaseRecipe = GradationsRecipe | ScaleRecipe | RatiosRecipe | DistinctRecipe;

/** The recipes that hold all their colors themselves. */
export type BaselessRecipe = GradientRecipe | SwatchesRecipe;

export type Recipe = BaseRecipe | BaselessRecipe;

/**
 * The kinds of family. Every table by kind is keyed by this, so a new recipe is a type error until each has its row.
 */
export type Kind = Recipe['kind'];

export type RecipeOf<Name extends Kind> = Extract<Recipe, { kind: Name }>;

/** An entry whose family grows from a base color. */
export interface BaseEntry {
  readonly name: string;
  readonly path: Path;
  readonly space: MixSpace;
  readonly recipe: BaseRecipe;
  readonly base: ColorSource;
  readonly mix?: Mix;
  readonly adjust: readonly Adjustment[];
  readonly wheel: Wheel;
  /** The rotations in degrees that give `NAME-2`, `NAME-3` and so on. */
  readonly harmony: readonly number[];
}

export interface BaselessEntry {
  readonly name: string;
  readonly path: Path;
  readonly space: MixSpace;
  readonly recipe: BaselessRecipe;
  readonly base?: undefined;
}

export type Entry = BaseEntry | BaselessEntry;

export interface Rule {
  readonly on: readonly ColorSource[];
  readonly target: ContrastTarget;
  /**
   * Whether a plain color took this rule over from the role that it replaces. The user never wrote the rule for that
   * color, so missing it is only a warning, also in `plab check`.
   */
  readonly advisory?: boolean;
  /** In a high-contrast theme: the target that the user wrote, which `target` raises. The rule is then advisory too. */
  readonly raisedFrom?: ContrastTarget;
  /** Further backgrounds with a minimum of their own. They are only checked: `pick` and `fit` do not look at them. */
  readonly also?: { readonly on: readonly ColorSource[]; readonly minimum: number };
}

export type RoleDefinition = {
  readonly name: string;
  readonly path: Path;
  /** Whether `ui` or a kit wrote it. Its problems are then blamed on a role that the user wrote. */
  readonly generated?: boolean;
  /**
   * The color to use if this generated role ends up in a cycle. `surface` is made from `page`, for example, and a user
   * may write `page: '{surface}'`.
   */
  readonly otherwise?: ColorSource;
} & (
  | { readonly kind: 'color'; readonly color: ColorSource; readonly rule?: Rule }
  | { readonly kind: 'fit'; readonly color: ColorSource; readonly rule: Rule }
  | { readonly kind: 'family'; readonly family: string; readonly pickPath: Path; readonly rule: Rule }
  | { readonly kind: 'list'; readonly colors: readonly ColorSource[]; readonly rule: Rule }
);

export interface ThemeDefinition {
  readonly name: string;
  readonly path: Path;
  /** The theme that it inherits from. Only the first has none. */
  readonly parent?: string;
  /** As written. Without it, the scheme is worked out from the name and the colors. */
  readonly scheme?: Scheme;
  readonly media?: string;
  readonly highContrast: boolean;
  /** Its own roles and the inherited ones. */
  readonly roles: readonly RoleDefinition[];
}

export interface BrandDefinition {
  readonly name: string;
  /** Whether it replaces anything. If not, it is a name for the config as written. */
  readonly replaces: boolean;
}

/** The families that an entry makes: its own, then those of its harmony. */
export function familyNames(entry: Entry): string[] {
  const harmony = entry.base ? entry.harmony : [];
  return [entry.name, ...harmony.map((_, index) => `${entry.name}-${index + 2}`)];
}
