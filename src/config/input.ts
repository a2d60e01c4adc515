import type { Format, Gamut, HuePath, MixSpace, Wheel } from '../color/choices.js';
import type { WcagLevel } from '../color/contrast.js';
import type { HarmonyName } from './harmonies.js';

/** The `config` export, with every default filled in. Paths are relative to the config file. */
export interface Settings {
  /** The SCSS map and its accessor, or `false` for none. Default: `'./src/scss/_palette-lab.scss'`. */
  readonly scssFile: string | false;
  /** The name of the SCSS accessor. Default: `'color'`. */
  readonly scssFn: string;
  /** Where the preview is served, or where a proxy shows it. Default: `'localhost:3330'`. */
  readonly previewUrl: string;
  /** CSS custom properties. Off by default. */
  readonly cssFile: string | false;
  /** A Tailwind 4 theme. Off by default. */
  readonly tailwindFile: string | false;
  /** Design tokens in the DTCG 2025.10 format. Off by default. */
  readonly tokensFile: string | false;
  /** A `.ts`, `.js`, `.mjs` or `.json` module. Off by default. */
  readonly jsFile: string | false;
  /** The preview as one read-only `.html` file. Off by default. */
  readonly htmlFile: string | false;
  /** Where colors are mixed. Default: `'lab'`. */
  readonly space: MixSpace;
  /** The notation in the CSS, Tailwind and JS outputs. Default: `'hex'`. */
  readonly format: Format;
  /** `'p3'` adds Display P3 values beside the sRGB ones. Default: `'srgb'`. */
  readonly gamut: Gamut;
  /** What CSS variables start with. Default: `'color'`, as in `--color-primary`. */
  readonly cssPrefix: string;
  /** The selector that chooses a theme. Default: `'[data-theme="{name}"]'`. */
  readonly themeSelector: string;
  /** The selector that chooses a brand. Default: `'[data-brand="{name}"]'`. */
  readonly brandSelector: string;
  /** The prefix that the app gives Tailwind, as in `prefix(tw)`. Default: none. */
  readonly tailwindPrefix: string;
  /**
   * What the variables of the kit's framework start with, as the framework writes it: `'tblr-'` for Tabler. It may be
   * empty. Default: the framework's usual prefix.
   */
  readonly kitPrefix?: string;
  /**
   * `'strings'` writes tokens as hex strings, for older tools, and `'figma'` as Figma exports them. Default:
   * `'objects'`.
   */
  readonly tokensFormat: 'objects' | 'strings' | 'figma';
}

/** A number, also written as `'5'` or `'90%'`. */
type Amount = number | `${number}` | `${number}%`;

/** One value for both sides, or the dark side and then the light side. */
type Sides = Amount | readonly [] | readonly [Amount] | readonly [Amount, Amount];

type Channels<Keys extends string> = { readonly [Key in Keys]: Amount } & { alpha?: Amount; a?: Amount };

type Limit = Amount | readonly [min: Amount, max: Amount];

type PlainColor =
  | string
  | number
  | Channels<'r' | 'g' | 'b'>
  | Channels<'h' | 's' | 'l'>
  | Channels<'h' | 's' | 'v'>
  | Channels<'h' | 'w' | 'b'>
  | Channels<'c' | 'm' | 'y' | 'k'>
  | { colorSpace: string; components: readonly (number | string)[]; alpha?: number; hex?: string };

/** Any CSS color, a reference such as `'{brand.600}'`, `0xff0000`, an object of channels, or a seed. */
export type ColorInput =
  PlainColor | { seed: string; hue?: Limit | PlainColor; lightness?: Limit; chroma?: Limit } | BlendInput;

interface BlendInput {
  color: ColorInput;
  /** The opacity, from 0 to 1. */
  alpha?: Amount;
  /** Flattens the color onto this one, as a browser paints it. */
  over?: ColorInput;
}

interface ScaleOptions {
  /** Default: 50, 100, 200 … 900, 950. */
  steps?: readonly number[];
  /** The step for the base. Default: where its lightness belongs. */
  at?: number;
  /** Steps with a color of their own. */
  pin?: Readonly<Record<number, ColorInput>>;
  /** A factor on the chroma of every step but the base. */
  chroma?: number;
  /** Degrees of hue at the dark end, or `[dark, light]`. 0 holds the hue. */
  hueShift?: number | readonly [dark: number, light: number];
  /** Named steps that just reach these contrast ratios, in place of the numbered ones. */
  ratios?: Readonly<Record<string, number>>;
  /** The background for `ratios`. Default: white. */
  on?: ColorInput;
}

interface Adjustments {
  lighten?: Amount;
  darken?: Amount;
  saturate?: Amount;
  desaturate?: Amount;
  /** Degrees of hue. */
  rotate?: number;
  grayscale?: boolean;
  invert?: boolean;
  /** From 0 to 1. */
  alpha?: Amount;
  /** Flattens the color onto this one. */
  over?: ColorInput;
  add?: ColorInput;
  subtract?: ColorInput;
  multiply?: ColorInput;
}

interface BaseEntryInput {
  base: ColorInput;
  /** How many shades and tints. Default: 5. */
  gradations?: Sides;
  /** The percentage of black and of white in the last steps. Default: 100. */
  max?: Sides;
  /** How many steps toward the gray of the same lightness. Default: 0. */
  tones?: Amount;
  /** Steps from 50 to 950 that hold the base exactly and guarantee contrast. */
  scale?: boolean | ScaleOptions;
  /** This many colors for charts, as far apart as they can be. */
  distinct?: number;
  /** Mixes a percentage of another entry, or of a color, into the base. */
  mix?: readonly [] | readonly [nameOrColor: ColorInput, percent: Amount];
  /** Changes to the base, made after `mix` in the order written. */
  adjust?: Adjustments;
  /** Adds the families `NAME-2`, `NAME-3` and so on: a scheme, a number of hues, or a list of degrees. */
  harmony?: HarmonyName | number | readonly number[];
  /** The color wheel for `adjust` and `harmony`. Default: `'oklch'`. */
  wheel?: Wheel;
  space?: MixSpace;
}

interface GradientEntryInput {
  /** Colors, each with an optional position from 0 to 100. A stop with only `at` moves the halfway point. */
  gradient: readonly (ColorInput | (Partial<BlendInput> & { at?: Amount }))[];
  /** Default: 9. */
  steps?: number;
  hue?: HuePath;
  reverse?: boolean;
  /** Runs on from the last color back to the first. */
  loop?: boolean;
  space?: MixSpace;
}

/** A scale that exists already: colors by step, or a list, whose steps count from 0. */
type SwatchesInput = Readonly<Record<string, ColorInput>> | readonly ColorInput[];

interface SwatchesEntryInput {
  swatches: SwatchesInput;
  /** The step that is the base. Default: `DEFAULT`, else 500, else the middle one. */
  base?: string | number;
}

type EntryOptions = BaseEntryInput | GradientEntryInput | SwatchesEntryInput;

/** Colors by step. It has none of the keys that make an object an entry, so that a slip in one stays a type error. */
type BareSwatches = readonly ColorInput[] | ({ readonly [step: string]: string | undefined } & { base?: never });

export type EntryInput = ColorInput | EntryOptions | BareSwatches;

type KeyOfAny<Options> = Options extends unknown ? keyof Options : never;

/** Every key that an entry of some kind takes. */
export type EntryKey = KeyOfAny<EntryOptions>;

interface RuleInput {
  /** The backgrounds that the rule holds on. Default: those of the role that it replaces. */
  on?: ColorInput | readonly ColorInput[];
  /** A WCAG 2 ratio or level, or an APCA Lc of either sign. Default: `'AA'`. `false` drops an inherited rule. */
  contrast?: number | WcagLevel | { apca: number } | false;
}

export type RoleInput =
  | ColorInput
  | (BlendInput & RuleInput)
  | ({ pick: string | readonly ColorInput[] } & RuleInput)
  | ({ fit: ColorInput } & RuleInput)
  | RuleInput
  | (RoleGroup & { color?: never; pick?: never; fit?: never });

/** `text: { DEFAULT, muted }` gives the roles `text` and `text-muted`. */
interface RoleGroup {
  readonly [name: string]: RoleInput | undefined;
}

export type Scheme = 'light' | 'dark';

interface ThemeKeys {
  /** The theme that it inherits from. Default: the first. */
  $extends?: string;
  /** It sets `color-scheme`. Default: what its name or its main background says. */
  $scheme?: Scheme;
  /** It applies under this media query while no theme is chosen. `false` for never. */
  $media?: string | false;
  /** Under `prefers-contrast: more`, it stands in for the theme that it extends. */
  $highContrast?: boolean;
}

export type ThemeInput = ThemeKeys & { readonly [role: string]: RoleInput | boolean | undefined };

/** The colors that a whole interface is made from. Each may be a reference, and must be opaque. */
export interface UiInput<KitName = string> {
  brand: ColorInput;
  /** Default: a gray with a trace of the brand. */
  neutral?: ColorInput;
  success?: ColorInput;
  warning?: ColorInput;
  danger?: ColorInput;
  info?: ColorInput;
  /** The text on the brand's fill. If it cannot be read there, the fill moves as little as it must. */
  onBrand?: ColorInput;
  /** Adds a framework's own names, and shapes the outputs for it. */
  kit?: KitName;
}

/** The values that a brand replaces. */
export interface BrandInput {
  ui?: ColorInput | Partial<Omit<UiInput, 'kit'>>;
  /** A bare color replaces the base, and an object the options that it has. */
  palette?: Readonly<Record<string, EntryInput | Partial<EntryOptions>>>;
  themes?: Readonly<Record<string, Readonly<Record<string, RoleInput>>>>;
}

/** What a config file exports. */
export interface ConfigInput<KitName> {
  config?: Partial<Settings> & {
    /** Another name for `previewUrl`. */
    url?: string;
  };
  /** Makes families and four themes from one color. An entry or a role of the same name replaces a generated one. */
  ui?: ColorInput | UiInput<KitName>;
  /** Design token files, or folders of them, relative to the config. The config's own entries and roles win. */
  sources?: string | readonly string[];
  palette?: Readonly<Record<string, EntryInput>>;
  /** Roles by theme. The first theme is the default, and the others inherit from it. */
  themes?: Readonly<Record<string, ThemeInput>>;
  /** The config again for each brand, with some values replaced. */
  brands?: Readonly<Record<string, BrandInput>>;
}
