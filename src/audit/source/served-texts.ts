// The stylesheets, documents and source maps of a page, as the browser has them. Each is read once.
import { pathToFileURL } from 'node:url';
import { Lines } from '../../files/lines.js';
import { once } from '../once.js';
import type { Session } from '../session.js';
import { type LocalFile, type LocalFiles, MOST_BYTES, normalized, urlOf } from './local-files.js';
import type { SourceMap } from './source-map.js';
import type { SheetHeader } from './style-sightings.js';

export interface Served {
  readonly url?: URL;
  readonly text: string;
  readonly lines: Lines;
  /** The file with the same text. */
  readonly same?: LocalFile;
  /** The file at the same path, which a dev server may have changed on its way. */
  readonly named?: LocalFile;
}

/** An address such as `about:blank` or `blob:…` leads a developer nowhere. */
export function webUrl(address: string): URL | undefined {
  const url = urlOf(address);
  return url && ['http:', 'https:', 'file:'].includes(url.protocol) ? url : undefined;
}

export class ServedTexts {
  constructor(
    private readonly session: Session,
    private readonly page: { readonly id: string; readonly url: string },
    private readonly files: LocalFiles,
  ) {}

  /** A stylesheet that a script has removed meanwhile has no text. */
  readonly textOf = once(async (styleSheetId: string): Promise<string> => {
    const answer = await this.session.send('CSS.getStyleSheetText', { styleSheetId }).catch(() => undefined);
    return normalized(answer?.text ?? '');
  });

  readonly sheet = once(async (header: SheetHeader): Promise<Served> => {
    const { styleSheetId, sourceURL, hasSourceURL, isInline, ownerNode: backendNodeId } = header;
    const text = await this.textOf(styleSheetId);
    if (isInline) return { text, lines: new Lines(text), url: webUrl(sourceURL) };
    const owner = await this.session.send('DOM.describeNode', { backendNodeId }).catch(() => undefined);
    const { localName, attributes = [] } = owner?.node ?? {};
    if (localName !== 'style' && !hasSourceURL && !header.isConstructed) return this.served(text, sourceURL);
    // A script has made it, so it has no address. Vite's dev server notes its file in an attribute.
    const at = attributes.findIndex((name, index) => index % 2 === 0 && name === 'data-vite-dev-id');
    const [path] = at < 0 ? [] : (attributes[at + 1] ?? '').split('?');
    return { ...this.served(text, path && pathToFileURL(path).href), url: undefined };
  });

  /** The browser's own copy, if it has kept one. A page is never requested a second time. */
  readonly document = once(async (url: string): Promise<Served | undefined> => {
    const { session, page } = this;
    const { frameId = page.id } = [...session.styleSheets.values()].find(({ sourceURL }) => sourceURL === url) ?? {};
    await session.send('Page.enable');
    const text = await session.resourceText(frameId, url).catch(() => undefined);
    return text ? this.served(normalized(text), url) : undefined;
  });

  /** A map that is missing or damaged counts as none. */
  readonly map = once((header: SheetHeader) => this.readMap(header).catch(() => undefined));

  private served(text: string, address = ''): Served {
    const url = webUrl(address);
    const onDisk = url && { same: this.files.withText(url, text), named: this.files.named(url) };
    return { url, text, lines: new Lines(text), ...onDisk };
  }

  /** A map comes only from the stylesheet itself, from the page's origin, or from disk if the page is a file. */
  private async readMap(header: SheetHeader): Promise<SourceMap | undefined> {
    if (!header.sourceMapURL) return undefined;
    const sheet = await this.sheet(header);
    const base = sheet.url?.href ?? (sheet.named ? pathToFileURL(sheet.named.path).href : this.page.url);
    const [url, page] = [urlOf(header.sourceMapURL, base), urlOf(this.page.url)];
    const isInline = url?.protocol === 'data:';
    let json: string | undefined;
    if (isInline) json = await (await fetch(url)).text();
    else if (url?.protocol === 'file:') json = page?.protocol === 'file:' ? this.files.named(url)?.text : undefined;
    else if (url && url.origin === page?.origin) json = await this.session.askStyles('fetchText', url.href, MOST_BYTES);
    if (!url || json === undefined) return undefined;
    const onDisk = isInline ? (sheet.same ?? sheet.named) : this.files.withText(url, json);
    const { SourceMap } = await import('./source-map.js');
    return new SourceMap(json, isInline ? base : url.href, this.files, onDisk?.path);
  }
}
