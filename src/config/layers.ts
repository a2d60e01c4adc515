import type { Problem } from '../problems/problem.js';
import type { Report } from '../problems/report.js';
import type { BrandDefinition, ColorSource, RoleDefinition } from './definition.js';
import type { Field } from './field.js';
import type { Settings } from './input.js';
import type { RecolorSettings } from './recolor.js';

/** A part of a config that gives entries and roles. A later layer replaces those of the same name in an earlier one. */
export interface Layer {
  readonly palette?: Field;
  readonly themes?: Field;
  /** From `ui`, from `sources`, the config's own, or a brand's. A brand can only replace what is there already. */
  readonly kind: 'generated' | 'source' | 'written' | 'brand';
  /** What this layer's high-contrast themes make of a role that they only inherit. */
  inHighContrast?(role: RoleDefinition): RoleDefinition;
}

/** The token files that `sources` names, as `project/sources.ts` has read them. */
export interface Sources {
  readonly brands: readonly BrandDefinition[];
  /** All their colors. With `brand`, they are that brand's, if the token files have it. */
  layer(report: Report, brand?: string): Layer;
  /** For a problem with one of their colors, gives the same problem at the file and line of its token. */
  locate(problem: Problem): Problem;
}

/** What `ui` adds to a config. */
export interface Expansion {
  readonly layer: Layer;
  readonly kit?: string;
  readonly recolor?: RecolorSettings;
  /** The kit's own defaults for some settings. */
  readonly settings?: Partial<Settings>;
  /** The prefix that `config.kitPrefix` replaces, if the kit's framework has one. */
  readonly usualPrefix?: string;
  /** Whether the kit honors `config.kitRoot`. */
  readonly hasRootOption?: boolean;
}

/** Where the layers under the config's own entries and roles come from. */
export interface LowerLayers {
  /**
   * Only a config with `ui` needs it. `brand` is the part of the config that describes the brand being read, if one is.
   */
  expandUi?(root: Field, brand?: Field): Expansion | undefined;
  readonly sources?: Sources;
}

/**
 * A color in a layer that `ui` or `sources` made, which needs no parsing. The string tag keeps `isRecord` from taking
 * it for an object of options.
 */
export class ReadyColor {
  readonly [Symbol.toStringTag] = 'ReadyColor';

  constructor(readonly source: ColorSource) {}
}

/** The same for a role. `define` is given the role that it replaces, and returns `undefined` to keep that one. */
export class ReadyRole {
  readonly [Symbol.toStringTag] = 'ReadyRole';

  constructor(readonly define: (name: string, replaced?: RoleDefinition) => RoleDefinition | undefined) {}
}
