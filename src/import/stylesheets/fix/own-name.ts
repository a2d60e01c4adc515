// `init --from` names an entry after the variable that holds its color, or else after the color's hex digits. That name
// is the surest sign of what a use means, so this finds it again, with any prefix or suffix that the import added.
import { groupBy, remember } from '../../../css/collections.js';
import { SourceGraph } from '../../../css/compile/source-graph.js';
import { type Occurrence, propertyOf, type Stylesheet } from '../../../css/parse/parse-stylesheet.js';
import { labelOf, qualifierChoices, stemOf } from '../derive/qualifiers.js';
import { hexName } from '../derive/unnamed.js';

/** To Sass, `_` and `-` are one. The import writes `-` for a space or a dot in a key. */
const normalize = (name: string): string => name.replace(/[\s._]/g, '-');

/** `palette-bg` for the color in `$palette: (bg: #fff)`. A color that no Sass variable holds has none. */
function variableName({ node, keys }: Occurrence): string | undefined {
  const path = [propertyOf(node) ?? '', ...keys];
  const start = path.findLastIndex((part) => /^(?:[\w-]+\.)?\$/.test(part));
  if (start < 0) return undefined;
  const name = path.slice(start).join('-');
  return normalize(name.replace(/^[^$]*\$[-_]*/, '').replace(/-(?:base|DEFAULT)$/, ''));
}

/** Tells which entry of a config was named after a color of these stylesheets. */
export class OwnNames {
  private readonly fileOf: ReadonlyMap<Occurrence, string>;
  private readonly byVariable: ReadonlyMap<string | undefined, readonly Occurrence[]>;
  private readonly entries = new Map<string, string[]>();
  private readonly qualifiers = new Map<string, string[]>();
  private reaches?: readonly (readonly [entry: string, files: ReadonlySet<string>])[];

  constructor(
    private readonly sheets: readonly Stylesheet[],
    private readonly configFolder: string,
  ) {
    this.fileOf = new Map(sheets.flatMap(({ file, colors }) => colors.map((color) => [color, file] as const)));
    this.byVariable = groupBy([...this.fileOf.keys()], variableName);
  }

  /** Of some entries that have the color, the one that is named after it. The first wins among equals. */
  pick<Entry>(occurrence: Occurrence, entries: readonly Entry[], nameOf: (entry: Entry) => string): Entry | undefined {
    const variable = variableName(occurrence);
    const names = entries.map((entry) => normalize(nameOf(entry)));
    const ranks = names.map((name) => (variable ? this.rank(occurrence, variable, name) : Infinity));
    const best = Math.min(...ranks);
    return entries[best < Infinity ? ranks.indexOf(best) : names.indexOf(hexName(occurrence.color))];
  }

  /** The color's file, and then the entries that load it. */
  filesOf(occurrence: Occurrence): [file: string, ...entries: string[]] {
    const file = this.fileOf.get(occurrence) ?? '';
    return [file, ...this.entriesOf(file)];
  }

  /** How surely a name comes from this variable. Lower is surer, and `Infinity` says that it does not. */
  private rank(occurrence: Occurrence, variable: string, name: string): number {
    const PLAIN = 100;
    if (name === variable) return PLAIN;
    // `dark-bg` is not the `$bg` of `dark.scss` if there is a `$dark-bg`, unless the two have no other entry.
    const isTaken = this.byVariable.has(name);
    const stem = name.replace(/-sass\d*$/, '');
    if (stem === variable) return PLAIN + 1;
    if (!stem.endsWith(`-${variable}`)) return Infinity;
    const prefix = stem.slice(0, -variable.length - 1);
    const file = this.fileOf.get(occurrence) ?? '';
    const others = (this.byVariable.get(variable) ?? []).map((one) => this.fileOf.get(one) ?? '');
    const own = this.qualifiersOf(file).indexOf(prefix);
    const isAnothers = own !== 0 && others.some((other) => normalize(labelOf(other)) === prefix);
    if (own >= 0) return isTaken || isAnothers ? PLAIN + 2 : Math.min(own, PLAIN - 1);
    if (isTaken) return Infinity;
    // Where no prefix tells them apart, the import numbers them, and files that agree on a color share an entry.
    const isNumbered = this.entriesOf(file).some((entry) => normalize(stemOf(entry)) === prefix.replace(/\d+$/, ''));
    if (isNumbered) return PLAIN + 3;
    return others.some((other) => this.qualifiersOf(other).includes(prefix)) ? PLAIN + 4 : Infinity;
  }

  private qualifiersOf(file: string): string[] {
    return remember(this.qualifiers, file, () => {
      const byEntry = this.entriesOf(file).map((entry) => qualifierChoices(file, entry));
      return (byEntry[0] ?? []).flatMap((_, index) => byEntry.map((choices) => normalize(choices[index] ?? '')));
    });
  }

  /** The files that nothing loads and that load this one at any depth, or else the file itself. */
  private entriesOf(file: string): string[] {
    if (!this.reaches) {
      const graph = new SourceGraph(this.sheets, this.configFolder);
      const loaded = new Set(graph.sources.flatMap((source) => graph.loadedBy(source)));
      this.reaches = graph.sources
        .filter((source) => !loaded.has(source))
        .map((entry) => [entry.file, new Set(Array.from(graph.reachOf(entry), (source) => source.file))]);
    }
    return remember(this.entries, file, () => {
      const found = this.reaches?.flatMap(([entry, files]) => (files.has(file) ? entry : [])) ?? [];
      return found.length > 0 ? found : [file];
    });
  }
}
