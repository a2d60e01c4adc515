// Groups failures by their pair of colors. Each group becomes one finding.
import { deltaE } from '../../color/difference.js';
import { type Rgb, toColor } from '../pixels/picture.js';
import { shareOfRequired } from '../required-contrast.js';
import type { Crop, Failure } from '../tally.js';
import type { View } from '../themes/views.js';

const MOST_EXAMPLES = 5;

/** In ΔE2000. On a gradient or an image, backgrounds this near belong to one finding. */
const SAME_BACKGROUND = 25;

/** In ΔE2000. Colors that are read from pixels differ this much from one place to the next. */
const SAME_COLOR = 3;

export interface FailingPair {
  readonly view: View;
  /** All of its places, the worst first. */
  readonly failures: readonly [Failure, ...Failure[]];
  /** A few of them, the worst first. */
  readonly examples: readonly Failure[];
  readonly crop?: Crop;
}

interface Group {
  worst: Failure;
  readonly failures: Failure[];
}

/** The groups of one styled color. The `inexact` ones also take in colors that are only near to theirs. */
interface Candidates {
  readonly all: Group[];
  readonly inexact: Set<Group>;
}

/** Only text on a flat fill has exactly the same colors wherever it occurs. */
const isInexact = ({ kind, isOnVaried }: Failure): boolean => kind !== 'text' || isOnVaried === true;

function isNearPair(a: Failure, b: Failure): boolean {
  if (!isInexact(a) && !isInexact(b)) return false;
  const isNear = (one: Rgb, other: Rgb, limit: number): boolean => deltaE(toColor(one), toColor(other)) < limit;
  const isSameColor = a.styled !== undefined || isNear(a.color, b.color, SAME_COLOR);
  return isSameColor && isNear(a.on, b.on, a.isOnVaried && b.isOnVaried ? SAME_BACKGROUND : SAME_COLOR);
}

/** Pages finish in any order. Within a page, failures stay in the order in which they were measured. */
function inPageOrder(failures: readonly Failure[]): Failure[] {
  const compare = (a = '', b = ''): number => Number(a > b) - Number(a < b);
  return failures.toSorted((a, b) => compare(a.url, b.url) || compare(a.viewport, b.viewport));
}

function groupsOf(failures: readonly Failure[]): Group[] {
  const groups = new Set<Group>();
  const byColors = new Map<string, Group>();
  const byStyledColor = new Map<string, Candidates>();
  for (const failure of failures) {
    const { view, kind, state, cause, color, on, styled } = failure;
    const scope = JSON.stringify([view.name, view.brand, view.theme !== undefined, kind, state, cause]);
    const [colorsKey, styledKey] = [`${scope} ${color} ${on}`, scope + JSON.stringify(styled)];
    const candidates = byStyledColor.get(styledKey) ?? { all: [], inexact: new Set() };
    byStyledColor.set(styledKey, candidates);
    const group =
      byColors.get(colorsKey) ??
      (isInexact(failure) ? candidates.all : [...candidates.inexact]).find(({ worst }) => isNearPair(worst, failure)) ??
      ({ worst: failure, failures: [] } as Group);
    if (!groups.has(group)) candidates.all.push(group);
    if (isInexact(failure) && !byColors.has(colorsKey)) candidates.inexact.add(group);
    groups.add(group);
    byColors.set(colorsKey, group);
    group.failures.push(failure);
    if (shareOfRequired(failure) < shareOfRequired(group.worst)) group.worst = failure;
  }
  return [...groups];
}

/** One example for each declaration, and then for each kind of element, says more than five rows of one table. */
function examplesOf(failures: FailingPair['failures']): Failure[] {
  const chosen = new Set([failures[0]]);
  const keys = [
    ({ origin }: Failure): string => `${origin?.line} ${origin?.file}`,
    ({ url, viewport, description }: Failure): string => `${url} ${viewport} ${description.tag}`,
  ];
  for (const keyOf of keys) {
    const seen = new Set(Array.from(chosen, keyOf));
    for (const failure of failures) {
      if (chosen.size === MOST_EXAMPLES) break;
      if (!seen.has(keyOf(failure))) chosen.add(failure);
      seen.add(keyOf(failure));
    }
  }
  return failures.filter((failure) => chosen.has(failure));
}

export function failingPairs(all: readonly Failure[]): FailingPair[] {
  return groupsOf(inPageOrder(all)).map((group) => {
    const failures = group.failures.sort((a, b) => shareOfRequired(a) - shareOfRequired(b)) as [Failure, ...Failure[]];
    const examples = examplesOf(failures);
    return { view: failures[0].view, failures, examples, crop: examples.find(({ crop }) => crop)?.crop };
  });
}
