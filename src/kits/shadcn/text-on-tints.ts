// `text-primary` on a tint, as in a badge with `bg-primary/20 text-primary`.
//
// `primary-text` stays as near to the brand as it can, so it has little contrast to spare for a tint behind it. An
// element with such a tint therefore gives itself and its children a stronger `--primary-text`.
import type { Paint } from '../../color/color.js';
import { fitted } from '../../color/fit.js';
import { worstContrast } from '../../color/paint.js';
import type { CssRule } from '../../emit/css-rules.js';
import type { Role } from '../../palette/model.js';
import { addToClass } from '../add-to-class.js';
import { faded, leastOpacityVariable } from '../fading.js';
import { SURFACES } from './shadcn-roles.js';

/** The tints that have a text color of their own, in percent. Each also serves the tint 5% below it. */
const TINTS = [10, 20, 30];

const variableOf = (percent: number): string => `--_text-on-tint-${percent}`;

/** The variables of one theme. */
export function textsOnTints(roleOf: (name: string) => Role): [string, Paint][] {
  const text = roleOf('primary-text');
  const target = text.rule?.target;
  return TINTS.map((percent) => {
    if (!target) return [variableOf(percent), text];
    // With 1% to spare, since a browser rounds as it blends.
    const backgrounds = SURFACES.map((surface) => faded(roleOf('primary'), (percent + 1) / 100, roleOf(surface)));
    const stronger = fitted(text, backgrounds, target);
    const reads = worstContrast(stronger, backgrounds, target) >= target.minimum;
    return [variableOf(percent), reads ? stronger : roleOf('foreground')];
  });
}

function withPrimaryText(utility: string, variable: string): CssRule {
  return addToClass(utility, `--primary-text: var(${variable});`, `${leastOpacityVariable('primary-text')}: 100%;`);
}

export function tintClasses(): CssRule[] {
  return [
    ...TINTS.flatMap((tint) =>
      [tint - 5, tint].map((percent) => withPrimaryText(`bg-primary/${percent}`, variableOf(tint))),
    ),
    // An app that writes `text-primary` on red means the near-white or near-black of shadcn/ui's own themes.
    ...[30, 40, 50].map((percent) => withPrimaryText(`bg-destructive/${percent}`, '--foreground')),
  ];
}
