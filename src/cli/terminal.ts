import { fstatSync, writeSync } from 'node:fs';
import { shortPath } from '../files/paths.js';
import { formatPath, formatProblem, type Problem, shortList } from '../problems/problem.js';
import { describeSystemError } from '../problems/system-error.js';
import { printable } from '../problems/wording.js';
import { codeFrame } from './code-frame.js';

type Stream = 'stdout' | 'stderr';

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

const DESCRIPTORS = { stdout: 1, stderr: 2 };

const terminals: Partial<Record<Stream, boolean>> = {};

/** What a write gives once the reader has left: of a pipe, of a socket, and of a pipe on Windows. */
const READER_LEFT = ['EPIPE', 'ECONNRESET', 'EOF'];

let lostOutput = false;

/** Whether something could not be printed, though it had a reader. */
export function hasLostOutput(): boolean {
  return lostOutput;
}

function reportLoss(stream: Stream, error: unknown): void {
  if (lostOutput) return;
  lostOutput = true;
  if (stream === 'stdout') printError(`Cannot write to standard output: ${describeSystemError(error)}.`);
}

/** Only a device can be a terminal, and asking that first spares a piped build the loading of Node's streams. */
function isTerminal(stream: Stream): boolean {
  terminals[stream] ??= fstatSync(DESCRIPTORS[stream]).isCharacterDevice() && process[stream].isTTY === true;
  return terminals[stream];
}

export function hasColor(stream: Stream = 'stdout'): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : isTerminal(stream) && TERM !== 'dumb';
}

export function styled(style: keyof typeof STYLES, text: string, stream: Stream = 'stdout'): string {
  return hasColor(stream) ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

export function print(text: string, stream: Stream = 'stdout'): void {
  if (isTerminal(stream)) {
    process[stream].write(`${text}\n`);
    return;
  }
  for (let rest = Buffer.from(`${text}\n`); rest.length > 0; ) {
    try {
      rest = rest.subarray(writeSync(DESCRIPTORS[stream], rest));
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (code !== 'EAGAIN') {
        // A reader that has left, as `head` does, is no failure of ours.
        if (!READER_LEFT.includes(code)) reportLoss(stream, error);
        return;
      }
      // A full pipe is worth a moment's wait.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Shows a line that the next one replaces, in a terminal only. An empty text clears it. */
export function showProgress(text: string): void {
  if (!isTerminal('stderr') || process.env.TERM === 'dumb') return;
  const line = printable(text).slice(0, (process.stderr.columns || 80) - 1);
  process.stderr.write(`\r\x1b[K${line && styled('dim', line, 'stderr')}`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

export function printError(message: string): void {
  print(`${styled('red', 'error', 'stderr')} ${message}`, 'stderr');
}

export function printProblems(problems: readonly Problem[]): void {
  const { shown, rest } = shortList(problems);
  let framed = '';
  for (const problem of shown) {
    const color = problem.severity === 'error' ? 'red' : 'yellow';
    const label = styled(color, problem.severity, 'stderr');
    print(`${label} ${formatProblem({ ...problem, file: problem.file && shortPath(problem.file) })}`, 'stderr');
    const { source, gap, mark } = problem.excerpt ? codeFrame(problem.excerpt) : {};
    // Computed entries all lead to one place, which is shown once.
    if (source && mark && source + gap + mark !== framed) {
      print(`${source}\n${gap}${styled(color, mark, 'stderr')}`, 'stderr');
      framed = source + gap + mark;
    }
    if (problem.stack) print(styled('dim', problem.stack.replace(/^/gm, '    '), 'stderr'), 'stderr');
  }
  if (rest) print(rest, 'stderr');
}

/** A problem as `--json` gives it. */
export function problemToJson({ severity, file, line, column, path, brand, message }: Problem): object {
  return { severity, file: file && shortPath(file), line, column, key: formatPath(path) || undefined, brand, message };
}
