// From the visits of an audit to its outcome, through the baseline if there is one.
import type { Plan } from './audit-page.js';
import type { Baseline } from './baseline/baseline.js';
import { type Outcome, toOutcome } from './outcome.js';
import type { Visit } from './site/visit.js';
import { tallyOf } from './site/visit.js';

export async function conclude(visits: readonly Visit[], plan: Plan, baseline?: Baseline): Promise<Outcome> {
  const tally = tallyOf(visits);
  const pages = new Set(tally.pages.map(({ url }) => url)).size;
  if (pages === 0 && tally.problems.every(({ severity }) => severity !== 'error'))
    tally.problems.push({ severity: 'error', url: tally.problems[0]?.url, message: 'No page is left to audit.' });
  const comparison = await baseline?.compare(visits, plan);
  // Known failures go before the rest are grouped, so that a finding counts and shows only what is new.
  if (comparison) tally.failures = tally.failures.filter((failure) => !comparison.known.has(failure));
  tally.problems.push(...(comparison?.problems ?? []));
  const views = visits.flatMap((visit) => visit.views);
  return toOutcome(tally, pages, plan.config, { kinds: plan.kinds, views, baseline: comparison });
}
