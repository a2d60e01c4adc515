import { deflateSync } from 'node:zlib';
import { converter, differenceCiede2000, oklch } from 'culori';
import { encode } from 'jpeg-js';
import { describe, expect, test } from 'vitest';
import { ImageError } from '../../src/import/image/pixels.js';
import { fc } from '../support/colors.js';
import { runsOf } from '../support/sweep.js';
import { disc, GREEN, picture, read, svg, toPng, uint32 } from './logo-support.js';

const green = picture([29, 185, 84, 255]);
const png = toPng(green);
const jpeg = encode(green, 95).data;

const fixed = (...values) => uint32(...values.map((value) => Math.round(value * 65536)));
const tag = (type, ...parts) => Buffer.concat([Buffer.from(`${type}\0\0\0\0`), ...parts]);
const uint16 = (values) => Buffer.from(Uint16Array.from(values).buffer).swap16();

const CURVES = {
  formula: tag('para', uint16([3, 0]), fixed(2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045)),
  table: tag(
    'curv',
    uint32(100),
    uint16(
      Array.from({ length: 100 }, (_, at) => converter('lrgb')({ mode: 'rgb', r: at / 99, g: 0, b: 0 }).r * 65535),
    ),
  ),
  gamma: tag('curv', uint32(1), uint16([563])),
};

function iccOf(tags) {
  let at = 132 + 12 * tags.length;
  const table = tags.flatMap(([name, { length }]) => {
    at += length;
    return [Buffer.from(name), uint32(at - length, length)];
  });
  return Buffer.concat([Buffer.alloc(128), uint32(tags.length), ...table, ...tags.map(([, bytes]) => bytes)]);
}

/** The ICC profile of one of culori's RGB spaces. */
function profileOf(mode, curve) {
  const tags = ['r', 'g', 'b'].flatMap((channel) => {
    const { x, y, z } = converter('xyz50')({ mode, r: 0, g: 0, b: 0, [channel]: 1 });
    return [
      [`${channel}XYZ`, tag('XYZ ', fixed(x, y, z))],
      [`${channel}TRC`, CURVES[curve]],
    ];
  });
  return iccOf(tags);
}

function greenIn(mode) {
  const { r, g, b } = converter(mode)(GREEN);
  return picture([r, g, b, 1].map((value) => Math.round(value * 255)));
}

const iCCP = (icc) => ({ iCCP: Buffer.concat([Buffer.from('Display\0\0'), deflateSync(icc)]) });
const segment = (marker, ...parts) => {
  const data = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([Buffer.from([0xff, marker]), uint16([data.length + 2]), data]);
};

/** A long profile is stored in parts. */
function jpegWith(image, icc) {
  const plain = encode(image, 95).data;
  const parts = [icc.subarray(0, 150), icc.subarray(150)];
  const segments = parts.map((part, index) => segment(0xe2, 'ICC_PROFILE\0', [index + 1, 2], part));
  return Buffer.concat([plain.subarray(0, 2), ...segments, plain.subarray(2)]);
}

/** A JPEG of one flat block, with these channels and Adobe's code for how they are stored. */
function adobeJpeg(channels, transform) {
  // Each block is one number of 7 bits and a sign. The only code in each Huffman table is a 0.
  const bitsOf = (value) => {
    const size = Math.abs(value - 128).toString(2).length;
    return `${size.toString(2).padStart(4, '0')}${(value > 128 ? value - 128 : value - 129 + 2 ** size).toString(2).padStart(size, '0')}0`;
  };
  const bytes = channels
    .map(bitsOf)
    .join('')
    .padEnd(64, '0')
    .match(/.{8}/g)
    .map((bits) => Number.parseInt(bits, 2));
  const counts = (length, count) => Array.from({ length: 16 }, (_, at) => (at === length - 1 ? count : 0));
  return Buffer.concat([
    Buffer.from([0xff, 0xd8]),
    segment(0xee, 'Adobe', [0, 100, 0, 0, 0, 0, transform]),
    segment(0xdb, [0], Buffer.alloc(64, 8)),
    segment(
      0xc0,
      [8, 0, 8, 0, 8, channels.length],
      channels.flatMap((_, id) => [id + 1, 0x11, 0]),
    ),
    segment(0xc4, [0], counts(4, 9), [0, 1, 2, 3, 4, 5, 6, 7, 8], [0x10], counts(1, 1), [0]),
    segment(
      0xda,
      [channels.length],
      channels.flatMap((_, id) => [id + 1, 0]),
      [0, 63, 0],
    ),
    Buffer.from([...bytes, 0xff, 0xd9]),
  ]);
}

test.each([
  ['no profile', png],
  ['a newline at its end', Buffer.concat([png, Buffer.from('\n')])],
  ['another file at its end', Buffer.concat([png, toPng(picture([255, 0, 0, 255]))])],
  ['an sRGB profile with a formula', toPng(green, iCCP(profileOf('rgb', 'formula')))],
  ['an sRGB profile with a table', toPng(green, iCCP(profileOf('rgb', 'table')))],
  ['an sRGB profile with no matrix', toPng(green, iCCP(iccOf([['desc', tag('desc', Buffer.from('sRGB v4'))]])))],
  ['the codes of sRGB, before a profile', toPng(green, { cICP: [1, 13, 0, 1], ...iCCP(profileOf('p3', 'table')) })],
  ['the gamma of sRGB', toPng(green, { gAMA: uint32(45455) })],
])('a PNG with %s gives its color exactly', async (_, file) => {
  expect(await read(file)).toEqual({ brand: GREEN, others: [], rivals: [], warnings: [] });
});

test.each([
  ['a PNG with a Display P3 profile', toPng(greenIn('p3'), iCCP(profileOf('p3', 'formula')))],
  ['a PNG with a profile of tables', toPng(greenIn('p3'), iCCP(profileOf('p3', 'table')))],
  ['a PNG with the codes of Display P3', toPng(greenIn('p3'), { cICP: [12, 13, 0, 1] })],
  ['a PNG in Adobe RGB', toPng(greenIn('a98'), iCCP(profileOf('a98', 'gamma')))],
  ['a JPEG in Display P3', jpegWith(greenIn('p3'), profileOf('p3', 'formula'))],
  ['a JPEG in sRGB', jpegWith(green, profileOf('rgb', 'table'))],
  ['a JPEG that stores RGB', adobeJpeg([29, 185, 84], 0)],
])('%s is converted', async (_, file) => {
  const { brand, warnings } = await read(file);
  // Rounding to 8 bits in another space loses a little. With no conversion, the difference would be over 3.
  expect(differenceCiede2000()(brand, GREEN)).toBeLessThan(1);
  expect(warnings).toEqual([]);
});

test.each([
  ['an HDR PNG', toPng(green, { cICP: [9, 16, 0, 1] }), 'color profile'],
  ['a PNG with a damaged profile', toPng(green, { iCCP: Buffer.from('a\0\0abc') }), 'color profile'],
  [
    'a PNG with a profile that is cut short',
    toPng(green, iCCP(profileOf('p3', 'table').subarray(0, 300))),
    'color profile',
  ],
  ['a PNG with another gamma', toPng(green, { gAMA: uint32(100_000) }), 'gamma'],
  ['a CMYK JPEG', adobeJpeg([50, 250, 70, 250], 0), 'CMYK'],
  ['a YCCK JPEG', adobeJpeg([85, 185, 213, 250], 2), 'CMYK'],
])('%s gives its hue, and a warning that it may be off', async (_, file, reason) => {
  const { brand, warnings } = await read(file);
  expect(Math.abs(oklch(brand).h - oklch(GREEN).h)).toBeLessThan(10);
  expect(warnings).toEqual([expect.stringMatching(`${reason}.*may be off`)]);
});

describe('is refused:', () => {
  const frame = jpeg.indexOf(Buffer.from([0xff, 0xc0]));
  const patched = (bytes, at, values) =>
    Buffer.concat([bytes.subarray(0, at), Buffer.from(values), bytes.subarray(at + values.length)]);

  test.each([
    ['a PNG of 49 megapixels', patched(png, 16, uint32(7000, 7000)), '7000 by 7000 pixels. The limit for a PNG'],
    ['a JPEG of 16 megapixels', patched(jpeg, frame + 5, uint16([4000, 4000])), 'The limit for a JPEG is 13'],
    ['a PNG that is cut short', png.subarray(0, 60), 'is damaged'],
    ['a JPEG that is cut short', jpeg.subarray(0, 200), 'is damaged'],
    ['another format', Buffer.from('GIF89a'), 'is not an SVG, a PNG or a JPEG'],
  ])('%s', async (_, bytes, message) => {
    await expect(read(bytes)).rejects.toThrow(message);
  });

  test('or read, whatever is damaged', async () => {
    const drawing = Buffer.from(svg(`<style>g{fill:var(--a,#07c)}</style><g>${disc()}</g>`, 'viewBox="0 45 100 2"'));
    const files = fc.constantFrom(png, jpegWith(green, profileOf('p3', 'formula')), drawing);
    const numRuns = runsOf({ sample: 50, whole: 200 });
    let readCount = 0;
    const isReadOrRefused = async (bytes, at, values) => {
      try {
        expect((await read(patched(bytes, at % bytes.length, values))).brand).toMatch(/^#[\da-f]{6}$/);
        readCount++;
      } catch (error) {
        if (!(error instanceof ImageError)) throw error;
      }
    };
    await fc.assert(fc.asyncProperty(files, fc.nat(), fc.uint8Array({ minLength: 1, maxLength: 3 }), isReadOrRefused), {
      numRuns,
    });
    expect(readCount / numRuns).toBeGreaterThan(0.05);
  });
});
