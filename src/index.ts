import type { Palette } from './core/public-types.js';
import { type ConfigOptions, findConfig } from './load/find.js';
import { PaletteError, type Problem } from './problems/problem.js';
import { buildProject, hasErrors } from './project/project.js';

export * from './core.js';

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
  return { palette: project.palette as Palette, files, warnings: project.problems };
}
