// `npm run figures`: measures the scales, the chart colors and `ui`, and writes the figures and pictures into the docs.
import { readFileSync, writeFileSync } from 'node:fs';
import { formatHex, wcagContrast } from 'culori';
import { createPalette } from 'palette-lab';
import { closestPair, OKABE_ITO } from './distinct-quality.mjs';
import { writeLogoFigures } from './logo-figures.mjs';
import { blocksOf, percent, tableOf, writeFigure } from './markdown.mjs';
import { drawConfig, takeScreenshots } from './pictures.mjs';
import { leonardoRamp, materialRamp } from './rivals.mjs';
import {
  brandColors,
  brokenPairs,
  closestNeighbors,
  designedScales,
  distanceFromDesigned,
  hueDrift,
  isYellow,
} from './scale-quality.mjs';
import { median } from './timing.mjs';
import { writeUiFigures } from './ui-figures.mjs';

const FAMILIES = 'docs/reference/families.md';

function swatchesOf(entry) {
  return createPalette({ palette: { entry } }).families[0].swatches.map(({ color }) =>
    formatHex({ mode: 'rgb', ...color }),
  );
}

const lightFirst = (a, b) => wcagContrast(a, '#fff') - wcagContrast(b, '#fff');

const GENERATORS = {
  'Palette Lab scale': (base) => swatchesOf({ base, scale: true }).slice(1),
  'Lab gradations': (base) => swatchesOf({ base, gradations: 5, max: 90 }).sort(lightFirst),
  Leonardo: leonardoRamp,
  Material: materialRamp,
};

const brands = brandColors();
const designed = designedScales();

function measure(makeRamp) {
  const made = brands.map((base) => ({ base, ramp: makeRamp(base) }));
  const from = (scales) => distanceFromDesigned(scales, makeRamp).toFixed(2);
  return {
    'Holds the exact base': percent(made, ({ base, ramp }) => ramp.includes(base)),
    'Meets the contrast rule within the ramp': percent(made, ({ ramp }) => brokenPairs([ramp]).length === 0),
    'Meets it across all ramps together': brokenPairs(made.map(({ ramp }) => ramp)).length === 0 ? 'yes' : 'no',
    'Neighbors at least ΔE 1 apart': percent(made, ({ ramp }) => closestNeighbors(ramp) >= 1),
    'Neighbors at least ΔE 2 apart': percent(made, ({ ramp }) => closestNeighbors(ramp) >= 2),
    'Hue within 5°, yellows aside': percent(
      made.filter(({ base }) => !isYellow(base)),
      ({ base, ramp }) => hueDrift(base, ramp) <= 5,
    ),
    'Mean ΔE from Tailwind 4': from(designed.tailwind),
    'Mean ΔE from Radix Colors': from(designed.radix),
    'Mean ΔE from Open Color': from(designed.openColor),
    'Mean ΔE from the 2014 Material palette': from(designed.material),
  };
}

const columns = Object.entries(GENERATORS).map(([name, makeRamp]) => [name, measure(makeRamp)]);
const scaleTable = tableOf(`${brands.length.toLocaleString('en')} brand colors`, columns);

const gaps = brands.map((base) => closestPair(swatchesOf({ base, distinct: 8 }).slice(1)));
const distinctText =
  `With \`distinct: 8\` on the same brand colors, the closest pair under any of the four kinds of vision is\nΔE ${median(gaps).toFixed(1)} apart in the ` +
  `median, and ${Math.min(...gaps).toFixed(1)} at worst. In the Okabe-Ito palette it is ${closestPair(OKABE_ITO).toFixed(1)}.`;

writeFigure('scale-figures', scaleTable);
writeFigure('distinct-figures', distinctText);
for (const { code, image } of blocksOf(readFileSync(FAMILIES, 'utf8'))) {
  if (image) writeFileSync(`docs/${image}`, drawConfig(code));
}
await takeScreenshots();
console.log(`${scaleTable}\n\n${distinctText}\n\n${await writeUiFigures()}\n\n${await writeLogoFigures()}`);
