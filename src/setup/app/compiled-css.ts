// Tells a CSS file that a build made from one that a person wrote. The next build would undo an edit of the first kind.
import { basename, dirname, resolve, sep } from 'node:path';
import { atRulesOf, type SourceFile } from '../source/source-file.js';
import type { AppFiles } from './app-files.js';
import { stemOf } from './list-files.js';

/** A CSS module or a Sass partial is no entry. */
export const PREPROCESSOR_ENTRY = /^[^_].*(?<!\.module)\.(?:s[ac]ss|less)$/;
/** The banner that a library ships with, and the last comment of a file with a source map. */
const BUILT_COMMENT = /^![^/]*\bv?\d+\.\d+\.\d|^# sourceMappingURL=/;
const KIND_OF_FOLDER = /^_?(?:s?css|sass|less|stylus|styles?|stylesheets|src|source|assets|public|static|www)$/;
/** A file whose lines are longer than this on average is minified. */
const LONGEST_LINE = 1000;
const ANY_TEXT = /(?:)/;
/** With fewer classes in common, two files may be alike by chance. */
const FEWEST_CLASSES = 3;

/** Whether a CSS file is minified, or has a comment that a build writes. */
export function looksBuilt({ styleNodes, text }: SourceFile): boolean {
  if (text.length > LONGEST_LINE * text.split('\n').length) return true;
  const [first] = styleNodes.filter((node) => node.type !== 'atrule' || node.name !== 'charset');
  return [first, styleNodes.at(-1)].some((node) => node?.type === 'comment' && BUILT_COMMENT.test(node.text));
}

function classesIn(sheets: readonly SourceFile[]): Set<string> {
  const selectors = sheets.flatMap(({ styleNodes }) =>
    styleNodes.flatMap((node) => (node.type === 'rule' ? node.selector : [])),
  );
  return new Set(selectors.flatMap((selector) => selector.match(/\.[a-z_][\w-]*/gi) ?? []));
}

/** The stylesheet that a script of `package.json` names beside the CSS file, as in `sass a.scss:b.css`. */
function namedByScript({ file }: SourceFile, app: AppFiles): string | undefined {
  for (const command of app.scripts.values()) {
    const paths = command.split(/[\s:="']+/).map((word) => resolve(app.root, word));
    const input = paths[paths.indexOf(file) - 1]?.endsWith('css') ? paths.indexOf(file) - 1 : paths.indexOf(file) - 2;
    const source = paths[input];
    if (source && /\.(?:p?css|s[ac]ss|less)$/.test(source) && app.files.includes(source)) return source;
  }
  return undefined;
}

/** A file's folder without the parts that say only which language is in it, or whether it is built. */
function neutralFolder(file: string): string {
  return dirname(file)
    .split(sep)
    .filter((part) => !KIND_OF_FOLDER.test(part))
    .join(sep);
}

/** The entry of the same name. A bundler compiles Sass itself, so there only one in the very same folder counts. */
function namedAlike(file: string, app: AppFiles, isBundled: boolean): string | undefined {
  const folderOf = isBundled ? dirname : neutralFolder;
  const entries = app.files.filter((other) => /(?<!\.module)\.(?:s[ac]ss|less|styl)$/.test(other));
  return entries.find((other) => stemOf(other) === stemOf(file) && folderOf(other) === folderOf(file));
}

/** Where the names differ: the Sass or Less entry, if the sources have at least half of the CSS file's classes. */
function withSameClasses(css: SourceFile, app: AppFiles): string | undefined {
  const sources = app.sourcesWith(ANY_TEXT, /\.(?:s[ac]ss|less)$/);
  const [inCss, inSources] = [classesIn([css]), classesIn(sources)];
  const shared = [...inCss].filter((name) => inSources.has(name));
  if (shared.length < Math.max(FEWEST_CLASSES, inCss.size / 2)) return undefined;
  const entries = sources.filter(({ file }) => PREPROCESSOR_ENTRY.test(basename(file)));
  return (entries.find((entry) => atRulesOf(entry, 'import', 'use').length > 0) ?? entries[0])?.file;
}

/** The file that a CSS file of the app is compiled from, if there is one. */
export function sourceOfCss(css: SourceFile, app: AppFiles, isBundled: boolean): string | undefined {
  return (
    namedByScript(css, app) ??
    namedAlike(css.file, app, isBundled) ??
    (isBundled ? undefined : withSameClasses(css, app))
  );
}

/** The CSS file of the app that an entry is compiled to, if that is kept among its files. */
export function cssOfSource(entry: string, app: AppFiles): string | undefined {
  const alike = app.files.filter((file) => file !== entry && file.endsWith('.css') && stemOf(file) === stemOf(entry));
  return alike.find((file) => namedAlike(file, app, false) === entry);
}
