// Takes a declaration through a stylesheet's source map. This file is loaded only for a stylesheet that has one.
import { pathToFileURL } from 'node:url';
import { AnyMap, type TraceMap, traceSegment } from '@jridgewell/trace-mapping';
import { remember } from '../../css/collections.js';
import { syntaxOf } from '../../css/parse/extensions.js';
import { Lines } from '../../files/lines.js';
import type { Source } from '../result.js';
import { isSameText, type LocalFile, type LocalFiles, normalized, urlOf } from './local-files.js';
import type { Declaration, TextRange } from './matched-styles.js';

/** A file that a map was made from. */
interface Original {
  readonly name: string;
  readonly text: string;
  readonly lines: Lines;
}

/** Whether a line can have given a property. A map may be out of date, or point at the `@import` of a generator. */
function mayDeclare(line: string, property: string): boolean {
  const words = property.startsWith('--') ? [property] : property.split('-').filter(Boolean);
  return [...words, '#{', '@{', '@apply', '@include'].some((word) => line.toLowerCase().includes(word.toLowerCase()));
}

/** For a map that knows only where each rule starts: the line of the rule's last declaration of a property. */
async function lineInRule({ name, text }: Original, ruleLine: number, property: string): Promise<number | undefined> {
  const { parseBlock } = await import('../../css/parse/parse-block.js');
  const lines = new Set<number | undefined>();
  try {
    const { root } = parseBlock(text, { syntax: syntaxOf(name) ?? 'css', start: 0, end: text.length }, new Lines(text));
    root.walkRules(({ source, nodes }) => {
      if (source?.start?.line !== ruleLine) return;
      lines.add(nodes.findLast((node) => node.type === 'decl' && node.prop === property)?.source?.start?.line);
    });
  } catch {
    return undefined;
  }
  lines.delete(undefined);
  return lines.size === 1 ? [...lines][0] : undefined;
}

export class SourceMap {
  private readonly map: TraceMap;
  private readonly originals = new Map<number, Original | undefined>();

  /** `url` is where the map came from, and `onDisk` the same place on disk. Throws if the map is damaged. */
  constructor(
    json: string,
    private readonly url: string,
    private readonly files: LocalFiles,
    private readonly onDisk?: string,
  ) {
    this.map = new AnyMap(JSON.parse(normalized(json)));
  }

  /** `generated` is the text of the stylesheet that the browser has. */
  async sourceOf({ property, range, selectorRange }: Declaration, generated: Lines): Promise<Source | undefined> {
    const own = range && this.positionOf(range, generated);
    if (own && mayDeclare(own.original.lines.textOf(own.line) ?? '', property)) {
      return { file: own.original.name, line: own.line };
    }
    const rule = selectorRange && this.positionOf(selectorRange, generated);
    const line = rule && (await lineInRule(rule.original, rule.line, property));
    return rule && line ? { file: rule.original.name, line } : undefined;
  }

  /** Only a mapping that starts right there counts. An earlier one belongs to something else. */
  private positionOf({ startLine, startColumn }: TextRange, generated: Lines) {
    // Sass counts a byte order mark as a column of the first line, and the browser does not.
    const afterMark = startLine === 0 ? traceSegment(this.map, 0, startColumn + 1) : undefined;
    const isShifted = afterMark?.[0] === startColumn + 1;
    const [column, index, line] = (isShifted ? afterMark : traceSegment(this.map, startLine, startColumn)) ?? [];
    const between = generated.textOf(startLine + 1)?.slice(column, startColumn);
    if (index === undefined || line === undefined || between?.trim() !== '') return undefined;
    const original = remember(this.originals, index, () => this.findOriginal(index));
    return original && { original, line: line + 1 };
  }

  private findOriginal(index: number): Original | undefined {
    const { files, map } = this;
    const source = map.resolvedSources[index] ?? '';
    const content = map.sourcesContent?.[index] ?? undefined;
    const url = urlOf(source, this.url);
    if (!url || url.protocol === 'data:') return undefined;
    const beside = this.onDisk === undefined ? undefined : urlOf(source, pathToFileURL(this.onDisk).href);
    const named = (beside && files.named(beside)) ?? files.named(url);
    const toOriginal = (name: string, text: string): Original => ({ name, text, lines: new Lines(text) });
    const local = (file?: LocalFile): Original | undefined => file && toOriginal(files.nameOf(file), file.text);
    if (content === undefined) return local(named);
    const same = named && isSameText(named.text, content) ? named : files.withText(url, content);
    // A file that has changed since the build no longer has the map's lines.
    return local(same) ?? (named ? undefined : toOriginal(url.href, normalized(content)));
  }
}
