// The page's files and its websocket, for our own server and for Vite's.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer } from 'ws';
import { readPageFile } from '../preview/page-files.js';
import type { Hub } from './hub.js';

/** Everything that is served. A request's path is only ever looked up here, and never reaches the disk. */
const PAGE_FILES = new Map([
  ['/', { name: 'index.html', type: 'text/html' }],
  ['/page.css', { name: 'page.css', type: 'text/css' }],
  ['/page.js', { name: 'page.js', type: 'text/javascript' }],
  ['/icon.svg', { name: 'icon.svg', type: 'image/svg+xml' }],
]);

const MOST_MESSAGE_BYTES = 2 ** 20;

/** The cause may be `--host`, Vite's `server.host`, or a server around Vite that calls `listen` with no address. */
const OPEN_TO_A_NETWORK =
  'Saving is off, since this server is open to a network. To save, have it listen on localhost.';

/** What a request may do. */
export interface Access {
  /** Why it is refused, if it is. */
  readonly forbidden?: string;
  /** Whether a network can reach the server that it came to. Then it cannot save. */
  readonly open: boolean;
}

/** Under a prefix the page names its folder, since its URL may lack the last slash and the server cannot tell. */
function bodyOf(name: string, prefix: string): string {
  const text = readPageFile(name);
  return prefix && name === 'index.html'
    ? text.replace('<title>', () => `<base href="${prefix}/">\n    <title>`)
    : text;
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

/** Answers the requests that a server has found to be for the page. */
export class PageRoutes {
  private readonly bodies: ReadonlyMap<string, string>;
  private readonly sockets = new WebSocketServer({ noServer: true, maxPayload: MOST_MESSAGE_BYTES });

  /** `prefix` is the path before the page's own, with no slash at its end. */
  constructor(
    private readonly hub: Hub,
    prefix: string,
    private readonly accessOf: (request: IncomingMessage) => Access,
  ) {
    this.bodies = new Map([...PAGE_FILES.values()].map(({ name }) => [name, bodyOf(name, prefix)]));
  }

  /** `path` is within the page, such as `/page.css`. */
  answer(request: IncomingMessage, response: ServerResponse, path: string): void {
    const file = PAGE_FILES.get(path);
    const { forbidden } = this.accessOf(request);
    if (forbidden) reply(response, 403, 'text/plain', `${forbidden}\n`);
    else if (!file) reply(response, 404, 'text/plain', 'Not found.\n');
    else if (request.method !== 'GET' && request.method !== 'HEAD') reply(response, 405, 'text/plain', 'Use GET.\n');
    else reply(response, 200, file.type, this.bodies.get(file.name) as string);
  }

  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    socket.on('error', () => socket.destroy());
    const { forbidden, open } = this.accessOf(request);
    if (forbidden) {
      refuseUpgrade(socket, `${forbidden}\n`);
      return;
    }
    let readOnly: string | undefined;
    if (open) readOnly = OPEN_TO_A_NETWORK;
    else if (request.headers.origin === undefined) readOnly = 'Only the page itself can save.';
    this.sockets.handleUpgrade(request, socket, head, (page) => this.hub.add(page, readOnly));
  }

  /** Disconnects every page. */
  close(): void {
    for (const page of this.sockets.clients) page.terminate();
    this.sockets.close();
  }
}
