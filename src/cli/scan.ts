import { toHex } from '../color/format.js';
import { findConfig } from '../config/find.js';
import { PaletteError } from '../config/problem.js';
import { printable } from '../config/wording.js';
import { readProject } from '../project/project.js';
import { matchColors } from '../stylesheets/match.js';
import { readStylesheets } from '../stylesheets/read.js';
import type { Invocation } from './arguments.js';
import { plural, print, printJson, printProblems, problemToJson, shortPath, styled } from './terminal.js';

/** Beyond this ΔE2000, the nearest swatch is plainly another color. */
const FAR = 10;

export async function scan({ flags, operands }: Invocation): Promise<number> {
  const { palette, problems: configProblems } = await readProject(findConfig(flags));
  if (!palette) throw new PaletteError(configProblems);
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
    for (const { file, line, column, text, nearest } of matches) {
      const advice = nearest
        ? `  ${printable(nearest.swatch)}  ${styled('dim', `ΔE ${nearest.deltaE.toFixed(1)}`)}  ${styled(nearest.deltaE > FAR ? 'yellow' : 'green', nearest.replacement)}${nearest.deltaE > FAR ? '  (nothing is close)' : ''}`
        : '';
      print(`${shortPath(file)}:${line}:${column}  ${styled('bold', printable(text.replace(/\s+/g, ' ')))}${advice}`);
    }
    printProblems(problems);
    print(`${plural(matches.length, 'hard-coded color')} in ${plural(sheets.length, 'stylesheet')}`);
    if (!palette.settings.cssFile && matches.some(({ nearest }) => nearest?.replacement.includes('var('))) {
      print('The CSS variables need cssFile in the config, or the properties mixin in SCSS.');
    }
  }
  return problems.length > 0 ? 1 : 0;
}
