// Opens one page in a browser context of its own, follows it to where it ends, and audits it there.

import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { quote } from '../../problems/wording.js';
import { type Plan, SETTLE_SECONDS } from '../audit-page.js';
import { OptionError, PageError } from '../errors.js';
import type { Viewport } from '../options.js';
import { isLoopback, withoutQuery } from './address.js';
import { fenceIn } from './fence.js';
import {
  checkShown,
  describeFailure,
  hasNavigated,
  loginError,
  looksLikeLogin,
  openPage,
  waitForQuiet,
} from './open-page.js';
import type { SitePage } from './site.js';
import type { StorageState } from './storage-state.js';
import { TabWatch } from './tab-watch.js';
import { addScriptError, type Visit, visit, visitWith } from './visit.js';

/** How often a page may be replaced under the audit, which then starts again. */
const MOST_RESTARTS = 2;

interface Job {
  readonly page: SitePage;
  readonly viewport: Viewport;
  readonly plan: Plan;
  readonly login?: StorageState;
}

/** A page of a folder or a sitemap wants to go to another origin. */
class LeavingError extends PageError {}

function contextOptions({ page, viewport, plan, login }: Job): BrowserContextOptions {
  return {
    viewport: viewport.size,
    colorScheme: plan.views[0]?.scheme,
    storageState: login?.state,
    // A dev server's certificate is often its own. But a login only leaves this machine for a server that is trusted.
    ignoreHTTPSErrors: !login || (login.isLocal && isLoopback(new URL(page.url).hostname)),
  };
}

async function auditWhereItEnds(tab: Page, watch: TabWatch, job: Job): Promise<Visit> {
  const { page, viewport, plan, login } = job;
  await openPage(tab, watch, page.url, login);
  for (let restarts = 0; restarts <= MOST_RESTARTS; restarts++) {
    const isLoaded = await waitForQuiet(tab);
    const { documents, lostStylesheet } = watch;
    if (lostStylesheet)
      throw new PageError(
        `Its stylesheet ${quote(lostStylesheet)} was not found. If its links start at the site's root, give the site's folder.`,
      );
    try {
      await checkShown(tab, watch, page.url, login);
      const done = await visit(tab, page, viewport.name, plan);
      if (watch.documents !== documents) continue;
      // An app's router may have turned to its login meanwhile.
      await checkShown(tab, watch, page.url, login);
      addScriptError(done, watch.scriptError);
      const message = `The page was still loading after ${SETTLE_SECONDS} seconds, so it was measured as it was.`;
      if (!isLoaded) done.tally.problems.unshift({ severity: 'warning', url: page.name, message });
      return done;
    } catch (error) {
      if (error instanceof PageError || (watch.documents === documents && !hasNavigated(error))) throw error;
    }
  }
  throw new PageError('It keeps loading itself again.');
}

async function auditWatched(tab: Page, job: Job): Promise<Visit> {
  const { page, login } = job;
  const watch = new TabWatch(tab);
  const onLeave = (url: string): void => {
    const message = `It redirects to another origin, ${withoutQuery(url)}, which was not opened.`;
    watch.abort(looksLikeLogin(url) ? loginError(page.url, url, login) : new LeavingError(message));
  };
  if (page.listedBy) await fenceIn(tab, new URL(page.url).origin, onLeave);
  return watch.during(auditWhereItEnds(tab, watch, job));
}

/** A page that cannot be audited gives a problem, so that the others go on. */
export async function auditInTab(browser: Browser, given: Job): Promise<Visit> {
  const { page, viewport, login } = given;
  const job = { ...given, login: page.root ? login?.movedTo(page.url) : login };
  try {
    const context = await browser.newContext(contextOptions(job));
    try {
      return await auditWatched(await context.newPage(), job);
    } finally {
      await context.close();
    }
  } catch (error) {
    if (error instanceof OptionError) throw error;
    // Site generators leave a file at each old address, which only sends the reader on.
    const severity = error instanceof LeavingError && page.listedBy === 'folder' ? 'warning' : 'error';
    const problem = { severity, url: page.name, message: describeFailure(error) } as const;
    return visitWith(viewport.name ? { ...problem, viewport: viewport.name } : problem);
  }
}
