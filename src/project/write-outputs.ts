import { isReadOnly } from '../files/paths.js';
import { replaceFiles, sweep } from '../files/replace.js';
import type { Problem } from '../problems/problem.js';
import { describeSystemError } from '../problems/system-error.js';
import { outputError, type PlannedFile } from './plan.js';

function reasonsNotToWrite(file: PlannedFile, force: boolean): Problem[] {
  if (file.state === 'foreign' && !force) {
    return [outputError(file, 'holds text that Palette Lab did not write. Move it, or replace it with --force.')];
  }
  const readOnly = file.existing && isReadOnly(file.target, file.existing.mode);
  return readOnly ? [outputError(file, 'cannot be written: it is read-only.')] : [];
}

/**
 * Writes the files that are not current, and gives the reasons if it cannot. After an earlier error it writes nothing,
 * and only gives the reasons that would stop the next build, so that the user sees all problems at once.
 */
export function writeOutputs(files: readonly PlannedFile[], force: boolean, afterError: boolean): Problem[] {
  const changed = files.filter(({ state }) => state !== 'current');
  const refusals = changed.flatMap((file) => reasonsNotToWrite(file, force));
  if (refusals.length > 0 || afterError) return refusals;
  sweep(files.map(({ target }) => target));
  const failure = replaceFiles(changed);
  return failure ? [outputError(failure.file, `cannot be written: ${describeSystemError(failure.error)}.`)] : [];
}
