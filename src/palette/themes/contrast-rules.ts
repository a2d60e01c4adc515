import type { Paint } from '../../color/color.js';
import { apca, type ContrastTarget, formatContrast, formatMinimum, measureContrast } from '../../color/contrast.js';
import { deltaE } from '../../color/difference.js';
import { toHex } from '../../color/format.js';
import { contrastOf, worstContrast } from '../../color/paint.js';
import { printable, quote } from '../../problems/wording.js';
import type { Check, Family, Role, Swatch } from '../model.js';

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

/** Says of an unmet check: the theme, both colors, the contrast, and what would pass. */
export function describeUnmet(theme: string, role: Role, check: Check): string {
  const { target, suggestion } = role.rule as NonNullable<Role['rule']>;
  const { on, onName, contrast, lc: signed = contrast } = check;
  const background = onName === undefined ? toHex(on.color) : `${printable(onName)} (${toHex(on.color)})`;
  const screen = contrast < measureContrast(target.method, role.color, on.color) ? ' in Display P3' : '';
  const needed = formatMinimum({ ...target, minimum: check.minimum ?? target.minimum }, signed);
  return (
    `In the theme ${quote(theme)}, ${printable(role.name)} (${toHex(role.color)}) on ${background} has ` +
    `${formatContrast(target.method, signed)}${screen} and needs ${needed}. ` +
    (suggestion ? `${toHex(suggestion)} would pass.` : 'No color would pass: change the background or the rule.')
  );
}
