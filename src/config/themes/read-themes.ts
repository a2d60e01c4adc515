import { quote, suggest } from '../../problems/wording.js';
import type { RoleDefinition, ThemeDefinition } from '../definition.js';
import type { Field } from '../field.js';
import type { Layer } from '../layers.js';
import { LIMITS } from '../limits.js';
import type { KnownNames } from '../read-color.js';
import { flattenRoles } from './flatten-roles.js';
import { readRole } from './read-role.js';
import { isThemeKey, readThemeHeads, THEME_KEYS, type ThemeHead } from './theme-keys.js';

/** What one layer writes of a theme. */
interface Part {
  readonly layer: Layer;
  readonly field: Field;
}

/** The themes, with their keys read and their roles only named. That is enough to tell whether they are too many. */
interface ThemeOutlines {
  /** In the order of the config. */
  readonly names: readonly string[];
  /** Each follows the theme that it extends. */
  readonly themes: readonly (ThemeHead & { readonly written: readonly [Layer, Map<string, Field>][] })[];
  /** Every role of every theme, also the inherited ones. */
  readonly roleCount: number;
}

function collectParts(layers: readonly Layer[]): Map<string, Part[]> {
  const themes = new Map<string, Part[]>();
  for (const layer of layers) {
    const given = layer.themes?.named('themes by name, such as { light: { … } }', LIMITS.themes, 'themes');
    for (const [name, field] of given ?? []) {
      if (layer.kind === 'brand' && !themes.has(name)) {
        field.aboutKey().error(`There is no theme named ${quote(name)}. ${suggest(name, [...themes.keys()])}`);
        continue;
      }
      themes.set(name, [...(themes.get(name) ?? []), { layer, field }]);
      for (const key of layer.kind === 'brand' ? THEME_KEYS : []) {
        if (key === '$scheme' || !field.has(key) || !isThemeKey(key, field.at(key))) continue;
        field.at(key).aboutKey().error('is the same in every brand. Set it in themes.');
      }
    }
  }
  return themes;
}

export function outlineThemes(layers: readonly Layer[]): ThemeOutlines {
  const parts = collectParts(layers);
  const names = new Set(parts.keys());
  const heads = readThemeHeads(new Map(Array.from(parts, ([name, list]) => [name, list.map(({ field }) => field)])));
  const roleNames = new Map<string | undefined, ReadonlySet<string>>();
  let roleCount = 0;
  const themes = heads.map((head) => {
    const own = roleCount > LIMITS.swatches ? [] : (parts.get(head.name) as Part[]);
    const written = own.map(({ layer, field }): [Layer, Map<string, Field>] => [layer, flattenRoles(field, names)]);
    const all = new Set(roleNames.get(head.parent));
    for (const [, roles] of written) for (const name of roles.keys()) all.add(name);
    roleNames.set(head.name, all);
    roleCount += all.size;
    return { ...head, written };
  });
  return { names: [...names], themes, roleCount };
}

/** Reads the themes, each with the roles that it inherits. Roles that have an error are added to `broken`. */
export function readThemes(outlines: ThemeOutlines, families: KnownNames, broken: Set<string>): ThemeDefinition[] {
  const names = new Set(families);
  for (const [, roles] of outlines.themes.flatMap(({ written }) => written))
    for (const name of roles.keys()) names.add(name);
  const read = new Map<string | undefined, ThemeDefinition>();
  for (const { written, ...head } of outlines.themes) {
    const roles = new Map<string, RoleDefinition>(read.get(head.parent)?.roles.map((role) => [role.name, role]));
    const inherited = new Map(roles);
    for (const [layer, given] of written) {
      for (const [name, field] of given) {
        const { report } = field;
        if (layer.kind === 'brand' && !roles.has(name)) {
          const advice = report.advise(() => suggest(name, [...roles.keys()]));
          if (!broken.has(name))
            field.aboutKey().error(`The theme ${quote(head.name)} has no role ${quote(name)}.${advice}`);
          continue;
        }
        const errors = report.errorCount;
        // A token file gives a role its color in every mode. The rule that the user wrote for the role in the first
        // theme still holds for those colors, also where `ui` has restated the role in this theme.
        const before = inherited.get(name);
        const keepsRule = layer.kind === 'source' && !!before?.rule && !before.generated && !before.rule.advisory;
        const replaced = {
          role: keepsRule ? before : roles.get(name),
          keepsRule,
          broken: broken.has(name),
          others: roles,
        };
        const role = readRole(name, field, replaced, names);
        if (role && report.errorCount === errors) {
          roles.set(name, role);
        } else {
          roles.delete(name);
          broken.add(name);
        }
      }
    }
    const raise = head.highContrast && written.find(([layer]) => layer.inHighContrast)?.[0].inHighContrast;
    const settled = Array.from(roles, ([name, role]) => (raise && role === inherited.get(name) ? raise(role) : role));
    read.set(head.name, { ...head, roles: settled });
  }
  return outlines.names.map((name) => read.get(name) as ThemeDefinition);
}
