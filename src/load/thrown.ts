import type { Inputs } from '../files/inputs.js';
import { fileError, PaletteError, type Problem } from '../problems/problem.js';
import { printable, quote } from '../problems/wording.js';

export function describeThrown(error: unknown): string {
  if (!(error instanceof Error)) return `The config threw ${quote(error)}.`;
  // Node's message may name the made-up module of `node-loader.ts`, which means nothing to the user.
  const message = (error.message.split('\n')[0] ?? '').replace(/ imported from .*\[palette-lab.*/, '');
  // The linker turns a call of an import into `(0, name)()`, which V8 quotes in its message.
  return `${error.name}: ${printable(message.replace(/^\(0 , (\S+)\)/, '$1'))}`;
}

/** An exception from the config's own code, placed at the innermost frame that lies in the project. */
export function thrownProblems(error: unknown, file: string, inputs: Inputs): readonly Problem[] {
  if (error instanceof PaletteError) return error.problems;
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const frames = stack.split('\n').flatMap((frame) => {
    const source = /^\s+at /.test(frame) && [...inputs.keys()].find((path) => frame.includes(`${path}:`));
    return source
      ? [{ frame: frame.trim(), source, line: Number(/:(\d+):\d+\)?$/.exec(frame)?.[1]) || undefined }]
      : [];
  });
  const place = { line: frames[0]?.line, stack: frames.map(({ frame }) => frame).join('\n') || undefined };
  return [{ ...fileError(frames[0]?.source ?? file, describeThrown(error)), ...place }];
}
