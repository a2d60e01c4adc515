// Opens an address or a file, and says in one sentence why it cannot be audited, if it cannot.
import type { Page } from 'playwright-core';
import { SETTLE_SECONDS } from '../audit-page.js';
import { PageError } from '../errors.js';
import { inTime } from '../session.js';
import { withoutAnchor, withoutQuery } from './address.js';
import type { StorageState } from './storage-state.js';
import { CRASHED, type TabWatch } from './tab-watch.js';

const OPEN_SECONDS = 30;
const LOGIN = /(?:^|[^a-z])(?:log-?[io]n|sign[-_]?in|auth(?!ors?(?:[^a-z]|$))\w*|sso)(?:[^a-z]|$)/i;

const NETWORK_ERRORS: Record<string, string> = {
  ERR_CONNECTION_REFUSED: 'Nothing answers there. Start the server first.',
  ERR_NAME_NOT_RESOLVED: 'There is no host of that name.',
  ERR_TOO_MANY_REDIRECTS: 'It redirects in a circle.',
  ERR_UNSAFE_PORT: 'Browsers do not open that port.',
};

export function describeFailure(error: unknown): string {
  const { name, message } = error as Error;
  if (error instanceof PageError) return message;
  if (name === 'TimeoutError') return `It has not loaded after ${OPEN_SECONDS} seconds.`;
  if (message.includes('Download is starting')) return 'It is a download, and no page.';
  const status = /\bERR_[A-Z\d_]+/.exec(message)?.[0];
  if (status?.startsWith('ERR_CERT_'))
    return `Its certificate is not trusted (${status}), so the login of --storage-state was not sent there.`;
  if (status) return NETWORK_ERRORS[status] ?? `The browser cannot open it: ${status}.`;
  if (message.includes('crashed')) return CRASHED;
  if (message.includes('has been closed')) return 'The browser or its tab has crashed, or was closed.';
  return hasNavigated(error) ? 'It keeps loading itself again.' : `It cannot be audited: ${message.split('\n')[0]}`;
}

/** Whether the page was replaced under the audit, as when a dev server has just optimized its dependencies. */
export function hasNavigated(error: unknown): boolean {
  return /execution context|find context|navigated|Could not find object/i.test((error as Error).message);
}

const addressOf = (url: string): string => {
  const { host, pathname, hash } = new URL(url);
  return host + pathname.replace(/\/$/, '') + hash;
};

export const looksLikeLogin = (url: string): boolean => LOGIN.test(addressOf(url));

function loginAdvice(url: string, login: StorageState | undefined): string {
  return login?.whyNoLogin(url) ?? 'Save a login with Playwright, and give its file to --storage-state.';
}

export function loginError(asked: string, shown: string, login: StorageState | undefined): PageError {
  return new PageError(`It redirects to a login, ${withoutQuery(shown)}. ${loginAdvice(asked, login)}`);
}

/** Throws if the tab shows an error or a login in place of the page at `url`. */
export async function checkShown(page: Page, watch: TabWatch, url: string, login?: StorageState): Promise<void> {
  checkStatus(watch, url, login);
  const shown = page.url();
  if (shown.startsWith('chrome-error:'))
    throw new PageError(`It goes on to ${withoutQuery(watch.lastAsked ?? url)}, which the browser cannot open.`);
  if (addressOf(url) === addressOf(shown) || looksLikeLogin(url)) return;
  const hasPasswordField = async (): Promise<boolean> =>
    (await inTime(page.locator('input[type="password"]').count())) > 0;
  // A page may put the heading in view into its hash, such as `#authentication`. So a new anchor needs both signs.
  const isLogin =
    addressOf(withoutAnchor(url)) === addressOf(withoutAnchor(shown))
      ? looksLikeLogin(shown) && (await hasPasswordField())
      : looksLikeLogin(shown) || (await hasPasswordField());
  if (isLogin) throw loginError(url, shown, login);
}

function checkStatus({ status, lastAsked }: TabWatch, url: string, login?: StorageState): void {
  if (status < 400) return;
  const where = lastAsked && withoutQuery(lastAsked) !== withoutQuery(url) ? ` for ${withoutQuery(lastAsked)}` : '';
  const advice = status === 401 || (status === 403 && login) ? ` ${loginAdvice(url, login)}` : '';
  throw new PageError(`The server answers with ${status}${where}.${advice}`);
}

export async function openPage(page: Page, watch: TabWatch, url: string, login?: StorageState): Promise<void> {
  await page.goto(url, { waitUntil: 'domcontentloaded', timeout: OPEN_SECONDS * 1000 }).catch((error) => {
    // For an error status with an empty body, `goto` throws a network error.
    checkStatus(watch, url, login);
    if (!error.message.includes('interrupted by another navigation')) throw error;
  });
  checkStatus(watch, url, login);
}

/** Resolves to false if requests were still pending at the timeout. */
export function waitForQuiet(page: Page): Promise<boolean> {
  return page.waitForLoadState('networkidle', { timeout: SETTLE_SECONDS * 1000 }).then(
    () => true,
    () => false,
  );
}
