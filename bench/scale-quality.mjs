// What makes a scale good, measured with culori so that the product does not mark its own work.
// The tests hold Palette Lab to these measures, and `figures.mjs` applies them to other generators too.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as radix from '@radix-ui/colors';
import { differenceCiede2000, formatHex, interpolate, lab65, oklch, toGamut, wcagContrast } from 'culori';
import tailwind from 'tailwindcss/colors';

const require = createRequire(import.meta.url);

export const STEPS = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950];
export const deltaE = differenceCiede2000();

/** Every distinct brand color in the simple-icons package (CC0). */
export function brandColors() {
  const icons = JSON.parse(readFileSync(require.resolve('simple-icons/icons.json'), 'utf8'));
  return [...new Set(icons.map(({ hex }) => `#${hex.toLowerCase()}`))];
}

/** Scales made by designers: the colors of each family in sRGB, and the one that stands for it. */
export function designedScales() {
  const inSrgb = (color) => formatHex(toGamut('rgb', 'oklch')(color));
  // Material's accents, such as `a100`, are no steps of the scale.
  const stepsOf = (family) => Object.entries(family).flatMap(([key, color]) => (/^a\d/.test(key) ? [] : color));
  const families = (source, keep, base) =>
    Object.entries(source)
      .filter(([name, steps]) => typeof steps === 'object' && Object.keys(steps).length >= 10 && keep(name))
      .map(([name, steps]) => ({ name, steps: stepsOf(steps).map(inSrgb), base: inSrgb(base(steps, name)) }));
  return {
    tailwind: families(
      tailwind,
      () => true,
      (steps) => steps[500],
    ),
    radix: families(
      radix,
      (name) => /^[a-z]+$/.test(name) && name !== 'default',
      (steps, name) => steps[`${name}9`],
    ),
    material: families(
      require('material-colors'),
      () => true,
      (steps) => steps[500],
    ),
    openColor: families(
      require('open-color/open-color.json'),
      () => true,
      (steps) => steps[6],
    ),
  };
}

/** The color of a ramp at a CIE L*, between the two steps around it. White and black close its ends. */
function atLightness(ramp, lightness) {
  const points = ['#fff', ...ramp, '#000'].map((color) => lab65(color)).sort((a, b) => b.l - a.l);
  const index = Math.max(
    1,
    points.findIndex(({ l }) => l <= lightness),
  );
  const [light, dark] = [points[index - 1], points[index]];
  return interpolate([light, dark], 'lab65')((light.l - lightness) / (light.l - dark.l || 1));
}

/** The mean ΔE2000 from each step of the designed scales to the ramp made from their base, at the same L*. */
export function distanceFromDesigned(scales, makeRamp) {
  const distances = scales.flatMap(({ base, steps }) => {
    const ramp = makeRamp(base);
    return steps.map((step) => deltaE(step, atLightness(ramp, lab65(step).l)));
  });
  return distances.reduce((sum, distance) => sum + distance) / distances.length;
}

/** The least ΔE2000 between neighboring steps. */
export function closestNeighbors(ramp) {
  return Math.min(...ramp.slice(1).map((color, index) => deltaE(color, ramp[index])));
}

/** Yellows and ambers turn on purpose, so their hue is not measured. */
export function isYellow(color) {
  const { c, h } = oklch(color);
  return c > 0.02 && h >= 70 && h <= 115;
}

/** How far the OKLCH hue of any step with a chroma over 0.04 is from the base's, in degrees. */
export function hueDrift(base, ramp) {
  const { h: hue = 0 } = oklch(base);
  const colorful = ramp.map((color) => oklch(color)).filter(({ c }) => c > 0.04);
  return Math.max(0, ...colorful.map(({ h }) => Math.abs(((h - hue + 540) % 360) - 180)));
}

/** The pairs of steps that fall short of the contrast promise, taking the worst two swatches from all the ramps. */
export function brokenPairs(ramps, steps = STEPS) {
  const onWhite = steps.map((_, index) => ramps.map((ramp) => wcagContrast(ramp[index], '#fff')));
  const darkest = onWhite.map((ratios) => ratios.reduce((a, b) => Math.max(a, b)));
  const lightest = onWhite.map((ratios) => ratios.reduce((a, b) => Math.min(a, b)));
  return steps.flatMap((dark, d) => [
    ...(lightest[d] < (dark >= 700 ? 7 : dark >= 600 ? 4.5 : 0) ? [`${dark} on white`] : []),
    ...steps.flatMap((light, l) => {
      const needed = dark - light >= 700 ? 7 : dark - light >= 500 ? 4.5 : 0;
      return lightest[d] / darkest[l] < needed ? [`${light} and ${dark}`] : [];
    }),
  ]);
}
