import type { Stylesheet } from '../../parse-stylesheet.js';
import { Files } from './files.js';
import { LessRun } from './less.js';
import { Output } from './output.js';
import { SassRun } from './sass.js';

/** Runs the stylesheets as their compilers would, for their variables and custom properties. */
export function preprocess(sheets: readonly Stylesheet[]): Output {
  const files = new Files(sheets);
  const entries = files.entries();
  const run = (output: Output): Output => {
    for (const sheet of entries) {
      output.evaluator.steps = 0;
      output.entry = sheet.file;
      new SassRun(output).start(sheet);
      new LessRun(output).start(sheet);
    }
    return output;
  };
  const first = run(new Output(files));
  // One file may need, or override, what a later one declares.
  const isOpen = [...first.wanted].some((name) => first.variables.has(name));
  return entries.length > 1 && isOpen ? run(new Output(files, first.variables)) : first;
}
