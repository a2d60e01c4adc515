import { BY_AMOUNT, BY_COLOR, BY_SWITCH } from '../color/adjust.js';
import { MIX_SPACES, type MixSpace, WHEELS } from '../color/choices.js';
import { parseCssColor } from '../color/parse/css-color.js';
import { asSeen } from '../color/parse/invisible.js';
import { listOf } from '../problems/wording.js';
import type { Adjustment, Entry, Mix } from './definition.js';
import { DEGREES, Field, FRACTION, isRecord, PERCENTAGE } from './field.js';
import { HARMONIES, type HarmonyName } from './harmonies.js';
import type { EntryKey } from './input.js';
import { KIND_READERS, type KindReader } from './kind-readers.js';
import { LIMITS } from './limits.js';
import { AS_OPERAND } from './numerals.js';
import {
  isColorObject,
  type KnownNames,
  readBase,
  readColor,
  refuseNullAlpha,
  resemblesChannels,
} from './read-color.js';
import { isBareSwatches } from './read-swatches.js';

const BASE_KEYS: readonly EntryKey[] = ['base', 'mix', 'adjust', 'harmony', 'wheel'];
const READERS = Object.values(KIND_READERS);
const KEYS: readonly string[] = [
  ...new Set([...BASE_KEYS, ...READERS.flatMap(({ key, options }) => (key ? [key, ...options] : options)), 'space']),
];
const ADJUST_KEYS = [BY_AMOUNT, BY_SWITCH, BY_COLOR].flatMap(Object.keys);

/**
 * What `mix` mixes in: an entry's name, or a color. An unknown word only counts as a color if it is valid CSS.
 * Otherwise a wrong name such as `'fade'` would be read as hex without its `#`.
 */
function readPartner(field: Field, names: KnownNames): Mix['partner'] | undefined {
  const { value } = field;
  if (typeof value === 'number' && names.has(String(value))) return String(value);
  if (typeof value !== 'string') return readColor(field, names);
  if (names.has(value)) return value;
  const seen = asSeen(value);
  if (names.has(seen)) return seen;
  const isColor = /[#({]/.test(value) || value.length > LIMITS.nameLength || parseCssColor(seen);
  return isColor ? readColor(field, names) : value;
}

function readMix(field: Field, names: KnownNames): Mix | undefined {
  if (Array.isArray(field.value) && field.value.length === 0) return undefined;
  const [first, second] = field.list("[name, percent], such as ['primary', 5]", 2, 2) ?? [];
  const partner = first && readPartner(first, names);
  const percent = second?.number(PERCENTAGE);
  return partner === undefined || percent === undefined ? undefined : { partner, share: percent / 100 };
}

function isKeyOf<Table extends object>(table: Table, key: string): key is string & keyof Table {
  return Object.hasOwn(table, key);
}

function readAdjustment(name: string, field: Field, names: KnownNames): Adjustment | undefined {
  if (isKeyOf(BY_SWITCH, name)) return field.boolean() ? { name } : undefined;
  if (isKeyOf(BY_COLOR, name)) {
    const other = readColor(field, names, AS_OPERAND);
    return other && { name, other };
  }
  if (!isKeyOf(BY_AMOUNT, name)) return undefined;
  const amount = field.number(name === 'rotate' ? DEGREES : name === 'alpha' ? FRACTION : PERCENTAGE);
  return amount === undefined ? undefined : { name, amount };
}

function readAdjust(field: Field | undefined, names: KnownNames): Adjustment[] {
  if (!field?.options(ADJUST_KEYS)) return [];
  refuseNullAlpha(field);
  return field.keys().flatMap((name) => readAdjustment(name, field.at(name), names) ?? []);
}

function readHarmony(field: Field | undefined): readonly number[] {
  if (!field) return [];
  if (Array.isArray(field.value)) {
    // The entry itself is the rotation by 0, whether or not the list says so.
    const degrees = field.list('a list of degrees', 0)?.map((item) => item.number(DEGREES) ?? 0) ?? [];
    return degrees.filter((angle) => angle % 360 !== 0);
  }
  if (typeof field.value === 'string' && !/^\d+$/.test(field.value)) {
    const name = field.choice(Object.keys(HARMONIES) as HarmonyName[], ', nor a count, nor a list of degrees');
    return name ? HARMONIES[name] : [];
  }
  const count = field.number({ min: 1, max: LIMITS.steps, whole: true }) ?? 1;
  return Array.from({ length: count - 1 }, (_, index) => (360 * (index + 1)) / count);
}

/** The keys of an entry in its long form that each ask for a kind of family. A valid entry has at most one. */
function askingKeys(field: Field): EntryKey[] {
  const given = field.keys() as EntryKey[];
  const own = given.filter((key) => READERS.some((reader) => reader.key === key) && field.at(key).value !== false);
  // Gradations have no key of their own, so any of their options asks for them.
  return own.concat(given.find((key) => KIND_READERS.gradations.options.includes(key)) ?? []);
}

/** The kind of family that an entry in its long form asks for, if it asks for one. */
export function askedKind(field: Field): KindReader | undefined {
  const [key] = askingKeys(field);
  return key && (READERS.find((reader) => reader.key === key) ?? KIND_READERS.gradations);
}

/** Reports the keys that an entry's kind has no use for. */
function reportStrayKeys(field: Field, kind: KindReader): void {
  for (const key of field.keys() as EntryKey[]) {
    if (kind.options.includes(key)) continue;
    if (BASE_KEYS.includes(key)) {
      if (!kind.hasBase) field.at(key).error(`does not apply to ${kind.noun}, which has no base color.`);
      continue;
    }
    const owner = READERS.find((reader) => reader.key && reader.options.includes(key));
    if (owner) field.at(key).warn(`belongs to ${owner.noun} and has no effect here.`);
  }
}

/** An entry in its long form: a bare color stands for `{ base }`, and bare colors for `{ swatches }`. */
export function longForm(field: Field): Field {
  const wrap = (key: EntryKey): Field => new Field({ [key]: field }, field.path, field.report);
  if (!field.has('base') && isColorObject(field)) return wrap('base');
  if (field.keys().some((key) => KEYS.includes(key))) return field;
  if (isBareSwatches(field) && !(isRecord(field.value) && resemblesChannels(field))) return wrap('swatches');
  return isRecord(field.value) ? field : wrap('base');
}

/** Reads one entry of the palette. After an error the result may be partial, and must not be used. */
export function readEntry(name: string, given: Field, defaultSpace: MixSpace, names: KnownNames): Entry | undefined {
  const field = longForm(given);
  field.options(KEYS);
  const asking = askingKeys(field);
  if (asking.length > 1) field.error(`has ${listOf(asking, 'and')}, but an entry makes one kind of family. Keep one.`);
  const kind = askedKind(field) ?? KIND_READERS.gradations;
  reportStrayKeys(field, kind);
  if (!kind.hasBase) return kind.read(name, field, defaultSpace, names);

  const base = readBase(field.at('base'), names);
  const recipe = kind.read(field, names);
  const space = field.optional('space')?.choice(MIX_SPACES) ?? defaultSpace;
  const mix = field.has('mix') ? readMix(field.at('mix'), names) : undefined;
  const adjust = readAdjust(field.optional('adjust'), names);
  const wheel = field.optional('wheel')?.choice(WHEELS) ?? 'oklch';
  const harmony = readHarmony(field.optional('harmony'));
  return base && recipe && { name, path: field.path, base, recipe, space, mix, adjust, wheel, harmony };
}
