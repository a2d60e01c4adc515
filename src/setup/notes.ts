// The wording that init's notes and warnings share.
import { fileError, type Problem } from '../problems/problem.js';
import { listOf } from '../problems/wording.js';

/** A list that names a few, and counts the rest. */
export function someOf(names: readonly string[]): string {
  return listOf(names, 'and', 3);
}

export function warningAt(file: string, line: number | undefined, message: string): Problem {
  return { ...fileError(file, message), line, severity: 'warning' };
}
