// Decides which choice makes the themes and which the brands, and works out the colors of each pair.

import { sameColor } from '../../color/color.js';
import { formatCount, LIMITS } from '../../config/limits.js';
import { slug } from '../../palette/naming.js';
import { hasWord } from '../../palette/themes/scheme-names.js';
import { mergeSets } from './merge-sets.js';
import type { Dimension, Option, Plan, RankedSet, Token } from './token.js';
import { Refusal, Unreadable } from './token.js';
import { type TokenColor, TokenColors } from './token-colors.js';
import type { TokenFiles } from './token-files.js';

/** Every token counts once for each mode and brand that it is worked out in. */
const MOST_WORK = 2_000_000;

/** The colors of one mode and one brand, by the path of each. */
export type Scope = Map<string, TokenColor>;

export interface Variant {
  /** Missing for colors that are no brand's. */
  readonly brand?: string;
  /** One for each mode. Without modes there is one. */
  readonly scopes: readonly Scope[];
}

export interface Variants {
  readonly modes: readonly string[];
  readonly all: readonly Variant[];
  /** The one of `all` that applies while no brand is chosen. */
  readonly usual: Variant;
  /** The paths that some modes define for themselves. */
  readonly modal: ReadonlySet<string>;
}

export function sameValue(a: TokenColor | undefined, b: TokenColor | undefined): boolean {
  if (!a || !b) return a === b;
  const fallbacks = sameColor(a.fallback ?? a.color, b.fallback ?? b.color);
  return a.alias?.token.id === b.alias?.token.id && sameColor(a.color, b.color) && fallbacks;
}

/** Our own files keep a brand's value for a role under `theme`, where only that role refers to it. */
function isStandIn({ document, path }: Token): boolean {
  return document.own && path[0] === 'theme';
}

function sameScope(a: Scope, b: Scope): boolean {
  return a.size === b.size && [...a].every(([id, value]) => sameValue(value, b.get(id)));
}

/** Two collections that each have a light and a dark mode are one choice. */
function joinAlike(dimensions: readonly Dimension[]): Dimension[] {
  const joined = new Map<unknown, Dimension>();
  for (const next of dimensions) {
    const names = next.options.map(({ name }) => name.toLowerCase());
    const key = JSON.stringify([names.includes('dark') ? '' : next.name.toLowerCase(), names.toSorted()]);
    const known = joined.get(key);
    if (!known) {
      joined.set(key, next);
      continue;
    }
    const options = known.options.map(({ name, sets }) => {
      return { name, sets: [...sets, ...(next.options[names.indexOf(name.toLowerCase())] as Option).sets] };
    });
    joined.set(key, { ...known, options, usual: options[known.options.indexOf(known.usual)] as Option });
  }
  return [...joined.values()];
}

/** The tokens of the sets that some options have and others do not. */
function varyingTokens({ options }: Dimension): Token[] {
  const uses = new Map<RankedSet['set'], number>();
  for (const { sets } of options) {
    for (const set of new Set(sets.map((one) => one.set))) uses.set(set, (uses.get(set) ?? 0) + 1);
  }
  return [...uses].flatMap(([set, count]) => (count < options.length || options.length === 1 ? set.tokens : []));
}

/** How much a choice looks like that of a theme. Below 0, it is plainly that of a brand. */
function themeScore({ name, options, document }: Dimension): number {
  if (document.own && name) return name === 'theme' ? 3 : -1;
  if (options.some((option) => hasWord(option.name, 'light') || hasWord(option.name, 'dark'))) return 2;
  if (/brand/i.test(name)) return -1;
  return /theme|mode|scheme/i.test(name) ? 1 : 0;
}

function inThemeOrder({ options, usual, document }: Dimension): Option[] {
  const lights = document.own ? [] : [usual, ...options].filter(({ name }) => hasWord(name, 'light'));
  const first = lights.find(({ name }) => name.toLowerCase() === 'light') ?? lights[0] ?? usual;
  return [first, ...options.filter((option) => option !== first)];
}

/** In lower case, unless we wrote them, and numbered where two would make the same file. */
function choiceNames(names: readonly string[], own: boolean): string[] {
  const taken = new Set<string>();
  return names.map((written) => {
    const base = (own ? written : written.trim().toLowerCase()).slice(0, LIMITS.nameLength - 4) || 'default';
    let name = base;
    for (let count = 2; taken.has(slug(name).toLowerCase()); count++) name = `${base}-${count}`;
    taken.add(slug(name).toLowerCase());
    return name;
  });
}

function refuseAbove(count: number, most: number, noun: string): void {
  if (count > most) throw new Refusal(`They have more than ${formatCount(most)} ${noun}, which is the limit.`);
}

export function toVariants(plan: Plan, files: TokenFiles): Variants {
  for (const { options } of plan.dimensions) refuseAbove(options.length, LIMITS.brands + 1, 'modes in one group');
  const dimensions = joinAlike(plan.dimensions);
  refuseAbove(dimensions.length, LIMITS.themes, 'groups of modes');
  let work = 0;
  let outcome = 'It is left out.';
  /** The theme comes first in `chosen`. `warns` is off while options are only compared. */
  const scopeOf = (chosen: readonly Option[], warns = true): Scope => {
    const options = dimensions.map((one) => chosen.find((option) => one.options.includes(option)) ?? one.usual);
    const applies = ({ theme }: RankedSet): boolean => theme === undefined || theme === chosen[0]?.name;
    const sets = [...plan.fixed, ...options.flatMap((option) => option.sets.filter(applies))];
    work += sets.reduce((sum, { set }) => sum + set.tokens.length, 0);
    refuseAbove(work, MOST_WORK, 'tokens over all modes and brands');
    const tokens = mergeSets(sets, files);
    const colors = new TokenColors(tokens);
    const scope: Scope = new Map();
    for (const token of tokens.values()) {
      if (isStandIn(token) || !colors.isColor(token)) continue;
      const result = colors.read(token);
      if (result instanceof Unreadable) {
        if (warns) files.warn(token, `${result.message} ${outcome}`);
        continue;
      }
      const { alias } = result;
      scope.set(token.id, alias && isStandIn(alias.token) ? { ...alias, token } : result);
    }
    return scope;
  };

  let plain: Scope | undefined;
  const changesColors = (dimension: Dimension): boolean => {
    if (dimension.document.own && dimension.name) return true;
    if (dimension.options.length < 2) return false;
    if (varyingTokens(dimension).some(({ type }) => type === 'color')) return true;
    // A number may be the amount of a modifier.
    plain ??= scopeOf([], false);
    return dimension.options.some(
      (one) => one !== dimension.usual && !sameScope(plain as Scope, scopeOf([one], false)),
    );
  };
  const active = dimensions.filter(changesColors);
  const theme = active.filter((one) => themeScore(one) >= 0).sort((a, b) => themeScore(b) - themeScore(a))[0];
  const modes = theme ? inThemeOrder(theme) : [];
  refuseAbove(modes.length, LIMITS.themes, 'modes');

  const others = active.filter((one) => one !== theme);
  if (others.length > 0) outcome = 'It is left out, unless another brand has a color to stand in.';
  let combinations: Option[][] = [[]];
  for (const { options } of others) {
    combinations = combinations.flatMap((chosen) => options.map((option) => [...chosen, option]));
    refuseAbove(combinations.length, LIMITS.brands + 1, 'brands');
  }
  const own = others.length === 1 && others[0]?.document.own === true;
  const brands = choiceNames(
    combinations.map((chosen) => chosen.map(({ name }) => name).join('-')),
    own,
  );
  const all = combinations.map((chosen, index): Variant => {
    // We give the config as written a context with no file, unless a brand stands for it.
    const isBrand = chosen.length > 0 && !(own && chosen[0]?.sets.length === 0);
    const scopes = theme ? modes.map((mode) => scopeOf([mode, ...chosen])) : [scopeOf(chosen)];
    return { brand: isBrand ? brands[index] : undefined, scopes };
  });
  const usual = combinations.findIndex((chosen) => chosen.every((option, index) => option === others[index]?.usual));
  return {
    modes: choiceNames(
      modes.map(({ name }) => name),
      theme?.document.own === true,
    ),
    all,
    usual: all[usual] as Variant,
    modal: new Set(theme && varyingTokens(theme).map(({ id }) => id)),
  };
}
