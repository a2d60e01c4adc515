// How an app gets its theme: which output is written, and which line loads it from where.
import type { SourceFile } from './app.js';

/** Where the line goes. The output is written into the same folder. */
export type Place =
  /** After this line of the file. After line 0 is at its top. */
  | { readonly file: string; readonly after: number | 'the end' }
  /** No file was found. `folder` starts at the app's root, and `advice` reads on from "to a stylesheet in src,". */
  | { readonly file?: undefined; readonly folder?: string; readonly advice: string };

export interface Loading {
  readonly setting: 'scssFile' | 'cssFile' | 'tailwindFile';
  readonly tailwindPrefix?: string;
  readonly place: Place;
  /** Something that the user should know about the line. */
  readonly note?: string;
  /** `name` is the output's file name, without its underscore and its extension. */
  line(name: string): string;
}

/** The names of files. A CSS module or a Sass partial is no entry. */
export const CSS_ENTRY = /(?<!\.module)\.p?css$/;
export const SASS_ENTRY = /^[^_].*(?<!\.module)\.s[ac]ss$/;
export const HTML = /\.html?$/;

/** A whole `@use` or `@forward`. In SCSS its configuration may span lines. */
const MODULE_IN_SCSS = /@(use|forward)\s+["'][^;]*/g;
const MODULE_IN_SASS = /@(use|forward)\s+["'].*(\n[ \t)].*)*/g;

export const cssImport: Loading['line'] = (name) => `@import './${name}.css';`;
export const linkTag: Loading['line'] = (name) => `<link rel="stylesheet" href="./${name}.css">`;

/** Sass takes a CSS file in only if the extension is left out. */
export function sassLoad(rule: '@use' | '@import', { file }: SourceFile): Loading['line'] {
  return (name) => `${rule} './${name}'${file.endsWith('.sass') ? '' : ';'}`;
}

/** After the last match, or else at the top. */
export function afterLast({ file, code }: SourceFile, pattern: RegExp): Place {
  const last = [...code.matchAll(pattern)].at(-1);
  return { file, after: last ? code.slice(0, last.index + last[0].length).split('\n').length : 0 };
}

/** A `@use` has to come before every rule, and an `@include` after every `@use`. */
export function afterModules(entry: SourceFile): Place {
  return afterLast(entry, entry.file.endsWith('.sass') ? MODULE_IN_SASS : MODULE_IN_SCSS);
}
