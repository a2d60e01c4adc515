import { AppDocument, type Look } from './app-document.js';

/** What the page shows about the app in its frame. */
export interface AppState {
  /** Its address, without the origin. */
  readonly path: string;
  /** Whether it has loaded, and has none of our variables. */
  readonly lacksVariables: boolean;
}

/** `blocked` is a document that we cannot reach: the browser refused to frame it, or it is of another origin. */
export type FrameRefusal = 'blocked' | 'breaks out';

interface Listener {
  onState(state: AppState): void;
  onRefusal(refusal: FrameRefusal): void;
}

/** A frame's `load` event comes after its first paint, too late to give it the look. So the frame is polled. */
const POLL_MS = 4;

/**
 * A script in the app may send our whole page elsewhere. With the Navigation API we can see that and stop it. Other
 * browsers get a sandbox that only stops it.
 */
export const SANDBOX =
  'navigation' in window
    ? undefined
    : 'allow-same-origin allow-scripts allow-forms allow-modals allow-popups allow-popups-to-escape-sandbox allow-downloads';

/** Follows the app from one document to the next, and gives each the look. */
export class FramedApp {
  private current?: AppDocument;
  private state?: AppState;
  private timer?: number;
  private readonly closing = new AbortController();

  constructor(
    private readonly frame: HTMLIFrameElement,
    private look: Look,
    private readonly listener: Listener,
  ) {
    const { signal } = this.closing;
    frame.addEventListener('load', () => this.onLoad(), { signal });
    window.navigation?.addEventListener('navigate', (event) => this.stopBreakingOut(event), { signal });
    this.awaitDocument();
  }

  show(look: Look): void {
    this.look = look;
    this.current?.show(look);
    this.report();
  }

  close(): void {
    this.closing.abort();
    clearTimeout(this.timer);
    this.current?.close();
    this.current = undefined;
  }

  private awaitDocument(): void {
    clearTimeout(this.timer);
    if (!this.takeNewDocument()) this.timer = setTimeout(() => this.awaitDocument(), POLL_MS);
  }

  private takeNewDocument(): boolean {
    const page = this.frame.contentDocument;
    if (!page || page === this.current?.page || page.URL === 'about:blank') return false;
    this.current?.close();
    this.current = new AppDocument(page, this.look, () => this.report());
    page.defaultView?.addEventListener('pagehide', () => this.awaitDocument(), { signal: this.closing.signal });
    return true;
  }

  private onLoad(): void {
    if (!this.frame.contentDocument) {
      this.listener.onRefusal('blocked');
      return;
    }
    clearTimeout(this.timer);
    this.takeNewDocument();
    this.current?.findShadowRoots();
  }

  /** Our own scripts never navigate, so a navigation by a script is the app trying to leave its frame. */
  private stopBreakingOut(event: NavigateEvent): void {
    const isByScript = !event.userInitiated && (event.navigationType === 'push' || event.navigationType === 'replace');
    if (!isByScript || event.destination.sameDocument) return;
    event.preventDefault();
    this.listener.onRefusal('breaks out');
  }

  private report(): void {
    if (!this.current) return;
    const { page, hasVariables } = this.current;
    const { pathname, search, hash } = new URL(page.URL);
    const isKnown = page.readyState === 'complete' && this.look.saved.length > 0;
    const state = { path: pathname + search + hash, lacksVariables: isKnown && !hasVariables };
    if (state.path === this.state?.path && state.lacksVariables === this.state.lacksVariables) return;
    this.state = state;
    this.listener.onState(state);
  }
}
