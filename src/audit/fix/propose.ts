// From the failures of one audit to the rules that should mend them.
import { advisedRules } from '../advice/advice.js';
import { failingPairs } from '../advice/failing-pairs.js';
import { inkOf } from '../advice/readings.js';
import { auditedConfig } from '../audited-config.js';
import { distance, toRgb } from '../pixels/picture.js';
import type { Failure, Tally } from '../tally.js';
import { type Draft, ruleKey } from './draft.js';
import { waysToWrite } from './role-rules.js';
import { SiteRules } from './site-rules.js';

interface Proposal {
  readonly draft: Draft;
  /** For each new rule, by its key: whether a failure has a color that the rule changed. */
  readonly reach: ReadonlyMap<string, (failure: Failure) => boolean>;
  /** Whether it has rules for pairs of roles. The palette proves those, even where the page cannot show them yet. */
  readonly hasRoleRules: boolean;
}

const readsHook = ({ site }: Failure, hook: string): boolean =>
  [site?.ink, ...(site?.stacks.flat() ?? [])].some((paint) => paint?.hook === hook);

/** `banned` has the keys of the rules that have made another pair fail. */
export function propose(start: Draft, tally: Tally, banned: ReadonlySet<string>): Proposal {
  let draft = start;
  const reach = new Map<string, (failure: Failure) => boolean>();
  for (const advice of advisedRules(failingPairs(tally.failures), tally, auditedConfig(start.project))) {
    for (const rule of waysToWrite(advice, draft)) {
      const next = banned.has(ruleKey(rule)) ? undefined : draft.with(rule);
      if (!next) continue;
      const colors = next.rolesChangedSince(start).map(({ color }) => toRgb(color));
      reach.set(ruleKey(rule), (failure) =>
        colors.some((color) => [inkOf(failure), failure.on].some((shown) => distance(color, shown) <= 1)),
      );
      draft = next;
      break;
    }
  }
  const hasRoleRules = reach.size > 0;
  if (!draft.palette.recolor) return { draft, reach, hasRoleRules };
  const site = new SiteRules(draft, tally, banned);
  site.addAll();
  for (const [key, hook] of site.hooks) reach.set(key, (failure) => readsHook(failure, hook));
  return { draft: site.draft, reach, hasRoleRules };
}
