// Chooses which variables of Sass and Less make the palette, and lists the others.
import { basename, dirname } from 'node:path';
import type { Color } from '../../../color/color.js';
import { parseCssColor } from '../../../color/parse/css-color.js';
import { entryRank } from './compile/compile-entries.js';
import type { Binding, Gathered } from './compile/gather.js';
import { type Assignment, aliasIn, variableKey, writtenLeaves } from './compile/outline.js';
import type { Omissions } from './omissions.js';
import { COLOR_NAME, isUsableName, type Variable } from './root-variables.js';
import { seriesOf } from './series.js';
import { spell } from './spell.js';
import { isReservedName } from './unnamed.js';

/** Beyond this many, aliases and computed colors are the wiring of components, and no part of a palette. */
const MOST_DERIVED = 40;
const MAIN_COLORS = /^(?:primary|secondary|accent|brand|success|info|warning|danger|error|alert|text|link)$/;
/** Text that stands for colors, though it is not one color. */
const COLOR_LIKE = /^(?:(?:rgb|hsl|hwb|color|light-dark|okl|lab|lch)[\w-]*\(|currentcolor$|["']?#[\da-f]{3})/i;

/** One color of a variable: its value, or an entry of its map. */
interface Candidate {
  readonly name: string;
  /** As the stylesheets would refer to it: `$red.500`, or `dark.$bg` if another module has a `$bg` too. */
  readonly written: string;
  /** The same without the keys of a map. */
  readonly variable: string;
  /** The name of the map that it is an entry of. */
  readonly group?: string;
  readonly color: Color;
  /** Its text, if a declaration spells it out. */
  readonly literal?: string;
  /** The variable that a declaration gives as its value. */
  readonly alias?: string;
}

const unquoted = (key: string): string => key.replace(/^["']|["']$/g, '').replace(/[\s.]/g, '-');

function spelled(text = ''): string | undefined {
  const color = parseCssColor(text);
  return color && spell(color);
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.get(keyOf(item))?.push(item) ?? groups.set(keyOf(item), [item]);
  return groups;
}

/** `$primary`, `$accent-color` and `$gray-dark` name a color, where `$navbar-link-color` says where one is used. */
function namesColor(name: string): boolean {
  const [first = '', ...rest] = name.replace(/^(?:colou?r|brand|theme)[-_]/, '').split(/[-_]/);
  if (rest.length !== 1) return rest.length === 0;
  return isReservedName(first) || (/^colou?r$/.test(rest[0] as string) && MAIN_COLORS.test(first));
}

/**
 * What goes before the name of each variable that shares it with another of other colors: the name of its file, its
 * entry or a folder. One that counts more than all its rivals keeps the plain name.
 */
function qualifiersOf(rivals: readonly Binding[]): string[] {
  const rank = ({ entry, assignment }: Binding): number => entryRank(entry) * 2 + Number(!assignment.isDefault);
  const paths = rivals.map(({ assignment: { file }, entry }) => [file, entry.file, dirname(file), dirname(entry.file)]);
  const stem = (path = ''): string =>
    basename(path)
      .replace(/^_|\.(?:s[ac]ss|less|vue|svelte|astro|html?)$/g, '')
      .replace(/\W+/g, '-');
  const choices = [0, 1, 2, 3].map((index) => paths.map((own) => stem(own[index])));
  const distinct = choices.find((names) => new Set(names).size === rivals.length);
  return rivals.map((binding, index) => {
    const leads = rivals.every((other) => other === binding || rank(other) < rank(binding));
    return leads ? '' : (distinct?.[index] ?? `${stem(binding.entry.file)}${index + 1}`);
  });
}

function candidatesOf(
  { assignment, leaves }: Binding,
  qualifier: string,
  declared: readonly Assignment[],
): Candidate[] {
  const variable = qualifier ? `${qualifier}.${assignment.name}` : assignment.name;
  const stem = qualifier ? `${qualifier}-${assignment.name.slice(1)}` : assignment.name.slice(1);
  const pathOf = ({ keys }: { keys: readonly string[] }): string => keys.map(unquoted).join('.');
  const writtenAt = groupBy(
    declared.flatMap(({ value }) => writtenLeaves(value, true)),
    pathOf,
  );
  const atPath = groupBy(leaves, pathOf);
  return leaves.flatMap((leaf) => {
    const color = parseCssColor(leaf.text ?? '');
    if (!color) return [];
    const keys = leaf.keys.map(unquoted);
    const texts = (writtenAt.get(pathOf(leaf)) ?? []).map(({ text }) => text);
    // To Sass, the keys `500` and `'500'` are two.
    const written = [variable, ...(atPath.get(pathOf(leaf))?.length === 1 ? keys : leaf.keys)].join('.');
    const parent = [stem, ...keys.slice(0, -1)].join('-');
    // The `base` of a map is the family's own color.
    const isBase = /^(?:base|DEFAULT)$/.test(keys.at(-1) ?? '');
    const name = isBase ? parent : [stem, ...keys].join('-');
    const literal = texts.findLast((text) => spelled(text) === spell(color));
    const alias = literal ? undefined : texts.map((text) => aliasIn(text)).findLast(Boolean);
    return { name, written, variable, group: keys.length > 0 && !isBase ? parent : undefined, color, literal, alias };
  });
}

/** Lists what looks like a color and gave none, and the literals that lost to another declaration. */
function listLeftOut(
  { assignments, bindings }: Gathered,
  colors: ReadonlyMap<string, Set<string>>,
  omissions: Omissions,
): void {
  const mentionsColor = (value: string): boolean =>
    /#[\da-f]{3}/i.test(value) || (value.match(/[$@][\w-]+/g) ?? []).some((name) => colors.has(variableKey(name)));
  const seemsColor = ({ name, value }: Assignment): boolean =>
    COLOR_NAME.test(name) || COLOR_LIKE.test(value) || mentionsColor(value) || spelled(value) !== undefined;

  for (const { assignment, leaves } of bindings) {
    for (const { keys, text } of leaves.filter((leaf) => !spelled(leaf.text))) {
      const name =
        keys.length > 0 && colors.has(variableKey(assignment.name))
          ? [assignment.name, ...keys.map(unquoted)].join('.')
          : assignment.name;
      // A compiler leaves a function that it does not know as text.
      const isUnknown = text === undefined || /^(?!var\(|url\(|calc\(|[\w-]*gradient\()[\w.-]+\(.*\)$/s.test(text);
      if (isUnknown ? seemsColor(assignment) || (aliasIn(assignment.value) && !text) : false)
        omissions.add('unknown', name);
      else if (COLOR_LIKE.test(text ?? '')) omissions.add('unknown', name);
      else if (text?.startsWith('var(') && COLOR_NAME.test(name)) omissions.add('alias', name);
    }
  }
  const bound = new Set(bindings.map(({ assignment }) => variableKey(assignment.name)));
  for (const assignment of assignments) {
    const { name, value, scope } = assignment;
    const kept = colors.get(variableKey(name));
    if (scope === 'local') {
      if (spelled(value) && !kept?.has(spelled(value) as string)) omissions.add('component', name);
    } else if (!bound.has(variableKey(name))) {
      if (seemsColor(assignment) || aliasIn(value)) omissions.add(/^\$[-_]/.test(name) ? 'private' : 'unknown', name);
    } else {
      for (const { keys, text } of writtenLeaves(value)) {
        const lost = spelled(text);
        if (lost && !kept?.has(lost))
          omissions.add('overridden', `${[name, ...keys.map(unquoted)].join('.')}: ${text}`);
      }
    }
  }
}

/** The colors of all the variables. One that several entries or modules agree on counts once. */
function allCandidates(gathered: Gathered, omissions: Omissions): Candidate[] {
  const declared = groupBy(gathered.assignments, ({ name }) => variableKey(name));
  const colorsOf = ({ leaves }: Binding): string => leaves.map(({ text }) => spelled(text) ?? '').join('');
  const colorful = gathered.bindings.filter(colorsOf);
  const kept = new Map<string, Set<string>>();
  const all = [...groupBy(colorful, ({ assignment }) => variableKey(assignment.name))].flatMap(([key, bindings]) => {
    // A component's own variable yields to the project's.
    const shared = bindings.filter(({ entry, assignment }) => entryRank(entry) > 0 || assignment.file !== entry.file);
    const ranked = (shared.length > 0 ? shared : bindings).toSorted((a, b) => entryRank(b.entry) - entryRank(a.entry));
    const rivals = Array.from(groupBy(ranked, colorsOf).values(), ([first]) => first as Binding);
    const qualifiers = qualifiersOf(rivals);
    const own = rivals.flatMap((binding, index) =>
      candidatesOf(binding, qualifiers[index] ?? '', declared.get(key) ?? []),
    );
    kept.set(key, new Set(own.map(({ color }) => spell(color))));
    return own;
  });
  listLeftOut(gathered, kept, omissions);
  return all;
}

/** The variables of Sass and Less that make the palette. `taken` are the names that custom properties bring anyway. */
export function preprocessorVariables(
  gathered: Gathered,
  themeCount: number,
  taken: ReadonlySet<string>,
  omissions: Omissions,
): Variable[] {
  // `transparent` says "no color".
  const isLiteral = ({ literal, color }: Candidate): boolean => literal !== undefined && color.alpha > 0;
  const found = allCandidates(gathered, omissions);
  for (const { name, written } of found) if (!isUsableName(name)) omissions.add('name', written);

  // A map that repeats an earlier one, as `$colors: ('red': $red)` does, would be the same family twice.
  const repeats = new Set<Candidate>();
  const maps = groupBy(
    found.filter(({ written, variable }) => written !== variable),
    ({ written }) => written.replace(/\.[^.]*$/, ''),
  );
  const contentOf = (map: readonly Candidate[]): string =>
    map.map(({ written, color }) => written.split('.').at(-1) + spell(color)).join();
  for (const [, ...later] of groupBy([...maps.values()], contentOf).values()) {
    for (const candidate of later.filter((map) => map.length > 1 && !map.some(isLiteral)).flat())
      repeats.add(candidate);
  }

  const all = found.filter(({ name }) => isUsableName(name));
  const withLiterals = new Set(all.filter(isLiteral).map(({ variable }) => variable));
  const series = seriesOf(all.filter(({ group }) => !group).map(({ name }) => name));
  const isCore = ({ name, variable, group }: Candidate): boolean =>
    withLiterals.has(variable) || (!group && (series.has(name) || taken.has(name)));
  const hasRoom = all.filter((candidate) => !isCore(candidate) && !repeats.has(candidate)).length <= MOST_DERIVED;
  const byKey = groupBy(all, ({ written }) => variableKey(written.replace(/^[^$@]*/, '')));

  return all.flatMap((candidate) => {
    const { name, written, variable, group, color, literal } = candidate;
    if (repeats.has(candidate) || (!hasRoom && !isCore(candidate) && (written !== variable || !namesColor(name)))) {
      omissions.add(candidate.alias || literal || repeats.has(candidate) ? 'alias' : 'computed', variable);
      return [];
    }
    const target = byKey
      .get(candidate.alias ?? '')
      ?.find((other) => other !== candidate && spell(other.color) === spell(color));
    const held = { color, text: literal ?? spell(color), alias: target?.written };
    return { name, written, group, values: Array.from({ length: themeCount }, () => held) };
  });
}
