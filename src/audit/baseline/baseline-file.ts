// Reads and writes a baseline's file. One that cannot be understood is refused, and never replaced.
import { readFileSync, rmSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { attempt } from '../../files/attempt.js';
import { decodeText } from '../../files/encoding.js';
import { followLinks, isReadOnly } from '../../files/paths.js';
import { createFile, replaceFiles } from '../../files/replace.js';
import { fileError, PaletteError } from '../../problems/problem.js';
import { describeSystemError } from '../../problems/system-error.js';
import { formatBaseline, parseBaseline } from './format.js';
import type { Entry } from './known-failure.js';

/** An update holds its lock for a moment, so one that is this old was left by a killed process. */
const STALE_LOCK_MS = 10_000;

interface BaselineFile {
  readonly bytes: Buffer;
  readonly entries: readonly Entry[];
}

/** `undefined` if there is no such file. */
export function readBaseline(file: string): BaselineFile | undefined {
  const refusal = (message: string): PaletteError => new PaletteError([fileError(file, message)]);
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw refusal(`The baseline cannot be read: ${describeSystemError(error)}.`);
  }
  const { text } = decodeText(bytes);
  // The parser's own message would quote the file, which may be a login that was named by mistake.
  const json: unknown = attempt(() => JSON.parse(text));
  if (json === undefined) {
    const fault = /^<{7} /m.test(text) ? 'has a merge conflict' : 'is not valid JSON';
    throw refusal(`The baseline ${fault}. Restore it, or delete it and record a new one.`);
  }
  const entries = parseBaseline(json);
  if (typeof entries === 'string') throw refusal(entries);
  return { bytes, entries };
}

/** Leaves a file that holds the same entries untouched, also if a formatter has laid it out in its own way. */
export function writeBaseline(file: string, entries: readonly Entry[], existing: BaselineFile | undefined): void {
  const text = formatBaseline(entries);
  if (existing && formatBaseline(existing.entries) === text) return;
  const target = followLinks(file);
  if (existing && isReadOnly(target, statSync(target).mode)) throw new Error('it is read-only');
  const failure = replaceFiles([{ target, text, existing }]);
  if (failure) throw failure.error;
}

/** Tests that run side by side may update one baseline. They take turns, so that none overwrites another's entries. */
export async function whileLocked<Result>(file: string, work: () => Result): Promise<Result> {
  const lock = `${followLinks(file)}.plab-lock`;
  while (!createFile(lock, '')) {
    const age = Date.now() - (statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
    if (Math.abs(age) > STALE_LOCK_MS) rmSync(lock, { force: true });
    else await sleep(20);
  }
  try {
    return work();
  } finally {
    rmSync(lock, { force: true });
  }
}
