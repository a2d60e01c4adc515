import type { Color } from '../../color/color.js';

/** An image as 8-bit RGBA, with what else its file tells about its colors. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
  /** Whether compression has disturbed its colors. */
  readonly lossy?: boolean;
  /** Converts one of its colors, if they are not in sRGB. */
  readonly toSrgb?: (color: Color) => Color;
  /** For an SVG, the colors that are written in it. Some of them may not show. */
  readonly written?: readonly Color[];
  /** Why its colors may be wrong. Each reads on from "This image". */
  readonly warnings: readonly string[];
}

/** Why an image cannot be used. The message reads on from "This image". */
export class ImageError extends Error {}
