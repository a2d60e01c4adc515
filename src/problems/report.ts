import { MOST_SHOWN, type Path, type Problem } from './problem.js';

/** What a problem may say of itself besides its place and its message. */
export type Marks = Pick<Problem, 'code' | 'aboutKey'>;

/** Collects problems, so that they are all reported together. */
export class Report {
  readonly problems: Problem[] = [];
  errorCount = 0;

  error(path: Path, message: string, marks?: Marks): undefined {
    this.errorCount++;
    this.problems.push({ severity: 'error', path, message, ...marks });
  }

  warn(path: Path, message: string, marks?: Marks): undefined {
    this.problems.push({ severity: 'warning', path, message, ...marks });
  }

  /** Advice that takes a search through every name. It is left out of errors too far down the list to be shown. */
  advise(advice: () => string): string {
    return this.errorCount < MOST_SHOWN ? ` ${advice()}` : '';
  }
}
