import type { Problem } from '../problems/problem.js';
import type { Report } from '../problems/report.js';
import type { BrandDefinition, ColorSource, RoleDefinition } from './definition.js';
import type { Field } from './field.js';
import type { Settings } from './input.js';

/** A part of a config that gives entries and roles. A later layer replaces those of the same name in an earlier one. */
export interface Layer {
  readonly palette?: Field;
  readonly themes?: Field;
  /** From `ui`, from `sources`, the config's own, or a brand's. A brand can only replace what is there already. */
  readonly kind: 'generated' | 'source' | 'written' | 'brand';
}

/** The token files that `sources` names, as `project/sources.ts` has read them. */
export interface Sources {
  readonly brands: readonly BrandDefinition[];
  /** All their colors, as one of their brands has them or else as they usually are. */
  layer(report: Report, brand?: string): Layer;
  /** Moves a problem with one of their colors to its token. */
  locate(problem: Problem): Problem;
}

/** What `ui` adds to a config. */
export interface Expansion {
  readonly layer: Layer;
  readonly kit?: string;
  /** The kit's own defaults for some settings. */
  readonly settings?: Partial<Settings>;
  /** The prefix that `config.kitPrefix` replaces, if the kit's framework has one. */
  readonly usualPrefix?: string;
}

/** Where the layers under the config's own entries and roles come from. */
export interface LowerLayers {
  /** `brand` is the part of the config that describes the brand being read, if one is. */
  expandUi(root: Field, brand?: Field): Expansion | undefined;
  readonly sources?: Sources;
}

/** In a generated layer, a color that needs no reading. */
export class ReadyColor {
  readonly [Symbol.toStringTag] = 'ReadyColor';

  constructor(readonly source: ColorSource) {}
}

/** The same for a role. It may depend on the one that it replaces, and without a result leaves that in place. */
export class ReadyRole {
  readonly [Symbol.toStringTag] = 'ReadyRole';

  constructor(readonly define: (name: string, replaced?: RoleDefinition) => RoleDefinition | undefined) {}
}
