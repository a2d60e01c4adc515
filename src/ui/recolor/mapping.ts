// What one of a site's colors becomes in a theme. It sees one color and its use, and never a pair. This is why a text
// that had 4.5:1 or 3:1 still has it, whatever it lies on:
//
// - With `y` as luminance + 0.05, the mirror `k / y` keeps every WCAG ratio.
// - In dark, a text is at least as light as itself and as its mirror. A background is at most as light as both, and as
//   the lightest one on which white has 4.5:1.
// - In dark, every text also has an L* of 64 or more. That frees the darkest backgrounds to be ordered as cards and pages.
// - In light, a tint or a shade of the brand keeps its luminance, rounded toward the safe side.
//
// The brand's button, and a bright fill in dark, must keep their color and so cannot obey these rules. They impose a
// text color instead: see `recolor/ground.ts`.
import { type Color, clamp } from '../../color/color.js';
import { lightnessOfLuminance, luminanceOfLightness } from '../../color/light.js';
import type { Mode } from '../mode.js';
import { paintOf } from '../tones.js';
import type { Step } from './ramps.js';
import { type Look, lookOf, type SiteColor, type Use } from './site-color.js';

/** A color of the theme, a color of its own, or `undefined` for the color as it is. */
export type Target = Step | Color | undefined;

/** A site's color with its measures. All lightness here is L*. */
type Subject = SiteColor & Look;

/** A luminance and that of its mirror, each plus 0.05, have this product. White mirrors to a lightness of 11. */
const MIRROR_PRODUCT = (luminanceOfLightness(11) + 0.05) * 1.05;

/** The lightest background on which white has 4.5:1. */
const LIGHTEST_UNDER_WHITE = lightnessOfLuminance(1.05 / 4.5 - 0.05);

/** The lightness on the other side, so that two mirrored colors have the WCAG ratio that they had. */
function mirror(lightness: number): number {
  return Math.min(100, lightnessOfLuminance(MIRROR_PRODUCT / (luminanceOfLightness(lightness) + 0.05) - 0.05));
}

// A ramp has every other lightness, and rounding to 8 bits moves a color by up to 0.4.
const atLeast = (lightness: number): number => Math.min(100, Math.ceil((lightness + 0.4) / 2) * 2);
const atMost = (lightness: number): number => Math.max(0, Math.floor((lightness - 0.4) / 2) * 2);

/** The color at a level: on the theme's ramp if it is a gray or the brand, or else in its own hue. */
function moved(subject: Subject, level: number, brandRamp: Step['ramp'] = 'brand', mostChroma = 1): Target {
  if (subject.brand) return { ramp: brandRamp, level };
  if (subject.isGray) return { ramp: 'gray', level };
  return paintOf({ lightness: level, chroma: Math.min(subject.chroma, mostChroma), hue: subject.hue }).color;
}

/** The brand at the lightness that the color had, which keeps every ratio. Any other color stays. */
function rebranded(subject: Subject, isLighterSafe = subject.lightness > LIGHTEST_UNDER_WHITE): Target {
  return subject.brand && moved(subject, (isLighterSafe ? atLeast : atMost)(subject.lightness));
}

function lightened(subject: Subject, least: number): Target {
  const { lightness, brand, isGray } = subject;
  const isLightEnough = lightness >= least && !brand && (!isGray || lightness > 99);
  return isLightEnough ? undefined : moved(subject, atLeast(Math.max(lightness, least)), 'pale', 0.16);
}

function text(subject: Subject, { dark, highContrast }: Mode): Target {
  const { lightness, brand, isOnDark, isGray } = subject;
  if (dark) {
    // The same ratio looks weaker on a dark page, so muted text is lifted above its mirror.
    const lifted = highContrast ? 84 : (isGray ? 64 : 68) + Math.max(0, 64 - lightness) * 0.45;
    return lightened(subject, Math.max(mirror(lightness), lifted));
  }
  if (isOnDark) {
    if (lightness < 36) return rebranded(subject, false);
    return highContrast ? lightened(subject, 86) : brand && lightened(subject, 0);
  }
  if (highContrast && lightness > 26 && lightness <= 72) return moved(subject, atMost(22 + lightness * 0.16));
  // A lighter text may be passing on something dark that is not its ancestor, such as a hero's photo.
  const mayDarken = lightness <= 51 || subject.isSeenOnLight;
  if (brand?.offset === 0 && mayDarken) return { ramp: 'deep', level: Math.min(atMost(lightness), 48) };
  return rebranded(subject, lightness > 62);
}

/** A light background in a dark theme. */
function darkened(subject: Subject, { highContrast }: Mode): Target {
  const { lightness, brand, isGray } = subject;
  // A mirror would make a white card darker than its gray page.
  if (isGray && !brand && lightness >= 95)
    return { ramp: 'surface', level: lightness > 99.3 ? 0 : lightness > 97.3 ? 1 : 2 };
  const level = atMost(clamp(mirror(lightness), isGray ? 15 : 17, highContrast ? 25 : isGray ? 38 : 49));
  return lightness > 75 ? moved(subject, level, 'soft', 0.045) : moved(subject, level);
}

function backdrop(subject: Subject, mode: Mode): Target {
  const { lightness, isGray } = subject;
  if (mode.dark && lightness > LIGHTEST_UNDER_WHITE) return darkened(subject, mode);
  if (mode.highContrast && lightness > 37 && lightness <= 51) return moved(subject, 36);
  if (!mode.dark || !isGray || lightness < 4) return rebranded(subject);
  // A dark gray bar would glow on a darker page.
  return moved(subject, atMost(Math.min(lightness, 6.4 + lightness * 0.6)));
}

/** It has 4.5:1 on any bright fill. */
export const BLACK_INK: Color = { r: 8 / 255, g: 8 / 255, b: 8 / 255, alpha: 1 };

/** Whether what lies on this background counts as on dark. */
export function isDarkGround(site: SiteColor): boolean {
  return inkOf(site) === 'brand' || lookOf(site.color).lightness <= 51;
}

/** The text color that a background imposes: that of the brand's button, or black in dark and high contrast. */
export function inkOf({ color, use, brand }: SiteColor): 'brand' | 'black' | undefined {
  if (use !== 'background') return undefined;
  if (brand) return brand.offset === undefined ? undefined : 'brand';
  return lookOf(color).isBright ? 'black' : undefined;
}

function background(subject: Subject, mode: Mode): Target {
  const { lightness, isGray, brand } = subject;
  const ink = inkOf(subject);
  if (ink === 'brand') return { ramp: 'solid', level: brand?.offset ?? 0 };
  if (ink) return mode.highContrast && lightness < 66 ? moved(subject, 66) : undefined;
  // A near-black button would have the very lightness of a card.
  if (mode.dark && isGray && lightness > 5.5 && lightness < 14) return moved(subject, 14);
  return backdrop(subject, mode);
}

function wash(subject: Subject, { dark }: Mode): Target {
  const { lightness, brand, isGray, isOnDark } = subject;
  if (isOnDark) return rebranded(subject, false);
  if (!dark) return brand && (lightness < 36 ? rebranded(subject, true) : lightened(subject, 0));
  if (isGray && !brand) return lightness > 80 ? { ramp: 'surface', level: 0 } : moved(subject, 56);
  return moved(subject, 50);
}

function line(subject: Subject, mode: Mode): Target {
  const { lightness, brand, isGray, isBright, isOnDark } = subject;
  if (brand?.offset !== undefined) return { ramp: 'solid', level: brand.offset };
  // A pale line around a dark fill is meant for the page beside it, unless it is nearly white.
  if (isOnDark && (lightness < 75 || lightness > 93.5)) return rebranded(subject);
  // A white line parts two things with the color of the card behind them.
  if (lightness > 99.3) return mode.dark ? { ramp: 'surface', level: 0 } : rebranded(subject);
  if (mode.highContrast && isGray && lightness > 46) return moved(subject, mode.dark ? 60 : 44);
  if (!mode.dark || isBright) return rebranded(subject);
  if (lightness > 62) return moved(subject, atLeast(clamp(mirror(lightness) + 3, 19, 46)), 'soft', 0.06);
  if (isGray) return moved(subject, atLeast(clamp(mirror(lightness), 50, 72)));
  return lightness < 48 ? moved(subject, 48) : rebranded(subject);
}

function shadow(subject: Subject, mode: Mode): Target {
  if (mode.dark) return subject.lightness > 4 ? { ramp: 'gray', level: 0 } : undefined;
  return subject.brand && line(subject, mode);
}

const BY_USE: Record<Use, (subject: Subject, mode: Mode) => Target> = {
  text,
  background,
  backdrop,
  wash,
  line,
  shadow,
  unchanged: (subject) => rebranded(subject),
};

export function recolored(site: SiteColor, mode: Mode): Target {
  const { color, use, isOnDark, isSeenOnLight, brand } = site;
  const { lightness, chroma, hue, isGray, isBright } = lookOf(color);
  // Written out for speed: V8 is slow to spread objects.
  return BY_USE[use]({ color, use, isOnDark, isSeenOnLight, brand, lightness, chroma, hue, isGray, isBright }, mode);
}
