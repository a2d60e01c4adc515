import { readFileSync } from 'node:fs';
import { isRecord } from '../config/field.js';
import type { Inputs } from '../files/inputs.js';
import { fileError, PaletteError, type Problem } from '../problems/problem.js';
import { describeSystemError } from '../problems/system-error.js';
import { printable } from '../problems/wording.js';
import { ModuleGraph, type OnInput } from './modules/graph.js';
import { exportsOf } from './modules/module-node.js';
import { thrownProblems } from './thrown.js';

/** A config that has been run: what it exports, or else the errors that kept it from running. */
export interface LoadedConfig {
  readonly file: string;
  /** The files that it was read from, the config first. */
  readonly inputs: Inputs;
  /** Other files that it depends on, such as those that its code read while watched. These may be outputs. */
  readonly reads?: Inputs;
  readonly exported?: unknown;
  /** Whether it imported something that a run with `likeBundler` would give it in another form. */
  readonly bundlerWouldDiffer?: boolean;
  readonly problems: readonly Problem[];
}

export interface LoadOptions {
  /** The text to run in place of what the file holds. */
  readonly source?: Buffer;
  /**
   * Imports as TypeScript and bundlers do: packages as `require` finds them, and `exports.default` as the default. It
   * is the second try, for a config that is not valid when it imports CommonJS as Node does.
   */
  readonly likeBundler?: boolean;
}

/** Runs a config file, in this process or in another. */
export type LoadConfig = (file: string, options?: LoadOptions) => LoadedConfig | Promise<LoadedConfig>;

/** Named exports and the default export as one object. */
function mergeExports(exports: unknown): unknown {
  if (!isRecord(exports)) return exports;
  const { default: main, __esModule, ...named } = exports;
  if (main === undefined) return named;
  return isRecord(main) ? { ...named, ...main } : main;
}

/** After this long, the user is told that the config is still awaiting something. */
const SLOW_CONFIG_MS = 5000;

/** Waits for a config that awaits. If the process runs out of work first, it would otherwise end without a word. */
function waitFor(work: Promise<unknown>, file: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const message = 'The config never finishes: it awaits something that never settles.';
    const onIdle = (): void => reject(new PaletteError([fileError(file, message)]));
    const notice = setTimeout(() => console.warn(`Still waiting for an await in ${printable(file)}.`), SLOW_CONFIG_MS);
    notice.unref();
    process.once('beforeExit', onIdle);
    work.then(resolve, reject).finally(() => {
      clearTimeout(notice);
      process.off('beforeExit', onIdle);
    });
  });
}

/**
 * Runs a config in this process, where the globals that it sets and the packages that it loads stay. The result is a
 * promise only if the config awaits something, so that a synchronous Sass compilation can load any other config.
 */
export function loadConfig(file: string, options: LoadOptions = {}, onInput?: OnInput): ReturnType<LoadConfig> {
  const { source, likeBundler = false } = options;
  const inputs: Inputs = new Map([[file, undefined]]);
  let bytes: Buffer;
  try {
    bytes = source ?? readFileSync(file);
  } catch (error) {
    return { file, inputs, problems: [fileError(file, `The config cannot be read: ${describeSystemError(error)}.`)] };
  }

  const graph = new ModuleGraph({ inputs, onInput, likeBundler });
  const end = (outcome: Pick<LoadedConfig, 'exported' | 'problems'>): LoadedConfig => {
    return { file, inputs, bundlerWouldDiffer: graph.bundlerWouldDiffer, ...outcome };
  };
  const failed = (error: unknown): LoadedConfig => end({ problems: thrownProblems(error, file, inputs) });
  try {
    const node = graph.link({ file, bytes, query: '' });
    const work = node.evaluate();
    const succeeded = (): LoadedConfig => end({ exported: mergeExports(exportsOf(node)), problems: [] });
    return work ? waitFor(work, file).then(succeeded).catch(failed) : succeeded();
  } catch (error) {
    return failed(error);
  }
}
