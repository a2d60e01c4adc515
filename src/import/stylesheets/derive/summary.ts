import { listOf, printable } from '../../../problems/wording.js';
import type { Derived } from './derive.js';

const NAMES_SHOWN = 3;

function count(total: number, noun: string, nouns = `${noun}s`): string {
  return `${total} ${total === 1 ? noun : nouns}`;
}

/** What was taken from the stylesheets and what was left out, line by line. */
export function summarize(
  { palette, themes, counts, leftOut, notes }: Derived,
  sheetCount: number,
  hasComments: boolean,
): string[] {
  const themeNames = listOf(
    themes.map(({ key }) => key),
    'and',
  );
  const parts = [
    ...(palette.length > 0 ? [count(palette.length, 'family', 'families')] : []),
    ...(counts.roles > 0
      ? [`${count(counts.roles, 'role')} in the ${themes.length > 1 ? 'themes' : 'theme'} ${themeNames}`]
      : []),
    ...(counts.rules > 0 ? [count(counts.rules, 'contrast rule')] : []),
  ];
  const lines = [
    `It has ${count(counts.colors, 'color')} from ${count(sheetCount, 'stylesheet')}: ${parts.join(', ')}.`,
  ];
  if (leftOut.length > 0) lines.push(hasComments ? 'Left out, and listed at the end of the config:' : 'Left out:');
  for (const [reason, names] of leftOut) {
    lines.push(`  ${reason}: ${listOf(names, 'and', hasComments ? NAMES_SHOWN : names.length)}`);
  }
  return [...lines, ...notes].map(printable);
}
