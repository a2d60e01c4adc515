import { runInNewContext } from 'node:vm';
import { gunzipSync } from 'node:zlib';
import { decodeText } from '../../files/encoding.js';
import { printable } from '../../problems/wording.js';
import { ImageError, type Pixels } from './pixels.js';
import { openRaster } from './raster.js';

/** A small file can ask for hours of work, with filters or with shapes that repeat each other. */
const MOST_SECONDS = 12;

/** Node's time limit for a script also stops the functions that it calls, and WebAssembly. */
function withinTimeLimit(work: () => Pixels): Pixels {
  return runInNewContext('work()', { work }, { timeout: MOST_SECONDS * 1000 });
}

async function decode(bytes: Buffer): Promise<Pixels> {
  const raster = openRaster(bytes);
  if (raster) return withinTimeLimit(() => ({ ...raster.decode(), ...raster.profile }));
  const isCompressed = bytes[0] === 0x1f && bytes[1] === 0x8b;
  const { text } = decodeText(isCompressed ? gunzipSync(bytes, { maxOutputLength: 100e6 }) : bytes);
  if (!/<(?:\w+:)?svg[\s/>]/.test(text)) {
    throw new ImageError('is not an SVG, a PNG or a JPEG. Export it as one of those.');
  }
  const { drawSvg, rendererLoaded } = await import('./draw-svg.js');
  await rendererLoaded;
  return withinTimeLimit(() => drawSvg(text));
}

/** The pixels of an SVG, a PNG or a JPEG. Whatever is wrong with the file, it rejects with an `ImageError`. */
export function decodeImage(bytes: Buffer): Promise<Pixels> {
  return decode(bytes).catch((error: NodeJS.ErrnoException) => {
    if (error instanceof ImageError || error.code?.endsWith('MODULE_NOT_FOUND')) throw error;
    const isTooMuch =
      error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' || /call stack|^unreachable|limit/.test(error.message);
    if (isTooMuch) throw new ImageError('is too complex to draw. Export it as a small PNG.');
    throw new ImageError(`is damaged: ${printable(error.message.slice(0, 100))}.`);
  });
}
