// Gives the file and the line of a declaration. Where those are not certain it gives the address, or nothing.
import { Lines } from '../../files/lines.js';
import { once } from '../once.js';
import type { Source } from '../result.js';
import type { Session } from '../session.js';
import { type LocalFile, LocalFiles } from './local-files.js';
import type { Declaration, TextRange } from './matched-styles.js';
import { type Served, ServedTexts, webUrl } from './served-texts.js';
import type { SheetHeader, StyleAttribute } from './style-sightings.js';

/** The line of a declaration in another text, if its rule up to there occurs just once in each. */
function lineOfSameRule({ text, lines }: Served, rule: TextRange, range: TextRange, other: string): number | undefined {
  const offsetOf = (line: number, column: number): number => lines.startOf(line + 1) + column;
  const part = text.slice(offsetOf(rule.startLine, rule.startColumn), offsetOf(range.endLine, range.endColumn));
  const isOnceIn = (all: string): boolean => all.includes(part) && all.indexOf(part) === all.lastIndexOf(part);
  if (!isOnceIn(text) || !isOnceIn(other)) return undefined;
  return new Lines(other).placeOf(other.indexOf(part)).line + range.startLine - rule.startLine;
}

const locators = new WeakMap<Session, Locator>();

export class Locator {
  private constructor(
    private readonly session: Session,
    private readonly files: LocalFiles,
    readonly texts: ServedTexts,
  ) {}

  /** The one locator of a page. From here on, the browser tells about the page's styles. */
  static async of(session: Session, cwd: string = process.cwd()): Promise<Locator> {
    if (!locators.has(session)) {
      await session.watchStyles();
      const { frame } = (await session.send('Page.getFrameTree')).frameTree;
      const files = new LocalFiles(cwd, frame.url.startsWith('file:'));
      locators.set(session, new Locator(session, files, new ServedTexts(session, frame, files)));
    }
    return locators.get(session) as Locator;
  }

  readonly ofRule = once(async (declaration: Declaration): Promise<Source | undefined> => {
    const { styleSheetId = '', range, selectorRange = range, from } = declaration;
    const header = this.session.styleSheets.get(styleSheetId);
    if (from !== 'rule' || !header || !range || !selectorRange || header.isMutable) return undefined;
    const sheet = await this.texts.sheet(header);
    const mapped = await (await this.texts.map(header))?.sourceOf(declaration, sheet.lines).catch(() => undefined);
    // A `sourceURL` comment hides the address of the document.
    if (mapped || (header.isInline && header.hasSourceURL)) return mapped;
    const { url, same, named } = header.isInline ? await this.documentAround(header) : sheet;
    const line = range.startLine + 1 + (header.isInline ? header.startLine : 0);
    return (
      this.inFile(same, line) ??
      this.inFile(named, named && lineOfSameRule(sheet, selectorRange, range, named.text)) ??
      atAddress(url, line)
    );
  });

  async ofAttribute({ range }: Declaration, attribute: StyleAttribute): Promise<Source | undefined> {
    if (!range) return undefined;
    const [address = ''] = attribute.documentUrl.split('#');
    const lineIn = async (html?: { text: string }): Promise<number | undefined> => {
      const line = html && (await this.attributesIn(html)).lineOf(attribute);
      return line && line + range.startLine;
    };
    const page = await this.texts.document(address);
    const line = await lineIn(page);
    if (page && line === undefined) return undefined;
    const file = page?.same ?? this.namedFile(address);
    return this.inFile(file, file === page?.same ? line : await lineIn(file)) ?? atAddress(page?.url, line);
  }

  private readonly namedFile = once((address: string): LocalFile | undefined => {
    const url = webUrl(address);
    return url && this.files.named(url);
  });

  private readonly attributesIn = once(async ({ text }: { text: string }) => {
    const { StyleAttributes } = await import('./style-attributes.js');
    return new StyleAttributes(text);
  });

  /** If the browser has not kept the document, its file is one that has the same `<style>` on the same line. */
  private readonly documentAround = once(
    async (header: SheetHeader): Promise<Pick<Served, 'url' | 'same' | 'named'>> => {
      const page = await this.texts.document(header.sourceURL);
      const { url, text } = await this.texts.sheet(header);
      if (page || !url) return page ?? {};
      const hasSheet = (file: LocalFile): boolean =>
        file.text.startsWith(text, new Lines(file.text).startOf(header.startLine + 1) + header.startColumn);
      return { url, same: this.files.find(url, hasSheet), named: this.namedFile(url.href) };
    },
  );

  private inFile(file?: LocalFile, line?: number): Source | undefined {
    return file && line ? { file: this.files.nameOf(file), line } : undefined;
  }
}

/** The query is left out, since it may hold a token. A file that has changed since it was loaded has other lines. */
function atAddress(url?: URL, line?: number): Source | undefined {
  return url && line && url.protocol !== 'file:' ? { file: url.origin + url.pathname, line } : undefined;
}
