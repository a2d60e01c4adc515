import { parsePreviewUrl } from '../config/preview-url.js';

/** Where a proxy shows the page. */
export interface ProxyAddress {
  /** As a browser writes it in `Origin`. */
  readonly origin: string;
  readonly hostname: string;
  readonly port: number;
  /** The path before the page's own, with no slash at its end. It may be empty. */
  readonly prefix: string;
}

/**
 * The server speaks plain HTTP at its root, so a `previewUrl` with `https://` or a path is that of a proxy. A plain
 * host and port name only this server. If it has had to take another port, the program on that one is not trusted.
 */
export function proxyOf(previewUrl: string): ProxyAddress | undefined {
  const url = parsePreviewUrl(previewUrl);
  const secure = /^\s*https:\/\//i.test(previewUrl);
  if (!url || !(secure || url.prefix)) return undefined;
  const { hostname, prefix } = url;
  const usualPort = secure ? 443 : 80;
  const port = url.port || usualPort;
  const origin = `${secure ? 'https' : 'http'}://${hostname}${port === usualPort ? '' : `:${port}`}`;
  return { origin, hostname, port, prefix };
}

/** A request's path within the page, whether or not a proxy has taken the prefix off. */
export function pathInPage(path: string, prefix: string): string {
  if (!prefix) return path;
  if (path === prefix) return '/';
  // A proxy that puts `/` in the place of `/prefix` leaves two slashes.
  return path.startsWith(`${prefix}/`) ? path.slice(prefix.length) : path.replace(/^\/\//, '/');
}
