// Measures focus indicators. Most are drawn by CSS near their control, and many of those fit into one screenshot.
// A control that shows none, or a faint one, then gets the real focus, which a script may answer. If that
// still shows nothing, it is tried alone, and the whole screen is looked at.
import { type Box, grow } from '../box.js';
import { RING_REACH, readFocus, restlessAreas, WHOLE_SCREEN } from '../pixels/edge-pixels.js';
import { type Pair, type Picture, pairOf } from '../pixels/picture.js';
import { REQUIRED_FOR_CONTROLS } from '../required-contrast.js';
import { leaveUndecided, record } from './record.js';
import type { Round } from './round.js';
import { Screenshots } from './screenshots.js';
import { areasOf, groupApart, hasMoved, nudgeOf, type StateTrials, type Trial, touch } from './state-trials.js';

const NOT_FOCUSED = 'Its styles show no focus, and it could not be focused for real.';
const OFF_SCREEN = 'Its focus ring lies outside the window.';

/** Chromium may leave a faint trace of an earlier ring on the screen. Far from a control, that is no indicator. */
const FAINTEST_FAR = 1.2;

const boxAndNudge = (trial: Trial) => ({ box: trial.boxes[0], nudge: nudgeOf(trial) });

const passes = (pair: Pair | undefined): boolean => pair !== undefined && pair.contrast >= REQUIRED_FOR_CONTROLS;

export class IndicatorMeasurer {
  count = 0;
  /** The controls of this screen that are still to get the real focus, each with what its styles alone showed. */
  private readonly doubtful = new Map<Trial, Pair | undefined>();

  /** The looks to which no script has added anything under the real focus. */
  private readonly unscripted = new Set<string | undefined>();

  constructor(
    private readonly round: Round,
    private readonly trials: StateTrials,
  ) {}

  /** Whether a screenshot of its forced focus would tell anything new. */
  isReadable(trial: Trial): boolean {
    return this.isOpen(trial) && trial.areas.length > 0 && !trial.hasFocus;
  }

  /** For a control that gets no screenshot of its forced focus. */
  leaveUnread(trial: Trial): void {
    if (this.isOpen(trial)) this.doubtful.set(trial, undefined);
  }

  /** Measures controls that lie apart, and whose focus is forced now. */
  async measure(group: readonly Trial[], rest: Picture, shots: Screenshots): Promise<void> {
    const readable = group.filter((trial) => this.isReadable(trial) && !hasMoved(trial));
    for (const trial of group) if (!readable.includes(trial)) this.leaveUnread(trial);
    for (const trial of readable) {
      const focused = await shots.asShown();
      const pair = readFocus(boxAndNudge(trial), areasOf(trial), rest, focused);
      // A field is spared the real focus if it can be, since a form shows its errors once the focus has left.
      const isFinal = trial.isTextField || trial.isSelectedByFocus || this.unscripted.has(trial.look);
      if (pair && (passes(pair) || isFinal)) await this.record(trial, pair, focused);
      else this.doubtful.set(trial, pair);
    }
  }

  /** Gives the real focus to the controls of this screen that need it. No state may be forced. */
  async measureDoubtful(rest: Picture): Promise<void> {
    const { session } = this.round;
    const ids = Array.from(this.doubtful.keys(), ({ id }) => id);
    if (ids.length === 0) return;
    try {
      const before = (await session.askControls('borrowFocus', ids)) ? await session.screenshot() : rest;
      let pending = [...this.doubtful.keys()].filter((trial) => !trial.isSelectedByFocus && !trial.hasFocus);
      for (let group = groupApart(pending); group.length > 1; group = groupApart(pending)) {
        await this.measureTogether(group, before);
        pending = pending.filter((trial) => !group.includes(trial));
      }
      for (const [trial, faint] of this.doubtful) await this.measureAlone(trial, faint, before);
      await this.trials.forced.release();
    } finally {
      this.doubtful.clear();
      await session.askControls('returnFocus');
    }
  }

  private isOpen(trial: Trial): boolean {
    return this.round.kinds.includes('focus') && !this.trials.hasPassed(trial, 'ring');
  }

  /** Resolves to the tooltips that show, or to nothing if the focus is only forced. */
  private async focus(trial: Trial): Promise<Box[] | undefined> {
    await this.trials.forced.set([trial], 'focus');
    const { focused, tooltips } = await this.round.session.askControls(
      'focus',
      trial.isSelectedByFocus ? [] : [trial.id],
    );
    return focused.length > 0 ? tooltips : undefined;
  }

  /** A blur listener may check that `:focus-visible` no longer matches, so that ends first. */
  private async blur(): Promise<void> {
    await this.trials.forced.release();
    await this.round.session.askControls('blur');
  }

  /** Focuses a group at once, and records each control whose indicator can be told from those of the others. */
  private async measureTogether(group: readonly Trial[], before: Picture): Promise<void> {
    const { session } = this.round;
    await this.trials.forced.set(group, 'focus');
    const { focused, tooltips } = await session.askControls(
      'focus',
      group.map(({ id }) => id),
    );
    const trials = await this.trials.read(group, 'focus', before);
    const shots = new Screenshots(session);
    for (const [index, trial] of trials.entries()) {
      const forced = group[index] as Trial;
      const isDisturbed = hasMoved(trial) || trials.some((other) => other !== trial && touch(trial, other));
      if (!focused.includes(trial.id) || isDisturbed) continue;
      const isUnscripted = trial.look !== undefined && trial.look === forced.look;
      let pair = isUnscripted ? this.doubtful.get(forced) : undefined;
      if (pair) this.unscripted.add(trial.look);
      else if (this.isOpen(trial) && trial.areas.length > 0) {
        pair = readFocus(boxAndNudge(trial), areasOf(trial), before, await shots.asShown(), tooltips);
      }
      if (pair) await this.record(trial, pair);
      // In a text field, the caret shows the focus.
      if (pair || trial.isTextField || !this.isOpen(trial)) this.doubtful.delete(forced);
    }
    await this.blur();
  }

  private async measureAlone(forced: Trial, faint: Pair | undefined, before: Picture): Promise<void> {
    const { session } = this.round;
    const tooltips = await this.focus(forced);
    const [trial = forced] = await this.trials.read([forced], 'focus', before);
    if (!this.isOpen(trial)) return;
    if (faint && trial.look && trial.look === forced.look) {
      this.unscripted.add(trial.look);
      return this.record(trial, faint);
    }
    const { id, boxes, cause } = trial;
    const focused = await session.screenshot();
    const areas = [...trial.areas, ...boxes.map((box) => grow(box, RING_REACH))];
    const near = readFocus(boxAndNudge(trial), areas, before, focused, tooltips) ?? faint;
    if (near) return this.record(trial, near, focused);
    // In a text field, the caret shows the focus.
    if (trial.isTextField && (tooltips || trial.hasFocus)) return;
    const far = await this.readWholeScreen(trial, before, focused, tooltips);
    // What shows far away tells nothing about another control with the same styles.
    if (far) return this.record({ ...trial, look: undefined }, far, focused);
    // The real focus would select this tab or radio button, so the selected one stands for it.
    if (trial.isSelectedByFocus && !cause) return;
    const { width, height } = before.inPixels(boxes[0]);
    const screen = before.inPixels(WHOLE_SCREEN);
    if (cause && width === screen.width && height === screen.height) {
      return leaveUndecided(this.round, [{ id, reason: OFF_SCREEN }]);
    }
    if (!tooltips && !cause) return leaveUndecided(this.round, [{ id, reason: NOT_FOCUSED }]);
    await this.record(trial, pairOf(trial.surface, trial.surface), focused, cause);
  }

  /** A change far from the control counts only if it goes with the focus, as that of a clock or a video does not. */
  private async readWholeScreen(trial: Trial, before: Picture, focused: Picture, tooltips: readonly Box[] = []) {
    const { session } = this.round;
    const read = (leftOut: readonly Box[]): Pair | undefined => {
      const pair = readFocus(boxAndNudge(trial), [WHOLE_SCREEN], before, focused, leftOut);
      return pair && pair.contrast >= FAINTEST_FAR ? pair : undefined;
    };
    if (!read(tooltips)) return undefined;
    await this.blur();
    const pair = read([...tooltips, ...restlessAreas(before, await session.screenshot())]);
    // A failure is recorded in the state in which it shows.
    if (!passes(pair)) await this.focus(trial);
    return pair;
  }

  private async record(trial: Trial, { color, on }: Pair, shown?: Picture, cause?: string): Promise<void> {
    const pair = pairOf(color, on);
    this.count++;
    // If no computed style changed, the pass says nothing about other controls with the same styles.
    if (passes(pair) && trial.areas.length > 0) this.trials.notePassed(trial, 'ring');
    const place = { id: trial.id, box: trial.boxes[0], required: REQUIRED_FOR_CONTROLS, cause };
    await record(this.round, [{ ...pair, ...place, kind: 'focus', state: 'focus' }], shown);
  }
}
