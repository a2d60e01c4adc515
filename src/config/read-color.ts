import { toHex } from '../color/format.js';
import { COLOR_NAMES } from '../color/keywords.js';
import { parseColor } from '../color/parse/any-color.js';
import { asSeen } from '../color/parse/invisible.js';
import { parseColorNumber, parseColorObject, type Reading } from '../color/parse/loose.js';
import { parseTokenColor } from '../color/parse/token-color.js';
import { closest, quote } from '../problems/wording.js';
import type { ColorSource } from './definition.js';
import { DEGREES, Field, FRACTION, isRecord } from './field.js';
import { ReadyColor } from './layers.js';
import { LIMITS } from './limits.js';
import { AS_STEP, amountIn, type NumeralAdvice, numeralIn } from './numerals.js';

const EXAMPLES = "Write a CSS color such as '#1d4ed8', or a reference such as '{primary}'.";

export const BLEND_KEYS = ['color', 'alpha', 'over'];

/** The names that a bare word may have been meant as a reference to. */
export type KnownNames = ReadonlySet<string>;

function fromReading(field: Field, { color, doubt, problem }: Reading): ColorSource | undefined {
  if (!color) return field.error(`${quote(field.value)} ${problem}`);
  if (doubt) field.warn(`${quote(field.value)} ${doubt}`);
  return { kind: 'color', color, path: field.path };
}

function adviceFor(text: string, names: KnownNames): string {
  const word = asSeen(text).trim();
  if (word.startsWith('#')) return 'A hex color has 3, 4, 6 or 8 digits from 0 to 9 and a to f.';
  const match = closest(word, [...names, ...COLOR_NAMES]) ?? (names.has(word.split('.')[0] ?? '') ? word : undefined);
  if (match === undefined) return EXAMPLES;
  return `Did you mean ${quote(names.has(match) || match === word ? `{${match}}` : match)}?`;
}

/** Even parts are CSS text, and odd parts are what the braces held. A name may really have invisible characters. */
function splitReferences(text: string): string[] {
  const parts = text.split(/\{([^{}]+)\}/);
  return parts.map((part, index) => {
    if (index % 2 === 1) return part;
    const css = index === 0 ? asSeen(part).trimStart() : asSeen(part);
    return index === parts.length - 1 ? css.trimEnd() : css;
  });
}

function readText(field: Field, text: string, names: KnownNames): ColorSource | undefined {
  const { path } = field;
  if (text.length > LIMITS.colorLength) return field.tooMany(text.length, LIMITS.colorLength, 'characters');
  if (!/[{}]/.test(text)) {
    const reading = parseColor(text);
    if (reading) return fromReading(field, reading);
    return field.error(`${quote(text)} is not a color.${field.report.advise(() => adviceFor(text, names))}`);
  }
  const parts = splitReferences(text);
  if (parts.some((part) => /[{}]/.test(part))) {
    return field.error(`${quote(text)} has a brace that is not part of a reference such as '{primary}'.`);
  }
  const [before, target, after] = parts;
  if (parts.length === 3 && before === '' && after === '' && target) return { kind: 'reference', target, path };
  return { kind: 'expression', parts, path };
}

function readSeed(field: Field, names: KnownNames): ColorSource | undefined {
  field.options(['seed', 'hue', 'lightness', 'chroma']);
  const seed = field.at('seed');
  if (typeof seed.value !== 'string' && typeof seed.value !== 'number') return seed.expected('a text');
  const text = String(seed.value);
  if (text.length > LIMITS.colorLength) return seed.tooMany(text.length, LIMITS.colorLength, 'characters');

  const [lightness, chroma] = [FRACTION, { min: 0, max: 0.4, percent: 0.4 }].map((range, index) => {
    const limit = field.optional(index === 0 ? 'lightness' : 'chroma');
    const pair = limit?.pair(range, '[min, max]');
    return pair && pair[0] > pair[1] ? limit?.expected('[min, max], with the smaller number first') : pair;
  });
  const hue = field.optional('hue');
  if (hue?.has('seed') || hue?.has('color')) return hue.expected('an angle, [min, max] or a color other than a seed');
  // A hue such as '120' could also be hex without its '#', but here an angle is what is meant.
  const seen = typeof hue?.value === 'string' ? asSeen(hue.value).trim() : hue?.value;
  const isColor = isRecord(seen) || (typeof seen === 'string' && !/^-?\d{1,3}(\.\d+)?$/.test(seen));
  const angles = hue && !isColor ? new Field(seen, hue.path, hue.report).pair(DEGREES, '[min, max]') : undefined;
  const limits = { lightness, chroma, hue: angles };
  return { kind: 'seed', text, limits, hueOf: hue && isColor ? readColor(hue, names) : undefined, path: field.path };
}

function parseObject(value: Record<string, unknown>): Reading | undefined {
  return parseTokenColor(value) ?? parseColorObject(value);
}

/** Whether an object spells a color, as opposed to holding options. */
export function isColorObject(field: Field): boolean {
  if (field.has('color')) return field.keys().every((key) => BLEND_KEYS.includes(key));
  return field.has('seed') || (isRecord(field.value) && parseObject(field.value) !== undefined);
}

/** Whether an object was meant as channels, even if some are missing or too many. */
export function resemblesChannels(field: Field): boolean {
  const isChannel = (key: string): boolean =>
    /^(?:[rgbhslvwcmyka]|alpha)$/.test(key) && /^[\d.\s%+-]+$/.test(quote(field.at(key).value).replaceAll("'", ''));
  return field.keys().every(isChannel);
}

/** Elsewhere `null` counts as left out. Here that would silently give an opaque color, and JSON writes NaN as `null`. */
export function refuseNullAlpha(field: Field): void {
  if ((field.value as { alpha?: unknown }).alpha !== null) return;
  field.at('alpha').error('is null. Write a number from 0 to 1, or leave alpha out.');
}

/** Reads `color`, `alpha` and `over` of an object, whatever other keys it has. */
export function readBlend(field: Field, names: KnownNames): ColorSource | undefined {
  if (field.path.length > 2 * LIMITS.depth) return field.error('lies too deep inside other colors.');
  const color = readColor(field.at('color'), names);
  refuseNullAlpha(field);
  if (!color || (!field.has('alpha') && !field.has('over'))) return color;
  const alpha = field.optional('alpha')?.number(FRACTION);
  const over = field.has('over') ? readColor(field.at('over'), names) : undefined;
  return { kind: 'blend', color, alpha, over, path: field.path };
}

function readSpelling(field: Field, names: KnownNames): ColorSource | undefined {
  const { value } = field;
  if (value instanceof ReadyColor) return value.source;
  if (typeof value === 'string') return readText(field, value, names);
  if (typeof value === 'number') return fromReading(field, parseColorNumber(value));
  if (!isRecord(value)) return field.expected("a color, such as '#1d4ed8'");
  if (field.has('seed')) return readSeed(field, names);
  if (field.has('color')) {
    field.options(BLEND_KEYS);
    return readBlend(field, names);
  }
  const reading = parseObject(value);
  if (reading) return fromReading(field, reading);
  return field.expected('a color. An object needs the keys r g b, h s l, h s v, h w b, c m y k, color, or seed');
}

function warnOfNumeral(field: Field, source: ColorSource | undefined, advice: NumeralAdvice): void {
  const numeral = numeralIn(typeof field.value === 'string' ? asSeen(field.value).trim() : field.value);
  if (numeral === undefined || source?.kind !== 'color') return;
  const hex = toHex(source.color);
  field.warn(`${quote(field.value)} is read as the color ${hex}. ${advice(numeral)} For that color, write '${hex}'.`);
}

/** Reads a color in any of its spellings. `advice` is for a number that was more likely meant as something else. */
export function readColor(field: Field, names: KnownNames, advice = AS_STEP): ColorSource | undefined {
  const amount = amountIn(field.value);
  if (amount !== undefined) return field.error(`${quote(field.value)} is not a color. ${advice(amount)}`);
  const source = readSpelling(field, names);
  warnOfNumeral(field, source, advice);
  return source;
}

/** Reads an entry's base. Here `'900'` and `0x000040` are plain colors, and only a number such as 600 is in doubt. */
export function readBase(field: Field, names: KnownNames): ColorSource | undefined {
  return typeof field.value === 'number' && field.value > 0xff ? readColor(field, names) : readSpelling(field, names);
}

/** Reads one color or a list of them. */
export function readColors(field: Field, names: KnownNames): ColorSource[] {
  const items = Array.isArray(field.value) ? field.list('a color or a list of colors') : [field];
  return items?.flatMap((item) => readColor(item, names) ?? []) ?? [];
}
