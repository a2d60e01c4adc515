// The prefixes that tell apart variables of one name. `init --from` gives them, and `scan --fix` has to recognize them.
import { basename, dirname } from 'node:path';
import { nameFrom } from './themes/theme-files.js';

export const stemOf = (path: string): string =>
  basename(path)
    .replace(/^_|\.\w+$/g, '')
    .replace(/\W+/g, '-')
    .toLowerCase();

/** A file's own prefix. `themes/navy/theme.scss` goes by its folder. */
export const labelOf = (file: string): string =>
  (!nameFrom(basename(file)).name && nameFrom(file).name?.toLowerCase()) || stemOf(file);

/** The prefixes that a variable may get, best first, from the file that declares it and the entry that loads that. */
export function qualifierChoices(file: string, entry: string): string[] {
  const [folder, entryFolder] = [stemOf(dirname(file)), stemOf(dirname(entry))];
  // Every entry may be called `theme.scss`, and load two modules that have the variable.
  return [labelOf(file), labelOf(entry), folder, entryFolder, `${entryFolder}-${stemOf(file)}`];
}
