import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileError, PaletteError } from '../problems/problem.js';
import { listOf } from '../problems/wording.js';

export const CONFIG_NAME = '.palette-lab.js';

const NAMES = ['js', 'mjs', 'cjs', 'ts', 'json'].map((extension) => `.palette-lab.${extension}`);

/** Looks for the config from a folder up to the nearest `package.json`. `root` is where a new one belongs. */
export function searchConfig(cwd: string): { file?: string; root: string } {
  for (let folder = resolve(cwd); ; folder = dirname(folder)) {
    const found = NAMES.filter((name) => existsSync(join(folder, name)));
    if (found.length > 1) {
      const message = `holds ${listOf(found, 'and')}. Keep one config, or choose one with --config.`;
      throw new PaletteError([fileError(folder, message)]);
    }
    if (found[0]) return { file: join(folder, found[0]), root: folder };
    if (existsSync(join(folder, 'package.json'))) return { root: folder };
    if (dirname(folder) === folder) return { root: resolve(cwd) };
  }
}

/** Where to find a project's config. */
export interface ConfigOptions {
  /** The config file. Default: the `.palette-lab.*` that is found from `cwd` up to the nearest `package.json`. */
  readonly config?: string;
  /** Default: the working folder. */
  readonly cwd?: string;
}

/** The absolute path of the config. */
export function findConfig({ config, cwd = process.cwd() }: ConfigOptions): string {
  if (config !== undefined) return resolve(cwd, config);
  const { file, root } = searchConfig(cwd);
  if (file) return file;
  throw new PaletteError([fileError(join(root, CONFIG_NAME), 'There is no config. Run `plab init` to write one.')]);
}
