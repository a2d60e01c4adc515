// The figures of `docs/from-logo.md`. `figures.mjs` runs it.
import { readFileSync, writeFileSync } from 'node:fs';
import { launchChrome } from '../test/support/chrome.js';
import { logoSvgs, missesOf, withRasters } from './logos.mjs';
import { fillSection } from './markdown.mjs';
import { importSource } from './source.mjs';

const PAGE = 'docs/from-logo.md';

export async function writeLogoFigures() {
  const { logoColors } = await importSource('import/image/logo-colors.ts');
  const browser = await launchChrome();
  const logos = await withRasters(await browser.newPage(), logoSvgs(17)).finally(() => browser.close());
  const { svg, png, jpeg } = missesOf(logos, (bytes) => logoColors(bytes).brand);
  const right = ({ length }) => logos.length - length;
  const text =
    `Of ${logos.length} logos, the brand color is exact for ${right(svg)} from SVG and ${right(png)} from PNG, ` +
    `and within ΔE2000 2 for ${right(jpeg)} from JPEG.`;
  writeFileSync(PAGE, fillSection(readFileSync(PAGE, 'utf8'), 'logo-figures', text));
  return `${text} ${JSON.stringify({ svg, png, jpeg })}`;
}
