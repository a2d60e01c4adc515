import { toHex } from '../color/format.js';
import { type Match, matchColors } from '../import/stylesheets/match.js';
import { readStylesheets } from '../import/stylesheets/read-stylesheets.js';
import { findConfig } from '../load/find.js';
import { printable } from '../problems/wording.js';
import { readPalette } from '../project/project.js';
import type { Invocation } from './arguments.js';
import { plural, print, printJson, printProblems, problemToJson, shortPath, styled } from './terminal.js';

/** Beyond this ΔE2000, the nearest swatch is plainly another color. */
const FAR = 10;

function describeMatch({ file, line, column, text, nearest }: Match): string {
  const parts = [`${shortPath(file)}:${line}:${column}`, styled('bold', printable(text.replace(/\s+/g, ' ')))];
  if (nearest) {
    const { swatch, deltaE, replacement } = nearest;
    const far = deltaE > FAR;
    parts.push(
      printable(swatch),
      styled('dim', `ΔE ${deltaE.toFixed(1)}`),
      styled(far ? 'yellow' : 'green', replacement),
    );
    if (far) parts.push('(nothing is close)');
  }
  return parts.join('  ');
}

export async function scan({ flags, operands }: Invocation): Promise<number> {
  const palette = await readPalette(findConfig(flags));
  const { sheets, problems } = readStylesheets(operands, palette.settings.scssFn);
  const matches = matchColors(sheets, palette);

  if (flags.json) {
    const colors = matches.map(({ file, line, column, text, color, nearest }) => ({
      file: shortPath(file),
      line,
      column,
      text,
      hex: toHex(color),
      ...nearest,
    }));
    printJson({ colors, problems: problems.map(problemToJson) });
  } else {
    for (const match of matches) print(describeMatch(match));
    printProblems(problems);
    print(`${plural(matches.length, 'hard-coded color')} in ${plural(sheets.length, 'stylesheet')}`);
    if (!palette.settings.cssFile && matches.some(({ nearest }) => nearest?.replacement.includes('var('))) {
      print('The CSS variables need cssFile in the config, or the properties mixin in SCSS.');
    }
  }
  return problems.length > 0 ? 1 : 0;
}
