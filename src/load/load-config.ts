import { readFileSync } from 'node:fs';
import { isRecord } from '../config/field.js';
import { readDefinition } from '../config/read-definition.js';
import type { Inputs } from '../files/inputs.js';
import { fileError, isError, PaletteError, type Problem } from '../problems/problem.js';
import { Report } from '../problems/report.js';
import { describeSystemError } from '../problems/system-error.js';
import { printable } from '../problems/wording.js';
import { type LoadedSources, withSources } from '../project/sources.js';
import { type GraphOptions, ModuleGraph } from './modules/graph.js';
import { exportsOf } from './modules/module-node.js';
import { thrownProblems } from './thrown.js';

/** A config that has been run: what it exports, or else the errors that kept it from running. */
export interface LoadedConfig {
  readonly file: string;
  /** The files that it was read from, the config first. */
  readonly inputs: Inputs;
  /** Other files that its code has read, where that is known. A change to them matters, but they may be outputs. */
  readonly reads?: Inputs;
  readonly exported?: unknown;
  /** The token files that it names, once they are read. */
  readonly sources?: LoadedSources;
  readonly problems: readonly Problem[];
}

/** Runs a config file, or `source` in its place. */
export type LoadConfig = (file: string, source?: Buffer) => LoadedConfig | Promise<LoadedConfig>;

/** Hears what a run does. */
export interface RunListener extends Pick<GraphOptions, 'onInput'> {
  /** Node has loaded a package, and will not load it again. */
  onPackage?(): void;
}

/** Named exports and the default export as one object. */
function mergeExports(exports: unknown): unknown {
  if (!isRecord(exports)) return exports;
  const { default: main, __esModule, ...named } = exports;
  if (main === undefined) return named;
  return isRecord(main) ? { ...named, ...main } : main;
}

/** After this long, the user is told what the silence is about. */
const PATIENCE_MS = 5000;

/** Waits for a config that awaits. If the process runs out of work first, it would otherwise end without a word. */
function waitFor(work: Promise<unknown>, file: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const message = 'The config never finishes: it awaits something that never settles.';
    const onIdle = (): void => reject(new PaletteError([fileError(file, message)]));
    const notice = setTimeout(() => console.warn(`Still waiting for an await in ${printable(file)}.`), PATIENCE_MS);
    notice.unref();
    process.once('beforeExit', onIdle);
    work.then(resolve, reject).finally(() => {
      clearTimeout(notice);
      process.off('beforeExit', onIdle);
    });
  });
}

function isValid(loaded: LoadedConfig): boolean {
  try {
    const { exported, problems, sources } = withSources(loaded);
    const report = new Report();
    readDefinition(exported, report, sources);
    return !problems.some(isError) && report.errorCount === 0;
  } catch {
    return false;
  }
}

/** Goes on with a value at once, or once it is there. */
function andThen<From, To>(value: From | Promise<From>, next: (value: From) => To | Promise<To>): To | Promise<To> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/**
 * Runs a config in this process. The result is a promise only if something in it awaits, so that a synchronous Sass
 * compilation can load all others.
 */
export function loadConfig(file: string, source?: Buffer, listener: RunListener = {}): ReturnType<LoadConfig> {
  const inputs: Inputs = new Map([[file, undefined]]);
  let bytes: Buffer;
  try {
    bytes = source ?? readFileSync(file);
  } catch (error) {
    return { file, inputs, problems: [fileError(file, `The config cannot be read: ${describeSystemError(error)}.`)] };
  }

  const run = (graph: ModuleGraph): ReturnType<LoadConfig> => {
    const failed = (error: unknown): LoadedConfig => ({ file, inputs, problems: thrownProblems(error, file, inputs) });
    try {
      const node = graph.link({ file, bytes, query: '' });
      const work = node.evaluate();
      const loaded = (): LoadedConfig => ({ file, inputs, exported: mergeExports(exportsOf(node)), problems: [] });
      return work ? waitFor(work, file).then(loaded).catch(failed) : loaded();
    } catch (error) {
      return failed(error);
    }
  };
  const graph = new ModuleGraph({ ...listener, inputs, interop: false });
  return andThen(run(graph), (loaded) => {
    if (graph.packages.used) listener.onPackage?.();
    if (!graph.interopMatters || isValid(loaded)) return loaded;
    // What Node makes nothing of may be written for TypeScript or a bundler, which import CommonJS in their own way.
    const again = run(new ModuleGraph({ ...listener, inputs, interop: true }));
    return andThen(again, (second) => (isValid(second) ? second : loaded));
  });
}
