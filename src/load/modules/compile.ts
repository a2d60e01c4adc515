import { compileFunction } from 'node:vm';
import { positionAt } from '../../files/lines.js';
import { fileError, PaletteError } from '../../problems/problem.js';
import { languageOf } from '../language.js';
import { parseJavaScript } from '../source/parse-javascript.js';
import { IMPORT, type ModuleSyntax, readModuleSyntax } from './module-syntax.js';
import { stripTypes } from './strip-types.js';

const COMMONJS_NAMES = ['exports', 'require', 'module', '__filename', '__dirname'] as const;

/** What Node gives a CommonJS module. */
export type CommonJsVariables = Readonly<Record<(typeof COMMONJS_NAMES)[number], unknown>>;

export interface CommonJsCode {
  readonly syntax?: undefined;
  /** `importer` is the function for `import()`, with `import.meta` as its property `meta`. */
  run(variables: CommonJsVariables, importer: object): void;
}

export interface EsCode {
  readonly syntax: ModuleSyntax;
  /** The JavaScript that the positions in `syntax` refer to. */
  readonly source: string;
  /** What the code sees around itself. The imports are added to it as getters, which keeps them live. */
  readonly scope: object;
  /** Declares the module's variables, and gives a getter for each that it exports, and a function that runs it. */
  instantiate(importer: object): { variables: Map<string, () => unknown>; run(): unknown };
}

function compile(code: string, file: string, variables: readonly string[], scope = {}): (...args: unknown[]) => never {
  // Having a scope also keeps the code out of V8's compilation cache, which in Node 24 would hold every saved version.
  return compileFunction(code, [...variables], { filename: file, contextExtensions: [scope] }) as () => never;
}

/** The place of an offset in a module's JavaScript. Stripping TypeScript's types keeps lines, but not columns. */
export function placeIn(source: string, offset: number, file: string): { line: number; column?: number } {
  const { line, column } = positionAt(source, offset);
  return languageOf(file) === 'typescript' ? { line } : { line, column };
}

function syntaxProblem(error: Error & { pos?: number }, text: string, file: string, asWritten: boolean): PaletteError {
  const { pos } = error;
  // Sucrase and Acorn give a position. V8 starts the stack with `file:line`.
  const exact = pos !== undefined && (asWritten ? positionAt(text, pos) : placeIn(text, pos, file));
  const place = exact || { line: Number(/:(\d+)\n/.exec(error.stack ?? '')?.[1]) || undefined };
  const line = text.split(/\r\n?|\n/)[(place.line ?? 0) - 1] ?? '';
  const hint = /[:=[,(]\s*#[\da-f]{3,8}\b/i.test(line) ? '. A hex color needs quotes.' : '';
  const message = `Syntax error: ${error.message.replace(/ \(\d+:\d+\)$/, '')}${hint}`;
  return new PaletteError([{ ...fileError(file, message), ...place }]);
}

/** Gives `undefined` for an ES module. */
function compileCommonJs(source: string, file: string): CommonJsCode | undefined {
  const toCode = (code: string): CommonJsCode => {
    const body = compile(code, file, [...COMMONJS_NAMES, IMPORT]);
    return {
      run: (given, importer) => body.call(given.exports, ...COMMONJS_NAMES.map((name) => given[name]), importer),
    };
  };
  let plain: CommonJsCode;
  try {
    plain = toCode(source);
  } catch {
    return undefined;
  }
  if (!/\b(import|await)\s*[(/[`]/.test(source)) return plain;
  const { code, awaits } = readModuleSyntax(parseJavaScript(source), source);
  // `await (x)` compiles in CommonJS too, as a call.
  return awaits ? undefined : toCode(code);
}

/** The body becomes a generator, which stops once its variables and functions are declared and before anything runs. */
function compileEsModule(source: string, file: string): EsCode {
  const syntax = readModuleSyntax(parseJavaScript(source), source);
  const own = [...new Set(syntax.exports.values())].filter((variable) => typeof variable === 'string');
  const getters = own.map((variable) => `["${variable}", () => ${variable}]`).join();
  const head = `"use strict"; return ${syntax.awaits ? 'async ' : ''}function* (__plab_export) {`;
  const scope = Object.create(null);
  const define = compile(`${head} __plab_export([${getters}]); yield; ${syntax.code}\n}`, file, [IMPORT], scope);
  return {
    syntax,
    source,
    scope,
    instantiate(importer) {
      let variables = new Map<string, () => unknown>();
      const start: (onDeclared: (list: [string, () => unknown][]) => void) => Generator = define(importer);
      const body = start((list) => {
        variables = new Map(list);
      });
      body.next();
      return { variables, run: () => body.next() };
    },
  };
}

/** Compiles JavaScript or TypeScript. Its syntax says whether it is an ES module, not the `"type"` of its package. */
export function compileModule(text: string, file: string): CommonJsCode | EsCode {
  let source = text.replace(/^#!/, '//');
  try {
    if (languageOf(file) === 'typescript') source = stripTypes(source);
  } catch (error) {
    throw syntaxProblem(error as Error, text, file, true);
  }
  try {
    return compileCommonJs(source, file) ?? compileEsModule(source, file);
  } catch (error) {
    throw syntaxProblem(error as Error, source, file, false);
  }
}
