// Finds the file on disk that an address stands for. A file counts only if it holds the text that the browser has.

import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { attempt } from '../../files/attempt.js';
import { isInside } from '../../files/paths.js';

export const MOST_BYTES = 50e6;

/** How far to look for a folder that is being served, such as `apps/web/dist/browser`. */
const [DEEPEST, MOST_FOLDERS] = [4, 2000];

/** A copy of a file in one of these is overwritten by the next build. */
const BUILT = new Set(['dist', 'build', 'out', '_site', '_build', '.output', '.next']);

export interface LocalFile {
  readonly path: string;
  readonly text: string;
}

/** Browsers and compilers drop a byte-order mark, and may change the line breaks. */
export const normalized = (text: string): string => text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');

export const isSameText = (a: string, b: string): boolean => normalized(a).trimEnd() === normalized(b).trimEnd();

export const urlOf = (address: string, base?: string): URL | undefined => attempt(() => new URL(address, base));

function foldersIn(root: string): string[] {
  const folders = [{ path: root, depth: 0, isBuilt: false }];
  for (const { path, depth, isBuilt } of folders) {
    if (depth === DEEPEST || folders.length > MOST_FOLDERS) break;
    for (const entry of attempt(() => readdirSync(path, { withFileTypes: true })) ?? []) {
      const { name } = entry;
      if (!entry.isDirectory() || name === 'node_modules' || (name.startsWith('.') && !BUILT.has(name))) continue;
      folders.push({ path: join(path, name), depth: depth + 1, isBuilt: isBuilt || BUILT.has(name) });
    }
  }
  return folders.sort((a, b) => Number(a.isBuilt) - Number(b.isBuilt)).map(({ path }) => path);
}

export class LocalFiles {
  private readonly root: string;
  private folders?: string[];

  /** Only a page that is itself a file may lead to files outside `cwd`. */
  constructor(
    cwd: string,
    private readonly mayLeave: boolean,
  ) {
    this.root = attempt(() => realpathSync(cwd)) ?? resolve(cwd);
  }

  /** A path from the working directory, with forward slashes. */
  nameOf({ path }: LocalFile): string {
    return relative(this.root, path).replaceAll(sep, '/');
  }

  read(given: string): LocalFile | undefined {
    if (!attempt(() => statSync(given, { throwIfNoEntry: false }))?.isFile()) return undefined;
    return attempt(() => {
      const path = realpathSync(given);
      if (!(this.mayLeave || isInside(path, this.root)) || statSync(path).size > MOST_BYTES) return undefined;
      return { path, text: normalized(readFileSync(path, 'utf8')) };
    });
  }

  /** The file that an address names outright: by its whole path, or by its path from the working directory. */
  named(url: URL): LocalFile | undefined {
    if (url.protocol === 'file:') return this.read(attempt(() => fileURLToPath(url)) ?? '');
    // Vite puts `/@fs` before a whole path.
    const steps = stepsOf(url).filter((step, index) => index > 0 || step !== '@fs');
    const whole = /^[a-z]:$/i.test(steps[0] ?? '') ? join(...steps) : join(sep, ...steps);
    return this.read(join(this.root, ...steps)) ?? this.read(whole);
  }

  withText(url: URL, text: string): LocalFile | undefined {
    return this.find(url, (file) => isSameText(file.text, text));
  }

  /** The first file for an address that `fits`. Any folder may be the served one, and the site may have a base path. */
  find(url: URL, fits: (file: LocalFile) => boolean): LocalFile | undefined {
    const named = this.named(url);
    if (named && fits(named)) return named;
    if (url.protocol === 'file:' && this.mayLeave && named) return undefined;
    this.folders ??= foldersIn(this.root);
    const steps = stepsOf(url);
    for (let start = 0; start < steps.length; start++) {
      const path = join(...steps.slice(start));
      // A server may answer `/about` with `about.html` or `about/index.html`.
      const paths = basename(path).includes('.') ? [path] : [`${path}.html`, join(path, 'index.html')];
      for (const candidate of this.folders.flatMap((folder) => paths.map((one) => join(folder, one)))) {
        const file = this.read(candidate);
        if (file && fits(file)) return file;
      }
    }
    return undefined;
  }
}

function stepsOf({ pathname }: URL): string[] {
  const path = attempt(() => decodeURIComponent(pathname)) ?? pathname;
  const steps = (path.endsWith('/') ? `${path}index.html` : path).split(/[\\/]/);
  return steps.filter((step) => step !== '' && step !== '.' && step !== '..');
}
