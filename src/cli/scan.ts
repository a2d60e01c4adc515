import { dirname } from 'node:path';
import { toHex } from '../color/format.js';
import { settle } from '../color/gamut.js';
import { remember } from '../css/collections.js';
import type { Stylesheet } from '../css/parse/parse-stylesheet.js';
import { describePassedOver } from '../css/parse/read-stylesheets.js';
import { shortPath } from '../files/paths.js';
import { findDeadVariables } from '../import/stylesheets/dead-variables.js';
import { type Fixing, fixStylesheets } from '../import/stylesheets/fix/fix-stylesheets.js';
import { type Match, matchColors } from '../import/stylesheets/match.js';
import { describeCompiled, readSources } from '../import/stylesheets/read-sources.js';
import { findConfig } from '../load/find.js';
import type { Palette } from '../palette/model.js';
import { isError, PaletteError, warningAt } from '../problems/problem.js';
import { plural, printable } from '../problems/wording.js';
import { checkProject, readPalette } from '../project/project.js';
import { type Gap, gapFinder } from '../setup/verdict/variable-loading.js';
import type { Invocation } from './arguments.js';
import { print, printJson, printProblems, problemToJson, styled } from './terminal.js';

/** Beyond this ΔE2000, the nearest swatch is plainly another color. */
const FAR = 10;

function describePlace({ file, occurrence: { line, column, text } }: Match): string {
  return `${printable(shortPath(file))}:${line}:${column}  ${styled('bold', printable(text.replace(/\s+/g, ' ')))}`;
}

function describeMatch(match: Match, reason: string | undefined): string {
  const parts = [describePlace(match)];
  if (match.nearest) {
    const { swatch, deltaE, replacement } = match.nearest;
    const far = deltaE > FAR;
    parts.push(
      printable(swatch),
      styled('dim', `ΔE ${deltaE.toFixed(1)}`),
      styled(far ? 'yellow' : 'green', replacement),
    );
    if (far && !match.role) parts.push('(nothing is close)');
    if (match.isByChance && !reason) parts.push('(maybe by chance)');
  }
  if (match.role) parts.push(`or the role ${styled('green', match.role.replacement)}`);
  if (reason) parts.push(`(left: ${reason})`);
  return parts.join('  ');
}

function matchToJson({ file, occurrence: { line, column, text, color }, nearest, role }: Match): object {
  const hex = toHex(settle(color, 'srgb'));
  return {
    file: shortPath(file),
    line,
    column,
    text,
    hex,
    ...nearest,
    role: role?.name,
    roleReplacement: role?.replacement,
  };
}

function describeFixing({ fixed }: Fixing): string {
  return `Rewrote ${plural(fixed.length, 'color')} in ${plural(new Set(fixed.map(({ file }) => file)).size, 'file')}.`;
}

/** Rewrites the stylesheets, and warns of each that gets no CSS variable because its pages would lack them. */
function fixWhereLoaded(sheets: readonly Stylesheet[], palette: Palette, configFile: string, within: number): Fixing {
  const gaps = new Map<string, Gap | undefined>();
  // It reads the whole app, which only a CSS variable calls for.
  let findGap: ReturnType<typeof gapFinder> | undefined;
  const whyUnloaded = (sheet: Stylesheet): string | undefined => {
    findGap ??= gapFinder(sheets, palette, configFile);
    return remember(gaps, sheet.file, () => findGap?.(sheet))?.reason;
  };
  const fixing = fixStylesheets(sheets, { palette, configFile, within, whyUnloaded });
  const warnings = [...gaps].flatMap(([file, gap]) => {
    if (!gap) return [];
    const message = `No CSS variable was written, since ${gap.reason}. ${gap.step}, and run this again.`;
    return warningAt(file, undefined, printable(message));
  });
  return { ...fixing, problems: [...fixing.problems, ...warnings] };
}

export async function scan({ flags, operands }: Invocation): Promise<number> {
  const configFile = findConfig(flags);
  // A rewritten stylesheet depends on the outputs, so `--fix` also looks at those.
  const project = flags.fix ? await checkProject(configFile) : undefined;
  const palette = project ? project.palette : await readPalette(configFile);
  if (!palette) throw new PaletteError(project?.problems ?? []);

  const reading = readSources(operands, palette.settings.scssFn);
  const fixing = project && fixWhereLoaded(reading.sheets, palette, configFile, Number(flags.within ?? 0));
  const { sheets } = fixing ?? reading;
  const dead = findDeadVariables(sheets, palette, configFile);
  const problems = [...reading.problems, ...(fixing?.problems ?? []), ...dead.found, ...dead.unchecked];
  const matches = matchColors(sheets, palette, dirname(configFile));
  const reasonFor = ({ occurrence }: Match): string | undefined => fixing?.reasons.get(occurrence);

  if (flags.json) {
    printJson({
      colors: matches.map((match) => ({ ...matchToJson(match), reason: reasonFor(match) })),
      fixed: fixing?.fixed.map(matchToJson),
      passedOver: reading.passedOver.size > 0 ? Object.fromEntries(reading.passedOver) : undefined,
      compiled: reading.compiled.size > 0 ? Array.from(reading.compiled.keys(), (file) => shortPath(file)) : undefined,
      problems: problems.map(problemToJson),
    });
  } else {
    for (const match of fixing?.fixed ?? []) {
      print(`${describePlace(match)}  is now  ${styled('green', match.nearest?.replacement ?? '')}`);
    }
    for (const match of matches) print(describeMatch(match, reasonFor(match)));
    printProblems(problems);
    for (const line of [describeCompiled(reading), describePassedOver(reading.passedOver)]) if (line) print(line);
    if (fixing) print(describeFixing(fixing));
    print(`${plural(matches.length, 'hard-coded color')} in ${plural(sheets.length, 'stylesheet')}`);
    const hasVariables = palette.settings.cssFile || palette.settings.tailwindFile;
    if (!hasVariables && matches.some(({ nearest }) => nearest?.replacement.includes('var('))) {
      print('The CSS variables need cssFile in the config, or the properties mixin in SCSS.');
    }
    if (fixing?.fixed.length && project?.files.some(({ state }) => state !== 'current')) {
      print('Run plab build: the stylesheets now need its outputs, which are not up to date.');
    }
  }
  return problems.some(isError) || (flags.strict && matches.length + dead.found.length > 0) ? 1 : 0;
}
