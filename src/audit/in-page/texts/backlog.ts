// What is left to measure in one view, and which of it is on the screen now.
import { type Box, intersect, overlaps } from '../../box.js';
import type { Fate } from '../../sightings.js';
import { clippersOf, viewport } from '../clipping.js';
import type { Target } from '../find-targets.js';
import { linesOf } from '../lines.js';
import { type Cover, hides } from './layers.js';
import { Ledger } from './ledger.js';
import { exemptionOf, spotOf, whyUnseen } from './sight.js';
import { opacityOfTarget, reachableLines, type Showing, showingOf } from './visibility.js';
import { charactersOf, wordsOf } from './words.js';

/** A screen's targets follow each other in the document, so after this many outside the window the search stops. */
const MOST_MISSES = 400;

export interface Seen extends Showing {
  readonly target: Target;
  /** Whether it has been measured before, and the page has scrolled under it since. */
  readonly isRevisit?: boolean;
}

/** How the walk came to the screen that it is on. */
export interface Stop {
  /** The target that was scrolled to. No other stop would show more of it. */
  readonly lead?: Target;
  /** If scrolling has not got `lead` out from under a fade, it would not get the others on that side out either. */
  readonly veiledSide?: number;
  /** Whether scripts have had time to fade things in. */
  readonly hasWaited?: boolean;
}

/** Whether a target is in the upper part of its panel or window (-1), in the middle (0), or in the lower part (1). */
export function sideOf(target: Target): number {
  const area = intersect(clippersOf(target).find(({ scrollsY }) => scrollsY)?.box ?? viewport(), viewport());
  const fromMiddle = ((linesOf(target)[0]?.y ?? 0) - area.y) / area.height - 0.5;
  return Math.abs(fromMiddle) < 0.1 ? 0 : Math.sign(fromMiddle);
}

/** Whether lines are far enough up the window for a script to have revealed them. */
const isWellInView = (lines: Iterable<Box>): boolean =>
  [...lines].every(({ y }) => y > 0 && y < 0.7 * viewport().height);

export class Backlog {
  readonly ledger = new Ledger();
  /** The targets that have not been scrolled to. */
  private readonly pending = new Set<Target>();
  /** Those that did not show when they were. A later screen may still show them. */
  private readonly unseen = new Set<Target>();
  private readonly controls = new Set<Target>();
  /** For a text that is higher than the window, the lines that have been taken. */
  private readonly takenLines = new Map<Target, Set<number>>();
  /** The last text that was taken at each spot of the page, and how many there have been. */
  private readonly spots = new Map<string, { target: Target; words: string; count: number }>();
  /** Once it is set, a text that is added stays undecided for this reason. */
  closedBecause?: string;
  /** Says of a text on the screen that it should wait among the hidden ones. */
  shouldWait?: (target: Target) => boolean;
  private layer?: Cover;

  constructor(
    private readonly isIgnored: (target: Target) => boolean,
    private readonly isWanted: (control: Target) => boolean,
  ) {}

  /** The texts that are hidden, though they are in the page. */
  get hidden(): Target[] {
    const isHidden = (target: Target, fate?: Fate): boolean =>
      fate === 'hidden' || (this.unseen.has(target) && typeof fate === 'object');
    return this.ledger.targets.filter((target) => isHidden(target, this.ledger.fateOf(target)));
  }

  /** `isRewritten` is for a node whose words have changed, as a virtual list does with its rows. */
  add(target: Target, isRewritten = false): void {
    const isKnown = this.controls.has(target) || this.ledger.has(target);
    if (isKnown && !(isRewritten && this.ledger.fateOf(target) === 'measured')) return;
    if (target.kind === 'field' && charactersOf(target).trim() === '') return;
    if (target.kind === 'control') this.controls.add(target);
    else if (this.isRepeat(target)) return;
    else this.ledger.enter(target);
    this.takenLines.delete(target);
    if (this.isIgnored(target)) this.ledger.decide(target, 'ignored');
    else if (this.closedBecause) this.ledger.decide(target, exemptionOf(target) ?? { undecided: this.closedBecause });
    else this.pending.add(target);
  }

  /** Tries a target again, after the others. */
  putBack(target: Target): void {
    this.takenLines.delete(target);
    this.unseen.delete(target);
    this.pending.add(target);
  }

  /** Leaves all that has not been scrolled to as undecided. */
  abandon(reason: string): void {
    for (let lead = this.nextLead(); lead; lead = this.nextLead()) this.leave(lead.target, { undecided: reason });
  }

  /** The next target to scroll to, and its first line that has not been taken. */
  nextLead(): { target: Target; line: number } | undefined {
    for (const target of this.pending) {
      if (this.settleByStyles(target)) continue;
      const [line] = this.linesLeft(target).keys();
      if (line !== undefined) return { target, line };
      this.leave(target, whyUnseen(target, undefined));
    }
    return undefined;
  }

  linesLeft(target: Target): Map<number, Box> {
    const lines = reachableLines(target);
    for (const number of this.takenLines.get(target) ?? []) lines.delete(number);
    return lines;
  }

  /** Takes what can be measured on this screen. `hasChanged` says whether a script has changed the page. */
  take(stop: Stop, hasChanged: boolean): Seen[] {
    const window = viewport();
    const isOnScreen = (lines: readonly Box[]): boolean => lines.some((line) => overlaps(line, window));
    const seen: Seen[] = [];
    let misses = 0;
    for (const target of [...this.pending]) {
      const lines = linesOf(target);
      if (target === stop.lead || isOnScreen(lines)) {
        misses = 0;
        seen.push(...(this.settleByStyles(target) ? [] : this.look(target, stop)));
      } else if (lines.length > 0 && ++misses > MOST_MISSES) break;
    }
    for (const target of [...this.unseen]) {
      const mayShow = hasChanged || typeof this.ledger.fateOf(target) === 'object';
      if (!mayShow || !isOnScreen(linesOf(target)) || exemptionOf(target) || opacityOfTarget(target) === 0) continue;
      if (this.shouldWait?.(target)) continue;
      const showing = showingOf(target, this.linesLeft(target));
      if (showing.lines.size > 0 && showing.isWhole && !showing.isInDoubt && !showing.mayClear)
        seen.push(this.taken(target, showing, false));
    }
    return seen;
  }

  /** Whether a text only takes the place of one that has been measured: a row that is rendered again, or a clock. */
  private isRepeat(target: Target): boolean {
    const before = target.kind === 'text' && this.spots.size > 0 && this.spots.get(spotOf(target));
    if (!before) return false;
    const { target: last, words, count } = before;
    if (last === target) return true;
    const hasLeft = !last.node.isConnected || wordsOf(last) !== words;
    return hasLeft && (words === wordsOf(target) || last.element === target.element || count > 2);
  }

  private look(target: Target, { lead, veiledSide, hasWaited }: Stop): Seen[] {
    const lines = this.linesLeft(target);
    const showing = showingOf(target, lines);
    const { cover, isWhole, isInDoubt, mayClear } = showing;
    const isRevealed = target === lead || (hasWaited === true && isWellInView(lines.values()));
    const isTransparent = opacityOfTarget(target) === 0;
    if (showing.lines.size > 0 && this.shouldWait?.(target)) {
      this.leave(target, { undecided: 'It keeps moving.' });
      return [];
    }
    if (showing.lines.size > 0 && !isTransparent) {
      const isStuck = veiledSide !== undefined && veiledSide * sideOf(target) >= 0;
      const isClear = isWhole && (isStuck || !mayClear) && (isRevealed || !isInDoubt);
      return isClear || target === lead ? [this.taken(target, showing, target === lead)] : [];
    }
    const hiding = cover && hides(cover) ? cover : undefined;
    if (hiding?.kind === 'layer') this.layer = hiding;
    const isCoveredForGood =
      hiding !== undefined && hiding.kind !== 'bar' && (hiding.kind === 'layer' || lines.size === 1);
    if (target === lead || lines.size === 0 || isCoveredForGood || (isTransparent && isRevealed)) {
      const fate = whyUnseen(target, hiding);
      // A dialog often locks the page, so that nothing under it can be scrolled to.
      if (this.layer && !hiding && typeof fate !== 'string') this.leave(target, 'covered', this.layer);
      else this.leave(target, fate, hiding);
    }
    return [];
  }

  /** With `mayGoOn`, the lines that do not show yet get a stop of their own. */
  private taken(target: Target, showing: Showing, mayGoOn: boolean): Seen {
    const lines = new Set([...(this.takenLines.get(target) ?? []), ...showing.lines.keys()]);
    this.takenLines.set(target, lines);
    if (!mayGoOn || this.linesLeft(target).size === 0) this.pending.delete(target);
    this.unseen.delete(target);
    const spot = target.kind === 'text' && spotOf(target);
    if (spot) this.spots.set(spot, { target, words: wordsOf(target), count: (this.spots.get(spot)?.count ?? 0) + 1 });
    this.ledger.decide(target, { undecided: 'It was on the screen, but was not measured.' }, showing.cover);
    return { ...showing, target };
  }

  /** Whether there is no need to look at it. */
  private settleByStyles(target: Target): boolean {
    const exemption = target.node.isConnected && exemptionOf(target);
    if (exemption) this.leave(target, exemption);
    else if (exemption === false || (target.kind === 'control' && !this.isWanted(target))) this.pending.delete(target);
    return !this.pending.has(target);
  }

  private leave(target: Target, fate: Fate, cover?: Cover): void {
    this.pending.delete(target);
    if (this.takenLines.has(target)) return;
    this.ledger.decide(target, fate, cover);
    if (fate !== 'disabled' && fate !== 'icon' && target.kind !== 'control') this.unseen.add(target);
  }
}
