// `plab -- COMMAND`: runs the user's dev server while the watcher goes on in this process.
import { type ChildProcess, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { constants } from 'node:os';
import { fileURLToPath } from 'node:url';
import crossSpawn from 'cross-spawn';
import { describeSystemError } from '../../problems/system-error.js';
import { quote } from '../../problems/wording.js';
import type { Program } from '../arguments.js';
import { printError } from '../terminal.js';
import type { Command } from './command.js';
import { passSignalsOn } from './signals.js';
import { ownGroup } from './unix-processes.js';

function startGuard(command: Command): ChildProcess {
  // The build makes this script from `guard.ts`. It is detached, so that the keys of the terminal do not reach it.
  const script = fileURLToPath(new URL('guard.cjs', import.meta.url));
  const env = { ...process.env, NODE_OPTIONS: undefined };
  const guard = spawn(process.execPath, [script, JSON.stringify(command)], {
    detached: true,
    env,
    stdio: ['pipe', 'ignore', 'ignore'],
    windowsHide: true,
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
  const mark = `PLAB_COMMAND_${randomBytes(6).toString('hex')}`;
  const group = process.platform === 'win32' ? undefined : ownGroup();
  const started = Date.now();
  let guard: ChildProcess | undefined;
  let endLeftovers: (() => Promise<void>) | undefined;
  try {
    // On Windows, most commands of npm packages are `.cmd` files, which Node's own `spawn` does not run.
    const child = crossSpawn(name, args, { stdio: 'inherit', env: { ...process.env, [mark]: '1' } });
    if (child.pid !== undefined) {
      const command = { id: child.pid, parent: process.pid, started, mark, group };
      guard = startGuard(command);
      endLeftovers = passSignalsOn(name, command);
    }
    const [code, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals];
    await endLeftovers?.();
    return code ?? 128 + constants.signals[signal];
  } catch (error) {
    return reportNoStart(name, error);
  } finally {
    guard?.kill('SIGKILL');
  }
}
