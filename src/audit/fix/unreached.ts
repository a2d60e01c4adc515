// Why `--fix` has no rule for a failure. Each cause is the same for many failures, so that they can be counted.
import { groupBy } from '../../css/collections.js';
import { parseHook } from '../../ui/recolor/hooks.js';
import { lookOf } from '../../ui/recolor/site-color.js';
import { isTranslucent } from '../advice/readings.js';
import { NO_RULE_FOUND, obstacleOf } from '../recolored/obstacles.js';
import type { Unreached } from '../result.js';
import type { Failure } from '../tally.js';
import { elementKey } from './rounds.js';

/** In dark and in high contrast a bright fill stays bright, and gives black to the text inside its element. */
function missesInk({ site, view, kind }: Failure): boolean {
  const fill = parseHook(site?.stacks[0]?.[0]?.hook ?? '');
  const isInked = fill?.use === 'background' && !fill.isBrand && lookOf(fill.color).isBright;
  return kind === 'text' && isInked && site?.ink?.hook !== undefined && (view.scheme === 'dark' || view.highContrast);
}

function causeOf(failure: Failure): string {
  const { site } = failure;
  const obstacle = obstacleOf(failure);
  if (obstacle) return obstacle;
  if (isTranslucent(failure) || (site?.ink && site.ink.color.alpha < 1))
    return 'It is translucent, or an opacity fades it, and a rule does not change that.';
  if (missesInk(failure))
    return 'It lies on a bright fill of a pseudo-element or a sibling, which cannot give it dark text.';
  if (site) return NO_RULE_FOUND;
  if (failure.isOnVaried) return 'It lies on a gradient or an image.';
  return 'Its color or its background is no role, or no rule would mend it and leave the other pairs passing.';
}

/** The first failure of each element in each theme. */
export const onePerElement = (failures: readonly Failure[]): Failure[] =>
  Array.from(groupBy(failures, elementKey).values(), ([first]) => first);

export function unreached(failures: readonly Failure[]): Unreached[] {
  const all = onePerElement(failures).map((failure) => ({ kind: failure.kind, cause: causeOf(failure) }));
  const groups = groupBy(all, ({ kind, cause }) => kind + cause).values();
  return Array.from(groups, (group) => ({ ...group[0], count: group.length })).sort((a, b) => b.count - a.count);
}
