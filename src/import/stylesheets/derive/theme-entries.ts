// Writes the roles of an arrangement as the config's `themes` and `brands`.
import { lightnessOf } from '../../../color/contrast.js';
import { dependencyOrder } from '../../../config/dependency-order.js';
import { schemeOfName } from '../../../palette/themes/scheme-names.js';
import type { Arrangement } from './arrange.js';
import type { Entry, References } from './entries.js';
import type { Variable } from './root-variables.js';
import type { FoundTheme } from './themes/page-themes.js';

/** `bg`, `body-bg` or `bgColor-default`, but not `button-bg`. */
const PAGE_BACKGROUND =
  /^(?:(?:app|body|color|page)-)?(?:background|bg|canvas|page|surface)(?:-?color)?(?:-(?:default|0|1))?$/i;

/**
 * The text of each role in one theme: a reference for an alias, or else its color. A role with a contrast rule is
 * worked out after its background. So a background cannot refer to such a role, directly or through others.
 */
function rolesIn(theme: number, { roles, backgrounds }: Arrangement, references: References): Map<Variable, string> {
  const backgroundRoles = new Set(backgrounds.values());
  const needs = (role: Variable): Variable[] => {
    const target = references.targetOf(role, theme);
    return target && !references.familyOf.has(target) ? [target] : [];
  };
  const texts = new Map<Variable, string>();
  const needsBackground = new Set(backgrounds.keys());
  for (const role of dependencyOrder([...roles], needs, () => {})) {
    const held = role.values[theme];
    if (!held) continue;
    const target = references.targetOf(role, theme);
    const refers =
      target &&
      (references.familyOf.has(target) || texts.has(target)) &&
      !(backgroundRoles.has(role) && needsBackground.has(target));
    if (refers && needsBackground.has(target)) needsBackground.add(role);
    texts.set(role, (refers && references.to.get(target)) || held.text);
  }
  return texts;
}

/**
 * A theme sets `color-scheme`, by its name unless `$scheme` says otherwise. Where the stylesheets set none, a dark
 * one must not get onto a page that stays light.
 */
function schemeEntry(found: readonly FoundTheme[], index: number, references: References): Entry[] {
  const {
    name,
    scheme,
    state: [, system],
  } = found[index] as FoundTheme;
  const variables = [...references.to.keys()];
  const page = variables.find((variable) => PAGE_BACKGROUND.test(variable.name))?.values[index];
  // With no such variable, a chosen theme shows that it is dark by turning a near white into a near black.
  const changes = variables.map(({ values }) =>
    [values[0], values[index]].map((held) => (held ? lightnessOf(held.color) : 50)),
  );
  const turnsDark = changes.some(([usual = 50, own = 50]) => usual > 90 && own < 25);
  const isLight = page ? lightnessOf(page.color) >= 50 : index > 0 && (system === 'dark' || !turnsDark);
  // A name such as `navy` says nothing, and the theme would inherit the scheme of `light`. Its text must turn light too.
  const turnsLight = changes.some(([usual = 50, own = 50]) => usual < 25 && own > 75);
  const isDark = !isLight && turnsLight && schemeOfName(found[0]?.name ?? '') === 'light';
  const wanted = scheme ?? (schemeOfName(name) ? isLight && 'light' : isDark && 'dark');
  return wanted && wanted !== schemeOfName(name) ? [{ key: '$scheme', value: wanted }] : [];
}

/** The roles that a theme has to state, because they differ from what it would inherit. */
function roleEntries(
  { roles, backgrounds }: Arrangement,
  references: References,
  texts: ReadonlyMap<Variable, string>,
  inherited: (role: Variable) => string | undefined,
): Entry[] {
  return roles.flatMap((role) => {
    const color = texts.get(role);
    if (color === undefined || color === inherited(role)) return [];
    const background = backgrounds.get(role);
    const on = background && references.to.get(background);
    const withRule = on && [
      { key: 'color', value: color },
      { key: 'on', value: on },
    ];
    return { key: role.name, value: withRule || color };
  });
}

/** The config's `themes` and `brands`. */
export function themeEntries(
  found: readonly FoundTheme[],
  arrangement: Arrangement,
  references: References,
): { themes: Entry[]; brands: Entry[] } {
  const themes: Entry[] = [];
  const brands = new Map<string, Entry[]>();
  const texts = found.map((_, index) => rolesIn(index, arrangement, references));
  for (const [index, theme] of arrangement.roles.length > 0 ? found.entries() : []) {
    const { name, brand, followsSystem = false } = theme;
    const own = texts[index] as Map<Variable, string>;
    if (!brand) {
      // A theme named `dark` follows the system unless `$media` says otherwise, and any other only if it says so.
      const media = { key: '$media', value: followsSystem && '(prefers-color-scheme: dark)' };
      const roles = roleEntries(arrangement, references, own, (role) => (index > 0 ? texts[0]?.get(role) : undefined));
      themes.push({
        key: name,
        value: [
          ...(followsSystem === (name === 'dark') ? [] : [media]),
          ...schemeEntry(found, index, references),
          ...roles,
        ],
      });
      continue;
    }
    // A brand's theme has the roles that the theme itself states, and the rest from the brand's first theme.
    const plain = found.findIndex((other) => other.name === name);
    const lead = found.findIndex((other) => other.brand === brand);
    const roles = roleEntries(arrangement, references, own, (role) => {
      const stated = texts[plain]?.get(role);
      return plain === 0 || stated !== texts[0]?.get(role) ? stated : texts[lead]?.get(role);
    });
    if (theme.scheme && theme.scheme !== found[plain]?.scheme) roles.unshift({ key: '$scheme', value: theme.scheme });
    brands.set(brand, [...(brands.get(brand) ?? []), ...(roles.length > 0 ? [{ key: name, value: roles }] : [])]);
  }
  return {
    themes,
    brands: Array.from(brands, ([key, value]) => ({
      key,
      value: value.length > 0 ? [{ key: 'themes', value }] : [],
    })),
  };
}
