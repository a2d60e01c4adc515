import { basename, dirname, resolve } from 'node:path';
import { isRemote } from '../../files/paths.js';
import { referencesIn } from '../source/file-references.js';
import { hasElement, PAGE, type SourceFile } from '../source/source-file.js';
import type { App } from './app.js';

const PAGES_ROUTER = /^(?:src\/)?pages\/(?!api\/|_document\.).*\.[jt]sx?$/;

/** The files that each have an `<html>` of their own, or that stand at the root of some pages as `pages/_app` does. */
export function rootsOf(app: App): SourceFile[] {
  const withHtml = (name: RegExp): SourceFile[] =>
    app.sourcesWith(/<html/i, name).filter((source) => hasElement(source, 'html'));
  const kind = app.framework?.dependency;
  if (kind === 'astro') return withHtml(/\.astro$/);
  if (kind === 'next') {
    const pages = app.filesLike(PAGES_ROUTER, app.home);
    const root = pages.find((file) => basename(file).startsWith('_app.')) ?? pages[0];
    const source = root && app.source(root);
    return [...withHtml(/^layout\.[jt]sx?$/), ...(source ? [source] : [])];
  }
  if (!app.page) return [];
  // Beside a bundler, a page that loads nothing of the app's is a mail, a demo or the like.
  const linksOf = (page: SourceFile): string[] =>
    referencesIn(page).flatMap(({ by, address }) =>
      by === 'link' && !isRemote(address) ? resolve(dirname(page.file), address) : [],
    );
  const stylesheets = new Set(linksOf(app.page));
  const isOfApp = (page: SourceFile): boolean =>
    !kind ||
    referencesIn(page).some(({ address }) => address.includes('src/')) ||
    linksOf(page).some((file) => stylesheets.has(file));
  return withHtml(PAGE).filter(isOfApp);
}
