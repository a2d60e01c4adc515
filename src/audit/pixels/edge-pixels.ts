// Reads the contrast of what marks a control: a text field's border, and a focus indicator.
// https://www.w3.org/TR/WCAG22/#non-text-contrast
import { type Box, grow } from '../box.js';
import { distance, type Pair, type Picture, pairOf, type Rgb } from './picture.js';

/** How far outside a control a focus ring usually lies. */
export const RING_REACH = 8;

export const WHOLE_SCREEN: Box = { x: 0, y: 0, width: 1e5, height: 1e5 };

/** The side of the squares in which the screen is checked for changes of its own. */
const TILE = 32;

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

/** The commonest color just outside a box. */
export function surfaceAround(box: Box, picture: Picture): Rgb {
  const { x, y, width, height } = picture.inPixels(grow(box, 2));
  const counts = new Map<Rgb, number>();
  for (let step = 0; step <= 8; step++) {
    const [alongX, alongY] = [x + Math.round((width * step) / 8), y + Math.round((height * step) / 8)];
    const sides = [
      picture.at(alongX, y),
      picture.at(alongX, y + height),
      picture.at(x, alongY),
      picture.at(x + width, alongY),
    ];
    for (const color of sides) counts.set(color, (counts.get(color) ?? 0) + 1);
  }
  return [...counts].reduce((a, b) => (b[1] > a[1] ? b : a))[0];
}

function differsIn(area: Box, a: Picture, b: Picture): boolean {
  const { x, y, width, height } = a.inPixels(area);
  for (let row = y; row < y + height; row++) {
    for (let column = x; column < x + width; column++)
      if (distance(a.at(column, row), b.at(column, row)) > SAME) return true;
  }
  return false;
}

/** The parts of the screen that differ between two pictures of one state, with a margin. */
export function restlessAreas(first: Picture, second: Picture): Box[] {
  const isOnScreen = (x: number, y: number): boolean => {
    const { width, height } = first.inPixels({ x, y, width: TILE, height: TILE });
    return width > 0 && height > 0;
  };
  const areas: Box[] = [];
  for (let y = 0; isOnScreen(0, y); y += TILE) {
    for (let x = 0; isOnScreen(x, y); x += TILE) {
      const tile = { x, y, width: TILE, height: TILE };
      if (differsIn(tile, first, second)) areas.push(grow(tile, TILE));
    }
  }
  return areas;
}

/** Calls `visit` once for each pixel that is in one of `areas`, and in none of `leftOut`. */
function forEachPixel(
  picture: Picture,
  areas: readonly Box[],
  leftOut: readonly Box[],
  visit: (x: number, y: number) => void,
): void {
  const screen = picture.inPixels(WHOLE_SCREEN);
  const isDone = new Uint8Array(screen.width * screen.height);
  for (const box of leftOut.map((area) => picture.inPixels(area))) {
    for (let y = box.y; y < box.y + box.height; y++) {
      isDone.fill(1, y * screen.width + box.x, y * screen.width + box.x + box.width);
    }
  }
  for (const box of areas.map((area) => picture.inPixels(area))) {
    for (let y = box.y; y < box.y + box.height; y++) {
      for (let x = box.x; x < box.x + box.width; x++) {
        if (!isDone[y * screen.width + x]) visit(x, y);
        isDone[y * screen.width + x] = 1;
      }
    }
  }
}

/** Whether a color lay within `reach` of a pixel, or is a blend of those that did. It has then only moved there. */
function wasNear(color: Rgb, before: Picture, x: number, y: number, reach: number): boolean {
  const near: Rgb[] = [];
  for (let row = y - reach; row <= y + reach; row++)
    for (let column = x - reach; column <= x + reach; column++) near.push(before.at(column, row));
  return [0, 8, 16].every((shift) => {
    const [own, others] = [(color >> shift) & 255, near.map((one) => (one >> shift) & 255)];
    return own >= Math.min(...others) - SAME && own <= Math.max(...others) + SAME;
  });
}

/**
 * The contrast of what appears in `areas` when the control at `box` is focused. Each pixel that changes is compared
 * with what it was before, and with the colors beside it. Gives `undefined` if next to nothing changes.
 */
export function readFocus(
  { box: control, nudge }: { readonly box: Box; readonly nudge: number },
  areas: readonly Box[],
  before: Picture,
  focused: Picture,
  leftOut: readonly Box[] = [],
): Pair | undefined {
  const pairs = new Map<number, Pair & { count: number }>();
  const pairFor = (color: Rgb, on: Rgb): Pair & { count: number } => {
    const key = color * 2 ** 24 + on;
    if (!pairs.has(key)) pairs.set(key, { ...pairOf(color, on), count: 0 });
    return pairs.get(key) as Pair & { count: number };
  };
  forEachPixel(before, areas, leftOut, (x, y) => {
    const [color, was] = [focused.at(x, y), before.at(x, y)];
    if (color === was || distance(color, was) <= SAME) return;
    if (nudge > 0 && wasNear(color, before, x, y, nudge)) return;
    const candidates = [was, ...surfacesBeside(focused, x, y)].map((on) => pairFor(color, on));
    candidates.reduce((a, b) => (b.contrast > a.contrast ? b : a)).count++;
  });
  // An indicator has at least as many pixels as a line along the control's shorter side.
  const { width, height } = before.inPixels(control);
  let missing = Math.max(8, Math.min(width, height));
  const sorted = [...pairs.values()].sort((a, b) => b.contrast - a.contrast);
  const last = sorted.findIndex(({ count }) => {
    missing -= count;
    return missing <= 0;
  });
  // The commonest of those pixels has the indicator's own color, where the others are blends at its edge.
  return sorted.slice(0, last + 1).sort((a, b) => b.count - a.count)[0];
}
