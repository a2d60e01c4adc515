// Sets that come with no resolver and no themes. Those that have the same tokens may be modes of each other.

import { basename } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { hasWord } from '../../palette/themes/scheme-names.js';
import { printable } from '../../problems/wording.js';
import { figmaMode, restoreAliases, variableOf } from './figma-export.js';
import { isOwnFigmaSet, readOwnFigma } from './own-figma.js';
import type { Option, Plan, RankedSet, Token, TokenSet } from './token.js';
import { append, within } from './token.js';
import type { TokenFiles } from './token-files.js';

const SCHEMES = ['light', 'dark'] as const;

/** Groups the sets that share a token, directly or through others. */
function collections(sets: readonly RankedSet[]): RankedSet[][] {
  const leaders = sets.map((_, index) => index);
  const leaderOf = (index: number): number => {
    let leader = index;
    while (leaders[leader] !== leader) leader = leaders[leader] as number;
    leaders[index] = leader;
    return leader;
  };
  const holders = new Map<string, number>();
  for (const [index, { set }] of sets.entries()) {
    for (const variable of set.tokens.map(variableOf)) {
      const holder = holders.get(variable);
      if (holder === undefined) holders.set(variable, index);
      else leaders[leaderOf(index)] = leaderOf(holder);
    }
  }
  const groups = new Map<number, RankedSet[]>();
  for (const [index, set] of sets.entries()) append(groups, leaderOf(index), set);
  return [...groups.values()];
}

/** `dark` for `themes/dark`, `dark/button` or `color.dark`, and `dark-dimmed` for itself. */
function modeInName({ name }: TokenSet): string | undefined {
  const part = name.split(/[/.]/).findLast((one) => hasWord(one, 'light') || hasWord(one, 'dark'));
  return part?.replace(/^(?:theme|mode|colou?rs?|tokens|semantic)[-_ ]|[-_ ](?:theme|mode|colou?rs?|tokens)$/gi, '');
}

function warnOfReplaced(sets: readonly RankedSet[], files: TokenFiles): void {
  const earlier = new Map<string, Token>();
  for (const token of sets.flatMap(({ set }) => set.tokens)) {
    const lost = earlier.get(token.id);
    earlier.set(token.id, token);
    if (lost?.type !== 'color' || isDeepStrictEqual(lost.value, token.value)) continue;
    const winner = printable(`${basename(token.document.file)}:${token.document.positionOf(token.keys).line}`);
    files.warn(lost, `is replaced by the token at ${winner}. If the two are modes, say so in a resolver file.`);
  }
}

export function readLooseSets(given: readonly RankedSet[], plan: Plan, files: TokenFiles): void {
  const restored = restoreAliases(
    given.map(({ set }) => set),
    files,
  );
  const all = given.map(({ rank }, index) => ({ rank, set: restored[index] as TokenSet }));
  const own = readOwnFigma(all.filter(({ set }) => isOwnFigmaSet(set)));
  plan.dimensions.push(...own.dimensions);
  const others = all.filter(({ set }) => !isOwnFigmaSet(set));
  const modal = new Set<RankedSet>();
  for (const group of collections(others)) {
    const modes = new Map<string, RankedSet[]>();
    for (const one of group) {
      const mode = figmaMode(one.set) ?? modeInName(one.set);
      if (mode !== undefined) append(modes, mode, one);
    }
    // `card-light` and `card-dark` are the same two modes as `light` and `dark`.
    const pair = SCHEMES.map((scheme) => [...modes.keys()].find((mode) => hasWord(mode, scheme)));
    const isPair = modes.size === 2 && !pair.includes(undefined) && pair[0] !== pair[1];
    const nameOf = (mode: string, [one]: readonly RankedSet[]): string =>
      (isPair && one && figmaMode(one.set) === undefined && SCHEMES[pair.indexOf(mode)]) || mode;
    const first = group[0];
    const named = [...modes.values()].flat();
    // A lone dark set is the exception to the others, which are then the light mode.
    const isException = named.length < group.length && [...modes.keys()].every((mode) => hasWord(mode, 'dark'));
    if (!first || modes.size < (isException ? 1 : 2)) continue;
    for (const one of named) modal.add(one);
    const options = [...(isException ? [['light', []] as const] : []), ...modes].map(([name, sets]): Option => {
      warnOfReplaced(sets, files);
      return {
        name: nameOf(name, sets),
        sets: sets.map(({ set, rank }) => ({ set, rank: [Number.MAX_SAFE_INTEGER, ...rank] })),
      };
    });
    plan.dimensions.push({ ...within(first.set), name: '', options, usual: options[0] as Option });
  }
  const fixed = [...own.fixed, ...others.filter((one) => !modal.has(one))];
  warnOfReplaced(fixed, files);
  plan.fixed.push(...fixed);
}
