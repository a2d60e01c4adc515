// Reads a text whose color its styles give. That color is only trusted if the screenshot shows letters in it. Each
// function gives `undefined` if it is not sure, and the text is then drawn thick.
import type { Box } from '../box.js';
import type { TextSighting } from '../sightings.js';
import { distance, type Picture, pairOf, type Rgb } from './picture.js';
import { inkOn, PixelCounts, ROUNDING, shareSpared, type TextReading, worstOf } from './text-pixels.js';

/** Thin letters are blends with their background, but some pixel of a line has this much of their color. */
const LEAST_COVERAGE = 0.7;

/** A lone comma or bracket may have no more than this. */
const LEAST_COVERAGE_OF_A_SIGN = 0.4;

/** Letters that are nearer than this to their background cannot be told from noise. */
const FAINTEST = 16;

/** Whether each channel of a color lies between those of two others, as at the smooth edge of a letter. */
function isBlendOf(color: Rgb, a: Rgb, b: Rgb): boolean {
  for (let shift = 0; shift <= 16; shift += 8) {
    const [one, from, to] = [(color >> shift) & 255, (a >> shift) & 255, (b >> shift) & 255];
    if (one < Math.min(from, to) - ROUNDING || one > Math.max(from, to) + ROUNDING) return false;
  }
  return true;
}

/** The color of most pixels in a box, if there is one. */
function majorityIn({ x, y, width, height }: Box, picture: Picture): Rgb {
  let [leader, lead] = [0, 0];
  for (let row = y; row < y + height; row++) {
    for (let column = x + (row % 3); column < x + width; column += 3) {
      const color = picture.at(column, row);
      if (lead === 0) leader = color;
      lead += color === leader ? 1 : -1;
    }
  }
  return leader;
}

/**
 * If a line holds only a flat fill and letters that are blends of it with `ink`, the pixel that has the most ink. Letters
 * leave gaps in nearly every row and column, which a stripe or a second fill does not.
 */
function strongestOnFill(box: Box, picture: Picture, on: Rgb, ink: Rgb): Rgb | undefined {
  const { x, y, width, height } = box;
  const hasFill = new Uint8Array(width);
  let [strongest, most, filled, foreign, solidRows] = [on, 0, 0, 0, 0];
  for (let row = y; row < y + height; row++) {
    let [run, longest] = [0, 0];
    for (let column = 0; column < width; column++) {
      const color = picture.at(x + column, row);
      if (color === on) {
        hasFill[column] = 1;
        filled++;
        run = 0;
        continue;
      }
      longest = Math.max(longest, ++run);
      if (!isBlendOf(color, on, ink)) foreign++;
      else if (distance(color, on) > most) [strongest, most] = [color, distance(color, on)];
    }
    if (longest > 1.5 * height) solidRows++;
  }
  const solidColumns = width - hasFill.reduce((sum, one) => sum + one, 0);
  const area = width * height;
  const isFlat =
    filled > 0.4 * area && foreign < 0.05 * area && solidRows <= 2 + height / 16 && solidColumns <= 1 + width / 25;
  return isFlat ? strongest : undefined;
}

/** Reads a text from the screen as it is. */
export function readOnFlatFill(text: TextSighting, shown: Picture, required: number): TextReading | undefined {
  const expectedOn = inkOn(text);
  const readings: TextReading[] = [];
  for (const box of text.lines.map((line) => shown.inPixels(line))) {
    const on = majorityIn(box, shown);
    const color = expectedOn?.(on) ?? on;
    const strongest = distance(color, on) >= FAINTEST ? strongestOnFill(box, shown, on, color) : undefined;
    if (strongest === undefined) return undefined;
    const least = box.width < 1.5 * box.height ? LEAST_COVERAGE_OF_A_SIGN : LEAST_COVERAGE;
    const showsInk = distance(strongest, on) >= least * distance(color, on);
    if (!showsInk && pairOf(strongest, on).contrast < required) return undefined;
    readings.push({ ...pairOf(color, on), isOnVaried: false, isTinted: false, behind: [on] });
  }
  return worstOf(readings);
}

/** Reads a text from the screen as it is, and the same without its letters. */
export function readAgainstHidden(text: TextSighting, shown: Picture, hidden: Picture): TextReading | undefined {
  const expectedOn = inkOn(text);
  if (!expectedOn) return undefined;
  const readings: TextReading[] = [];
  for (const { x, y, width, height } of text.lines.map((line) => hidden.inPixels(line))) {
    const letters = new PixelCounts();
    let [blind, foreign, coverage] = [0, 0, 0];
    for (let row = y; row < y + height; row++) {
      for (let column = x; column < x + width; column++) {
        const [on, color] = [hidden.at(column, row), shown.at(column, row)];
        const ink = expectedOn(on);
        const span = distance(ink, on);
        if (span < FAINTEST) blind++;
        else if (distance(color, on) < 0.3 * span) continue;
        else if (!isBlendOf(color, on, ink)) foreign++;
        else {
          letters.add(ink, on);
          coverage = Math.max(coverage, distance(color, on) / span);
        }
      }
    }
    const isSure =
      coverage >= LEAST_COVERAGE && blind < 0.02 * width * height && (text.hasShadow || foreign < letters.total / 10);
    if (!isSure) return undefined;
    readings.push({ ...letters.reading(shareSpared(text)), isTinted: false });
  }
  return worstOf(readings);
}
