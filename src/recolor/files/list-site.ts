import { readdirSync, realpathSync, statSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { attempt } from '../../files/attempt.js';
import { isSearched } from '../../files/inputs.js';
import { fileError, type Problem } from '../../problems/problem.js';
import { describeSystemError } from '../../problems/system-error.js';

export interface SiteFile {
  /** As it was reached, which may be through a symbolic link. */
  readonly path: string;
  readonly real: string;
  readonly kind: 'stylesheet' | 'page' | 'other';
}

/** The languages that compile to CSS, by a file's extension. */
export const SOURCE_LANGUAGES = new Map([
  ['.scss', 'Sass'],
  ['.sass', 'Sass'],
  ['.less', 'Less'],
  ['.styl', 'Stylus'],
]);

/** Hidden names that are part of a site, so that a copy needs them. */
const SERVED = new Set(['.well-known', '.htaccess', '.nojekyll']);

const SAME_FOLDER = '--out names this same folder. To rewrite it in place, leave out that flag.';

export const extensionOf = (file: string): string => extname(file).toLowerCase();

function kindOf(path: string): SiteFile['kind'] {
  const extension = extensionOf(path);
  return extension === '.css' ? 'stylesheet' : ['.html', '.htm', '.xhtml'].includes(extension) ? 'page' : 'other';
}

function whyNot(path: string): string {
  const language = SOURCE_LANGUAGES.get(extensionOf(path));
  return language
    ? `This is ${language} source, and recoloring works on CSS. Compile it, and give the CSS that comes out.`
    : 'This is not a CSS or HTML file. For what a bundler builds, use palette-lab/postcss or the Vite plugin.';
}

/** The files at the paths. In a folder, it skips `node_modules`, hidden names and the folder `out`. */
export function listSite(paths: readonly string[], out?: string): { files: SiteFile[]; problems: Problem[] } {
  const files = new Map<string, SiteFile>();
  const problems: Problem[] = [];
  const skipped = out && attempt(() => realpathSync.native(out));

  /** `above` has the folders that led here, and is empty for a path that was named. */
  const visit = (path: string, above: readonly string[]): void => {
    const [kind, isNamed] = [kindOf(path), above.length === 0];
    try {
      const real = realpathSync.native(path);
      const stats = statSync(real);
      if (stats.isDirectory()) {
        if (real === skipped && isNamed) problems.push(fileError(path, SAME_FOLDER));
        if (real === skipped || above.includes(real)) return;
        const names = readdirSync(path).filter((name) => isSearched(name) || SERVED.has(name));
        for (const name of names.sort()) visit(join(path, name), [...above, real]);
      } else if (isNamed && (kind === 'other' || !stats.isFile())) {
        problems.push(fileError(path, whyNot(path)));
      } else if (stats.isFile()) {
        files.set(path, { path, real, kind });
      }
    } catch (error) {
      const matters = isNamed || kind !== 'other' || (error as NodeJS.ErrnoException).code === 'EACCES';
      if (matters) problems.push(fileError(path, `This cannot be read: ${describeSystemError(error)}.`));
    }
  };
  for (const path of paths) visit(resolve(path), []);
  if (problems.length === 0 && [...files.values()].every(({ kind }) => kind === 'other')) {
    const hasSources = [...files.keys()].some((path) => SOURCE_LANGUAGES.has(extensionOf(path)));
    const advice = hasSources ? ' Compile its sources, and give the CSS that comes out.' : '';
    problems.push(...paths.map((path) => fileError(resolve(path), `This has no CSS or HTML file.${advice}`)));
  }
  return { files: [...files.values()], problems };
}
