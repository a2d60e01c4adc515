import { listOf } from '../problems/wording.js';

/** A list for one of init's notes. It names a few, and counts the rest. */
export function someOf(names: readonly string[]): string {
  return listOf(names, 'and', 3);
}
