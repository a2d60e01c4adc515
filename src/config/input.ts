// The types of a config. Users read these comments in their editor, so they must make sense without the manual.
import type { Format, Gamut, HuePath, MixSpace, Wheel } from '../color/choices.js';
import type { WcagLevel } from '../color/contrast.js';
import type { HarmonyName } from './harmonies.js';

/** The settings under `config`: which files to write, and how. Paths are relative to the config file. */
export interface Settings {
  /** Where to write the SCSS module, or `false` for none. Default: `'./src/scss/_palette-lab.scss'`. */
  readonly scssFile: string | false;
  /** The name of the SCSS function that gives a color. Default: `'color'`, as in `pl.color(brand, 600)`. */
  readonly scssFn: string;
  /** The address of the live page, or the URL at which a proxy shows it. Default: `'localhost:3330'`. */
  readonly previewUrl: string;
  /** Where to write the colors as CSS variables, such as `'./src/palette.css'`. Off by default. */
  readonly cssFile: string | false;
  /** Where to write a Tailwind 4 theme, such as `'./src/theme.css'`. Import it after Tailwind. Off by default. */
  readonly tailwindFile: string | false;
  /**
   * Where to write design tokens in the DTCG 2025.10 format, such as `'./tokens/palette.tokens.json'`. Each theme and
   * brand gets a file beside it. Off by default.
   */
  readonly tokensFile: string | false;
  /** Where to write the colors as a module. It ends in `.ts`, `.mts`, `.js`, `.mjs` or `.json`. Off by default. */
  readonly jsFile: string | false;
  /** Where to write the palette as one `.html` page, to share as a style guide. Off by default. */
  readonly htmlFile: string | false;
  /**
   * The color space in which shades, tints, gradients and `mix` are mixed. In `'lab'` the tints of a blue turn
   * lavender. `'oklab'` holds the hue, but reaches black sooner. Default: `'lab'`.
   */
  readonly space: MixSpace;
  /** How colors are written in CSS variables, the Tailwind theme and `jsFile`. Default: `'hex'`. */
  readonly format: Format;
  /** `'p3'` adds more vivid Display P3 values, for the screens that can show them. Default: `'srgb'`. */
  readonly gamut: Gamut;
  /** What CSS variables start with, except in `tailwindFile`. Default: `'color'`, as in `--color-primary`. */
  readonly cssPrefix: string;
  /**
   * The CSS selector that turns a theme on, with `{name}` for the theme's name. `'.{name}'` makes it `class="dark"`.
   * Default: `'[data-theme="{name}"]'`, or the selector of the framework that `ui.kit` names.
   */
  readonly themeSelector: string;
  /** The CSS selector that turns a brand on, with `{name}` for the brand's name. Default: `'[data-brand="{name}"]'`. */
  readonly brandSelector: string;
  /** `'tw'`, if your app imports Tailwind with `prefix(tw)`. Default: none. */
  readonly tailwindPrefix: string;
  /**
   * Colors that `tailwindFile` leaves out, so that classes with these names keep the colors of Tailwind or of your app.
   * `'neutral-*'` stands for the swatches of that family, and `'info'` for that one name. Default: none.
   */
  readonly tailwindOmit?: readonly string[];
  /**
   * With `ui.kit`: what the framework's own CSS variables start with, if your app has changed that. For Bootstrap it is
   * the value of `$prefix`, such as `'tblr-'` in Tabler. It may be empty. Default: the framework's usual prefix.
   */
  readonly kitPrefix?: string;
  /** With the daisyUI kit: the selector in daisyUI's `root` option, such as `'#app'`. Default: `':root'`. */
  readonly kitRoot?: string;
  /**
   * How `tokensFile` writes a color: as the standard's `'objects'`, as hex `'strings'` for older tools such as Style
   * Dictionary 4, or as `'figma'` exports its variables. Default: `'objects'`.
   */
  readonly tokensFormat: 'objects' | 'strings' | 'figma';
}

/** A number, also written as `'5'` or `'90%'`. */
type Amount = number | `${number}` | `${number}%`;

/** One value for both sides, or the dark side and then the light side. */
type Sides = Amount | readonly [] | readonly [Amount] | readonly [Amount, Amount];

type Channels<Keys extends string> = { readonly [Key in Keys]: Amount } & { alpha?: Amount; a?: Amount };

/** One value, or a range to choose from. */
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

interface SeedInput {
  /** Any text. It stands for a pleasant color, which is the same on every machine. */
  seed: string;
  /** An OKLCH hue in degrees, a range such as `[330, 30]`, or a color to take the hue from. Default: any hue. */
  hue?: Limit | PlainColor;
  /** The OKLCH lightness, from 0 to 1. Default: `[0.55, 0.75]`. */
  lightness?: Limit;
  /** The OKLCH chroma, from 0 to 0.4. It is lowered where sRGB has no such color. Default: `[0.11, 0.18]`. */
  chroma?: Limit;
}

/**
 * A color, in any of these forms:
 *
 * - CSS: `'#1d4ed8'`, `'oklch(62% 0.12 250)'`, `'color-mix(in srgb, teal 70%, white)'`
 * - A reference to another color of the config: `'{brand}'`, `'{brand.600}'`, `'oklch(from {brand} l c 120)'`
 * - A number or channels: `0xff8800`, `{ r: 20, g: 90, b: 160 }`, `{ h: 210, s: 60, l: 40 }`
 * - A color at another opacity: `{ color: '{brand}', alpha: 0.2 }`
 * - A color that is made up from a text: `{ seed: 'checkout' }`
 */
export type ColorInput = PlainColor | SeedInput | BlendInput;

interface BlendInput {
  /** Any color, or a reference such as `'{brand.600}'`. */
  color: ColorInput;
  /** The opacity, from 0 to 1, in place of the color's own. */
  alpha?: Amount;
  /** A background. The result is what shows when the translucent color is painted over it. */
  over?: ColorInput;
}

interface ScaleOptions {
  /** The steps to make, as whole numbers from 1 (lightest) to 1000 (darkest). Default: 50, 100, 200 … 900, 950. */
  steps?: readonly number[];
  /**
   * The step that holds the base color. Default: the one where its lightness belongs. Another step can cost contrast,
   * and a warning then names the pairs.
   */
  at?: number;
  /** Exact colors for some steps, such as `{ 900: '#0a2540' }`. The steps between pass from one color to the next. */
  pin?: { readonly [step: number]: ColorInput };
  /** How colorful the steps are: 0.5 is half as much. The base and the pins stay as they are. Default: 1. */
  chroma?: number;
  /**
   * How many degrees the hue turns toward the dark end, or `[dark, light]` for both ends. 0 holds the hue. By default
   * only yellows and ambers turn, toward orange as they darken.
   */
  hueShift?: number | readonly [dark: number, light: number];
  /** Named steps in place of the numbered ones, each with its contrast ratio: `{ border: 3, text: 4.5 }`. */
  ratios?: Readonly<Record<string, number>>;
  /** The background that `ratios` are measured on. Default: white. */
  on?: ColorInput;
}

interface Adjustments {
  /** Adds this many points of lightness, out of 100. */
  lighten?: Amount;
  /** Takes away this many points of lightness, out of 100. */
  darken?: Amount;
  /** Raises the chroma by this percentage. If `wheel` is `'hsl'` or `'ryb'`, it adds points of HSL saturation. */
  saturate?: Amount;
  /** Lowers the chroma by this percentage. If `wheel` is `'hsl'` or `'ryb'`, it takes points of HSL saturation. */
  desaturate?: Amount;
  /** Turns the hue by this many degrees. */
  rotate?: number;
  /** Gives the gray of the same lightness. */
  grayscale?: boolean;
  /** Inverts each sRGB channel. */
  invert?: boolean;
  /** Sets the opacity, from 0 to 1. */
  alpha?: Amount;
  /** A background. The result is what shows when the translucent color is painted over it. */
  over?: ColorInput;
  /** Adds this color, channel by channel in sRGB. */
  add?: ColorInput;
  /** Subtracts this color, channel by channel in sRGB. */
  subtract?: ColorInput;
  /** Multiplies by this color, channel by channel in sRGB. */
  multiply?: ColorInput;
}

interface BaseEntryInput {
  /** The color that the others are made from. It gets shades and tints, unless you set `scale` or `distinct`. */
  base: ColorInput;
  /** How many shades (darker) and tints (lighter) to make: one number for both, or `[shades, tints]`. Default: 5. */
  gradations?: Sides;
  /** The percentage of black in the last shade and of white in the last tint, or `[black, white]`. Default: 100. */
  max?: Sides;
  /** How many tones to make. They are steps toward the gray of the same lightness. Default: 0. */
  tones?: Amount;
  /**
   * Makes the steps 50 (light) to 950 (dark), as in Tailwind. One of them is exactly the base color. Any two steps that
   * are 500 apart have a contrast of 4.5:1, and 700 apart 7:1.
   */
  scale?: boolean | ScaleOptions;
  /** Makes this many colors for a chart, starting with the base. They are chosen to differ with color blindness too. */
  distinct?: number;
  /** Mixes another entry of the palette, or any color, into the base. `['brand', 12]` mixes in 12% of `brand`. */
  mix?: readonly [] | readonly [nameOrColor: ColorInput, percent: Amount];
  /** Changes to the base, such as `{ lighten: 8 }`. They are made after `mix`, in the order written. */
  adjust?: Adjustments;
  /**
   * Repeats this entry in other hues, as `NAME-2`, `NAME-3` and so on. It takes a name such as `'triadic'`, a count of
   * evenly spaced hues, or a list of degrees.
   */
  harmony?: HarmonyName | number | readonly number[];
  /**
   * The color wheel that `adjust` and `harmony` count on. `'hsl'` counts as Sass does, and `'ryb'` is the painter's
   * wheel, where red faces green. Default: `'oklch'`.
   */
  wheel?: Wheel;
  /** The color space in which this entry's colors are mixed. Default: `config.space`. */
  space?: MixSpace;
}

interface GradientEntryInput {
  /**
   * The colors to pass through. `{ color, at: 60 }` places one, from 0 to 100. `{ at: 75 }` between two colors moves
   * the point where they are mixed half and half.
   */
  gradient: readonly (ColorInput | (Partial<BlendInput> & { at?: Amount }))[];
  /** How many colors to make, both ends included. They are named `1`, `2` and so on. Default: 9. */
  steps?: number;
  /**
   * Which way around the color wheel to go, as in a CSS gradient. If `config.space` has no hue, as `'lab'` has none,
   * the colors are then mixed in its counterpart that has one, such as `'lch'`.
   */
  hue?: HuePath;
  /** Runs from the last color to the first. */
  reverse?: boolean;
  /** Runs on from the last color back to the first. */
  loop?: boolean;
  /** The color space in which the colors are mixed. Default: `config.space`. */
  space?: MixSpace;
}

type SwatchesInput = Readonly<Record<string, ColorInput>> | readonly ColorInput[];

interface SwatchesEntryInput {
  /** A scale that you already have: colors by step, or a list, whose steps count from 0. */
  swatches: SwatchesInput;
  /** The step that the entry's name alone stands for. Default: `DEFAULT`, else 500, else the middle one. */
  base?: string | number;
}

type EntryOptions = BaseEntryInput | GradientEntryInput | SwatchesEntryInput;

/** Colors by step. It has none of the keys that make an object an entry, so that a slip in one stays a type error. */
type BareSwatches = readonly ColorInput[] | ({ readonly [step: string]: string | undefined } & { base?: never });

/** One entry of the palette: a color, an object of options, or the colors of a scale that you already have. */
type EntryInput = ColorInput | EntryOptions | BareSwatches;

type KeyOfAny<Options> = Options extends unknown ? keyof Options : never;

/** Every key that an entry of some kind takes. */
export type EntryKey = KeyOfAny<EntryOptions>;

interface RuleInput {
  /**
   * The background that this color must be readable on, such as `'{surface}'`, or a list of them. A role that replaces
   * an inherited or generated one keeps that one's backgrounds by default.
   */
  on?: ColorInput | readonly ColorInput[];
  /**
   * The least contrast that passes: a WCAG 2 level, a ratio such as `3`, or `{ apca: 60 }`. `false` turns off a rule
   * that the role inherits. Default: `'AA'`, which is 4.5:1.
   */
  contrast?: number | WcagLevel | { apca: number } | false;
}

interface PickInput extends RuleInput {
  /**
   * Chooses a color that has enough contrast. From an entry of the palette, such as `'brand'`, that is the one nearest
   * its base. From a list of colors it is the first.
   */
  pick: string | readonly ColorInput[];
}

interface FitInput extends RuleInput {
  /** This color if it has enough contrast. Otherwise it is made lighter or darker, as little as is needed. */
  fit: ColorInput;
}

/** A role is a color that is named for its use, such as `surface` or `link`, and that can differ in each theme. */
type RoleInput =
  | ColorInput
  | (BlendInput & RuleInput)
  | PickInput
  | FitInput
  | RuleInput
  | (RoleGroup & { color?: never; pick?: never; fit?: never });

/** `text: { DEFAULT, muted }` gives the roles `text` and `text-muted`. */
interface RoleGroup {
  readonly [name: string]: RoleInput | undefined;
}

export type Scheme = 'light' | 'dark';

interface ThemeKeys {
  /** The theme that gives the roles which this one leaves out. Default: the first theme. */
  $extends?: string;
  /**
   * Whether this is a light or a dark theme, for `color-scheme` and Tailwind's `dark:`. By default it is guessed from
   * the theme's name, or else from its background. Set it if the guess is wrong.
   */
  $scheme?: Scheme;
  /**
   * A media query that turns this theme on while the page has chosen none, such as `'print'`, or `false` for never.
   * The theme `dark` has `'(prefers-color-scheme: dark)'` by default, except with the shadcn/ui and Bootstrap kits.
   */
  $media?: string | false;
  /** Shows this theme in place of the one that it extends, to users whose system asks for more contrast. */
  $highContrast?: boolean;
}

type ThemeInput = ThemeKeys & { readonly [role: string]: RoleInput | boolean | undefined };

interface RecolorInput {
  /** The old brand: a color, a Tailwind scale such as `'violet'` or `'violet-500'`, or a list of those. */
  from?: ColorInput | readonly ColorInput[];
  /** `false` for a site that is dark, or has a dark mode of its own. Only its brand then changes. */
  dark?: boolean;
  /** Selectors and files to leave alone, such as `['.logo', 'css/print.css']`. */
  keep?: string | readonly string[];
  /** What the site's text colors become, such as `{ '#7f888f': '{text-muted}' }`. */
  text?: Readonly<Record<string, RoleInput>>;
  /** The same for its backgrounds. */
  background?: Readonly<Record<string, RoleInput>>;
  /** The same for its borders and outlines. */
  line?: Readonly<Record<string, RoleInput>>;
}

/** The colors that a whole interface is made from. Each may be a reference, and must be opaque. */
interface UiInput<KitName = string> {
  /** Your color, such as `'#7c3aed'`. In the light theme, the main button has exactly this color. */
  brand: ColorInput;
  /** The tint of backgrounds, text and borders. Default: a gray with a trace of the brand color. */
  neutral?: ColorInput;
  /** Default: a green that is about as vivid as the brand color. */
  success?: ColorInput;
  /** Default: an amber that is about as vivid as the brand color. */
  warning?: ColorInput;
  /** Default: a red. A danger button that would look like the main button is made lighter or darker. */
  danger?: ColorInput;
  /** Default: a blue that is about as vivid as the brand color. */
  info?: ColorInput;
  /**
   * The color of the text on the main button. If it cannot be read there, the button is made lighter or darker.
   * Default: white if that has 4.5:1, and otherwise a near-black.
   */
  onBrand?: ColorInput;
  /** The framework to theme. The outputs then also set that framework's own variables. */
  kit?: KitName;
  /** Makes a site's own stylesheets follow the theme. `true` adds dark and high contrast, and changes no brand. */
  recolor?: boolean | RecolorInput;
}

/** The values that a brand replaces. */
interface BrandInput {
  /** Another brand color, or other values for some keys of `ui`. */
  ui?: ColorInput | Partial<Omit<UiInput, 'kit' | 'recolor'>>;
  /** Changes to entries of the palette. A color replaces the entry's base, and an object the options that it has. */
  palette?: Readonly<Record<string, EntryInput | Partial<EntryOptions>>>;
  /** Other colors for roles that the themes already have, such as `{ dark: { surface: '#000' } }`. */
  themes?: Readonly<Record<string, Readonly<Record<string, RoleInput>>>>;
}

/** What a config file exports. */
export interface ConfigInput<KitName> {
  /** In a JSON config, `'./node_modules/palette-lab/schema.json'` turns on completion in your editor. */
  $schema?: string;
  /** Which files to write, and how. Without it, only `./src/scss/_palette-lab.scss` is written. */
  config?: Partial<Settings> & {
    /** Another name for `previewUrl`. */
    url?: string;
  };
  /**
   * Makes a whole interface from one color, as in `ui: '#7c3aed'`: six scales, and a light and a dark theme with a
   * high-contrast version of each. To replace a part of that, use its name in `palette` or `themes`.
   */
  ui?: ColorInput | UiInput<KitName>;
  /**
   * Design token files to take colors from, or folders of them, relative to the config file. Where `palette` or
   * `themes` has the same name as a token, the config wins.
   */
  sources?: string | readonly string[];
  /**
   * Your colors by name. Each entry makes a family: shades and tints, a scale, a gradient or colors for a chart.
   *
   * @example
   * palette: { clay: '#b9694a', brand: { base: '#1d4ed8', scale: true } }
   */
  palette?: Readonly<Record<string, EntryInput>>;
  /**
   * Themes by name. Each gives colors to roles, which are names for a use, such as `surface` or `link`. The first theme
   * is the default, and the others inherit the roles that they leave out.
   *
   * @example
   * themes: {
   *   light: { surface: '#fff', link: { pick: 'brand', on: '{surface}' } },
   *   dark: { surface: '{brand.950}' },
   * }
   */
  themes?: Readonly<Record<string, ThemeInput>>;
  /**
   * Versions of this config with some colors replaced, such as one for each customer. A page chooses one with
   * `data-brand="zen"`.
   *
   * @example
   * brands: { zen: { palette: { brand: '#0d9488' } } }
   */
  brands?: Readonly<Record<string, BrandInput>>;
}
