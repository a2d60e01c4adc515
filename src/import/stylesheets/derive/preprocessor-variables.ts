// Chooses which colors of Sass and Less variables make the palette, and lists the others.

import { groupBy } from '../../../css/collections.js';
import type { Binding, Gathered } from '../../../css/compile/gather.js';
import { variableKey } from '../../../css/compile/outline.js';
import { colorVariables, type NamedColor } from './color-variables.js';
import type { Omissions } from './omissions.js';
import { isUsableName, type Variable } from './root-variables.js';
import { seriesOf } from './series.js';
import { spell } from './spell.js';
import type { Held } from './themes/look.js';
import { isReservedName } from './unnamed.js';

/**
 * A project with more aliases and computed colors than this uses them to style its components, as Bootstrap does, and
 * they are left out. The steps of a series stay, and so do short names such as `$primary` and `$gray-dark`.
 */
const MOST_DERIVED = 40;
const MAIN_COLORS = /^(?:primary|secondary|accent|brand|success|info|warning|danger|error|alert|text|link)$/;

/** `transparent` says "no color". */
const isLiteral = (one: NamedColor): boolean =>
  (one.inThemes ?? [one]).some(({ literal, color }) => literal !== undefined && color.alpha > 0);

/** `$primary`, `$accent-color` and `$gray-dark` name a color, where `$navbar-link-color` says where one is used. */
function namesColor(name: string): boolean {
  const [first = '', ...rest] = name.replace(/^(?:colou?r|brand|theme)[-_]/, '').split(/[-_]/);
  if (rest.length !== 1) return rest.length === 0;
  return isReservedName(first) || (/^colou?r$/.test(rest[0] as string) && MAIN_COLORS.test(first));
}

/**
 * The entries of each map that repeats an earlier one, as in `$colors: ('red': $red)`. It would be one family twice.
 */
function repeatedEntries(colors: readonly NamedColor[]): Set<NamedColor> {
  const inMaps = colors.filter(({ written, variable }) => written !== variable);
  const maps = [...groupBy(inMaps, ({ written }) => written.replace(/\.[^.]*$/, '')).values()];
  const contentOf = (map: readonly NamedColor[]): string =>
    map
      .flatMap((one) => one.inThemes ?? one)
      .map(({ written, color }) => written.split('.').at(-1) + spell(color))
      .join();
  const later = [...groupBy(maps, contentOf).values()].flatMap((alike) => alike.slice(1));
  return new Set(later.filter((map) => map.length > 1 && !map.some(isLiteral)).flat());
}

/** The variables of Sass and Less that make the palette. `taken` are the names that custom properties bring anyway. */
export function preprocessorVariables(
  gathered: Gathered,
  themed: readonly Binding[][],
  themeCount: number,
  taken: ReadonlySet<string>,
  omissions: Omissions,
): Variable[] {
  const found = colorVariables(gathered, themed, omissions);
  const repeats = repeatedEntries(found);
  for (const { variable } of repeats) omissions.add('alias', variable);
  for (const { name, written } of found) if (!isUsableName(name)) omissions.add('name', written);
  const all = found.filter((one) => isUsableName(one.name) && !repeats.has(one));

  const withLiterals = new Set(all.filter(isLiteral).map(({ variable }) => variable));
  const series = seriesOf(all.filter(({ group }) => !group).map(({ name }) => name));
  const isCore = ({ name, written, variable }: NamedColor): boolean =>
    withLiterals.has(variable) || (written === variable && (series.has(name) || taken.has(name)));
  const hasRoom = all.filter((one) => !isCore(one)).length <= MOST_DERIVED;
  const byKey = groupBy(all, ({ written }) => variableKey(written.replace(/^[^$@]*/, '')));
  const heldBy = (one: NamedColor, theme: number): Held => {
    const { color, literal, alias = '' } = one.inThemes?.[theme] ?? one;
    // A color that is the same in every theme cannot be another name for one that is not.
    const isSame = (other: NamedColor): boolean =>
      Boolean(one.inThemes || !other.inThemes) && spell((other.inThemes?.[theme] ?? other).color) === spell(color);
    const target = byKey.get(alias)?.find((other) => other !== one && isSame(other));
    return { color, text: literal ?? spell(color), alias: target?.written };
  };

  return all.flatMap((one) => {
    const { name, written, variable, group, literal, alias } = one;
    if (!hasRoom && !isCore(one) && (written !== variable || !namesColor(name))) {
      omissions.add(alias || literal ? 'alias' : 'computed', variable);
      return [];
    }
    return { name, written, group, values: Array.from({ length: themeCount }, (_, theme) => heldBy(one, theme)) };
  });
}
