// Node's own module loader, as seen from one of the project's folders. It finds and loads every package.
import { Module } from 'node:module';
import { dirname, join } from 'node:path';

type Namespace = Record<string, unknown>;

/** `import.meta.resolve()` and `import()`, as a module in some folder has them. */
interface Importer {
  resolve(specifier: string): string;
  import(url: string, options?: ImportCallOptions): Promise<Namespace>;
}

/**
 * Has Node run an ES module that is in no file. `_compile` is what `require()` calls, and the only way to do this both
 * synchronously and without a flag. Node keeps such a module for good, so none of the project's own goes this way.
 */
function runInNode<Exports>(file: string, source: string): Exports {
  const module = new Module(file) as Module & { _compile(source: string, file: string, format: string): void };
  module._compile(source, file, 'module');
  return module.exports;
}

export function importerFor(file: string): Importer {
  return runInNode(
    join(dirname(file), '[palette-lab].mjs'),
    'const load = (url, options) => import(url, options); export const { resolve } = import.meta; export { load as import };',
  );
}

/** Node keeps each module that `runInNode` makes, so a package is imported that way only once. */
const namespaces = new Map<string, Namespace>();

/** Imports a package. The result is a promise only if it cannot be had at once, as with top-level `await`. */
export function importWithNode(
  url: string,
  attributes: Readonly<Record<string, string>>,
  parent: string,
): Namespace | Promise<Namespace> {
  const keep = (namespace: Namespace): Namespace => {
    namespaces.set(url, namespace);
    return namespace;
  };
  const options = url.endsWith('.json') ? { type: 'json', ...attributes } : attributes;
  const source = `export * as namespace from ${JSON.stringify(url)} with ${JSON.stringify(options)};`;
  try {
    const file = join(dirname(parent), `[palette-lab ${process.hrtime.bigint()}].mjs`);
    return namespaces.get(url) ?? keep(runInNode<{ namespace: Namespace }>(file, source).namespace);
  } catch {
    // Either it awaits, or it is broken. In that case `import()` fails too, with an error that names the cause.
    return importerFor(parent).import(url, { with: options }).then(keep);
  }
}
