import type { IncomingHttpHeaders } from 'node:http';
import { isIP } from 'node:net';
import { hostname as machineName } from 'node:os';
import { quote } from '../../problems/wording.js';

const LOOPBACK_NAMES = ['localhost', '127.0.0.1', '[::1]'];

export function isLoopback(address: string): boolean {
  return address === '::1' || /^(::ffff:)?127\./.test(address);
}

function parseAuthority(text: string | undefined): { name: string; port: string } | undefined {
  const match = /^([\w.-]+|\[[\da-f:.]+\])(?::(\d+))?$/.exec(text?.toLowerCase() ?? '');
  return match ? { name: match[1] as string, port: match[2] ?? '80' } : undefined;
}

/**
 * Whether a request is from the page itself. Checking `Host` stops a site that points its own name at this machine,
 * and checking `Origin` stops one that calls it directly.
 *
 * `names` are further names of this server. One that is `open` to a network also goes by its addresses.
 */
export function isOwnRequest(headers: IncomingHttpHeaders, names: readonly string[], open: boolean): boolean {
  const own = [...LOOPBACK_NAMES, ...names, ...(open ? [machineName(), `${machineName()}.local`] : [])];
  const isOwn = (name: string): boolean => own.some((candidate) => candidate.toLowerCase() === name);
  const host = parseAuthority(headers.host);
  if (!host || !(isOwn(host.name) || (open && isIP(host.name.replace(/^\[|\]$/g, '')) > 0))) return false;
  if (headers.origin === undefined) return true;
  const origin = parseAuthority(/^http:\/\/(.*)$/.exec(headers.origin)?.[1]);
  return origin?.port === host.port && (origin.name === host.name || isOwn(origin.name));
}

/** One line that says why a request is refused, or `undefined` if it is the page's own. */
export function whyForbidden(
  headers: IncomingHttpHeaders,
  names: readonly string[],
  open: boolean,
): string | undefined {
  const { host, origin } = headers;
  if (!isOwnRequest({ host }, names, open)) {
    const advice = 'To use another name, set previewUrl in the config to it and start plab again.';
    return `Forbidden: the Host ${quote(host ?? '')} is not a name of this server. ${advice}`;
  }
  if (!isOwnRequest(headers, names, open)) {
    const advice = 'Open the address that plab prints, which previewUrl in the config sets.';
    return `Forbidden: the Origin ${quote(origin)} is not the page of this server. ${advice}`;
  }
  return undefined;
}
