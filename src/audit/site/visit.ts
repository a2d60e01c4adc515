// One page in one window: what it gave, and in which views it was measured.
import type { Page } from 'playwright-core';
import { auditPage, type Plan } from '../audit-page.js';
import type { AuditProblem } from '../result.js';
import { Tally } from '../tally.js';
import type { View } from '../themes/views.js';
import { withoutAnchor } from './address.js';
import type { SitePage } from './site.js';

const LONGEST_ERROR = 200;

export interface Visit {
  readonly page?: SitePage;
  /** It has no `pages` if the page could not be audited. */
  readonly tally: Tally;
  readonly views: readonly View[];
}

export function visitWith(...problems: AuditProblem[]): Visit {
  const tally = new Tally();
  tally.problems.push(...problems);
  return { tally, views: [] };
}

export function tallyOf(visits: readonly Visit[]): Tally {
  const all = new Tally();
  for (const { tally } of visits) all.add(tally);
  return all;
}

/** Audits what the tab shows now, under the name of `page`. */
export async function visit(tab: Page, page: SitePage, viewport: string | undefined, plan: Plan): Promise<Visit> {
  const tally = new Tally(viewport);
  const views: View[] = [];
  const onView = (view: View): void => {
    views.push(view);
    plan.onView?.(view);
  };
  const before = tab.url();
  await auditPage(tab, page.name, { ...plan, onView }, tally);
  const finalUrl = [tab.url(), before].find((shown) => withoutAnchor(shown) !== withoutAnchor(page.url));
  for (const [index, { url, ...counts }] of tally.pages.entries())
    tally.pages[index] = { url, ...(finalUrl && { finalUrl }), ...(viewport && { viewport }), ...counts };
  // A problem may only come up in one size of window.
  if (viewport)
    for (const [index, problem] of tally.problems.entries()) tally.problems[index] = { ...problem, viewport };
  return { page, tally, views };
}

/** An app that throws as it starts stays blank, so its exception is the likely cause of an empty page. */
export function addScriptError({ tally }: Visit, thrown: Error | undefined): void {
  const index = tally.problems.findIndex(({ severity }) => severity === 'error');
  const problem = tally.problems[index];
  if (!thrown || !problem || tally.pages.some(({ measured }) => measured > 0)) return;
  const [line = ''] = [thrown.name, thrown.message].filter(Boolean).join(': ').split('\n');
  const cause = line.length > LONGEST_ERROR ? `${line.slice(0, LONGEST_ERROR)}…` : line;
  tally.problems[index] = { ...problem, message: `${problem.message} The likely cause is a script error: ${cause}` };
}
