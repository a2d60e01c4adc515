// Tries rules on the pages, for as long as that helps. Nothing is written here.
import type { Visit } from '../site/visit.js';
import { tallyOf } from '../site/visit.js';
import type { Failure } from '../tally.js';
import type { Draft } from './draft.js';
import { propose } from './propose.js';

/** Each is a whole audit. */
const MOST_ROUNDS = 4;

/** A draft, and what the pages showed with it. */
export interface Measured {
  readonly draft: Draft;
  readonly visits: readonly Visit[];
  /** In the themes that were not asked for. Nothing is mended there, but nothing may break. */
  readonly elsewhere: readonly Visit[];
  /** Whether its last rules changed nothing, as in an app that takes its colors from `jsFile` and not from variables. */
  readonly isUnproven?: boolean;
}

type Measure = (draft: Draft) => Promise<Measured>;

export const failuresOf = (visits: readonly Visit[]): Failure[] => visits.flatMap(({ tally }) => tally.failures);

/** Names an element in one theme, and stays the same from one audit to the next. */
export const elementKey = ({ view, url, viewport, kind, description }: Failure): string =>
  JSON.stringify([view.name, view.brand, url, viewport, kind, description.selector]);

/** A state that only repeats a failure at rest is not recorded, so it may have failed before. */
function newFailures(before: Measured, after: Measured): Failure[] {
  const all = ({ visits, elsewhere }: Measured): Failure[] => failuresOf([...visits, ...elsewhere]);
  const known = new Set(all(before).map((failure) => elementKey(failure) + failure.state));
  return all(after).filter(
    (failure) => !['rest', failure.state].some((state) => known.has(elementKey(failure) + state)),
  );
}

const pagesIn = ({ visits, elsewhere }: Measured): number =>
  [...visits, ...elsewhere].flatMap(({ tally }) => tally.pages).length;

/**
 * The last draft whose rules make no pair fail that passed at first. A new failure in colors that no rule changed comes
 * from the page itself, such as a carousel's next slide, and does not count against the draft.
 */
export async function tryRules(first: Measured, measure: Measure): Promise<Measured> {
  let best = first;
  const banned = new Set<string>();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { draft, reach, hasRoleRules } = propose(best.draft, tallyOf(best.visits), banned);
    if (reach.size === 0) break;
    const tried = await measure(draft);
    // A page that could not be audited this time proves nothing.
    if (pagesIn(tried) < pagesIn(first)) continue;
    const broken = newFailures(first, tried);
    const culprits = [...reach].filter(([, hasChanged]) => broken.some(hasChanged));
    for (const [key] of culprits) banned.add(key);
    if (culprits.length > 0) continue;
    if (failuresOf(tried.visits).length >= failuresOf(best.visits).length)
      return hasRoleRules ? { ...tried, isUnproven: true } : best;
    best = tried;
  }
  return best;
}
