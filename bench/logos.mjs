// Logos to try `init --from` on. The generated ones have a known brand color, and take their marks and colors from
// Simple Icons (CC0). The real ones are from SVG Logos (CC0), as the package `@iconify-json/logos` has them.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { differenceCiede2000, formatHex, oklch, p3 } from 'culori';

const require = createRequire(import.meta.url);
const deltaE = differenceCiede2000();
const WORDMARKS = ['#111111', '#1f2937', '#000000', '#222222'];

/** The method is tuned on the even items of each list, and the docs report on the odd ones. */
const PARTS = { tuning: 0, report: 1 };

function sample(items, part, count) {
  const own = items.filter((_, index) => index % 2 === PARTS[part]);
  const length = Math.min(count, own.length);
  return Array.from({ length }, (_, index) => own[Math.floor((index * own.length) / length)]);
}

const isColorful = (color) => oklch(color).c > 0.08;
const hueGap = (a, b) => Math.abs((((oklch(a).h ?? 0) - (oklch(b).h ?? 0) + 540) % 360) - 180);
const stop = (offset, color, opacity = 1) =>
  `<stop offset="${offset}" stop-color="${color}" stop-opacity="${opacity}"/>`;
const disc = (rest) => `<circle cx="12" cy="12" r="12" ${rest}/>`;

/** Each draws a mark of 24 by 24 from a path, the brand color and a decoy, which is a color of the opposite hue. */
const KINDS = {
  'One flat color': ({ path, brand }) => `<path fill="${brand}" d="${path}"/>`,
  'White on a field of the color': ({ path, brand }) =>
    `<rect x="-4" y="-4" width="110" height="32" fill="${brand}"/><path fill="#fff" d="${path}"/>`,
  'Under a shade': ({ brand, decoy }) =>
    `<circle cx="24" cy="2" r="2" fill="${decoy}"/>${disc(`fill="${brand}"`)}<path d="M1.6 6A12 12 0 1 0 22.4 6z" fill="#000" fill-opacity=".2"/>`,
  'Under a gloss': ({ brand }) =>
    `<linearGradient id="a" x2="0" y2="1">${stop(0, '#fff', 0.7)}${stop(0.8, '#fff', 0)}</linearGradient>${disc(`fill="${brand}"`)}${disc('fill="url(#a)"')}`,
  'Under a clipped shape': ({ path, brand, decoy }) =>
    `<clipPath id="a"><circle cx="22" cy="2" r="1.5"/></clipPath><path fill="${brand}" d="${path}"/><rect width="24" height="24" fill="${decoy}" stroke="${decoy}" clip-path="url(#a)"/>`,
  'Most of a gradient': ({ brand, decoy }) =>
    `<linearGradient id="a">${stop(0, decoy)}${stop(0.05, decoy)}${stop(0.3, brand)}</linearGradient>${disc('fill="url(#a)"')}`,
  'Set by CSS, with a dark mode': ({ path, brand, decoy }) =>
    `<style>path{fill:${decoy}} :root{--brand:${brand}} #mark>.a:not(.b){fill:var(--brand)} @media (prefers-color-scheme:dark){:root{--brand:${decoy}}}</style><g id="mark"><path class="a" d="${path}"/></g>`,
  'Written in Display P3': ({ path, brand }) => {
    const { r, g, b } = p3(brand);
    return `<path style="fill:color(display-p3 ${r} ${g} ${b})" d="${path}"/>`;
  },
  'Beside hidden and unused colors': ({ path, brand, decoy }) =>
    `<defs>${disc(`fill="${decoy}"`)}</defs>${disc(`fill="${decoy}" opacity="0"`)}<path fill="${brand}" d="${path}"/><rect x="-90" width="60" height="24" fill="${decoy}"/>`,
};

/** `count` logos of each kind: a mark beside a dark wordmark, on white or on transparent. */
export function generatedLogos(part, count) {
  const icons = JSON.parse(readFileSync(require.resolve('simple-icons/icons.json'), 'utf8'));
  return Object.entries(KINDS).flatMap(([kind, drawMark], kindIndex) => {
    // A flat mark may be gray or black too. Only white would show nothing.
    const fits = (color) => (kindIndex === 0 ? deltaE(color, '#fff') > 5 : isColorful(color));
    const fitting = icons.filter(({ hex }) => fits(`#${hex}`)).slice(2 * kindIndex);
    return sample(fitting, part, count).map(({ slug, hex }, index) => {
      const brand = `#${hex.toLowerCase()}`;
      const [path] = /(?<= d=")[^"]+/.exec(readFileSync(require.resolve(`simple-icons/icons/${slug}.svg`), 'utf8'));
      const decoy = formatHex({ mode: 'oklch', l: 0.65, c: 0.15, h: (oklch(brand).h ?? 0) + 180 });
      const background = index % 2 ? '<rect width="100%" height="100%" fill="#fff"/>' : '';
      const mark = `<g transform="translate(4 4)">${drawMark({ path, brand, decoy })}</g>`;
      const wordmark = `<text x="34" y="21" font-size="14" font-family="sans-serif" font-weight="700" fill="${WORDMARKS[(index >> 1) % 4]}">${slug.slice(0, 8)}</text>`;
      const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 110 32" width="550" height="160">${background}${mark}${wordmark}</svg>`;
      return { name: slug, kind, brand, svg };
    });
  });
}

const colorsWrittenIn = (svg) => (svg.match(/#(?:[\da-f]{6}|[\da-f]{3})\b/gi) ?? []).map((text) => formatHex(text));

/** Real logos in whose text there are two colorful hues at least 40° apart. Nobody has said which is the brand's. */
export function realLogos(part, count) {
  const set = require('@iconify-json/logos/icons.json');
  const several = Object.entries(set.icons).filter(([name, { body }]) => {
    const colors = colorsWrittenIn(body).filter(isColorful);
    // A logo's `-icon` twin would put the same colors into both parts.
    const isTwin = name.endsWith('-icon') && name.slice(0, -5) in set.icons;
    return !isTwin && colors.some((a) => colors.some((b) => hueGap(a, b) >= 40));
  });
  return sample(several, part, count).map(
    ([name, { body, left = 0, top = 0, width = set.width, height = set.height }]) => {
      const scale = 512 / Math.max(width, height);
      const size = `width="${Math.round(width * scale)}" height="${Math.round(height * scale)}"`;
      const head = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${left} ${top} ${width} ${height}" ${size}>`;
      return { name, svg: `${head}${body.replaceAll('xlink:href', 'href')}</svg>` };
    },
  );
}

/** Adds each logo's `files`: its SVG, and a PNG and a JPEG on white as the browser of `page` draws them. */
export async function withFiles(page, logos) {
  const draw = async (svg) => {
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
    await image.decode();
    const canvas = Object.assign(document.createElement('canvas'), { width: image.width, height: image.height });
    const context = canvas.getContext('2d');
    context.drawImage(image, 0, 0);
    const png = canvas.toDataURL('image/png');
    Object.assign(context, { globalCompositeOperation: 'destination-over', fillStyle: '#fff' });
    context.fillRect(0, 0, image.width, image.height);
    return [png, canvas.toDataURL('image/jpeg', 0.8)];
  };
  const drawn = [];
  for (const logo of logos) {
    const [png, jpeg] = (await page.evaluate(draw, logo.svg)).map((url) => Buffer.from(url.split(',')[1], 'base64'));
    drawn.push({ ...logo, files: { svg: Buffer.from(logo.svg), png, jpeg } });
  }
  return drawn;
}

/** Adds what is `found` in each file: the brand color and then its close rivals, as hex. */
export async function withFindings(logos, { decodeImage, logoColors }) {
  const results = [];
  for (const logo of logos) {
    const found = {};
    for (const [format, bytes] of Object.entries(logo.files)) {
      const { brand, rivals } = logoColors(await decodeImage(bytes));
      found[format] = [brand, ...rivals].map((color) => formatHex({ mode: 'rgb', ...color }));
    }
    results.push({ ...logo, found });
  }
  return results;
}

/** What needs no renderer: the colorful hex color that the text has most often, or else its first. */
export function guessByRegex(svg) {
  const all = colorsWrittenIn(svg);
  const times = (color) => all.filter((other) => other === color).length;
  return all.filter(isColorful).sort((a, b) => times(b) - times(a))[0] ?? all.find((color) => color !== '#ffffff');
}

/** Whether a generated logo gave its brand color: exactly, or from a JPEG within ΔE2000 2. */
export function isRight({ brand, found }, format) {
  return format === 'jpeg' ? deltaE(found.jpeg[0], brand) <= 2 : found[format][0] === brand;
}

const isSameHue = (a, b) => (oklch(a).c < 0.03 || oklch(b).c < 0.03 ? deltaE(a, b) < 10 : hueGap(a, b) <= 20);

/** Whether the three files of a logo give the same hue, within 20° in OKLCH. */
export function agrees({ found }) {
  const brands = Object.values(found).map(([brand]) => brand);
  return brands.every((a) => brands.every((b) => isSameHue(a, b)));
}

/** Whether each file at least offers the hues that the other two choose. */
export function offersAll({ found }) {
  const offers = Object.values(found);
  return offers.every(([brand]) => offers.every((offer) => offer.some((color) => isSameHue(color, brand))));
}
