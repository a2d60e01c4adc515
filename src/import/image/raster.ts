// Reads a PNG or a JPEG. The decoders ignore color profiles and trust the size, so those are read here first.
import { inflateSync } from 'node:zlib';
import { decode as decodeJpeg } from 'jpeg-js';
import { PNG } from 'pngjs';
import { DISPLAY_P3, type Profile, readIccProfile, SRGB, UNKNOWN_PROFILE, unconverted } from './color-profile.js';
import { ImageError, type Pixels } from './pixels.js';

/** What each decoder gets through in a few seconds. */
const MOST_MEGAPIXELS = { PNG: 36, JPEG: 13 };

interface Raster {
  readonly profile: Profile;
  decode(): Omit<Pixels, keyof Profile>;
}

function checkSize(format: keyof typeof MOST_MEGAPIXELS, width: number, height: number): void {
  if (width * height <= MOST_MEGAPIXELS[format] * 1e6) return;
  const limit = `The limit for a ${format} is ${MOST_MEGAPIXELS[format]} megapixels`;
  throw new ImageError(`has ${width} by ${height} pixels. ${limit}, so scale it down.`);
}

/** A PNG can name its colors in four ways. Of those that it has, the first one here counts. */
function pngProfile(chunk: (type: string) => Buffer | undefined): Profile {
  const [codes, icc] = [chunk('cICP'), chunk('iCCP')];
  if (codes) return { '010d0001': SRGB, '0c0d0001': DISPLAY_P3 }[codes.toString('hex')] ?? UNKNOWN_PROFILE;
  try {
    if (icc) return readIccProfile(inflateSync(icc.subarray(icc.indexOf(0) + 2), { maxOutputLength: 1e7 }));
  } catch {
    return UNKNOWN_PROFILE;
  }
  const differs = (type: string, at: number, srgb: number): boolean =>
    Math.abs((chunk(type)?.readUInt32BE(at) ?? srgb) - srgb) > 1000;
  // The gamma, and the x of the red and the green primary, in 100,000ths.
  const isOther = differs('gAMA', 0, 45455) || differs('cHRM', 8, 64000) || differs('cHRM', 16, 30000);
  return isOther && !chunk('sRGB') ? unconverted('has a gamma or primaries of its own') : SRGB;
}

function openPng(bytes: Buffer): Raster {
  const chunks: { type: string; data: Buffer }[] = [];
  let end = 8;
  while (end < bytes.length && chunks.at(-1)?.type !== 'IEND') {
    const length = bytes.readUInt32BE(end);
    chunks.push({ type: bytes.toString('latin1', end + 4, end + 8), data: bytes.subarray(end + 8, end + 8 + length) });
    end += 12 + length;
  }
  const all = (wanted: string): Buffer[] => chunks.filter(({ type }) => type === wanted).map(({ data }) => data);
  const [header, second] = all('IHDR');
  if (!header || second || chunks.at(-1)?.type !== 'IEND') throw new ImageError('is damaged or cut short.');
  const [width, height, isInterlaced] = [header.readUInt32BE(0), header.readUInt32BE(4), header[12] === 1];
  checkSize('PNG', width, height);
  // pngjs limits what it inflates, except in an interlaced image.
  if (isInterlaced) inflateSync(Buffer.concat(all('IDAT')), { maxOutputLength: (width * 8 + 2) * (height + 8) });
  // Browsers ignore whatever follows the last chunk, but pngjs would refuse it.
  return { profile: pngProfile((type) => all(type)[0]), decode: () => PNG.sync.read(bytes.subarray(0, end)) };
}

function openJpeg(bytes: Buffer): Raster {
  const iccParts: Buffer[] = [];
  let [isCmyk, colorTransform] = [false, true];
  // Each segment is 0xff, a marker and its length. The pixels start at the marker 0xda.
  for (let at = 2; bytes[at] === 0xff && bytes[at + 1] !== 0xda; at += 2 + bytes.readUInt16BE(at + 2)) {
    while (bytes[at + 1] === 0xff) at++;
    const [marker, data] = [bytes[at + 1], bytes.subarray(at + 4, at + 2 + bytes.readUInt16BE(at + 2))];
    if (marker === 0xe2 && data.toString('latin1', 0, 11) === 'ICC_PROFILE') iccParts.push(data.subarray(14));
    // With this, Adobe's segment says that the channels are stored as they are, and not as YCbCr.
    if (marker === 0xee && data[11] === 0) colorTransform = false;
    if (marker === 0xc0 || marker === 0xc1 || marker === 0xc2) {
      checkSize('JPEG', data.readUInt16BE(3), data.readUInt16BE(1));
      isCmyk = data[5] === 4;
    }
  }
  const rgbProfile = iccParts.length > 0 ? readIccProfile(Buffer.concat(iccParts)) : SRGB;
  const options = { useTArray: true, colorTransform, maxResolutionInMP: MOST_MEGAPIXELS.JPEG } as const;
  return {
    profile: isCmyk ? unconverted('is in CMYK, the inks of a printer') : rgbProfile,
    decode: () => ({ ...decodeJpeg(bytes, options), lossy: true }),
  };
}

/** Goes by the bytes, whatever the file's name says. Gives `undefined` for any other format. */
export function openRaster(bytes: Buffer): Raster | undefined {
  const start = bytes.toString('latin1', 0, 4);
  if (start === '\x89PNG') return openPng(bytes);
  return start.startsWith('\xff\xd8') ? openJpeg(bytes) : undefined;
}
