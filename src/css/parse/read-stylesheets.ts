import { readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { isGenerated } from '../../emit/mark.js';
import { decodeText } from '../../files/encoding.js';
import { isSearched } from '../../files/inputs.js';
import { fileIdentity } from '../../files/paths.js';
import { fileError, type Problem } from '../../problems/problem.js';
import { describeSystemError } from '../../problems/system-error.js';
import { printable } from '../../problems/wording.js';
import { isStylesheet } from './extensions.js';
import { parseStylesheet, type Stylesheet } from './parse-stylesheet.js';
import { StylesheetError } from './source-text.js';

/** The largest stylesheet that is read. Its parsed tree takes some fifty times the memory of its text. */
const MAX_MEGABYTES = 10;

/** How many kinds of file `describePassedOver` names. */
const KINDS_NAMED = 5;

export interface Reading {
  readonly sheets: Stylesheet[];
  readonly problems: Problem[];
  /**
   * How many files of each other kind there were, by extension: `.js`, or `''` for none. A Stylus block is a `.styl`.
   */
  readonly passedOver: Map<string, number>;
}

/** `Passed over 4 files of other kinds: 3 .js, 1 .styl.`, or nothing if there were none. */
export function describePassedOver(passedOver: ReadonlyMap<string, number>): string | undefined {
  const kinds = [...passedOver].sort(([a, first], [b, second]) => second - first || (a < b ? -1 : 1));
  const sum = (some: typeof kinds): number => some.reduce((total, [, count]) => total + count, 0);
  if (kinds.length === 0) return undefined;
  const named = kinds
    .slice(0, KINDS_NAMED)
    .map(([kind, count]) => `${count} ${printable(kind) || 'with no extension'}`);
  const rest = kinds.length > KINDS_NAMED ? ` and ${sum(kinds.slice(KINDS_NAMED))} more` : '';
  const files = sum(kinds) === 1 ? '1 file of another kind' : `${sum(kinds)} files of other kinds`;
  return `Passed over ${files}: ${named.join(', ')}${rest}.`;
}

/**
 * Parses the CSS, SCSS, Sass and Less at the paths, and the style blocks of Vue, Svelte, Astro and HTML files. Inside a
 * folder, it skips `node_modules` and hidden names. It always skips Palette Lab's own outputs. A file that does not
 * parse, or is too large, is a problem with a line, and the rest go on. A file with several names is read once.
 */
export function readStylesheets(paths: readonly string[], accessor = 'color'): Reading {
  const sheets: Stylesheet[] = [];
  const problems: Problem[] = [];
  const passedOver = new Map<string, number>();
  const seen = new Set<string>();

  const passOver = (kind: string): unknown => passedOver.set(kind, (passedOver.get(kind) ?? 0) + 1);

  const read = (path: string, size: number): void => {
    if (size > MAX_MEGABYTES * 1e6) {
      problems.push({ ...fileError(path, `This is over ${MAX_MEGABYTES} MB, and was skipped.`), line: 1, column: 1 });
      return;
    }
    const { text } = decodeText(readFileSync(path));
    if (isGenerated(text)) return;
    const sheet = parseStylesheet(text, path, accessor);
    if (sheet.blocks.length > 0) sheets.push(sheet);
    for (const language of new Set(sheet.unread)) passOver(language === 'stylus' ? '.styl' : `.${language}`);
  };

  const visit = (path: string, named: boolean): void => {
    try {
      const identity = fileIdentity(path);
      if (seen.has(identity)) return;
      const stats = statSync(path);
      if (stats.isDirectory()) {
        seen.add(identity);
        const names = readdirSync(path).filter(isSearched);
        for (const name of names.sort()) visit(join(path, name), false);
      } else if (isStylesheet(path) && stats.isFile()) {
        seen.add(identity);
        read(path, stats.size);
      } else if (named) {
        problems.push(fileError(path, 'This is not a CSS, SCSS, Sass, Less, Vue, Svelte, Astro or HTML file.'));
      } else {
        passOver(extname(path).toLowerCase());
      }
    } catch (error) {
      if (error instanceof StylesheetError) {
        const message = `This does not parse, and was skipped: ${printable(error.message.slice(0, 100))}.`;
        problems.push({ ...fileError(path, message), line: error.place.line, column: error.place.column });
      } else if (named || isStylesheet(path) || (error as NodeJS.ErrnoException).code === 'EACCES') {
        problems.push(fileError(path, `This cannot be read: ${describeSystemError(error)}.`));
      }
    }
  };
  for (const path of paths) visit(resolve(path), true);
  return { sheets, problems, passedOver };
}
