import { readFileSync } from 'node:fs';
import { decodeText } from '../../files/encoding.js';
import { isRemote } from '../../files/paths.js';
import type { Stylesheet } from '../parse/parse-stylesheet.js';
import { ImportFinder } from './find-import.js';
import { type Assignment, aliasIn, isLoad, type Load, languageOf, outline, type Source } from './outline.js';

/** Whether a compiler writes this import into its CSS, and does not load it. */
export const isLeftToBrowser = ({ address, isImport }: Load): boolean =>
  isImport && (address.endsWith('.css') || isRemote(address));

/** The stylesheets that were read, and which of them loads which. */
export class SourceGraph {
  readonly finder: ImportFinder;
  readonly sources: readonly Source[];
  /** For `--#{$prefix}bg: #{$white}`, this maps `$white` to `bg`: the part of the property's name that is known. */
  readonly propertyEndings = new Map<string, string[]>();
  private readonly byFile: ReadonlyMap<string | undefined, Source>;
  private readonly configured: readonly Assignment[];

  constructor(sheets: readonly Stylesheet[], configFolder: string) {
    const files = sheets.map(({ file }) => file);
    this.finder = new ImportFinder(files, configFolder);
    this.sources = sheets.flatMap((sheet) => outline(sheet, this.finder));
    this.byFile = new Map(this.sources.map((source) => [source.file, source]));
    this.configured = this.sources.flatMap(({ assignments }) => assignments.filter(({ module }) => module));
    for (const { root } of this.sources) {
      root.walkDecls(/^--/, ({ prop, value }) => {
        const key = aliasIn(value);
        if (key) this.propertyEndings.set(key, [...(this.propertyEndings.get(key) ?? []), prop.replace(/^.*\}/, '')]);
      });
    }
  }

  at(file: string | undefined): Source | undefined {
    return this.byFile.get(file);
  }

  /** A file's code. One that is not among the sources, such as a library's, is read from the disk. */
  codeOf(file: string): string {
    return this.at(file)?.code ?? decodeText(readFileSync(file)).text;
  }

  /** Resolves an import path in a file. Plain CSS can load only CSS, and Sass and Less cannot load each other. */
  follow(address: string, from: Pick<Source, 'file' | 'syntax'>): Source | undefined {
    const target = this.at(this.finder.find(address, from.file, languageOf(from)));
    return target && ['css', languageOf(from)].includes(languageOf(target)) ? target : undefined;
  }

  loadedBy(source: Source): Source[] {
    return source.loads.flatMap(({ address }) => this.follow(address, source) ?? []);
  }

  /** An entry, and all that it loads at any depth. */
  reachOf(entry: Source): Set<Source> {
    const reached = new Set([entry]);
    for (const source of reached) for (const loaded of this.loadedBy(source)) reached.add(loaded);
    return reached;
  }

  /** A module's global assignments, with those of each `@import` in its place. An import that was not read stays. */
  inlined(source: Source, seen = new Set([source])): (Assignment | Load)[] {
    return source.statements.flatMap((statement): (Assignment | Load)[] => {
      if (!isLoad(statement)) return statement.scope === 'local' ? [] : [statement];
      if (!statement.isImport || isLeftToBrowser(statement)) return [];
      const target = this.follow(statement.address, source);
      if (!target) return [statement];
      // Sass runs a file each time that it is imported, so a second import may undo what was set since the first.
      if (seen.has(target))
        return source.syntax === 'less' ? [] : target.assignments.filter(({ scope }) => scope === 'global');
      const inner = this.inlined(target, seen.add(target));
      return statement.isNested ? inner.map((one) => ({ ...one, scope: 'conditional' })) : inner;
    });
  }

  /**
   * The assignments that name a module's variables. For a library, those are what the project gives it in `with (…)`.
   */
  globalsOf(file: string, entry: Source): Assignment[] {
    const source = file === entry.file ? entry : this.at(file);
    if (!source) return this.configured.filter(({ module }) => module === file);
    return this.inlined(source).filter((one): one is Assignment => !isLoad(one));
  }
}
