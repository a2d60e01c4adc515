// What `plab audit --fix` did, in the terminal.
import { toConfigLine } from '../../audit/advice/rule-advice.js';
import type { FixResult } from '../../audit/result.js';
import { counted, figure, NOUNS } from '../../audit/wording.js';
import { print, styled } from '../terminal.js';
import { safe } from './safe-output.js';

const NEEDS_BUILD =
  "The pages still load an older theme, so they were measured with the config's own put into them. Build the site again.";

export function printFix({ file, added, refused, outputs, needsBuild, before, after, left }: FixResult): void {
  const rules = refused?.rules ?? added;
  const effect = `failures from ${figure(before)} to ${figure(after)}`;
  if (refused) {
    print(`${styled('red', 'error', 'stderr')} ${safe(`${file} was left as it is. ${refused.reason}`)}`, 'stderr');
    print(`Add ${counted(rules.length, 'rule')} by hand, to take the ${effect}:`);
  } else if (rules.length > 0) {
    print(`${styled('green', 'added')} ${counted(rules.length, 'rule')} to ${safe(file)}, which took the ${effect}:`);
  } else print(`No rule was added to ${safe(file)}.`);
  for (const { path, value } of rules) print(safe(`  ${toConfigLine(path, value)}`));
  if (outputs.length > 0) print(`${styled('green', 'wrote')} ${safe(outputs.join(', '))}`);
  for (const { kind, cause, count } of left)
    print(`${styled('yellow', 'left')} ${counted(count, NOUNS[kind])}: ${cause}`);
  if (needsBuild) print(`${styled('yellow', 'warning', 'stderr')} ${NEEDS_BUILD}`, 'stderr');
}
