import { existsSync } from 'node:fs';
import type { KitName } from '../config/input.js';
import { fileError, PaletteError } from '../problems/problem.js';
import type { Invocation } from './arguments.js';
import { alreadyExists, configPlace, writeNewConfig, writeStarter } from './new-config.js';
import { plural, print, printProblems } from './terminal.js';

async function writeFromStylesheets(file: string, paths: readonly string[]): Promise<void> {
  const { readStylesheets } = await import('../import/stylesheets/read-stylesheets.js');
  const { derivePalette } = await import('../import/stylesheets/derive.js');
  const { toConfigSource } = await import('../import/stylesheets/config-source.js');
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

export async function init({ flags, operands }: Invocation): Promise<number> {
  const file = configPlace(flags);
  if (existsSync(file)) throw alreadyExists(file);
  if (operands[0] !== undefined && !flags.from) {
    const { readBrand, writeUiConfig } = await import('./init-ui.js');
    return writeUiConfig(file, { brand: readBrand(operands[0]), kit: flags.kit as KitName | undefined });
  }
  if (operands.length > 0) await writeFromStylesheets(file, operands);
  else writeStarter(file);
  print('Run plab to see the palette, or plab build to write its files.');
  return 0;
}
