import { resolve } from 'node:path';
import { isGenerated } from '../../emit/mark.js';
import { readIfPresent } from '../../files/inputs.js';
import { followLinks } from '../../files/paths.js';
import { replaceFiles } from '../../files/replace.js';
import { fileError, PaletteError, type Problem } from '../../problems/problem.js';
import { describeSystemError } from '../../problems/system-error.js';
import type { Outcome } from '../outcome.js';
import { REPORT_MARK, toReport } from './report-page.js';

/** Before the audit takes its time: a report only replaces an earlier report, and never a page of the user's. */
export function checkReportPath(path: string): void {
  const text = readIfPresent(resolve(path))?.toString().trim();
  if (!text || text.slice(0, 200).includes(REPORT_MARK)) return;
  const owner = isGenerated(text) ? 'an output of the config' : 'text that is no audit report';
  throw new PaletteError([fileError(resolve(path), `It holds ${owner}. Give --report another name.`)]);
}

export function writeReport(path: string, outcome: Outcome): Problem[] {
  try {
    const failure = replaceFiles([{ target: followLinks(resolve(path)), text: toReport(outcome) }]);
    if (failure) throw failure.error;
    return [];
  } catch (error) {
    return [fileError(resolve(path), `The report cannot be written: ${describeSystemError(error)}.`)];
  }
}
