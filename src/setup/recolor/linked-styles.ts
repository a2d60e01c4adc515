// The CSS files that a finished page loads, found as a browser would find them.

import { statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { addressesOf } from '../../css/compile/outline.js';
import { attempt } from '../../files/attempt.js';
import { isInside, isRemote } from '../../files/paths.js';
import type { App } from '../app/app.js';
import { foldersUpFrom } from '../app/list-files.js';
import { referencesIn } from '../source/file-references.js';
import { atRulesOf, PAGE, type SourceFile, STYLESHEET, TEMPLATE } from '../source/source-file.js';

/** What a page links, or a stylesheet imports. */
export function stylesheetAddresses(source: SourceFile): string[] {
  const links = referencesIn(source).flatMap(({ by, address }) => (by === 'link' ? address : []));
  return [...links, ...atRulesOf(source, 'import').flatMap((rule) => addressesOf(rule).slice(0, 1))];
}

/** The paths that an address may mean. The site's root, where `/` starts, is one of the folders above the file. */
export function pathsOf(address: string, { file }: SourceFile, app: App): string[] {
  if (isRemote(address)) return [];
  const written = address.replace(/[?#].*/, '');
  const path = attempt(() => decodeURIComponent(written)) ?? written;
  if (!path.startsWith('/')) return [resolve(dirname(file), path)];
  return foldersUpFrom(dirname(file)).flatMap((folder) => (isInside(folder, app.root) ? join(folder, path) : []));
}

const isCssFile = (path: string): boolean => path.endsWith('.css') && attempt(() => statSync(path).isFile()) === true;

/** In the order of the cascade: each file comes after those that it imports. */
export function linkedStyles(from: SourceFile, app: App, seen = new Set<string>()): SourceFile[] {
  return stylesheetAddresses(from).flatMap((address) => {
    const file = pathsOf(address, from, app).find(isCssFile);
    const sheet = file === undefined || seen.has(file) ? undefined : app.source(file);
    if (!sheet) return [];
    seen.add(sheet.file);
    return [...linkedStyles(sheet, app, seen), sheet];
  });
}

/**
 * The CSS files that a server's templates link, minified ones and libraries included. The server makes the start of
 * each address, so its end is looked for under every folder that leads to a stylesheet of the site's.
 */
export function stylesOfTemplates(app: App): SourceFile[] {
  const above = app.files.flatMap((file) => (STYLESHEET.test(file) ? foldersUpFrom(dirname(file)) : []));
  const usual = ['.', 'static', 'public', 'wwwroot'].map((folder) => join(app.root, folder));
  const folders = [...new Set([...usual, ...above])].filter((folder) => isInside(folder, app.root));
  const tags = app
    .sourcesWith(/<link/i, PAGE, TEMPLATE)
    .flatMap(({ elements, text }) =>
      elements.flatMap(({ name, start, end }) => (name === 'link' ? text.slice(start, end) : [])),
    );
  const endings = tags.flatMap((tag) => /[\w@./-]+\.css\b/.exec(tag)?.[0] ?? []).filter((path) => !isRemote(path));
  const files = endings.flatMap(
    (ending) => folders.map((folder) => join(folder, ending.replace(/^[./]+/, ''))).find(isCssFile) ?? [],
  );
  return [...new Set(files)].flatMap((file) => app.source(file) ?? []);
}
