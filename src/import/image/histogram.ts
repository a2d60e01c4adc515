// How much of an image each color covers. A pixel counts by how far its color reaches around it, so anti-aliased edges
// count for next to nothing, and the solid mark of a logo for more than the strokes of its wordmark.
import type { Color } from '../../color/color.js';
import { toOklab } from '../../color/lab.js';
import type { Pixels } from './pixels.js';

export interface Patch {
  readonly color: Color;
  readonly weight: number;
  /** The share of the image's edge that it covers. */
  readonly edge: number;
  /** How far right and down it lies on average, from 0 to 2. */
  readonly place: number;
}

const MOST_SAMPLES = 1e6;

/** In ΔEOK. Colors this near are one, disturbed by compression or shading. */
const SAME = 0.035;

interface Bin {
  weight: number;
  edge: number;
  /** These are each times the weight. */
  place: number;
  readonly sums: [number, number, number];
}

function count({ width, height, data, lossy }: Pixels): Bin[] {
  const stride = Math.ceil(Math.sqrt((width * height) / MOST_SAMPLES));
  const reach = Math.max(3, Math.round(Math.min(width, height) / 60));
  const tolerance = lossy ? 9 : 2;
  const byte = (at: number): number => data[at] as number;
  const isNear = (at: number, x: number, y: number): boolean => {
    if (x < 0 || y < 0 || x >= width || y >= height) return true;
    const other = (y * width + x) * 4;
    for (let channel = 0; channel < 4; channel++)
      if (Math.abs(byte(at + channel) - byte(other + channel)) > tolerance) return false;
    return true;
  };
  const isFlat = (at: number, x: number, y: number, by: number): boolean =>
    isNear(at, x - by, y) && isNear(at, x + by, y) && isNear(at, x, y - by) && isNear(at, x, y + by);

  const bins = new Map<number, Bin>();
  const edges = 2 * (Math.ceil(width / stride) + Math.ceil(height / stride));
  for (let y = 0; y < height; y += stride) {
    for (let x = 0; x < width; x += stride) {
      const at = (y * width + x) * 4;
      if (byte(at + 3) < 128) continue;
      const flatness = isFlat(at, x, y, 1) ? (isFlat(at, x, y, reach) ? 1 : 0.25) : 0.01;
      const weight = byte(at + 3) === 255 ? flatness : flatness / 20;
      const key = ((byte(at) << 16) | (byte(at + 1) << 8) | byte(at + 2)) & (lossy ? 0xfcfcfc : 0xffffff);
      const bin = bins.get(key) ?? { weight: 0, edge: 0, place: 0, sums: [0, 0, 0] };
      bins.set(key, bin);
      bin.weight += weight;
      bin.place += (x / width + y / height) * weight;
      for (const channel of [0, 1, 2] as const) bin.sums[channel] += byte(at + channel) * weight;
      if (x === 0 || y === 0 || x + stride >= width || y + stride >= height) bin.edge += 1 / edges;
    }
  }
  return [...bins.values()].sort((a, b) => b.weight - a.weight);
}

function colorOf({ sums, weight }: Pick<Bin, 'sums' | 'weight'>): Color {
  const [r, g, b] = sums.map((sum) => Math.round(sum / weight) / 255) as [number, number, number];
  return { r, g, b, alpha: 1 };
}

function totalOf(bins: readonly Bin[]): Bin {
  const sum = (part: (bin: Bin) => number): number => bins.reduce((total, bin) => total + part(bin), 0);
  const sums = [0, 1, 2].map((channel) => sum((bin) => bin.sums[channel] as number)) as Bin['sums'];
  return { weight: sum((bin) => bin.weight), edge: sum((bin) => bin.edge), place: sum((bin) => bin.place), sums };
}

/** A JPEG keeps color at half the resolution, which dulls it near every edge. So the more vivid half of it counts. */
function beforeCompression(bins: readonly Bin[]): Color {
  const spread = ({ sums, weight }: Bin): number => (Math.max(...sums) - Math.min(...sums)) / weight;
  const whole = totalOf(bins);
  if (spread(whole) < 24) return colorOf(whole);
  let room = whole.weight / 2;
  const vivid = bins
    .toSorted((a, b) => spread(b) - spread(a))
    .filter(({ weight }) => {
      room -= weight;
      return room + weight > 0;
    });
  return colorOf(totalOf(vivid));
}

/** The colors of an image, the heaviest first. Each is the most frequent of its kind. */
export function patchesOf(pixels: Pixels): Patch[] {
  const groups: { readonly first: Color; readonly lab: readonly number[]; readonly bins: Bin[] }[] = [];
  // A photograph has a long tail of colors that cover next to nothing.
  for (const bin of count(pixels).slice(0, 5000)) {
    const color = colorOf(bin);
    const lab = toOklab(color);
    // Near black, OKLab stretches a step of one byte far beyond what can be seen, and two inks may lie close together.
    const isSame = ({ first, lab: other }: (typeof groups)[number]): boolean =>
      (lab[0] > 0.33 && Math.hypot(...lab.map((value, axis) => value - (other[axis] as number))) < SAME) ||
      Math.hypot(color.r - first.r, color.g - first.g, color.b - first.b) < (pixels.lossy ? 0.05 : 0.02);
    const group = groups.find(isSame);
    if (group) group.bins.push(bin);
    else groups.push({ first: color, lab, bins: [bin] });
  }
  const patches = groups.map(({ first, bins }): Patch => {
    const { weight, edge, place } = totalOf(bins);
    return { color: pixels.lossy ? beforeCompression(bins) : first, weight, edge, place: place / weight };
  });
  return patches.sort((a, b) => b.weight - a.weight);
}
