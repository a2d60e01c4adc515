import { LIMITS } from '../../../config/limits.js';
import type { Variable } from './root-variables.js';
import { seriesOf } from './series.js';
import { sameHeld } from './themes/look.js';
import { isReservedName } from './unnamed.js';

/** Which variables are swatches of which family, and which are roles. */
export interface Arrangement {
  /** Each family's variables by key. The one with the family's own name is `DEFAULT`. */
  readonly families: ReadonlyMap<string, ReadonlyMap<string, Variable>>;
  readonly roles: readonly Variable[];
  /** The background of each role that is text on one. */
  readonly backgrounds: ReadonlyMap<Variable, Variable>;
}

/** With more families than this, names that start with the same word become one. */
const MANY_FAMILIES = 40;

/** The usual names of a page's text color, each with those of its background. */
const PAGE_PAIRS = new Map([
  ['foreground', ['background']],
  ['fg', ['bg']],
  ['text', ['background', 'bg']],
  ['color', ['background-color']],
  ['text-color', ['background-color', 'bg-color']],
  ['body-color', ['body-bg']],
]);

/** The names that a text color's background may have, best first: `x` for `x-foreground` and for `on-x`. */
function backgroundNames({ name, written }: Variable): string[] {
  const stem = /^(.+)-(?:foreground|fg)$/.exec(name)?.[1];
  if (stem) return [`${stem}-background`, `${stem}-bg`, stem];
  const [, before, after] = /^(|.*-)on-(.+)$/.exec(name) ?? [];
  if (after) return [before + after, after];
  // In Sass, `$background` is as often a panel's as the page's.
  return written.startsWith('--') ? (PAGE_PAIRS.get(name) ?? []) : [];
}

/** Each text color with its background, which must be opaque in every theme. A pair becomes a contrast rule. */
function findPairs(variables: readonly Variable[]): Map<Variable, Variable> {
  const opaque = variables.filter(({ values }) => values.every((held) => held?.color.alpha === 1));
  const byName = new Map(opaque.map((variable) => [variable.name, variable]));
  const pairs = new Map<Variable, Variable>();
  for (const text of variables.filter(({ values }) => values[0]?.color.alpha)) {
    const background = backgroundNames(text)
      .map((name) => byName.get(name))
      .find(Boolean);
    // A map such as `$text-on-red` is a table to look a color up in, and its hundreds of entries are no roles.
    if (background && (!text.group || text.group === background.group)) pairs.set(text, background);
  }
  return pairs;
}

/**
 * Makes one family of each Sass map and each numbered series, and of every other variable a family by itself. The
 * outputs set a variable of the family's own name, so no family takes one of the `occupied` names.
 */
function groupFamilies(swatches: readonly Variable[], occupied: ReadonlySet<string>): Arrangement['families'] {
  const series = seriesOf(swatches.map(({ name }) => name));
  const stems = new Map<Variable, string>();
  const sizes = new Map<string, number>();
  const join = (variable: Variable, stem: string | undefined): void => {
    if (!stem || occupied.has(stem) || (sizes.get(stem) ?? 0) >= LIMITS.namedSwatches - 1) return;
    if (/^(?:base|DEFAULT|)$/.test(variable.name.slice(stem.length + 1))) return;
    stems.set(variable, stem);
    sizes.set(stem, (sizes.get(stem) ?? 0) + 1);
  };
  for (const variable of swatches) join(variable, variable.group ?? series.get(variable.name));

  const singles = swatches.filter((variable) => !stems.has(variable) && !sizes.has(variable.name));
  if (singles.length + sizes.size > MANY_FAMILIES) {
    const names = new Set(swatches.map(({ name }) => name));
    const wordOf = ({ name }: Variable): string => name.split('-', 1)[0] as string;
    const counts = new Map<string, number>();
    for (const word of singles.map(wordOf)) counts.set(word, (counts.get(word) ?? 0) + 1);
    for (const variable of singles) {
      const word = wordOf(variable);
      const isFree = names.has(word) || !isReservedName(word);
      if (sizes.has(word) || (isFree && (counts.get(word) as number) > 1)) join(variable, word);
    }
  }

  const families = new Map<string, Map<string, Variable>>();
  for (const variable of swatches) {
    const stem = (sizes.has(variable.name) ? undefined : stems.get(variable)) ?? variable.name;
    const key = stem === variable.name ? 'DEFAULT' : variable.name.slice(stem.length + 1);
    families.set(stem, (families.get(stem) ?? new Map<string, Variable>()).set(key, variable));
  }
  return families;
}

/**
 * A variable becomes a role if it differs by theme, or is the text of a pair. So does the background of a pair, unless
 * it is in a series or a map. All others become swatches.
 */
export function arrange(variables: readonly Variable[], occupied: ReadonlySet<string>): Arrangement {
  const backgrounds = findPairs(variables);
  const series = seriesOf(variables.map(({ name }) => name));
  // Aliases of two variables will differ as soon as one of those is edited, even if they are one color now.
  const varies = ({ written, values }: Variable): boolean =>
    values.some((held) => !sameHeld(held, values[0]) || (written.startsWith('--') && held?.alias !== values[0]?.alias));
  const isLoose = ({ name, group }: Variable): boolean => !series.has(name) && !group;
  const roles = new Set([
    ...variables.filter(varies),
    ...backgrounds.keys(),
    ...[...backgrounds.values()].filter(isLoose),
  ]);
  // Beside themes, a custom property with a long name says where a color is used, as the other roles do.
  const hasThemes = variables.some(varies);
  const roleNames = new Set([...roles].map(({ written }) => written));
  for (const variable of hasThemes ? variables.filter(isLoose) : []) {
    const { name, written, values } = variable;
    const words = name.split('-');
    const isUse = written.startsWith('--') && words.length > 1 && !words.some(isReservedName);
    if (isUse || (written.startsWith('--') && roleNames.has(values[0]?.alias ?? ''))) roles.add(variable);
  }
  const swatches = variables.filter((variable) => !roles.has(variable));
  return {
    families: groupFamilies(swatches, occupied),
    roles: variables.filter((variable) => roles.has(variable)),
    backgrounds,
  };
}
