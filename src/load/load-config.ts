import { readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isRecord } from '../config/field.js';
import { fileError, PaletteError, type Problem } from '../problems/problem.js';
import { describeSystemError } from '../problems/system-error.js';
import { printable, quote } from '../problems/wording.js';
import { compileModule } from './compile.js';
import { decodeText } from './encoding.js';
import { parseJson } from './json.js';
import { languageOf } from './language.js';

/** The files that a config was read from, the config first. A file that was looked for in vain has no bytes. */
export type Inputs = Map<string, Buffer | undefined>;

/** A config that has been run: what it exports, or else the problems that kept it from running. */
export interface LoadedConfig {
  readonly file: string;
  readonly inputs: Inputs;
  readonly exported?: unknown;
  readonly problems: readonly Problem[];
}

const EXTENSIONS = ['.js', '.ts', '.mjs', '.cjs', '.mts', '.cts', '.json'];

export function readIfPresent(file: string): Buffer | undefined {
  try {
    return statSync(file).isFile() ? readFileSync(file) : undefined;
  } catch {
    return undefined;
  }
}

/** A package, loaded by Node. It stays cached, since packages do not change while a config is edited. */
function requirePackage(specifier: string, parent: string): unknown {
  const require = createRequire(parent);
  try {
    return require(specifier);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_PACKAGE_PATH_NOT_EXPORTED') throw error;
    // The package offers itself to `import` only.
    const resolver = createRequire(import.meta.url)('import-meta-resolve') as typeof import('import-meta-resolve');
    return require(fileURLToPath(resolver.resolve(specifier, pathToFileURL(parent).href)));
  }
}

/**
 * Runs a config and the project's files that it imports. Node's module caches are never involved: they would give
 * stale results after an edit, and an ES module can never be removed from them.
 */
class Loader {
  readonly inputs: Inputs = new Map();
  private readonly modules = new Map<string, { exports: unknown }>();

  /** Runs a file that is in `inputs`. `finished` is a promise if it uses top-level await. */
  run(path: string, isConfig: boolean): { module: { exports: unknown }; finished?: unknown } {
    // As in Node, a symlinked module imports from where it really is.
    const file = realpathSync.native(path);
    const known = this.modules.get(file);
    if (known) return { module: known };
    const bytes = this.inputs.get(path) as Buffer;
    const { text } = decodeText(bytes);
    const module = { exports: (languageOf(path) === 'json' ? parseJson(text, path) : {}) as unknown };
    this.modules.set(file, module);
    this.inputs.set(file, bytes);
    if (languageOf(path) === 'json') return { module };

    const require = Object.assign((specifier: string) => this.require(specifier, file), {
      resolve: (specifier: string) => createRequire(file).resolve(specifier),
      cache: {},
    });
    const meta = {
      filename: file,
      dirname: dirname(file),
      get url() {
        return pathToFileURL(file).href;
      },
    };
    const variables = [module.exports, require, module, file, meta.dirname, meta];
    return { module, finished: compileModule(text, path, isConfig).apply(module.exports, variables) };
  }

  private require(specifier: string, parent: string): unknown {
    if (!/^(\.\.?([/\\]|$)|#|file:)/.test(specifier) && !isAbsolute(specifier))
      return requirePackage(specifier, parent);
    let path = resolve(dirname(parent), specifier);
    if (specifier.startsWith('#')) path = createRequire(parent).resolve(specifier);
    if (specifier.startsWith('file:')) path = fileURLToPath(specifier);

    const candidates = [
      path,
      path.replace(/js$/, 'ts'),
      ...EXTENSIONS.map((extension) => path + extension),
      ...EXTENSIONS.map((extension) => join(path, `index${extension}`)),
    ];
    for (const candidate of candidates) {
      const bytes = this.inputs.get(candidate) ?? readIfPresent(candidate);
      if (!bytes) continue;
      this.inputs.set(candidate, bytes);
      return this.run(candidate, false).module.exports;
    }
    for (const candidate of candidates) this.inputs.set(candidate, undefined);
    throw Object.assign(new Error(`Cannot find module ${quote(specifier)}`), { code: 'MODULE_NOT_FOUND' });
  }
}

/** An exception from the config's own code, placed at the innermost frame that lies in the project. */
export function thrownProblems(error: unknown, file: string, inputs: Inputs): readonly Problem[] {
  if (error instanceof PaletteError) return error.problems;
  if (!(error instanceof Error)) return [fileError(file, `The config threw ${quote(error)}.`)];
  const frames = (error.stack ?? '').split('\n').flatMap((frame) => {
    const source = /^\s+at /.test(frame) && [...inputs.keys()].find((path) => frame.includes(`${path}:`));
    return source
      ? [{ frame: frame.trim(), source, line: Number(/:(\d+):\d+\)?$/.exec(frame)?.[1]) || undefined }]
      : [];
  });
  const message = `${error.name}: ${printable(error.message.split('\n')[0] ?? '')}`;
  const stack = frames.map(({ frame }) => frame).join('\n') || undefined;
  return [{ ...fileError(frames[0]?.source ?? file, message), line: frames[0]?.line, stack }];
}

/** Named exports and the default export as one object. */
function mergeExports(exports: unknown): unknown {
  if (!isRecord(exports)) return exports;
  const { default: main, __esModule, ...named } = exports;
  if (main === undefined) return named;
  return isRecord(main) ? { ...named, ...main } : main;
}

/**
 * Runs a config file, or `source` in its place. The result is a promise only if the config uses top-level await, so
 * that a synchronous Sass compilation can load all others.
 */
export function loadConfig(file: string, source?: Buffer): LoadedConfig | Promise<LoadedConfig> {
  const loader = new Loader();
  const { inputs } = loader;
  const failed = (error: unknown): LoadedConfig => ({ file, inputs, problems: thrownProblems(error, file, inputs) });
  try {
    inputs.set(file, source ?? readFileSync(file));
  } catch (error) {
    inputs.set(file, undefined);
    return { file, inputs, problems: [fileError(file, `The config cannot be read: ${describeSystemError(error)}.`)] };
  }
  try {
    const { module, finished } = loader.run(file, true);
    const loaded = (): LoadedConfig => ({ file, inputs, exported: mergeExports(module.exports), problems: [] });
    return finished instanceof Promise ? finished.then(loaded).catch(failed) : loaded();
  } catch (error) {
    return failed(error);
  }
}
