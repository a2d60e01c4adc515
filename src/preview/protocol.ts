// What the server and the page say to each other. Both ship together, so this is no public interface.
import type { MixSpace } from '../color/choices.js';
import type { ContrastTarget } from '../color/contrast.js';
import type { Settings } from '../config/input.js';
import type { Marks } from '../emit/cascade/marks.js';
import type { Check, Family, Swatch, Theme } from '../palette/model.js';

export interface PaintView {
  readonly hex: string;
  /** As CSS. */
  readonly p3?: string;
}

export type SwatchView = PaintView & Pick<Swatch, 'key' | 'group' | 'share'> & { readonly mapped?: true };

/** In the place of a value: the config leaves it out. */
export const AUTO = 'auto';

/** A knob is a value of the config that the page can change. An entry has those that apply to its kind. */
export interface Knobs {
  readonly base?: string;
  readonly gradations?: readonly [shades: number, tints: number];
  readonly max?: readonly [black: number, white: number];
  /** The percentage. */
  readonly mix?: number;
  readonly space?: MixSpace;
  readonly chroma?: number;
  readonly hueShift?: readonly [dark: number, light: number] | typeof AUTO;
}

export const NEW_KINDS = ['scale', 'gradations', 'distinct'] as const;

export interface NewFamily {
  readonly color: string;
  readonly kind: (typeof NEW_KINDS)[number];
}

/** All that the page can change. An edit's `entry` is the key of `ui`, the new family's name or the role's. */
export interface Values extends Knobs {
  /** A color, or `AUTO`. */
  readonly ui?: string;
  readonly add?: NewFamily;
  /** The hex color that mends a role's rule. */
  readonly role?: string;
}

export type Knob = keyof Values;

/** A color in OKLCH with its alpha, from which its sliders start. */
export type Start = readonly [lightness: number, chroma: number, hue: number, alpha: number];

export interface UiColorView {
  /** One of the six families, or `onBrand`. */
  readonly key: string;
  /** As the config has it, whatever the draft says, or `AUTO`. */
  readonly saved: string;
  /** The brand that replaces it, and that a change is saved under. */
  readonly brand?: string;
  /** The color that results, also where it is automatic. */
  readonly hex: string;
  readonly start: Start;
  /** Whether an entry of the same name leaves it without effect. */
  readonly replaced?: true;
}

/** One of the two buttons that a brand can have, where white nearly reads on it. */
export interface ButtonView {
  readonly kind: 'exact' | 'white';
  /** The `onBrand` that gives it. */
  readonly value: string;
  readonly isChosen: boolean;
  readonly fill: string;
  readonly text: string;
  readonly ratio: number;
}

export interface UiView {
  readonly colors: readonly UiColorView[];
  readonly buttons?: readonly ButtonView[];
  /** The framework of the kit, and the roles that the kit adds for it. */
  readonly kit?: { readonly title: string; readonly roles: readonly string[] };
}

export interface FamilyView {
  readonly name: string;
  readonly kind: Family['kind'];
  readonly swatches: readonly [SwatchView, ...SwatchView[]];
  /** The entry that makes it, which for a harmony has another name. */
  readonly entry: string;
  /** As the config has them, whatever the draft says. */
  readonly saved: Knobs;
  /** The entry's base before `mix` and `adjust`, in OKLCH with its alpha. */
  readonly start?: Start;
  /** Whether it is made from the color of `ui` that has its name. */
  readonly fromUi?: true;
  readonly mixPartner?: string;
  /** Why its entry has no knobs, if it has none. */
  readonly untunable?: string;
  /** Whether a role has its name, and with that the CSS variable and the Tailwind class of its base. */
  readonly sharesName?: true;
}

export type CheckView = Omit<Check, 'on'> & { readonly on: PaintView };

export interface RoleView extends PaintView {
  readonly name: string;
  /** The swatch that it is, as in `brand.600`. */
  readonly alias?: string;
  readonly rule?: {
    readonly target: ContrastTarget;
    readonly checks: readonly CheckView[];
    readonly suggestion?: string;
    /** Whether this page can save the suggestion. It must hold for the file as it is, without the unsaved changes. */
    readonly fixable?: boolean;
    /** Unmet, it only warns. */
    readonly advisory?: boolean;
  };
}

export interface ThemeView extends Omit<Theme, 'roles'> {
  readonly roles: readonly RoleView[];
}

/** A choice in the brand switch. */
export interface BrandView {
  /** The config as it is written has none. */
  readonly name?: string;
  /** How many checks fail in all its themes, apart from advisory ones. */
  readonly unmet: number;
}

/** Which value of the config is meant. */
export interface KnobLocation<Name extends Knob = Knob> {
  readonly entry: string;
  readonly knob: Name;
  /** For a `ui` color or a role: the brand that it is saved under. Any other value is in `palette`. */
  readonly brand?: string;
  /** For a role. */
  readonly theme?: string;
}

/** One changed value that is not saved yet. */
export interface Edit<Name extends Knob = Knob> extends KnobLocation<Name> {
  readonly value: NonNullable<Values[Name]>;
  /** What the config had when the change began. If it has something else by now, the edit is not saved. */
  readonly was: Values[Name];
}

/** An edit that was not saved. */
export interface Refusal extends KnobLocation {
  readonly reason: string;
  /** The value as source, to paste by hand. */
  readonly snippet: string;
  /** If the file had changed: the value that it has now. */
  readonly now?: Values[Knob];
}

export function sameKnob(a: KnobLocation, b: KnobLocation): boolean {
  return a.entry === b.entry && a.knob === b.knob && a.brand === b.brand && a.theme === b.theme;
}

export interface Status {
  readonly file: string;
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
  /** What is wrong with the draft. The swatches are then those of the last draft that worked. */
  readonly draftError?: string;
  /** Why this page may not save, if it may not. */
  readonly readOnly?: string;
}

/** The settings that the page needs. No output's path is among them, since `htmlFile` would publish it. */
export interface SettingsView extends Pick<Settings, 'scssFn' | 'tailwindPrefix' | 'gamut'> {
  /** How the app's CSS variables are named. Tailwind has a prefix of its own, and takes only ASCII. */
  readonly variables: { readonly prefix: string; readonly isAscii: boolean };
}

/** A palette, as far as it differs from the one sent before. */
export interface Patch {
  /** Every family's name in order, if that has changed. */
  readonly names?: readonly string[];
  readonly families: readonly FamilyView[];
  readonly themes: readonly ThemeView[];
  readonly settings: SettingsView;
  /** Only a config with `ui` has it. */
  readonly ui?: UiView;
  /** The brand that these families and themes are of. */
  readonly brand?: string;
  /** The config as it is written, and then every brand. Empty if there are no brands. */
  readonly brands: readonly BrandView[];
}

/** What a page inside Vite needs to know of the saved config, in order to find its colors in the user's app. */
export interface SavedStyles {
  /** The rules of each stylesheet that the app may load, as a browser gets them. */
  readonly sheets: readonly string[];
  /** What chooses each theme and each brand, by name. */
  readonly themes: readonly (readonly [name: string, marks: Marks])[];
  readonly brands: readonly (readonly [name: string, marks: Marks])[];
}

export interface AppUpdate {
  /** The path at which the app starts. Default: the folder that the page is in. */
  readonly home?: string;
  /** Left out if the page has it already. */
  readonly saved?: SavedStyles;
  /** The same stylesheets with the unsaved changes, if there are any. */
  readonly draft?: readonly string[];
}

export interface Update {
  readonly type: 'update';
  readonly status: Status;
  /** Goes up whenever the config, or a file that it imports, has changed. */
  readonly revision: number;
  readonly patch?: Patch;
  /** Only a page that is served beside the user's app gets this. */
  readonly app?: AppUpdate;
  /** Whether this answers a draft or a save of the page. */
  readonly answer: boolean;
}

export type ServerMessage = Update | { readonly type: 'saved'; readonly refusals: readonly Refusal[] };

export interface PageMessage {
  readonly type: 'draft' | 'save';
  /** The brand to show. Without it, or if there is no such brand, the config as it is written. */
  readonly brand?: string;
  readonly edits: readonly Edit[];
  /** With this, a save writes nothing else, and the edits stay a draft. */
  readonly fix?: Edit<'role'>;
}
