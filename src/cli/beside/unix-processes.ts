// The running processes of Linux, macOS or BSD. Linux is asked through `/proc`, since a container often has no `ps`.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { attempt } from '../../files/attempt.js';
import { type Command, type ListedProcess, withDescendants } from './command.js';

interface UnixProcess extends ListedProcess {
  /** Its process group. A daemon leaves the group in which it was started. */
  readonly group: number;
}

interface ProcessTable {
  list(): UnixProcess[];
  /** A text that has each variable with which a process started, as `NAME=value`. */
  environmentOf(id: number): string;
}

const readProc = (id: number | string, file: string): string =>
  attempt(() => readFileSync(`/proc/${id}/${file}`, 'latin1')) ?? '';

/** The fields of a process's status after its program's name, which is in parentheses and may have any character. */
function statusOf(id: number | string): string[] {
  const status = readProc(id, 'stat');
  return status.slice(status.lastIndexOf(')') + 2).split(' ');
}

/** Whether a process has ended and is still listed. In a container, often nothing collects such a process. */
export const isZombie = (id: number): boolean => statusOf(id)[0] === 'Z';

export const PROC: ProcessTable = {
  list: () =>
    (attempt(() => readdirSync('/proc')) ?? []).filter(Number).flatMap((id) => {
      const [state, parent, group] = statusOf(id);
      return state ? { id: Number(id), parent: Number(parent), group: Number(group) } : [];
    }),
  environmentOf: (id) => readProc(id, 'environ'),
};

const runPs = (...args: string[]): string =>
  attempt(() => execFileSync('ps', args, { encoding: 'latin1', stdio: 'pipe' })) ?? '';

export const PS: ProcessTable = {
  list: () =>
    runPs('-A', '-o', 'pid,ppid,pgid')
      .split('\n')
      .flatMap((line) => {
        const [id, parent = 0, group = 0] = line.trim().split(/\s+/).map(Number);
        return id ? { id, parent, group } : [];
      }),
  environmentOf: (id) => runPs('eww', String(id)),
};

const TABLE = process.platform === 'linux' ? PROC : PS;

export function ownGroup(): number | undefined {
  return TABLE.list().find(({ id }) => id === process.pid)?.group;
}

/**
 * The command and its descendants. A process whose parent has ended gets another parent, so it is known by the mark in
 * its environment. A daemon, such as Gradle's, has the mark too. It is meant to live on, and is known by its own group.
 */
export function unixProcessesOf(command: Command, table = TABLE): number[] {
  const all = table.list();
  const marked = all.filter(
    ({ id, group }) => group === command.group && table.environmentOf(id).includes(command.mark),
  );
  return withDescendants([{ id: command.id, parent: command.parent }, ...marked], all);
}
