import type { Field } from './field.js';

/** A part of a config that gives entries and roles. A later layer replaces those of the same name in an earlier one. */
export interface Layer {
  readonly palette?: Field;
  readonly themes?: Field;
  /** A brand only replaces what is there, and an entry of its own keeps the options that it leaves out. */
  readonly kind: 'written' | 'brand';
}
