// What any app on Tailwind needs, with a kit or without one.
import { dirname, resolve } from 'node:path';
import { addressesOf } from '../../css/compile/outline.js';
import { atRulesOf, type SourceFile, STYLESHEET } from '../source/source-file.js';
import { wordAfter, wordsOf } from '../source/style-values.js';
import type { Value } from '../source/values.js';
import type { App } from './app.js';
import type { AppStylesheet, StyleLoad } from './stylesheets.js';

const TAILWIND_4 = /^tailwindcss(?:\/(?:theme|utilities|preflight|index)(?:\.css)?)?$/;

const loadsTailwind4 = ({ address }: StyleLoad): boolean => TAILWIND_4.test(address);

function isTailwind3Entry(sheet: SourceFile): boolean {
  const imports = atRulesOf(sheet, 'import').flatMap(addressesOf);
  return atRulesOf(sheet, 'tailwind').length > 0 || imports.includes('tailwindcss/base');
}

export function usesTailwind(app: App): boolean {
  const isTailwind = (name: string): boolean => name === 'tailwindcss' || name.startsWith('@tailwindcss/');
  return app.dependencies.some(isTailwind) || app.loads.some(loadsTailwind4);
}

function findEntry(app: App, isEntry: (sheet: AppStylesheet) => boolean): AppStylesheet | undefined {
  const isOwnEntry = (sheet: AppStylesheet): boolean => sheet.isOwn && STYLESHEET.test(sheet.file) && isEntry(sheet);
  // With Tailwind's own command, the page links the result, and only a script in package.json names the source.
  const unloaded = (): AppStylesheet[] =>
    app.sourcesWith(/tailwind/, STYLESHEET).flatMap(({ file }) => app.readStylesheet(file));
  return app.stylesheets.find(isOwnEntry) ?? unloaded().find(isOwnEntry);
}

/** The user's stylesheet that imports Tailwind 4. */
export function findTailwind4Entry(app: App): AppStylesheet | undefined {
  return findEntry(app, ({ loads }) => loads.some(loadsTailwind4));
}

export function findTailwind3Entry(app: App): AppStylesheet | undefined {
  return findEntry(app, isTailwind3Entry);
}

/** Whether the app's Tailwind is older than 4, which is the first that can read `tailwindFile`. */
export function hasOldTailwind(app: App): boolean {
  const version = app.versionOf('tailwindcss');
  return version ? version.major < 4 : findTailwind3Entry(app) !== undefined;
}

/** The config of Tailwind 3, which Tailwind 4 reads only through `@config`. */
export function tailwindConfigOf(app: App): SourceFile | undefined {
  for (const sheet of app.stylesheets) {
    const [path] = atRulesOf(sheet, 'config').flatMap(wordsOf);
    if (path) return app.source(resolve(dirname(sheet.file), path));
  }
  return hasOldTailwind(app) ? app.sourceLike(/^tailwind\.config\.[cm]?[jt]s$/, app.projectFolder) : undefined;
}

/** `theme.extend.colors` and `theme.colors` in that config. The first wins. */
export function tailwindConfigColors(app: App): Value[] {
  const config = tailwindConfigOf(app);
  return [['extend', 'colors'], ['colors']].flatMap((keys) => app.values.inConfig(config, 'theme', ...keys));
}

/** The `tw` of `@import 'tailwindcss' prefix(tw)`. */
export function tailwindPrefixIn(sheets: readonly SourceFile[]): string | undefined {
  return sheets.flatMap((sheet) => atRulesOf(sheet, 'import')).flatMap((rule) => wordAfter('prefix', rule) ?? [])[0];
}
