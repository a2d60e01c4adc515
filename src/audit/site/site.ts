// Turns the command's operands into pages: an address or a file is one, and a folder or a sitemap has many.
import { realpathSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { attempt } from '../../files/attempt.js';
import { describeSystemError } from '../../problems/system-error.js';
import { PageError } from '../errors.js';
import type { AuditProblem } from '../result.js';
import { figure } from '../wording.js';
import { toUrl } from './address.js';
import { listPages, lookUp, pathnameOf } from './folder-pages.js';
import type { FolderServer } from './folder-server.js';

/** From one folder or sitemap, unless `--max-pages` says otherwise. */
const MOST_PAGES = 200;

const REFUSALS = {
  outside: 'It leads out of the folder, so it was not served.',
  hidden: 'Its path has a name that starts with a dot, so it was not served.',
  missing: 'This stylesheet is not in the folder, so pages were measured without it. Was the site built for a subpath?',
};

export interface SitePage {
  /** What the results call it. */
  readonly name: string;
  readonly url: string;
  /** The same as `url`, but the file's own URL for a page that is served from a folder. */
  readonly lastingUrl: string;
  /** What listed it, unless the user named it. A listed page is never followed to another origin. */
  readonly listedBy?: 'folder' | 'sitemap';
  /** The folder that it is served from. */
  readonly root?: string;
}

interface Folder {
  /** As the user typed it. */
  readonly name: string;
  readonly root: string;
  readonly server: FolderServer;
}

const nameIn = ({ name }: Folder, path: string): string => join(name, path).replaceAll(sep, '/');

export class Site {
  /** In the order of the operands. One that gives no page is a problem, which keeps its place among the pages. */
  readonly items: (SitePage | AuditProblem)[] = [];
  private readonly folders: Folder[] = [];
  private readonly names = new Set<string>();

  constructor(private readonly mostPages = MOST_PAGES) {}

  async add(operand: string): Promise<void> {
    try {
      const url = toUrl(operand);
      const file = url.protocol === 'file:' ? attempt(() => fileURLToPath(url)) : undefined;
      const path = file && operand.startsWith('file:') ? file : operand;
      if (file && attempt(() => statSync(file).isDirectory())) await this.addFolder(operand, path);
      else if (/\.xml(?:\.gz)?$/i.test(url.pathname)) await this.addSitemap(operand, url, file && dirname(path));
      else this.addPages(operand, [{ name: operand, url: url.href, lastingUrl: url.href }]);
    } catch (error) {
      const message = error instanceof PageError ? error.message : `It cannot be read: ${describeSystemError(error)}.`;
      this.items.push({ severity: 'error', url: operand, message });
    }
  }

  /** One warning for each path that was not served. They are sorted, since pages ask in any order. */
  refusals(): AuditProblem[] {
    return this.folders.flatMap((folder) =>
      [...folder.server.refused].sort().map(([path, reason]) => ({
        severity: 'warning' as const,
        url: nameIn(folder, './') === './' ? path : nameIn(folder, './') + path,
        message: REFUSALS[reason],
      })),
    );
  }

  /** A text in which each address in a served folder is a path, since the port changes with every run. */
  withoutPorts(text: string): string {
    return this.folders.reduce((rest, one) => rest.replaceAll(`${one.server.origin}/`, nameIn(one, './')), text);
  }

  close(): void {
    for (const { server } of this.folders) server.close();
  }

  private async serve(name: string): Promise<Folder> {
    const root = realpathSync(name);
    const known = this.folders.find((folder) => folder.root === root);
    if (known) return known;
    const { serveFolder } = await import('./folder-server.js');
    const folder = { name, root, server: await serveFolder(root) };
    this.folders.push(folder);
    return folder;
  }

  private pageIn(folder: Folder, path: string, address: string, listedBy: SitePage['listedBy']): SitePage {
    const { search, hash, href } = new URL(folder.server.origin + address);
    const lastingUrl = pathToFileURL(join(folder.name, path)).href + search + hash;
    return { name: nameIn(folder, path) + search + hash, url: href, lastingUrl, listedBy, root: folder.root };
  }

  private async addFolder(operand: string, path: string): Promise<void> {
    const folder = await this.serve(path);
    const { pages, outside } = listPages(folder.root);
    for (const link of outside) folder.server.refused.set(link, 'outside');
    if (pages.length === 0) throw new PageError('The folder has no HTML page. Build the site first.');
    this.addPages(
      operand,
      pages.map((page) => this.pageIn(folder, page, pathnameOf(page), 'folder')),
    );
  }

  /** `beside` is the folder of a sitemap that is a file. */
  private async addSitemap(operand: string, url: URL, beside: string | undefined): Promise<void> {
    const { readSitemap } = await import('./sitemap.js');
    const { origin, paths, problems } = await readSitemap(url, beside && realpathSync(beside));
    const pages = origin || !beside ? undefined : await this.pagesBeside(beside, paths);
    this.items.push(...problems.map(({ severity, message }) => ({ severity, url: operand, message })));
    if (paths.length === 0 && problems.every(({ severity }) => severity !== 'error'))
      throw new PageError('It lists no page that can be audited.');
    const onServer = (path: string): SitePage => {
      const address = origin + path;
      return { name: address, url: address, lastingUrl: address, listedBy: 'sitemap' };
    };
    this.addPages(operand, pages ?? paths.slice(0, this.mostPages).map(onServer), paths.length);
  }

  private async pagesBeside(beside: string, paths: readonly string[]): Promise<SitePage[]> {
    const folder = await this.serve(beside);
    const taken = paths.slice(0, this.mostPages);
    const files = taken.map((path) => lookUp(folder.root, new URL(folder.server.origin + path).pathname)?.path);
    if (taken.length > 0 && files.every((file) => file === undefined))
      throw new PageError("None of its pages is in its folder. To audit a server, give the sitemap's address there.");
    return taken.map((path, index) => this.pageIn(folder, files[index] ?? path.replace(/[?#].*/, ''), path, 'sitemap'));
  }

  private addPages(operand: string, pages: readonly SitePage[], total = pages.length): void {
    if (total > this.mostPages) {
      const [all, rest] = [total, total - this.mostPages].map(figure);
      const message = `It has ${all} pages and the limit is ${this.mostPages}, which leaves out ${rest}. Raise it with --max-pages.`;
      this.items.push({ severity: 'error', url: operand, message });
    }
    for (const page of pages.slice(0, this.mostPages)) {
      if (!this.names.has(page.name)) this.items.push(page);
      this.names.add(page.name);
    }
  }
}
