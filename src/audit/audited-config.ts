import { type ConfigOptions, findConfig, searchConfig } from '../load/find.js';
import type { Palette } from '../palette/model.js';
import { readPalette } from '../project/project.js';

/** The project's palette. An audit also works with no config, unless one was named. */
export async function paletteIfAny(options: ConfigOptions): Promise<Palette | undefined> {
  const hasConfig = options.config !== undefined || searchConfig(options.cwd ?? process.cwd()).file !== undefined;
  return hasConfig ? readPalette(findConfig(options)) : undefined;
}
