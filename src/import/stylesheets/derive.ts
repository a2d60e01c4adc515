import { type Color, sameColor, withAlpha } from '../../color/color.js';
import { luminance } from '../../color/contrast.js';
import { deltaE } from '../../color/difference.js';
import { toHex } from '../../color/format.js';
import { settle } from '../../color/gamut.js';
import { nearestName } from '../../color/keywords.js';
import { type NamedColor, namedColors } from './named-colors.js';
import type { Stylesheet } from './parse-stylesheet.js';

export interface DerivedEntry {
  readonly name: string;
  readonly origin: 'variable' | 'series' | 'alias' | 'unnamed';
  /** A color, or a reference to another entry. */
  readonly base: string;
  readonly color: Color;
  /** Whether it has no use for tints and shades: a step of a series, or a color at one end of the lightness. */
  readonly plain: boolean;
  /** For a variable that was folded into another color: the one it had. */
  was?: string;
  /** The near-duplicates with no name that it stands for. */
  readonly folded: string[];
  uses?: number;
}

export interface Derived {
  readonly entries: readonly DerivedEntry[];
  /** How many aliases and how many rare unnamed colors were left out. */
  readonly omitted: { readonly aliases: number; readonly unnamed: number };
}

/** Closer than this ΔE2000, two colors look the same unless they touch. */
const NEAR = 2;

/** More entries of each sort than this make a config that nobody keeps. */
const MOST_ALIASES = 16;
const MOST_UNNAMED = 12;

/** `$primary` and `$color-primary` name a color. The more words a name has, the more it says where one is used. */
function wordCount({ name }: NamedColor): number {
  return name.replace(/^colou?r-/, '').split(/[-_]/).length;
}

/** The entries so far, and the entry that stands for each variable. */
class Collection {
  readonly entries = new Map<string, DerivedEntry>();
  readonly homes = new Map<NamedColor, DerivedEntry>();

  /** `$brand` and `--brand` may be two colors, so a name that is taken gets a number. */
  add(wanted: string, origin: DerivedEntry['origin'], base: string, color: Color): DerivedEntry {
    let name = wanted;
    for (let number = 2; this.entries.has(name); number++) name = `${wanted}${number}`;
    const plain = origin === 'series' || luminance(color) < 0.004 || luminance(color) > 0.93;
    const entry = { name, origin, base, color, plain, folded: [] };
    this.entries.set(name, entry);
    return entry;
  }

  near(color: Color): DerivedEntry | undefined {
    const alike = [...this.entries.values()].filter((entry) => entry.color.alpha === color.alpha);
    return (
      alike.find((entry) => sameColor(entry.color, color)) ?? alike.find((entry) => deltaE(entry.color, color) < NEAR)
    );
  }
}

/** The variables that differ from two or more others only in a number, as `$gray-100` does. */
function findSeries(variables: readonly NamedColor[]): Set<NamedColor> {
  const stems = new Map<string, NamedColor[]>();
  for (const variable of variables) {
    const stem = /^(.*\D)\d+$/.exec(variable.name)?.[1];
    if (stem) stems.set(stem, [...(stems.get(stem) ?? []), variable]);
  }
  return new Set([...stems.values()].filter((members) => members.length >= 3).flat());
}

/** Gives the variables that have about the color of another, and so fold into it. */
function addLiterals(literals: readonly NamedColor[], into: Collection): NamedColor[] {
  const series = findSeries(literals);
  const repeats: NamedColor[] = [];
  // A series goes first and never folds, since its steps are close on purpose. Short, global names follow, so that a
  // component's near-duplicate folds into them.
  const rank = (variable: NamedColor): number =>
    series.has(variable) ? 0 : wordCount(variable) + (variable.global ? 0 : 100);
  for (const variable of literals.toSorted((a, b) => rank(a) - rank(b))) {
    const { name, color, text } = variable;
    const near = series.has(variable) ? into.entries.get(name) : into.near(color);
    // `$white` is no slip for `$gray-100`.
    const twin = near?.origin === 'series' && !sameColor(color, near.color) ? undefined : near;
    into.homes.set(variable, twin ?? into.add(name, series.has(variable) ? 'series' : 'variable', text, color));
    if (twin) repeats.push(variable);
  }
  return repeats;
}

/** Gives how many it left out. Among many aliases, only those with the shortest names are kept. */
function addAliases(all: readonly NamedColor[], into: Collection): number {
  const aliases = all.filter(({ name }) => !into.entries.has(name));
  const fewest = aliases.reduce((least, alias) => Math.min(least, wordCount(alias)), Number.POSITIVE_INFINITY);
  const shortest = aliases.filter((alias) => alias.global && wordCount(alias) === fewest);
  const kept = aliases.length > MOST_ALIASES ? shortest.slice(0, MOST_ALIASES) : aliases;
  for (const alias of kept) {
    let target: NamedColor = alias;
    while (!into.homes.has(target)) target = target.aliasOf as NamedColor;
    if (into.entries.has(alias.name)) continue;
    const home = into.homes.get(target) as DerivedEntry;
    const entry = into.add(alias.name, 'alias', `{${home.name}}`, home.color);
    if (!sameColor(alias.color, home.color)) entry.was = alias.text;
    into.homes.set(alias, entry);
  }
  return aliases.length - kept.length;
}

/** Gives how many it left out. The colors that no variable holds are named after the nearest CSS color. */
function addUnnamed(sheets: readonly Stylesheet[], into: Collection): number {
  const counts = new Map<string, { color: Color; uses: number }>();
  for (const found of sheets.flatMap((sheet) => sheet.colors)) {
    // A translucent color is a use of the opaque one, unless a variable holds it as it is.
    if (found.color.alpha < 1 && into.near(settle(found.color, 'srgb'))) continue;
    const color = settle(withAlpha(found.color, 1), 'srgb');
    counts.set(toHex(color), { color, uses: (counts.get(toHex(color))?.uses ?? 0) + 1 });
  }
  let added = 0;
  for (const [hex, { color, uses }] of [...counts].sort(([, a], [, b]) => b.uses - a.uses)) {
    const twin = into.near(color);
    if (twin) {
      if (twin.uses !== undefined) twin.uses += uses;
      if (!sameColor(twin.color, color)) twin.folded.push(hex);
    } else if (added++ < MOST_UNNAMED) {
      into.add(nearestName(color).name, 'unnamed', hex, color).uses = uses;
    }
  }
  return Math.max(0, added - MOST_UNNAMED);
}

/** The palette that some stylesheets imply. */
export function derivePalette(sheets: readonly Stylesheet[]): Derived {
  const collection = new Collection();
  const variables = namedColors(sheets);
  const repeats = addLiterals(
    variables.filter(({ aliasOf }) => !aliasOf),
    collection,
  );
  const aliases = variables.filter((variable) => variable.aliasOf ?? repeats.includes(variable));
  const omitted = { aliases: addAliases(aliases, collection), unnamed: addUnnamed(sheets, collection) };
  return { entries: [...collection.entries.values()], omitted };
}
