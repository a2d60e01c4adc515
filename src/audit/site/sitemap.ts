// The pages of a sitemap. Nothing is ever read or opened outside the sitemap's own server or folder.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { attempt } from '../../files/attempt.js';
import { listOf, plural } from '../../problems/wording.js';
import { PageError } from '../errors.js';
import type { AuditProblem } from '../result.js';
import { isLoopback, withoutAnchor } from './address.js';
import { lookUp } from './folder-pages.js';
import { readSitemapXml } from './sitemap-xml.js';

/** For an index and all its sitemaps together, unpacked. The protocol allows one file as much. */
const MOST_MEGABYTES = 50;
const MOST_SITEMAPS = 100;

interface Sitemap {
  /** The server that has the pages. Without one, they are in the folder of the sitemap's file. */
  readonly origin?: string;
  /** Each with its query, in the sitemap's order. */
  readonly paths: readonly string[];
  readonly problems: readonly Pick<AuditProblem, 'severity' | 'message'>[];
}

function webAddress(text: string, base: URL): URL | undefined {
  const url = attempt(() => new URL(withoutAnchor(new URL(text, base).href)));
  return text && url && /^https?:$/.test(url.protocol) ? url : undefined;
}

/**
 * The origin that stands for the site. A local build's sitemap names the production origin, so where it has no address
 * of its own origin, the most frequent one stands for that.
 */
function siteOrigin(addresses: readonly (URL | undefined)[], own: string): string | undefined {
  const counts = new Map<string, number>();
  for (const url of addresses) if (url) counts.set(url.origin, (counts.get(url.origin) ?? 0) + 1);
  return counts.has(own) ? own : [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

class SitemapReader {
  readonly paths = new Set<string>();
  readonly problems: Sitemap['problems'][number][] = [];
  /** The origin that the addresses name. */
  named?: string;
  /** The origin of each address that was left out, or what it has in place of one. */
  readonly foreign: string[] = [];
  unread = 0;
  bytesLeft = MOST_MEGABYTES * 2 ** 20;
  private readonly seen = new Set<string>();

  /** `root` is the real folder of a sitemap that is a file. */
  constructor(
    private readonly start: URL,
    private readonly root: string | undefined,
  ) {}

  /** A file has no server, but it may name one on this machine. */
  get origin(): string | undefined {
    if (!this.root) return this.start.origin;
    return this.named && isLoopback(new URL(this.named).hostname) ? this.named : undefined;
  }

  async read(url: URL): Promise<void> {
    if (this.seen.has(url.href)) return;
    if (this.seen.size === MOST_SITEMAPS || this.bytesLeft < 0) {
      this.unread++;
      return;
    }
    this.seen.add(url.href);
    const xml = await readSitemapXml(url, this.bytesLeft);
    this.bytesLeft -= xml.bytes;
    const addresses = xml.addresses.map((text) => webAddress(text, url));
    this.named ??= siteOrigin(addresses, this.start.origin);
    for (const address of addresses) {
      if (!address || (address.origin !== this.named && address.origin !== this.start.origin)) {
        this.foreign.push(address?.origin ?? 'no web address');
      } else if (xml.isIndex) await this.readPart(address);
      else this.paths.add(address.pathname + address.search + address.hash);
    }
  }

  /** One sitemap of an index. If it cannot be read, the others still are. */
  private async readPart({ pathname, search }: URL): Promise<void> {
    try {
      const { root, origin } = this;
      const found = root ? lookUp(root, pathname) : undefined;
      if (root && found && !found.refusal) await this.read(pathToFileURL(join(root, found.path)));
      else if (origin) await this.read(new URL(origin + pathname + search));
      else throw new PageError('It is not in the folder of the index.');
    } catch (error) {
      if (!(error instanceof PageError)) throw error;
      this.problems.push({ severity: 'error', message: `Its sitemap ${pathname} was left out. ${error.message}` });
    }
  }
}

export async function readSitemap(url: URL, root: string | undefined): Promise<Sitemap> {
  const reader = new SitemapReader(url, root);
  await reader.read(url);
  const { origin, named, foreign, unread, problems } = reader;
  if (reader.paths.size > 0 && named !== origin) {
    const place = origin ? `on ${origin}` : 'in its folder';
    const message = `It names ${named}, which was not opened. The same paths were audited ${place}.`;
    problems.push({ severity: 'warning', message });
  }
  if (foreign.length > 0) {
    const count = plural(foreign.length, 'address that is', 'addresses that are');
    const message = `Left out ${count} not on ${named ?? 'the site'}: ${listOf([...new Set(foreign)], 'and', 3)}.`;
    problems.push({ severity: 'warning', message });
  }
  if (reader.bytesLeft < 0 || unread > 0) {
    const limit = reader.bytesLeft < 0 ? `${MOST_MEGABYTES} MB of XML` : `${MOST_SITEMAPS} sitemaps`;
    const rest = unread > 0 ? `, with ${plural(unread, 'sitemap')},` : '';
    const message = `The audit reads at most ${limit}, so the rest${rest} was left out. Name a smaller sitemap.`;
    problems.push({ severity: 'error', message });
  }
  return { origin, paths: [...reader.paths], problems };
}
