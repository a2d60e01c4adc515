// A baseline is a file of the failures that a team knows, so that an audit fails only on new ones.
import { dirname } from 'node:path';
import { shortPath } from '../../files/paths.js';
import { fileError, PaletteError } from '../../problems/problem.js';
import { describeSystemError } from '../../problems/system-error.js';
import type { Plan } from '../audit-page.js';
import type { AuditProblem, BaselineCounts } from '../result.js';
import type { Visit } from '../site/visit.js';
import type { Failure } from '../tally.js';
import { readBaseline, whileLocked, writeBaseline } from './baseline-file.js';
import { Coverage } from './coverage.js';
import { type Entry, type KnownFailure, pageAndViewport, type Sighting, toKnownFailure } from './known-failure.js';
import { causeOf, haveSameSurroundings } from './likeness.js';
import { gather, match } from './matching.js';

export interface Comparison {
  readonly known: ReadonlySet<Failure>;
  readonly mended: readonly KnownFailure[];
  readonly counts: BaselineCounts;
  readonly problems: readonly AuditProblem[];
}

/** The baseline after an audit. A failure that is still there keeps its old entry, so that the file does not churn. */
function updated(old: readonly Entry[], seen: readonly [Entry, KnownFailure][], coverage: Coverage): Entry[] {
  const sightings = new Map<KnownFailure, Map<string, Sighting>>();
  const note = (failure: KnownFailure, sighting: Sighting): void => {
    sightings.set(failure, (sightings.get(failure) ?? new Map()).set(pageAndViewport(sighting), sighting));
  };
  for (const { failure, sightings: before } of old)
    for (const sighting of before) if (!coverage.includes(failure, sighting)) note(failure, sighting);
  for (const [one, failure] of seen) for (const sighting of one.sightings) note(failure, sighting);
  return [...sightings].map(([failure, places]) => ({ failure, sightings: [...places.values()] }));
}

interface Differences {
  readonly comparison: Comparison;
  /** How many distinct failures the baseline does not know. */
  readonly added: number;
  /** Each place that fails, with what an update writes for it. */
  readonly recorded: readonly [Entry, KnownFailure][];
}

function compare(visits: readonly Visit[], coverage: Coverage, old: readonly Entry[]): Differences {
  const seen = new Map<Entry, Failure>();
  for (const visit of visits) {
    const sightings = [coverage.sightingIn(visit)];
    for (const failure of visit.tally.failures) seen.set({ failure: toKnownFailure(failure), sightings }, failure);
  }
  const groupOf = gather([...seen.keys()]);
  const matches = match(groupOf, old);
  const fresh = new Set([...groupOf].flatMap(([one, group]) => (matches.has(one) ? [] : [group.failure])));
  const stillThere = new Set([...matches.values()].flatMap(({ entries }) => entries));
  const isGone = (entry: Entry): boolean =>
    !stillThere.has(entry) && entry.sightings.some((one) => coverage.includes(entry.failure, one));
  // A pair that got worse is gone too, but nobody would call it mended.
  const gotWorse = (before: KnownFailure): boolean =>
    [...fresh].some((now) => causeOf(now) === causeOf(before) && haveSameSurroundings(before, now));
  const mended = old.flatMap((entry) => (isGone(entry) && !gotWorse(entry.failure) ? entry.failure : []));
  const recorded = [...groupOf].flatMap(([one, group]) => {
    const found = matches.get(one);
    // A pair that has improved gets its new colors, so that it cannot slip back.
    const entries = found && !found.hasImproved ? found.entries : [group];
    return entries.map(({ failure }): [Entry, KnownFailure] => [one, failure]);
  });
  const known = new Set([...seen].flatMap(([one, failure]) => (matches.has(one) ? [failure] : [])));
  const counts = { known: stillThere.size, mended: mended.length };
  return { comparison: { known, mended, counts, problems: [] }, added: fresh.size, recorded };
}

export class Baseline {
  private readonly entries: readonly Entry[];

  /** Reads the file at once, so that a wrong one is refused before the audit takes its time. `file` is absolute. */
  constructor(
    private readonly file: string,
    /** Whether to record what fails. */
    private readonly updates: boolean,
    /** How the user asks for an update. */
    updateOption: string,
  ) {
    const read = readBaseline(file);
    if (!read && !updates)
      throw new PaletteError([fileError(file, `There is no such baseline. Record one with ${updateOption}.`)]);
    this.entries = read?.entries ?? [];
  }

  /** An update that cannot be written is a problem, and the audit is then judged by the old baseline. */
  async compare(visits: readonly Visit[], plan: Plan): Promise<Comparison> {
    const coverage = new Coverage(visits, plan, dirname(this.file));
    const withoutUpdate = (...problems: Omit<AuditProblem, 'url'>[]): Comparison => ({
      ...compare(visits, coverage, this.entries).comparison,
      problems: problems.map(({ severity, message }) => ({ severity, url: shortPath(this.file), message })),
    });
    if (!this.updates) return withoutUpdate();
    if (coverage.isEmpty)
      return withoutUpdate({
        severity: 'warning',
        message: 'The baseline was not written, since no page was audited.',
      });
    try {
      return await whileLocked(this.file, () => this.update(visits, coverage));
    } catch (error) {
      const cause = error instanceof PaletteError ? 'it was damaged during the audit' : describeSystemError(error);
      return withoutUpdate({ severity: 'error', message: `The baseline cannot be written: ${cause}.` });
    }
  }

  private update(visits: readonly Visit[], coverage: Coverage): Comparison {
    // Another audit may have written it meanwhile.
    const existing = readBaseline(this.file);
    const old = existing?.entries ?? [];
    const { comparison, added, recorded } = compare(visits, coverage, old);
    writeBaseline(this.file, updated(old, recorded, coverage), existing);
    const { counts } = comparison;
    const known = new Set(visits.flatMap(({ tally }) => tally.failures));
    return { ...comparison, known, counts: { ...counts, known: counts.known + added, added } };
  }
}
