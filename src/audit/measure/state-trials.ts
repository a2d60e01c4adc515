// Puts controls into a state, and learns from their styles which of them need a screenshot.
import { type Box, overlaps } from '../box.js';
import { surfaceAround } from '../pixels/edge-pixels.js';
import type { Picture, Rgb } from '../pixels/picture.js';
import type { Session } from '../session.js';
import type { ControlSighting, StateChange } from '../sightings.js';
import { ForcedStates, type State } from './forced-states.js';

/** A control in a state. */
export interface Trial extends ControlSighting, StateChange {
  /** The color that it lies on, at rest. */
  readonly surface: Rgb;
}

/** Where the styles say that a control's state may show. */
export const areasOf = ({ boxes, areas }: Trial): Box[] => [boxes[0], ...areas];

/** A control that moves by no more than this many pixels is only nudged, which shows no focus. */
const NUDGE = 3;

export const hasMoved = ({ shift }: Trial): boolean => shift > NUDGE;

/** From how far away a pixel may have come with a nudge. */
export const nudgeOf = (trial: Trial): number => (hasMoved(trial) || trial.shift < 0.1 ? 0 : Math.ceil(trial.shift));

export const touch = (a: Trial, b: Trial): boolean =>
  areasOf(a).some((area) => areasOf(b).some((other) => overlaps(area, other)));

/** As many controls as can share a screenshot, since none paints where another does. New looks get a place first. */
export function groupApart(trials: readonly Trial[]): Trial[] {
  const firsts = trials.filter((trial) => trials.find(({ look }) => look === trial.look) === trial);
  const group: Trial[] = [];
  for (const trial of new Set([...firsts, ...trials])) {
    if (!group.some((other) => touch(trial, other))) group.push(trial);
  }
  return group;
}

/** What can pass in a state. */
type Subject = `${State} text` | 'ring';

export class StateTrials {
  readonly forced: ForcedStates;
  private readonly passed = new Set<string>();

  constructor(private readonly session: Session) {
    this.forced = new ForcedStates(session);
  }

  /** Puts just these controls into the state. `rest` shows the screen before that. */
  async enter(controls: readonly ControlSighting[], state: State, rest: Picture): Promise<Trial[]> {
    await this.forced.set(controls, state);
    return this.read(controls, state, rest);
  }

  async read(controls: readonly ControlSighting[], state: State, rest: Picture): Promise<Trial[]> {
    const ids = controls.map(({ id }) => id);
    const changes = await this.session.askControls('changes', ids, state);
    return controls.map((control, index) => {
      // The protocol drops undefined fields, so a spread would keep the old values of an earlier trial in `control`.
      const { look, mayChangeText, shift, areas, cause } = changes[index] as StateChange;
      return {
        ...control,
        look,
        mayChangeText,
        shift,
        areas,
        cause,
        surface: surfaceAround(control.boxes[0], rest),
      };
    });
  }

  /** Whether a control with the same styles on the same surface has passed. A failure is never reused. */
  hasPassed({ look, surface }: Trial, subject: Subject): boolean {
    return this.passed.has(`${subject} ${surface} ${look}`);
  }

  notePassed({ look, surface }: Trial, subject: Subject): void {
    if (look) this.passed.add(`${subject} ${surface} ${look}`);
  }
}
