// Lays sets of tokens over each other, and follows `$extends`.
import { dependencyOrder } from '../../config/dependency-order.js';
import { formatCount } from '../../config/limits.js';
import { quote } from '../../problems/wording.js';
import { append, type Heir, idOf, type RankedSet, Refusal, type Token } from './token.js';
import type { TokenFiles } from './token-files.js';

/** Groups that each hold two copies of another double the tokens at every step. */
const MOST_INHERITED = 100_000;

export function byRank({ rank: a }: RankedSet, { rank: b }: RankedSet): number {
  const index = a.findIndex((value, at) => value !== b[at]);
  return index < 0 ? a.length - b.length : (a[index] as number) - (b[index] ?? -1);
}

/** `a`, `a.b` and `a.b.c`. */
function prefixesOf(path: readonly string[]): string[] {
  return path.map((_, index) => idOf(path.slice(0, index + 1)));
}

/** Gives each group with `$extends` the tokens of its parent that it does not have itself. */
function inherit(tokens: Map<string, Token>, heirs: readonly Heir[], files: TokenFiles): void {
  const inGroup = new Map<string, Token[]>();
  const add = (token: Token): void => {
    for (const group of prefixesOf(token.path.slice(0, -1))) append(inGroup, group, token);
  };
  for (const token of tokens.values()) add(token);
  const [below, exactly] = [new Map<string, Heir[]>(), new Map<string, Heir[]>()];
  for (const heir of heirs) {
    append(exactly, idOf(heir.path), heir);
    for (const group of prefixesOf(heir.path.slice(0, -1))) append(below, group, heir);
  }
  let work = 0;
  const spend = (amount: number): void => {
    work += amount;
    if (work > MOST_INHERITED) throw new Refusal(`$extends makes more than ${formatCount(MOST_INHERITED)} tokens.`);
  };
  const needs = (heir: Heir): Heir[] => {
    const around = prefixesOf(heir.parent).flatMap((group) => exactly.get(group) ?? []);
    const inside = [heir.parent, heir.path].flatMap((path) => below.get(idOf(path)) ?? []);
    spend(around.length + inside.length);
    return [...around, ...inside];
  };
  const circular = new Set<Heir>();
  const order = dependencyOrder(heirs, needs, (_, cycle) => {
    const members = cycle();
    spend(members.length);
    for (const heir of members) circular.add(heir);
  });
  for (const heir of order) {
    const parent = idOf(heir.parent);
    const inherited = circular.has(heir) ? undefined : inGroup.get(parent)?.slice();
    const flaw = circular.has(heir) ? 'leads back to it' : 'is no group of tokens';
    if (!inherited) files.warn(heir, `extends ${quote(parent)}, which ${flaw}.`);
    for (const token of inherited ?? []) {
      const path = [...heir.path, ...token.path.slice(heir.parent.length)];
      const id = idOf(path);
      spend(path.length);
      const own = tokens.get(id);
      const copy = own ? { ...own, type: own.type ?? token.type } : { ...token, path, id };
      tokens.set(id, copy);
      if (!own) add(copy);
    }
  }
}

/** The token that stands under each path when these sets apply. */
export function mergeSets(sets: readonly RankedSet[], files: TokenFiles): Map<string, Token> {
  const tokens = new Map<string, Token>();
  const ordered = sets.toSorted(byRank).map(({ set }) => set);
  for (const set of ordered) {
    for (const token of set.tokens) {
      // A file that replaces a value often leaves the type to the first.
      const type = token.type === undefined ? tokens.get(token.id)?.type : undefined;
      tokens.set(token.id, type === undefined ? token : { ...token, type });
    }
  }
  const heirs = ordered.flatMap((set) => set.heirs);
  if (heirs.length > 0) inherit(tokens, heirs, files);
  return tokens;
}
