import {
  chmodSync,
  chownSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { attempt } from './attempt.js';
import { retryWhileInUse } from './in-use.js';

export interface Replacement {
  /** A real path: renaming onto a symbolic link would replace the link. */
  readonly target: string;
  readonly text: string | Buffer;
  /** What the file holds now, to be put back if the replacement fails. */
  readonly existing?: { readonly bytes: Buffer };
}

/** The name of a temporary file, with the id of the process that wrote it. */
const TEMPORARY = /^\..*\.(\d+)\.plab-tmp$/;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Removes the temporary files that a killed build left beside these files. Those of a running build stay. */
export function sweep(targets: readonly string[]): void {
  for (const folder of new Set(targets.map((target) => dirname(target)))) {
    attempt(() => {
      for (const name of readdirSync(folder)) {
        const pid = Number(TEMPORARY.exec(name)?.[1]);
        // This process has written nothing yet. So a file with its id is from an earlier run, as in a container.
        if (pid && (pid === process.pid || !isRunning(pid))) rmSync(join(folder, name));
      }
    });
  }
}

function temporaryFor(target: string): string {
  return join(dirname(target), `.${basename(target)}.${process.pid}.plab-tmp`);
}

/** Gives the temporary file the target's owner, group and mode. Says whether renaming it will then lose nothing. */
function matchTarget(temporary: string, target: string): boolean {
  const wanted = statSync(target, { throwIfNoEntry: false });
  if (!wanted) return true;
  const { uid, gid } = statSync(temporary);
  try {
    if (uid !== wanted.uid || gid !== wanted.gid) chownSync(temporary, wanted.uid, wanted.gid);
  } catch {
    // Only root may give a file away. This is someone else's, which a shared group lets us write.
    return false;
  }
  chmodSync(temporary, wanted.mode);
  // Its other hard links would keep the old text.
  return wanted.nlink === 1;
}

/** Writes the text beside its target, and gives the function that puts it in its place. */
function prepare(target: string, text: string | Buffer): () => void {
  const temporary = temporaryFor(target);
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(temporary, text);
  if (matchTarget(temporary, target)) return () => retryWhileInUse(() => renameSync(temporary, target));
  return () => {
    // The file is cut to length afterwards, so that no reader finds it empty.
    retryWhileInUse(() => writeFileSync(target, text, { flag: 'r+' }));
    retryWhileInUse(() => truncateSync(target, Buffer.byteLength(text)));
    rmSync(temporary);
  };
}

function restore({ target, existing }: Replacement): void {
  if (!existing) rmSync(target);
  else if (!readFileSync(target).equals(existing.bytes)) prepare(target, existing.bytes)();
}

/**
 * Replaces all of the files or none, and gives the file that failed, if one does. Each keeps its owner, group, mode and
 * hard links. All are written in full beside their places before the first is renamed into its own, so a kill leaves
 * every file old or new. Only a file that a rename would part from its owner or its links is overwritten instead.
 */
export function replaceFiles<File extends Replacement>(
  files: readonly File[],
): { file: File; error: unknown } | undefined {
  const begun: File[] = [];
  let file: File | undefined;
  try {
    const commits = new Map<File, () => void>();
    for (file of files) commits.set(file, prepare(file.target, file.text));
    for (file of files) {
      begun.push(file);
      commits.get(file)?.();
    }
    return undefined;
  } catch (error) {
    // A failure to clean up would only hide the one that matters.
    for (const changed of begun) attempt(() => restore(changed));
    for (const { target } of files) attempt(() => rmSync(temporaryFor(target)));
    return { file: file as File, error };
  }
}

/**
 * Writes a file that must not exist yet. It appears whole or not at all, also after a kill or on a full disk. Gives
 * `false` if the name is taken, and throws on any other failure.
 */
export function createFile(target: string, text: string): boolean {
  const temporary = temporaryFor(target);
  mkdirSync(dirname(target), { recursive: true });
  sweep([target]);
  try {
    writeFileSync(temporary, text);
    try {
      // Unlike a rename, a hard link never replaces a file.
      linkSync(temporary, target);
    } catch {
      if (lstatSync(target, { throwIfNoEntry: false })) return false;
      // Some file systems, such as FAT, have no hard links.
      retryWhileInUse(() => renameSync(temporary, target));
    }
    return true;
  } finally {
    attempt(() => rmSync(temporary));
  }
}
