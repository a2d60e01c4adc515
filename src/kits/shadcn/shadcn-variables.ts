import { FORMATTERS } from '../../color/format.js';
import type { StylesheetAdditions } from '../../emit/additions.js';
import { leastOpacities } from './least-opacity.js';
import { shadcnRoles } from './shadcn-roles.js';
import { textsOnTints } from './text-on-tints.js';

/** The roles that shadcn/ui reads as `--NAME`: the kit's own, and those of `ui` that it has under the same name. */
export function unprefixedRoles(): string[] {
  const own = Object.keys(shadcnRoles({ dark: false, highContrast: false }));
  return [...own, 'border', ...[1, 2, 3, 4, 5].map((index) => `chart-${index}`)];
}

/** All that depends on the brand is among these, so that they alone can recolor a built page. */
export const shadcnVariables: StylesheetAdditions['variables'] = (roleOf, write) => {
  const colors = unprefixedRoles().map((name) => {
    const paint = roleOf(name);
    // Components mix these two in OKLCH. Chromium drops the hue of a gray that it must convert, and the mix turns pink.
    const isMixed = (name === 'secondary' || name === 'muted') && !paint.p3;
    return [`--${name}`, isMixed ? FORMATTERS.oklch(paint.color) : write(paint)] as const;
  });
  const onTints = textsOnTints(roleOf).map(([variable, paint]) => [variable, write(paint)] as const);
  return [...colors, ...onTints, ...leastOpacities(roleOf)];
};
