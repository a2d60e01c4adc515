import { createRequire, isBuiltin, Module } from 'node:module';
import { fileURLToPath } from 'node:url';
import { defineConfig } from '../../core/public-types.js';
import { importWithNode } from './node-loader.js';

type Namespace = Record<string, unknown>;

/** Most configs only want its `defineConfig`, so the library is only loaded once another export is used. */
export const OWN_PACKAGE = 'palette-lab';

/** What `src/index.ts` exports besides `defineConfig`. They are listed here so that naming them loads nothing. */
const OWN_EXPORTS = ['PaletteError', 'build', 'createPalette', 'toCss', 'toJs', 'toScss', 'toTailwind', 'toTokens'];

/** Has Node load what is not the project's own: packages, and Node's built-in modules. */
export class Packages {
  /** `requireFor` gives our own `require` for a file, which tracks the project's files and caches none between runs. */
  constructor(private readonly requireFor: (file: string) => NodeJS.Require) {}

  /** Whether files with this extension are for Node: addons, and those that the config has registered a loader for. */
  isLoadedByNode(extension: string): boolean {
    return !/^\.[cm]?[jt]s$/.test(extension) && extension in createRequire(process.execPath).extensions;
  }

  require(url: string, parent: string): unknown {
    if (url === OWN_PACKAGE) return withLazyExports({ defineConfig }, OWN_EXPORTS, () => createRequire(parent)(url));
    const exports = createRequire(parent)(url.startsWith('file:') ? fileURLToPath(url) : url);
    return exports === Module ? this.withOwnCreateRequire() : exports;
  }

  import(url: string, attributes: Readonly<Record<string, string>>, parent: string): Namespace | Promise<Namespace> {
    if (url !== OWN_PACKAGE && !isBuiltin(url)) return importWithNode(url, attributes, parent);
    // Some exports are getters that load more code, so each is read only when it is used.
    const exports = this.require(url, parent) as Namespace;
    return withLazyExports({ default: exports }, Object.keys(exports), () => exports);
  }

  /** `node:module`, with a `createRequire` whose files are fresh and watched like any other import. */
  private withOwnCreateRequire(): unknown {
    const create = (path: string | URL): NodeJS.Require =>
      this.requireFor(String(path).startsWith('file:') ? fileURLToPath(path) : String(path));
    return new Proxy(Module, { get: (target, key) => (key === 'createRequire' ? create : Reflect.get(target, key)) });
  }
}

/** Adds getters to `known`, which take the named exports from what `load` gives. */
function withLazyExports(known: Namespace, names: readonly string[], load: () => Namespace): Namespace {
  for (const name of names) Object.defineProperty(known, name, { get: () => load()[name], enumerable: true });
  return known;
}
