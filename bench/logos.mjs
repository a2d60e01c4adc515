// Logos to try `init --from` on: a mark from Simple Icons (CC0) in its brand color, beside a dark wordmark.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { differenceCiede2000, formatHex } from 'culori';

const require = createRequire(import.meta.url);
const deltaE = differenceCiede2000();
const WORDMARKS = ['#111111', '#1f2937', '#000000', '#222222'];

/** Every `step`th icon. A white mark on white would show nothing. */
export function logoSvgs(step) {
  const icons = JSON.parse(readFileSync(require.resolve('simple-icons/icons.json'), 'utf8'));
  return icons
    .filter(({ hex }, index) => index % step === 0 && deltaE(`#${hex}`, '#fff') > 5)
    .map(({ slug, hex }, index) => {
      const [outline] = /(?<= d=")[^"]+/.exec(readFileSync(require.resolve(`simple-icons/icons/${slug}.svg`), 'utf8'));
      const background = index % 2 ? '<rect width="100%" height="100%" fill="#fff"/>' : '';
      const wordmark = `<text x="34" y="21" font-size="14" font-family="sans-serif" font-weight="700" fill="${WORDMARKS[(index >> 1) % 4]}">${slug.slice(0, 8)}</text>`;
      const mark = `<path transform="translate(4 4)" fill="#${hex}" d="${outline}"/>`;
      const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 110 32" width="550" height="160">${background}${mark}${wordmark}</svg>`;
      return { slug, brand: `#${hex.toLowerCase()}`, svg };
    });
}

/** Adds each logo's PNG and JPEG, as the browser of `page` draws them. */
export async function withRasters(page, logos) {
  const draw = async (svgs) => {
    const drawn = [];
    for (const svg of svgs) {
      const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
      await image.decode();
      const canvas = Object.assign(document.createElement('canvas'), { width: 550, height: 160 });
      const context = canvas.getContext('2d');
      context.drawImage(image, 0, 0);
      const png = canvas.toDataURL('image/png');
      Object.assign(context, { globalCompositeOperation: 'destination-over', fillStyle: '#fff' }).fillRect(
        0,
        0,
        550,
        160,
      );
      drawn.push([png, canvas.toDataURL('image/jpeg', 0.8)]);
    }
    return drawn;
  };
  const drawn = await page.evaluate(
    draw,
    logos.map(({ svg }) => svg),
  );
  return logos.map((logo, index) => {
    const [png, jpeg] = drawn[index].map((url) => Buffer.from(url.split(',')[1], 'base64'));
    return { ...logo, svg: Buffer.from(logo.svg), png, jpeg };
  });
}

/** For each format, the logos whose brand color `find` misses: by anything, or in a JPEG by more than ΔE2000 2. */
export function missesOf(logos, find) {
  const missed = (format) =>
    logos.flatMap((logo) => {
      const found = formatHex({ mode: 'rgb', ...find(logo[format]) });
      const isRight = format === 'jpeg' ? deltaE(found, logo.brand) <= 2 : found === logo.brand;
      return isRight ? [] : { slug: logo.slug, brand: logo.brand, found };
    });
  return { svg: missed('svg'), png: missed('png'), jpeg: missed('jpeg') };
}
