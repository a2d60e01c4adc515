// Plans the copy of a site: its recolored files, and all the others as they are.
import { statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { readIfPresent } from '../../files/inputs.js';
import { commonFolder, followLinks, identityOf, isInside, shortPath } from '../../files/paths.js';
import type { Replacement } from '../../files/replace.js';
import { fileError, type Problem } from '../../problems/problem.js';
import { describeSystemError } from '../../problems/system-error.js';
import type { SiteFile } from './list-site.js';
import type { Site } from './site.js';

export interface Copies {
  /** The folder that the copy stands for. */
  readonly base: string;
  readonly count: number;
  /** The copies that are not yet as they should be. */
  readonly replacements: readonly Replacement[];
  readonly problems: readonly Problem[];
}

/** `theme` is the path of `cssFile`. It and the source maps are copied too, if they are in the same folder. */
export function planCopies(
  paths: readonly string[],
  files: readonly SiteFile[],
  site: Site,
  out: string,
  theme: string | undefined,
): Copies {
  const base = commonFolder(paths.map((path) => resolve(statSync(path).isDirectory() ? path : dirname(path))));
  const sources = new Map(files.map(({ path, real }) => [path, real]));
  for (const path of [...site.maps.values(), ...(theme ? [theme] : [])]) {
    if (isInside(path, base) && !isInside(path, resolve(out))) sources.set(path, followLinks(path));
  }
  const inputs = new Set([...sources.values()].map((real) => identityOf(real)));
  const replacements: Replacement[] = [];
  const problems: Problem[] = [];
  for (const [path, real] of sources) {
    const copy = join(resolve(out), relative(base, path));
    try {
      const target = followLinks(copy);
      if (inputs.has(identityOf(target))) throw new Error('that is one of the given files. Choose another folder');
      const [text, bytes] = [site.bytesOf(real), readIfPresent(target)];
      if (!bytes?.equals(text)) replacements.push({ target, text, existing: bytes && { bytes } });
    } catch (error) {
      problems.push(fileError(path, `This cannot be copied to ${shortPath(copy)}: ${describeSystemError(error)}.`));
    }
  }
  return { base, count: sources.size, replacements, problems };
}
