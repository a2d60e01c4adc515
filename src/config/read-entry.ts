import { BY_AMOUNT, BY_COLOR, BY_SWITCH } from '../color/adjust.js';
import { MIX_SPACES, type MixSpace, WHEELS } from '../color/choices.js';
import { parseCssColor } from '../color/parse/css-color.js';
import { listOf } from '../problems/wording.js';
import type { Adjustment, BaseEntry, Entry, GradationsRecipe, Mix } from './definition.js';
import { DEGREES, Field, FRACTION, isRecord, type NumberRange, PERCENTAGE } from './field.js';
import { HARMONIES, type HarmonyName } from './harmonies.js';
import { LIMITS } from './limits.js';
import { isColorObject, type KnownNames, readColor } from './read-color.js';
import { readGradient } from './read-gradient.js';
import { readScale } from './read-scale.js';

const BASE_KEYS = ['base', 'mix', 'adjust', 'harmony', 'wheel'];
const GRADATION_KEYS = ['gradations', 'max', 'tones'];
const GRADIENT_KEYS = ['steps', 'hue', 'reverse', 'loop'];
const KIND_KEYS = ['scale', 'gradient', 'distinct'];
const KEYS = [...BASE_KEYS, ...GRADATION_KEYS, ...KIND_KEYS, ...GRADIENT_KEYS, 'space'];
const ADJUST_KEYS = [BY_AMOUNT, BY_SWITCH, BY_COLOR].flatMap(Object.keys);

const COUNT: NumberRange = { min: 0, max: LIMITS.steps, whole: true };

function readGradations(field: Field): GradationsRecipe {
  const [shades, tints] = field.optional('gradations')?.pair(COUNT, '[shades, tints]') ?? [5, 5];
  const max = field.optional('max')?.pair(PERCENTAGE, '[black, white]') ?? [100, 100];
  return { kind: 'gradations', shades, tints, max, tones: field.optional('tones')?.number(COUNT) ?? 0 };
}

function readRecipe(field: Field, kind: string | undefined, names: KnownNames): BaseEntry['recipe'] | undefined {
  if (kind === 'scale') return readScale(field.at(kind), names);
  if (kind !== 'distinct') return readGradations(field);
  const count = field.at(kind).number({ min: 1, max: LIMITS.distinct, whole: true });
  return count === undefined ? undefined : { kind, count };
}

/** A bare word is a family's name unless it is strict CSS, so that a mistyped `'fade'` is not taken for hex. */
function readPartner(field: Field, names: KnownNames): Mix['partner'] | undefined {
  const { value } = field;
  if (typeof value === 'number' && names.has(String(value))) return String(value);
  if (typeof value !== 'string') return readColor(field, names);
  if (names.has(value)) return value;
  return /[#({]/.test(value) || value.length > LIMITS.nameLength || parseCssColor(value)
    ? readColor(field, names)
    : value;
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
    const other = readColor(field, names);
    return other && { name, other };
  }
  if (!isKeyOf(BY_AMOUNT, name)) return undefined;
  const amount = field.number(name === 'rotate' ? DEGREES : name === 'alpha' ? FRACTION : PERCENTAGE);
  return amount === undefined ? undefined : { name, amount };
}

function readAdjust(field: Field | undefined, names: KnownNames): Adjustment[] {
  if (!field?.options(ADJUST_KEYS)) return [];
  const given = Object.keys(field.value as object).filter((name) => field.has(name));
  return given.flatMap((name) => readAdjustment(name, field.at(name), names) ?? []);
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
  const count = field.number({ ...COUNT, min: 1 }) ?? 1;
  return Array.from({ length: count - 1 }, (_, index) => (360 * (index + 1)) / count);
}

/** The key that makes the entry a scale, a gradient or distinct colors. Reports keys that belong to another kind. */
function readKind(field: Field): string | undefined {
  const given = Object.keys(field.value as object).filter((key) => field.has(key));
  const kinds = given.filter((key) => KIND_KEYS.includes(key) && field.at(key).value !== false);
  const mixed = kinds.concat(given.find((key) => GRADATION_KEYS.includes(key)) ?? []);
  if (mixed.length > 1) field.error(`has ${listOf(mixed, 'and')}, but an entry makes one kind of family. Keep one.`);
  const kind = kinds[0];
  if (kind === 'gradient') {
    for (const key of BASE_KEYS) field.optional(key)?.error('does not apply to a gradient, which has no base color.');
  } else {
    for (const key of given.filter((candidate) => GRADIENT_KEYS.includes(candidate))) {
      field.report.warn([...field.path, key], 'belongs to a gradient and has no effect here.');
    }
  }
  return kind;
}

/** Reads one entry of the palette. After an error the result may be partial, and must not be used. */
export function readEntry(name: string, given: Field, defaultSpace: MixSpace, names: KnownNames): Entry | undefined {
  const shorthand = !isRecord(given.value) || (!given.has('base') && isColorObject(given));
  const field = shorthand ? new Field({}, given.path, given.report) : given;
  field.options(KEYS);
  const kind = readKind(field);
  if (kind === 'gradient') return readGradient(name, field, defaultSpace, names);

  const base = readColor(shorthand ? given : field.at('base'), names);
  const recipe = readRecipe(field, kind, names);
  const space = field.optional('space')?.choice(MIX_SPACES) ?? defaultSpace;
  const mix = field.has('mix') ? readMix(field.at('mix'), names) : undefined;
  const adjust = readAdjust(field.optional('adjust'), names);
  const wheel = field.optional('wheel')?.choice(WHEELS) ?? 'oklch';
  const harmony = readHarmony(field.optional('harmony'));
  return base && recipe && { name, base, recipe, space, mix, adjust, wheel, harmony };
}
