// What the page is given in `htmlFile`, where it has no server to ask.
import type { Patch, Status } from './protocol.js';

/** The id of the element that holds the snapshot as JSON. */
export const SNAPSHOT_ID = 'snapshot';

export interface Snapshot {
  readonly status: Status;
  /** All of the config as it is written. */
  readonly base: Patch;
  /** How each brand differs from `base`. The list of brands is left to that, or the size would grow as its square. */
  readonly brands: readonly Omit<Patch, 'brands'>[];
}
