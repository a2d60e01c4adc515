import { createRequire, isBuiltin, Module } from 'node:module';
import { fileURLToPath } from 'node:url';
import { defineConfig } from '../../core/public-types.js';
import { importNatively } from './node-loader.js';

type Namespace = Record<string, unknown>;

/** Most configs only want its `defineConfig`, so the library is only loaded once another export is used. */
export const OWN_PACKAGE = 'palette-lab';

/** What `palette-lab` exports besides `defineConfig`. */
const OWN_EXPORTS = ['PaletteError', 'build', 'createPalette', 'toCss', 'toJs', 'toScss', 'toTailwind', 'toTokens'];

/** Gives a run of a config what Node loads for it: packages, and its own modules. */
export class Packages {
  /** `requireFor` gives the `require` that reads the project's files afresh. */
  constructor(private readonly requireFor: (file: string) => NodeJS.Require) {}

  /** Whether files with this extension are for Node: addons, and those that the config has registered a loader for. */
  handles(extension: string): boolean {
    return !/^\.[cm]?[jt]s$/.test(extension) && extension in createRequire(process.execPath).extensions;
  }

  require(url: string, parent: string): unknown {
    if (url === OWN_PACKAGE) return lazily({ defineConfig }, OWN_EXPORTS, () => createRequire(parent)(url));
    const exports = createRequire(parent)(url.startsWith('file:') ? fileURLToPath(url) : url);
    return exports === Module ? this.moduleModule() : exports;
  }

  import(url: string, attributes: Readonly<Record<string, string>>, parent: string): Namespace | Promise<Namespace> {
    if (url !== OWN_PACKAGE && !isBuiltin(url)) return importNatively(url, attributes, parent);
    // Reading every property at once would load what nobody asked for.
    const exports = this.require(url, parent) as Namespace;
    return lazily({ default: exports }, Object.keys(exports), () => exports);
  }

  /** `node:module`, with a `createRequire` whose files are fresh and watched like any other import. */
  private moduleModule(): unknown {
    const create = (path: string | URL): NodeJS.Require =>
      this.requireFor(String(path).startsWith('file:') ? fileURLToPath(path) : String(path));
    return new Proxy(Module, { get: (target, key) => (key === 'createRequire' ? create : Reflect.get(target, key)) });
  }
}

function lazily(known: Namespace, names: readonly string[], load: () => Namespace): Namespace {
  for (const name of names) Object.defineProperty(known, name, { get: () => load()[name], enumerable: true });
  return known;
}
