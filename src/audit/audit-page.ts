// Audits one open page, in each view.
import type { Page } from 'playwright-core';
import { selectorOf } from '../emit/cascade/marks.js';
import { quote } from '../problems/wording.js';
import type { AuditedConfig } from './audited-config.js';
import { OptionError, PageError } from './errors.js';
import type { Round } from './measure/round.js';
import { measureEveryScreen, type ViewAccount } from './measure/screens.js';
import { pageCountsOf, problemsWith } from './page-account.js';
import { inTime, Session } from './session.js';
import type { Tally } from './tally.js';
import { hasOwnMuiTheme, viewsOfOwnTheme } from './themes/own-mui-theme.js';
import { checkRecoloring } from './themes/recolor-arrival.js';
import { checkArrival, describeTwin, renewTheme } from './themes/theme-arrival.js';
import type { View } from './themes/views.js';

export const SETTLE_SECONDS = 10;

export interface Plan {
  readonly config?: AuditedConfig;
  readonly cwd?: Round['cwd'];
  readonly views: readonly View[];
  readonly ignore: readonly string[];
  /** Selectors of what is taken away before the page is measured. */
  readonly hide?: readonly string[];
  /** Whether a page fails if none of its texts was measured, or if a layer covers most of them. */
  readonly needsClearPage?: boolean;
  /** With none, the audit only checks that the theme arrives. */
  readonly kinds: Round['kinds'];
  readonly withStates: boolean;
  readonly takesPictures: boolean;
  /** For `--fix`, whose config is ahead of what the pages load. */
  readonly isFixing?: boolean;
  onView?(view: View): void;
}

const RESTLESS = `The page was still changing or loading after ${SETTLE_SECONDS} seconds, so it was measured as it was.`;

async function switchTo(view: View, page: Page, session: Session): Promise<void> {
  const contrast = view.highContrast ? 'more' : 'no-preference';
  await inTime(page.emulateMedia({ colorScheme: view.scheme, contrast }));
  await session.ask('choose', view.choices, SETTLE_SECONDS * 1000);
}

/**
 * The views that the page really shows. A theme that does not reach the page and changes nothing gets a warning, and is
 * not measured twice. All are tried before any is measured, since scrolling changes a page too.
 */
async function viewsThatApply(page: Page, session: Session, url: string, plan: Plan, tally: Tally): Promise<View[]> {
  const { views } = plan;
  const palette = plan.config?.palette;
  if (palette && (await hasOwnMuiTheme(session, palette))) {
    const own = await viewsOfOwnTheme(session, palette, views, (view) => switchTo(view, page, session));
    tally.problems.push(...own.warnings.map((message) => ({ severity: 'warning' as const, url, message })));
    return own.views;
  }
  /** The view that first gave the page each look. */
  const looks = new Map<string, View>();
  const reported = new Set<string>();
  const taken: View[] = [];
  for (const view of views) {
    await switchTo(view, page, session);
    if (palette && plan.isFixing && (await renewTheme(session, palette, view))) tally.hasOlderTheme = true;
    const problem = palette && (await checkArrival(session, palette, view, plan.cwd));
    if (problem && !reported.has(problem.cause + (problem.selector ?? ''))) {
      const { cause, ...details } = problem;
      reported.add(cause + (details.selector ?? ''));
      tally.problems.push({ severity: 'warning', url, ...details });
    }
    const notRecolored = palette && (await checkRecoloring(session, palette, view, plan.cwd));
    if (notRecolored && !reported.has(notRecolored))
      tally.problems.push({ severity: 'warning', url, message: notRecolored });
    if (notRecolored) reported.add(notRecolored);
    const look = views.length > 1 ? await session.ask('fingerprint') : '';
    const twin = looks.get(look);
    const hasArrived = view.theme && problem?.cause !== 'missing' && problem?.cause !== 'other theme';
    if (twin && !hasArrived) {
      const message = describeTwin(view, twin);
      if (problem?.cause !== 'other theme') tally.problems.push({ severity: 'warning', url, message });
      continue;
    }
    looks.set(look, twin ?? view);
    taken.push(view);
  }
  return taken;
}

async function measureViews(page: Page, session: Session, url: string, plan: Plan, tally: Tally): Promise<void> {
  const { views, kinds, needsClearPage = false } = plan;
  const accounts: ViewAccount[] = [];
  const findsHooksOf = plan.config?.palette.recolor && (plan.isFixing ? 'all' : 'failing');
  const shown = await viewsThatApply(page, session, url, plan, tally);
  if (kinds.length === 0) return;
  for (const view of shown) {
    plan.onView?.(view);
    await session.askTexts('scrollBack');
    // A lone view is still chosen, unless it stands for a mode of the app's own theme.
    if (views.length > 1 || !views.includes(view)) await switchTo(view, page, session);
    accounts.push(await measureEveryScreen({ ...plan, session, url, view, tally, findsHooksOf }));
  }
  tally.pages.push({ url, ...pageCountsOf(accounts) });
  const problems = await problemsWith(session, accounts, { needsClearPage, wantsText: kinds.includes('text') });
  if (await session.ask('isRestless')) problems.push({ severity: 'warning', message: RESTLESS });
  tally.problems.push(...problems.map(({ severity, message }) => ({ severity, url, message })));
}

async function refuseWhatCannotBeAudited(session: Session, { ignore, hide = [] }: Plan): Promise<void> {
  const [invalid] = await session.ask('invalidSelectors', [...ignore, ...hide]);
  if (invalid !== undefined) {
    const use = ignore.includes(invalid) ? 'ignored' : 'hidden';
    throw new OptionError(`${quote(invalid)} is not a CSS selector, so it cannot be ${use}.`);
  }
  if (await session.ask('hasForcedColors')) {
    throw new OptionError(
      "The page has forced colors, which are the system's and not its own. Audit it with forcedColors: 'none'.",
    );
  }
}

/** Adds what it finds to `tally`, and leaves the page as it was. `url` is what the results call the page. */
export async function auditPage(page: Page, url: string, plan: Plan, tally: Tally): Promise<void> {
  const { ignore, hide = [] } = plan;
  const palette = plan.config?.palette;
  const themeSelectors = palette?.themes.map(
    ({ name }) => [name, selectorOf(palette.settings.themeSelector, name)] as const,
  );
  const session = await Session.open(page, { ignore, hide, themeSelectors: themeSelectors ?? [] });
  const media = await session.ask('media');
  let isAlive = true;
  try {
    await refuseWhatCannotBeAudited(session, plan);
    await measureViews(page, session, url, plan, tally);
  } catch (error) {
    isAlive = !(error instanceof PageError);
    throw error;
  } finally {
    // The app may answer this by setting its own marks, so it comes before the page's marks are put back.
    if (isAlive) await inTime(page.emulateMedia(media)).catch(() => {});
    await session.close(isAlive);
  }
}
