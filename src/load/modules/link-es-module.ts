import type { Module } from 'node:module';
import { fileError, PaletteError } from '../../problems/problem.js';
import { closest, quote } from '../../problems/wording.js';
import { languageOf } from '../language.js';
import { describeThrown } from '../thrown.js';
import { type CommonJsVariables, type EsCode, placeIn } from './compile.js';
import type { Getter } from './exports.js';
import type { ModuleNode } from './module-node.js';
import type { ImportedName, ModuleSyntax, Request } from './module-syntax.js';

/** What an ES module needs from the graph that it is part of. */
export interface GraphServices {
  readonly variables: CommonJsVariables & { readonly module: Module };
  readonly importer: object;
  /** The module that a request names. If it fails to load later on, `fail` is called. */
  link(request: Request, fail: (error: unknown) => never): ModuleNode;
  /** For a module that also assigns to `exports` or `module.exports`. */
  exportAsCommonJs(value: unknown): void;
}

/** The names that other modules must export. What TypeScript only re-exports may be a type, and so may be missing. */
function namesRequiredBy({ imports, exports }: ModuleSyntax, file: string): ImportedName[] {
  const reexported = [...exports.values()].filter((own) => typeof own !== 'string');
  if (languageOf(file) === 'typescript') return [...imports.values()].filter((item) => !reexported.includes(item));
  return [...imports.values(), ...reexported];
}

/** Ties a compiled ES module to those that it imports, and readies it to run. */
export function linkEsModule(node: ModuleNode, code: EsCode, graph: GraphServices): void {
  const { syntax, source, scope, instantiate } = code;
  const { module, exports } = graph.variables;
  const file = module.filename;
  const problemAt = (offset: number, message: string): PaletteError =>
    new PaletteError([{ ...fileError(file, message), ...placeIn(source, offset, file) }]);

  const dependencies = new Map<Request, ModuleNode>();
  for (const request of syntax.requests) {
    // Such an error has no frame in the project, so it is given the place of the import.
    const fail = (error: unknown): never => {
      throw error instanceof PaletteError ? error : problemAt(request.at, describeThrown(error));
    };
    try {
      dependencies.set(request, graph.link(request, fail));
    } catch (error) {
      fail(error);
    }
  }
  const moduleOf = (request: Request): ModuleNode => dependencies.get(request) as ModuleNode;
  node.dependencies.push(...dependencies.values());
  node.starExports.push(...syntax.starExports.map(moduleOf));

  // A file may mix both syntaxes, so it is given `require` and the like, apart from those that it tests for.
  const given = Object.entries(graph.variables).filter(([name]) => !syntax.testedNames.has(name));
  Object.assign(scope, Object.fromEntries(given));
  for (const [local, { request, name }] of syntax.imports) {
    Object.defineProperty(scope, local, { get: () => moduleOf(request).find(name)?.() });
  }
  const { variables, run } = instantiate(graph.importer);
  for (const [name, own] of syntax.exports) {
    const link =
      typeof own === 'string' ? (variables.get(own) as Getter) : { module: moduleOf(own.request), name: own.name };
    node.exported.set(name, link);
  }

  const finish = (): undefined => {
    if (module.exports !== exports || Object.keys(module.exports).length > 0) graph.exportAsCommonJs(module.exports);
  };
  node.run = () => {
    // Imports are checked this late because a CommonJS module has its exports only once it has run.
    const missing = namesRequiredBy(syntax, file).find(({ request, name }) => !moduleOf(request).find(name));
    if (missing) {
      const { request, name = '', at } = missing;
      const match = closest(name, moduleOf(request).names());
      const advice = match === undefined ? '' : ` Did you mean ${quote(match)}?`;
      throw problemAt(at, `${quote(request.specifier)} has no export named ${quote(name)}.${advice}`);
    }
    const result = run();
    return result instanceof Promise ? result.then(finish) : finish();
  };
}
