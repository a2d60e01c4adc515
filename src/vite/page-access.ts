// Who may see the page inside Vite, and who may save. Vite's `allowedHosts` and `cors` loosen nothing here.
import type { IncomingMessage } from 'node:http';
import type { Server } from 'node:net';
import type { TLSSocket } from 'node:tls';
import { parsePreviewUrl } from '../config/preview-url.js';
import { isLoopback, serverNames, whyForbidden } from '../server/access.js';
import type { Access } from '../server/page-routes.js';
import { proxyOf } from '../server/proxy.js';

/** The server that a request came to. In middleware mode it is someone else's, and this is the only way to it. */
export function listenerOf({ socket }: IncomingMessage): Server | undefined {
  return (socket as { server?: Server }).server;
}

/** HTTP/2 has the host in `:authority`. */
export function hostOf({ headers }: IncomingMessage): string | undefined {
  return (headers[':authority'] as string | undefined) ?? headers.host;
}

export function isSecure({ socket }: IncomingMessage): boolean {
  return (socket as TLSSocket).encrypted === true;
}

/** `viteHost` is Vite's `server.host`. Like our own `--host`, it is one more name of the server. */
export function accessRules(
  viteHost: string | boolean | undefined,
  previewUrl = '',
): (request: IncomingMessage) => Access {
  const proxy = proxyOf(previewUrl);
  const host = typeof viteHost === 'string' ? viteHost : undefined;
  const names = serverNames(host, parsePreviewUrl(previewUrl)?.hostname, proxy);
  return (request) => {
    const address = listenerOf(request)?.address();
    // Who can reach a server on a pipe is unknown, so that counts as open.
    const { address: ip = '', port = 0 } = typeof address === 'string' ? {} : (address ?? {});
    const open = !isLoopback(ip);
    const headers = { host: hostOf(request), origin: request.headers.origin };
    const proxied = proxy && { proxy, ownPort: port };
    return { forbidden: whyForbidden(headers, names, open, proxied, isSecure(request)), open };
  };
}
