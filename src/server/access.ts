// Who may talk to the server. It has no login: whoever a proxy lets in can save to the config, and so can any other
// page of the same origin. Inside Vite, that includes the scripts of the user's app.
import type { IncomingHttpHeaders } from 'node:http';
import { isIP, isIPv6 } from 'node:net';
import { hostname as machineName } from 'node:os';
import { quote } from '../problems/wording.js';
import type { ProxyAddress } from './proxy.js';

const LOOPBACK_NAMES = ['localhost', '127.0.0.1', '[::1]'];

/** A proxy, and the port of this server that it leads to. */
export interface Proxied {
  readonly proxy: ProxyAddress;
  readonly ownPort: number;
}

export function isLoopback(address: string): boolean {
  return address === '::1' || /^(::ffff:)?127\./.test(address);
}

/**
 * The names of a server besides those of loopback: the `host` that it listens on, and the one in `previewUrl`. If that
 * URL is a proxy's, its name may be that of another machine, and is left out.
 */
export function serverNames(host: string | undefined, inUrl: string | undefined, proxy?: ProxyAddress): string[] {
  const listening = host !== undefined && isIPv6(host) ? `[${host}]` : host;
  return [listening, proxy ? undefined : inUrl].filter((name) => name !== undefined);
}

function parseAuthority(text: string | undefined, secure: boolean): { name: string; port: string } | undefined {
  const match = /^([\w.-]+|\[[\da-f:.]+\])(?::(\d+))?$/.exec(text?.toLowerCase() ?? '');
  return match ? { name: match[1] as string, port: match[2] ?? (secure ? '443' : '80') } : undefined;
}

/** Whether `previewUrl` only gives this server a path, as `localhost:3330/palette/` does, with no proxy in between. */
export function isSelf({ proxy, ownPort }: Proxied): boolean {
  return proxy.port === ownPort && LOOPBACK_NAMES.includes(proxy.hostname);
}

/** A proxy may pass on its own port in `Host`, or none. Other pages at that port are not this server's. */
function isPortOfProxy(port: number, { proxy, ownPort }: Proxied): boolean {
  return port !== ownPort && [proxy.port, 80, 443].includes(port);
}

/**
 * Whether a request is from the page itself. Checking `Host` stops a site that points its own name at this machine,
 * and checking `Origin` stops one that calls it directly.
 *
 * `names` are further names of this server. One that is `open` to a network also goes by its addresses. A proxy
 * adds one name and one origin. What it says in `X-Forwarded-*` counts for nothing, since anyone can send that.
 * `secure` says that the server itself speaks HTTPS.
 */
export function isOwnRequest(
  headers: IncomingHttpHeaders,
  names: readonly string[],
  open: boolean,
  proxied?: Proxied,
  secure = false,
): boolean {
  const own = [...LOOPBACK_NAMES, ...names, ...(open ? [machineName(), `${machineName()}.local`] : [])];
  const isOwn = (name: string): boolean => own.some((candidate) => candidate.toLowerCase() === name);
  const host = parseAuthority(headers.host, secure);
  if (!host) return false;
  const isAddress = open && isIP(host.name.replace(/^\[|\]$/g, '')) > 0;
  if (!isOwn(host.name) && !isAddress && host.name !== proxied?.proxy.hostname) return false;
  if (headers.origin === undefined || headers.origin === proxied?.proxy.origin) return true;
  if (proxied && isPortOfProxy(Number(host.port), proxied)) return false;
  const scheme = secure ? 'https://' : 'http://';
  if (!headers.origin.startsWith(scheme)) return false;
  const origin = parseAuthority(headers.origin.slice(scheme.length), secure);
  return origin?.port === host.port && (origin.name === host.name || isOwn(origin.name));
}

/** One line that says why a request is refused, or `undefined` if it is the page's own. */
export function whyForbidden(
  headers: IncomingHttpHeaders,
  names: readonly string[],
  open: boolean,
  proxied?: Proxied,
  secure = false,
): string | undefined {
  const { host, origin } = headers;
  if (!isOwnRequest({ host }, names, open, proxied, secure)) {
    const advice = 'To use another name, set previewUrl in the config to it and start the server again.';
    return `Forbidden: the Host ${quote(host ?? '')} is not a name of this server. ${advice}`;
  }
  if (!isOwnRequest(headers, names, open, proxied, secure)) {
    const advice =
      'Open the address that the server prints, which previewUrl in the config sets. For a proxy, give it the whole URL.';
    return `Forbidden: the Origin ${quote(origin)} is not the page of this server. ${advice}`;
  }
  return undefined;
}
