import { resolve } from 'node:path';
import type { Plan } from '../audit/audit-page.js';
import { type AuditedConfig, auditedConfig, configIfAny } from '../audit/audited-config.js';
import type { Baseline } from '../audit/baseline/baseline.js';
import { conclude } from '../audit/conclude.js';
import { OptionError } from '../audit/errors.js';
import { kindsOf, viewportsOf } from '../audit/options.js';
import type { Outcome } from '../audit/outcome.js';
import { checkReportPath, writeReport } from '../audit/report/write-report.js';
import { auditPages, type Progress } from '../audit/site/audit-pages.js';
import { reword } from '../audit/site/reword.js';
import { secretMasker } from '../audit/site/secrets.js';
import { Site } from '../audit/site/site.js';
import { StorageState } from '../audit/site/storage-state.js';
import type { Visit } from '../audit/site/visit.js';
import { viewsOf, viewTitle } from '../audit/themes/views.js';
import { shortPath } from '../files/paths.js';
import { findConfig } from '../load/find.js';
import { PaletteError } from '../problems/problem.js';
import { readProject } from '../project/project.js';
import { type Flags, type Invocation, UsageError } from './arguments.js';
import { annotationsOf } from './audit-output/annotations.js';
import { printOutcome } from './audit-output/print-outcome.js';
import { printSafeJson } from './audit-output/safe-output.js';
import { print, printJson, printProblems, problemToJson, showProgress, styled } from './terminal.js';

function planOf(flags: Flags, config?: AuditedConfig): Plan {
  const { theme = [], brand = [], ignore = [], hide = [], only = [], report } = flags;
  const kinds = kindsOf(only);
  const views = viewsOf(config?.palette, theme, brand);
  return { config, views, ignore, hide, kinds, withStates: true, needsClearPage: true, takesPictures: !!report };
}

async function baselineOf({ baseline, 'update-baseline': updates = false }: Flags): Promise<Baseline | undefined> {
  if (baseline === undefined) return undefined;
  const { Baseline } = await import('../audit/baseline/baseline.js');
  return new Baseline(resolve(baseline), updates, '--update-baseline');
}

function onProgress({ done, total, name, view }: Progress): void {
  showProgress(`${done + 1}/${total} ${view ? viewTitle(view) : 'opening'} ${name}`);
}

async function run({ flags, operands }: Invocation): Promise<Outcome> {
  const { report, 'storage-state': stateFile, 'max-pages': maxPages } = flags;
  const viewports = viewportsOf(flags.viewport ?? []);
  const project = flags.fix ? await readProject(findConfig(flags)) : undefined;
  const plan = planOf(flags, project ? auditedConfig(project) : await configIfAny(flags));
  if (report) checkReportPath(report);
  const baseline = await baselineOf(flags);
  const login = stateFile === undefined ? undefined : new StorageState(stateFile);
  const mask = login ? secretMasker(login) : String;
  // On an exit, Playwright ends the browser.
  process.once('SIGTERM', () => process.exit(143)).once('SIGHUP', () => process.exit(129));
  const site = new Site(maxPages === undefined ? undefined : Number(maxPages));
  try {
    for (const operand of new Set(operands)) await site.add(operand);
    const audit = (plan: Plan, only?: string): Promise<Visit[]> =>
      auditPages(site, { plan, viewports, login, only, onProgress });
    const { theme: themes = [], brand: brands = [] } = flags;
    const outcome = project
      ? await (await import('../audit/fix/fix.js')).fix({ project, plan, themes, brands, baseline, audit })
      : await conclude(await audit(plan), plan, baseline);
    return reword(outcome, (text) => mask(site.withoutPorts(text)));
  } finally {
    site.close();
    showProgress('');
  }
}

export async function audit(invocation: Invocation): Promise<number> {
  const { json, report, baseline } = invocation.flags;
  try {
    const outcome = await run(invocation);
    const { result } = outcome;
    // The runner reads both streams, and with `--json` standard output has nothing but JSON.
    if (process.env.GITHUB_ACTIONS && process.env.GITHUB_ACTIONS !== 'false')
      for (const line of annotationsOf(result)) print(line, json ? 'stderr' : 'stdout');
    if (json) printSafeJson(result);
    else printOutcome(outcome);
    const failure = report ? writeReport(report, outcome) : [];
    printProblems(failure);
    if (baseline && !json && result.baseline?.added !== undefined) {
      const { added, mended } = result.baseline;
      print(`${styled('green', 'recorded')} ${shortPath(baseline)}: ${added} added, ${mended} mended`);
    }
    if (report && !json && failure.length === 0) print(`${styled('green', 'wrote')} ${shortPath(report)}`);
    return result.ok && failure.length === 0 ? 0 : 1;
  } catch (error) {
    if (error instanceof OptionError) throw new UsageError(error.message);
    if (!(error instanceof PaletteError) || !json) throw error;
    printJson({ ok: false, findings: [], undecided: [], problems: error.problems.map(problemToJson), pages: [] });
    return 1;
  }
}
