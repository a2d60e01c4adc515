import { closest, quote } from '../../problems/wording.js';
import { type Field, isRecord } from '../field.js';
import { formatCount, LIMITS } from '../limits.js';
import { isColorObject, resemblesChannels } from '../read-color.js';
import { COLOR_KEYS, RULE_KEYS } from './read-role.js';
import { isThemeKey, THEME_KEYS } from './theme-keys.js';

/** An object that is neither a color nor a rule. Beside `DEFAULT`, `on` and `contrast` are names like any other. */
function isGroup(field: Field): boolean {
  if (!isRecord(field.value) || isColorObject(field) || resemblesChannels(field)) return false;
  if (field.has('color') || field.has('pick')) return false;
  return field.has('DEFAULT') || ![...COLOR_KEYS, ...RULE_KEYS].some((key) => field.has(key));
}

/** Reports a key such as `$extend` or `extends`, which would otherwise fail as a role that is no color. */
function isMistypedKey(name: string, field: Field, themes: ReadonlySet<string>): boolean {
  const { value } = field;
  const namesTheme =
    typeof value === 'string' && (themes.has(value) || /^(?:light|dark|print|screen|\(.*)$/.test(value));
  const match = (namesTheme || typeof value === 'boolean') && closest(name.replace(/^\$?/, '$'), THEME_KEYS);
  if (match) field.aboutKey().error(`is neither a role nor a key of a theme. Did you mean ${quote(match)}?`);
  return Boolean(match);
}

/** The roles that a theme writes, by name. A group gives one for each of its members. */
export function flattenRoles(theme: Field, themes: ReadonlySet<string>): Map<string, Field> {
  const roles = new Map<string, Field>();
  // Groups count too, so that a config whose groups contain themselves or each other cannot keep this busy for ever.
  let seen = 0;
  const add = (name: string, field: Field, depth: number): void => {
    if (++seen > 2 * LIMITS.entries) return;
    if (name.length > LIMITS.nameLength) {
      field.tooMany(name.length, LIMITS.nameLength, 'characters in its name');
    } else if (!isGroup(field)) {
      if (roles.has(name)) field.aboutKey().error(`is the role ${quote(name)}, which this theme already has.`);
      else roles.set(name, field);
    } else if (depth >= LIMITS.depth) {
      seen = Number.POSITIVE_INFINITY;
    } else {
      for (const [key, member] of field.named('roles by name', LIMITS.entries, 'roles') ?? []) {
        add(key === 'DEFAULT' ? name : `${name}-${key}`, member, depth + 1);
      }
    }
  };
  const members = theme.named("roles by name, such as { surface: '#fff' }", LIMITS.entries, 'roles');
  for (const [name, field] of members ?? []) {
    if (!isThemeKey(name, field) && !isMistypedKey(name, field, themes)) add(name, field, 0);
  }
  if (seen <= 2 * LIMITS.entries && roles.size <= LIMITS.entries) return roles;
  theme.error(`has more than ${formatCount(LIMITS.entries)} roles, or groups more than ${LIMITS.depth} deep.`);
  return new Map();
}
