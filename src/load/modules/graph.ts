import { realpathSync } from 'node:fs';
import { createRequire, Module } from 'node:module';
import { dirname, extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decodeText } from '../../files/encoding.js';
import { type Inputs, readIfPresent } from '../../files/inputs.js';
import { parseJson } from '../../files/json.js';
import { quote } from '../../problems/wording.js';
import { languageOf } from '../language.js';
import { compileModule } from './compile.js';
import { linkEsModule } from './link-es-module.js';
import { exportsOf, ModuleNode } from './module-node.js';
import type { Request } from './module-syntax.js';
import { importerFor } from './node-loader.js';
import { OWN_PACKAGE, Packages } from './packages.js';
import { type InputTracker, type Mode, type ProjectFile, resolveModule, type Target } from './resolve.js';

/** Hears of each file as it becomes an input, before it runs. */
export type OnInput = (file: string, bytes: Buffer | undefined) => void;

interface GraphOptions {
  /** The files that have been read. It may hold the text to use for one. */
  readonly inputs: Inputs;
  readonly onInput?: OnInput;
  /** Imports as compilers to CommonJS do: packages as `require` finds them, and `exports.default` as the default. */
  readonly likeBundler: boolean;
}

/**
 * Runs the project's own modules, by Node's rules. Node's loader cannot do it: it never lets go of an ES module, and on
 * Node 20 it takes a second thread to learn what was imported or to read TypeScript, which doubles the time of a build.
 *
 * It allows more than Node does. A file's syntax says whether it is CommonJS or ESM, and one file may mix them.
 * TypeScript loads on every version of Node, though its `paths` are not followed. An import may leave out its
 * extension, and a JSON import its attribute.
 *
 * Three rare things differ from Node, and are left so to keep this small:
 * - A default export with no name of its own, such as `export default () => {}`, has the `name` `__plab_default`.
 * - An imported function that is used as the tag of a template is called with an object as its `this`.
 * - Under Yarn PnP on Node 20, only `defineConfig` can be imported from `palette-lab`. The rest is in
 *   `palette-lab/core`.
 */
export class ModuleGraph {
  private readonly packages = new Packages((path) => this.requireFor(path));
  /** Whether anything was imported that `likeBundler` would give in another form. */
  bundlerWouldDiffer = false;
  private readonly modules = new Map<string, ModuleNode>();
  /** `require.cache`. Deleting from it works as in Node. */
  private readonly cache: Record<string, Module> = Object.create(null);
  private readonly tracker: InputTracker = {
    read: (file) => this.options.inputs.get(file) ?? readIfPresent(file),
    dependOn: (file) => this.addInput(file, this.tracker.read(file)),
  };

  constructor(private readonly options: GraphOptions) {}

  private addInput(file: string, bytes: Buffer | undefined): void {
    this.options.inputs.set(file, bytes);
    this.options.onInput?.(file, bytes);
  }

  /** Reads and compiles a file and all that it imports, and runs none of it. */
  link({ file: path, bytes, query }: ProjectFile): ModuleNode {
    // As in Node, a symlinked module imports from where it really is.
    const file = realpathSync.native(path);
    for (const name of new Set([path, file])) this.addInput(name, bytes);
    const known = this.modules.get(file + query);
    if (known && (!known.commonJs || this.cache[file])) return known;

    const node = new ModuleNode();
    this.modules.set(file + query, node);
    try {
      this.define(node, path, file, query, decodeText(bytes).text);
    } catch (error) {
      this.modules.delete(file + query);
      throw error;
    }
    return node;
  }

  private define(node: ModuleNode, path: string, file: string, query: string, text: string): void {
    const require = this.requireFor(file);
    const module = Object.assign(new Module(file), { filename: file, require, paths: require.resolve.paths('any') });
    if (languageOf(path) === 'json' || this.packages.isLoadedByNode(extname(file))) {
      this.defineCommonJs(node, module, () => {
        module.exports =
          languageOf(path) === 'json' ? parseJson(text, path) : this.packages.require(pathToFileURL(file).href, file);
      });
      return;
    }
    const code = compileModule(text, path);
    const variables = { exports: module.exports, require, module, __filename: file, __dirname: dirname(file) };
    const importer = this.importerOf(file, query);
    if (code.syntax) {
      linkEsModule(node, code, {
        variables,
        importer,
        link: (request, fail) => this.linkImport(request, file, fail),
        exportAsCommonJs: (value) => this.exportAsCommonJs(node, value),
      });
    } else {
      this.defineCommonJs(node, module, () => code.run(variables, importer));
    }
  }

  private defineCommonJs(node: ModuleNode, module: Module, run: () => void): void {
    this.cache[module.filename] = module;
    node.commonJs = module;
    node.run = () => {
      try {
        run();
      } catch (error) {
        delete this.cache[module.filename];
        throw error;
      }
      module.loaded = true;
      this.exportAsCommonJs(node, module.exports);
    };
  }

  private exportAsCommonJs(node: ModuleNode, value: unknown): void {
    const compiled = value as { __esModule?: unknown; default?: unknown } | undefined;
    const hasDefault = Boolean(compiled?.__esModule) && compiled?.default !== undefined;
    this.bundlerWouldDiffer ||= hasDefault;
    node.commonJsExports = { value, asDefault: hasDefault && this.options.likeBundler ? compiled?.default : value };
  }

  private linkImport(request: Omit<Request, 'at'>, parent: string, fail: (error: unknown) => never): ModuleNode {
    const { specifier, attributes } = request;
    const mode: Mode = this.options.likeBundler ? 'require' : 'import';
    const target = this.resolve(specifier, parent, mode);
    if (target.url === undefined) return this.link(target);

    const { url } = target;
    const known = this.modules.get(url);
    if (known) return known;
    const node = new ModuleNode();
    this.modules.set(url, node);
    this.bundlerWouldDiffer ||= url.startsWith('file:');
    const adopt = (namespace: Record<string, unknown>): undefined => {
      for (const name of Object.keys(namespace)) node.exported.set(name, () => namespace[name]);
    };
    node.run = () => {
      if (this.options.likeBundler) return void this.exportAsCommonJs(node, this.packages.require(url, parent));
      const namespace = this.packages.import(url, attributes, parent);
      return namespace instanceof Promise ? namespace.then(adopt, fail) : adopt(namespace);
    };
    return node;
  }

  private resolve(specifier: string, parent: string, mode: Mode): Target {
    return specifier === OWN_PACKAGE ? { url: OWN_PACKAGE } : resolveModule(specifier, parent, mode, this.tracker);
  }

  /** `import()`, with `import.meta` as its property. */
  private importerOf(file: string, query: string): object {
    const load = async (specifier: unknown, options?: ImportCallOptions): Promise<unknown> => {
      const request = { specifier: String(specifier), attributes: options?.with ?? {} };
      const node = this.linkImport(request, file, (error) => {
        throw error;
      });
      // The module that asks runs to its end, or to its next `await`, first.
      await undefined;
      await node.evaluate();
      return node.namespace();
    };
    const meta = {
      dirname: dirname(file),
      filename: file,
      resolve: (specifier: string) => importerFor(file).resolve(specifier),
      url: pathToFileURL(file).href + query,
    };
    return Object.assign(load, { meta });
  }

  private requireFor(parent: string): NodeJS.Require {
    const require = (specifier: string): unknown => {
      const target = this.resolve(specifier, parent, 'require');
      if (target.url !== undefined) return this.packages.require(target.url, parent);
      const node = this.link(target);
      if (node.evaluate()) {
        const message = `${quote(specifier)} uses top-level await, so it cannot be required. Import it instead.`;
        throw Object.assign(new Error(message), { code: 'ERR_REQUIRE_ASYNC_MODULE' });
      }
      return exportsOf(node);
    };
    return Object.assign(require, createRequire(parent), { cache: this.cache });
  }
}
