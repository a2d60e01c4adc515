import { type ContrastTarget, WCAG_LEVELS, type WcagLevel } from '../../color/contrast.js';
import { asSeen } from '../../color/parse/invisible.js';
import { closest, listOf, quote } from '../../problems/wording.js';
import type { RoleDefinition, Rule } from '../definition.js';
import { type Field, isRecord } from '../field.js';
import { ReadyRole } from '../layers.js';
import { BLEND_KEYS, type KnownNames, readBlend, readColor, readColors } from '../read-color.js';
import { RATIO } from '../read-scale.js';

/** The keys that give a role its color. */
export const COLOR_KEYS = ['color', 'pick', 'fit'];
export const RULE_KEYS = ['on', 'contrast'];

/** The inherited or generated role of the same name, which the role being read replaces. */
export interface Replaced {
  readonly role?: RoleDefinition;
  /** Whether a plain color takes over its rule in full. Otherwise the rule becomes advisory. */
  readonly keepsRule: boolean;
  /** Whether it had an error. The role being read then gets no second one for what it would have taken over. */
  readonly broken: boolean;
  /** The roles that the theme has so far, for when the name of this one was mistyped. */
  readonly others: ReadonlyMap<string, RoleDefinition>;
}

function readTarget(field: Field): ContrastTarget | undefined {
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

/** What a rule leaves out, it takes from the one that it replaces. */
function readRule(field: Field, { role, broken }: Replaced, names: KnownNames): Rule | undefined {
  const usual: ContrastTarget = { method: 'wcag', minimum: WCAG_LEVELS.AA };
  // A role that gives both its color and its backgrounds is a new start: it gets the default contrast, not the old one.
  const isWhole = field.has('on') && COLOR_KEYS.some((key) => field.has(key));
  const target = field.has('contrast') ? readTarget(field.at('contrast')) : (!isWhole && role?.rule?.target) || usual;
  const on = field.has('on') ? readColors(field.at('on'), names) : role?.rule?.on;
  if (!on && !broken) field.at('on').expected("the background to check against, such as '{surface}'");
  return on && target && { on, target, also: field.has('on') ? undefined : role?.rule?.also };
}

/** The rule of a role that is written as a plain color. It is that of the role which it replaces. */
function carriedRule({ role, keepsRule }: Replaced): Rule | undefined {
  return role?.rule && (keepsRule ? role.rule : { ...role.rule, advisory: true });
}

/** `{ on, contrast }`: the role that it replaces, with another rule. */
function withRule(field: Field, replaced: Replaced, names: KnownNames): RoleDefinition | undefined {
  const { role, broken } = replaced;
  const { path } = field;
  if (!role && broken) return undefined;
  if (!role) {
    const advice = field.report.advise(() => {
      const meant = closest(String(path.at(-1)), replaced.others.keys());
      if (meant !== undefined) return `Did you mean ${quote(meant)}?`;
      return 'Add color, pick or fit, or else name a role that exists already.';
    });
    return field.error(`has a rule, but no color.${advice}`);
  }
  if (field.at('contrast').value !== false) {
    const rule = readRule(field, replaced, names);
    return rule && { ...role, path, generated: false, rule };
  }
  if (role.kind === 'color' || role.kind === 'fit') return { name: role.name, path, kind: 'color', color: role.color };
  return field.at('contrast').error('drops the rule that this role is picked by. Give it a color too.');
}

/** The family that `pick` names, with or without braces. A name is taken as written, or else as it looks. */
function familyIn(text: string, names: KnownNames): string {
  const unbraced = (name: string): string => name.replace(/^\{(.+)\}$/s, '$1');
  const seen = asSeen(text).trim();
  return [text, unbraced(text), seen].find((name) => names.has(name)) ?? unbraced(seen);
}

/** Reads a role with `pick` or `fit`, whose rule decides its color. */
function readChosen(name: string, field: Field, replaced: Replaced, names: KnownNames): RoleDefinition | undefined {
  const { path } = field;
  if (field.at('contrast').value === false) {
    return field.at('contrast').error('is false, but this role is chosen by its rule. Write color for one with none.');
  }
  const rule = readRule(field, replaced, names);
  if (field.has('fit')) {
    const color = readColor(field.at('fit'), names);
    return rule && color && { name, path, kind: 'fit', color, rule };
  }
  const pick = field.at('pick');
  if (Array.isArray(pick.value)) {
    const colors = readColors(pick, names);
    return rule && { name, path, kind: 'list', colors, rule };
  }
  if (typeof pick.value !== 'string') return pick.expected("a family's name or a list of colors");
  return rule && { name, path, kind: 'family', family: familyIn(pick.value, names), pickPath: pick.path, rule };
}

export function readRole(
  name: string,
  field: Field,
  replaced: Replaced,
  names: KnownNames,
): RoleDefinition | undefined {
  const { path, value } = field;
  if (value instanceof ReadyRole) return value.define(name, replaced.role) ?? replaced.role;
  const given = COLOR_KEYS.filter((key) => field.has(key));
  const hasRule = RULE_KEYS.some((key) => field.has(key));
  if (given.length === 0 && !hasRule) {
    const color = readColor(field, names);
    return color && { name, path, kind: 'color', color, rule: carriedRule(replaced) };
  }
  field.options([...new Set([...COLOR_KEYS, ...RULE_KEYS, ...(field.has('color') ? BLEND_KEYS : [])])]);
  if (given.length > 1)
    return field.error(`needs either ${listOf(given, 'or')}, and not ${given[2] ? 'all' : 'both'}.`);
  if (given.length === 0) return withRule(field, replaced, names);
  if (!field.has('color')) return readChosen(name, field, replaced, names);

  const color = readBlend(field, names);
  if (field.at('contrast').value === false) return color && { name, path, kind: 'color', color };
  const rule = hasRule ? readRule(field, replaced, names) : carriedRule(replaced);
  return color && { name, path, kind: 'color', color, rule };
}
