// The base colors that the user leaves out.
import { clamp, type Paint } from '../color/color.js';
import { differBy, paintOf, type Tone, toneOf } from './tones.js';

/** A gray with a trace of the brand. A yellow or a green muddies a gray sooner than a blue does, so it gets less. */
function neutral(brand: Paint): Paint {
  const { chroma, hue } = toneOf(brand);
  const coolness = (1 + Math.cos(((hue - 270) * Math.PI) / 180)) / 2;
  return paintOf({ lightness: 42, chroma: Math.min(chroma * 0.2, 0.006 + 0.016 * coolness ** 2), hue });
}

/** A status color, a little duller beside a dull brand, but never so dull that it stops being a signal. */
function asVividAs(brand: Paint, tone: Tone): Paint {
  return paintOf({ ...tone, chroma: tone.chroma * clamp(0.8 + toneOf(brand).chroma, 0.88, 1) });
}

/** The usual red, then a deep crimson and a bright scarlet, for a brand that is red itself. */
const REDS: readonly Tone[] = [
  { lightness: 46, chroma: 0.205, hue: 26 },
  { lightness: 33, chroma: 0.17, hue: 16 },
  { lightness: 49, chroma: 0.2, hue: 33 },
  { lightness: 27, chroma: 0.15, hue: 14 },
];

/** The first red that is well apart from the brand, or else the first that just keeps the promise of ΔE2000 10. */
function danger(brand: Paint): Paint {
  const reds = REDS.map((tone) => asVividAs(brand, tone));
  return (
    reds.find((red) => differBy(red, brand, 13)) ?? reds.find((red) => differBy(red, brand, 10.5)) ?? (reds[0] as Paint)
  );
}

/** Each is made from the brand color. White text reads on all but the amber, which would be brown at that contrast. */
export const BASES = {
  neutral,
  success: (brand) => asVividAs(brand, { lightness: 47.5, chroma: 0.145, hue: 152 }),
  warning: (brand) => asVividAs(brand, { lightness: 77, chroma: 0.17, hue: 77 }),
  danger,
  info: (brand) => asVividAs(brand, { lightness: 47.5, chroma: 0.15, hue: 246 }),
} satisfies Record<string, (brand: Paint) => Paint>;

/** The scales that `ui` makes. */
export const FAMILIES = ['brand', 'neutral', 'success', 'warning', 'danger', 'info'] as const;
