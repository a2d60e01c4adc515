import type { Config } from './config/input.js';
import { type ConfigOptions, findConfig } from './load/find.js';
import { makePalette } from './palette/make-palette.js';
import type { Palette } from './palette/model.js';
import { PaletteError, type Problem } from './problems/problem.js';
import { buildProject, hasErrors } from './project/project.js';

export type { Color } from './color/color.js';
export { type ColorInput, type Config, defineConfig, type Settings } from './config/input.js';
export { toCss } from './emit/css.js';
export type { OutputFile } from './emit/file.js';
export { toJs } from './emit/js.js';
export { toScss } from './emit/scss.js';
export { toTailwind } from './emit/tailwind.js';
export { toTokens } from './emit/tokens.js';
export type { Family, Palette, Role, Swatch, Theme } from './palette/model.js';
export { PaletteError, type Problem } from './problems/problem.js';

/** Makes the palette of a config. It touches no file. Throws a `PaletteError` that holds every problem. */
export function createPalette(definition: Config): Palette {
  const { palette, problems } = makePalette(definition);
  if (!palette) throw new PaletteError(problems);
  return palette;
}

export interface BuildOptions extends ConfigOptions {
  /** Also replaces files that Palette Lab did not write. */
  readonly force?: boolean;
}

export interface BuildResult {
  readonly palette: Palette;
  /** Every output, by its absolute path. One that already held the right text was not written. */
  readonly files: readonly { readonly path: string; readonly written: boolean }[];
  readonly warnings: readonly Problem[];
}

/** Does what `plab build` does. Rejects with a `PaletteError`, and has then written nothing. */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  const project = await buildProject(findConfig(options), options.force);
  if (!project.palette || hasErrors(project)) throw new PaletteError(project.problems);
  const files = project.files.map(({ file, state }) => ({ path: file, written: state !== 'current' }));
  return { palette: project.palette, files, warnings: project.problems };
}
