import { formatHex, formatHex8, rgb } from 'culori';
import fc from 'fast-check';
import { expect } from 'vitest';
import { makePalette } from '../../src/core/make-palette.js';
import { createPalette } from '../../src/index.js';

fc.configureGlobal({ seed: 20_240, numRuns: 200 });

export { fc };

export const anyHex = fc.integer({ min: 0, max: 0xffffff }).map((n) => `#${n.toString(16).padStart(6, '0')}`);

/** Colors from all over the RGB cube, the same on every run. fast-check favors small numbers, which here are blues. */
export function spreadColors(count) {
  return Array.from(
    { length: count },
    (_, i) => `#${(Math.imul(i + 7, 0x9e3779b1) >>> 8).toString(16).padStart(6, '0')}`,
  );
}

/** Hex for CSS text or one of the product's colors, written by culori. */
export function hex(color) {
  const parsed = typeof color === 'string' ? rgb(color) : { mode: 'rgb', ...color };
  return (parsed.alpha ?? 1) < 1 ? formatHex8(parsed) : formatHex(parsed);
}

/** Each channel and the alpha within `steps`/255. */
export function expectNear(actual, expected, label = '', steps = 1) {
  const bytes = (color) =>
    hex(color)
      .padEnd(9, 'f')
      .match(/\w\w/g)
      .map((pair) => Number.parseInt(pair, 16));
  const wanted = bytes(expected);
  const error = Math.max(...bytes(actual).map((value, index) => Math.abs(value - wanted[index])));
  expect(error, `${label}: ${hex(actual)} should be ${hex(expected)}`).toBeLessThanOrEqual(steps);
}

/** A palette as `{ family: { key: hex } }`. */
export function swatches(palette, config) {
  const { families } = createPalette({ palette, config });
  return Object.fromEntries(
    families.map((f) => [f.name, Object.fromEntries(f.swatches.map((s) => [s.key, hex(s.color)]))]),
  );
}

export function family(entry, config) {
  return swatches({ x: entry }, config).x;
}

export function baseOf(color) {
  return family({ base: color, gradations: 0 }).base;
}

/** A config's problems, each as `severity key: message`. */
export function problemsOf(config) {
  return makePalette(config).problems.map(({ severity, path, message }) => `${severity} ${path.join('.')}: ${message}`);
}

/** A config's roles as `{ theme: { role: hex } }`. */
export function rolesOf(config) {
  const named = (roles) => Object.fromEntries(roles.map((role) => [role.name, hex(role.color)]));
  return Object.fromEntries(createPalette(config).themes.map((theme) => [theme.name, named(theme.roles)]));
}
