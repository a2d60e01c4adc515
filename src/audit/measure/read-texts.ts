// Reads the colors of texts from as few screenshots as each one needs:
// 1. The screen as it is, which is enough for plain text on a flat fill.
// 2. The screen without the letters, for plain text on a gradient or an image.
// 3. The letters drawn thick, where an effect or a layer changes their color.
// 4. The letters in a marker's color, where they cannot be told from their background.
import type { Picture } from '../pixels/picture.js';
import { readAgainstHidden, readOnFlatFill } from '../pixels/plain-text.js';
import type { TextResult } from '../pixels/text-pixels.js';
import { readThickText, showsLetters, type TextReading } from '../pixels/text-pixels.js';
import { judgeShadow, shadowMayCount } from '../pixels/text-shadow.js';
import type { Session } from '../session.js';
import type { Drawing, TextSighting } from '../sightings.js';
import type { Screenshots } from './screenshots.js';

type Aspect = Omit<Drawing, 'letters'>;

export class TextReader {
  private readonly readings = new Map<number, TextResult>();
  /** The texts that the page does not let the audit redraw. */
  private readonly unchangeable = new Set<number>();
  private isRedrawn = false;

  constructor(
    private readonly session: Session,
    private readonly requiredFor: (text: TextSighting) => number,
  ) {}

  /** Gives a reading for each text, by its id, and leaves the texts as the page has them. */
  async read(texts: readonly TextSighting[], shots: Screenshots): Promise<Map<number, TextResult>> {
    const shown = await shots.asShown();
    const note = (
      some: readonly TextSighting[],
      read: (text: TextSighting) => TextResult | undefined,
    ): TextSighting[] =>
      some.filter((text) => {
        const reading = read(text);
        if (reading) this.readings.set(text.id, reading);
        return !reading;
      });
    const sure = texts.filter(({ isInDoubt }) => !isInDoubt);
    let left = note(sure, (text) =>
      text.isPlain && !text.hasShadow ? readOnFlatFill(text, shown, this.requiredFor(text)) : undefined,
    );
    if (left.length > 0) {
      const hidden = await this.draw(left, { letters: 'hidden' });
      left = note(left, (text) => (text.isPlain ? readAgainstHidden(text, shown, hidden) : undefined));
      await this.keep(this.readThick(left, {}, hidden));
    }
    // These are drawn apart from the others, whose letters would be taken for theirs.
    const doubted = texts.filter(({ isInDoubt }) => isInDoubt);
    if (doubted.length > 0) {
      const marked = await this.draw(doubted, { letters: 'marked', keepsShadow: true });
      await this.keep(
        this.readThick(
          note(doubted, (text) => (showsLetters(text, shown, marked) ? undefined : 'unseen')),
          {},
        ),
      );
    }
    await this.readOutlines(texts);
    await this.readShadows(texts);
    if (this.isRedrawn) await this.session.askTexts('repaint', []);
    for (const id of this.unchangeable) this.readings.set(id, 'unclear');
    return this.readings;
  }

  /** WCAG takes a letter's outline for the letter. So a text passes by its fill or by its outline. */
  private async readOutlines(texts: readonly TextSighting[]): Promise<void> {
    const failing = texts.filter((text) => text.outline && this.contrastOf(text) < this.requiredFor(text));
    const outlined = failing.map((text) => ({ ...text, color: text.outline }));
    for (const [text, reading] of await this.readThick(outlined, { isOutline: true }))
      if (typeof reading !== 'string' && reading.contrast > this.contrastOf(text)) this.readings.set(text.id, reading);
  }

  private async readShadows(texts: readonly TextSighting[]): Promise<void> {
    const shadowed = texts.filter((text) => {
      const reading = this.readings.get(text.id);
      return typeof reading === 'object' && shadowMayCount(text, reading, this.requiredFor(text));
    });
    for (const [text, reading] of await this.readThick(shadowed, { keepsShadow: true })) {
      const without = this.readings.get(text.id) as TextReading;
      if (typeof reading !== 'string')
        this.readings.set(text.id, judgeShadow(without, reading, this.requiredFor(text)));
    }
  }

  private contrastOf({ id }: TextSighting): number {
    const reading = this.readings.get(id);
    return typeof reading === 'object' ? reading.contrast : 0;
  }

  private async keep(readings: Promise<[TextSighting, TextResult][]>): Promise<void> {
    for (const [{ id }, reading] of await readings) this.readings.set(id, reading);
  }

  private async readThick(
    texts: readonly TextSighting[],
    aspect: Aspect,
    known?: Picture,
  ): Promise<[TextSighting, TextResult][]> {
    if (texts.length === 0) return [];
    const hidden = known ?? (await this.draw(texts, { ...aspect, letters: 'hidden' }));
    const thick = await this.draw(texts, { ...aspect, letters: 'thick' });
    const pictures = { hidden, thick, keepsShadow: aspect.keepsShadow };
    const readings = texts.map((text) => readThickText(text, pictures));
    const marked = readings.includes(undefined) ? await this.draw(texts, { ...aspect, letters: 'marked' }) : undefined;
    return texts.map((text, index) => [
      text,
      readings[index] ?? readThickText(text, { ...pictures, marked }) ?? 'unclear',
    ]);
  }

  private async draw(texts: readonly TextSighting[], drawing: Drawing): Promise<Picture> {
    this.isRedrawn = true;
    const kept = await this.session.askTexts(
      'repaint',
      texts.map(({ id }) => id),
      drawing,
    );
    for (const id of kept) this.unchangeable.add(id);
    return this.session.screenshot();
  }
}
