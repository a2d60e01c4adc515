// `node bench/fit-charts.mjs`: finds the table in `src/ui/chart-table.ts`, by simulated annealing with a fixed seed.
// Released colors cannot change, so this shows where the table comes from. A better one would be a new option.
import {
  clampChroma,
  differenceCiede2000,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  lab,
  lab65,
  lrgb,
  rgb,
  wcagLuminance,
} from 'culori';

const SECTOR = 15;
const LEAST = 10.8;
const ROUNDS = 14_000;

/** On a light page and on a dark one: the range of L* that has 3:1, and the chroma. */
const SIDES = [
  { low: 27, high: 59, chroma: 0.165 },
  { low: 48, high: 86, chroma: 0.14 },
];

/** By hue: the L* at which it looks most like itself on each side, and how much it suffers from being darker. */
const LOOKS = [
  [-5, 52, 66, 1],
  [25, 50, 63, 1.5],
  [52, 58, 70, 4],
  [80, 59, 80, 9],
  [105, 59, 85, 12],
  [128, 57, 78, 4],
  [155, 52, 73, 1],
  [188, 54, 74, 0.7],
  [228, 56, 72, 0.7],
  [258, 46, 63, 0.7],
  [292, 42, 61, 0.5],
  [320, 46, 63, 0.7],
  [355, 52, 66, 1],
  [385, 50, 63, 1.5],
];

function lookOf(hue) {
  const next = LOOKS.findIndex(([at]) => at > hue);
  const [a, b] = [LOOKS[next - 1], LOOKS[next]];
  return a.map((value, index) => value + ((b[index] - value) * (hue - a[0])) / (b[0] - a[0])).slice(1);
}

const clip = ({ r, g, b }, mode = 'rgb') => {
  const [x, y, z] = [r, g, b].map((value) => Math.min(1, Math.max(0, value)));
  return { mode, r: x, g: y, b: z };
};
const FILTERS = [filterDeficiencyProt(1), filterDeficiencyDeuter(1), filterDeficiencyTrit(1)];
const cache = new Map();

/** A color with each kind of vision: simulated on encoded values, clipped or not, and in linear light. With both whites. */
function viewsOf(hue, lightness, usual) {
  // A very light color at full chroma is neon.
  const chroma = usual * Math.min(1, 1 - (lightness - 70) * 0.018);
  const key = `${hue} ${lightness} ${chroma}`;
  if (cache.has(key)) return cache.get(key);
  let [color, l] = [undefined, (lightness + 16) / 116];
  for (let round = 0; round < 4; round++) {
    color = rgb(clampChroma({ mode: 'oklch', l, c: chroma, h: hue }, 'oklch'));
    l *= (lightness + 16) / 116 / Math.cbrt(wcagLuminance(color));
  }
  const seen = FILTERS.flatMap((see) => [
    see(color),
    clip(see(color)),
    clip(see({ ...lrgb(color), mode: 'rgb' }), 'lrgb'),
  ]);
  cache.set(
    key,
    [color, ...seen].flatMap((view) => [lab65(view), { ...lab(view), mode: 'lab65' }]),
  );
  return cache.get(key);
}

const deltaE = differenceCiede2000();

function shortfall(a, b) {
  let least = LEAST;
  for (const [index, view] of a.entries()) {
    if (Math.abs(view.l - b[index].l) < least * 1.75) least = Math.min(least, deltaE(view, b[index]));
  }
  return LEAST - least;
}

const gap = (a, b) => Math.abs(((a - b + 540) % 360) - 180);

/** The first series stands for every hue of its sector. A series is `[hue, light L*, dark L*]`. */
function pairCost(a, b, firstHues) {
  let cost = Number.isNaN(a[0]) ? 0 : Math.max(0, 48 - gap(a[0], b[0])) ** 2 * 0.6;
  for (const [side, { chroma }] of SIDES.entries()) {
    const other = viewsOf(b[0], b[side + 1], chroma);
    const own = (firstHues ?? [a[0]]).map((hue) =>
      Number.isNaN(hue) ? viewsOf(0, a[side + 1], 0) : viewsOf(hue, a[side + 1], chroma),
    );
    const missing = Math.max(...own.map((views) => shortfall(views, other)));
    if (missing > 0) cost += 60 + 350 * missing;
  }
  return cost;
}

function ownCost([hue, ...lightnesses], weight) {
  const [light, dark, mud] = Number.isNaN(hue) ? [30, 85, 0.3] : lookOf(hue);
  const off = [lightnesses[0] - light, lightnesses[1] - dark];
  return weight * off.reduce((sum, by) => sum + by ** 2 * (by < 0 ? mud : 0.9) * 0.4, mud > 6 ? 12 * mud : 0);
}

let seed = 1;
function random() {
  seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0;
  return seed / 2 ** 32;
}

function solve(center) {
  const firstHues = Number.isNaN(center)
    ? [center]
    : [-0.5, 0, 0.5].map((side) => (center + side * SECTOR + 360) % 360);
  const series = [0, 1, 2, 3, 4, 5].map((index) => [index ? ((center || 0) + 60 * index) % 360 : center, 45, 68]);
  const costAt = (index, one) =>
    series.reduce((sum, other, at) => {
      if (at === index) return sum + ownCost(one, index ? 1 : 2.5);
      return (
        sum +
        (at < index
          ? pairCost(other, one, at ? undefined : firstHues)
          : pairCost(one, other, index ? undefined : firstHues))
      );
    }, 0);
  let costs = [];
  for (let round = 0; round < ROUNDS; round++) {
    const [index, reach] = [round % 6, random() < 0.25 ? 30 : 4];
    const next = [...series[index]];
    const by = () => Math.round((random() * 2 - 1) * reach);
    if (index && random() < 0.4) next[0] = (next[0] + 3 * by() + 360) % 360;
    for (const [side, { low, high }] of SIDES.entries()) {
      if (random() < 0.5) next[side + 1] = Math.min(high, Math.max(low, next[side + 1] + by()));
    }
    costs[index] ??= costAt(index, series[index]);
    const heat = 500 * 0.004 ** (round / ROUNDS);
    if (Math.exp((costs[index] - costAt(index, next)) / heat) <= random()) continue;
    series[index] = next;
    costs = [];
  }
  return { series, cost: series.reduce((sum, one, index) => sum + costAt(index, one), 0) };
}

/** Each next series is the one furthest in hue from those just before it. One that is olive on white comes late. */
function ordered([first, ...rest]) {
  const chosen = [first];
  while (rest.length > 0) {
    const gaps = (hue) => chosen.slice(-2).map(([last]) => gap(hue, Number.isNaN(last) ? 80 : last));
    const away = ([hue]) =>
      Math.min(110, ...gaps(hue)) - (hue > 88 && hue < 135 ? 75 : 0) - (gap(hue, 28) < 12 ? 15 : 0);
    chosen.push(rest.sort((a, b) => away(b) - away(a) || b[0] - a[0]).shift());
  }
  return chosen;
}

const centers = [...Array.from({ length: 360 / SECTOR }, (_, index) => index * SECTOR), Number.NaN];
const [from = 0, to = centers.length] = process.argv.slice(2).map(Number);
for (const [index, center] of [...centers.entries()].slice(from, to)) {
  seed = index + 1;
  const [{ series, cost }] = [solve(center), solve(center), solve(center)].sort((a, b) => a.cost - b.cost);
  console.log(
    `[${ordered(series).flat().slice(1).join(', ')}], // ${Number.isNaN(center) ? 'gray' : center}: ${cost.toFixed(0)}`,
  );
}
