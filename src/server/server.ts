import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { isIPv6 } from 'node:net';
import type { Duplex } from 'node:stream';
import { WebSocketServer } from 'ws';
import { readPageFile } from '../preview/page-files.js';
import { isLoopback, isSelf, type Proxied, whyForbidden } from './access.js';
import type { Hub } from './hub.js';
import { listen } from './listen.js';
import { type ProxyAddress, pathInPage } from './proxy.js';

/** Everything that is served. A request's path is only ever looked up here, and never reaches the disk. */
const PAGE_FILES = new Map([
  ['/', { name: 'index.html', type: 'text/html' }],
  ['/page.css', { name: 'page.css', type: 'text/css' }],
  ['/page.js', { name: 'page.js', type: 'text/javascript' }],
  ['/icon.svg', { name: 'icon.svg', type: 'image/svg+xml' }],
]);

const MOST_MESSAGE_BYTES = 2 ** 20;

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

/** Under a prefix the page names its folder, since its URL may lack the last slash and the server cannot tell. */
function bodyOf(name: string, prefix: string): string {
  const text = readPageFile(name);
  return prefix && name === 'index.html' ? text.replace('<title>', `<base href="${prefix}/">\n    <title>`) : text;
}

function headersFor(type: string): Record<string, string> {
  return {
    'Content-Type': `${type}; charset=utf-8`,
    'Cache-Control': 'no-store',
    // No other site may frame the page and trick a click on Save.
    'Content-Security-Policy': "frame-ancestors 'none'",
    // A refusal quotes the request, and no browser may take that text for HTML.
    'X-Content-Type-Options': 'nosniff',
  };
}

function reply(response: ServerResponse, status: number, type: string, body: string): void {
  response.writeHead(status, headersFor(type));
  response.end(body);
}

/** A request for a websocket comes with no response object, so its refusal is written by hand. */
function refuseUpgrade(socket: Duplex, body: string): void {
  const headers = { ...headersFor('text/plain'), Connection: 'close', 'Content-Length': Buffer.byteLength(body) };
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}`);
  socket.end(['HTTP/1.1 403 Forbidden', ...lines, '', body].join('\r\n'), () => socket.destroy());
}

/** Serves the page and its websocket on one port, until the process ends. */
export async function servePreview(hub: Hub, { hostname, port, tries, host, proxy }: ServerOptions): Promise<Serving> {
  const hostName = host !== undefined && isIPv6(host) ? `[${host}]` : host;
  // The name of a proxy may be that of another machine.
  const names = [hostName, proxy ? undefined : hostname].filter((name) => name !== undefined);
  const prefix = proxy?.prefix ?? '';
  const bodies = new Map([...PAGE_FILES.values()].map(({ name }) => [name, bodyOf(name, prefix)]));
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MOST_MESSAGE_BYTES });
  let open = false;
  let proxied: Proxied | undefined;

  const onRequest = (request: IncomingMessage, response: ServerResponse): void => {
    const file = PAGE_FILES.get(pathInPage(request.url?.split('?')[0] ?? '', prefix));
    const forbidden = whyForbidden(request.headers, names, open, proxied);
    if (forbidden) reply(response, 403, 'text/plain', `${forbidden}\n`);
    else if (!file) reply(response, 404, 'text/plain', 'Not found.\n');
    else if (request.method !== 'GET' && request.method !== 'HEAD') reply(response, 405, 'text/plain', 'Use GET.\n');
    else reply(response, 200, file.type, bodies.get(file.name) as string);
  };
  const onUpgrade = (request: IncomingMessage, socket: Duplex, head: Buffer): void => {
    socket.on('error', () => socket.destroy());
    const forbidden = whyForbidden(request.headers, names, open, proxied);
    if (forbidden) {
      refuseUpgrade(socket, `${forbidden}\n`);
      return;
    }
    let readOnly: string | undefined;
    if (open) readOnly = 'Saving is off, since --host opens this server to a network.';
    else if (request.headers.origin === undefined) readOnly = 'Only the page itself can save.';
    sockets.handleUpgrade(request, socket, head, (page) => hub.add(page, readOnly));
  };
  const create = (): Server => createServer(onRequest).on('upgrade', onUpgrade);

  const address = await listen(create, host, port, tries);
  open = !isLoopback(address.address);
  proxied = proxy && { proxy, ownPort: address.port };
  const shown = names.find((name) => name !== '0.0.0.0' && name !== '[::]') ?? 'localhost';
  const own = `http://${shown}:${address.port}`;
  if (!proxied || isSelf(proxied)) return { url: `${own}${prefix}/`, open };
  return { url: `${own}/`, proxyUrl: `${proxied.proxy.origin}${prefix}/`, open };
}
