// Findings as annotations of GitHub Actions, which show at their lines in a pull request.
import { existsSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import type { AuditResult, Source } from '../../audit/result.js';
import {
  byElement,
  byMessage,
  howItFails,
  pageTitle,
  themeTitle,
  whatFails,
  whereItHappens,
} from '../../audit/wording.js';
import { safe } from './safe-output.js';

/** GitHub shows ten errors of a step, and keeps fifty of a job. */
const MOST_ANNOTATIONS = 50;

function annotation(properties: Readonly<Record<string, string | number>>, lines: readonly string[]): string {
  const encode = (text: string, reserved: RegExp): string => safe(text).replace(reserved, encodeURIComponent);
  const written = Object.entries(properties).map(([name, value]) => `${name}=${encode(String(value), /[%:,]/g)}`);
  return `::error ${written.join(',')}::${lines.map((line) => encode(line, /%/g)).join('%0A')}`;
}

/** GitHub wants a path from the repository's root, and a step may run in a folder below it. */
function placeOf(source: Source | undefined): Record<string, string | number> {
  if (!source || !existsSync(source.file)) return {};
  const file = relative(process.env.GITHUB_WORKSPACE || '.', resolve(source.file));
  return { file: file.replaceAll(sep, '/'), line: source.line };
}

export function annotationsOf({ findings, problems }: AuditResult): string[] {
  const forProblems = byMessage(problems.filter(({ severity }) => severity === 'error')).map((alike) =>
    annotation({ title: 'Contrast audit' }, [`${whereItHappens(alike)}: ${alike[0].message}`]),
  );
  const forFindings = byElement(findings).map(([finding]) =>
    annotation({ ...placeOf(finding.source), title: `Contrast of ${whatFails(finding)} in ${themeTitle(finding)}` }, [
      howItFails(finding),
      ...finding.examples.slice(0, 1).map((one) => `${pageTitle(one)}  ${one.tag}${one.text && `  "${one.text}"`}`),
      finding.advice,
    ]),
  );
  return [...forProblems, ...forFindings].slice(0, MOST_ANNOTATIONS);
}
