import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { fileError, PaletteError } from '../problems/problem.js';
import { languageOf } from './language.js';

/** Takes the variables that CommonJS gives a module, then `import.meta`. A module that awaits returns a promise. */
export type ModuleFunction = (...variables: unknown[]) => unknown;

const VARIABLES = ['exports', 'require', 'module', '__filename', '__dirname', '__importMeta'];

/** Matches strings and comments too, so that the words stay as they are inside them. */
const IMPORT_META = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\/\/.*|\/\*[\s\S]*?\*\/|\bimport\.meta\b/g;

/** ESM and TypeScript as CommonJS, with every line where it was. */
function transpile(text: string, file: string): string {
  // Loaded here, since a CommonJS config never needs it.
  const { transform } = createRequire(import.meta.url)('sucrase') as typeof import('sucrase');
  const { code } = transform(text, {
    transforms: languageOf(file) === 'typescript' ? ['typescript', 'imports'] : ['imports'],
    disableESTransforms: true,
  });
  return code.replace(IMPORT_META, (match) => (match === 'import.meta' ? '__importMeta' : match));
}

function attempt(code: string, file: string): ModuleFunction | SyntaxError {
  try {
    // The empty extension keeps the code out of V8's compilation cache, which in Node 24 would hold every saved version.
    return compileFunction(code, VARIABLES, { filename: file, contextExtensions: [{}] }) as ModuleFunction;
  } catch (error) {
    return error as SyntaxError;
  }
}

function syntaxProblem(error: Error & { loc?: { line: number; column: number } }, file: string): PaletteError {
  // Sucrase gives a position. V8 starts the stack with `file:line`.
  const line = error.loc?.line ?? (Number(/:(\d+)\n/.exec(error.stack ?? '')?.[1]) || undefined);
  const hint = error.message.startsWith('Private field') ? '. A hex color needs quotes.' : '';
  const message = `Syntax error: ${error.message.replace(/ \(\d+:\d+\)$/, '')}${hint}`;
  return new PaletteError([{ ...fileError(file, message), line, column: error.loc?.column }]);
}

/** Compiles CommonJS, ESM or TypeScript. The syntax decides which it is, not the `"type"` of the package. */
export function compileModule(text: string, file: string, mayAwait: boolean): ModuleFunction {
  const plain = languageOf(file) === 'typescript' || /\bawait\s+import\(/.test(text) ? undefined : attempt(text, file);
  if (typeof plain === 'function') return plain;

  let code: string;
  try {
    code = transpile(text.replace(/^#!/, '//'), file);
  } catch (error) {
    throw syntaxProblem(error as Error, file);
  }
  // The block lets a module declare its own `require` or `__dirname`, as ES modules often do.
  const direct = attempt(`"use strict";{${code}\n}`, file);
  if (typeof direct === 'function') return direct;
  const awaiting = attempt(`return (async () => {${code}\n})();`, file);
  if (typeof awaiting !== 'function') throw syntaxProblem(awaiting, file);
  if (mayAwait) return awaiting;
  throw new PaletteError([fileError(file, 'Top-level await works in the config file, but not in a file it imports.')]);
}
