// Just enough of a rasterizer to tell how much of each color shows. It has no anti-aliasing, so every color stays exact.
import type svgpath from 'svgpath';
import { ImageError, type Pixels } from './pixels.js';

type Point = readonly [x: number, y: number];

/** Curves become this many straight pieces. */
const PIECES = 8;

/** In pixels set and edges crossed. No logo comes near. */
const MOST_WORK = 2e8;

/** The lines of a path, each a list of points. */
export function flatten(path: ReturnType<typeof svgpath>): Point[][] {
  const lines: Point[][] = [];
  path
    .abs()
    .unarc()
    .unshort()
    .iterate(([command, ...values], _, x, y) => {
      if (command === 'M' || lines.length === 0) lines.push([]);
      const line = lines.at(-1) as Point[];
      const numbers = command === 'H' ? [values[0], y] : command === 'V' ? [x, values[0]] : values;
      const controls: Point[] = [[x, y]];
      for (let at = 0; at < numbers.length; at += 2) controls.push([numbers[at] as number, numbers[at + 1] as number]);
      if (controls.length === 1) line.push(line[0] ?? [x, y]);
      else if (controls.length === 2) line.push(controls[1] as Point);
      else for (let piece = 1; piece <= PIECES; piece++) line.push(pointOn(controls, piece / PIECES));
    });
  return lines;
}

/** By de Casteljau's algorithm. */
function pointOn(controls: readonly Point[], share: number): Point {
  if (controls.length === 1) return controls[0] as Point;
  const between = ([x, y]: Point, index: number): Point => {
    const [fromX, fromY] = controls[index] as Point;
    return [fromX + (x - fromX) * share, fromY + (y - fromY) * share];
  };
  return pointOn(controls.slice(1).map(between), share);
}

export class Canvas {
  private readonly values: Uint32Array;
  private work = 0;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.values = new Uint32Array(width * height);
  }

  /** Several colors, as of a gradient, share the shape in bands. Each is `0xRRGGBB`. */
  fill(lines: readonly (readonly Point[])[], colors: readonly number[], evenOdd: boolean): void {
    const rows = new Map<number, [x: number, turn: number][]>();
    for (const line of lines) {
      for (const [index, [x, y]] of line.entries()) {
        const [nextX, nextY] = line[(index + 1) % line.length] as Point;
        const end = Math.min(this.height, Math.ceil(Math.max(y, nextY) - 0.5));
        for (let row = Math.max(0, Math.ceil(Math.min(y, nextY) - 0.5)); row < end; row++) {
          const crossings = rows.get(row) ?? [];
          crossings.push([x + ((nextX - x) * (row + 0.5 - y)) / (nextY - y), Math.sign(nextY - y)]);
          rows.set(row, crossings);
          this.spend(20);
        }
      }
    }
    for (const [index, [row, crossings]] of [...rows].sort(([a], [b]) => a - b).entries()) {
      const value = 0xff000000 + (colors[Math.floor((index / rows.size) * colors.length)] as number);
      let winding = 0;
      crossings
        .sort(([a], [b]) => a - b)
        .forEach(([x, turn], at) => {
          winding += turn;
          if ((evenOdd ? winding % 2 : winding) !== 0) this.span(row, x, crossings[at + 1]?.[0] ?? x, value);
        });
    }
  }

  stroke(lines: readonly (readonly Point[])[], colors: readonly number[], width: number): void {
    const pieces = lines.flatMap((line) =>
      line.slice(1).map(([x, y], index): Point[] => {
        const [fromX, fromY] = line[index] as Point;
        const scale = width / 2 / (Math.hypot(x - fromX, y - fromY) || 1);
        const [dx, dy] = [(fromY - y) * scale, (x - fromX) * scale];
        return [
          [fromX + dx, fromY + dy],
          [x + dx, y + dy],
          [x - dx, y - dy],
          [fromX - dx, fromY - dy],
        ];
      }),
    );
    this.fill(pieces, colors, false);
  }

  private span(row: number, from: number, to: number, value: number): void {
    const [start, end] = [Math.max(0, Math.round(from)), Math.min(this.width, Math.round(to))];
    if (!(start < end)) return;
    this.values.fill(value, row * this.width + start, row * this.width + end);
    this.spend((end - start) / 8);
  }

  spend(work: number): void {
    this.work += work;
    if (this.work > MOST_WORK) throw new ImageError('has too many shapes for a logo. Export it as a PNG.');
  }

  toPixels(): Pixels {
    const data = new Uint8Array(this.values.length * 4);
    const view = new DataView(data.buffer);
    for (const [index, value] of this.values.entries()) view.setUint32(index * 4, (value << 8) | (value >>> 24));
    return { width: this.width, height: this.height, data, lossy: false };
  }
}
