// A dev server is seldom one process: `npm run dev` starts a shell, and that starts the server. A shell passes no signal
// on, so a signal goes to all of them, as it does from a terminal.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Command } from './command.js';
import { isZombie, unixProcessesOf } from './unix-processes.js';
import { listWindowsProcesses, windowsProcessesOf } from './windows-processes.js';

/** How long a process has to end by itself, once it was asked to. */
export const GRACE_MS = 5000;

const IS_WINDOWS = process.platform === 'win32';

/** Whether the process was there to take the signal. The signal 0 only asks that. */
function send(id: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(id, signal);
  } catch {
    return false;
  }
}

const isRunning = (id: number): boolean => send(id, 0) && !isZombie(id);

/** The ids of the command and of all that it has started, as far as they still run. */
export async function processesOf(command: Command): Promise<number[]> {
  const ids = IS_WINDOWS ? windowsProcessesOf(command, await listWindowsProcesses()) : unixProcessesOf(command);
  return ids.filter(isRunning);
}

/** Waits for processes to end, and gives those that take too long. */
export async function awaitEnd(ids: readonly number[]): Promise<readonly number[]> {
  let running = ids;
  for (const deadline = Date.now() + GRACE_MS; Date.now() < deadline; await sleep(20)) {
    running = running.filter(isRunning);
    if (running.length === 0) break;
  }
  return running;
}

/** Signals all processes of the command, and kills those that do not end in time. Windows can only kill. */
export async function endCommand(command: Command, signal: NodeJS.Signals): Promise<void> {
  const signalled = (await processesOf(command)).filter((id) => send(id, IS_WINDOWS ? 'SIGKILL' : signal));
  const slow = await awaitEnd(signalled);
  if (slow.length === 0) return;
  // They may have started others in the meantime.
  await awaitEnd([...slow, ...(await processesOf(command))].filter((id) => send(id, 'SIGKILL')));
}
