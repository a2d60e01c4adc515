import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { attempt } from '../../files/attempt.js';
import { isRemote } from '../../files/paths.js';

/**
 * The files that an address in the file `from` may mean, the likeliest first. Any folder above that file may be the
 * root of its site.
 */
export function filesAt(address: string, from: string): string[] {
  if (!address.startsWith('/') && !isRemote(address)) {
    return attempt(() => [fileURLToPath(new URL(address, pathToFileURL(from)))]) ?? [];
  }
  const path = attempt(() => decodeURIComponent(new URL(address, 'https://site.invalid').pathname));
  const files: string[] = [];
  for (let folder = from; path && folder !== dirname(folder); folder = dirname(folder)) {
    files.push(join(dirname(folder), path));
  }
  return files;
}
