// The types of `config/` and `palette/` as the package exports them: with the names of the kits filled in.
import type { ConfigInput } from '../config/input.js';
import type { KitName } from '../kits/kit-names.js';
import type { Palette as PaletteModel } from '../palette/model.js';

/** What a config file exports. It needs `palette`, `ui` or `sources`. */
export interface Config extends ConfigInput<KitName> {}

/** All the colors that a config makes. `toCss` and the other outputs take one. */
export interface Palette extends PaletteModel {
  /** The framework that `ui.kit` names. */
  readonly kit?: KitName;
}

/** Gives a config its types, for completion and checking in an editor. It returns its argument. */
export function defineConfig(config: Config): Config {
  return config;
}
