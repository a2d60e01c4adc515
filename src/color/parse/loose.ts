import { type Color, type Coords, clamp, wrapHue } from '../color.js';
import { fromCmyk, fromRyb } from '../pigments.js';
import { fromCoords } from '../spaces.js';
import { ambiguity, type Channels, doubtAbout, type Quantity } from './channel-doubts.js';
import { parseCssColor } from './css-color.js';
import { parseHex } from './hex.js';
import { asSeen } from './invisible.js';

/**
 * A color, or the reason why the input is none. A color comes with a `doubt` if it may not be the one that was meant.
 * Both texts continue a sentence that starts with the quoted input.
 */
export type Reading =
  { color: Color; doubt?: string; problem?: undefined } | { color?: undefined; doubt?: undefined; problem: string };

interface Model extends Channels {
  /** Takes hues in degrees and every other channel from 0 to 1. */
  make(channels: number[], alpha: number): Color;
}

function hueModel(space: 'hsl' | 'hsv' | 'hwb'): Model {
  const make: Model['make'] = ([hue = 0, x = 0, y = 0], alpha) => fromCoords(space, [hue, x * 100, y * 100], alpha);
  return { keys: space, full: 100, make };
}

const RGB: Model = { keys: 'rgb', full: 255, make: ([r = 0, g = 0, b = 0], alpha) => ({ r, g, b, alpha }) };
const CMYK: Model = {
  keys: 'cmyk',
  full: 100,
  make: ([c = 0, m = 0, y = 0, k = 0], alpha) => fromCmyk([c, m, y], k, alpha),
};
const RYB: Model = { keys: 'ryb', full: 255, make: (channels, alpha) => fromRyb(channels as Coords, alpha) };
const HSL = hueModel('hsl');
const HSV = hueModel('hsv');
const HWB = hueModel('hwb');

const OBJECT_MODELS = [RGB, HSL, HSV, HWB, CMYK];

/** For what is not valid CSS. CSS Color 5 gives `device-cmyk()` numbers from 0 to 1. */
const FUNCTION_MODELS = new Map<string, Model>([
  ['rgb', RGB],
  ['rgba', RGB],
  ['hsl', HSL],
  ['hsla', HSL],
  ['hwb', HWB],
  ['hsv', HSV],
  ['hsva', HSV],
  ['hsb', HSV],
  ['hsba', HSV],
  ['cmyk', CMYK],
  ['device-cmyk', { ...CMYK, full: 1 }],
  ['ryb', RYB],
]);

const DEGREES_PER_UNIT: Record<string, number> = { '': 1, deg: 1, '°': 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

function toQuantity(input: unknown): Quantity | undefined {
  if (typeof input !== 'number' && typeof input !== 'string') return undefined;
  const match = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(%|°|deg|grad|rad|turn)?$/i.exec(
    asSeen(String(input)).trim(),
  );
  const value = Number(match?.[1]);
  return Math.abs(value) < 1e15 ? { value, unit: match?.[2]?.toLowerCase() ?? '' } : undefined;
}

function toShare({ value, unit }: Quantity, full: number): number {
  if (unit === '%') return clamp(value / 100);
  return unit === '' ? clamp(value / full) : Number.NaN;
}

function readModel(model: Model, inputs: unknown[], alphaInput: unknown = 1): Reading {
  const malformed = { problem: `needs a number for each of ${[...model.keys].join(', ')}, and may add an alpha.` };
  const quantities = inputs.map(toQuantity);
  const alpha = toQuantity(alphaInput);
  if (!alpha || inputs.length !== model.keys.length || !quantities.every((q) => q !== undefined)) return malformed;
  const problem = ambiguity(model, quantities);
  if (problem) return { problem };
  if (alpha.unit === '' && alpha.value > 1) {
    return { problem: `has the alpha ${alpha.value}. Write a number from 0 to 1, or a percentage.` };
  }
  const channels = quantities.map((quantity, index) =>
    model.keys[index] === 'h'
      ? wrapHue(quantity.value * (DEGREES_PER_UNIT[quantity.unit] ?? Number.NaN))
      : toShare(quantity, model.full),
  );
  const opacity = toShare(alpha, 1);
  if ([...channels, opacity].some(Number.isNaN)) return malformed;
  return { color: model.make(channels, opacity), doubt: doubtAbout(model, quantities, alpha) };
}

/** Reads `{ r, g, b }` and its kin. Gives `undefined` when the keys are those of no color model. */
export function parseColorObject(object: Record<string, unknown>): Reading | undefined {
  const alphaKey = Object.hasOwn(object, 'alpha') ? 'alpha' : 'a';
  const keys = Object.keys(object).filter((key) => key !== alphaKey);
  const model = OBJECT_MODELS.find(
    (candidate) => keys.length === candidate.keys.length && [...candidate.keys].every((key) => keys.includes(key)),
  );
  if (!model) return undefined;
  const inputs = [...model.keys].map((key) => object[key]);
  return readModel(model, inputs, object[alphaKey]);
}

/** Reads `0xff0000`. */
export function parseColorNumber(value: number): Reading {
  const color = Number.isInteger(value) && value <= 0xffffff && parseHex(`#${value.toString(16).padStart(6, '0')}`);
  return color ? { color } : { problem: 'is not a color. As a number, a color runs from 0x000000 to 0xffffff.' };
}

/** Reads the spellings of other libraries and of design tools. Gives `undefined` for text that is none of them. */
export function parseLooseColor(input: string): Reading | undefined {
  const text = input.trim().replace(/;$/, '').trimEnd().toLowerCase();
  // With eight digits after `0x`, alpha comes first in some tools and last in others.
  const plain = parseHex(`#${text.replace(/^0x(?=.{6}$)/, '')}`) ?? parseCssColor(text);
  if (plain) return { color: plain };

  const [, name, rest] = /^([a-z-]+)([\s(].*)$/s.exec(text) ?? [];
  if (name === undefined || rest === undefined) return undefined;
  const body = rest.trim().replace(/^\((.*)\)$/s, '$1');
  const parts = body.trim().split(/\s*[,/]\s*|\s+/);
  const model = FUNCTION_MODELS.get(name);
  if (model) {
    const alpha = parts.length === model.keys.length + 1 ? parts.pop() : undefined;
    return readModel(model, parts, alpha);
  }
  const respaced = parts.length === 4 ? `${parts.slice(0, 3).join(' ')} / ${parts[3]}` : parts.join(' ');
  const color = parseCssColor(`${name}(${body})`) ?? parseCssColor(`${name}(${respaced})`);
  return color && { color };
}
