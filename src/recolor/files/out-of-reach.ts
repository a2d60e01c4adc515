import { readIfPresent } from '../../files/inputs.js';
import { isRemote } from '../../files/paths.js';
import { filesAt } from './addresses.js';
import { OUR_PREFIX } from './recolor-code.js';
import type { Recoloring } from './recolor-tree.js';
import type { Site } from './site.js';

const ON_A_SERVER =
  'is a link to a stylesheet on a server, which stays as it is. To recolor it, link to a copy of your own.';
const NOT_GIVEN = 'is a link to a stylesheet that is not among the given files, and stays as it is.';

/** Why the stylesheet at an address in the page `from` does not follow the theme, if this run cannot see to that. */
export function outOfReach(
  href: string,
  from: string,
  site: Site,
  { isKeptFile }: Recoloring,
): { target: string; reason: string } | undefined {
  if (site.fileAt(href, from)) return undefined;
  // A web font's stylesheet has no colors.
  if (isRemote(href)) return /font|typekit/i.test(href) ? undefined : { target: href, reason: ON_A_SERVER };
  for (const target of filesAt(href, from)) {
    const bytes = readIfPresent(target);
    if (bytes) return bytes.includes(OUR_PREFIX) || isKeptFile?.(target) ? undefined : { target, reason: NOT_GIVEN };
  }
  return undefined;
}
