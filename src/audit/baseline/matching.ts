// Decides which failures of an audit a baseline knows.
import { groupBy } from '../../css/collections.js';
import { shareOfRequired } from '../required-contrast.js';
import type { Entry, KnownFailure } from './known-failure.js';
import { causeOf, haveSameSurroundings, isBetter, isSamePair, rulesShape, shapeOf } from './likeness.js';

function indexBy(entries: readonly Entry[], keyOf: (failure: KnownFailure) => string): Map<string, Entry[]> {
  return groupBy(entries, ({ failure }) => keyOf(failure));
}

/** One entry for each distinct failure, and the entry of each failure. The worst pair stands for those that are like it. */
export function gather(seen: readonly Entry[]): Map<Entry, Entry> {
  const groups = new Map<string, { failure: KnownFailure; sightings: Entry['sightings'][number][] }[]>();
  const groupOf = new Map<Entry, Entry>();
  for (const one of seen.toSorted((a, b) => shareOfRequired(a.failure) - shareOfRequired(b.failure))) {
    const key = JSON.stringify([causeOf(one.failure), one.failure.file, one.failure.via, one.failure.onRule]);
    const alike = groups.get(key) ?? [];
    let group = alike.find(({ failure }) => isSamePair(failure, one.failure));
    if (!group) {
      group = { failure: one.failure, sightings: [] };
      groups.set(key, [...alike, group]);
    }
    group.sightings.push(...one.sightings);
    groupOf.set(one, group);
  }
  return groupOf;
}

interface Match {
  /** Pixels wobble, so a failure may fit several. */
  readonly entries: readonly Entry[];
  /** Whether the pair has other colors now, which fail by less. */
  readonly hasImproved?: boolean;
}

const pagesOf = (...entries: readonly Entry[]): Set<string> =>
  new Set(entries.flatMap(({ sightings }) => sightings.map(({ page }) => page)));

const isOnAny = ({ sightings }: Entry, pages: ReadonlySet<string>): boolean =>
  sightings.some(({ page }) => pages.has(page));

/** Of the entries for a failure's rule, those that know it. */
function entriesFor(one: Entry, ofRule: readonly Entry[], isNewPage: boolean): Entry[] {
  const { failure } = one;
  const alike = ofRule.filter((known) => isSamePair(known.failure, failure));
  const same = alike.filter(
    (known) => known.failure.file === failure.file && haveSameSurroundings(known.failure, failure),
  );
  const here = same.filter((known) => isOnAny(known, pagesOf(one)));
  if (here.length > 0) return here;
  // A new page may have its own bundle with a copy of a known rule, and its own box around the text.
  const elsewhere = same[0] ?? alike.find((known) => isNewPage && known.failure.via === failure.via);
  return elsewhere ? [elsewhere] : [];
}

/**
 * An entry that nothing matched may have been renamed, moved or improved. It then stands for one failure and no more,
 * so that a rule which is broken to the pair of a known one is still new.
 */
function successors(
  groups: ReadonlySet<Entry>,
  unmatched: readonly Entry[],
  knownPages: Set<string>,
): Map<Entry, Match> {
  const byShape = indexBy(unmatched, shapeOf);
  const [matches, taken] = [new Map<Entry, Match>(), new Set<Entry>()];
  for (const hasImproved of [false, true]) {
    for (const group of groups) {
      if (matches.has(group)) continue;
      const pages = pagesOf(group);
      const fits = (known: Entry): boolean =>
        !taken.has(known) &&
        haveSameSurroundings(known.failure, group.failure, rulesShape) &&
        (hasImproved ? isBetter : isSamePair)(known.failure, group.failure) &&
        (isOnAny(known, pages) || (!hasImproved && !isOnAny(group, knownPages)));
      const entry = byShape.get(shapeOf(group.failure))?.find(fits);
      if (!entry) continue;
      taken.add(entry);
      matches.set(group, { entries: [entry], hasImproved });
    }
  }
  return matches;
}

/** The baseline's entries for each failure that it knows. `groupOf` comes from `gather`. */
export function match(groupOf: ReadonlyMap<Entry, Entry>, baseline: readonly Entry[]): Map<Entry, Match> {
  const byCause = indexBy(baseline, causeOf);
  const knownPages = pagesOf(...baseline);
  const [matches, open] = [new Map<Entry, Match>(), new Map<Entry, Entry>()];
  for (const [one, group] of groupOf) {
    const entries = entriesFor(one, byCause.get(causeOf(one.failure)) ?? [], !isOnAny(one, knownPages));
    if (entries.length > 0) matches.set(one, { entries });
    else open.set(one, group);
  }
  const taken = new Set([...matches.values()].flatMap(({ entries }) => entries));
  const unmatched = baseline.filter((entry) => !taken.has(entry));
  const later = successors(new Set(open.values()), unmatched, knownPages);
  for (const [one, group] of open) if (later.has(group)) matches.set(one, later.get(group) as Match);
  return matches;
}
