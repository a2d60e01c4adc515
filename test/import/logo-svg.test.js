import { gzipSync } from 'node:zlib';
import { oklch } from 'culori';
import { describe, expect, test } from 'vitest';
import { spreadColors } from '../support/colors.js';
import { sampled } from '../support/sweep.js';
import { dataUrl, disc, GREEN, GREEN_SVGS, picture, read, square, svg, toPng } from './logo-support.js';

const plain = disc(`fill="${GREEN}"`);
const field = (color) => `<rect width="100%" height="100%" fill="${color}"/>`;
const gradient = (...stops) =>
  `<linearGradient id="a">${stops.map(([offset, color]) => `<stop offset="${offset}" stop-color="${color}"/>`).join('')}</linearGradient>`;

sampled({ every: 5 }).each(
  Object.entries({
    ...GREEN_SVGS,
    'a shade over all of it': svg(plain + disc('fill-opacity="0.2"')),
    'a white veil over all of it': svg(plain + disc('fill="#fff" opacity="0.6"')),
    'a hairline': svg(`<path d="M0 50H100" stroke="${GREEN}" stroke-width=".02"/>`),
    'a hairline on white': svg(`${field('#fff')}<path d="M9 20L90 70" stroke="${GREEN}" stroke-width=".03"/>`),
    'no size': svg(plain, ''),
    'a size of 0': svg(plain, 'width="0" height="0" viewBox="0 0 100 100"'),
    'a huge size': svg(`<circle cx="5e8" cy="5e8" r="4e8" fill="${GREEN}"/>`, 'width="1e9" height="1e9"'),
    'a tall, thin shape': svg(field(GREEN), 'viewBox="0 0 1 300"'),
    'no namespaces': `<svg viewBox="0 0 100 100"><title>&nbsp;</title><defs><g id="a">${plain}</g></defs><use xlink:href="#a"/></svg>`,
    'a prefix': `<svg:svg xmlns:svg="http://www.w3.org/2000/svg"><svg:rect width="9" height="9" fill="${GREEN}"/></svg:svg>`,
    'a byte-order mark': `\ufeff<?xml version="1.0"?>${svg(plain)}`,
    'UTF-16': Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${svg(plain)}`, 'utf16le'),
    'Latin-1': Buffer.from(svg(`<title>Café</title>${plain}`), 'latin1'),
    gzip: gzipSync(svg(plain)),
    'an entity in an entity': `<!DOCTYPE svg [<!ENTITY a "${GREEN}"><!ENTITY b '&a;'>]>${svg(disc('fill="&b;"'))}`,
    'an entity that names a file': `<!DOCTYPE svg [<!ENTITY a SYSTEM "other.xml">]>${svg(`&a;${plain}`)}`,
  }),
)('an SVG with %s gives its color exactly, and nothing to ask or warn about', async (_, file) => {
  expect(await read(file)).toMatchObject({ brand: GREEN, rivals: [], warnings: [] });
});

test('a translucent color on transparent stays exact', async () => {
  for (const [index, color] of spreadColors(8).entries()) {
    expect((await read(svg(disc(`fill="${color}" opacity="${0.05 + index / 9}"`)))).brand).toBe(color);
  }
});

test.each([
  ['the larger of two colors', square(60, 'fill="#0d9488"') + square(20, 'fill="#f90"'), '#0d9488', ['#ff9900']],
  ['what is on top', square(60, 'fill="#0d9488"') + square(55, 'fill="#f90"'), '#ff9900', ['#0d9488']],
  ['a small color over a large gray', square(70, 'fill="#222"') + square(12, 'fill="#e11d48"'), '#e11d48', []],
  ['a gray if there is nothing else', field('#fff') + square(30, 'fill="#555"'), '#555555', []],
  ['black where no fill is given', disc(), '#000000', []],
  ['not a pale background', field('#fde68a') + square(20, 'fill="#1d4ed8"'), '#1d4ed8', []],
  ['the field of an icon', field('#1d4ed8') + square(40, 'fill="#fff"'), '#1d4ed8', []],
  ['a vivid mark on a field of its hue', field('#93c5fd') + disc('fill="#1d4ed8"'), '#1d4ed8', []],
  ['the larger of two tones', square(70, 'fill="#1e3a8a"') + square(40, 'fill="#60a5fa"'), '#1e3a8a', ['#60a5fa']],
  [
    'a solid color over a large, faint one',
    square(80, 'fill="#f90" opacity=".1"') + square(25, 'fill="#07c"'),
    '#0077cc',
    ['#ff9900'],
  ],
])('the brand is %s, with no question', async (_, body, brand, others) => {
  expect(await read(svg(body))).toMatchObject({ brand, others, rivals: [] });
});

test.each([
  ['two halves', `${square(80, 'fill="#f90"')}<path d="M10 10h40v80H10z" fill="#07c"/>`, '#0077cc', '#ff9900'],
  ['a vivid mark on a vivid field', field('#0058a3') + disc('fill="#ffdb00"'), '#ffdb00', '#0058a3'],
])('the choice between %s is close', async (_, body, brand, rival) => {
  expect(await read(svg(body))).toMatchObject({ brand, others: [rival], rivals: [rival] });
});

test('a gradient counts by area, and not by its stops', async () => {
  const stops = gradient([0, '#fe0'], [0.02, '#7c3aed'], [1, '#2563eb']);
  const { brand, rivals } = await read(svg(stops + square(80, 'fill="url(#a)"')));
  expect(oklch(brand).h).toBeGreaterThan(oklch('#2563eb').h - 1);
  expect(oklch(brand).h).toBeLessThan(oklch('#7c3aed').h + 1);
  expect(rivals).toEqual([]);
});

test('a gradient outweighs a smaller flat color, though each of its own colors covers less', async () => {
  const body = gradient([0, '#0ea5e9'], [1, '#1d4ed8']) + square(80, 'fill="url(#a)"') + square(35, 'fill="#f90"');
  expect(oklch((await read(svg(body))).brand).h).toBeCloseTo(250, -1.5);
});

test('a color outside sRGB is cut off, as on an sRGB screen', async () => {
  expect((await read(svg(disc('fill="color(display-p3 1 0 0)"')))).brand).toBe('#ff0000');
});

test.each([
  ['<image width="9" height="9" href="mark.png"/>', 'a link to another image'],
  [`<image width="9" height="9" href="${dataUrl('webp', 'RIFF')}"/>`, 'no PNG or JPEG'],
  [`<image href="${dataUrl('png', toPng(picture([9, 9, 9, 255]), { cICP: [12, 13, 0, 1] }))}"/>`, 'not in sRGB'],
  ['<foreignObject><div xmlns="http://www.w3.org/1999/xhtml"/></foreignObject>', 'HTML inside'],
  [square(5, 'style="clip-path:circle(1px)"'), 'a CSS shape'],
  [square(5, 'style="width:calc(1px + 1%)"'), "a value of 'width'"],
  [square(5, 'style="translate:1%"'), "a value of 'translate'"],
  [square(5, 'style="rotate:9deg;transform-box:fill-box"'), "a value of 'transform-box'"],
  ['<path style="d:shape(from 0 0, line to 9px 9px)"/>', "a value of 'd'"],
  ['<text y="20">🎨</text>', 'an emoji'],
])('what cannot be drawn right gets a warning: %#', async (body, warning) => {
  expect(await read(svg(body + plain))).toMatchObject({ brand: GREEN, warnings: [expect.stringContaining(warning)] });
});

describe('is refused:', () => {
  const times = (count, write) => Array.from({ length: count }, (_, n) => write(n)).join('');
  const doubling = times(40, (n) => `<g id="g${n + 1}"><use href="#g${n}"/><use href="#g${n}"/></g>`);
  const entities = times(12, (n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`);

  sampled({ first: 7 }).each([
    ['an empty drawing', svg(''), 'shows no color'],
    ['a shape that only uses itself', svg('<g id="a" color="red"><use href="#a"/></g>'), 'shows no color'],
    ['a file that is cut short', svg(`\n${plain}\n`).slice(0, -6), 'has broken XML on line 3'],
    ['a tag that is not closed', svg(`\n<g>${plain}`), 'has broken XML on line 2'],
    [
      'entities that multiply',
      `<!DOCTYPE svg [<!ENTITY e0 "${'a'.repeat(99)}">${entities}]>${svg('&e12;')}`,
      'expand without end',
    ],
    ['an entity that holds itself', `<!DOCTYPE svg [<!ENTITY a "&a;">]>${svg('&a;')}`, 'too complex'],
    ['endless nesting', svg('<g>'.repeat(20_000) + '</g>'.repeat(20_000)), 'too complex'],
    ['shapes that double and double', svg(`<defs>${doubling}</defs><use href="#g40"/>`), 'too complex'],
  ])('%s', async (_, file, message) => {
    await expect(read(file)).rejects.toThrow(message);
  });
});
