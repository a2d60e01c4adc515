import { listOf, plural, printable } from '../../../problems/wording.js';
import type { Derived } from './derive.js';

const NAMES_SHOWN = 3;

const STILL_DECLARED =
  'Your stylesheets still set their own custom properties. Those follow the config once you load src/palette.css and delete their declarations.';

/** What was taken from the stylesheets and what was left out, line by line. */
export function summarize(
  { palette, themes, counts, leftOut, unconnected, hasProperties, notes }: Derived,
  sheetCount: number,
  hasComments: boolean,
): string[] {
  const themeNames = listOf(
    themes.map(({ key }) => key),
    'and',
  );
  const parts = [
    ...(palette.length > 0 ? [plural(palette.length, 'family', 'families')] : []),
    ...(counts.roles > 0
      ? [`${plural(counts.roles, 'role')} in the ${themes.length > 1 ? 'themes' : 'theme'} ${themeNames}`]
      : []),
    ...(counts.rules > 0 ? [plural(counts.rules, 'contrast rule')] : []),
  ];
  const lines = [
    `It has ${plural(counts.colors, 'color')} from ${plural(sheetCount, 'stylesheet')}: ${parts.join(', ')}.`,
  ];
  if (leftOut.length > 0) lines.push(hasComments ? 'Left out, and listed at the end of the config:' : 'Left out:');
  for (const [reason, names] of leftOut) {
    lines.push(`  ${reason}: ${listOf(names, 'and', hasComments ? NAMES_SHOWN : names.length)}`);
  }
  for (const [reason, names] of unconnected) {
    lines.push(`${reason}: ${listOf(names, 'and', hasComments ? NAMES_SHOWN : names.length)}.`);
  }
  if (hasProperties) lines.push(STILL_DECLARED);
  return [...lines, ...notes].map(printable);
}
