// Where an import leads. Whatever Node finds is found the same way, and so is what TypeScript and bundlers allow.
import { existsSync, realpathSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { readIfPresent } from '../../files/inputs.js';
import { quote } from '../../problems/wording.js';
import { importerFor } from './node-loader.js';

/** The two ways to load a module. A package may offer each another file. */
export type Mode = 'import' | 'require';

/** One of the project's files. Each `query` makes a module of its own. */
export interface ProjectFile {
  readonly file: string;
  readonly bytes: Buffer;
  readonly query: string;
  readonly url?: undefined;
}

/** Where an import leads: to a file of the project, or to the URL of something that Node loads. */
export type Target = ProjectFile | { readonly url: string };

/** How the search for a module reads files, and reports those that a watcher must follow. */
export interface InputTracker {
  /** The bytes of a file. One that is already an input is not read again. */
  read(file: string): Buffer | undefined;
  /** Makes a file an input, because creating, changing or deleting it could change what is found. */
  dependOn(file: string): void;
}

/** The extensions that an import may leave out, in the order in which they are tried. Node's own come first. */
const EXTENSIONS: Record<Mode, readonly string[]> = {
  require: ['.js', '.json', '.node', '.ts', '.mjs', '.cjs', '.mts', '.cts'],
  import: ['.js', '.ts', '.mjs', '.cjs', '.mts', '.cts', '.json'],
};

function isPath(specifier: string): boolean {
  return /^(\.\.?([/\\]|$)|file:)/.test(specifier) || isAbsolute(specifier);
}

function mainOf(folder: string): string | undefined {
  try {
    return resolve(folder, JSON.parse(String(readIfPresent(join(folder, 'package.json')))).main);
  } catch {
    return undefined;
  }
}

/** The files that a path may mean, best first: https://nodejs.org/api/modules.html#all-together. */
function* candidatesFor(path: string, mode: Mode, onlyFolder: boolean): Generator<string> {
  const withExtensions = (stem: string): string[] => EXTENSIONS[mode].map((extension) => stem + extension);
  if (!onlyFolder) yield* [path, ...withExtensions(path), path.replace(/js$/, 'ts')];
  const main = mainOf(path);
  if (main) yield* [main, ...withExtensions(main), ...withExtensions(join(main, 'index'))];
  yield* withExtensions(join(path, 'index'));
}

function findFile(specifier: string, parent: string, mode: Mode, tracker: InputTracker): Target {
  const paths = specifier.startsWith('file:') ? [] : [resolve(dirname(parent), specifier)];
  let query = '';
  // To `import`, it is a URL: `%20` is a space, and each `?query` gives a module of its own.
  if (paths.length === 0 || (mode === 'import' && /[?#]|%[\da-f]{2}/i.test(specifier))) {
    const url = new URL(specifier, pathToFileURL(parent));
    paths.unshift(fileURLToPath(url));
    query = url.search + url.hash;
  }
  const tried: string[] = [];
  for (const path of paths) {
    for (const file of candidatesFor(path, mode, /(^|[/\\])\.{0,2}$/.test(specifier))) {
      const bytes = tracker.read(file);
      if (bytes) return { file, bytes, query };
      tried.push(file);
    }
  }
  for (const file of tried) tracker.dependOn(file);
  const code = mode === 'import' ? 'ERR_MODULE_NOT_FOUND' : 'MODULE_NOT_FOUND';
  throw Object.assign(new Error(`Cannot find module ${quote(specifier)}`), { code });
}

/** The `package.json` whose `imports`, `exports` and dependencies apply to a file. */
function dependOnManifest(file: string, tracker: InputTracker): void {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    const manifest = join(folder, 'package.json');
    if (existsSync(manifest)) return void tracker.dependOn(manifest);
  }
}

/** Asks Node for a package's URL. If it has no file for `import`, the one for `require` is taken, and the reverse. */
function findPackage(specifier: string, parent: string, mode: Mode, tracker: InputTracker): string {
  const resolvers: Record<Mode, () => string> = {
    require() {
      const found = createRequire(parent).resolve(specifier);
      return isBuiltin(found) ? found : pathToFileURL(found).href;
    },
    import() {
      const url = importerFor(parent).resolve(specifier);
      if (!url.startsWith('file:') || existsSync(fileURLToPath(url))) return url;
      tracker.dependOn(fileURLToPath(url));
      throw Object.assign(new Error(`Cannot find module ${quote(specifier)}`), { code: 'ERR_MODULE_NOT_FOUND' });
    },
  };
  try {
    return resolvers[mode]();
  } catch (error) {
    try {
      return resolvers[mode === 'import' ? 'require' : 'import']();
    } catch {
      throw error;
    }
  }
}

export function resolveModule(specifier: string, parent: string, mode: Mode, tracker: InputTracker): Target {
  if (isPath(specifier)) return findFile(specifier, parent, mode, tracker);
  if (isBuiltin(specifier)) return { url: specifier };
  dependOnManifest(parent, tracker);
  const url = findPackage(specifier, parent, mode, tracker);
  if (!url.startsWith('file:')) return { url };
  // A package that is linked from outside `node_modules`, as in a workspace, is edited like any file of the project.
  const file = realpathSync.native(fileURLToPath(url));
  if (file.includes(`${sep}node_modules${sep}`) || /^palette-lab($|\/)/.test(specifier)) return { url };
  dependOnManifest(file, tracker);
  return findFile(pathToFileURL(file).href, parent, mode, tracker);
}
