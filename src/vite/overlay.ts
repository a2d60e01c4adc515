// A page has one error overlay, which the palette shares with Vite. Vite's client treats it like this:
//
// - An `error` message replaces what the overlay shows.
// - An `update` message closes it. No other message does.
// - If the page's first update finds the overlay open, the page reloads, since the app may never have started.
//
// See `handleMessage` in Vite's `dist/client/client.mjs`.
import type { ErrorPayload, HotPayload, ViteDevServer, WebSocketClient } from 'vite';
import { afterBroadcast } from './server-channel.js';

export type OverlayError = ErrorPayload['err'];

const EMPTY_UPDATE: HotPayload = { type: 'update', updates: [] };

/** What is known of a page from the messages that it was sent. */
interface Tab {
  /** The error from Vite or another plugin that it would show if the palette had none. */
  appError?: OverlayError;
  /** Which `update` messages it has had so far. */
  updates: 'none' | 'only ours' | 'from Vite';
}

/** Shows the palette's error in every page of one server. While there is none, it sends nothing. */
export class Overlay {
  private error?: OverlayError;
  private readonly tabs = new Map<WebSocketClient, Tab>();
  /** An error that Vite sent with no page connected. Vite keeps it for the next page that connects. */
  private errorForNextPage?: OverlayError;

  constructor(server: ViteDevServer) {
    const { ws } = server;
    ws.on('connection', (socket: WebSocketClient['socket']) => {
      const client = [...ws.clients].find((candidate) => candidate.socket === socket);
      if (client) this.add(client);
    });
    afterBroadcast(server, (payload) => this.track(payload));
  }

  get shown(): boolean {
    return this.error !== undefined;
  }

  show(error: OverlayError): void {
    this.error = error;
    for (const [client, tab] of this.tabs) this.showOnTop(client, tab);
  }

  /** Gives the overlay back to the app's error, or closes it. */
  hide(): void {
    this.error = undefined;
    for (const [client, { appError }] of this.tabs) {
      client.send(appError ? { type: 'error', err: appError } : EMPTY_UPDATE);
    }
  }

  private add(client: WebSocketClient): void {
    const tab: Tab = { appError: this.errorForNextPage, updates: 'none' };
    this.errorForNextPage = undefined;
    this.tabs.set(client, tab);
    client.socket.on('close', () => this.tabs.delete(client));
    this.showOnTop(client, tab);
  }

  /** Puts the palette's error, if there is one, over whatever the page shows. */
  private showOnTop(client: WebSocketClient, tab: Tab): void {
    if (!this.error) return;
    if (tab.updates === 'none' && !tab.appError) {
      // The first update goes by while the overlay is closed, so that closing it later does not reload the page.
      client.send(EMPTY_UPDATE);
      tab.updates = 'only ours';
    }
    const also = tab.appError ? `\n\nVite also reports:\n${tab.appError.message}` : '';
    client.send({ type: 'error', err: { ...this.error, message: this.error.message + also } });
  }

  /** Keeps track of what Vite's own messages do to each overlay, and brings back the palette's error after them. */
  private track(payload: HotPayload): void {
    if (payload.type === 'error') {
      if (this.tabs.size === 0) this.errorForNextPage = payload.err;
      for (const [client, tab] of this.tabs) {
        tab.appError = payload.err;
        this.showOnTop(client, tab);
      }
    } else if (payload.type === 'update') {
      for (const [client, tab] of this.tabs) {
        // The page would have reloaded now by itself, had our empty update not been its first.
        if (tab.appError && tab.updates === 'only ours') client.send({ type: 'full-reload' });
        tab.appError = undefined;
        tab.updates = 'from Vite';
        this.showOnTop(client, tab);
      }
    } else if (payload.type === 'full-reload') {
      this.errorForNextPage = undefined;
    }
  }
}
