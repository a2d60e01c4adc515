// `plab audit --fix`: finds rules, proves them on the pages, and then writes them and the outputs.
import { shortPath } from '../../files/paths.js';
import { formatProblem, isError } from '../../problems/problem.js';
import { buildProject } from '../../project/project.js';
import type { Plan } from '../audit-page.js';
import { auditedConfig } from '../audited-config.js';
import type { Baseline } from '../baseline/baseline.js';
import { conclude } from '../conclude.js';
import type { Outcome } from '../outcome.js';
import type { FixResult } from '../result.js';
import type { Visit } from '../site/visit.js';
import { type View, viewsOf } from '../themes/views.js';
import { Draft, type GoodProject } from './draft.js';
import { failuresOf, type Measured, tryRules } from './rounds.js';
import { saveRules } from './save-rules.js';
import { onePerElement, unreached } from './unreached.js';

interface FixJob {
  readonly project: GoodProject;
  readonly plan: Plan;
  /** The names that `--theme` and `--brand` give. */
  readonly themes: readonly string[];
  readonly brands: readonly string[];
  readonly baseline?: Baseline;
  /** Audits every page, or the one with this name. */
  audit(plan: Plan, page?: string): Promise<Visit[]>;
}

function planFor({ plan, themes, brands }: FixJob, { project }: Draft): Plan {
  const views = viewsOf(project.palette, themes, brands);
  return { ...plan, config: auditedConfig(project), views, isFixing: true };
}

async function measure(job: FixJob, draft: Draft): Promise<Measured> {
  const plan = planFor(job, draft);
  const isLeftOut = ({ name }: View): boolean => plan.views.every((view) => view.name !== name);
  const others = viewsOf(draft.palette, [], job.brands).filter(isLeftOut);
  const visits = await job.audit(plan);
  const needsOthers = others.length > 0 && (draft.rules.size > 0 || failuresOf(visits).length > 0);
  const elsewhere = needsOthers ? await job.audit({ ...plan, views: others, takesPictures: false }) : [];
  return { draft, visits, elsewhere };
}

const hasOlderTheme = (visits: readonly Visit[]): boolean => visits.some(({ tally }) => tally.hasOlderTheme);

/** Opens one page again, and only looks at its variables. */
async function lacksNewTheme(job: FixJob, { draft, visits }: Measured): Promise<boolean> {
  const page = visits.find(({ tally }) => tally.hasOlderTheme)?.page;
  return !!page && hasOlderTheme(await job.audit({ ...planFor(job, draft), kinds: [] }, page.name));
}

/** The outcome is that of the config as it is on the disk afterwards. A baseline judges only that. */
export async function fix(job: FixJob): Promise<Outcome> {
  const { project } = job;
  const first = await measure(job, new Draft(project));
  let best = await tryRules(first, (draft) => measure(job, draft));
  const rules = [...best.draft.rules.values()];
  const reason = rules.length > 0 ? await saveRules(project, rules) : undefined;
  const built = reason ? undefined : await buildProject(project.file);
  if (built && best.isUnproven) best = await measure(job, best.draft);
  const saved = reason ? first : best;
  const problems = built?.problems.filter(isError) ?? [];
  const written = problems.length > 0 ? [] : (built?.files ?? []).filter(({ state }) => state !== 'current');
  const result: FixResult = {
    file: shortPath(project.file),
    added: reason ? [] : rules,
    ...(reason && { refused: { reason, rules } }),
    outputs: written.map(({ file }) => shortPath(file)),
    needsBuild: await lacksNewTheme(job, saved),
    before: onePerElement(failuresOf(first.visits)).length,
    after: onePerElement(failuresOf(best.visits)).length,
    left: unreached(failuresOf(best.visits)),
  };
  const errors = problems.map((problem) => {
    const message = `The outputs were not written. ${formatProblem({ ...problem, file: undefined })}`;
    return { severity: 'error', url: result.file, message } as const;
  });
  const config = { ...auditedConfig(saved.draft.project), isAfterFix: !reason };
  const outcome = await conclude(saved.visits, { ...planFor(job, saved.draft), config }, job.baseline);
  const ok = outcome.result.ok && !reason && errors.length === 0;
  return {
    ...outcome,
    result: { ...outcome.result, ok, problems: [...outcome.result.problems, ...errors], fix: result },
  };
}
