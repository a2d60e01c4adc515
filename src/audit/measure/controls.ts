// Measures the controls of one view of one page: the borders of fields, and what hover and focus change.
import type { Box } from '../box.js';
import { readBorder } from '../pixels/edge-pixels.js';
import type { Picture } from '../pixels/picture.js';
import { REQUIRED_FOR_CONTROLS } from '../required-contrast.js';
import type { ControlSighting } from '../sightings.js';
import type { Measurement } from '../tally.js';
import type { State } from './forced-states.js';
import { supplyForeignSheets } from './foreign-sheets.js';
import { IndicatorMeasurer } from './indicators.js';
import { record } from './record.js';
import type { Round } from './round.js';
import { Screenshots } from './screenshots.js';
import { groupApart, hasMoved, StateTrials, type Trial, touch } from './state-trials.js';
import type { TextMeasurer } from './texts.js';

export class ControlMeasurer {
  private readonly trials: StateTrials;
  private readonly indicators: IndicatorMeasurer;
  private borders = 0;

  constructor(
    private readonly round: Round,
    private readonly texts: TextMeasurer,
  ) {
    this.trials = new StateTrials(round.session);
    this.indicators = new IndicatorMeasurer(round, this.trials);
  }

  /** How many borders and focus indicators have been measured. */
  get count(): number {
    return this.borders + this.indicators.count;
  }

  /** Measures the controls with these ids, which are on the screen now. `atRest` shows that screen. */
  async measure(ids: readonly number[], atRest: Screenshots): Promise<void> {
    const { session, kinds } = this.round;
    await supplyForeignSheets(session);
    if (kinds.includes('border')) await this.measureBorders(ids, atRest);
    const controls = await session.askControls('sight', ids);
    if (controls.length === 0 || !(kinds.includes('text') || kinds.includes('focus'))) return;
    const rest = await atRest.asShown();
    if (kinds.includes('text')) {
      // A row is also hovered while its links are not.
      await this.measureHover(
        controls.filter(({ holdsOthers }) => !holdsOthers),
        rest,
      );
      await this.measureHover(
        controls.filter(({ holdsOthers }) => holdsOthers),
        rest,
      );
    }
    await this.measureFocus(
      controls.filter(({ focused }) => focused !== undefined),
      rest,
    );
    await this.trials.forced.release();
    await this.indicators.measureDoubtful(rest);
  }

  private async measureBorders(ids: readonly number[], atRest: Screenshots): Promise<void> {
    const fields = await this.round.session.askControls('fields', ids);
    if (fields.length === 0) return;
    const rest = await atRest.asShown();
    const results = fields.flatMap(({ id, boxes }): Measurement | [] => {
      const pair = readBorder(boxes, rest);
      const box = boxes[0] as Box;
      return pair ? { ...pair, id, box, kind: 'border', state: 'rest', required: REQUIRED_FOR_CONTROLS } : [];
    });
    this.borders += results.length;
    await record(this.round, results, rest);
  }

  private async measureHover(controls: readonly ControlSighting[], rest: Picture): Promise<void> {
    const withText = controls.filter(({ mayHoldText }) => mayHoldText);
    if (withText.length === 0) return;
    const trials = await this.trials.enter(withText, 'hover', rest);
    await this.measureTexts(trials, 'hover', new Screenshots(this.round.session));
  }

  private async measureFocus(controls: readonly ControlSighting[], rest: Picture): Promise<void> {
    if (controls.length === 0) return;
    const { trials, indicators, round } = this;
    const needsScreenshot = (trial: Trial): boolean => this.needsText(trial, 'focus') || indicators.isReadable(trial);
    let forced = await trials.enter(controls, 'focus', rest);
    let pending = forced;
    for (;;) {
      for (const trial of pending.filter((one) => !needsScreenshot(one))) indicators.leaveUnread(trial);
      pending = pending.filter(needsScreenshot);
      if (pending.length === 0) return;
      const chosen = groupApart(pending);
      const isUndisturbed = (trial: Trial): boolean =>
        forced.includes(trial) && !hasMoved(trial) && !forced.some((other) => other !== trial && touch(trial, other));
      let group = chosen;
      if (!chosen.every(isUndisturbed)) {
        group = await trials.enter(chosen, 'focus', rest);
        forced = group;
      }
      const shots = new Screenshots(round.session);
      await indicators.measure(group, rest, shots);
      await this.measureTexts(group, 'focus', shots);
      pending = pending.filter((trial) => !chosen.includes(trial));
    }
  }

  private needsText(trial: Trial, state: State): boolean {
    const isChanged = trial.mayHoldText && trial.mayChangeText;
    return this.round.kinds.includes('text') && isChanged && !this.trials.hasPassed(trial, `${state} text`);
  }

  private async measureTexts(trials: readonly Trial[], state: State, shots: Screenshots): Promise<void> {
    const changed = trials.filter((trial) => this.needsText(trial, state));
    if (changed.length === 0) return;
    const { failures } = this.round.tally;
    const before = failures.length;
    await this.texts.measureIn(
      changed.map(({ id }) => id),
      state,
      shots,
    );
    if (failures.length === before) for (const trial of changed) this.trials.notePassed(trial, `${state} text`);
  }
}
