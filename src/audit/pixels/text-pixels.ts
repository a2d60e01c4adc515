// Reads a text's contrast from two screenshots: one without its letters, and one in which they are drawn thick. Where
// the two differ lie the letters and what directly surrounds them, so each such pixel gives a color and its background.
import { type Color, clamp, clip, flatten, withAlpha } from '../../color/color.js';
import { parseCssColor } from '../../color/parse/css-color.js';
import type { Box } from '../box.js';
import { once } from '../once.js';
import type { TextSighting } from '../sightings.js';
import { distance, type Pair, type Picture, pairOf, type Rgb, toColor, toRgb } from './picture.js';

/** Blending and dithering move a channel by up to this much. */
export const ROUNDING = 2;

/** The worst tenth of a line's pixels does not count: a speck in a photo or the edge of a badge hides no letter. */
const SPARED = 0.1;

/** A shadow fades out, and the page's own letters pass under a clear header. There, this share does not count. */
const SPARED_IN_PASSING = 0.4;

const MOST_BACKGROUNDS = 20;

/** A letter has far more pixels than this. */
const FEWEST_PIXELS = 4;

export interface TextReading extends Pair {
  /** Whether its background is a gradient or an image. */
  readonly isOnVaried: boolean;
  /** Whether a layer over it is what changes its colors. */
  readonly isTinted: boolean;
  /** Colors from all over its background. Another color for the text has to read on each of them. */
  readonly behind: readonly Rgb[];
  /** The color that its styles give, if that is not the one of its fill. */
  readonly styled?: Color;
}

/** `unseen` if no letter shows, and `unclear` if none of its pixels has a color that can be trusted. */
export type TextResult = TextReading | 'unseen' | 'unclear';

/** How many pixels have each color on each background. */
export class PixelCounts {
  total = 0;
  private readonly counts = new Map<number, number>();

  add(color: Rgb, on: Rgb): void {
    const key = color * 2 ** 24 + on;
    this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
    this.total++;
  }

  reading(spared: number): Omit<TextReading, 'isTinted'> {
    const pairs = Array.from(this.counts, ([key, count]) => ({
      count,
      ...pairOf(Math.floor(key / 2 ** 24), key % 2 ** 24),
    }));
    pairs.sort((a, b) => a.contrast - b.contrast || a.on - b.on);
    const atShare = (share: number): Pair => {
      let passed = 0;
      return pairs.find(({ count }) => {
        passed += count;
        return passed > this.total * share;
      }) as Pair;
    };
    const worst = atShare(spared);
    const alike = pairs.reduce((sum, { on, count }) => sum + (on === worst.on ? count : 0), 0);
    const isOnVaried = alike < this.total * 0.7;
    const behind = isOnVaried ? [SPARED, 0.3, 0.5, 0.7, 1 - SPARED].map((share) => atShare(share).on) : [worst.on];
    return { ...pairOf(worst.color, worst.on), isOnVaried, behind };
  }
}

/** The text's color as its styles give it, with its opacity. */
export function styledColor({ color, opacity }: TextSighting): Color | undefined {
  const parsed = color === undefined ? undefined : parseCssColor(color);
  return parsed && withAlpha(clip(parsed), parsed.alpha * opacity);
}

/** Whether a pixel lies inside a stroke. At a stroke's edge the color changes more than the background does. */
function isInsideStroke(thick: Picture, hidden: Picture, x: number, y: number): boolean {
  const isAlike = (otherX: number, otherY: number): boolean =>
    distance(thick.at(x, y), thick.at(otherX, otherY)) <= distance(hidden.at(x, y), hidden.at(otherX, otherY)) + 4;
  return isAlike(x - 1, y) && isAlike(x + 1, y) && isAlike(x, y - 1) && isAlike(x, y + 1);
}

/** The fill that an opacity fades along with the text, if that fill is opaque and flat. */
export function fadedFillOf({ fadedBox }: TextSighting): Color | undefined {
  const fills = (fadedBox?.fills ?? []).flatMap((fill) => parseCssColor(fill) ?? []).map(clip);
  const opaque = fills.slice(0, fills.findIndex(({ alpha }) => alpha === 1) + 1);
  return opaque.length > 0 ? opaque.reduceRight((under, fill) => flatten(fill, under)) : undefined;
}

/** Text and fill fade together, so the letters differ from the fill by that share of what they would without the opacity. */
function fadedInk(styled: Color, fill: Color, opacity: number, on: Color): Color {
  const letters = flatten(withAlpha(styled, Math.min(1, styled.alpha / opacity)), fill);
  const channel = (key: 'r' | 'g' | 'b'): number => clamp(on[key] + opacity * (letters[key] - fill[key]));
  return { r: channel('r'), g: channel('g'), b: channel('b'), alpha: 1 };
}

/** For a text whose styles give its color: what that comes to on a background. */
export function inkOn(text: TextSighting): ((on: Rgb) => Rgb) | undefined {
  const styled = styledColor(text);
  if (!styled) return undefined;
  const opaque = toRgb(styled);
  if (styled.alpha === 1) return () => opaque;
  const fill = fadedFillOf(text);
  const inkOver = (on: Color): Color =>
    fill ? fadedInk(styled, fill, text.fadedBox?.opacity ?? 1, on) : flatten(styled, on);
  return once((on: Rgb) => toRgb(inkOver(toColor(on))));
}

export const shareSpared = ({ isRevisit }: TextSighting): number => (isRevisit ? SPARED_IN_PASSING : SPARED);

/** A text is as good as its worst line. */
export function worstOf(lines: readonly TextReading[]): TextReading | undefined {
  const [worst] = lines.toSorted((a, b) => a.contrast - b.contrast);
  const behind = new Set([worst ?? [], lines].flat().flatMap((line) => line.behind));
  return worst && { ...worst, behind: [...behind].slice(0, MOST_BACKGROUNDS) };
}

/** Whether redrawing a text has changed more than a few pixels where it lies. */
export function showsLetters({ lines }: TextSighting, before: Picture, after: Picture): boolean {
  let changed = 0;
  for (const { x, y, width, height } of lines.map((line) => before.inPixels(line)))
    for (let row = y; row < y + height; row++)
      for (let column = x; column < x + width; column++)
        if (distance(before.at(column, row), after.at(column, row)) > ROUNDING) changed++;
  return changed >= FEWEST_PIXELS;
}

interface ThickPictures {
  readonly hidden: Picture;
  readonly thick: Picture;
  /** The thick letters in a marker's color. It shows where they are when they have the very color of their background. */
  readonly marked?: Picture;
  readonly keepsShadow?: boolean;
}

function readLine(text: TextSighting, line: Box, pictures: ThickPictures): TextResult | undefined {
  const { hidden, thick, marked, keepsShadow } = pictures;
  const expectedOn = inkOn(text);
  const [asStyled, otherwise] = [new PixelCounts(), new PixelCounts()];
  // A translucent layer may be rounded otherwise in each screenshot. Such pixels count only if nothing else changes.
  const [barelyChanged, unchanged] = [new PixelCounts(), new PixelCounts()];
  const box = hidden.inPixels(line);
  let [changed, blind] = [0, 0];
  for (let y = box.y; y < box.y + box.height; y++) {
    for (let x = box.x; x < box.x + box.width; x++) {
      const [on, color] = [hidden.at(x, y), thick.at(x, y)];
      const expected = expectedOn?.(on);
      const isAsStyled = expected !== undefined && distance(color, expected) <= ROUNDING;
      if (color === on) {
        if (isAsStyled) blind++;
        if (marked && distance(marked.at(x, y), on) > 4 * ROUNDING) (isAsStyled ? asStyled : unchanged).add(on, on);
        continue;
      }
      changed++;
      if (isAsStyled) asStyled.add(expected, on);
      else if (isInsideStroke(thick, hidden, x, y))
        (distance(color, on) > ROUNDING ? otherwise : barelyChanged).add(color, on);
    }
  }
  // Nothing changes for a text in the very color of its background, nor for one under an opaque image.
  if (!marked && (changed === 0 || blind > 0.05 * box.width * box.height)) return undefined;
  const spared = keepsShadow ? SPARED_IN_PASSING : shareSpared(text);
  // The styles give the exact color. They are wrong under a filter, a blend mode or a translucent layer.
  if (asStyled.total >= Math.max(FEWEST_PIXELS, text.sharesBox ? 0 : otherwise.total / 2)) {
    const reading = asStyled.reading(spared);
    return { ...reading, isTinted: text.isVeiled && reading.isOnVaried, styled: styledColor(text) };
  }
  const letters = [otherwise, barelyChanged, unchanged].find(({ total }) => total >= FEWEST_PIXELS);
  if (letters) return { ...letters.reading(spared), isTinted: text.isVeiled };
  return changed < FEWEST_PIXELS ? 'unseen' : 'unclear';
}

/** Gives `undefined` if it takes the marked picture to tell. */
export function readThickText(text: TextSighting, pictures: ThickPictures): TextResult | undefined {
  const lines = text.lines.map((line) => readLine(text, line, pictures));
  if (lines.includes(undefined)) return undefined;
  return (
    worstOf(lines.filter((line) => typeof line === 'object')) ?? (lines.includes('unclear') ? 'unclear' : 'unseen')
  );
}
