// Joins the choices that are really one, and decides which choice gives the themes. The others give brands.
import { LIMITS } from '../../config/limits.js';
import { slug } from '../../palette/naming.js';
import { hasWord } from '../../palette/themes/scheme-names.js';
import { leadingMode, saysOnly, soundsOrdinary, wordsOf } from './mode-names.js';
import type { Dimension, Option, Token, TokenSet } from './token.js';

/** `Dark Mode` and `dark` are one mode. */
const modeKey = (name: string): string => wordsOf(name).join();

function sameMode({ options }: Dimension, name: string): Option | undefined {
  const exact = options.find((option) => option.name.toLowerCase() === name.toLowerCase());
  return exact ?? options.find((option) => modeKey(option.name) === modeKey(name));
}

/** The mode of this name, or else the one whose name has the most of its words: `dark` stands in for `dark-dimmed`. */
function nearestMode(dimension: Dimension, name: string): Option {
  const words = wordsOf(name);
  const parts = dimension.options.filter((option) => {
    const own = wordsOf(option.name);
    return own.length > 0 && own.every((word) => words.includes(word));
  });
  // `dark-dimmed-high-contrast` is nearer to `dark-dimmed` than to `dark-high-contrast`.
  const score = ({ name: part }: Option): number =>
    wordsOf(part).reduce((sum, word) => sum + 2 ** -words.indexOf(word), 0);
  const [nearest] = parts.sort((a, b) => score(b) - score(a));
  return sameMode(dimension, name) ?? nearest ?? leadingMode(dimension);
}

/** One choice with the modes of both. Their leading modes are the same one, whatever they are called. */
function join(first: Dimension, second: Dimension): Dimension {
  const added = second.options.filter((one) => one !== leadingMode(second) && !sameMode(first, one.name));
  const options = [...first.options, ...added].map(({ name }): Option => {
    return { name, sets: [first, second].flatMap((dimension) => nearestMode(dimension, name).sets) };
  });
  const usual = !first.hasDefault && second.hasDefault ? sameMode(first, second.usual.name) : undefined;
  const at = first.options.indexOf(usual ?? first.usual);
  return { ...first, options, usual: options[at] as Option, hasDefault: first.hasDefault || usual !== undefined };
}

function joinBy(dimensions: readonly Dimension[], keyOf: (dimension: Dimension) => unknown): Dimension[] {
  const joined = new Map<unknown, Dimension>();
  for (const next of dimensions) {
    const known = joined.get(keyOf(next));
    joined.set(keyOf(next), known ? join(known, next) : next);
  }
  return [...joined.values()];
}

/** Collections that each have a light and a dark mode are one choice, and so are two that have the same names. */
export function joinAlike(dimensions: readonly Dimension[]): Dimension[] {
  const isLightAndDark = ({ name, options }: Dimension): boolean =>
    name === '' && options.some((one) => saysOnly(one.name, 'dark')) && options.some((one) => soundsOrdinary(one.name));
  const namesOf = ({ name, options }: Dimension): string => {
    const names = options.map((one) => one.name.toLowerCase());
    return JSON.stringify([names.includes('dark') ? '' : name.toLowerCase(), names.toSorted()]);
  };
  return joinBy(joinBy(dimensions, namesOf), (dimension) => isLightAndDark(dimension) || dimension);
}

/** The tokens of the sets that some options have and others do not. */
export function varyingTokens({ options }: Dimension): Token[] {
  const uses = new Map<TokenSet, number>();
  for (const { sets } of options) {
    for (const set of new Set(sets.map((one) => one.set))) uses.set(set, (uses.get(set) ?? 0) + 1);
  }
  return [...uses].flatMap(([set, count]) => (count < options.length || options.length === 1 ? set.tokens : []));
}

/**
 * How likely a choice is to be among themes, going by its name and those of its options. Below 0, it is among brands.
 */
function themeScore({ name, options, document }: Dimension): number {
  if (document.isGenerated && name) return name === 'theme' ? 3 : -1;
  if (options.some((option) => hasWord(option.name, 'light') || hasWord(option.name, 'dark'))) return 2;
  if (/brand/i.test(name)) return -1;
  return /theme|mode|scheme/i.test(name) ? 1 : 0;
}

/** The choice whose options become themes. Those of the others become brands. */
export function findThemeChoice(dimensions: readonly Dimension[]): Dimension | undefined {
  return dimensions.filter((one) => themeScore(one) >= 0).sort((a, b) => themeScore(b) - themeScore(a))[0];
}

/** The names of themes or brands. They are in lower case unless `keepsCase`, and numbered where two have one slug. */
export function choiceNames(combinations: readonly Option[][], keepsCase: boolean): string[] {
  const taken = new Set<string>();
  return combinations.map((chosen) => {
    const written = chosen.map((option) => option.name).join('-');
    const base = (keepsCase ? written : written.trim().toLowerCase()).slice(0, LIMITS.nameLength - 4) || 'default';
    let name = base;
    for (let count = 2; taken.has(slug(name).toLowerCase()); count++) name = `${base}-${count}`;
    taken.add(slug(name).toLowerCase());
    return name;
  });
}
