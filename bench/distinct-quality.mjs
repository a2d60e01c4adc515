// How well a set of chart colors can be told apart, measured with culori.
import { clampRgb, filterDeficiencyDeuter, filterDeficiencyProt, filterDeficiencyTrit, lrgb, rgb } from 'culori';
import { deltaE } from './scale-quality.mjs';

/** The palette of Masataka Okabe and Kei Ito for color-blind readers. */
export const OKABE_ITO = ['#000000', '#e69f00', '#56b4e9', '#009e73', '#f0e442', '#0072b2', '#d55e00', '#cc79a7'];

/** Normal vision, and each deficiency applied to linear light as its model intends and to encoded values as culori does. */
const VIEWS = [
  rgb,
  ...[filterDeficiencyProt(1), filterDeficiencyDeuter(1), filterDeficiencyTrit(1)].flatMap((filter) => [
    (color) => clampRgb(rgb({ ...filter({ ...lrgb(color), mode: 'rgb' }), mode: 'lrgb' })),
    (color) => clampRgb(filter(rgb(color))),
  ]),
];

/** The least ΔE2000 between any two of the colors, in any view. */
export function closestPair(colors) {
  const pairs = colors.flatMap((a, index) => colors.slice(index + 1).map((b) => [a, b]));
  return Math.min(...VIEWS.flatMap((view) => pairs.map(([a, b]) => deltaE(view(a), view(b)))));
}
