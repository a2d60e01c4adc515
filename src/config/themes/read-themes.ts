import { type ContrastTarget, WCAG_LEVELS, type WcagLevel } from '../../color/contrast.js';
import { asSeen } from '../../color/parse/invisible.js';
import type { RoleDefinition, Rule, ThemeDefinition } from '../definition.js';
import { type Field, isRecord } from '../field.js';
import { LIMITS } from '../limits.js';
import { type KnownNames, readColor, readColors } from '../read-color.js';
import { RATIO } from '../read-scale.js';

const ROLE_KEYS = ['color', 'pick', 'on', 'contrast'];

function readTarget(field: Field | undefined): ContrastTarget | undefined {
  if (!field) return { method: 'wcag', minimum: WCAG_LEVELS.AA };
  const method = isRecord(field.value) ? 'apca' : 'wcag';
  let minimum: number | undefined;
  if (method === 'apca') {
    field.options(['apca']);
    // Either sign asks for the same size, since an inherited role is dark on light in one theme and not in the next.
    const lc = field.at('apca').number({ min: -108, max: 108 });
    minimum = lc === undefined ? undefined : Math.abs(lc);
  } else if (typeof field.value === 'string' && !/^[\d.]+$/.test(field.value)) {
    const level = field.choice(Object.keys(WCAG_LEVELS) as WcagLevel[], ', nor a ratio such as 4.5, nor { apca: 60 }');
    minimum = level && WCAG_LEVELS[level];
  } else {
    minimum = field.number(RATIO);
  }
  return minimum === undefined ? undefined : { method, minimum };
}

function readRule(field: Field, names: KnownNames): Rule | undefined {
  const target = readTarget(field.optional('contrast'));
  if (!field.has('on')) return field.at('on').expected("the background to check against, such as '{surface}'");
  const on = readColors(field.at('on'), names);
  return target && { on, target };
}

/** The family that `pick` names, with or without braces. A name is taken as written, or else as it looks. */
function familyIn(text: string, names: KnownNames): string {
  const unbraced = (name: string): string => name.replace(/^\{(.+)\}$/s, '$1');
  const seen = asSeen(text).trim();
  return [text, unbraced(text), seen].find((name) => names.has(name)) ?? unbraced(seen);
}

function readRole(name: string, field: Field, names: KnownNames): RoleDefinition | undefined {
  const { path } = field;
  if (!ROLE_KEYS.some((key) => field.has(key))) {
    const color = readColor(field, names);
    return color && { name, path, kind: 'color', color };
  }
  field.options(ROLE_KEYS);
  if (field.has('color') === field.has('pick')) return field.error('needs either color or pick, and not both.');
  if (field.has('color')) {
    const color = readColor(field.at('color'), names);
    const rule = field.has('on') || field.has('contrast') ? readRule(field, names) : undefined;
    return color && { name, path, kind: 'color', color, rule };
  }
  const pick = field.at('pick');
  const rule = readRule(field, names);
  if (Array.isArray(pick.value)) {
    const colors = readColors(pick, names);
    return rule && { name, path, kind: 'list', colors, rule };
  }
  if (typeof pick.value !== 'string') return pick.expected("a family's name or a list of colors");
  return rule && { name, path, kind: 'family', family: familyIn(pick.value, names), rule };
}

/** Reads the themes, each with the roles it inherits from the first. Roles that have an error are added to `broken`. */
export function readThemes(field: Field | undefined, families: KnownNames, broken: Set<string>): ThemeDefinition[] {
  const themes = field?.named('themes by name, such as { light: { … } }', LIMITS.themes, 'themes') ?? [];
  const names = new Set(families);
  let inherited: Map<string, RoleDefinition> | undefined;
  return themes.map(([name, theme]) => {
    const roles = new Map(inherited);
    const given = theme.named("roles by name, such as { surface: '#fff' }", LIMITS.entries, 'roles') ?? [];
    for (const [role] of given) names.add(role);
    for (const [role, value] of given) {
      if (families.has(role)) {
        value.error('is also the name of a family. Rename one of them.');
        continue;
      }
      const errors = value.report.errorCount;
      const definition = readRole(role, value, names);
      if (definition && value.report.errorCount === errors) {
        roles.set(role, definition);
      } else {
        roles.delete(role);
        broken.add(role);
      }
    }
    inherited ??= roles;
    return { name, roles: [...roles.values()] };
  });
}
