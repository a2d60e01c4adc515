// Reads the stylesheets that a person wrote. CSS that is compiled from one of them would bring each color twice, with
// all the computed ones, and the next build would undo a rewrite of it.
import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Stylesheet } from '../../css/parse/parse-stylesheet.js';
import { type Reading, readStylesheets } from '../../css/parse/read-stylesheets.js';
import { attempt } from '../../files/attempt.js';
import { shortPath } from '../../files/paths.js';
import { listOf, printable } from '../../problems/wording.js';
import { inlineMapOf, mapAddressOf } from '../../recolor/files/recolor-sheet.js';

export interface Sources extends Reading {
  /** Each CSS file that was passed over, with the file that it is compiled from. */
  readonly compiled: ReadonlyMap<string, string>;
}

/** A folder's name that says only which language is in it, or that it is built. */
const KIND_OF_FOLDER = /^(?:s?css|sass|less|dist|build)$/;

/** What `scss/main.scss`, `css/main.css` and `css/main.min.css` have in common. */
function neutralPath(file: string): string {
  const folders = dirname(file).split(sep);
  const stem = basename(file).replace(/(?:\.min)?\.\w+$/, '');
  return [...folders.filter((name) => !KIND_OF_FOLDER.test(name)), stem].join(sep);
}

/** The files that a stylesheet's source map names. A map that is missing, damaged or on a server names none. */
function mappedFiles({ file, text }: Stylesheet): string[] {
  const address = mapAddressOf(text)?.url;
  const read = (): string[] => {
    const inline = inlineMapOf(text);
    const mapFile = inline || !address ? file : fileURLToPath(new URL(address, pathToFileURL(file)));
    if (!statSync(mapFile).isFile()) return [];
    const map: { sources: string[]; sourceRoot?: string } = JSON.parse(inline ?? readFileSync(mapFile, 'utf8'));
    const base = pathToFileURL(resolve(dirname(mapFile), map.sourceRoot ?? '') + sep);
    return map.sources.flatMap((source) => attempt(() => fileURLToPath(new URL(source, base))) ?? []);
  };
  return (address && attempt(read)) || [];
}

/** `readStylesheets`, without the CSS files in a folder that are compiled from the Sass or Less that it read. */
export function readSources(paths: readonly string[], accessor?: string): Sources {
  const reading = readStylesheets(paths, accessor);
  const named = new Set(paths.map((path) => resolve(path)));
  const sources = reading.sheets.map(({ file }) => file).filter((file) => /\.(?:s[ac]ss|less)$/i.test(file));
  const byPath = new Map(sources.map((file) => [neutralPath(file), file]));
  const compiled = new Map<string, string>();
  for (const sheet of sources.length > 0 ? reading.sheets : []) {
    if (!/\.css$/i.test(sheet.file) || named.has(sheet.file)) continue;
    const source = byPath.get(neutralPath(sheet.file)) ?? mappedFiles(sheet).find((file) => sources.includes(file));
    if (source) compiled.set(sheet.file, source);
  }
  return { ...reading, sheets: reading.sheets.filter(({ file }) => !compiled.has(file)), compiled };
}

/** Names the compiled files that were passed over, if there were any. */
export function describeCompiled({ compiled }: Sources): string | undefined {
  if (compiled.size === 0) return undefined;
  const files = Array.from(compiled, ([css, source]) => `${shortPath(css)} (from ${shortPath(source)})`);
  return printable(`Passed over compiled CSS: ${listOf(files, 'and')}. To have a file read, name it.`);
}
