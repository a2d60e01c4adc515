import { isAbsolute, relative } from 'node:path';
import { formatPath, formatProblem, type Problem, shortList } from '../config/problem.js';
import { printable } from '../config/wording.js';

type Stream = 'stdout' | 'stderr';

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

export function hasColor(stream: Stream = 'stdout'): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : process[stream].isTTY === true && TERM !== 'dumb';
}

export function styled(style: keyof typeof STYLES, text: string, stream: Stream = 'stdout'): string {
  return hasColor(stream) ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

export function print(text: string, stream: Stream = 'stdout'): void {
  // A reader such as `head` may leave early, which is no failure of ours.
  if (process[stream].listenerCount('error') === 0) process[stream].on('error', () => {});
  process[stream].write(`${text}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

export function printError(message: string): void {
  print(`${styled('red', 'error', 'stderr')} ${message}`, 'stderr');
}

/** A path as the user would type it here. */
export function shortPath(file: string): string {
  return printable(isAbsolute(file) ? relative(process.cwd(), file) || '.' : file);
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : nouns}`;
}

export function printProblems(problems: readonly Problem[]): void {
  const { shown, rest } = shortList(problems);
  for (const problem of shown) {
    const label = styled(problem.severity === 'error' ? 'red' : 'yellow', problem.severity, 'stderr');
    print(`${label} ${formatProblem({ ...problem, file: problem.file && shortPath(problem.file) })}`, 'stderr');
    if (problem.stack) print(styled('dim', problem.stack.replace(/^/gm, '    '), 'stderr'), 'stderr');
  }
  if (rest) print(rest, 'stderr');
}

/** A problem as `--json` gives it. */
export function problemToJson({ severity, file, line, column, path, message }: Problem): object {
  return { severity, file: file && shortPath(file), line, column, key: formatPath(path) || undefined, message };
}
