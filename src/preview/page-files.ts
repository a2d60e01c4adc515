import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A file of the built page, which lies beside the bundles. Its line ends are the same wherever it was built. */
export function readPageFile(name: string): string {
  return readFileSync(join(import.meta.dirname, 'page', name), 'utf8').replaceAll('\r\n', '\n');
}
