import { inflateSync } from 'node:zlib';
import { decode as decodeJpeg } from 'jpeg-js';
import { PNG } from 'pngjs';
import { decodeText } from '../../files/encoding.js';
import { printable } from '../../problems/wording.js';
import { drawSvg } from './draw-svg.js';
import { ImageError, type Pixels } from './pixels.js';

const MOST_MEGAPIXELS = 50;

function checkSize(width: number, height: number): void {
  if (width * height <= MOST_MEGAPIXELS * 1e6) return;
  throw new ImageError(
    `has ${width} by ${height} pixels. The limit is ${MOST_MEGAPIXELS} megapixels, so scale it down.`,
  );
}

/** https://www.w3.org/TR/png-3/#5Chunk-layout */
function readPng(bytes: Buffer): Pixels {
  const compressed: Buffer[] = [];
  let most = 0;
  for (let at = 8; at + 12 <= bytes.length; at += 12 + bytes.readUInt32BE(at)) {
    const type = bytes.toString('latin1', at + 4, at + 8);
    if (type === 'IDAT') compressed.push(bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at)));
    if (type !== 'IHDR') continue;
    const [width, height] = [bytes.readUInt32BE(at + 8), bytes.readUInt32BE(at + 12)];
    checkSize(width, height);
    // pngjs limits what it inflates, except in an interlaced image.
    if (bytes[at + 20]) most = (width * 8 + 2) * (height + 8);
  }
  if (most > 0) inflateSync(Buffer.concat(compressed), { maxOutputLength: most });
  const { width, height, data } = PNG.sync.read(bytes);
  return { width, height, data, lossy: false };
}

function readJpeg(bytes: Buffer): Pixels {
  // Each segment gives its length, and that of a frame the size. https://www.w3.org/Graphics/JPEG/itu-t81.pdf, B.2.2
  for (let at = 2; at + 9 <= bytes.length && bytes[at] === 0xff; at += 2 + bytes.readUInt16BE(at + 2)) {
    if ([0xc0, 0xc1, 0xc2].includes(bytes[at + 1] as number))
      checkSize(bytes.readUInt16BE(at + 7), bytes.readUInt16BE(at + 5));
  }
  const limits = { maxResolutionInMP: MOST_MEGAPIXELS, maxMemoryUsageInMB: 1536 };
  return { ...decodeJpeg(bytes, { useTArray: true, ...limits }), lossy: true };
}

/** Reads a PNG or a JPEG, whatever its name says. Gives `undefined` for other bytes. */
function decodeRaster(bytes: Buffer): Pixels | undefined {
  const start = bytes.toString('latin1', 0, 4);
  const read = start === '\x89PNG' ? readPng : start.startsWith('\xff\xd8') && readJpeg;
  try {
    return read ? read(bytes) : undefined;
  } catch (error) {
    if (error instanceof ImageError) throw error;
    throw new ImageError(`is damaged: ${printable(String((error as Error).message).slice(0, 100))}.`);
  }
}

export function decodeImage(bytes: Buffer): Pixels {
  const raster = decodeRaster(bytes);
  if (raster) return raster;
  const { text } = decodeText(bytes);
  if (!/<(?:\w+:)?svg[\s>]/.test(text))
    throw new ImageError('is not an SVG, a PNG or a JPEG. Export it as one of those.');
  const { pixels, embedded } = drawSvg(text);
  // Some tools export a picture in an SVG wrapper, with no shapes of its own.
  return (embedded && decodeRaster(embedded)) || pixels;
}
