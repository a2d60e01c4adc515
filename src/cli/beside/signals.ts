// Passes the signals that end plab on to the user's command, so that it gets each of them once.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { quote } from '../../problems/wording.js';
import { print } from '../terminal.js';
import type { Command } from './command.js';
import { awaitEnd, endCommand, GRACE_MS, processesOf } from './process-tree.js';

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

/**
 * A terminal sends Ctrl+C and Ctrl+\ to the command too, which would take a second one as "stop at once". `kill -INT`
 * reaches plab alone. Node cannot tell the two apart, so an idle shell in the same process group listens as well.
 * The result asks that shell, once, whether it got such a signal.
 */
function listenForKeys(): () => Promise<boolean> {
  if (process.platform === 'win32') return async () => true;
  const shell = spawn('/bin/sh', ['-c', 'trap "exit 0" INT QUIT; read line; exit 1'], {
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  const heard = once(shell, 'exit').then(
    ([code]) => code !== 1,
    () => false,
  );
  return () => {
    shell.stdin.destroy();
    return heard;
  };
}

/** Gives the function to call when the command has exited. That ends whatever the command has left running. */
export function passSignalsOn(name: string, command: Command): () => Promise<void> {
  const cameFromKeys = listenForKeys();
  const handled: Promise<void>[] = [];
  let reminder: NodeJS.Timeout | undefined;
  let isOverdue = false;

  // A clean stop may take long, as when an emulator saves its data. So after Ctrl+C, only the user cuts it short.
  const remind = (): void => {
    isOverdue = true;
    if (hasTerminal()) print(`${quote(name)} is still running. Press Ctrl+C again to kill it.`, 'stderr');
    else handled.push(endCommand(command, 'SIGKILL'));
  };
  const handle = async (signal: NodeJS.Signals): Promise<void> => {
    const arrivesAnyway = (signal === 'SIGINT' || signal === 'SIGQUIT') && (await cameFromKeys());
    if (isOverdue || !arrivesAnyway) await endCommand(command, isOverdue ? 'SIGKILL' : signal);
    else reminder ??= setTimeout(remind, GRACE_MS);
  };
  for (const signal of ENDING_SIGNALS)
    process.removeAllListeners(signal).on(signal, () => handled.push(handle(signal)));

  return async () => {
    await Promise.all(handled);
    clearTimeout(reminder);
    // A shell exits on Ctrl+C while its server is still stopping.
    if (reminder) await awaitEnd(await processesOf(command));
    await endCommand(command, 'SIGTERM');
  };
}
