// The running processes of Windows. `taskkill /T` is of no use here, since it needs the command to be still running.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { type Command, type ListedProcess, withDescendants } from './command.js';

const QUERY =
  'Get-CimInstance Win32_Process | Where-Object CreationDate | ' +
  "ForEach-Object { '{0} {1} {2}' -f $_.ParentProcessId, $_.ProcessId, $_.CreationDate.ToFileTimeUtc() }";

/** Windows counts time in steps of 100 ns from 1601. */
const fromFileTime = (time: number): number => time / 10_000 + Date.UTC(1601, 0);

/** The clock that stamps a process may lag behind that of Node by a tick. */
const CLOCK_TICK_MS = 50;

/** Reads lines of a parent's id, a process's id, and perhaps the time of its start. */
export function readProcessList(text: string): ListedProcess[] {
  return text.split('\n').flatMap((line) => {
    const [parent = 0, id, time] = line.trim().split(/\s+/).map(Number);
    return id ? { id, parent, started: time && fromFileTime(time) } : [];
  });
}

async function listBy(program: string, args: string[], encoding: BufferEncoding): Promise<ListedProcess[]> {
  const { stdout } = await promisify(execFile)(program, args, { encoding, windowsHide: true, timeout: 20_000 });
  return readProcessList(stdout);
}

/** Lists none if PowerShell may not run. */
export async function listWindowsProcesses(): Promise<ListedProcess[]> {
  try {
    const all = await listBy('powershell', ['-NoProfile', '-NonInteractive', '-Command', QUERY], 'utf8');
    // Wine's PowerShell succeeds and prints nothing. Its `wmic` works, but knows no times.
    return all.length > 0 ? all : await listBy('wmic', ['process', 'get', 'ParentProcessId,ProcessId'], 'utf16le');
  } catch {
    return [];
  }
}

/** The command and its descendants. Its children still name it as their parent after it has ended. */
export function windowsProcessesOf({ id, parent, started }: Command, all: readonly ListedProcess[]): number[] {
  const holder = all.find((each) => each.id === id);
  const isIdReused = holder && holder.parent !== parent;
  return isIdReused ? [] : withDescendants([{ id, parent, started: started - CLOCK_TICK_MS }], all);
}
