// The line that loads the theme in each kind of file, and where in that file it goes.
import { relative, sep } from 'node:path';
import type { App } from '../app/app.js';
import type { AppStylesheet, StyleLoad } from '../app/stylesheets.js';
import { importsIn } from '../source/file-references.js';
import { atRulesOf, SASS, type SourceFile, STYLESHEET } from '../source/source-file.js';

import type { Addition, LinePlace } from './loading.js';

export const cssImport: Addition['line'] = (address) => `@import '${address}';`;
export const linkTag: Addition['line'] = (address) => `<link rel="stylesheet" href="${address}">`;

/** Whether a script loads its modules with `require()` alone. An `import` would stop its `module.exports` from working. */
export function isCommonJs({ mainScript }: SourceFile): boolean {
  if (!mainScript || importsIn(mainScript).length === 0) return false;
  return !mainScript.program.body.some(({ type }) => /^(?:Import|Export)/.test(type));
}

function scriptImport(source: SourceFile): Addition['line'] {
  return (address) => (isCommonJs(source) ? `require('${address}');` : `import '${address}';`);
}

/** The SCSS output needs Sass 1.71. With no Sass in `package.json`, the framework's or the user's own is taken to be new. */
export function hasOldSass(app: App): boolean {
  const version = app.versionOf('sass') ?? app.versionOf('sass-embedded');
  return version ? version.major === 1 && (version.minor ?? 71) < 71 : app.dependencies.includes('node-sass');
}

/** Sass inlines a CSS file only if the extension is left out. A partial needs no underscore either. */
export function sassAddress(address: string): string {
  return address.replace(/_?([^/]*)\.s?css$/, '$1');
}

export const useAndInclude: Addition['line'] = (address) =>
  `@use '${sassAddress(address)}' as pl; @include pl.properties;`;

export function sassLoad(rule: '@use' | '@import', { file }: SourceFile): Addition['line'] {
  return (address) => `${rule} '${sassAddress(address)}'${file.endsWith('.sass') ? '' : ';'}`;
}

/** The offset after the last of these at-rules at the top level, or 0 if there is none. */
function endOfLast(sheet: SourceFile, ...names: string[]): number {
  return atRulesOf(sheet, ...names).findLast(({ parent }) => parent?.type === 'root')?.source?.end?.offset ?? 0;
}

/** A `@use` has to come before every rule, and an `@include` after every `@use`. */
export function afterModules(sheet: AppStylesheet): LinePlace {
  return { file: sheet.file, after: endOfLast(sheet, 'charset', 'use', 'forward') };
}

/** Loads CSS ahead of a stylesheet's own rules. */
export function atTopOf(app: App, sheet: AppStylesheet): Addition {
  if (SASS.test(sheet.file)) {
    // LibSass does not know `@use`.
    const isLibSass = app.dependencies.includes('node-sass') && hasOldSass(app);
    return { place: afterModules(sheet), line: sassLoad(isLibSass ? '@import' : '@use', sheet) };
  }
  // Less would rewrite some values of a file that it reads as its own.
  const line = sheet.file.endsWith('.less') ? (address: string) => `@import (inline) '${address}';` : cssImport;
  return { place: { file: sheet.file, after: endOfLast(sheet, 'charset') }, line };
}

/** Loads CSS after one of the app's own loads, in the same way. There is no such way after a `setting`. */
export function afterLoad(app: App, { by, from, end }: StyleLoad): Addition | undefined {
  if (by === 'setting') return undefined;
  const place = { file: from.file, after: end };
  if (by === 'import') return { place: { ...place, folder: outputFolderFor(app, from) }, line: scriptImport(from) };
  if (by === 'link') return { place, line: linkTag };
  const sheet = app.stylesheets.find(({ file }) => file === from.file);
  if (sheet && SASS.test(from.file)) {
    // Later imports may load more of the library's CSS, so an `@import` of ours goes last.
    return by === '@use' ? atTopOf(app, sheet) : { place: { ...place, after: 'the end' }, line: sassLoad(by, from) };
  }
  if (sheet && from.file.endsWith('.less')) return { place, line: atTopOf(app, sheet).line };
  const block = from.stylesheet?.blocks.findLast(({ start }) => start < end);
  return { place, line: block?.syntax === 'scss' || block?.syntax === 'sass' ? sassLoad(by, from) : cssImport };
}

/** Where the output goes, if not beside the file. Astro takes every file in `src/pages` for a page, and Next every script. */
export function outputFolderFor(app: App, { file }: SourceFile, isScript = false): string | undefined {
  if (file.endsWith('.astro')) return 'src/styles';
  const parts = relative(app.root, file).split(sep);
  const routes = parts.findIndex((part) => part === 'pages' || part === 'routes');
  return isScript && routes >= 0 ? parts.slice(0, routes).join('/') || '.' : undefined;
}

/** After a script's imports, or else after a directive such as `'use client'`, which has to stay the first statement. */
export function afterImports({ mainScript, text }: SourceFile, before = text.length): number {
  if (!mainScript) return 0;
  const imports = importsIn(mainScript);
  const isImport = (statement: { type: string; end: number }): boolean =>
    !statement.type.startsWith('Export') && imports.some(({ end }) => end === statement.end);
  const earlier = mainScript.program.body.filter(({ end }) => end <= before);
  const last = earlier.findLast(isImport) ?? earlier.findLast((statement) => 'directive' in statement);
  return last?.end ?? (text.startsWith('#!') ? text.search(/[\r\n]|$/) : mainScript.start);
}

/** Loads CSS from a script or a component, after its other imports. */
export function inModule(app: App, module: SourceFile): Addition {
  const { file, mainScript } = module;
  const at = (after: number | 'the end'): LinePlace => ({ file, after, folder: outputFolderFor(app, module) });
  if (file.endsWith('.vue')) return { place: at('the end'), line: (address) => `<style src="${address}"></style>` };
  const line = scriptImport(module);
  if (mainScript || module.error) return { place: at(afterImports(module)), line };
  const [open, close] = file.endsWith('.astro') ? ['---\n', '\n---'] : ['<script>', '</script>'];
  return { place: at(0), line: (address) => open + line(address) + close };
}

/** Loads CSS first in the `<head>` of a page. */
export function inPage({ file, elements }: SourceFile): Addition | undefined {
  const index = elements.findIndex(({ name }) => name === 'head');
  const [head, next] = index < 0 ? [] : elements.slice(index);
  // `<meta charset>` has to stay within the first 1024 bytes.
  const last = next?.name === 'meta' && 'charset' in next.attributes ? next : head;
  return last && { place: { file, after: last.end }, line: linkTag };
}

/** The app's own stylesheets that no other stylesheet imports. */
export function entryStylesheets(app: App): AppStylesheet[] {
  const isImported = ({ loadedBy }: AppStylesheet): boolean => loadedBy.some(({ by }) => by.startsWith('@'));
  return app.stylesheets.filter((sheet) => sheet.isOwn && STYLESHEET.test(sheet.file) && !isImported(sheet));
}
