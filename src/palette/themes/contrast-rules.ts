import type { Paint } from '../../color/color.js';
import { apca, type ContrastTarget, formatContrast, formatMinimum, measureContrast } from '../../color/contrast.js';
import { deltaE } from '../../color/difference.js';
import { toHex } from '../../color/format.js';
import { contrastOf, worstContrast } from '../../color/paint.js';
import { listOf, printable, quote } from '../../problems/wording.js';
import type { Check, Family, Role, Swatch } from '../model.js';

/** A message names this many further backgrounds, and counts them if there are more. */
const MOST_NAMED = 3;

/** How a color fares on one background. */
export function checkOf(text: Paint, on: Paint, onName: string | undefined, target: ContrastTarget): Check {
  const contrast = contrastOf(text, on, target);
  const check = { on, onName, contrast, met: contrast >= target.minimum };
  if (target.method !== 'apca') return check;
  const isLightOnDark = contrast > 0 && apca(text.color, on.color) < 0;
  return { ...check, lc: isLightOnDark ? -contrast : contrast };
}

/** The index of the first candidate that meets the rule, or else of the one that comes closest. */
export function pickIndex(candidates: readonly Paint[], backgrounds: readonly Paint[], target: ContrastTarget): number {
  const scores = candidates.map((candidate) => Math.min(target.minimum, worstContrast(candidate, backgrounds, target)));
  return scores.indexOf(Math.max(...scores));
}

/** A family's swatches, nearest its base first. A step that is the base comes before `base` itself. */
export function byNearness({ swatches: [base, ...others] }: Family): Swatch[] {
  return [...others.filter(({ group }) => group === 'steps'), base, ...others.filter(({ group }) => group !== 'steps')]
    .map((swatch) => ({ swatch, distance: deltaE(swatch.color, base.color) }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ swatch }) => swatch);
}

/** The message for a role that misses its rule. It gives the worst background, and names a color that would pass. */
export function describeUnmet(theme: string, role: Role, unmet: readonly Check[]): string {
  const { target, suggestion } = role.rule as NonNullable<Role['rule']>;
  const share = ({ contrast, minimum = target.minimum }: Check): number => contrast / minimum;
  const [check, ...others] = unmet.toSorted((a, b) => share(a) - share(b)) as [Check, ...Check[]];
  const otherNames = [...new Set(others.map(({ on, onName }) => printable(onName ?? toHex(on.color))))];
  const elsewhere =
    otherNames.length > MOST_NAMED ? `${otherNames.length} more backgrounds` : listOf(otherNames, 'and');
  const { on, onName, contrast, lc: signed = contrast } = check;
  const background = onName === undefined ? toHex(on.color) : `${printable(onName)} (${toHex(on.color)})`;
  const screen = contrast < measureContrast(target.method, role.color, on.color) ? ' in Display P3' : '';
  const needed = formatMinimum({ ...target, minimum: check.minimum ?? target.minimum }, signed);
  return (
    `In the theme ${quote(theme)}, ${printable(role.name)} (${toHex(role.color)}) on ${background} has ` +
    `${formatContrast(target.method, signed)}${screen} and needs ${needed}. ` +
    (others.length > 0 ? `It also fails on ${elsewhere}. ` : '') +
    (suggestion ? `${toHex(suggestion)} would pass.` : 'No color would pass: change the background or the rule.')
  );
}
