import { WHITE } from '../color/color.js';
import { listOf } from '../problems/wording.js';
import type { ColorSource, RatiosRecipe, ScaleRecipe } from './definition.js';
import { Field, type NumberRange } from './field.js';
import { LIMITS } from './limits.js';
import { type KnownNames, readColor } from './read-color.js';

const STEPS = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950];
const STEP: NumberRange = { min: 1, max: 1000, whole: true };
const PLAIN_SCALE: ScaleRecipe = { kind: 'scale', steps: STEPS, pins: new Map(), chroma: 1 };

export const RATIO: NumberRange = { min: 1, max: 21 };

function readSteps(field: Field): number[] | undefined {
  const steps = field.list('a list of steps, such as [100, 300, 500]')?.flatMap((item) => item.number(STEP) ?? []);
  if (steps && steps.length > 2 && Math.max(...steps) <= 100) {
    field.report.warn(field.path, 'are all near white. Steps are places on the ladder from 50 (light) to 950 (dark).');
  }
  const repeated = steps?.find((step, index) => steps.indexOf(step) !== index);
  return repeated === undefined ? steps?.sort((a, b) => a - b) : field.error(`has the step ${repeated} twice.`);
}

function readStepOf(field: Field, steps: readonly number[]): number | undefined {
  const step = field.number(STEP);
  if (step === undefined || steps.includes(step)) return step;
  return field.expected(`a step of this scale. Use ${listOf(steps.map(String), 'or')}`);
}

function readPins(field: Field | undefined, steps: readonly number[], names: KnownNames): Map<number, ColorSource> {
  const pins = new Map<number, ColorSource>();
  for (const [key, pin] of field?.named("colors by step, such as { 900: '#0a2540' }", LIMITS.steps, 'steps') ?? []) {
    const step = readStepOf(new Field(key, pin.path, pin.report), steps);
    const color = readColor(pin, names);
    if (step !== undefined && color) pins.set(step, color);
  }
  return pins;
}

function readRatios(field: Field): Map<string, number> {
  const what = 'ratios by name, such as { border: 3, text: 4.5 }';
  const named = field.named(what, LIMITS.steps, 'steps');
  if (named?.length === 0) field.expected(what);
  const ratios = new Map<string, number>();
  for (const [name, item] of named ?? []) {
    // In Sass, level 0 is the base and a negative level is a shade.
    const taken = name === 'base' || /^(0|-\d+)$/.test(name);
    const ratio = taken ? item.error('cannot be the name of a step. Choose another.') : item.number(RATIO);
    if (ratio !== undefined) ratios.set(name, ratio);
  }
  return ratios;
}

export function readScale(entry: Field, names: KnownNames): ScaleRecipe | RatiosRecipe | undefined {
  const field = entry.at('scale');
  if (field.value === true) return PLAIN_SCALE;
  if (typeof field.value !== 'object') return field.expected('true, or an object of options');
  if (!field.options(['steps', 'at', 'pin', 'chroma', 'hueShift', 'ratios', 'on'])) return undefined;

  const chroma = field.optional('chroma')?.number({ min: 0, max: 10, percent: 1 }) ?? 1;
  const shift = field.optional('hueShift');
  const degrees = shift?.pair({ min: -180, max: 180 }, '[dark, light]');
  const bothEnds = Array.isArray(shift?.value) && shift.value.length === 2;
  const hueShift = degrees && ([degrees[0], bothEnds ? degrees[1] : 0] as const);

  if (field.has('ratios')) {
    for (const key of ['steps', 'at', 'pin']) field.optional(key)?.error('cannot be combined with ratios.');
    const on = field.at('on');
    const background = field.has('on')
      ? readColor(on, names)
      : ({ kind: 'color', color: WHITE, path: on.path } as const);
    const ratios = readRatios(field.at('ratios'));
    return background && { kind: 'ratios', ratios, on: background, chroma, hueShift };
  }

  field.optional('on')?.error('is the background for ratios, and this scale has none. Add ratios, or remove it.');
  const steps = field.has('steps') ? readSteps(field.at('steps')) : STEPS;
  if (!steps?.length) return undefined;
  const pins = readPins(field.optional('pin'), steps, names);
  const at = field.has('at') ? readStepOf(field.at('at'), steps) : undefined;
  if (at !== undefined && pins.has(at)) return field.at('at').error(`puts the base at ${at}, which is also pinned.`);
  if (pins.size === steps.length) return field.at('pin').error('pins every step, which leaves none for the base.');
  return { kind: 'scale', steps, at, pins, chroma, hueShift };
}
