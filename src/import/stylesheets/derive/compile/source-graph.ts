import type { Stylesheet } from '../../parse-stylesheet.js';
import { ImportFinder } from './find-import.js';
import { type Assignment, isLoad, type Load, languageOf, outline, type Source } from './outline.js';

/** The stylesheets that were read, and which of them loads which. */
export class SourceGraph {
  readonly finder: ImportFinder;
  readonly sources: readonly Source[];
  private readonly byFile: ReadonlyMap<string | undefined, Source>;

  constructor(sheets: readonly Stylesheet[], configFolder: string) {
    this.finder = new ImportFinder(
      sheets.map(({ file }) => file),
      configFolder,
    );
    this.sources = sheets.flatMap((sheet) => outline(sheet, this.finder));
    this.byFile = new Map(this.sources.map((source) => [source.file, source]));
  }

  at(file: string | undefined): Source | undefined {
    return this.byFile.get(file);
  }

  /** What an address in a file means. Plain CSS can load nothing else, and Sass and Less cannot load each other. */
  follow(address: string, { file, syntax }: Pick<Source, 'file' | 'syntax'>): Source | undefined {
    const target = this.at(this.finder.find(address, file, languageOf(syntax)));
    return target && ['css', languageOf(syntax)].includes(languageOf(target.syntax)) ? target : undefined;
  }

  loadsOf(source: Source): Source[] {
    return source.statements.filter(isLoad).flatMap(({ address }) => this.follow(address, source) ?? []);
  }

  /** An entry, and all that it loads at any depth. */
  reachOf(entry: Source): Set<Source> {
    const reached = new Set([entry]);
    for (const source of reached) for (const loaded of this.loadsOf(source)) reached.add(loaded);
    return reached;
  }

  /** A module's assignments, with those of each `@import` in its place. An import that was not read stays as it is. */
  inlined(source: Source, seen = new Set([source])): (Assignment | Load)[] {
    return source.statements.flatMap((statement) => {
      if (!isLoad(statement)) return [statement];
      if (!statement.isImport || /\.css$|^(?:https?:)?\/\//.test(statement.address)) return [];
      const target = this.follow(statement.address, source);
      if (!target) return [statement];
      if (seen.has(target)) return [];
      const inner = this.inlined(target, seen.add(target));
      // Less imports a file once, and Sass each time.
      if (source.syntax !== 'less') seen.delete(target);
      const isCertain = (one: Assignment | Load): boolean =>
        !statement.isNested || isLoad(one) || one.scope !== 'global';
      return inner.map((one) => (isCertain(one) ? one : { ...one, scope: 'conditional' as const }));
    });
  }

  assignmentsOf(source: Source): Assignment[] {
    return this.inlined(source).filter((one): one is Assignment => !isLoad(one));
  }
}
