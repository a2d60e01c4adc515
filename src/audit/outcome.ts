// From the tally of an audit to its result.
import { toFindings } from './advice/advice.js';
import { failingPairs } from './advice/failing-pairs.js';
import type { AuditedConfig } from './audited-config.js';
import type { KnownFailure } from './baseline/known-failure.js';
import { shareOfRequired } from './required-contrast.js';
import type { AuditResult, Finding } from './result.js';
import { type Scope, type Summary, summarize } from './summary.js';
import type { Crop, Tally } from './tally.js';

export interface Outcome extends Summary {
  readonly result: AuditResult;
  readonly crops: ReadonlyMap<Finding, Crop | undefined>;
  /** What the baseline knew, and is gone. */
  readonly mended: readonly KnownFailure[];
}

export function toOutcome(tally: Tally, pages: number, config?: AuditedConfig, scope: Scope = {}): Outcome {
  const pairs = failingPairs(tally.failures);
  const crops = new Map(toFindings(pairs, tally, config).map((finding, index) => [finding, pairs[index]?.crop]));
  // Text that cannot be read is worse than a faint line, and text at rest is worse than text in a state.
  const rank = ({ kind, state }: Finding): number => (kind === 'text' ? 0 : 2) + (state === 'rest' ? 0 : 1);
  const findings = [...crops.keys()].sort(
    (a, b) => rank(a) - rank(b) || shareOfRequired(a) - shareOfRequired(b) || b.count - a.count,
  );
  // A theme that does not arrive explains all that follows it.
  const problems = tally.problems.toSorted((a, b) => Number(!a.variable) - Number(!b.variable));
  const ok = findings.length === 0 && problems.every(({ severity }) => severity !== 'error');
  const undecided = [...tally.undecided.values()];
  const { baseline } = scope;
  const result = {
    ok,
    findings,
    undecided,
    problems,
    pages: tally.pages,
    ...(baseline && { baseline: baseline.counts }),
  };
  return { result, crops, mended: baseline?.mended ?? [], ...summarize(result, tally, pages, scope) };
}
