import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { isLoopback, isSelf, type Proxied, serverNames, whyForbidden } from './access.js';
import type { Hub } from './hub.js';
import { listen } from './listen.js';
import { PageRoutes } from './page-routes.js';
import { type ProxyAddress, pathInPage } from './proxy.js';

export interface ServerOptions {
  /** The name in the page's URL. */
  readonly hostname: string;
  readonly port: number;
  /** How many ports to try, from `port` on. */
  readonly tries: number;
  /** The address to listen on. Default: loopback. */
  readonly host?: string;
  readonly proxy?: ProxyAddress;
}

export interface Serving {
  /** The page on this machine. */
  readonly url: string;
  /** The page through the proxy, if there is one. */
  readonly proxyUrl?: string;
  /** Whether a network can reach the server. */
  readonly open: boolean;
}

/** Serves the page and its websocket on one port, until the process ends. */
export async function servePreview(hub: Hub, { hostname, port, tries, host, proxy }: ServerOptions): Promise<Serving> {
  const names = serverNames(host, hostname, proxy);
  const prefix = proxy?.prefix ?? '';
  let open = false;
  let proxied: Proxied | undefined;

  const routes = new PageRoutes(hub, prefix, ({ headers }) => ({
    forbidden: whyForbidden(headers, names, open, proxied),
    open,
  }));
  const onRequest = (request: IncomingMessage, response: ServerResponse): void =>
    routes.answer(request, response, pathInPage(request.url?.split('?')[0] ?? '', prefix));
  const create = (): Server => createServer(onRequest).on('upgrade', routes.upgrade.bind(routes));

  const address = await listen(create, host, port, tries);
  open = !isLoopback(address.address);
  proxied = proxy && { proxy, ownPort: address.port };
  const shown = names.find((name) => name !== '0.0.0.0' && name !== '[::]') ?? 'localhost';
  const own = `http://${shown}:${address.port}`;
  if (!proxied || isSelf(proxied)) return { url: `${own}${prefix}/`, open };
  return { url: `${own}/`, proxyUrl: `${proxied.proxy.origin}${prefix}/`, open };
}
