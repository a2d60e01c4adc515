// The figures of finding a logo's brand color. `figures.mjs` runs it.
import { launchChrome } from '../test/support/chrome.js';
import {
  agrees,
  generatedLogos,
  guessByRegex,
  isRight,
  offersAll,
  realLogos,
  withFiles,
  withFindings,
} from './logos.mjs';
import { tableOf, writeFigure } from './markdown.mjs';
import { importSource } from './source.mjs';

const EACH_KIND = 40;

const count = (logos, passes) => logos.filter(passes).length;
const asks = ({ found }) => Object.values(found).some((offer) => offer.length > 1);

function generatedTable(logos) {
  const kinds = [...new Set(logos.map(({ kind }) => kind))];
  const column = (passes) =>
    Object.fromEntries(kinds.map((kind) => [kind, count(logos, (logo) => logo.kind === kind && passes(logo))]));
  return tableOf(`The brand color, in ${EACH_KIND} logos each`, [
    ['Regex', column(({ svg, brand }) => guessByRegex(svg) === brand)],
    ...['SVG', 'PNG', 'JPEG'].map((format) => [format, column((logo) => isRight(logo, format.toLowerCase()))]),
    ['Asks', column(asks)],
  ]);
}

function realText(logos) {
  const differing = logos.filter((logo) => !agrees(logo));
  return (
    `Of ${logos.length} real logos, ${count(logos, agrees)} give the same hue from all three formats. For ` +
    `${count(differing, offersAll)} of the other ${differing.length}, each format\noffers the hues that the others choose. ` +
    `From the SVG, the command asks about ${count(logos, ({ found }) => found.svg.length > 1)} of the ${logos.length}.`
  );
}

export async function writeLogoFigures() {
  const source = await importSource('import/image/decode.ts', 'import/image/logo-colors.ts');
  const browser = await launchChrome();
  const page = await browser.newPage();
  const drawing = withFiles(page, [...generatedLogos('report', EACH_KIND), ...realLogos('report', Infinity)]);
  const logos = await withFindings(await drawing.finally(() => browser.close()), source);
  const text = `${generatedTable(logos.filter(({ kind }) => kind))}\n\n${realText(logos.filter(({ kind }) => !kind))}`;
  writeFigure('logo-figures', text);
  return text;
}
