// What an audit has really measured. Only there can a known failure count as mended.
import { relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { attempt } from '../../files/attempt.js';
import type { Plan } from '../audit-page.js';
import { isLoopback, withoutAnchor } from '../site/address.js';
import type { Visit } from '../site/visit.js';
import type { KnownFailure, Sighting } from './known-failure.js';
import { pageAndViewport } from './known-failure.js';

/** A page's name in a baseline, which is the same on any machine and port. For a file, it is the path from `folder`. */
function pageKey(address: string, folder: string): string {
  const url = new URL(withoutAnchor(address));
  const rest = url.search + url.hash;
  const file = attempt(() => fileURLToPath(url));
  if (file) return relative(folder, file).replaceAll(sep, '/') + rest;
  if (!url.host) return url.protocol === 'about:' ? url.href : url.protocol;
  return (isLoopback(url.hostname) ? '' : url.hostname) + url.pathname + rest;
}

export class Coverage {
  private readonly without: readonly string[];
  private readonly whole = new Map<string, Visit>();

  constructor(
    visits: readonly Visit[],
    private readonly plan: Plan,
    private readonly folder: string,
  ) {
    this.without = [...new Set([...plan.ignore, ...(plan.hide ?? [])])].sort();
    for (const visit of visits) {
      const { pages, problems } = visit.tally;
      // A page that was blank or covered has an error, and what failed on it may well fail still.
      if (pages.length > 0 && problems.every(({ severity }) => severity !== 'error'))
        this.whole.set(pageAndViewport(this.sightingIn(visit)), visit);
    }
  }

  get isEmpty(): boolean {
    return this.whole.size === 0;
  }

  sightingIn({ page, tally }: Visit): Sighting {
    return { page: page ? pageKey(page.lastingUrl, this.folder) : '', viewport: tally.viewport, without: this.without };
  }

  /** Whether this audit would have found the failure where it was seen before. */
  includes({ kind, state, theme, brand, element }: KnownFailure, sighting: Sighting): boolean {
    const { kinds, withStates } = this.plan;
    const visit = this.whole.get(pageAndViewport(sighting));
    return (
      visit !== undefined &&
      kinds.includes(kind) &&
      (withStates || kind !== 'text' || state === 'rest') &&
      visit.views.some((view) => view.name === theme && view.brand === brand) &&
      this.without.every((selector) => sighting.without.includes(selector)) &&
      ![...visit.tally.undecided.values()].some(({ tag, themes }) => tag === element && themes.includes(theme))
    );
  }
}
