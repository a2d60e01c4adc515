// The cookies and the storage of a login, as Playwright saves them. No message may hold anything from the file.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Browser, BrowserContext } from 'playwright-core';
import { attempt } from '../../files/attempt.js';
import { decodeText } from '../../files/encoding.js';
import { fileError, PaletteError } from '../../problems/problem.js';
import { describeSystemError } from '../../problems/system-error.js';
import { isLoopback } from './address.js';

type State = Awaited<ReturnType<BrowserContext['storageState']>>;

const HOW_TO_SAVE = 'Save one with npx playwright-core codegen --channel chrome --save-storage FILE URL.';

const hostOf = ({ domain = '' }: { domain?: string }): string => domain.replace(/^\./, '');

function isListOf(list: unknown, isItem: (item: Record<string, unknown>) => boolean): boolean {
  return list === undefined || (Array.isArray(list) && list.every((item) => item instanceof Object && isItem(item)));
}

function isState(value: unknown): value is Partial<State> {
  const { cookies, origins } = (value ?? {}) as Record<string, unknown>;
  const isNamed = (item: Record<string, unknown>): boolean =>
    typeof item.name === 'string' && typeof item.value === 'string';
  return (
    (cookies ?? origins) !== undefined &&
    isListOf(cookies, (cookie) => isNamed(cookie) && typeof (cookie.domain ?? '') === 'string') &&
    isListOf(origins, ({ origin, localStorage }) => URL.canParse(String(origin)) && isListOf(localStorage, isNamed))
  );
}

const refusal = (file: string, message: string): PaletteError =>
  new PaletteError([fileError(resolve(file), `${message} ${HOW_TO_SAVE}`)]);

function readState(file: string): State {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw refusal(file, `The storage state cannot be read: ${describeSystemError(error)}.`);
  }
  // The parser's own message would quote the file.
  const value: unknown = attempt(() => JSON.parse(decodeText(bytes).text));
  if (value === undefined) throw refusal(file, 'The storage state is not valid JSON.');
  if (!isState(value)) throw refusal(file, 'It is no storage state, which has lists of cookies and origins.');
  const origins = (value.origins ?? []).map((one) => ({ ...one, localStorage: one.localStorage ?? [] }));
  return { cookies: value.cookies ?? [], origins };
}

export class StorageState {
  constructor(
    private readonly file: string,
    readonly state: State = readState(file),
  ) {}

  /** Lets the browser judge the cookies, before any page is opened. Playwright's own message may quote one. */
  async tryIn(browser: Browser): Promise<void> {
    const context = await browser.newContext({ storageState: this.state }).catch(() => {
      throw refusal(this.file, 'The browser refuses a cookie or an origin in the storage state.');
    });
    await context.close();
  }

  /** Whether nothing in it would be sent beyond this machine. */
  get isLocal(): boolean {
    return this.hosts().every(isLoopback);
  }

  /** A served folder has a new port in each run, so it gets what was saved for any server on this machine. */
  movedTo(url: string): StorageState {
    const { origin, hostname } = new URL(url);
    const { cookies, origins } = this.state;
    return new StorageState(this.file, {
      cookies: cookies.map((cookie) => (isLoopback(hostOf(cookie)) ? { ...cookie, domain: hostname } : cookie)),
      origins: origins.map((one) => (isLoopback(new URL(one.origin).hostname) ? { ...one, origin } : one)),
    });
  }

  /** Why `url` may have asked for a login all the same. */
  whyNoLogin(url: string): string {
    const { hostname, origin } = new URL(url);
    const cookies = this.state.cookies.filter((cookie) => `.${hostname}`.endsWith(`.${hostOf(cookie)}`));
    if (cookies.length === 0 && !this.state.origins.some((one) => one.origin === origin))
      return `The file of --storage-state has nothing for ${origin}. Log in there, and save it again.`;
    const hasExpired = cookies.some(({ expires }) => expires >= 0 && expires * 1000 < Date.now());
    const what = hasExpired ? 'A cookie in --storage-state has expired' : 'The login in --storage-state seems expired';
    return `${what}. Log in, and save it again.`;
  }

  private hosts(): string[] {
    return [...this.state.cookies.map(hostOf), ...this.state.origins.map(({ origin }) => new URL(origin).hostname)];
  }
}
