/** An image as 8-bit RGBA. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
  /** Whether compression has disturbed its colors. */
  readonly lossy: boolean;
}

/** Why an image cannot be used. The message reads on from "This image". */
export class ImageError extends Error {}
