import { AppDocument, type Look, type PaletteUse } from './app-document.js';
import { explainRefusal, type FrameRefusal } from './frame-refusal.js';

/** What the page shows about the app in its frame. */
export interface AppState {
  /** Its address, without the origin. */
  readonly path: string;
  /** Unknown until it has loaded. */
  readonly uses?: PaletteUse;
}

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
  /** The URL that the frame is on its way to, if that is known. */
  private destination?: string;
  private readonly closing = new AbortController();

  constructor(
    private readonly frame: HTMLIFrameElement,
    private look: Look,
    private readonly listener: Listener,
  ) {
    const { signal } = this.closing;
    this.destination = frame.src;
    frame.addEventListener('load', () => this.onLoad(), { signal });
    window.navigation?.addEventListener('navigate', (event) => this.stopBreakingOut(event), { signal });
    this.awaitDocument();
  }

  show(look: Look): void {
    this.look = look;
    this.current?.show(look);
    this.report();
  }

  go(url: string): void {
    this.destination = url;
    this.frame.contentWindow?.location.assign(url);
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
    this.destination = undefined;
    if (page.defaultView) this.followNavigation(page.defaultView);
    return true;
  }

  /** Without the Navigation API, only links tell where the app goes, and `pushState` is seen when the content changes. */
  private followNavigation(view: Window): void {
    const options = { signal: this.closing.signal };
    const onClick = (event: MouseEvent): void => {
      const link = event.composedPath().find((node) => (node as Element).localName === 'a');
      this.destination = event.defaultPrevented ? undefined : (link as HTMLAnchorElement | undefined)?.href;
    };
    const onNavigate = ({ destination }: NavigateEvent): void => {
      this.destination = destination.url;
    };
    if (view.navigation) view.navigation.addEventListener('navigate', onNavigate, options);
    else view.addEventListener('click', onClick, options);
    view.navigation?.addEventListener('currententrychange', () => this.report(), options);
    view.addEventListener('popstate', () => this.report(), options);
    view.addEventListener('pagehide', () => this.awaitDocument(), options);
  }

  private async onLoad(): Promise<void> {
    if (!this.frame.contentDocument) {
      this.listener.onRefusal(await explainRefusal(this.destination));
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
    this.listener.onRefusal({ cause: 'breaks out' });
  }

  private report(): void {
    if (!this.current) return;
    const { page } = this.current;
    const { pathname, search, hash } = new URL(page.URL);
    const isKnown = page.readyState === 'complete' && this.look.saved.length > 0;
    const state = { path: pathname + search + hash, uses: isKnown ? this.current.paletteUse() : undefined };
    if (state.path === this.state?.path && state.uses === this.state.uses) return;
    this.state = state;
    this.listener.onState(state);
  }
}
