import { crc32 } from 'node:zlib';
import { PNG } from 'pngjs';
import { decodeImage } from '../../src/import/image/decode.js';
import { logoColors } from '../../src/import/image/logo-colors.js';
import { hex } from '../support/colors.js';

export const GREEN = '#1db954';

export const svg = (body, head = 'viewBox="0 0 100 100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${head}>${body}</svg>`;
export const square = (size, rest = '') => `<rect x="10" y="10" width="${size}" height="${size}" ${rest}/>`;
export const disc = (rest = '') => `<circle cx="50" cy="50" r="40" ${rest}/>`;

/** What the bytes or the text of a logo give, with each color as hex. */
export async function read(file) {
  const pixels = await decodeImage(Buffer.from(file));
  const { brand, others, rivals } = logoColors(pixels);
  return { brand: hex(brand), others: others.map(hex), rivals: rivals.map(hex), warnings: pixels.warnings };
}

/** 40 by 40 pixels, with a square of `inner` on `outer`. */
export function picture(inner, outer = [255, 255, 255, 255]) {
  const isInner = (index) => [index % 40, index / 40].every((at) => at > 8 && at < 32);
  const data = Buffer.from(Array.from({ length: 1600 }, (_, index) => (isInner(index) ? inner : outer)).flat());
  return { width: 40, height: 40, data };
}

export function uint32(...values) {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [index, value] of values.entries()) bytes.writeUInt32BE(value >>> 0, 4 * index);
  return bytes;
}

/** `chunks` are added after the header, each as `type: bytes`. */
export function toPng(image, chunks = {}) {
  const plain = PNG.sync.write(Object.assign(new PNG(image), image));
  const added = Object.entries(chunks).flatMap(([type, data]) => {
    const body = Buffer.concat([Buffer.from(type), Buffer.from(data)]);
    return [uint32(data.length), body, uint32(crc32(body))];
  });
  return Buffer.concat([plain.subarray(0, 33), ...added, plain.subarray(33)]);
}

export const dataUrl = (type, bytes) => `data:image/${type};base64,${Buffer.from(bytes).toString('base64')}`;

const styled = (css, body = disc('class="a"')) => svg(`<style>${css}</style>${body}`);
const greenPng = dataUrl('png', toPng(picture([29, 185, 84, 255], [0, 0, 0, 0])));

/** SVGs whose main color is `GREEN`. The browser test has Chromium confirm that. */
export const GREEN_SVGS = {
  'a shade over most of it': svg(
    `${disc(`fill="${GREEN}"`)}<path d="M15.4 30A40 40 0 1 0 84.6 30z" fill-opacity="0.2"/>`,
  ),
  'a gloss': svg(
    `<linearGradient id="a" x2="0" y2="1"><stop stop-color="#fff" stop-opacity=".8"/><stop offset=".8" stop-color="#fff" stop-opacity="0"/></linearGradient>${disc(`fill="${GREEN}"`)}${disc('fill="url(#a)"')}`,
  ),
  'a clipped shape on top': svg(
    `<clipPath id="a"><circle cx="50" cy="50" r="5"/></clipPath>${disc(`fill="${GREEN}"`)}${square(80, `fill="#f90" clip-path="url('#a')"`)}`,
  ),
  "Illustrator's clip": svg(
    `<defs><circle id="a" cx="50" cy="50" r="30"/></defs><clipPath id="b"><use xlink:href="#a"/></clipPath>${square(80, `fill="${GREEN}" clip-path="url(#b)"`)}`,
    'viewBox="0 0 100 100" color="red" xmlns:xlink="http://www.w3.org/1999/xlink"',
  ),
  'a masked shape on top': svg(
    `<mask id="a">${square(9, 'fill="#fff"')}</mask>${disc(`fill="${GREEN}"`)}${square(80, 'fill="#f90" mask="url(#a)"')}`,
  ),
  'a blend mode': svg(disc(`fill="${GREEN}"`) + disc('fill="#3fe0ff" style="mix-blend-mode:darken"')),
  'hidden shapes': svg(
    `<defs>${square(80, 'fill="red"')}</defs>${disc(`fill="${GREEN}"`)}${['opacity="0"', 'style="opacity:0%"', 'style="display:none"', 'visibility="hidden"', 'style="transform:translate(200px,0)"'].map((how) => square(80, `fill="red" ${how}`)).join('')}`,
  ),
  entities: `<!DOCTYPE svg [<!ENTITY st0 "fill:${GREEN};">]>${svg(disc('style="&st0;"'))}`,
  'a descendant selector': styled(`#mark circle{fill:${GREEN}} #word circle{fill:red}`, `<g id="mark">${disc()}</g>`),
  specificity: styled(`<![CDATA[svg>.a:not(.b){fill:${GREEN}} .a{fill:red} :where(svg .a.a.a){fill:red}]]>`),
  '!important': styled(`circle{fill:${GREEN}!important}`, disc('style="fill:red"')),
  'layers and nesting': styled(`svg{circle{fill:${GREEN}}} @layer base{svg .a{fill:red}}`),
  'capital letters': styled('.a{FILL:RGB(29 185 84)}'),
  'broken CSS': styled(`.a:nope{fill:red} .a{fill:${GREEN};stroke`),
  'a dark mode': styled(
    `.a{fill:${GREEN}} @media (prefers-color-scheme:dark){.a{fill:red}} @media print{.a{fill:red}}`,
  ),
  'a light mode': styled(`.a{fill:red} @media print,(prefers-color-scheme:light){.a{fill:${GREEN}}}`),
  'not a dark mode': styled(`.a{fill:red; @media not (prefers-color-scheme:dark){fill:${GREEN}}}`),
  'an animation that is not applied': styled(`.a{fill:${GREEN}} @keyframes b{to{fill:red}}`),
  'light-dark()': styled(`:root{color-scheme:light dark} .a{fill:light-dark(${GREEN},red)}`),
  'variables of several elements': styled(
    `:root{--a:red;--rgb:29 185 84} g{--a:rgb(var(--rgb))} .b{--a:red}`,
    `<g>${disc('fill="var(--a)"')}</g>`,
  ),
  'fallbacks of variables': svg(disc(`style="--a:var(--a);fill:var(--a, var(--b, ${GREEN}))"`)),
  'a variable with no value': svg(`<g fill="${GREEN}">${disc('fill="red" style="fill:var(--a)"')}</g>`),
  'a variable set on use': svg(
    `<symbol id="a">${disc('style="fill:var(--a,red)"')}</symbol><use href="#a" style="--a:${GREEN}"/>`,
  ),
  'a variable in a gradient': styled(
    `:root{--a:${GREEN}} stop{stop-color:var(--a)}`,
    `<radialGradient id="a"><stop/><stop offset="1"/></radialGradient>${disc(`fill='url("#a")'`)}`,
  ),
  currentcolor: svg(
    `<g style="color:oklch(68.9% 0.187 148.9);color:rgb(29 185 84)">${disc('fill="currentcolor"')}</g>`,
  ),
  'currentColor in a mix': svg(disc('color="#3ab9a8" style="fill:color-mix(in srgb, currentColor, #00b900)"')),
  'a relative color': svg(disc('fill="rgb(from #54b91d b g r)"')),
  "Figma's Display P3": svg(
    disc('fill="red" style="fill:red;fill:color(display-p3 0.3428 0.7149 0.3751);fill-opacity:1;"'),
  ),
  'an invalid color after a valid one': svg(disc(`style="fill:${GREEN};fill:shiny(1)"`)),
  'a link that leads nowhere': svg(disc('fill="url(#gone) rgb(29 185 84)"')),
  'a path from CSS': styled(`path{d:path("M10 10H90V90H10z");fill:${GREEN}}`, `<path/>${square(9, 'fill="red"')}`),
  'a path that CSS removes': svg(`${disc(`fill="${GREEN}"`)}<path d="M0 0H99V99H0z" fill="red" style="d:none"/>`),
  'a radius from CSS': styled(`circle{cx:50px;cy:50%;r:40px;fill:${GREEN}}`, `<circle/>${square(9, 'fill="red"')}`),
  'shapes that CSS moves away': svg(
    disc(`fill="${GREEN}"`) +
      ['translate:200px', 'scale:1%', 'rotate:.5turn', 'transform:translateY(200px)', 'transform:rotate(3.14rad)']
        .map((how) => square(80, `fill="red" style="${how}"`))
        .join(''),
  ),
  'a list of transforms in an attribute': svg(
    disc(`fill="${GREEN}"`) + square(80, 'fill="red" transform="rotate(9 5 5),skewX(1)translate(2e2-1)"'),
  ),
  millimeters: svg(
    `<circle cx="20mm" cy="20mm" r="15mm" fill="${GREEN}"/>${square(20, 'fill="red"')}`,
    'width="40mm" height="40mm"',
  ),
  text: svg(`<text y="60" style="font:bold 50px Nope, serif" fill="${GREEN}">Hm</text>${square(4, 'fill="red"')}`),
  'text in another script': svg(`<text y="60" font-size="50" fill="${GREEN}">Жд</text>`),
  'a picture': svg(`<image width="100" height="100" href="${greenPng}"/>${square(9, 'fill="red"')}`),
  'a picture with no size': svg(`<image href="${greenPng}"/>`),
  'a picture as a pattern': svg(
    `<pattern id="a" patternContentUnits="objectBoundingBox" width="1" height="1"><use href="#b" transform="scale(.025)"/></pattern><defs><image id="b" width="40" height="40" href="${greenPng}"/></defs>${square(80, 'fill="url(#a)"')}`,
  ),
  'an SVG inside': svg(
    `<image width="100" height="100" href="${dataUrl('svg+xml', svg(disc('fill="rgb(29 185 84)"')))}"/>`,
  ),
};
