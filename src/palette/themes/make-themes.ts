import { lightnessOf } from '../../color/contrast.js';
import type { Definition, ThemeDefinition } from '../../config/definition.js';
import type { Scheme } from '../../config/input.js';
import type { Report } from '../../problems/report.js';
import type { Catalog } from '../catalog.js';
import type { Role, Theme } from '../model.js';
import { makeRoles } from './make-roles.js';
import { roleNameOf } from './role-names.js';
import { schemeOfName } from './scheme-names.js';

/** `surface`, `bg`, `page-background` or `bg-base`, but not `button-bg` or `surface-inverse`. */
const BACKGROUND =
  /^(?:(?:app|base|body|color|main|page)[- ]?)?(?:background|bg|canvas|page|surface)(?:[- ]?(?:base|default|primary|0|1))?$/i;

/**
 * The role that is most likely the page's background. Each rule that is `on` a role is a vote for it, except the rule
 * of a fill's own text, such as `on-primary`. A name like `surface` starts with enough votes to beat a single rule.
 */
function mainBackground(roles: readonly Role[]): Role | undefined {
  const votes = new Map(roles.map(({ name }) => [name, BACKGROUND.test(name) ? 1.5 : 0]));
  for (const { name, rule } of roles) {
    for (const { onName = '' } of rule?.checks ?? []) {
      const on = roleNameOf(onName);
      const isOwnText = name.startsWith(`on-${on}`) || name.startsWith(`${on}-`);
      if (votes.has(on) && !isOwnText) votes.set(on, (votes.get(on) as number) + 1);
    }
  }
  const votesFor = (role?: Role): number => (role?.color.alpha === 1 && votes.get(role.name)) || 0;
  return roles.reduce<Role | undefined>((best, role) => (votesFor(role) > votesFor(best) ? role : best), undefined);
}

function schemeOfColors(roles: readonly Role[]): Scheme | undefined {
  const background = mainBackground(roles);
  return background && (lightnessOf(background.color) < 50 ? 'dark' : 'light');
}

/**
 * Makes the roles of each theme, and settles its scheme. That is the first of these to give an answer: `$scheme`, the
 * word `light` or `dark` in its name, the lightness of its main background, and the theme that it extends.
 */
export function makeThemes({ themes, settings }: Definition, catalog: Catalog, report: Report): Theme[] {
  const roles = new Map(themes.map((theme) => [theme, makeRoles(theme, settings.gamut, catalog, report)]));
  const schemeOf = (theme: ThemeDefinition | undefined): Scheme | undefined =>
    theme &&
    (theme.scheme ??
      schemeOfName(theme.name) ??
      schemeOfColors(roles.get(theme) as Role[]) ??
      schemeOf(themes.find(({ name }) => name === theme.parent)));
  return themes.map((theme) => ({
    name: theme.name,
    roles: roles.get(theme) as Role[],
    scheme: schemeOf(theme),
    // The first theme applies by default, so it needs no query.
    media: theme === themes[0] ? undefined : theme.media,
    standsInFor: theme.highContrast ? theme.parent : undefined,
  }));
}
