// Finds the project's own Sass and Less, and runs them with a time limit.
import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import type { ImportFinder } from './find-import.js';
import type { Leaf, Source } from './outline.js';

export interface Job {
  readonly entry: Source;
  /** Text to put before the entry, as `additionalData` does. */
  readonly prelude: string;
  /** Files whose variables and mixins the entry needs, but does not load. Their CSS is left out. */
  readonly providers: readonly string[];
  readonly finder: ImportFinder;
  codeOf(file: string): string;
  /** The variables to ask a module for. */
  namesIn(file: string): readonly string[];
}

export interface Compilation {
  readonly css: string;
  readonly loaded: ReadonlySet<string>;
  /** The values of the variables, by the file of their module and by `variableKey`. */
  readonly modules: ReadonlyMap<string, ReadonlyMap<string, readonly Leaf[]>>;
}

export interface Failure {
  readonly error: string;
  readonly file?: string;
  readonly line?: number;
  /** The variable or mixin that was not defined. */
  readonly lacks?: string;
}

export interface Compiler {
  compile(job: Job): Compilation | Failure;
  /** Ends the compiler's process, if it has one. The next job starts another. */
  close(): void;
}

/** Tools that bring a compiler along. Under pnpm and Yarn PnP, only they can see it. */
const HOSTS = ['@angular/build', '@angular-devkit/build-angular', 'vite', 'sass-loader', 'less-loader'];

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** The first of some packages that loads from one of the folders, from a tool that is there, or as our own peer. */
export function loadPackage(names: readonly string[], folders: readonly string[], asPeer: boolean): unknown {
  const own = folders.map((folder) => join(attempt(() => realpathSync(folder)) ?? folder, 'package.json'));
  const hosts = own.flatMap((from) =>
    HOSTS.flatMap((host) => attempt(() => createRequire(from).resolve(`${host}/package.json`)) ?? []),
  );
  for (const from of [...own, ...hosts, ...(asPeer ? [import.meta.url] : [])]) {
    for (const name of names) {
      const loaded = attempt(() => createRequire(from)(name));
      if (loaded) return loaded;
    }
  }
  return undefined;
}

/** Gives `undefined` if the time ran out. Only `node:vm` can stop a loop that never yields. */
export function withinTime<Result>(milliseconds: number, work: () => Result): Result | undefined {
  try {
    return runInNewContext('work()', { work }, { timeout: Math.ceil(milliseconds) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  }
}
