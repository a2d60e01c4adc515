import { BLACK, type Color, type Coords, clamp, mapChannels, WHITE, withAlpha } from '../../../../color/color.js';
import { parseCssColor } from '../../../../color/parse/css-color.js';
import { fromCoords, toCoords } from '../../../../color/spaces.js';
import { itemsOf, number, string, toText, UNKNOWN, type Value } from './values.js';

export interface Arguments {
  readonly positional: readonly Value[];
  /** By name, with the `$`. */
  readonly named: ReadonlyMap<string, Value>;
}

const CONSTRUCTORS = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix)$/;
const RGB = ['red', 'green', 'blue'];
const HSL = ['hue', 'saturation', 'lightness'];

/** The functions that add to one channel, with their direction. */
const SHIFTS = new Map<string, readonly [channel: string, sign: number]>([
  ['lighten', ['lightness', 1]],
  ['darken', ['lightness', -1]],
  ['saturate', ['saturation', 1]],
  ['desaturate', ['saturation', -1]],
  ['adjust-hue', ['hue', 1]],
  ['spin', ['hue', 1]],
  ['opacify', ['alpha', 1]],
  ['fade-in', ['alpha', 1]],
  ['transparentize', ['alpha', -1]],
  ['fade-out', ['alpha', -1]],
]);

function computed(color: Color | undefined): Value {
  return color && Number.isFinite(color.r + color.g + color.b + color.alpha) ? { kind: 'color', color } : UNKNOWN;
}

/** Not a number for any other value, and then the result is unknown. */
function amountOf(value: Value | undefined): number {
  return value?.kind === 'number' && /^(?:%|deg|)$/.test(value.unit) ? value.value : Number.NaN;
}

function channelOf(color: Color, name: string): number {
  if (RGB.includes(name)) return ([color.r, color.g, color.b][RGB.indexOf(name)] as number) * 255;
  if (name === 'alpha') return color.alpha;
  return HSL.includes(name) ? toCoords(color, 'hsl')[HSL.indexOf(name)] || 0 : Number.NaN;
}

/** `change` gets each channel's value, its amount and its greatest value. */
function withChannels(
  color: Color,
  amounts: ReadonlyMap<string, number>,
  change: (value: number, amount: number, most: number) => number,
): Value {
  const names = [...amounts.keys()].filter((name) => name !== 'alpha');
  const space = [RGB, HSL].find((channels) => names.every((name) => channels.includes(name)));
  if (!space || [...amounts.values()].some(Number.isNaN)) return UNKNOWN;
  const next = (name: string, most: number): number => {
    const amount = amounts.get(name);
    const value = amount === undefined ? channelOf(color, name) : change(channelOf(color, name), amount, most);
    return name === 'hue' ? ((value % 360) + 360) % 360 : clamp(value, 0, most);
  };
  const coords = space.map((name) => (space === RGB ? next(name, 255) / 255 : next(name, 100))) as Coords;
  return computed(fromCoords(space === RGB ? 'srgb' : 'hsl', coords, next('alpha', 1)));
}

/** The more opaque color weighs more. https://sass-lang.com/documentation/modules/color/#mix */
function mix(first: Color, second: Color, percent: number): Value {
  const share = percent / 100;
  const [lean, gap] = [2 * share - 1, first.alpha - second.alpha];
  const weight = ((lean * gap === -1 ? lean : (lean + gap) / (1 + lean * gap)) + 1) / 2;
  const mixed = mapChannels(first, (value, channel) => value * weight + second[channel] * (1 - weight));
  return computed(withAlpha(mixed, first.alpha * share + second.alpha * (1 - share)));
}

/** A color in one of CSS's notations. With a `var()` in it, it stays text for the cascade. */
function construct(name: string, values: readonly Value[]): Value {
  const [first, second] = values;
  if (/^rgba?$/.test(name) && first?.kind === 'color' && values.length <= 2) {
    if (second?.kind !== 'number') return second ? UNKNOWN : first;
    return computed(withAlpha(first.color, clamp(second.unit === '%' ? second.value / 100 : second.value)));
  }
  const parts = values.map((value) =>
    itemsOf(value).map((item, index) => (index > 1 && item.kind === 'number' && item.slash) || toText(item)),
  );
  if (parts.flat().includes(undefined)) return UNKNOWN;
  const separator = (index: number): string => (values[index]?.kind === 'list' ? values[index].separator : ' ');
  const text = `${name}(${parts.map((items, index) => items.join(separator(index))).join(', ')})`;
  const color = parseCssColor(text);
  return color ? { kind: 'color', color, text } : string(text);
}

/** The functions that only Less has, or has with another meaning. */
function callLess(name: string, color: Color, amount: number): Value | undefined {
  if (name === 'fade') return computed(withAlpha(color, clamp(amount / 100)));
  if (name === 'fadein') return computed(withAlpha(color, clamp(color.alpha + amount / 100)));
  if (name === 'fadeout') return computed(withAlpha(color, clamp(color.alpha - amount / 100)));
  if (name === 'tint' || name === 'shade') return mix(name === 'tint' ? WHITE : BLACK, color, amount);
  return undefined;
}

/** The result of a built-in color function, or `undefined` if there is none of this name for these arguments. */
export function callColorFunction(fullName: string, args: Arguments, isLess: boolean): Value | undefined {
  const { positional, named } = args;
  if (CONSTRUCTORS.test(fullName)) {
    const alpha = named.get('$alpha');
    return named.size > (alpha ? 1 : 0) ? UNKNOWN : construct(fullName, alpha ? [...positional, alpha] : positional);
  }
  const name = fullName.replace(/^color\.|-color$/g, '');
  const [first, second = named.get('$amount'), third = named.get('$weight')] = positional;
  // Sass works on any other color in that color's own space.
  const isModern = (value: Value): boolean => value.kind === 'color' && /^(?:ok|lab|lch|color)/.test(value.text ?? '');
  if (first?.kind !== 'color' || positional.some(isModern)) return undefined;
  const { color } = first;
  const add = (value: number, amount: number): number => value + amount;

  if (name === 'mix') {
    const isPlain = second?.kind === 'color' && positional.length < 4 && !named.has('$method');
    return isPlain ? mix(color, second.color, third ? amountOf(third) : 50) : UNKNOWN;
  }
  if (name === 'channel' && second) {
    const channel = toText(second) ?? '';
    return number(channelOf(color, channel), channel === 'hue' ? 'deg' : HSL.includes(channel) ? '%' : '');
  }
  if (third) return UNKNOWN;
  const shift = SHIFTS.get(name);
  if (shift) return withChannels(color, new Map([[shift[0], shift[1] * amountOf(second)]]), add);
  if (second) return isLess ? callLess(name, color, amountOf(second)) : undefined;

  const amounts = new Map(Array.from(named, ([key, value]) => [key.slice(1), amountOf(value)]));
  if (name === 'adjust') return withChannels(color, amounts, add);
  if (name === 'change') return withChannels(color, amounts, (_, amount) => amount);
  if (name === 'scale')
    return withChannels(color, amounts, (value, by, most) => value + ((by > 0 ? most - value : value) * by) / 100);
  if (named.size > 0) return UNKNOWN;
  if (RGB.includes(name)) return number(Math.round(channelOf(color, name)));
  if (HSL.includes(name)) return number(channelOf(color, name), name !== 'hue' ? '%' : isLess ? '' : 'deg');
  if (name === 'alpha' || name === 'opacity') return number(color.alpha);
  if (name === 'complement') return withChannels(color, new Map([['hue', 180]]), add);
  if (/^gr[ae]yscale$/.test(name)) return withChannels(color, new Map([['saturation', -100]]), add);
  return name === 'invert' ? computed(mapChannels(color, (value) => 1 - value)) : undefined;
}
