import { PNG } from 'pngjs';
import { type Color, clamp } from '../../color/color.js';
import { contrastRatio } from '../../color/contrast.js';
import { type Box, intersect } from '../box.js';

/** A pixel's color as one number, `0xrrggbb`. */
export type Rgb = number;

export function toColor(rgb: Rgb): Color {
  return { r: (rgb >> 16) / 255, g: ((rgb >> 8) & 255) / 255, b: (rgb & 255) / 255, alpha: 1 };
}

export function toRgb({ r, g, b }: Color): Rgb {
  return (Math.round(r * 255) << 16) | (Math.round(g * 255) << 8) | Math.round(b * 255);
}

/** The largest difference in any channel, from 0 to 255. */
export function distance(a: Rgb, b: Rgb): number {
  const [red, green] = [(a >> 16) - (b >> 16), ((a >> 8) & 255) - ((b >> 8) & 255)];
  return Math.max(Math.abs(red), Math.abs(green), Math.abs((a & 255) - (b & 255)));
}

/** A color, and what it is seen against. */
export interface Pair {
  readonly color: Rgb;
  readonly on: Rgb;
  readonly contrast: number;
}

export function pairOf(color: Rgb, on: Rgb): Pair {
  return { color, on, contrast: contrastRatio(toColor(color), toColor(on)) };
}

/** Red, green, blue and alpha for each pixel, row by row. */
export interface Pixels {
  readonly data: Uint8Array | Uint8ClampedArray;
  readonly width: number;
  readonly height: number;
}

/** A screenshot of the viewport. */
export class Picture {
  constructor(
    private readonly image: Pixels,
    private readonly viewportWidth: number,
    /** Where in the window it starts. On a phone, the screen may show only a part of the window. */
    private readonly corner: Pick<Box, 'x' | 'y'> = { x: 0, y: 0 },
  ) {}

  /** The part of a box that is in the picture, in the picture's own pixels. */
  inPixels({ x: left, y: top, width, height }: Box): Box {
    const [x, y] = [left - this.corner.x, top - this.corner.y];
    const { image } = this;
    const scaled = (length: number): number => Math.round((length * image.width) / this.viewportWidth);
    const box = {
      x: scaled(x),
      y: scaled(y),
      width: scaled(x + width) - scaled(x),
      height: scaled(y + height) - scaled(y),
    };
    return intersect(box, { x: 0, y: 0, width: image.width, height: image.height });
  }

  /** Beyond the picture's edge, it gives the pixel at the edge. */
  at(x: number, y: number): Rgb {
    const { data, width, height } = this.image;
    const start = (Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x))) * 4;
    return ((data[start] as number) << 16) | ((data[start + 1] as number) << 8) | (data[start + 2] as number);
  }

  /** An area of some size that shows the start of a box, and stays within the picture. */
  areaAround(box: Box, size: Pick<Box, 'width' | 'height'>): Box {
    const { image } = this;
    const viewportHeight = (image.height * this.viewportWidth) / image.width;
    const [width, height] = [Math.min(size.width, this.viewportWidth), Math.min(size.height, viewportHeight)];
    const start = (from: number, length: number, room: number, whole: number): number =>
      Math.round(clamp(from - Math.max(16, (room - length) / 2), 0, whole - room));
    return {
      x: this.corner.x + start(box.x - this.corner.x, box.width, width, this.viewportWidth),
      y: this.corner.y + start(box.y - this.corner.y, box.height, height, viewportHeight),
      width,
      height,
    };
  }

  /** A part of it, as a PNG. */
  crop(box: Box): Buffer {
    const { x, y, width, height } = this.inPixels(box);
    const part = new PNG({ width, height });
    for (let row = 0; row < height; row++) {
      const start = ((y + row) * this.image.width + x) * 4;
      part.data.set(this.image.data.subarray(start, start + width * 4), row * width * 4);
    }
    return PNG.sync.write(part);
  }
}
