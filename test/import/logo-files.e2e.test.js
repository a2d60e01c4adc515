import { encode } from 'jpeg-js';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { logoColors } from '../../src/import/image/logo-colors.js';
import { ImageError } from '../../src/import/image/pixels.js';
import { fc, hex } from '../support/colors.js';

const svg = (body, head = 'viewBox="0 0 100 100"') =>
  Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" ${head}>${body}</svg>`);
const square = (size, rest) => `<rect x="10" y="10" width="${size}" height="${size}" ${rest}/>`;

function colorsIn(bytes) {
  const { brand, others } = logoColors(bytes);
  return [brand, ...others].map(hex);
}

/** 40 by 40 pixels, with a square of `inner` on `outer`. */
function picture(inner, outer) {
  const isInner = (index) => [index % 40, index / 40].every((at) => at > 8 && at < 32);
  const data = Buffer.from(Array.from({ length: 1600 }, (_, index) => (isInner(index) ? inner : outer)).flat());
  return { width: 40, height: 40, data };
}

const toPng = (image) => PNG.sync.write(Object.assign(new PNG(image), image));

test.each([
  ['the larger of two colors first', square(60, 'fill="#0d9488"') + square(20, 'fill="#f90"'), ['#0d9488', '#ff9900']],
  [
    'what shows, and not what is covered',
    square(60, 'fill="#0d9488"') + square(55, 'fill="#f90"'),
    ['#ff9900', '#0d9488'],
  ],
  ['a small color over a large gray', square(70, 'fill="#222"') + square(12, 'fill="#e11d48"'), ['#e11d48']],
  [
    'a gray if there is nothing else',
    `<rect width="100" height="100" fill="#fff"/>${square(30, 'fill="#555"')}`,
    ['#555555'],
  ],
  ['black where no fill is given', '<circle cx="50" cy="50" r="30"/>', ['#000000']],
  ['no background', `<rect width="100%" height="100%" fill="#fde68a"/>${square(20, 'fill="#1d4ed8"')}`, ['#1d4ed8']],
  ['the field of an icon', `<rect width="100" height="100" fill="#1d4ed8"/>${square(40, 'fill="#fff"')}`, ['#1d4ed8']],
  [
    'classes',
    `<style><![CDATA[.a{fill:#123abc} @media print{.a{fill:red}}]]></style>${square(30, 'class="x a" fill="red"')}`,
    ['#123abc'],
  ],
  [
    'styles and inheritance',
    `<g style="color: rgb(200, 10, 90)" fill="currentColor">${square(30, '')}</g>`,
    ['#c80a5a'],
  ],
  ['strokes', '<path d="M10 10L90 90" fill="none" stroke="#7c3aed" stroke-width="6"/>', ['#7c3aed']],
  [
    'transforms',
    `${square(20, 'fill="#f90"')}<g transform="translate(30 30) scale(3)"><rect width="15" height="15" fill="#07c"/></g>`,
    ['#0077cc', '#ff9900'],
  ],
  [
    'what is used, and nothing else in defs',
    `<defs>${square(80, 'fill="red"')}<symbol id="s" viewBox="0 0 1 1"><rect width="1" height="1"/></symbol></defs><use href="#s" x="9" y="9" width="40" height="40" fill="#07c"/>`,
    ['#0077cc'],
  ],
  [
    'nothing hidden',
    square(80, 'fill="red" opacity="0"') + square(80, 'fill="red" style="display:none"') + square(20, 'fill="#07c"'),
    ['#0077cc'],
  ],
  [
    'the stops of a gradient',
    `<linearGradient id="a"><stop stop-color="#07c"/><stop style="stop-color:#f0a"/></linearGradient><linearGradient id="b" href="#a"/>${square(51, 'fill="url(#b)"')}`,
    expect.arrayContaining(['#0077cc', '#ff00aa']),
  ],
  [
    'a wrapped picture',
    `<image href="data:image/png;base64,${toPng(picture([9, 99, 199, 255], [0, 0, 0, 0])).toString('base64')}"/>`,
    ['#0963c7'],
  ],
])('an SVG gives %s', (_, body, expected) => {
  expect(colorsIn(svg(body))).toEqual(expected);
});

describe('is refused', () => {
  const png = toPng(picture([9, 99, 199, 255], [255, 255, 255, 255]));
  const jpeg = encode(picture([9, 99, 199, 255], [255, 255, 255, 255]), 90).data;
  const frame = jpeg.indexOf(Buffer.from([0xff, 0xc0]));
  const patched = (bytes, at, values) =>
    Buffer.concat([bytes.subarray(0, at), Buffer.from(values), bytes.subarray(at + values.length)]);
  const doubling = Array.from(
    { length: 40 },
    (_, n) => `<g id="g${n + 1}"><use href="#g${n}"/><use href="#g${n}"/></g>`,
  ).join('');

  test.each([
    ['a PNG of over 50 megapixels', patched(png, 16, [0, 0, 0x20, 0, 0, 0, 0x20, 0]), '8192 by 8192 pixels'],
    ['a JPEG of over 50 megapixels', patched(jpeg, frame + 5, [0x20, 0, 0x20, 0]), '8192 by 8192 pixels'],
    ['a PNG that is cut short', png.subarray(0, 60), 'is damaged'],
    ['another format', Buffer.from('GIF89a'), 'is not an SVG, a PNG or a JPEG'],
    ['an empty drawing', svg(''), 'shows no color'],
    ['a shape that uses itself', svg('<g id="a"><use href="#a"/></g>'), 'uses itself'],
    ['shapes that double and double', svg(`<defs>${doubling}</defs><use href="#g40"/>`), 'too many shapes'],
    ['endless nesting', svg('<g>'.repeat(5000)), 'too deep'],
  ])('%s', (_, bytes, message) => {
    expect(() => logoColors(bytes)).toThrow(message);
  });

  test('or read, whatever is damaged', () => {
    const drawing = svg(
      `<g transform="rotate(9)"><path d="M1 1C9 9 30 2 40 40a9 9 0 0 1 5 5z" fill="#07c" stroke="red"/></g>`,
      'viewBox="0 0 50 1"',
    );
    let read = 0;
    const damage = fc.tuple(
      fc.constantFrom(png, jpeg, drawing),
      fc.nat(),
      fc.uint8Array({ minLength: 1, maxLength: 3 }),
    );
    fc.assert(
      fc.property(damage, ([bytes, at, values]) => {
        try {
          expect(hex(logoColors(patched(bytes, at % bytes.length, values)).brand)).toMatch(/^#[\da-f]{6}$/);
          read++;
        } catch (error) {
          if (!(error instanceof ImageError)) throw error;
        }
      }),
      { numRuns: 120 },
    );
    expect(read).toBeGreaterThan(10);
  });
});
