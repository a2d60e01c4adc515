import type { Definition } from '../config/definition.js';
import type { Field } from '../config/field.js';
import type { Expansion, Sources } from '../config/layers.js';
import { readDefinition } from '../config/read-definition.js';
import { KITS } from '../kits/kits.js';
import type { Report } from '../problems/report.js';
import { expandUiWith } from '../ui/expand.js';

/** The families and themes that a config's `ui` stands for, with those of its kit. */
export function expandUi(root: Field, brand?: Field): Expansion | undefined {
  return expandUiWith(KITS, root, brand);
}

/**
 * Reads what a config exports, on top of what its `ui` and its sources give: as it is written, or as a brand has it.
 */
export function readConfig(config: unknown, report: Report, sources?: Sources, brand?: string): Definition {
  return readDefinition(config, report, { expandUi, sources }, brand);
}
