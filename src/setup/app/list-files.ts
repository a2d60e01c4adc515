// Finds the files of an app on the disk.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { attempt } from '../../files/attempt.js';
import { decodeText } from '../../files/encoding.js';

const NOT_SOURCE = /^(\.|(node_modules|bower_components|vendor|dist|build|out|coverage|target|tests?|__\w+__)$)/;
const ENTRY_NAME = /^(main|index|app|application|globals?|styles?|site|layout|_app)\./i;
const DEEPEST = 10;
const MOST_FOLDERS = 2000;

export function readText(file: string): string | undefined {
  return attempt(() => decodeText(readFileSync(file)).text);
}

interface Listing {
  /** The app's own files. Those with the usual name of an entry come first, and then those nearest the root. */
  readonly files: readonly string[];
  /** The folders inside it that have a `package.json`. Each is an app or a library with a theme of its own. */
  readonly packages: readonly string[];
}

export function listFiles(root: string): Listing {
  const folders = [{ folder: root, depth: 0 }];
  const [files, packages]: [string[], string[]] = [[], []];
  for (const { folder, depth } of folders) {
    const entries = attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [];
    if (depth > 0 && entries.some(({ name }) => name === 'package.json')) {
      packages.push(folder);
      continue;
    }
    for (const entry of entries) {
      if (NOT_SOURCE.test(entry.name) || entry.name.includes('.min.')) continue;
      const path = join(folder, entry.name);
      const hasRoom = depth < DEEPEST && folders.length < MOST_FOLDERS;
      if (entry.isFile()) files.push(path);
      else if (entry.isDirectory() && hasRoom) folders.push({ folder: path, depth: depth + 1 });
    }
  }
  const rank = (file: string): number => (ENTRY_NAME.test(basename(file)) ? 0 : 1);
  return { files: files.sort((a, b) => rank(a) - rank(b)), packages };
}

/** A folder and those above it, the nearest first. */
export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

/** The folder of the nearest `package.json` above a file. */
export function packageOf(file: string): string | undefined {
  return foldersUpFrom(dirname(file)).find((folder) => existsSync(join(folder, 'package.json')));
}

/** A file's name up to its first dot, so that `main.scss` and `main.min.css` have the same. */
export const stemOf = (file: string): string => basename(file).replace(/\..*/, '');
