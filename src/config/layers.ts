import type { Report } from '../problems/report.js';
import type { BrandDefinition, ColorSource, RoleDefinition } from './definition.js';
import type { Field } from './field.js';

/** A part of a config that gives entries and roles. A later layer replaces those of the same name in an earlier one. */
export interface Layer {
  readonly palette?: Field;
  readonly themes?: Field;
  /** A brand only replaces what is there, and an entry of its own keeps the options that it leaves out. */
  readonly kind: 'generated' | 'source' | 'written' | 'brand';
}

/** The token files that `sources` names, as `project/sources.ts` has read them. */
export interface Sources {
  readonly brands: readonly BrandDefinition[];
  /** All their colors, as one of their brands has them or else as they usually are. */
  layer(report: Report, brand?: string): Layer;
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
