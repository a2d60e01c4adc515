// `node bench/fit-chroma.mjs`: fits the weights of a scale's chroma curve to scales made by designers, and sets them
// beside those in use. It changes no file, since new weights would change the colors of every released config.
import { deltaE, designedScales } from './scale-quality.mjs';
import { importSource } from './source.mjs';

const { CHROMA_WEIGHTS, colorOnRamp, lightnessOf, parseHex, rampThrough } = await importSource(
  'color/ramp.ts',
  'color/contrast.ts',
  'color/parse/hex.ts',
);
const { material, tailwind, radix, openColor } = designedScales();
const FITTED_TO = [...tailwind, ...radix, ...openColor];

/** The mean ΔE2000 from each designed step to the color of the same lightness on the ramp through its base. */
function errorOf(weights, scales = FITTED_TO) {
  const distances = scales.flatMap(({ base, steps }) => {
    const ramp = rampThrough(parseHex(base), { chroma: 1 }, weights);
    return steps.map((step) => {
      const made = colorOnRamp(ramp, lightnessOf(parseHex(step)), 'srgb', 1, () => true);
      return deltaE(step, { mode: 'rgb', ...made });
    });
  });
  return distances.reduce((sum, distance) => sum + distance) / distances.length;
}

/** Scales one weight at a time while that helps, by ever smaller factors. */
function descend(start) {
  let best = { weights: start, error: errorOf(start) };
  for (let factor = 2; factor > 1.01; ) {
    const before = best;
    for (const name of Object.keys(start)) {
      for (const change of [factor, 1 / factor]) {
        const weights = { ...best.weights, [name]: best.weights[name] * change };
        const error = errorOf(weights);
        if (error < best.error - 1e-4) best = { weights, error };
      }
    }
    if (best === before) factor = Math.sqrt(factor);
  }
  return best.weights;
}

// The start owes nothing to the weights in use.
const fitted = descend({
  pastWhite: 0.05,
  pastBlack: 0.05,
  mutedToWhite: 1,
  mutedToBlack: 1,
  vividToWhite: 1,
  vividToBlack: 1,
  spareRoom: 0.05,
});
const row = (name, measure) =>
  console.log(`| ${name} | ${[CHROMA_WEIGHTS, fitted].map((weights) => measure(weights).toFixed(3)).join(' | ')} |`);
console.log('| | In use | Fitted |\n|---|---|---|');
for (const name of Object.keys(fitted)) row(name, (weights) => weights[name]);
row('Mean ΔE from Tailwind 4, Radix Colors and Open Color', (weights) => errorOf(weights));
row('Mean ΔE from the 2014 Material palette, which is not fitted to', (weights) => errorOf(weights, material));
