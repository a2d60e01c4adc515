import { FORMATTERS } from '../../color/format.js';
import type { CssRule } from '../../emit/css-rules.js';
import { solidOf } from '../../ui/family-roles.js';
import { plain } from '../../ui/spec.js';
import type { Kit } from '../kit.js';
import { shadcnRoles } from './shadcn-roles.js';
import { shadcnSetup } from './shadcn-setup.js';

/** The variables that have no prefix: the kit's roles, and those of `ui` that shadcn/ui has too. */
function names(): string[] {
  const own = Object.keys(shadcnRoles({ dark: false, more: false }));
  return [...own, 'border', ...[1, 2, 3, 4, 5].map((index) => `chart-${index}`)];
}

/**
 * Adds to one of Tailwind's own classes, so it follows every variant and a prefix, and weighs no more than the class.
 * `--tw-sort` places it after the class's own rule, and still before any later variant, such as a user's `active:`.
 */
function amend(utility: string, where: string, ...own: string[]): CssRule {
  const declarations = ['--tw-sort: outline;', ...own];
  return { selectors: [`@utility ${utility}`], rules: [{ selectors: [`&:where(${where})`], declarations }] };
}

/** A fill that fades when it is hovered would lose its text. The same class without `hover:` stays translucent. */
function hover(role: string, percent: number): CssRule {
  const utility = `bg-${role}/${percent}`;
  const where = `[class*="hover:${utility}"], [class*="hover]:${utility}"] > *`;
  return amend(utility, where, `background-color: var(--${role}-hover);`);
}

/** A button may show its focus by a translucent halo alone, which cannot reach 3:1. A field has its border. */
function focus(halo: string, role: string): CssRule {
  return amend(halo, ':focus-visible:is(a, button)', `outline: 2px solid var(--${role});`, 'outline-offset: 1px;');
}

export const shadcn: Kit = {
  themeSelector: '.{name}',
  title: 'shadcn/ui',
  roles: shadcnRoles,
  // `primary` moves until its text can be read. A button's `-foreground` and `-hover` are then made for it anew.
  inHighContrast(name, written, mode) {
    if (name === 'primary') return plain(solidOf(name, written, mode, false));
    return /^(?:primary|destructive)-(?:foreground|hover)$/.test(name) ? shadcnRoles(mode)[name] : undefined;
  },
  additions: {
    tailwind: {
      variables: (paintOf, write) =>
        names().map((name) => {
          const paint = paintOf(name);
          // Components mix these two in OKLCH. Chromium drops the hue of a gray that it must convert, and the mix turns pink.
          const isMixed = (name === 'secondary' || name === 'muted') && !paint.p3;
          return [`--${name}`, isMixed ? FORMATTERS.oklch(paint.color) : write(paint)];
        }),
      rules: () => [
        {
          selectors: ['@theme inline static'],
          declarations: [
            ...names().map((name) => `--color-${name}: var(--${name});`),
            // Tailwind reads these before `--color-*`, so they outlast an app's own `@theme inline`.
            '--text-color-primary: var(--primary-text);',
            '--text-color-destructive: var(--destructive-text);',
            '--border-color-destructive: var(--destructive-text);',
            '--background-color-input: var(--input-fill);',
          ],
        },
        hover('primary', 80),
        hover('primary', 90),
        hover('destructive', 90),
        focus('ring-ring/50', 'ring'),
        focus('ring-destructive/20', 'destructive-text'),
        amend('border-destructive/50', '[aria-invalid]', 'border-color: var(--destructive-text);'),
        amend('text-foreground/60', '[role=tab]', 'color: var(--muted-foreground);'),
      ],
    },
  },
  setup: shadcnSetup,
};
