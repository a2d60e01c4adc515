import { type Arguments, callColorFunction } from './color-functions.js';
import {
  boolean,
  equals,
  isTruthy,
  itemsOf,
  list,
  map,
  NULL,
  number,
  string,
  toText,
  UNKNOWN,
  type Value,
} from './values.js';

type Builtin = (first: Value, ...rest: Value[]) => Value;

/** CSS's own functions, which a preprocessor writes out as they are. */
const PLAIN_CSS = /^(?:var|env|light-dark|.*-gradient|cubic-bezier|translate\w*|rotate|blur|brightness)$/;

function pairsOf(value: Value | undefined): (readonly [Value, Value])[] | undefined {
  if (value?.kind === 'map') return [...value.entries.values()];
  return value?.kind === 'list' && value.items.length === 0 ? [] : undefined;
}

function lookUp(start: Value, keys: readonly Value[]): Value | undefined {
  let value: Value | undefined = start;
  for (const key of keys) {
    if (value?.kind === 'unknown') return value;
    value = value?.kind === 'map' ? value.entries.get(toText(key) ?? '')?.[1] : undefined;
  }
  return value;
}

function merge(first: Value, second: Value | undefined, levels: number): Value {
  const [old, added] = [pairsOf(first), pairsOf(second)];
  if (!old || !added) return UNKNOWN;
  const merged = added.map(([key, value]): [Value, Value] => {
    const inner = levels > 0 && value.kind === 'map' && lookUp(first, [key]);
    return [key, inner && inner.kind === 'map' ? merge(inner, value, levels - 1) : value];
  });
  return map([...old, ...merged]);
}

function math(work: (...values: number[]) => number): Builtin {
  return (first, ...rest) => {
    const values = [first, ...rest].map((value) => (value.kind === 'number' ? value.value : Number.NaN));
    return first.kind === 'number' ? number(work(...values), first.unit) : UNKNOWN;
  };
}

export function operate(operator: string, left: Value, right: Value): Value {
  if (operator === '==' || operator === '!=') {
    const same = equals(left, right);
    return same === undefined ? UNKNOWN : boolean(same === (operator === '=='));
  }
  if (left.kind !== 'number' || right.kind !== 'number') {
    const [a, b] = [toText(left), toText(right)];
    if (a === undefined || b === undefined || (left.kind !== 'string' && right.kind !== 'string')) return UNKNOWN;
    if (operator === '+') return string(a + b, left.kind === 'string' && left.quoted);
    return operator === '/' ? string(`${a} / ${b}`) : UNKNOWN;
  }
  const [a, b, unit] = [left.value, right.value, left.unit || right.unit];
  if (operator === '/') {
    const slash = `${toText(left)} / ${toText(right)}`;
    return { kind: 'number', value: a / b, unit: left.unit === right.unit ? '' : left.unit, slash };
  }
  if (left.unit && right.unit && left.unit !== right.unit) return UNKNOWN;
  const result = { '+': a + b, '-': a - b, '*': a * b, '%': ((a % b) + b) % b }[operator];
  if (result !== undefined) return number(result, unit);
  return boolean({ '<': a < b, '>': a > b, '<=': a <= b, '>=': a >= b }[operator] ?? false);
}

/** By their global names, which a module's member also has without the `list.`, `math.` or `meta.`. */
const BUILTINS = new Map<string, Builtin>(
  Object.entries({
    not: (value) => boolean(!isTruthy(value)),
    'type-of': ({ kind }) => string(kind === 'boolean' ? 'bool' : kind),
    'map-get': (from, ...keys) => lookUp(from, keys) ?? NULL,
    'map-has-key': (from, ...keys) => boolean(lookUp(from, keys) !== undefined),
    'map-merge': (first, second, ...rest) => (rest.length > 0 ? UNKNOWN : merge(first, second, 0)),
    'map-deep-merge': (first, second) => merge(first, second, 4),
    'map-set': (to, key = NULL, value = NULL, ...rest) =>
      rest.length > 0 ? UNKNOWN : merge(to, map([[key, value]]), 0),
    'map-remove': (from, ...keys) =>
      map(pairsOf(from)?.filter(([key]) => !keys.some((other) => equals(key, other))) ?? []),
    'map-keys': (from) => list(pairsOf(from)?.map(([key]) => key) ?? []),
    'map-values': (from) => list(pairsOf(from)?.map(([, value]) => value) ?? []),
    length: (value) => number(itemsOf(value).length),
    nth: (from, at) => (at?.kind === 'number' && itemsOf(from).at(at.value > 0 ? at.value - 1 : at.value)) || UNKNOWN,
    index: (from, item = NULL) => {
      const index = itemsOf(from).findIndex((other) => equals(item, other));
      return index < 0 ? NULL : number(index + 1);
    },
    append: (to, item = NULL) => list([...itemsOf(to), item], to.kind === 'list' ? to.separator : ' '),
    join: (to, more = NULL) => list([...itemsOf(to), ...itemsOf(more)], to.kind === 'list' ? to.separator : ' '),
    quote: (value) => string(toText(value), true),
    unquote: (value) => (value.kind === 'string' ? string(value.text) : value),
    inspect: (value) => (value.kind === 'color' ? value : string(toText(value))),
    unit: (value, other) => (value.kind === 'number' && !other ? string(value.unit, true) : UNKNOWN),
    unitless: (value) => (value.kind === 'number' ? boolean(value.unit === '') : UNKNOWN),
    div: (a, b = NULL) => math((quotient) => quotient)(operate('/', a, b)),
    percentage: (value) => (value.kind === 'number' ? number(value.value * 100, '%') : UNKNOWN),
    round: math((value, ...places) => (places.length > 0 ? Number.NaN : Math.round(value))),
    floor: math(Math.floor),
    ceil: math(Math.ceil),
    abs: math(Math.abs),
    min: math(Math.min),
    max: math(Math.max),
    pow: math(Math.pow),
  } satisfies Record<string, Builtin>),
);

/** Calls a function that the stylesheets do not define. */
export function callBuiltin(name: string, args: Arguments, isLess: boolean): Value {
  const [first, ...rest] = args.positional;
  if (args.positional.some(({ kind }) => kind === 'unknown')) return UNKNOWN;
  const color = callColorFunction(name.toLowerCase(), args, isLess);
  if (color) return color;
  if (!first || args.named.size > 0) return UNKNOWN;
  const builtin = BUILTINS.get(name.replace(/^(?:list|math|meta|string)\./, '').replace('map.', 'map-'));
  if (builtin) return builtin(first, ...rest);
  const text = PLAIN_CSS.test(name) ? toText(list(args.positional)) : undefined;
  return text === undefined ? UNKNOWN : string(`${name}(${text})`);
}
