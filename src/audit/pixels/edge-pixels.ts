// Reads the contrast of what marks a control: a text field's border, and a focus indicator.
// https://www.w3.org/TR/WCAG22/#non-text-contrast
import { type Box, grow } from '../sightings.js';
import { distance, type Pair, type Picture, pairOf, type Rgb } from './picture.js';

/** How far outside a control its focus ring may lie. */
export const RING_REACH = 8;

/** Colors this near are one surface, and no edge. */
const SAME = 2;

/** A surface may be a photo, whose pixels differ by this much from their neighbors. */
const GRAIN = 12;

const best = (pairs: readonly Pair[]): Pair | undefined => pairs.toSorted((a, b) => b.contrast - a.contrast)[0];

/** The strongest line on a short walk across an edge, against the color at either end of the walk. */
function acrossEdge(picture: Picture, x: number, y: number, inwardX: number, inwardY: number): Pair | undefined {
  const at = (steps: number): number => picture.at(x + steps * inwardX, y + steps * inwardY);
  const [outside, inside] = [at(-3), at(3)];
  const line = [-1, 0, 1, 2].map(at).filter((color) => distance(color, outside) > SAME);
  return best(line.flatMap((color) => [pairOf(color, outside), pairOf(color, inside)]));
}

/**
 * The clearest edge of a field, which may be its border, a line under it or its fill. Gives `undefined` if it has no
 * edge at all, which WCAG allows.
 */
export function readBorder(boxes: readonly Box[], picture: Picture): Pair | undefined {
  const edges = boxes.flatMap((box) => {
    const { x, y, width, height } = picture.inPixels(box);
    // The edge is read in three places and the median counts, so a label that sits on the border is not taken for it.
    const along = (edgeY: number, inward: number): Pair | undefined =>
      [0.5, 0.7, 0.85]
        .map((share) => acrossEdge(picture, x + Math.round(width * share), edgeY, 0, inward))
        .sort((a, b) => (a?.contrast ?? 0) - (b?.contrast ?? 0))[1];
    return [along(y, 1), along(y + height - 1, -1)].filter((pair) => pair !== undefined);
  });
  return best(edges);
}

/**
 * If a pixel is part of a level line, the surfaces above and below that. A border that turns from gray to blue differs
 * little from what it was, and much from the page beside it. Letters and their underline are no surface.
 */
function surfacesBeside(picture: Picture, x: number, y: number): Rgb[] {
  const isAlike = (row: number, otherX: number, otherY: number): boolean =>
    distance(picture.at(x, row), picture.at(otherX, otherY)) <= GRAIN;
  const isLevel = (row: number): boolean => isAlike(row, x - 6, row) && isAlike(row, x + 6, row);
  if (!isLevel(y) || isAlike(y, x, y - 3) || isAlike(y, x, y + 3)) return [];
  const isSurface = (way: number): boolean => isLevel(y + 3 * way) && isAlike(y + 3 * way, x, y + 4 * way);
  return [-1, 1].filter(isSurface).map((way) => picture.at(x, y + 3 * way));
}

/**
 * The contrast of what appears when a control is focused. Each pixel that changes is compared with what it was before,
 * and with the colors beside it. Gives `undefined` if next to nothing changes.
 */
export function readFocus(boxes: readonly [Box, ...Box[]], before: Picture, focused: Picture): Pair | undefined {
  const largest = boxes.reduce((a, b) => (a.width * a.height >= b.width * b.height ? a : b));
  const area = before.inPixels(grow(largest, RING_REACH));
  const pairs = new Map<number, Pair & { count: number }>();
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) {
      const color = focused.at(x, y);
      if (distance(color, before.at(x, y)) <= SAME) continue;
      const pair = best([before.at(x, y), ...surfacesBeside(focused, x, y)].map((on) => pairOf(color, on))) as Pair;
      const key = color * 2 ** 24 + pair.on;
      pairs.set(key, { ...pair, count: (pairs.get(key)?.count ?? 0) + 1 });
    }
  }
  // An indicator has at least as many pixels as a line along the control's shorter side.
  const { width, height } = before.inPixels(boxes[0]);
  let missing = Math.max(8, Math.min(width, height));
  const sorted = [...pairs.values()].sort((a, b) => b.contrast - a.contrast);
  const last = sorted.findIndex(({ count }) => {
    missing -= count;
    return missing <= 0;
  });
  // The commonest of those pixels has the indicator's own color, where the others are blends at its edge.
  return sorted.slice(0, last + 1).sort((a, b) => b.count - a.count)[0];
}
