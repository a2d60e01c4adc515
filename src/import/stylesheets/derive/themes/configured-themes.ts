// Themes that are one stylesheet compiled with other values, by `@use 'base' with (…)` or by setting variables around
// an `@import`. Each variable that differs is handed to `findThemes` as if it were a custom property on the root, so
// that one set of rules decides which files are themes.
import { parseCssColor } from '../../../../color/parse/css-color.js';
import type { Property } from '../../../../css/cascade/cascade.js';
import { enterRule, TOP } from '../../../../css/cascade/rule-context.js';
import { groupBy } from '../../../../css/collections.js';
import { entryRank } from '../../../../css/compile/compile-entries.js';
import type { Binding } from '../../../../css/compile/gather.js';
import { spell } from '../spell.js';
import type { Look } from './look.js';
import { nameFrom } from './theme-files.js';

/** The colors of a variable in one fixed spelling, so that two can be compared. It is empty if there are none. */
export function contentOf({ leaves }: Binding): string {
  return leaves
    .flatMap(({ text = '' }) => parseCssColor(text) ?? [])
    .map(spell)
    .join();
}

export interface Configured {
  /** The stand-ins for the variables. Their names start with `$`. */
  readonly properties: readonly Property[];
  /** For each variable that the themes give different colors, its binding in each of them. */
  inThemes(themes: readonly Look[]): Binding[][];
}

/**
 * The entries that may be themes, each with the file that names it. The others only load the base, as a component does,
 * and have no name. They count only if no theme has their colors.
 */
function candidatesAmong(bindings: readonly Binding[]): [file: string, bindings: Binding[]][] {
  const entries = Array.from(
    groupBy(bindings, ({ entry }) => entry),
    ([{ file, assignments }, own]) => {
      const configures = own.some(({ declaration }) =>
        assignments.some((one) => one.key === declaration.key && (one !== declaration || one.scope === 'foreign')),
      );
      return { file, own, isNamed: configures || nameFrom(file).isEvident };
    },
  );
  const named = entries.filter(({ isNamed }) => isNamed);
  const isShownBy = (theme: readonly Binding[], one: Binding): boolean =>
    theme.some((other) => other.declaration === one.declaration && contentOf(other) === contentOf(one));
  const base = entries.find(({ own }) => !named.some((theme) => own.every((one) => isShownBy(theme.own, one))));
  return [...(base ? [{ ...base, file: '' }] : []), ...named].map(({ file, own }) => [file, own]);
}

export function findConfigured(all: readonly Binding[]): Configured {
  const differ = (some: readonly Binding[]): boolean => new Set(some.map(contentOf)).size > 1;
  const shared = groupBy(
    all.filter(({ entry }) => entryRank(entry) > 0),
    ({ declaration }) => declaration,
  );
  const varying = [...shared.values()].filter((some) => some.length > 1 && differ(some));
  const ids = new Map(varying.map(([first], index) => [first?.declaration, `$${index}`]));
  const place = enterRule(TOP, ':root');
  const bindingOf = new Map<Property | undefined, Binding>();
  const properties = candidatesAmong(varying.flat()).flatMap(([entry, bindings]) =>
    bindings.flatMap((binding) => {
      const id = ids.get(binding.declaration) as string;
      // This one stands for the variable as a whole, and the others for each of its colors.
      const whole = { name: id, text: 'none', important: false, place, entry };
      bindingOf.set(whole, binding);
      return [whole, ...binding.leaves.map(({ keys, text }) => ({ ...whole, name: `${id}.${keys.join('.')}`, text }))];
    }),
  );
  const inThemes = (themes: readonly Look[]): Binding[][] =>
    [...ids.values()]
      .map((id) => themes.flatMap(({ winners }) => bindingOf.get(winners.get(id)) ?? []))
      .filter((some) => some.length === themes.length && differ(some));
  return { properties, inThemes };
}
