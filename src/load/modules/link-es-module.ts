import type { Module } from 'node:module';
import { fileError, PaletteError } from '../../problems/problem.js';
import { closest, quote } from '../../problems/wording.js';
import { languageOf } from '../language.js';
import { describeThrown } from '../thrown.js';
import { type CommonJsVariables, type EsCode, placeIn } from './compile.js';
import type { Getter } from './exports.js';
import type { ModuleNode } from './module-node.js';
import type { Foreign, ModuleSyntax, Request } from './module-syntax.js';

/** What an ES module needs from the graph that it is part of. */
export interface Host {
  readonly variables: CommonJsVariables & { readonly module: Module };
  readonly importer: object;
  /** The module that a request names. If it fails to load later on, `fail` is called. */
  link(request: Request, fail: (error: unknown) => never): ModuleNode;
  exportWhole(value: unknown): void;
}

const ASKS_FOR_COMMONJS = /\btypeof[\s(]+(require|module|exports|__dirname|__filename)\b/;

/** The names that other modules must have. What TypeScript only passes on may be a type, which has no value. */
function wantedBy({ imports, exports }: ModuleSyntax, file: string): Foreign[] {
  const passedOn = [...exports.values()].filter((own) => typeof own !== 'string');
  if (languageOf(file) === 'typescript') return [...imports.values()].filter((item) => !passedOn.includes(item));
  return [...imports.values(), ...passedOn];
}

/** Ties a compiled ES module to those that it imports, and readies it to run. */
export function linkEsModule(node: ModuleNode, { syntax, source, scope, instantiate }: EsCode, host: Host): void {
  const { module, exports } = host.variables;
  const file = module.filename;
  const problemAt = (offset: number, message: string): PaletteError =>
    new PaletteError([{ ...fileError(file, message), ...placeIn(source, offset, file) }]);

  const needs = new Map<Request, ModuleNode>();
  for (const request of syntax.requests) {
    // Such an error has no frame in the project, so it is given the place of the import.
    const fail = (error: unknown): never => {
      throw error instanceof PaletteError ? error : problemAt(request.at, describeThrown(error));
    };
    try {
      needs.set(request, host.link(request, fail));
    } catch (error) {
      fail(error);
    }
  }
  const from = (request: Request): ModuleNode => needs.get(request) as ModuleNode;
  node.needs.push(...needs.values());
  node.stars.push(...syntax.stars.map(from));

  // A file may mix both syntaxes. One that asks whether it has `require` gets the answer that Node gives.
  if (!ASKS_FOR_COMMONJS.test(source)) Object.assign(scope, host.variables);
  for (const [local, { request, name }] of syntax.imports) {
    Object.defineProperty(scope, local, { get: () => from(request).find(name)?.() });
  }
  const { variables, run } = instantiate(host.importer);
  for (const [name, own] of syntax.exports) {
    const link =
      typeof own === 'string' ? (variables.get(own) as Getter) : { module: from(own.request), name: own.name };
    node.exported.set(name, link);
  }

  const finish = (): undefined => {
    if (module.exports !== exports || Object.keys(module.exports).length > 0) host.exportWhole(module.exports);
  };
  node.run = () => {
    // Only now, since CommonJS has its exports once it has run.
    const missing = wantedBy(syntax, file).find(({ request, name }) => !from(request).find(name));
    if (missing) {
      const { request, name = '', at } = missing;
      const match = closest(name, from(request).names());
      const advice = match === undefined ? '' : ` Did you mean ${quote(match)}?`;
      throw problemAt(at, `${quote(request.specifier)} has no export named ${quote(name)}.${advice}`);
    }
    const result = run();
    return result instanceof Promise ? result.then(finish) : finish();
  };
}
