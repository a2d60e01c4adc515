// `palette-lab/core`: what needs nothing of Node's, and so also runs in a browser.

import { makePalette } from './core/make-palette.js';
import type { Config, Palette } from './core/public-types.js';
import { PaletteError } from './problems/problem.js';

export type { Color } from './color/color.js';
export type { ColorInput, Settings } from './config/input.js';
export { toCss, toJs, toScss, toTailwind, toTokens } from './core/public-outputs.js';
export { type Config, defineConfig, type Palette } from './core/public-types.js';
export type { OutputFile } from './emit/file.js';
export type { Brand, Family, Role, Swatch, Theme } from './palette/model.js';
export { PaletteError, type Problem } from './problems/problem.js';

/**
 * Makes the palette of a config. It reads and writes no file, so the config cannot have `sources`. If the config has an
 * error, it throws a `PaletteError` that holds every problem.
 *
 * @example
 * const css = toCss(createPalette({ ui: '#7c3aed' }));
 */
export function createPalette(config: Config): Palette {
  const { palette, problems } = makePalette(config);
  if (!palette) throw new PaletteError(problems);
  return palette as Palette;
}
