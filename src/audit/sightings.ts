// What the code in the user's page tells the rest of the audit. Lengths are CSS pixels from the corner of the viewport.
import type { Marks } from '../emit/cascade/marks.js';
import type { Box } from './box.js';
import type { Exemption } from './result.js';

/** How a person finds an element again. */
export interface Description {
  readonly selector: string;
  /** Its opening tag, such as `<span class="badge">`. */
  readonly tag: string;
  readonly text: string;
  /** The theme that an element around it chooses, as a sidebar that is always dark does. */
  readonly localTheme?: string;
  /** The opening tag of the nearest element around it that has an opacity. */
  readonly fadedBy?: string;
  /** The kind of control that it is or lies in, which decides the roles that are advised. */
  readonly within?: 'button' | 'link';
}

/** What has become of a text. */
export type Fate = 'measured' | Exemption | { readonly undecided: string };

/** A text that is on the screen now. Its id stays the same in every theme. */
export interface TextSighting {
  readonly id: number;
  readonly lines: readonly Box[];
  /** Whether a fade or another layer lies over it. */
  readonly isVeiled: boolean;
  /** Whether its letters should have just the color that its styles give: nothing lies over them, or filters them. */
  readonly isPlain: boolean;
  /** Whether it may not be drawn at all, since a pointer would not hit it. */
  readonly isInDoubt: boolean;
  /** Whether it has been measured before, and the page has scrolled under it since. */
  readonly isRevisit: boolean;
  /** What it is if the screenshots show none of its letters. */
  readonly ifUnseen: Fate;
  /** As CSS computes it. Text that shows a gradient has none. */
  readonly color?: string;
  /** The color of a stroke around filled letters. */
  readonly outline?: string;
  readonly hasShadow: boolean;
  /** The colors of its blurred shadows. */
  readonly glows: readonly string[];
  /** The product of its own opacity and that of everything around it. */
  readonly opacity: number;
  /** If an opacity fades a background along with it: the background colors, from the top down, and that opacity. */
  readonly fadedBox?: { readonly fills: readonly string[]; readonly opacity: number };
  /** By WCAG: 24 pixels on the screen, or 18.66 if it is bold. */
  readonly isLarge: boolean;
  /** Whether its box holds text of another color too, as that of a file input does. */
  readonly sharesBox: boolean;
  /** The CSS property or pseudo-element that colors it. */
  readonly paintedBy: 'color' | 'fill' | 'placeholder';
  readonly pseudo?: string;
}

/** A way to draw texts for a screenshot. */
export interface Drawing {
  /**
   * `hidden` shows what lies behind the letters. `thick` draws them with a wide pen, since the pixels of thin letters are
   * all blends of their color with the background. `marked` does so in a color that stands out.
   */
  readonly letters: 'hidden' | 'thick' | 'marked';
  /** Whether the pen has the color of their outline, and not of their fill. */
  readonly isOutline?: boolean;
  readonly keepsShadow?: boolean;
}

/** The text of a pseudo-element. Its lines are measured from the corner of its document, which is `rootWidth` wide. */
export interface GeneratedText {
  readonly pseudo: string;
  readonly words: string;
  readonly lines: readonly Box[];
  readonly rootWidth: number;
}

export const MOST_SCREENS = 400;

/** Why a walk through a page stopped early: the page keeps growing, or has more than `MOST_SCREENS`. */
export type WalkEnd = 'endless' | 'long';

/** What has become of a page's texts in one view. */
export interface TextAccount {
  readonly measured: number;
  readonly exemptions: Readonly<Record<Exemption, number>>;
  readonly undecided: readonly Unmeasurable[];
  /** The element that covers the most texts. A backdrop fills the window, and lets the page show through. */
  readonly cover?: { readonly id: number; readonly count: number; readonly isBackdrop: boolean };
  readonly end?: WalkEnd;
}

/** A control that stands for all of its kind, and so is tried hovered and focused. */
export interface ControlSighting {
  readonly id: number;
  /** Its own box, and then those of the elements that wrap it closely. */
  readonly boxes: readonly [Box, ...Box[]];
  readonly isTextField: boolean;
  readonly mayHoldText: boolean;
  /** Whether another control that is tried now lies inside it, as a link does in a row. */
  readonly holdsOthers: boolean;
  /** Whether it has the real focus, and so is not at rest. */
  readonly hasFocus: boolean;
  /** Whether it is a tab or a radio button that the real focus would select. */
  readonly isSelectedByFocus: boolean;
  /** The numbers of the elements that match `:hover` along with it. */
  readonly hovered: readonly number[];
  /** The number of the element that takes the focus for it, if the keyboard leads there. */
  readonly focused?: number;
}

/** What hover or focus changes in the computed styles of a control and of the elements near it. */
export interface StateChange {
  /** Equal for controls that have the same styles, at rest and now. One that holds too much to compare has none. */
  readonly look?: string;
  readonly mayChangeText: boolean;
  /** How far it has left its place, as when a panel above it opens with the focus. */
  readonly shift: number;
  /** Where the elements that have changed may paint. */
  readonly areas: readonly Box[];
  /** The advice for a ring that the styles draw, in case the screenshot does not show it. */
  readonly cause?: string;
}

export interface Unmeasurable {
  readonly id: number;
  readonly reason: string;
}

/** What has come into view and has not been measured yet. */
export interface Screenful {
  readonly texts: readonly TextSighting[];
  /** By their ids. */
  readonly controls: readonly number[];
  /** Whether the page has changed, so that it may have generated text that the last census did not see. */
  readonly isCensusDue: boolean;
}

/** The marks to set, and those of all that could be chosen, which are taken away. */
export type Choice = readonly [chosen: Marks | undefined, all: readonly Marks[]];

export interface ProbeOptions {
  readonly ignore: readonly string[];
  readonly hide: readonly string[];
  /** Each theme's name with its selector. */
  readonly themeSelectors: readonly (readonly [name: string, selector: string])[];
}
