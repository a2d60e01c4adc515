import { FORMATTERS } from '../../color/format.js';
import type { StylesheetAdditions } from '../../emit/additions.js';
import type { CssRule } from '../../emit/css-rules.js';
import { shadcnRoles } from './shadcn-roles.js';

/** The roles that shadcn/ui reads as `--NAME`: the kit's own, and those of `ui` that it has under the same name. */
function unprefixedRoles(): string[] {
  const own = Object.keys(shadcnRoles({ dark: false, highContrast: false }));
  return [...own, 'border', ...[1, 2, 3, 4, 5].map((index) => `chart-${index}`)];
}

/**
 * Adds to one of Tailwind's own classes, so it works under every variant and prefix, and is no more specific than the
 * class. `--tw-sort` places it after the class's own rule, and still before any later variant, such as a user's
 * `active:`.
 */
function addToClass(utility: string, where: string, ...own: string[]): CssRule {
  const declarations = ['--tw-sort: outline;', ...own];
  return { selectors: [`@utility ${utility}`], rules: [{ selectors: [`&:where(${where})`], declarations }] };
}

/**
 * A button with `hover:bg-primary/90` fades, and its text may then be too faint. So it gets an opaque hover color. The
 * same class without `hover:` stays translucent.
 */
function opaqueHover(role: string, percent: number): CssRule {
  const utility = `bg-${role}/${percent}`;
  const where = `[class*="hover:${utility}"], [class*="hover]:${utility}"] > *`;
  return addToClass(utility, where, `background-color: var(--${role}-hover);`);
}

/** A button may show its focus by a translucent halo alone, which cannot reach 3:1. Fields also change their border. */
function focusOutline(halo: string, role: string): CssRule {
  return addToClass(halo, ':focus-visible:is(a, button)', `outline: 2px solid var(--${role});`, 'outline-offset: 1px;');
}

export const tailwindAdditions: StylesheetAdditions = {
  variables: (paintOf, write) =>
    unprefixedRoles().map((name) => {
      const paint = paintOf(name);
      // Components mix these two in OKLCH. Chromium drops the hue of a gray that it must convert, and the mix turns
      // pink.
      const isMixed = (name === 'secondary' || name === 'muted') && !paint.p3;
      return [`--${name}`, isMixed ? FORMATTERS.oklch(paint.color) : write(paint)];
    }),
  rules: () => [
    {
      selectors: ['@theme inline static'],
      declarations: [
        ...unprefixedRoles().map((name) => `--color-${name}: var(--${name});`),
        // Tailwind reads these before `--color-*`, so they outlast an app's own `@theme inline`.
        '--text-color-primary: var(--primary-text);',
        '--text-color-destructive: var(--destructive-text);',
        '--border-color-destructive: var(--destructive-text);',
        '--background-color-input: var(--input-fill);',
      ],
    },
    opaqueHover('primary', 80),
    opaqueHover('primary', 90),
    opaqueHover('destructive', 90),
    focusOutline('ring-ring/50', 'ring'),
    focusOutline('ring-destructive/20', 'destructive-text'),
    addToClass('border-destructive/50', '[aria-invalid]', 'border-color: var(--destructive-text);'),
    addToClass('text-foreground/60', '[role=tab]', 'color: var(--muted-foreground);'),
  ],
};
