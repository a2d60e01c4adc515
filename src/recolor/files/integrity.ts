// A browser refuses a stylesheet that does not have the hash that its link's `integrity` gives.

import { createHash } from 'node:crypto';
import { Lines } from '../../files/lines.js';
import { isRemote, shortPath } from '../../files/paths.js';
import { applySplices, type Splice } from '../../load/source/splice.js';
import { inAttribute, type StylesheetLink, type Tag } from './page-tags.js';
import { isChanged, type Site } from './site.js';

const HASH = /\b(sha(?:256|384|512))-([\w+/=-]+)/g;

const hashOf = (bytes: Buffer, algorithm: string): string => createHash(algorithm).update(bytes).digest('base64');

function fits(integrity: string, bytes: Buffer | undefined): boolean {
  const isOf = ([, algorithm = '', hash = '']: RegExpMatchArray): boolean =>
    bytes !== undefined && Buffer.from(hash, 'base64').toString('base64') === hashOf(bytes, algorithm);
  return [...integrity.matchAll(HASH)].some(isOf);
}

/** The page, with the hash that each of the site's stylesheets is to have. */
export function withCurrentHashes(page: string, file: string, links: readonly StylesheetLink[], site: Site): string {
  const splices = links.flatMap(({ href, start, integrity }): Splice[] => {
    if (!integrity) return [];
    const target = site.rewrites.get(site.fileAt(href, file) ?? '');
    // Under the same path, another server may have another file.
    if (target && (!isRemote(href) || fits(integrity.value, target.before))) {
      if (fits(integrity.value, target.after)) return [];
      return Array.from(integrity.value.matchAll(HASH), ({ 0: old, 1: algorithm = '', index }) => {
        const text = `${algorithm}-${hashOf(target.after, algorithm)}`;
        return inAttribute(integrity, { start: index, end: index + old.length, text });
      });
    }
    for (const [real, rewrite] of site.rewrites) {
      if (!isChanged(rewrite) || !fits(integrity.value, rewrite.before)) continue;
      const message = `This link has the old integrity hash of ${shortPath(real)}. If it loads that file, change the hash to sha384-${hashOf(rewrite.after, 'sha384')}, or the browser will refuse it.`;
      site.warn(file, message, new Lines(page).placeOf(start).line);
    }
    return [];
  });
  return applySplices(page, splices);
}

/** A Content Security Policy may allow a page's own styles by their hashes, which recoloring changes. */
export function warnOfPolicy(page: string, file: string, tags: readonly Tag[], site: Site): void {
  for (const { attributes, start } of tags) {
    if (attributes.get('http-equiv')?.value.toLowerCase() !== 'content-security-policy') continue;
    const directives = (attributes.get('content')?.value ?? '').split(';').map((directive) => directive.trim());
    if (!directives.some((one) => /^(?:style|default)-src/i.test(one) && one.includes("'sha"))) continue;
    const message = "This policy allows styles by their hashes, and the page's styles have changed. Update the hashes.";
    site.warn(file, message, new Lines(page).placeOf(start).line);
  }
}
