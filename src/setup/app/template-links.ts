// A server's template names a stylesheet by its URL, which init cannot follow. So the end of the file's path has to do.

import { sep } from 'node:path';
import { asPattern } from '../source/as-pattern.js';
import { referencesIn } from '../source/file-references.js';
import { PAGE, type SourceFile, STYLESHEET, TEMPLATE } from '../source/source-file.js';
import type { AppFiles } from './app-files.js';
import { stemOf } from './list-files.js';

/** The stylesheet, and those that a template links beside it, in that template's order. */
export function linkedWith(entry: string, app: AppFiles): string[] {
  const fileOf = (address: string): string[] => {
    const ending = sep + address.replace(/^[./]+|[?#].*/g, '').replaceAll('/', sep);
    const files = app.files.filter((file) => STYLESHEET.test(file) && file.endsWith(ending));
    return files.length === 1 ? files : [];
  };
  const lists = templatesNaming(entry, app).map((template) =>
    referencesIn(template).flatMap(({ address }) => fileOf(address)),
  );
  return lists.find((files) => files.includes(entry)) ?? [entry];
}

/** The pages and templates whose text has the name of a stylesheet, as it is or compiled. */
export function templatesNaming(file: string, app: AppFiles): SourceFile[] {
  const stem = asPattern(stemOf(file));
  return app.sourcesWith(new RegExp(`(?<![\\w-])${stem}(?:\\.min)?\\.(?:s?css|sass|less)\\b`), TEMPLATE, PAGE);
}
