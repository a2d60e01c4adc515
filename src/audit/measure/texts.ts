// Measures the texts of one view of one page, and ticks them off in the ledger.
import type { Box } from '../box.js';
import { fadedFillOf, styledColor, type TextReading } from '../pixels/text-pixels.js';
import { requiredForText } from '../required-contrast.js';
import type { Finding } from '../result.js';
import type { Fate, TextSighting } from '../sightings.js';
import type { Measurement } from '../tally.js';
import { TextReader } from './read-texts.js';
import { record } from './record.js';
import type { Round } from './round.js';
import type { Screenshots } from './screenshots.js';

const SCROLLED_UNDER =
  'It stays in place while the page scrolls, and then has this background. Give its bar an opaque background on which it reads.';

const FAILS_AT_REST = 'fails at rest';

export class TextMeasurer {
  /** The pairs that each text has had in each state. One that only repeats a pair at rest is no new finding. */
  private readonly pairs = new Map<number, Set<string>>();
  /** The texts that moved while they were measured, and have had their second try. */
  private readonly retried = new Set<number>();

  constructor(private readonly round: Round) {}

  /** Measures the texts inside some controls, which are in `state` now. */
  async measureIn(controls: readonly number[], state: Finding['state'], shots: Screenshots): Promise<void> {
    await this.measure(await this.round.session.askTexts('textsIn', controls), state, shots);
  }

  async measure(texts: readonly TextSighting[], state: Finding['state'], shots: Screenshots): Promise<void> {
    if (texts.length === 0) return;
    const { session, kinds } = this.round;
    if (!kinds.includes('text'))
      return session.askTexts(
        'decide',
        texts.map(({ id }) => [id, 'ignored'] as const),
      );
    const readings = await new TextReader(session, (text) => this.requiredFor(text)).read(texts, shots);
    const moved = new Set(await session.askTexts('movedAmong', [...readings.keys()]));

    const [results, fates, again]: [Measurement[], [number, Fate][], number[]] = [[], [], []];
    for (const text of texts) {
      const { id, ifUnseen } = text;
      const reading = moved.has(id) ? 'moved' : (readings.get(id) ?? 'unclear');
      if (typeof reading === 'object') {
        fates.push([id, 'measured']);
        if (this.isNewPair(text, reading, state)) results.push(this.toMeasurement(text, reading, state));
      } else if (state !== 'rest') continue;
      else if (reading === 'unseen') fates.push([id, ifUnseen]);
      else if (reading === 'unclear') fates.push([id, { undecided: 'Its letters have no one color.' }]);
      else if (this.retried.has(id)) fates.push([id, { undecided: 'It keeps moving.' }]);
      else again.push(id);
    }
    for (const id of again) this.retried.add(id);
    if (again.length > 0) await session.askTexts('tryAgain', again);
    await session.askTexts('decide', fates);
    await record(this.round, results, await shots.asShown());
  }

  private requiredFor({ isLarge }: TextSighting): number {
    return requiredForText(isLarge, this.round.view.highContrast);
  }

  private isNewPair(
    text: TextSighting,
    { color, on, contrast, isOnVaried }: TextReading,
    state: Finding['state'],
  ): boolean {
    const known = this.pairs.get(text.id);
    // The advice has to hold on a text's first background, so a later one only counts as its first failure.
    const fails = contrast < this.requiredFor(text);
    if (text.isRevisit && known && (!fails || known.has(FAILS_AT_REST))) return false;
    const pair = isOnVaried ? `${text.color} ${fails}` : `${color} ${on}`;
    const isNew = !known?.has(`rest ${pair}`) && !known?.has(`${state} ${pair}`);
    this.pairs.set(text.id, (known ?? new Set()).add(`${state} ${pair}`));
    if (fails && state === 'rest') this.pairs.get(text.id)?.add(FAILS_AT_REST);
    return isNew;
  }

  private toMeasurement(text: TextSighting, reading: TextReading, state: Finding['state']): Measurement {
    const { id, lines, isLarge, paintedBy, pseudo, isRevisit, fadedBox } = text;
    const fadedFill = fadedFillOf(text);
    return {
      ...reading,
      id,
      box: lines[0] as Box,
      kind: 'text',
      state,
      required: this.requiredFor(text),
      isLarge,
      paintedBy,
      pseudo,
      styled: reading.styled ?? styledColor(text),
      ...(fadedFill && { fadedFill, groupOpacity: fadedBox?.opacity }),
      ...(isRevisit && { cause: SCROLLED_UNDER }),
    };
  }
}
