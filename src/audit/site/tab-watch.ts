// Notes what happens to a tab while it is audited: where it goes, what it throws, and whether it crashes.
import type { Page, Request, Response } from 'playwright-core';
import { PageError } from '../errors.js';

export const CRASHED = 'Its tab has crashed. The browser may have run out of memory.';

export class TabWatch {
  /** The HTTP status of the last document. */
  status = 200;
  lastAsked?: string;
  /** How many documents the tab has asked for. `pushState` asks for none. */
  documents = 0;
  /** The first exception in the last document that no script caught. */
  scriptError?: Error;
  /** The first stylesheet that a page from a file looked for outside its own folder, in vain. */
  lostStylesheet?: string;
  private end?: (error: Error) => void;
  private readonly ended = new Promise<never>((_resolve, reject) => {
    this.end = reject;
  });

  constructor(private readonly page: Page) {
    this.ended.catch(() => {});
    page.on('request', this.onRequest).on('response', this.onResponse);
    page.on('pageerror', this.onError).on('crash', this.onCrash).on('requestfailed', this.onFailed);
  }

  /** Fails as soon as the tab crashes. The protocol's calls would only wait for an answer. */
  during<Result>(work: Promise<Result>): Promise<Result> {
    return Promise.race([this.ended, work]);
  }

  /** Makes `during` fail with this error. */
  abort(error: Error): void {
    this.end?.(error);
  }

  stop(): void {
    this.page.off('request', this.onRequest).off('response', this.onResponse);
    this.page.off('pageerror', this.onError).off('crash', this.onCrash).off('requestfailed', this.onFailed);
  }

  private isForTab(request: Request): boolean {
    return request.isNavigationRequest() && request.frame() === this.page.mainFrame();
  }

  private readonly onRequest = (request: Request): void => {
    if (!this.isForTab(request)) return;
    this.documents++;
    this.scriptError = undefined;
    this.lastAsked = request.url();
  };

  private readonly onResponse = (response: Response): void => {
    if (this.isForTab(response.request())) this.status = response.status();
  };

  private readonly onFailed = (request: Request): void => {
    const url = request.url();
    if (request.resourceType() !== 'stylesheet' || !url.startsWith('file:') || !this.lastAsked) return;
    if (!url.startsWith(new URL('.', this.lastAsked).href)) this.lostStylesheet ??= new URL(url).pathname;
  };

  private readonly onError = (error: Error): void => {
    this.scriptError ??= error;
  };

  private readonly onCrash = (): void => this.abort(new PageError(CRASHED));
}
