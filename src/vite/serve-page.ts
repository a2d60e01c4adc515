// Our page at `/__palette/` of Vite's dev server.
import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import type { ViteDevServer } from 'vite';
import type { ProjectWatcher } from '../project/watch.js';
import { Hub } from '../server/hub.js';
import { PageRoutes } from '../server/page-routes.js';
import { appHomeOf, pageUnder } from './app-base.js';
import { accessRules, listenerOf } from './page-access.js';
import { printAddress } from './print-address.js';
import { onClose } from './server-channel.js';

function pathOf({ url = '' }: IncomingMessage): string {
  return url.split('?')[0] as string;
}

/** The hub has to be there for the watcher's first build, so it asks for the watcher only when a page saves. */
export function hubFor(server: ViteDevServer, file: string, watcher: () => ProjectWatcher): Hub {
  return new Hub(
    file,
    () => watcher().refresh(),
    (config, source) => watcher().load(config, source),
    { app: { home: appHomeOf(server) } },
  );
}

export function servePage(server: ViteDevServer, hub: Hub, previewUrl: string | undefined): void {
  // The page opens at the root too, but its files and its websocket are always under the base. In middleware mode,
  // that is the one path that a framework is sure to leave to Vite.
  const folder = pageUnder(appHomeOf(server) ?? server.config.base);
  const accessOf = accessRules(server.config.server.host, previewUrl);
  const routes = new PageRoutes(hub, folder, accessOf);

  const onUpgrade = (request: IncomingMessage, socket: Duplex, head: Buffer): void => {
    if (pathOf(request) === `${folder}/`) routes.upgrade(request, socket, head);
  };
  // In middleware mode the HTTP server is someone else's, and is known only from a request. It has to pass the page's
  // whole path on to Vite, and leave the websocket at that path alone.
  const listeners = new Set<EventEmitter>();
  const takeUpgradesOf = (listener: EventEmitter | null | undefined): void => {
    if (listener && !listeners.has(listener)) listeners.add(listener.on('upgrade', onUpgrade));
  };
  takeUpgradesOf(server.httpServer);

  const handle = (request: IncomingMessage, response: ServerResponse): void => {
    takeUpgradesOf(listenerOf(request));
    routes.answer(request, response, pathOf(request));
  };
  // A route is taken off the request's URL. Nuxt also reads it, to learn which requests are not for its app.
  const layers = [...new Set([folder, pageUnder('/')])].map((route) => ({ route, handle }));
  const answerFirst = (): void => {
    const { middlewares } = server;
    middlewares.stack = [...layers, ...middlewares.stack.filter((layer) => layer.handle !== handle)];
  };
  // The page answers before all other middleware, so Vite's `cors` cannot open it, and another plugin's login does not
  // guard it. Astro later puts its routing in front, which refuses paths that it lacks, so this is done again then.
  answerFirst();
  server.httpServer?.once('listening', answerFirst);

  printAddress(server, accessOf);
  onClose(server, () => {
    for (const listener of listeners) listener.off('upgrade', onUpgrade);
    routes.close();
  });
}
