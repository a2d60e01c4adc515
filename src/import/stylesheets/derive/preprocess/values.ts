import type { Color } from '../../../../color/color.js';
import { round } from '../../../../color/format.js';
import { spell } from '../spell.js';

export interface NumberValue {
  readonly kind: 'number';
  readonly value: number;
  readonly unit: string;
  /** A quotient as it was written, since the slash in `rgb(0 0 0 / 50%)` divides nothing. */
  readonly slash?: string;
}

export interface ColorValue {
  readonly kind: 'color';
  readonly color: Color;
  /** How it was spelled, unless it was computed. */
  readonly text?: string;
  /** The global variable that it was last read from. */
  readonly from?: string;
}

export interface MapValue {
  readonly kind: 'map';
  /** By the text of the key. */
  readonly entries: ReadonlyMap<string, readonly [key: Value, value: Value]>;
}

/** A value of Sass or Less. What only the real compiler could tell is `unknown`, and so is all that depends on it. */
export type Value =
  | NumberValue
  | ColorValue
  | MapValue
  | { readonly kind: 'string'; readonly text: string; readonly quoted?: boolean }
  | { readonly kind: 'list'; readonly items: readonly Value[]; readonly separator: ' ' | ', ' }
  | { readonly kind: 'boolean'; readonly value: boolean }
  | { readonly kind: 'null' }
  | { readonly kind: 'unknown' };

export const UNKNOWN: Value = { kind: 'unknown' };
export const NULL: Value = { kind: 'null' };

/** No color is longer. It keeps a value that doubles at each step from filling the memory. */
export const LONGEST_TEXT = 2000;
const LONGEST_LIST = 20_000;

export const boolean = (value: boolean): Value => ({ kind: 'boolean', value });

export function number(value: number, unit = ''): Value {
  return Number.isFinite(value) ? { kind: 'number', value, unit } : UNKNOWN;
}

export function string(text: string | undefined, quoted = false): Value {
  return text === undefined || text.length > LONGEST_TEXT ? UNKNOWN : { kind: 'string', text, quoted };
}

export function list(items: readonly Value[], separator: ' ' | ', ' = ', '): Value {
  return items.length > LONGEST_LIST ? UNKNOWN : { kind: 'list', items, separator };
}

export function map(pairs: Iterable<readonly [Value, Value]>): Value {
  const entries = new Map<string, readonly [Value, Value]>();
  for (const pair of pairs) {
    const key = toText(pair[0]);
    if (key === undefined) return UNKNOWN;
    entries.set(key, pair);
  }
  return { kind: 'map', entries };
}

export function itemsOf(value: Value): readonly Value[] {
  if (value.kind === 'map') return Array.from(value.entries.values(), (pair) => list(pair, ' '));
  return value.kind === 'list' ? value.items : [value];
}

export function isTruthy(value: Value): boolean {
  return value.kind === 'boolean' ? value.value : value.kind !== 'null';
}

/** The value as `#{…}` gives it, if that is known. */
export function toText(value: Value, depth = 0): string | undefined {
  if (value.kind === 'string') return value.text;
  if (value.kind === 'number') return `${round(value.value, 6)}${value.unit}`;
  if (value.kind === 'color') return value.text ?? spell(value.color);
  if (value.kind === 'boolean') return String(value.value);
  if (value.kind === 'null') return '';
  if (value.kind !== 'list' || depth > 3) return undefined;
  let text = '';
  for (const item of value.items) {
    const part = toText(item, depth + 1);
    if (part === undefined || text.length > LONGEST_TEXT) return undefined;
    if (part !== '') text += (text && value.separator) + part;
  }
  return text;
}

export function equals(a: Value, b: Value): boolean | undefined {
  if (a.kind === 'unknown' || b.kind === 'unknown') return undefined;
  if (a.kind !== b.kind) return false;
  if (a.kind === 'color' && b.kind === 'color') return spell(a.color) === spell(b.color);
  const [first, second] = [toText(a), toText(b)];
  return first === undefined || second === undefined ? undefined : first === second;
}
