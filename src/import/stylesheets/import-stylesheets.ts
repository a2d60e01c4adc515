import { dirname } from 'node:path';
import { makePalette } from '../../core/make-palette.js';
import { describePassedOver } from '../../css/parse/read-stylesheets.js';
import { languageOf } from '../../load/language.js';
import { fileError, isError, PaletteError, type Problem } from '../../problems/problem.js';
import { listOf, printable } from '../../problems/wording.js';
import type { ImportedConfig } from '../imported.js';
import { toConfigSource, toObject } from './derive/config-source.js';
import { type Derived, deriveConfig } from './derive/derive.js';
import { summarize } from './derive/summary.js';
import { describeCompiled, readSources } from './read-sources.js';

/** Why there can be no config, if that is so. */
function findObstacle(
  { config, palette, themes, brands, counts, leftOut }: Derived,
  passedOver: readonly string[],
): string | undefined {
  if (counts.colors === 0) {
    const reasons = leftOut.map(([reason, names]) => `${reason}: ${printable(listOf(names, 'and'))}.`);
    const sentences = ['No color was found.', ...reasons, ...passedOver, 'Run plab init for a starter config.'];
    return sentences.join(' ');
  }
  const { problems } = makePalette({
    config: toObject(config),
    palette: toObject(palette),
    themes: toObject(themes),
    brands: toObject(brands),
  });
  const error = problems.find(isError);
  return (
    error && `These colors make no config, so name fewer files. ${printable(error.path.join('.'))}: ${error.message}`
  );
}

export async function importStylesheets(paths: readonly string[], configFile: string): Promise<ImportedConfig> {
  const reading = readSources(paths);
  const { sheets, problems, passedOver } = reading;
  // A problem with no line is a path that cannot be read. That is an error, since it would leave colors out of a config
  // that is written only once. A file that does not parse has a line, and is only a warning.
  if (problems.some(({ line }) => line === undefined)) throw new PaletteError(problems);
  const derived = deriveConfig(sheets, { configFolder: dirname(configFile) });
  const warnings = [...problems.map((problem): Problem => ({ ...problem, severity: 'warning' })), ...derived.warnings];
  const others = [describeCompiled(reading), describePassedOver(passedOver)].flatMap((line) => line ?? []);
  const obstacle = findObstacle(derived, others);
  if (obstacle) throw new PaletteError([...warnings, fileError(paths.join(', '), obstacle)]);
  const summary = [...summarize(derived, sheets.length, languageOf(configFile) !== 'json'), ...others];
  return { kind: 'config', source: toConfigSource(derived), summary, warnings };
}
