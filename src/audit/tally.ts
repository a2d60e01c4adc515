// Gathers what is measured on all pages. Every failure is kept, and `advice/failing-pairs.ts` groups them afterwards.
import type { Color } from '../color/color.js';
import { remember } from '../css/collections.js';
import type { Box } from './box.js';
import type { Pair, Rgb } from './pixels/picture.js';
import type { SitePair } from './recolored/site-pair.js';
import type { AuditProblem, Example, Finding, PageCounts, Source, Undecided } from './result.js';
import type { Description, TextSighting } from './sightings.js';
import type { View } from './themes/views.js';

/** A part of a screenshot, and where in it the failing thing is. */
export interface Crop {
  readonly png: Buffer;
  readonly area: Box;
  readonly mark: Box;
}

/** The declaration that gave a failure its color. */
interface Origin extends Source {
  /** The selector of its rule. */
  readonly selector: string;
}

/** How the styles write a color. */
export interface Written {
  /** The variables through which it comes. The last one holds it. A hard-coded color has none. */
  readonly variables: readonly string[];
  /** The selector of the rule that uses the color, and then that of each variable's rule. An attribute has `''`. */
  readonly selectors?: readonly string[];
  /** Where the last variable is set, or else where the color is hard-coded. */
  readonly source?: Source;
  /** In a recolored stylesheet, the color that it had at first. */
  readonly original?: Color;
}

/** One place where a pair does not read. */
export interface Failure extends Pair, Pick<Finding, 'kind' | 'state' | 'required'> {
  readonly view: View;
  readonly url: string;
  /** The window's size, such as `375x667`, if the audit was given any. */
  readonly viewport?: string;
  /** Names the element in every view and state of its page. */
  readonly element: string;
  readonly description: Description;
  readonly origin?: Origin;
  /** Each is there only if its declaration was found. `tagName` is that of the element with the background. */
  readonly writtenColor?: Written;
  readonly writtenFill?: Written & { readonly tagName: string };
  readonly crop?: Crop;
  /** A sentence of advice from the code that measured it. It replaces the usual advice. */
  readonly cause?: string;
  /** Such as `::before`, if the color belongs to a pseudo-element of the target. */
  readonly pseudo?: string;
  /** For text: its color as the styles give it, with its opacity. */
  readonly styled?: Color;
  /** Where an `opacity` fades a background along with the text: that background, without the opacity. */
  readonly fadedFill?: Color;
  /** The opacity that fades both the text and `fadedFill`. */
  readonly groupOpacity?: number;
  readonly paintedBy?: TextSighting['paintedBy'];
  /** Whether the color is that of the letters' outline. */
  readonly isOutline?: boolean;
  readonly isLarge?: boolean;
  readonly isOnVaried?: boolean;
  readonly isTinted?: boolean;
  readonly behind?: readonly Rgb[];
  /** On a recolored page. A pair that passes has it only with `--fix`. */
  readonly site?: SitePair;
}

/** A pair of colors that was read at one of the probe's targets. It may pass or fail. */
export type Measurement = Omit<Failure, 'view' | 'url' | 'element' | 'description'> & {
  readonly id: number;
  readonly box: Box;
};

/** What was measured at an element in one view, whether it passes or not. */
export type Reading = Pick<
  Failure,
  'state' | 'color' | 'on' | 'behind' | 'required' | 'styled' | 'fadedFill' | 'groupOpacity' | 'site'
>;

/** A focus that changes no pixel is recorded as the background on itself. */
export const showsNoFocus = ({ kind, contrast }: Pick<Failure, 'kind' | 'contrast'>): boolean =>
  kind === 'focus' && contrast === 1;

/** Whether its background is that of `<body>` or `<html>`. */
export const isOnPageBackground = ({ writtenFill }: Failure): boolean =>
  writtenFill?.tagName === 'body' || writtenFill?.tagName === 'html';

export function exampleOf(url: string, { selector, tag, text }: Description): Example {
  return { url, selector, tag, text };
}

export class Tally {
  readonly pages: PageCounts[] = [];
  failures: Failure[] = [];
  /** For each view, the readings of each element in each state. Advice must hold in those too. */
  readonly readings = new Map<View, Map<string, Reading[]>>();
  readonly undecided = new Map<string, Undecided>();
  readonly problems: AuditProblem[] = [];
  /** Whether `--fix` had to give the page the config's theme, in place of an older build of it. */
  hasOlderTheme = false;

  /** `viewport` is put on the failures and the undecided that are added one by one. */
  constructor(readonly viewport?: string) {}

  addFailure(view: View, failure: Omit<Failure, 'view'>): void {
    this.failures.push({ viewport: this.viewport, ...failure, view });
  }

  /** Adds the tally of another page. Each page has its own, so that one which fails halfway leaves nothing behind. */
  add(other: Tally): void {
    this.pages.push(...other.pages);
    this.problems.push(...other.problems);
    for (const failure of other.failures) this.failures.push(failure);
    for (const [key, item] of other.undecided) this.undecided.set(key, item);
    for (const [view, all] of other.readings)
      for (const [key, readings] of all) this.readingsAt(view, key).push(...readings);
  }

  addReading(view: View, element: string, measured: Reading): void {
    const { state, color, on, behind, required, styled, fadedFill, groupOpacity, site } = measured;
    this.readingsAt(view, `${element} ${state}`).push({
      state,
      color,
      on,
      behind,
      required,
      styled,
      fadedFill,
      groupOpacity,
      site,
    });
  }

  private readingsAt(view: View, key: string): Reading[] {
    const all = remember(this.readings, view, () => new Map());
    return remember(all, key, () => []);
  }

  addUndecided(view: View, example: Example, reason: string): void {
    const { viewport } = this;
    const key = JSON.stringify([example.url, viewport, example.selector, reason]);
    const themes = new Set([...(this.undecided.get(key)?.themes ?? []), view.name]);
    this.undecided.set(key, { ...example, ...(viewport && { viewport }), reason, themes: [...themes] });
  }
}
