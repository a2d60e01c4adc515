// Turns the values of Sass and Less variables into named colors, and lists what looks like a color and gives none.
import type { Color } from '../../../color/color.js';
import { parseCssColor } from '../../../color/parse/css-color.js';
import { groupBy } from '../../../css/collections.js';
import { entryRank } from '../../../css/compile/compile-entries.js';
import type { Binding, Gathered } from '../../../css/compile/gather.js';
import { type Assignment, aliasIn, type Leaf, variableKey, writtenLeaves } from '../../../css/compile/outline.js';
import type { Omissions } from './omissions.js';
import { qualifierChoices, stemOf } from './qualifiers.js';
import { COLOR_NAME } from './root-variables.js';
import { spell } from './spell.js';
import { contentOf } from './themes/configured-themes.js';

/** One color of a variable: its value, or an entry of its map. */
export interface NamedColor {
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
  /** What it is in each theme, if they differ. */
  readonly inThemes?: readonly NamedColor[];
}

/** Text that stands for colors, though it is not one color: `rgb(var(--a))`, or a list of colors that is no shadow. */
const COLOR_LIKE =
  /^(?:(?:rgb|hsl|hwb|color|light-dark|okl|lab|lch)[\w-]*\(|currentcolor$|(?!url|.*\d(?:px|r?em)).*#[\da-f]{3})/i;
/** A compiler leaves the call of a function that it does not know as it is. */
const UNKNOWN_CALL = /^(?!(?:var|url|calc|min|max|clamp|cubic-bezier|[\w-]*gradient)\()[\w.-]+\(.*\)$/s;
/** A length, a time, a product or a string. */
const NO_COLOR = /\d(?:px|r?em|m?s|v[hw])\b|\s[*/]\s|^~?["']|^-?[\d.]+%?$|^[a-z-]+$/;

const keysOf = ({ keys }: Leaf): string[] => keys.map((key) => key.replace(/^["']|["']$/g, '').replace(/[\s.]/g, '-'));
const pathOf = (leaf: Leaf): string => keysOf(leaf).join('.');

/** A text's color in one fixed spelling, so that two can be compared, or `undefined` if it is no color. */
function spelled(text = ''): string | undefined {
  const color = parseCssColor(text);
  return color && spell(color);
}

/** The first kind of prefix that differs for all of these variables: by their files, their entries or a folder. */
function distinctPrefixes(rivals: readonly Binding[]): string[] | undefined {
  const choices = rivals.map(({ assignment, entry }) => qualifierChoices(assignment.file, entry.file));
  return choices[0]
    ?.map((_, kind) => choices.map((own) => own[kind] as string))
    .find((names) => new Set(names).size === rivals.length);
}

/**
 * Tells apart variables that have one name and different colors. If `_light.scss` and `_dark.scss` each have a `$bg`,
 * they become `light-bg` and `dark-bg`. One that outranks all the others gets no prefix: by being among the `themed`,
 * by its entry or by lacking `!default`. Each of the `alike` is a list of bindings that have the same colors.
 */
function qualify(
  themed: readonly Binding[],
  alike: readonly (readonly [Binding, ...Binding[]])[],
): [Binding, string][] {
  const rank = (one: Binding): number =>
    themed.includes(one) ? Infinity : entryRank(one.entry) * 2 + Number(!one.assignment.isDefault);
  const merged = [...themed, ...alike.map(([first]) => first)];
  const leader = merged.find((one) => merged.every((other) => other === one || rank(other) < rank(one)));
  // An entry that is named after one file must not also stand for another, which happens to have the same color.
  const byFile = alike.flatMap((some) =>
    some[0] === leader
      ? some[0]
      : Array.from(groupBy(some, ({ assignment }) => assignment.file).values(), ([first]) => first),
  );
  const rivals = distinctPrefixes([...themed, ...byFile]) ? [...themed, ...byFile] : merged;
  const prefixes = distinctPrefixes(rivals);
  return rivals.map((one, index) => [
    one,
    one === leader ? '' : (prefixes?.[index] ?? `${stemOf(one.entry.file)}${index + 1}`),
  ]);
}

/** `declared` are all the assignments of this name, which show whether a color is a literal or an alias. */
function colorsOf({ assignment, leaves }: Binding, qualifier: string, declared: readonly Assignment[]): NamedColor[] {
  const variable = qualifier ? `${qualifier}.${assignment.name}` : assignment.name;
  const stem = (qualifier && `${qualifier}-`) + assignment.name.replace(/^[$@][-_]*/, '');
  const writtenByPath = groupBy(
    declared.flatMap(({ value }) => writtenLeaves(value, true)),
    pathOf,
  );
  const leavesByPath = groupBy(leaves, pathOf);
  return leaves.flatMap((leaf) => {
    const color = parseCssColor(leaf.text ?? '');
    if (!color) return [];
    const keys = keysOf(leaf);
    const texts = (writtenByPath.get(pathOf(leaf)) ?? []).map(({ text }) => text);
    const literal = texts.findLast((text) => spelled(text) === spell(color));
    // The `base` of a map is the family's own color.
    const isBase = /^(?:base|DEFAULT)$/.test(keys.at(-1) ?? '');
    const parent = [stem, ...keys.slice(0, -1)].join('-');
    return {
      name: isBase ? parent : [stem, ...keys].join('-'),
      // To Sass, the keys `500` and `'500'` are two.
      written: [variable, ...(leavesByPath.get(pathOf(leaf))?.length === 1 ? keys : leaf.keys)].join('.'),
      variable,
      group: keys.length > 0 && !isBase ? parent : undefined,
      color,
      literal,
      alias: literal ? undefined : texts.map((text) => aliasIn(text)).findLast(Boolean),
    };
  });
}

/**
 * Lists the variables that look like colors and gave none, and the colors that lost. `kept` has each variable's colors.
 */
function listLeftOut(
  { assignments, bindings }: Gathered,
  kept: ReadonlyMap<string, Set<string>>,
  omissions: Omissions,
): void {
  const bindingsByKey = groupBy(bindings, ({ assignment }) => assignment.key);
  const colorKeys = new Set(kept.keys());
  const mayBeColor = ({ name, value }: Assignment): boolean => {
    const mentions = (value.match(/[$@][\w-]+/g) ?? []).map(variableKey);
    if (COLOR_NAME.test(name) || spelled(value) || /#[\da-f]{3}/i.test(value)) return true;
    if (mentions.some((key) => colorKeys.has(key))) return true;
    // Of the rest, any call may give a color, and so may a variable whose value nothing told.
    const isKnown = (key: string): boolean => bindingsByKey.get(key)?.[0]?.leaves[0]?.text !== undefined;
    return !NO_COLOR.test(value) && (value.includes('(') || !mentions.some(isKnown));
  };

  for (const assignment of assignments) {
    const { name, key, value, scope } = assignment;
    const isLost = (text?: string): boolean => Boolean(spelled(text)) && !kept.get(key)?.has(spelled(text) as string);
    if (scope === 'local') {
      if (isLost(value)) omissions.add('component', name);
      continue;
    }
    const values = bindingsByKey.get(key)?.flatMap(({ leaves }) => leaves);
    for (const leaf of values ?? [{ keys: [], text: undefined }]) {
      const { text } = leaf;
      const label = kept.has(key) ? [name, ...keysOf(leaf)].join('.') : name;
      if (spelled(text)) continue;
      if (text === undefined || UNKNOWN_CALL.test(text) ? mayBeColor(assignment) : COLOR_LIKE.test(text)) {
        omissions.add('unknown', label);
        colorKeys.add(key);
      } else if (text?.startsWith('var(') && COLOR_NAME.test(name)) {
        omissions.add('alias', label);
      }
    }
    for (const leaf of values ? writtenLeaves(value) : [])
      if (isLost(leaf.text)) omissions.add('overridden', `${[name, ...keysOf(leaf)].join('.')}: ${leaf.text}`);
  }
}

/** Whether the same entries of a variable are colors in each theme. */
function isColorInAll(inThemes: readonly Binding[]): boolean {
  const pathsOf = ({ leaves }: Binding): string =>
    JSON.stringify(
      leaves
        .filter(({ text }) => spelled(text))
        .map(pathOf)
        .sort(),
    );
  return new Set(inThemes.map(pathsOf)).size === 1;
}

/**
 * The colors of all the variables. One that several entries or modules agree on counts once. `themed` has the bindings
 * of each variable that differs by theme.
 */
export function colorVariables(gathered: Gathered, themed: readonly Binding[][], omissions: Omissions): NamedColor[] {
  const byFirst = new Map(themed.filter(isColorInAll).map((inThemes) => [inThemes[0] as Binding, inThemes]));
  const declared = groupBy(gathered.assignments, ({ key }) => key);
  const byKey = groupBy(gathered.bindings.filter(contentOf), ({ assignment }) => assignment.key);
  const kept = new Map<string, Set<string>>();
  const all = [...byKey].flatMap(([key, bindings]) => {
    // A component's own variable yields to the project's.
    const shared = bindings.filter(({ entry, assignment }) => entryRank(entry) > 0 || assignment.file !== entry.file);
    const counted = shared.length > 0 ? shared : bindings;
    // One that spells out a color is listed by `listLeftOut`, together with that color.
    for (const { assignment } of bindings.filter((one) => !counted.includes(one)))
      if (!spelled(assignment.value)) omissions.add('component', assignment.name);
    const firsts = counted.filter((one) => byFirst.has(one));
    const shown = firsts.flatMap((first) => byFirst.get(first) ?? []);
    const isShown = (one: Binding): boolean =>
      shown.some((other) => other.declaration === one.declaration && contentOf(other) === contentOf(one));
    const ranked = counted.filter((one) => !isShown(one)).sort((a, b) => entryRank(b.entry) - entryRank(a.entry));
    const own = qualify(firsts, [...groupBy(ranked, contentOf).values()]).flatMap(([binding, qualifier]) => {
      const read = (one: Binding): NamedColor[] =>
        colorsOf({ ...binding, leaves: one.leaves }, qualifier, declared.get(key) ?? []);
      const byTheme = byFirst.get(binding)?.map(read);
      return read(binding).map((color) => ({
        ...color,
        inThemes: byTheme?.map((colors) => colors.find(({ written }) => written === color.written) ?? color),
      }));
    });
    kept.set(key, new Set(own.flatMap((one) => one.inThemes ?? one).map(({ color }) => spell(color))));
    return own;
  });
  listLeftOut(gathered, kept, omissions);
  return all;
}
