import type { Wheel } from './choices.js';
import { type Color, clamp, clip, flatten, mapChannels, withAlpha } from './color.js';
import { toGamut } from './gamut.js';
import { rotatePainterHue } from './pigments.js';
import { fromCoords, toCoords } from './spaces.js';

interface Change {
  /** Points of lightness, out of 100. */
  readonly lightness?: number;
  /** Points of HSL saturation, or a percentage of the OKLCH chroma. */
  readonly saturation?: number;
  readonly degrees?: number;
}

function change(color: Color, wheel: Wheel, { lightness = 0, saturation = 0, degrees = 0 }: Change): Color {
  if (wheel === 'oklch') {
    const [l, c, h] = toCoords(color, 'oklch');
    return fromCoords('oklch', [clamp(l + lightness / 100), c * (1 + saturation / 100), h + degrees], color.alpha);
  }
  const [h, s, l] = toCoords(toGamut(color, 'srgb'), 'hsl');
  const hue = wheel === 'ryb' ? rotatePainterHue(h, degrees) : h + degrees;
  return fromCoords('hsl', [hue, clamp(s + saturation, 0, 100), clamp(l + lightness, 0, 100)], color.alpha);
}

/** The adjustments that take a number. */
export const BY_AMOUNT = {
  lighten: (color, amount, wheel) => change(color, wheel, { lightness: amount }),
  darken: (color, amount, wheel) => change(color, wheel, { lightness: -amount }),
  saturate: (color, amount, wheel) => change(color, wheel, { saturation: amount }),
  desaturate: (color, amount, wheel) => change(color, wheel, { saturation: -amount }),
  rotate: (color, degrees, wheel) => change(color, wheel, { degrees }),
  alpha: (color, alpha) => withAlpha(color, alpha),
} satisfies Record<string, (color: Color, amount: number, wheel: Wheel) => Color>;

/** The adjustments that are on or off. */
export const BY_SWITCH = {
  grayscale: (color, wheel) => change(color, wheel, { saturation: -100 }),
  invert: (color) => mapChannels(toGamut(color, 'srgb'), (value) => 1 - value),
} satisfies Record<string, (color: Color, wheel: Wheel) => Color>;

function channelwise(combine: (a: number, b: number) => number): (color: Color, other: Color) => Color {
  return (color, other) => {
    const operand = toGamut(other, 'srgb');
    return clip(mapChannels(toGamut(color, 'srgb'), (value, channel) => combine(value, operand[channel])));
  };
}

/** The adjustments that take another color. */
export const BY_COLOR = {
  over: flatten,
  add: channelwise((a, b) => a + b),
  subtract: channelwise((a, b) => a - b),
  multiply: channelwise((a, b) => a * b),
} satisfies Record<string, (color: Color, other: Color) => Color>;
