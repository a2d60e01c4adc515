// Audits the pages of a site side by side, in a browser of its own.
import { availableParallelism } from 'node:os';
import type { Plan } from '../audit-page.js';
import type { Viewport } from '../options.js';
import type { View } from '../themes/views.js';
import { auditInTab } from './audit-in-tab.js';
import { launchBrowser } from './find-browser.js';
import type { Site } from './site.js';
import type { StorageState } from './storage-state.js';
import { type Visit, visitWith } from './visit.js';

/** A laptop's window. */
const DEFAULT_VIEWPORT: Viewport = { size: { width: 1280, height: 900 } };

/** All tabs share one process that draws them and one that reads their pixels, so more would only take memory. */
const MOST_TABS = 8;

export interface Progress {
  readonly done: number;
  readonly total: number;
  readonly name: string;
  readonly view?: View;
}

interface SitePlan {
  readonly plan: Plan;
  readonly viewports: readonly Viewport[];
  readonly login?: StorageState;
  /** The name of the one page to audit. */
  readonly only?: string;
  onProgress(progress: Progress): void;
}

/** Runs up to `most` tasks at once. The results are in the order of the tasks, whichever ends first. */
async function sideBySide<Result>(tasks: readonly (() => Promise<Result>)[], most: number): Promise<Result[]> {
  const results: Result[] = [];
  const queue = [...tasks.entries()];
  const work = async (): Promise<void> => {
    for (let next = queue.shift(); next; next = queue.shift()) results[next[0]] = await next[1]();
  };
  await Promise.all(Array.from({ length: most }, work)).finally(() => queue.splice(0));
  return results;
}

/** Each page has a context, and so a window, of its own. A second tab in one window would get no frames. */
export async function auditPages(site: Site, sitePlan: SitePlan): Promise<Visit[]> {
  const { plan, viewports, login, only, onProgress } = sitePlan;
  const items = site.items.filter((item) => only === undefined || ('name' in item && item.name === only));
  const windows = viewports.length > 0 ? viewports : [DEFAULT_VIEWPORT];
  const total = items.filter((item) => 'name' in item).length * windows.length;
  let done = 0;
  const browser = await launchBrowser();
  const tasks = items.flatMap((page) => {
    if (!('name' in page)) return [async () => visitWith(page)];
    return windows.map((viewport) => async () => {
      const onView = (view?: View): void => onProgress({ done, total, name: page.name, view });
      onView();
      return auditInTab(browser, { page, viewport, login, plan: { ...plan, onView } }).finally(() => done++);
    });
  });
  try {
    await login?.tryIn(browser);
    const visits = await sideBySide(tasks, Math.min(availableParallelism(), MOST_TABS));
    return [...visits, visitWith(...site.refusals())];
  } finally {
    await browser.close();
  }
}
