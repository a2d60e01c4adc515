// What an operand's address is, and how two addresses compare.
import { statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { attempt } from '../../files/attempt.js';
import { PageError } from '../errors.js';

/** An operand may be a URL, a host with a port such as `localhost:5173`, or the path of a file or a folder. */
export function toUrl(operand: string): URL {
  if (!/^\w+:\/\//.test(operand) && attempt(() => statSync(operand))) return pathToFileURL(operand);
  const url = /^(?:localhost|[\w.-]+:\d+|\[::1\])(?:[:/]|$)/.test(operand) ? `http://${operand}` : operand;
  if (URL.canParse(url) && /^(?:https?|file):/i.test(url)) return new URL(url);
  throw new PageError('There is no such file. An address starts with http:// or https://.');
}

/** Whether a host name means this machine. */
export function isLoopback(hostname: string): boolean {
  return /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1\])$/.test(hostname);
}

/** A hash such as `#/users` chooses a page of an app. Any other only scrolls, so it is left out. */
export function withoutAnchor(url: string): string {
  const parsed = new URL(url);
  if (!/^#[!/]/.test(parsed.hash)) parsed.hash = '';
  return parsed.href;
}

/** An address as a message names it. A query may hold a token, so it is left out. */
export function withoutQuery(url: string): string {
  const { protocol, host, pathname } = new URL(url);
  return `${protocol}//${host}${pathname}`;
}
