// Goes through a page screen by screen, until each text and control has been in view once.
import { MOST_SCREENS, type WalkEnd } from '../../sightings.js';
import { clippersOf, viewport } from '../clipping.js';
import { findTargets, type Target } from '../find-targets.js';
import { forget } from '../remember.js';
import type { Stillness } from '../stillness.js';
import type { Targets } from '../targets.js';
import { AnimatedTexts, showsBetterLater } from './animated-texts.js';
import { type Backlog, type Seen, type Stop, sideOf } from './backlog.js';
import { hides } from './layers.js';
import { isSeeThrough, type PinnedStop, PinnedTexts } from './pinned-texts.js';
import { type Alignment, type Scrolling, scrollingElementOf } from './scrolling.js';
import { exemptionOf } from './sight.js';
import { Sweep } from './sweep.js';
import { opacityOfTarget, reachableLines, showingOf } from './visibility.js';

/**
 * Where a target is put. The first place is under most sticky headers, and the second under any. The others are for a
 * text that a bar still hides there.
 */
const ALIGNMENTS: readonly Alignment[] = [
  { down: 0.12 },
  { down: 0.5 },
  { down: 0.5, across: 0.55 },
  { down: 0.85 },
  { down: 0.3 },
  { down: 0.01 },
];

/** A page that gets longer this many times when it is scrolled to its end has none. */
const MOST_GROWTHS = 8;
const SETTLE_MS = 3000;

const AFTER_THE_END = 'The page keeps getting longer, and the audit stopped before it.';
const BEYOND_THE_LIMIT = `It lies beyond the first ${MOST_SCREENS} screens.`;

export class PageWalk {
  /** Why the walk stopped early, if it did. */
  end?: WalkEnd;
  /** Whether there may be generated text that the last census did not see. */
  isCensusDue = true;
  private readonly sweep: Sweep;
  private readonly pinned = new PinnedTexts();
  private animated?: AnimatedTexts;
  /** The texts for which the animations are stopped where they are now. */
  private revealed: Target[] = [];
  private pinnedStops?: PinnedStop[];
  private growths = 0;
  private screens = 0;
  private changes = 0;
  private isFresh = true;
  private hasLookedLast = false;

  constructor(
    private readonly backlog: Backlog,
    private readonly targets: Targets,
    private readonly stillness: Stillness,
    private readonly scrolling: Scrolling,
    /** If an earlier view has found that the page has no end, this one stops as soon as it grows. */
    isKnownEndless: boolean,
  ) {
    this.sweep = new Sweep(scrolling);
    backlog.shouldWait = (text) => showsBetterLater(text, stillness) && !this.revealed.includes(text);
    stillness.takeChanges();
    forget();
    this.add(findTargets(document.documentElement, stillness.hold));
    if (isKnownEndless) this.growths = MOST_GROWTHS;
  }

  add(found: readonly Target[], isRewritten = false): void {
    for (const target of found) this.backlog.add(this.targets.unique(target), isRewritten);
    this.isFresh = true;
  }

  /** Scrolls on until there is something to measure, and gives that. At the end it gives nothing. */
  async next(): Promise<Seen[]> {
    forget();
    let seen = this.isFresh ? this.take({}) : [];
    while (seen.length === 0 && !this.isCensusDue) {
      const found = await this.nextStop();
      if (!found) break;
      seen = found;
    }
    for (const { target } of seen)
      if (target.kind !== 'control' && target.kind !== 'opaque') this.pinned.noteMeasured(target);
    return seen;
  }

  private async nextStop(): Promise<Seen[] | undefined> {
    if (this.screens >= MOST_SCREENS && this.backlog.nextLead()) {
      this.end = 'long';
      this.backlog.abandon(BEYOND_THE_LIMIT);
    }
    const lead = this.backlog.nextLead();
    if (lead) return this.take(await this.goTo(lead.target, lead.line));
    const mayGoOn = !this.end;
    if (mayGoOn && this.sweep.next()) {
      if (this.screens >= MOST_SCREENS) this.end = 'long';
      const hasWaited = await this.settle(!this.showsText());
      return this.take({ hasWaited });
    }
    if (mayGoOn && !this.hasLookedLast) {
      // A script may have added something while the last screen was measured.
      this.hasLookedLast = true;
      this.addChanges();
      return this.take({});
    }
    this.animated ??= new AnimatedTexts(this.backlog.hidden, this.stillness);
    this.revealed = this.animated.next();
    for (const text of this.revealed) this.backlog.putBack(text);
    if (this.revealed.length > 0) return [];
    this.pinnedStops ??= this.pinned.stops();
    const stop = this.pinnedStops.shift();
    if (!stop) return undefined;
    this.scrolling.scrollTo(stop.scroller, { top: stop.top });
    await this.settle(false);
    return this.revisit(stop.texts);
  }

  private async goTo(lead: Target, line: number): Promise<Stop> {
    let hasWaited = false;
    for (const [index, alignment] of ALIGNMENTS.entries()) {
      this.scrolling.bringIntoView(lead, line, alignment);
      const look = () =>
        showingOf(lead, new Map([...this.backlog.linesLeft(lead)].filter(([number]) => number === line)));
      // A script may reveal it, a moment after it has come into view.
      hasWaited = (await this.settle(opacityOfTarget(lead) === 0 || look().isInDoubt)) || hasWaited;
      const { lines, cover, mayClear } = look();
      if (lines.size > 0 && (!mayClear || index > 0))
        return { lead, hasWaited, veiledSide: mayClear ? sideOf(lead) : undefined };
      const isCoveredForGood = cover && hides(cover) && cover.kind !== 'bar';
      if (isCoveredForGood || (lines.size === 0 && !cover && index > 0)) break;
    }
    return { lead, hasWaited };
  }

  /** Lets the page answer a scroll, if there was one. Resolves to `expectsChange`. */
  private async settle(expectsChange: boolean): Promise<boolean> {
    if (!this.scrolling.hasMoved) return expectsChange;
    this.scrolling.hasMoved = false;
    const { extent, isNearAnEnd } = this.scrolling;
    await this.stillness.settle(SETTLE_MS, expectsChange && document.scripts.length > 0);
    if (isNearAnEnd && this.scrolling.extent > extent && ++this.growths > MOST_GROWTHS) {
      this.end = 'endless';
      this.backlog.closedBecause = AFTER_THE_END;
    }
    this.addChanges();
    return expectsChange;
  }

  /** Enters what scripts have added to the page. */
  private addChanges(): void {
    forget();
    const { added, rewritten, hasNewBoxes } = this.stillness.takeChanges();
    for (const node of added) this.add(findTargets(node, this.stillness.hold));
    for (const node of rewritten) this.add(findTargets(node, this.stillness.hold), true);
    if (hasNewBoxes) this.sweep.lookAgain();
    this.isCensusDue ||= hasNewBoxes;
  }

  private showsText(): boolean {
    const { x, y, width, height } = viewport();
    return !!document.elementFromPoint(x + width / 2, y + height * 0.8)?.matches('p, li, td, pre, code, a, span');
  }

  private take(stop: Stop): Seen[] {
    // Between the moments of an animation, other texts are halfway faded in.
    const hasChanged = this.changes !== this.stillness.changes && !this.animated;
    this.changes = this.stillness.changes;
    this.isFresh = false;
    const seen = [...this.backlog.take(stop, hasChanged), ...this.revisit(hasChanged ? this.pinned.restyled() : [])];
    if (seen.length > 0 || !stop.lead) this.screens++;
    const panels = new Set(seen.flatMap(({ target }) => clippersOf(target)).filter(({ scrollsY }) => scrollsY));
    this.sweep.noteStop(Array.from(panels, ({ element }) => scrollingElementOf(element)));
    return seen;
  }

  private revisit(texts: readonly Target[]): Seen[] {
    return texts.flatMap((target) => {
      if (exemptionOf(target) || opacityOfTarget(target) === 0) return [];
      const showing = showingOf(target, reachableLines(target));
      const isClear = showing.lines.size > 0 && !showing.isVeiled && !showing.isInDoubt && !showing.isOnVideo;
      return isClear ? { ...showing, target, isRevisit: isSeeThrough(target) } : [];
    });
  }
}
