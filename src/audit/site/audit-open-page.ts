// Audits a page that the user's own test has opened.
import type { Page } from 'playwright-core';
import type { Plan } from '../audit-page.js';
import { OptionError, PageError } from '../errors.js';
import type { Viewport } from '../options.js';
import { withoutQuery } from './address.js';
import { TabWatch } from './tab-watch.js';
import { addScriptError, type Visit, visit } from './visit.js';

/** The window has its old size again afterwards. */
async function inEachViewport(tab: Page, viewports: readonly Viewport[], plan: Plan): Promise<Visit[]> {
  const url = tab.url();
  const page = { name: url, url, lastingUrl: url };
  if (viewports.length === 0) return [await visit(tab, page, undefined, plan)];
  const before = tab.viewportSize();
  if (!before) throw new OptionError('The page has no fixed viewport, so the audit could not put its size back.');
  const scroll = await tab.evaluate('({ left: scrollX, top: scrollY })');
  const visits: Visit[] = [];
  try {
    for (const { name, size } of viewports) {
      await tab.setViewportSize(size);
      visits.push(await visit(tab, page, name, plan));
    }
    return visits;
  } finally {
    await tab.setViewportSize(before);
    await tab.evaluate(`scrollTo({ ...${JSON.stringify(scroll)}, behavior: 'instant' })`);
  }
}

export async function auditOpenPage(tab: Page, viewports: readonly Viewport[], plan: Plan): Promise<Visit[]> {
  const watch = new TabWatch(tab);
  try {
    const visits = await watch.during(inEachViewport(tab, viewports, plan));
    // Older versions of Playwright do not keep a page's errors.
    const [thrown] = (await tab.pageErrors?.()) ?? [];
    for (const one of visits) addScriptError(one, thrown);
    return visits;
  } catch (error) {
    if (!watch.lastAsked || error instanceof PageError || error instanceof OptionError) throw error;
    const message = `The page went to ${withoutQuery(watch.lastAsked)} during the audit. Wait for that first.`;
    throw new PageError(message, { cause: error });
  } finally {
    watch.stop();
  }
}
