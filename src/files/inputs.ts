import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';

/** Files with the bytes that they had when they were read. A file that was looked for and not found has none. */
export type Inputs = Map<string, Buffer | undefined>;

/** A larger token file is not read. */
export const MOST_TOKEN_BYTES = 20 * 2 ** 20;

/** The names of token files. */
export const TOKEN_FILE = /\.(?:json5?|tokens)$/i;

/** The name under which a folder of token files is an input. Its bytes are then a list of what it holds. */
export function listingOf(folder: string): string {
  return join(folder, sep);
}

/** Whether a name in a folder is searched. Hidden ones and `node_modules` are not. */
export function isSearched(name: string): boolean {
  return !name.startsWith('.') && name !== 'node_modules';
}

/** The token files and the folders in a folder, in order. */
export function listTokenFolder(folder: string): { name: string; isFolder: boolean; isHuge: boolean }[] {
  const names = readdirSync(folder).filter(isSearched);
  return names.sort().flatMap((name) => {
    const isJson = TOKEN_FILE.test(name);
    try {
      const stats = statSync(join(folder, name));
      const isFolder = stats.isDirectory();
      return isFolder || isJson ? [{ name, isFolder, isHuge: !isFolder && stats.size > MOST_TOKEN_BYTES }] : [];
    } catch {
      // A broken link. Reading it says so.
      return isJson ? [{ name, isFolder: false, isHuge: false }] : [];
    }
  });
}

/** In bytes, or 0 for a file that cannot be reached. Reading it says why. */
export function sizeOf(file: string): number {
  try {
    return statSync(file).size;
  } catch {
    return 0;
  }
}

/** A file's bytes, or `undefined` if it cannot be read. For a name from `listingOf`, what the folder holds. */
export function readIfPresent(file: string): Buffer | undefined {
  try {
    if (file.endsWith(sep)) return Buffer.from(JSON.stringify(listTokenFolder(file)));
    return statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file) : undefined;
  } catch {
    return undefined;
  }
}

/** The files that no longer hold those bytes. */
export function changedSince(inputs: Inputs): string[] {
  const changed = [...inputs].filter(([file, bytes]) => {
    const now = readIfPresent(file);
    return bytes && now ? !bytes.equals(now) : bytes !== now;
  });
  return changed.map(([file]) => file);
}
