// A dev server is seldom one process: `npm run dev` starts a shell, and that starts the server. A shell passes no signal
// on, so a signal goes to all of them, as it does from a terminal.
import { setTimeout as sleep } from 'node:timers/promises';
import pidtree from 'pidtree';

/** How long a process has to end by itself, once it was asked to. */
const GRACE_MS = 5000;

/** Whether the process was there to take the signal. The signal 0 only asks that. */
function send(id: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(id, signal);
  } catch {
    return false;
  }
}

/** Signals a process and all that it has started, and gives their ids. On a system with no `ps`, only the first. */
export async function signalTree(id: number, signal: NodeJS.Signals): Promise<number[]> {
  const ids = await pidtree(id, { root: true }).catch(() => [id]);
  return ids.filter((each) => send(each, signal));
}

/** Waits for processes that were asked to end, and kills those that take too long. */
export async function awaitEnd(ids: readonly number[]): Promise<void> {
  let running = ids;
  for (const deadline = Date.now() + GRACE_MS; Date.now() < deadline; await sleep(20)) {
    running = running.filter((id) => send(id, 0));
    if (running.length === 0) return;
  }
  for (const id of running) send(id, 'SIGKILL');
}
