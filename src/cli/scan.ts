import { toHex } from '../color/format.js';
import { findConfig } from '../config/find.js';
import { PaletteError } from '../config/problem.js';
import { printable } from '../config/wording.js';
import { readProject } from '../project/project.js';
import { matchColors } from '../stylesheets/match.js';
import { readStylesheets } from '../stylesheets/read.js';
import type { Invocation } from './arguments.js';
import { plural, print, printJson, printProblems, problemToJson, shortPath, styled } from './terminal.js';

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
        ? `  ${printable(nearest.swatch)}  ${styled('dim', `ΔE ${nearest.deltaE.toFixed(1)}`)}  ${styled('green', nearest.replacement)}`
        : '';
      print(`${shortPath(file)}:${line}:${column}  ${styled('bold', printable(text.replace(/\s+/g, ' ')))}${advice}`);
    }
    printProblems(problems);
    print(`${plural(matches.length, 'hard-coded color')} in ${plural(sheets.length, 'stylesheet')}`);
  }
  return problems.length > 0 ? 1 : 0;
}
