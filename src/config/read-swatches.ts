import type { MixSpace } from '../color/choices.js';
import { quote, suggest } from '../problems/wording.js';
import type { BaselessEntry, ColorSource } from './definition.js';
import { type Field, isRecord } from './field.js';
import { LIMITS } from './limits.js';
import { isColorObject, type KnownNames, readBase } from './read-color.js';

/** A color under one of these keys is the base. */
const BASE_KEYS = ['base', 'DEFAULT'];

const WHAT = "colors by step, such as { 100: '#dbeafe', 900: '#1e3a8a' }, or a list of colors";

/**
 * Whether a value with none of an entry's keys is a set of colors, such as a scale from Tailwind. `[255, 0, 0]` and
 * `{ bse: 'red' }` are not: they are more likely mistakes, and get a better error as an ordinary entry.
 */
export function isBareSwatches(field: Field): boolean {
  if (Array.isArray(field.value)) return field.value.length > 0 && typeof field.value[0] !== 'number';
  const keys = field.keys();
  const isColor = (key: string): boolean => typeof field.at(key).value === 'string' || isColorObject(field.at(key));
  return keys.some((key) => /\d$|^DEFAULT$/.test(key)) || (keys.length > 1 && keys.every(isColor));
}

/** `slate1` to `slate12`, as Radix Colors names its steps, are 1 to 12. */
function withoutCommonName(members: [string, Field][]): [string, Field][] {
  const steps = members.filter(([key]) => !BASE_KEYS.includes(key));
  const names = new Set(steps.map(([key]) => /^([a-z]{3,})\d+$/i.exec(key)?.[1]));
  const [name] = names;
  if (names.size > 1 || name === undefined) return members;
  return members.map(([key, field]) => [BASE_KEYS.includes(key) ? key : key.slice(name.length), field]);
}

function membersOf(field: Field, isBare: boolean): [string, Field][] {
  if (!isRecord(field.value)) return field.list(WHAT)?.map((item, index) => [String(index), item]) ?? [];
  const members = field.named(WHAT, LIMITS.namedSwatches, 'swatches');
  if (members?.length === 0) field.expected(WHAT);
  return isBare ? withoutCommonName(members ?? []) : (members ?? []);
}

function namedBase(field: Field, colors: ReadonlyMap<string, ColorSource | undefined>): ColorSource | undefined {
  const { value } = field;
  const key = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  if (colors.has(key)) return colors.get(key);
  return field.error(`${quote(value)} is not one of the swatches. ${suggest(key, [...colors.keys()])}`);
}

export function readSwatches(
  name: string,
  entry: Field,
  space: MixSpace,
  names: KnownNames,
): BaselessEntry | undefined {
  const field = entry.at('swatches');
  // If the user wrote only the colors, with no `swatches` key, they have the same path as the entry.
  const members = membersOf(field, field.path === entry.path);
  const colors = new Map(members.map(([key, member]) => [key, readBase(member, names)]));
  const own = BASE_KEYS.find((key) => colors.has(key));
  if (own === 'base' && entry.has('base')) entry.at('base').error("names a second base, beside the swatch 'base'.");
  const baseKey = entry.has('base') ? undefined : own;
  const steps = new Map([...colors].flatMap(([key, color]) => (color && key !== baseKey ? [[key, color]] : [])));
  const base = entry.has('base')
    ? namedBase(entry.at('base'), colors)
    : (colors.get(own ?? '500') ?? [...steps.values()][steps.size >> 1]);
  return base && { name, path: entry.path, space, recipe: { kind: 'swatches', base, steps } };
}
