import { toConfigSource } from '../import/stylesheets/config-source.js';
import { derivePalette } from '../import/stylesheets/derive.js';
import { readStylesheets } from '../import/stylesheets/read-stylesheets.js';
import { fileError, PaletteError } from '../problems/problem.js';
import { writeNewConfig } from './new-config.js';
import { plural, print, printProblems } from './terminal.js';

export function writeFromStylesheets(file: string, paths: readonly string[]): void {
  const { sheets, problems } = readStylesheets(paths);
  // A path that is wrong would leave colors out of a config that is written only once.
  if (problems.some(({ line }) => line === undefined)) throw new PaletteError(problems);
  printProblems(problems.map((problem) => ({ ...problem, severity: 'warning' })));
  const derived = derivePalette(sheets);
  if (derived.entries.length === 0) {
    throw new PaletteError([fileError(paths.join(', '), 'No color was found. Run plab init for a starter config.')]);
  }
  writeNewConfig(file, toConfigSource(derived));
  print(`It has ${plural(derived.entries.length, 'color')} from ${plural(sheets.length, 'stylesheet')}.`);
}
