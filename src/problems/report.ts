import { MOST_SHOWN, type Path, type Problem } from './problem.js';

/** The optional fields of a problem that whoever reports it can set. */
export type ProblemFlags = Pick<Problem, 'code' | 'aboutKey'>;

/**
 * Collects problems, so that they are all reported together. `error` and `warn` return `undefined`, so that a reader
 * can report a problem and give up in one statement.
 */
export class Report {
  readonly problems: Problem[] = [];
  errorCount = 0;

  error(path: Path, message: string, flags?: ProblemFlags): undefined {
    this.errorCount++;
    this.problems.push({ severity: 'error', path, message, ...flags });
  }

  warn(path: Path, message: string, flags?: ProblemFlags): undefined {
    this.problems.push({ severity: 'warning', path, message, ...flags });
  }

  /**
   * Advice to append to an error, with a space before it. Advice may take a search through every name, so it is left
   * out of errors that are too far down the list to be shown.
   */
  advise(advice: () => string): string {
    return this.errorCount < MOST_SHOWN ? ` ${advice()}` : '';
  }
}
