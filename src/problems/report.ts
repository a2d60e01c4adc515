import { MOST_SHOWN, type Path, type Problem } from './problem.js';

/** Collects problems, so that they are all reported together. */
export class Report {
  readonly problems: Problem[] = [];
  errorCount = 0;

  error(path: Path, message: string): undefined {
    this.errorCount++;
    this.problems.push({ severity: 'error', path, message });
  }

  warn(path: Path, message: string, code?: Problem['code']): undefined {
    this.problems.push({ severity: 'warning', path, message, ...(code && { code }) });
  }

  /** Advice that takes a search through every name. It is left out of errors too far down the list to be shown. */
  advise(advice: () => string): string {
    return this.errorCount < MOST_SHOWN ? ` ${advice()}` : '';
  }
}
