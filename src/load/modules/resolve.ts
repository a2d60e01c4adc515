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

/** That, or else the URL of something that Node loads. */
export type Target = ProjectFile | { readonly url: string };

/** What the search has to tell. */
export interface Lookout {
  /** The bytes of a file, read only once in a run. */
  read(file: string): Buffer | undefined;
  /** A file that has a say in the result, if it is there or not. */
  consult(file: string): void;
}

/** Each list starts with what Node tries. */
const EXTENSIONS: Record<Mode, readonly string[]> = {
  require: ['.js', '.json', '.node', '.ts', '.mjs', '.cjs', '.mts', '.cts'],
  import: ['.js', '.ts', '.mjs', '.cjs', '.mts', '.cts', '.json'],
};

export function isPath(specifier: string): boolean {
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

function findFile(specifier: string, parent: string, mode: Mode, lookout: Lookout): Target {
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
      const bytes = lookout.read(file);
      if (bytes) return { file, bytes, query };
      tried.push(file);
    }
  }
  for (const file of tried) lookout.consult(file);
  const code = mode === 'import' ? 'ERR_MODULE_NOT_FOUND' : 'MODULE_NOT_FOUND';
  throw Object.assign(new Error(`Cannot find module ${quote(specifier)}`), { code });
}

/** The `package.json` whose `imports`, `exports` and dependencies apply to a file. */
function consultManifest(file: string, lookout: Lookout): void {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    const manifest = join(folder, 'package.json');
    if (existsSync(manifest)) return void lookout.consult(manifest);
  }
}

/** Asks Node. A package that does not offer itself in this mode is taken in the other. */
function findPackage(specifier: string, parent: string, mode: Mode, lookout: Lookout): string {
  const ways: Record<Mode, () => string> = {
    require() {
      const found = createRequire(parent).resolve(specifier);
      return isBuiltin(found) ? found : pathToFileURL(found).href;
    },
    import() {
      const url = importerFor(parent).resolve(specifier);
      if (!url.startsWith('file:') || existsSync(fileURLToPath(url))) return url;
      lookout.consult(fileURLToPath(url));
      throw Object.assign(new Error(`Cannot find module ${quote(specifier)}`), { code: 'ERR_MODULE_NOT_FOUND' });
    },
  };
  try {
    return ways[mode]();
  } catch (error) {
    try {
      return ways[mode === 'import' ? 'require' : 'import']();
    } catch {
      throw error;
    }
  }
}

export function resolveModule(specifier: string, parent: string, mode: Mode, lookout: Lookout): Target {
  if (isPath(specifier)) return findFile(specifier, parent, mode, lookout);
  if (isBuiltin(specifier)) return { url: specifier };
  consultManifest(parent, lookout);
  const url = findPackage(specifier, parent, mode, lookout);
  if (!url.startsWith('file:')) return { url };
  // A package that is linked from outside `node_modules`, as in a workspace, is edited like any file of the project.
  const file = realpathSync.native(fileURLToPath(url));
  if (file.includes(`${sep}node_modules${sep}`) || /^palette-lab($|\/)/.test(specifier)) return { url };
  consultManifest(file, lookout);
  return findFile(pathToFileURL(file).href, parent, mode, lookout);
}
