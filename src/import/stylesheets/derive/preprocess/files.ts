import { basename, dirname, join } from 'node:path';
import type { AtRule } from 'postcss';
import type { Stylesheet } from '../../parse-stylesheet.js';

const EXTENSIONS = ['', '.scss', '.sass', '.less', '.css'];

/** The files that an `@import`, `@use` or `@forward` names. */
export function addressesOf({ name, params }: AtRule): string[] {
  if (!/^(?:import|use|forward)$/.test(name)) return [];
  const quoted = Array.from(params.matchAll(/"([^"]*)"|'([^']*)'/g), (match) => match[1] ?? match[2] ?? '');
  if (quoted.length === 0) return params.replace(/^url\(|\).*/gs, '').split(/\s*,\s*/);
  return name === 'import' ? quoted : quoted.slice(0, 1);
}

/** Finds what the stylesheets import among themselves. It never opens another file. */
export class Files {
  private readonly byPath: ReadonlyMap<string, Stylesheet>;
  private readonly byName = new Map<string, Stylesheet[]>();

  constructor(private readonly sheets: readonly Stylesheet[]) {
    this.byPath = new Map(sheets.map((sheet) => [join(sheet.file), sheet]));
    for (const sheet of sheets) {
      const named = this.byName.get(basename(sheet.file)) ?? [];
      this.byName.set(basename(sheet.file), named);
      named.push(sheet);
    }
  }

  find(address: string, from: string): Stylesheet | undefined {
    if (/^(?:sass:|https?:|\/\/)/.test(address)) return undefined;
    const own = from.slice(from.lastIndexOf('.'));
    const spellings = (path: string): string[] =>
      [path, join(dirname(path), `_${basename(path)}`), join(path, '_index'), join(path, 'index')].flatMap((stem) =>
        [own, ...EXTENSIONS].map((extension) => stem + extension),
      );
    for (const path of spellings(join(dirname(from), address))) {
      if (this.byPath.has(path) && path !== from) return this.byPath.get(path);
    }
    // A load path or a bundler's alias, as in `@/styles/colors`: the one file whose path ends this way.
    for (const ending of spellings(join('/', address.replace(/^(?:[@~]\/|~|pkg:|\$lib\/)/, '')))) {
      const found = this.byName.get(basename(ending))?.filter(({ file }) => file !== from && file.endsWith(ending));
      if (found?.length === 1) return found[0];
    }
    return undefined;
  }

  /** The stylesheets that no other loads, and one of each ring of files that only load each other. */
  entries(): Stylesheet[] {
    const loads = new Map<Stylesheet, Stylesheet[]>();
    for (const sheet of this.sheets) {
      const loaded: Stylesheet[] = [];
      for (const { root } of sheet.blocks) {
        root.walkAtRules((rule) => {
          loaded.push(...addressesOf(rule).flatMap((address) => this.find(address, sheet.file) ?? []));
        });
      }
      loads.set(sheet, loaded);
    }
    const loaded = new Set([...loads.values()].flat());
    const reached = new Set<Stylesheet>();
    return [...this.sheets.filter((sheet) => !loaded.has(sheet)), ...loaded].filter((sheet) => {
      if (reached.has(sheet)) return false;
      for (const queue = [sheet]; queue.length > 0; ) {
        const next = queue.pop() as Stylesheet;
        if (!reached.has(next)) queue.push(...(loads.get(next) ?? []));
        reached.add(next);
      }
      return true;
    });
  }
}
