// Reads a text's contrast from two screenshots: one without its letters, and one in which they are drawn thick. Where
// the two differ lie the letters and what directly surrounds them, so each such pixel gives a color and its background.
import { type Color, clip, flatten, withAlpha } from '../../color/color.js';
import { parseCssColor } from '../../color/parse/css-color.js';
import type { TextSighting } from '../sightings.js';
import { distance, type Pair, type Picture, pairOf, type Rgb, toColor, toRgb } from './picture.js';

/** Blending and dithering move a channel by up to this much. */
const ROUNDING = 2;

/** The worst tenth of a text's pixels does not count: a speck in a photo or the edge of a badge hides no letter. */
const SPARED = 0.1;

/** A letter has far more pixels than this. */
const FEWEST_PIXELS = 4;

export interface TextReading extends Pair {
  /** Whether its background is a gradient or an image. */
  readonly isOnVaried: boolean;
  /** Whether a layer over it is what changes its colors. */
  readonly isTinted: boolean;
  /** Colors from all over its background. Another color for the text has to read on each of them. */
  readonly behind: readonly Rgb[];
}

/** How many pixels have each color on each background. */
class PixelCounts {
  total = 0;
  private readonly counts = new Map<number, number>();

  add(color: Rgb, on: Rgb): void {
    const key = color * 2 ** 24 + on;
    this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
    this.total++;
  }

  reading(): Omit<TextReading, 'isTinted'> {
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
    const worst = atShare(SPARED);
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

/**
 * Most texts need no second screenshot: their color is known, and they pass on every pixel of their lines. Gives
 * `undefined` for any other, since then it matters where the letters are.
 */
export function readIfPassing(text: TextSighting, hidden: Picture, required: number): TextReading | undefined {
  const styled = text.isPlain ? styledColor(text) : undefined;
  if (!styled) return undefined;
  const counts = new PixelCounts();
  let last: Pair | undefined;
  for (const box of text.lines.map((line) => hidden.inPixels(line))) {
    for (let y = box.y; y < box.y + box.height; y++) {
      for (let x = box.x; x < box.x + box.width; x++) {
        const on = hidden.at(x, y);
        if (on !== last?.on) last = pairOf(toRgb(flatten(styled, toColor(on))), on);
        if (last.contrast < required) return undefined;
        // One pixel in a row is enough to tell what the background is.
        if (x === box.x + (y % box.width)) counts.add(last.color, on);
      }
    }
  }
  return last && { ...counts.reading(), isTinted: false };
}

/** Gives `covered` if no letter shows, and `unclear` if none of its pixels has a color that can be trusted. */
export function readText(text: TextSighting, hidden: Picture, thick: Picture): TextReading | 'covered' | 'unclear' {
  const styled = styledColor(text);
  const known = new Map<Rgb, Rgb>();
  const expectedOn = (on: Rgb): Rgb => {
    if (!known.has(on)) known.set(on, toRgb(flatten(styled as Color, toColor(on))));
    return known.get(on) as Rgb;
  };
  const [asStyled, otherwise, invisible] = [new PixelCounts(), new PixelCounts(), new PixelCounts()];
  // A translucent layer may be rounded otherwise in each screenshot. Such pixels count only if nothing else changes.
  const barelyChanged = new PixelCounts();
  let [changed, all] = [0, 0];
  for (const line of text.lines) {
    const box = hidden.inPixels(line);
    all += box.width * box.height;
    for (let y = box.y; y < box.y + box.height; y++) {
      for (let x = box.x; x < box.x + box.width; x++) {
        const on = hidden.at(x, y);
        const color = thick.at(x, y);
        if (color === on) {
          if (changed === 0 && styled && distance(expectedOn(on), on) <= ROUNDING) invisible.add(on, on);
          continue;
        }
        changed++;
        if (styled && distance(color, expectedOn(on)) <= ROUNDING) asStyled.add(expectedOn(on), on);
        else if (isInsideStroke(thick, hidden, x, y))
          (distance(color, on) > ROUNDING ? otherwise : barelyChanged).add(color, on);
      }
    }
  }
  // Nothing changes for a text in the very color of its background, nor for one under an opaque image.
  if (changed === 0) return invisible.total > all / 2 ? { ...invisible.reading(), isTinted: false } : 'covered';
  // The styles give the exact color. They are wrong under a filter, a blend mode or a translucent layer.
  if (asStyled.total >= Math.max(FEWEST_PIXELS, otherwise.total / 2)) {
    const reading = asStyled.reading();
    return { ...reading, isTinted: text.isVeiled && reading.isOnVaried };
  }
  const letters = [otherwise, barelyChanged].find(({ total }) => total >= FEWEST_PIXELS);
  return letters ? { ...letters.reading(), isTinted: text.isVeiled } : 'unclear';
}
