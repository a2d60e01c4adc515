import { floorContrast } from '../color/contrast.js';
import { toHex } from '../color/format.js';
import { shortPath } from '../files/paths.js';
import { findConfig } from '../load/find.js';
import type { Colors } from '../palette/model.js';
import { isError, PaletteError } from '../problems/problem.js';
import { plural } from '../problems/wording.js';
import { checkProject, type Project } from '../project/project.js';
import type { Flags, Invocation } from './arguments.js';
import { print, printJson, printProblems, problemToJson, styled } from './terminal.js';

interface RuleRow {
  readonly met: boolean;
}

/** One row for each role and background that has a rule. */
function rulesOf({ themes }: Colors, brand?: string): RuleRow[] {
  return themes.flatMap((theme) =>
    theme.roles.flatMap(
      ({ name, color, rule }) =>
        rule?.checks.map(({ on, onName, contrast, lc, minimum, met }) => ({
          brand,
          theme: theme.name,
          role: name,
          color: toHex(color),
          on: toHex(on.color),
          onName,
          method: rule.target.method,
          contrast: floorContrast(contrast),
          lc: lc && Math.sign(lc) * floorContrast(contrast),
          required: minimum ?? rule.target.minimum,
          met,
          advisory: rule.advisory,
          suggestion: met ? undefined : rule.suggestion && toHex(rule.suggestion),
        })) ?? [],
    ),
  );
}

/** A config that is not found is a result like any other, so that `--json` always prints JSON. */
async function inspect(flags: Flags): Promise<Pick<Project, 'problems' | 'files' | 'palette'>> {
  try {
    return await checkProject(findConfig(flags));
  } catch (error) {
    if (error instanceof PaletteError) return { problems: error.problems, files: [] };
    throw error;
  }
}

/** A check may pass with unmet rules: those that a role has only taken over from the one that it replaces. */
function summaryOf(rules: readonly RuleRow[], outputs: number): string {
  const unmet = rules.filter(({ met }) => !met).length;
  const met = `${plural(rules.length - unmet, 'contrast rule')} met`;
  const upToDate = `${plural(outputs, 'output')} up to date`;
  return unmet > 0
    ? `${met} and ${unmet} unmet, ${upToDate}. With --strict, an unmet rule fails.`
    : `${met}, ${upToDate}`;
}

export async function check({ flags }: Invocation): Promise<number> {
  const { problems, files, palette } = await inspect(flags);
  const ok = !problems.some((problem) => flags.strict || isError(problem));
  const rules = palette ? [...rulesOf(palette), ...palette.brands.flatMap((brand) => rulesOf(brand, brand.name))] : [];
  if (flags.json) {
    const outputs = files.map(({ file, state }) => ({ file: shortPath(file), state }));
    printJson({ ok, problems: problems.map(problemToJson), rules, outputs });
    return ok ? 0 : 1;
  }
  printProblems(problems);
  if (ok) print(`${styled('green', 'ok')} ${summaryOf(rules, files.length)}`);
  else if (!problems.some(isError)) print('With --strict, a warning fails the check.', 'stderr');
  return ok ? 0 : 1;
}
