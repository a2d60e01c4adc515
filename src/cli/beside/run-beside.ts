// `plab -- COMMAND`: runs the user's dev server while the watcher goes on in this process.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { constants } from 'node:os';
import { fileURLToPath } from 'node:url';
import crossSpawn from 'cross-spawn';
import { describeSystemError } from '../../problems/system-error.js';
import { quote } from '../../problems/wording.js';
import type { Program } from '../arguments.js';
import { printError } from '../terminal.js';
import { awaitEnd, signalTree } from './process-tree.js';

const ENDING_SIGNALS = ['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGHUP'] as const;

/** Whether this process belongs to a terminal, wherever its input and output lead. Windows always has a console. */
function hasTerminal(): boolean {
  try {
    closeSync(openSync('/dev/tty', 'r'));
    return true;
  } catch {
    return process.platform === 'win32';
  }
}

/** Windows needs no guard, since Node ends its own children there. */
function startGuard(id: number): ChildProcess | undefined {
  if (process.platform === 'win32') return undefined;
  // The build makes this script from `guard.ts`. It is detached, so that the keys of the terminal do not reach it.
  const script = fileURLToPath(new URL('guard.cjs', import.meta.url));
  const env = { ...process.env, NODE_OPTIONS: undefined };
  const guard = spawn(process.execPath, [script, String(id)], {
    detached: true,
    env,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  return guard.on('error', () => {});
}

/** Says why a command did not start, and gives the exit code that a shell has for that. */
function reportNoStart(name: string, error: unknown): number {
  if ((error as NodeJS.ErrnoException).code !== 'ENOENT') {
    printError(`${quote(name)} cannot be run: ${describeSystemError(error)}.`);
    return 126;
  }
  const advice = /[\s=]/.test(name)
    ? 'No shell reads it, so leave out the quotes, and put variables before plab.'
    : "For a command of one of the project's packages, run plab through npx or from a script in package.json.";
  printError(`There is no command ${quote(name)}. ${advice}`);
  return 127;
}

/** Runs a command on this terminal until it ends, and gives its exit code. Signals to this process are passed on. */
export async function runBeside([name, ...args]: Program): Promise<number> {
  const signalled: Promise<number[]>[] = [];
  let guard: ChildProcess | undefined;
  try {
    // On Windows, most commands of npm packages are `.cmd` files, which Node's own `spawn` does not run.
    const child = crossSpawn(name, args, { stdio: 'inherit' });
    const id = child.pid;
    if (id !== undefined) {
      guard = startGuard(id);
      for (const signal of ENDING_SIGNALS) {
        // The terminal sends Ctrl+C and Ctrl+\ to the command too, which would take a second one as "stop at once".
        const arrivesAnyway = (signal === 'SIGINT' || signal === 'SIGQUIT') && hasTerminal();
        process.removeAllListeners(signal).on(signal, () => arrivesAnyway || signalled.push(signalTree(id, signal)));
      }
    }
    const [code, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals];
    await awaitEnd((await Promise.all(signalled)).flat());
    return code ?? 128 + constants.signals[signal];
  } catch (error) {
    return reportNoStart(name, error);
  } finally {
    guard?.kill('SIGKILL');
  }
}
