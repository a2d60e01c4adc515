// The last line of an audit: what was measured, and how it went.
import type { Comparison } from './baseline/baseline.js';
import { KINDS } from './measure/round.js';
import type { AuditResult, Finding, PageCounts } from './result.js';
import type { Tally } from './tally.js';
import type { View } from './themes/views.js';
import { counted, countsOf, NOUNS } from './wording.js';

/** What the tally itself does not tell. */
export interface Scope {
  readonly kinds?: readonly Finding['kind'][];
  /** Those in which a page was gone through, even if it had nothing to measure. */
  readonly views?: readonly View[];
  readonly baseline?: Comparison;
}

export interface Summary {
  /** `2 pages, 4 themes, 1,560 texts`. */
  readonly extent: string;
  /** `no pair fails`. */
  readonly verdict: string;
  /** Such as `12 exempt` and `3 known`. */
  readonly notes: readonly string[];
  /** Ends the line if a page has an error. Otherwise it is empty. */
  readonly caveat: string;
  /** False if texts were not asked for, so that their counts mean nothing. */
  readonly countsTexts: boolean;
}

function verdictOn({ findings, baseline }: AuditResult, hasMeasured: boolean): string {
  const pair = baseline ? 'new pair' : 'pair';
  if (findings.length > 0) return `${counted(findings.length, pair)} fail${findings.length > 1 ? '' : 's'}`;
  return hasMeasured ? `no ${pair} fails` : 'nothing was measured';
}

export function summarize(result: AuditResult, tally: Tally, pages: number, scope: Scope): Summary {
  const { kinds = KINDS, views = [...tally.readings.keys()] } = scope;
  const total = (name: keyof PageCounts & ('measured' | 'exempt' | 'undecided')): number =>
    result.pages.reduce((sum, page) => sum + page[name], 0);
  const distinct = (all: readonly unknown[]): number => new Set(all).size;
  const brands = distinct(views.map(({ brand }) => brand));
  const viewports = distinct(result.pages.map(({ viewport }) => viewport));
  const countsTexts = kinds.includes('text');
  const measurements = [...tally.readings.values()].reduce((sum, { size }) => sum + size, 0);
  const extent = [
    counted(pages, 'page'),
    counted(distinct(views.map(({ name }) => name)), 'theme'),
    ...(brands > 1 ? [`${brands} brands`] : []),
    ...(viewports > 1 ? [`${viewports} viewports`] : []),
    countsTexts
      ? counted(total('measured'), 'text')
      : counted(measurements, kinds.map((kind) => NOUNS[kind]).join(measurements === 1 ? ' or ' : 's and ')),
  ].join(', ');

  const hasMeasured = measurements + total('measured') > 0;
  const aboutPages = result.problems.filter((problem) => !scope.baseline?.problems.includes(problem));
  const isPartial = hasMeasured && aboutPages.some(({ severity }) => severity === 'error');
  const notes = countsOf({
    exempt: countsTexts ? total('exempt') : 0,
    // The list also has what is no text, such as a canvas.
    undecided: Math.max(total('undecided'), result.undecided.length),
    known: result.baseline?.known ?? 0,
    mended: result.baseline?.mended ?? 0,
  });
  const skipped = KINDS.filter((kind) => !kinds.includes(kind)).map((kind) => `${NOUNS[kind]}s`);
  if (countsTexts && skipped.length > 0) notes.push(`${skipped.join(' and ')} not measured`);
  const caveat = isPartial ? ', but not every page was audited' : '';
  return { extent, verdict: verdictOn(result, hasMeasured), notes, caveat, countsTexts };
}
