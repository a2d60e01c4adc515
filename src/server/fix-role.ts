// Gives a role the color that mends its rule, in one theme of one brand, and keeps the rule.
import { isDeepStrictEqual } from 'node:util';
import type { ContrastTarget } from '../color/contrast.js';
import { toHex } from '../color/format.js';
import { Field } from '../config/field.js';
import { flattenRoles } from '../config/themes/flatten-roles.js';
import { type Change, setting, valueAt } from '../load/source/change.js';
import type { Palette, Role } from '../palette/model.js';
import type { KnobLocation, RoleView } from '../preview/protocol.js';
import type { Build, View } from '../preview/view/palette-view.js';
import type { Path } from '../problems/problem.js';
import { Report } from '../problems/report.js';

export type RolePlace = Omit<KnobLocation, 'knob'>;

export function roleOf(palette: Palette, { entry, theme, brand }: RolePlace): Role | undefined {
  const colors = brand === undefined ? palette : palette.brands.find(({ name }) => name === brand);
  return colors?.themes.find(({ name }) => name === theme)?.roles.find(({ name }) => name === entry);
}

/** Whether the role has the same rule as before, and now meets it. */
export function isMended(before: Palette, after: Palette, place: RolePlace): boolean {
  const [old, rule] = [before, after].map((palette) => roleOf(palette, place)?.rule);
  return !!rule && isDeepStrictEqual(rule.target, old?.target) && rule.checks.every(({ met }) => met);
}

/**
 * Marks the suggestions that the page may save. A fix is saved alone, so it must hold for `saved`, the palette without
 * any draft. A rule that an unsaved change affects has to wait until that change is saved.
 */
export function withFixes(view: View, saved: Palette): View {
  const mark = (role: RoleView, theme: string): RoleView => {
    if (!role.rule?.suggestion) return role;
    const own = roleOf(saved, { entry: role.name, theme, brand: view.brand });
    const suggestion = own?.rule?.suggestion;
    const fixable = !!suggestion && toHex(suggestion) === role.rule.suggestion && toHex(own.color) === role.hex;
    return { ...role, rule: { ...role.rule, fixable } };
  };
  const themes = view.themes.map((theme) => ({ ...theme, roles: theme.roles.map((role) => mark(role, theme.name)) }));
  return { ...view, themes };
}

/** Where to write a role that a theme only inherits: in the innermost group that its name starts with, if any. */
function newPath(name: string, theme: Path, written: Iterable<Field>): Path {
  let found: Path = [...theme, name];
  for (const { path } of written) {
    for (let end = found.length; end < path.length; end++) {
      const group = path.slice(theme.length, end).join('-');
      if (name === group) found = [...path.slice(0, end), 'DEFAULT'];
      else if (name.startsWith(`${group}-`)) found = [...path.slice(0, end), name.slice(group.length + 1)];
    }
  }
  return found;
}

function contrastSource({ method, minimum }: ContrastTarget): unknown {
  return method === 'apca' ? { apca: minimum } : minimum;
}

/** A `pick` or a `fit` is never turned into a plain color, so each theme that inherits it still finds one that passes. */
function ownChanges(root: unknown, field: Field, hex: string, target: ContrastTarget): Change[] {
  const { path } = field;
  const set = (key: string, to: unknown): Change => setting(root, [...path, key], to);
  const pick = field.at('pick').value;
  if (Array.isArray(pick)) return [set('pick', [...pick, hex])];
  if (field.has('pick')) return [{ ...set('pick', hex), renamed: 'fit' }];
  if (field.has('fit')) return [set('fit', hex)];
  if (!field.has('on') && !field.has('contrast')) return [setting(root, path, hex)];
  if (field.has('color')) {
    return [set('color', hex), ...['alpha', 'over'].filter((key) => field.has(key)).map((key) => set(key, undefined))];
  }
  // With both a color and `on`, a role no longer inherits its contrast.
  return [...(field.has('contrast') ? [] : [set('contrast', contrastSource(target))]), set('fit', hex)];
}

export function fixChanges({ exported, palette }: Build, place: RolePlace, hex: string): Change[] {
  const { entry, theme, brand } = place;
  const rule = roleOf(palette, place)?.rule;
  if (!rule) return [];
  const path = [...(brand === undefined ? [] : ['brands', brand]), 'themes', theme as string];
  const roles = flattenRoles(new Field(valueAt(exported, path) ?? {}, path, new Report()), new Set());
  const own = roles.get(entry);
  if (own) return ownChanges(exported, own, hex, rule.target);
  // The role is inherited. `{ fit }` keeps its rule, where a plain color would turn that into a mere warning. But the
  // brand's fill may be derived from `on-brand`, so fitting that text to the fill would go in a circle.
  const kept = entry === 'on-brand' ? { color: hex, contrast: contrastSource(rule.target) } : { fit: hex };
  return [setting(exported, newPath(entry, path, roles.values()), rule.advisory ? hex : kept)];
}
