// The base colors that the user leaves out.
import { clamp, type Paint } from '../color/color.js';
import { apart, paintOf, type Tone, toneOf } from './tones.js';

/** A gray with a trace of the brand. Yellows and greens muddy a gray sooner than blues do. */
function neutral(brand: Paint): Paint {
  const { chroma, hue } = toneOf(brand);
  const coolness = (1 + Math.cos(((hue - 270) * Math.PI) / 180)) / 2;
  return paintOf({ lightness: 42, chroma: Math.min(chroma * 0.2, 0.006 + 0.016 * coolness ** 2), hue });
}

/** As vivid as the brand is, within what still reads as a signal. */
function suiting(brand: Paint, tone: Tone): Paint {
  return paintOf({ ...tone, chroma: tone.chroma * clamp(0.8 + toneOf(brand).chroma, 0.88, 1) });
}

/** The usual red, then a deep crimson and a bright scarlet, for a brand that is red itself. */
const REDS: readonly Tone[] = [
  { lightness: 46, chroma: 0.205, hue: 26 },
  { lightness: 33, chroma: 0.17, hue: 16 },
  { lightness: 49, chroma: 0.2, hue: 33 },
  { lightness: 27, chroma: 0.15, hue: 14 },
];

function danger(brand: Paint): Paint {
  const reds = REDS.map((tone) => suiting(brand, tone));
  return reds.find((red) => apart(red, brand, 13)) ?? reds.find((red) => apart(red, brand, 10.5)) ?? (reds[0] as Paint);
}

/** Each from the brand's base. White text reads on all but the amber, which would turn brown for it. */
export const BASES = {
  neutral,
  success: (brand) => suiting(brand, { lightness: 47.5, chroma: 0.145, hue: 152 }),
  warning: (brand) => suiting(brand, { lightness: 77, chroma: 0.17, hue: 77 }),
  danger,
  info: (brand) => suiting(brand, { lightness: 47.5, chroma: 0.15, hue: 246 }),
} satisfies Record<string, (brand: Paint) => Paint>;

export const FAMILIES = ['brand', 'neutral', 'success', 'warning', 'danger', 'info'] as const;
