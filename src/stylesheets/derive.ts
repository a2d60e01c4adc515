import { type Color, sameColor, withAlpha } from '../color/color.js';
import { luminance } from '../color/contrast.js';
import { deltaE } from '../color/difference.js';
import { toHex } from '../color/format.js';
import { settle } from '../color/gamut.js';
import { nearestName } from '../color/names.js';
import { LIMITS } from '../config/limits.js';
import type { Stylesheet } from './parse.js';
import { type NamedColor, namedColors } from './variables.js';

export interface DerivedEntry {
  readonly name: string;
  readonly origin: 'variable' | 'alias' | 'unnamed';
  /** A color, or a reference to another entry. */
  readonly base: string;
  /** For variables such as `$gray-100` to `$gray-900`: the color of each step. */
  readonly scale?: { readonly at: number; readonly steps: ReadonlyMap<number, string> };
  /** Black and white have no use for tints and shades. */
  readonly plain?: boolean;
  /** The near-duplicates that it stands for. */
  readonly folded: string[];
  uses?: number;
}

export interface Derived {
  readonly entries: readonly DerivedEntry[];
  /** How many variables of components, and how many rare unnamed colors, were left out. */
  readonly omitted: { readonly aliases: number; readonly unnamed: number };
}

/** Closer than this, two colors look the same unless they touch. */
const NEAR = 2;

/** More entries of each sort than this make a config that nobody keeps. */
const MOST_ALIASES = 16;
const MOST_UNNAMED = 12;

/** A name that says where a color is used, as `$navbar-link-color` does. It is no part of a palette. */
const USAGE_NAME = /[-_](?:color|bg|background|border|fill|shadow|text)(?:[-_]|$)|[-_].+[-_]/;

/** The entries so far, and the reference by which each of their colors goes. */
class Collection {
  readonly entries = new Map<string, DerivedEntry>();
  readonly references = new Map<NamedColor, string>();
  private readonly colors: { color: Color; entry: DerivedEntry; reference: string }[] = [];

  add(entry: DerivedEntry): DerivedEntry {
    this.entries.set(entry.name, entry);
    return entry;
  }

  hold(color: Color, entry: DerivedEntry, reference = entry.name): void {
    this.colors.push({ color, entry, reference });
  }

  near(color: Color): { color: Color; entry: DerivedEntry; reference: string } | undefined {
    const alike = this.colors.filter((held) => held.color.alpha === color.alpha);
    return alike.find((held) => sameColor(held.color, color)) ?? alike.find((held) => deltaE(held.color, color) < NEAR);
  }
}

/** The sets of three or more variables that differ only in a step number and darken with it, by their stem. */
function findScales(literals: readonly NamedColor[]): Map<string, Map<number, NamedColor>> {
  const groups = new Map<string, Map<number, NamedColor>>();
  for (const variable of literals) {
    const [, stem, step] = /^(.+?)[-_]?([1-9]\d{1,2})$/.exec(variable.name) ?? [];
    if (stem && !groups.get(stem)?.has(Number(step)))
      groups.set(stem, (groups.get(stem) ?? new Map()).set(Number(step), variable));
  }
  const scales = new Map<string, Map<number, NamedColor>>();
  for (const [stem, group] of groups) {
    const steps = [...group].sort(([a], [b]) => a - b);
    const lights = steps.map(([, { color }]) => (color.alpha === 1 ? luminance(color) : Number.NaN));
    const darkens = lights.every((light, index) => light < (lights[index - 1] ?? 2));
    const namesake = literals.find(({ name }) => name === stem);
    const fits = !namesake || steps.some(([, { color }]) => sameColor(color, namesake.color));
    if (steps.length >= 3 && steps.length <= LIMITS.steps && darkens && fits) scales.set(stem, new Map(steps));
  }
  return scales;
}

function addScale(
  stem: string,
  steps: Map<number, NamedColor>,
  namesake: NamedColor | undefined,
  into: Collection,
): void {
  const byFit = ([step, { color }]: [number, NamedColor]): number =>
    namesake && sameColor(color, namesake.color) ? -1 : Math.abs(step - 500);
  const [at, base] = [...steps].sort((a, b) => byFit(a) - byFit(b))[0] as [number, NamedColor];
  const scale = { at, steps: new Map(Array.from(steps, ([step, { text }]) => [step, text])) };
  const entry = into.add({ name: stem, origin: 'variable', base: base.text, scale, folded: [] });
  for (const [step, variable] of steps) {
    into.references.set(variable, `${stem}.${step}`);
    into.hold(variable.color, entry, `${stem}.${step}`);
  }
}

function isBlackOrWhite(color: Color): boolean {
  return luminance(color) === 0 || luminance(color) > 0.9999;
}

function addLiterals(variables: readonly NamedColor[], into: Collection): void {
  const literals = variables.filter(({ aliasOf }) => !aliasOf);
  const scales = findScales(literals);
  // The palette's own names go first, so that a near-duplicate with a longer story folds into them.
  const rank = ({ name, global }: NamedColor): number => Number(USAGE_NAME.test(name)) + Number(!global);
  for (const variable of literals.toSorted((a, b) => rank(a) - rank(b))) {
    const { name, color, text } = variable;
    const scale = [...scales].find(([stem, steps]) => stem === name || [...steps.values()].includes(variable));
    if (scale) {
      if (!into.entries.has(scale[0]))
        addScale(
          ...scale,
          variables.find((item) => item.name === scale[0]),
          into,
        );
      if (scale[0] === name) into.references.set(variable, name);
      continue;
    }
    const twin = into.near(color);
    if (twin) {
      into.references.set(variable, twin.reference);
      if (name !== twin.entry.name) twin.entry.folded.push(sameColor(color, twin.color) ? name : `${name} (${text})`);
    } else {
      // `$brand` and `--brand` may be two colors.
      const entry = into.add({
        name: freeName(name, into),
        origin: 'variable',
        base: text,
        plain: isBlackOrWhite(color),
        folded: [],
      });
      into.references.set(variable, entry.name);
      into.hold(color, entry);
    }
  }
}

function freeName(name: string, { entries }: Collection): string {
  let free = name;
  for (let number = 2; entries.has(free); number++) free = `${name}${number}`;
  return free;
}

/** Gives how many it left out. Among many aliases, only those that name a color and not its use are kept. */
function addAliases(variables: readonly NamedColor[], into: Collection): number {
  const aliases = variables.filter(({ aliasOf, name }) => aliasOf && !into.entries.has(name));
  const wanted =
    aliases.length > MOST_ALIASES ? aliases.filter(({ name, global }) => global && !USAGE_NAME.test(name)) : aliases;
  const kept = wanted.slice(0, MOST_ALIASES);
  for (const alias of kept) {
    let target = alias.aliasOf;
    while (target && !into.references.has(target)) target = target.aliasOf;
    if (!target || into.entries.has(alias.name)) continue;
    const base = `{${into.references.get(target)}}`;
    into.add({ name: alias.name, origin: 'alias', base, plain: isBlackOrWhite(alias.color), folded: [] });
    into.references.set(alias, alias.name);
  }
  return aliases.length - kept.length;
}

/** Gives how many it left out. The colors that no variable holds are named after the nearest CSS color. */
function addUnnamed(sheets: readonly Stylesheet[], into: Collection): number {
  const counts = new Map<string, { color: Color; uses: number }>();
  for (const found of sheets.flatMap((sheet) => sheet.colors)) {
    // A translucent color is a use of the opaque one, unless a variable holds it as it is.
    if (found.color.alpha < 1 && into.near(found.color)) continue;
    const color = settle(withAlpha(found.color, 1), 'srgb');
    counts.set(toHex(color), { color, uses: (counts.get(toHex(color))?.uses ?? 0) + 1 });
  }
  let added = 0;
  for (const [hex, { color, uses }] of [...counts].sort(([, a], [, b]) => b.uses - a.uses)) {
    const twin = into.near(color);
    if (twin?.entry.uses !== undefined) twin.entry.uses += uses;
    if (twin) {
      const known =
        sameColor(settle(twin.color, 'srgb'), color) || twin.entry.folded.some((text) => text.includes(hex));
      if (!known) twin.entry.folded.push(hex);
    } else if (added++ < MOST_UNNAMED) {
      const name = freeName(nearestName(color).name, into);
      into.hold(
        color,
        into.add({ name, origin: 'unnamed', base: hex, plain: isBlackOrWhite(color), folded: [], uses }),
      );
    }
  }
  return Math.max(0, added - MOST_UNNAMED);
}

/** The palette that some stylesheets imply. */
export function derivePalette(sheets: readonly Stylesheet[]): Derived {
  const collection = new Collection();
  const variables = namedColors(sheets).filter(({ name }) => name.length > 0 && name.length <= LIMITS.nameLength - 4);
  addLiterals(variables, collection);
  const omitted = { aliases: addAliases(variables, collection), unnamed: addUnnamed(sheets, collection) };
  return { entries: [...collection.entries.values()], omitted };
}
