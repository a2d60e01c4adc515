import { chmodSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

export interface Replacement {
  /** A real path: renaming onto a symbolic link would replace the link. */
  readonly target: string;
  readonly text: string | Buffer;
  readonly existing?: { readonly bytes: Buffer; readonly mode: number };
}

const TEMPORARY = /^\..*\.(\d+)\.plab-tmp$/;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** For cleaning up, where a failure would only hide the one that matters. */
function quietly(action: () => void): void {
  try {
    action();
  } catch {}
}

/** Removes the temporary files that a killed build left beside these files. Those of a running build stay. */
export function sweep(targets: readonly string[]): void {
  for (const folder of new Set(targets.map((target) => dirname(target)))) {
    quietly(() => {
      for (const name of readdirSync(folder)) {
        const pid = Number(TEMPORARY.exec(name)?.[1]);
        // In a container every run has the same process id, and this one has written nothing yet.
        if (pid && (pid === process.pid || !isRunning(pid))) rmSync(join(folder, name));
      }
    });
  }
}

function temporaryFor(target: string): string {
  return join(dirname(target), `.${basename(target)}.${process.pid}.plab-tmp`);
}

function stage({ target, text, existing }: Replacement): void {
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(temporaryFor(target), text);
  if (existing) chmodSync(temporaryFor(target), existing.mode);
}

function restore({ target, existing }: Replacement): void {
  if (existing) {
    stage({ target, text: existing.bytes, existing });
    renameSync(temporaryFor(target), target);
  } else {
    rmSync(target);
  }
}

/**
 * Replaces all of the files or none. Each is written in full beside its place before the first is renamed into it, so
 * a kill leaves every file old or new. Gives the file that failed, if one does.
 */
export function replaceFiles<File extends Replacement>(
  files: readonly File[],
): { file: File; error: unknown } | undefined {
  const replaced: File[] = [];
  let file: File | undefined;
  try {
    for (file of files) stage(file);
    for (file of files) {
      renameSync(temporaryFor(file.target), file.target);
      replaced.push(file);
    }
    return undefined;
  } catch (error) {
    for (const done of replaced) quietly(() => restore(done));
    for (const { target } of files) quietly(() => rmSync(temporaryFor(target)));
    return { file: file as File, error };
  }
}
