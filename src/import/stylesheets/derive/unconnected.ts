import { groupBy } from '../../../css/collections.js';
import type { Stylesheet } from '../../../css/parse/parse-stylesheet.js';
import { OwnNames } from '../fix/own-name.js';
import type { Variable } from './root-variables.js';
import { spell } from './spell.js';

/** Names of entries, under the reason why the variables that they came from will not follow the config. */
export type Unconnected = readonly (readonly [reason: string, names: string[]])[];

/** The entries whose variables `scan --fix` cannot point at them, since it only replaces a color that Sass spells out. */
export function findUnconnected(
  variables: readonly Variable[],
  sheets: readonly Stylesheet[],
  configFolder: string,
): Unconnected {
  const ofSass = variables.filter(({ written }) => written.includes('$'));
  const colors = ofSass.flatMap(({ name, values }) =>
    Array.from(new Set(values.flatMap((held) => (held ? spell(held.color) : []))), (color) => ({ name, color })),
  );
  const byColor = groupBy(colors, ({ color }) => color);
  const names = new OwnNames(sheets, configFolder);
  const spelledOut = new Set(
    sheets
      .flatMap((sheet) => sheet.colors)
      .map((occurrence) => names.pick(occurrence, byColor.get(spell(occurrence.color)) ?? [], ({ name }) => name)),
  );
  const groups: Unconnected = [
    [
      'Sass computes these or copies them from other variables, so editing their entries will not change your Sass',
      [...new Set(colors.filter((one) => !spelledOut.has(one)).map(({ name }) => name))],
    ],
    [
      'Less variables keep their own values, so editing these entries will not change your Less',
      variables.filter(({ written }) => written.includes('@')).map(({ name }) => name),
    ],
  ];
  return groups.filter(([, some]) => some.length > 0);
}
