// The colors that the theme provides for recolored stylesheets. A stylesheet names them by ramp and level, so it stays
// the same when the brand changes.
import type { Paint } from '../../color/color.js';
import { lightnessOf } from '../../color/contrast.js';
import { fitted } from '../../color/fit.js';
import { type Mode, minimumsOf } from '../mode.js';
import { gray, pageAt } from '../surfaces.js';
import { atLightness, contrast } from '../tones.js';
import { OFFSETS } from './old-brand.js';

/** The swatches and roles that the ramps are made from. */
export const RAMP_INPUTS = ['neutral.base', 'brand.base', 'page', 'surface', 'brand-solid', 'on-brand'] as const;

export type RampInputs = Readonly<Record<(typeof RAMP_INPUTS)[number], Paint>>;

interface Ramp {
  readonly levels: readonly number[];
  /** Whether it is made from roles, and so differs from theme to theme. */
  readonly isThemed?: boolean;
  at(level: number, inputs: RampInputs, mode: Mode): Paint;
}

/** The even values of L* from one to another. */
function everyOther(from: number, to: number): number[] {
  return Array.from({ length: (to - from) / 2 + 1 }, (_, index) => from + index * 2);
}

/** The button, or a hover of it. A hover on which the button's text would be barely readable goes the other way. */
function solid(offset: number, { 'brand-solid': fill, 'on-brand': ink }: RampInputs, mode: Mode): Paint {
  if (offset === 0) return fill;
  const minimum = minimumsOf(mode).text;
  const start = lightnessOf(fill.color);
  const wanted = atLightness(fill, start + offset);
  const hasRoom = start + offset > 4 && start + offset < 94;
  if (hasRoom && contrast(ink, wanted) >= Math.min(contrast(ink, fill), minimum * 1.1)) return wanted;
  return fitted(atLightness(fill, start - offset), [ink], { method: 'wcag', minimum });
}

/** A card, the page, and a page that is a little darker. */
function surface(depth: number, { surface: card, page, 'neutral.base': neutral }: RampInputs): Paint {
  return [card, page][depth] ?? pageAt(page, neutral, lightnessOf(page.color) - 1);
}

export const RAMPS = {
  gray: { levels: everyOther(0, 100), at: (level, inputs) => gray(inputs['neutral.base'], level) },
  brand: { levels: everyOther(0, 100), at: (level, { 'brand.base': base }) => atLightness(base, level) },
  /** The brand with little chroma, for what was a pale tint of it. */
  soft: { levels: everyOther(14, 48), at: (level, { 'brand.base': base }) => atLightness(base, level, 0.05) },
  /** The exact brand if it is this dark. */
  deep: {
    levels: everyOther(0, 48),
    at: (level, { 'brand.base': base }) => (lightnessOf(base.color) <= level ? base : atLightness(base, level)),
  },
  /** The exact brand if it is this light. */
  pale: {
    levels: everyOther(36, 100),
    at: (level, { 'brand.base': base }) => (lightnessOf(base.color) >= level ? base : atLightness(base, level, 0.17)),
  },
  solid: { levels: OFFSETS, isThemed: true, at: solid },
  surface: { levels: [0, 1, 2], isThemed: true, at: surface },
} satisfies Record<string, Ramp>;

/** One color of a ramp. */
export interface Step {
  readonly ramp: keyof typeof RAMPS;
  readonly level: number;
}

export function paintOfStep({ ramp, level }: Step, inputs: RampInputs, mode: Mode): Paint {
  return RAMPS[ramp].at(level, inputs, mode);
}
