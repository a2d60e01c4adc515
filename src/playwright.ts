// `palette-lab/playwright`: the audit, on a page that the user's own test has opened.
import { resolve } from 'node:path';
import type { Page } from 'playwright-core';
import type { Plan } from './audit/audit-page.js';
import { configIfAny } from './audit/audited-config.js';
import type { Baseline } from './audit/baseline/baseline.js';
import { conclude } from './audit/conclude.js';
import { OptionError } from './audit/errors.js';
import { kindsOf, viewportsOf } from './audit/options.js';
import { checkReportPath, writeReport } from './audit/report/write-report.js';
import type { AuditResult, Finding } from './audit/result.js';
import { auditOpenPage } from './audit/site/audit-open-page.js';
import { viewsOf } from './audit/themes/views.js';
import type { ConfigOptions } from './load/find.js';
import { PaletteError } from './problems/problem.js';

export type {
  AuditProblem,
  AuditResult,
  BaselineCounts,
  Example,
  Finding,
  PageCounts,
  Source,
  Undecided,
} from './audit/result.js';

export interface AuditOptions extends ConfigOptions {
  /** Only these themes. Default: every one. */
  readonly theme?: string | readonly string[];
  /** Only these brands, or `'all'`. Default: the config as it is written. */
  readonly brand?: string | readonly string[];
  /** Selectors of what to leave out. */
  readonly ignore?: string | readonly string[];
  /** Selectors of what to take away during the audit, such as a cookie banner. */
  readonly hide?: string | readonly string[];
  /** Only these kinds. `'text'` includes hovered and focused text. Default: every one. */
  readonly only?: Finding['kind'] | readonly Finding['kind'][];
  /** `false` measures only the text at rest, and no field border, hover or focus. */
  readonly controls?: boolean;
  /** Window sizes, such as `'375x667'`. Default: the size that the page has. */
  readonly viewport?: string | readonly string[];
  /** A file of known failures, which are then not among the findings. The path is from `cwd`. */
  readonly baseline?: string;
  /** Records in `baseline` what fails on this page now. */
  readonly updateBaseline?: boolean;
  /** Where to write an HTML file with a picture of each finding. The path is from `cwd`. */
  readonly report?: string;
}

async function planOf(options: AuditOptions): Promise<Plan> {
  const { theme = [], brand = [], ignore = [], hide = [], only = [], controls = true, report, cwd } = options;
  const kinds = kindsOf([only].flat()).filter((kind) => controls || kind === 'text');
  if (kinds.length === 0) throw new OptionError('controls: false measures only text, which `only` leaves out.');
  const config = await configIfAny(options);
  const views = viewsOf(config?.palette, [theme].flat(), [brand].flat());
  const selectors = { ignore: [ignore].flat(), hide: [hide].flat() };
  return { config, cwd, views, ...selectors, kinds, withStates: controls, takesPictures: report !== undefined };
}

async function baselineOf({
  baseline,
  updateBaseline = false,
  cwd = '.',
}: AuditOptions): Promise<Baseline | undefined> {
  if (baseline === undefined) {
    if (updateBaseline) throw new OptionError('updateBaseline needs baseline, the path of the file.');
    return undefined;
  }
  const { Baseline } = await import('./audit/baseline/baseline.js');
  return new Baseline(resolve(cwd, baseline), updateBaseline, 'updateBaseline: true');
}

/** Measures the contrast on a page in Chromium, as `plab audit --json` does, and leaves the page as it found it. */
export async function audit(page: Page, options: AuditOptions = {}): Promise<AuditResult> {
  const browser = page.context().browser()?.browserType().name() ?? 'chromium';
  if (browser !== 'chromium') throw new Error(`The audit runs in Chromium, Chrome and Edge, and not in ${browser}.`);
  const viewports = viewportsOf([options.viewport ?? []].flat());
  const report = options.report === undefined ? undefined : resolve(options.cwd ?? '.', options.report);
  if (report && !/\.html?$/i.test(report)) throw new OptionError('report takes a path that ends in .html.');
  if (report) checkReportPath(report);
  const plan = await planOf(options);
  const baseline = await baselineOf(options);
  const outcome = await conclude(await auditOpenPage(page, viewports, plan), plan, baseline);
  const failure = report ? writeReport(report, outcome) : [];
  if (failure.length > 0) throw new PaletteError(failure);
  return outcome.result;
}
