// What a watcher and the process that runs its config say to each other.
import type { Problem } from '../../problems/problem.js';
import type { LoadedConfig, LoadOptions } from '../load-config.js';
import type { Snapshot } from './copy-exports.js';

export interface RunRequest extends LoadOptions {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
}

export type RunnerMessage =
  /** A file that was imported, or `read` in another way. It is sent at once, since the run may never end. */
  | { readonly type: 'input' | 'read'; readonly file: string; readonly bytes?: Buffer }
  | ({ readonly type: 'done'; readonly snapshot: Snapshot } & Pick<LoadedConfig, 'problems' | 'bundlerWouldDiffer'>)
  /** An exception that nothing caught, or a promise that was rejected with nobody waiting. */
  | { readonly type: 'uncaught'; readonly problems: readonly Problem[] };
