// Tells by the color alone whether it is the old brand, or was made from it.
import { type Color, hueDistance } from '../../color/color.js';
import { deltaE } from '../../color/difference.js';
import { toCoords } from '../../color/spaces.js';
import { type BrandShade, type Look, lookOf } from './site-color.js';

/** Rounding, or Tailwind 4's OKLCH for Tailwind 3's hex, moves a color this far in ΔE2000. */
const SAME_COLOR = 1.5;

export function isSameColor(color: Color, old: Color): boolean {
  return Math.abs(lookOf(color).lightness - lookOf(old).lightness) < 3 && deltaE(color, old) < SAME_COLOR;
}

/** The chroma that a mix of the old brand with white or black has at this lightness. */
function chromaOfMix(lightness: number, old: Look): number {
  if (lightness > old.lightness) return (old.chroma * (100 - lightness)) / (100 - old.lightness);
  return (old.chroma * (lightness + 16)) / (old.lightness + 16);
}

/** Sass and Less keep the hue in HSL, and designers' scales keep it in OKLCH. A slate gray has too little chroma. */
function isTintOrShade(color: Color, old: Color): boolean {
  const [own, base] = [lookOf(color), lookOf(old)];
  const least = Math.max(0.012, chromaOfMix(own.lightness, base) * (own.lightness < 25 ? 0.75 : 0.55));
  if (base.chroma < 0.04 || own.chroma < least || own.chroma > base.chroma * 1.6 + 0.02) return false;
  const slack = own.chroma < 0.03 ? 5 : 0;
  return (
    hueDistance(own.hue, base.hue) <= 7 + slack ||
    hueDistance(toCoords(color, 'hsl')[0], toCoords(old, 'hsl')[0]) <= 5 + slack
  );
}

/** The offsets that the theme has a color for. */
export const OFFSETS = [-15, -10, -5, 0, 5, 10, 15];

/** Where a color of the old brand stands to the nearest of its buttons' colors. */
export function shadeAmong(color: Color, buttons: readonly Color[]): BrandShade {
  if (buttons.some((button) => isSameColor(color, button))) return { offset: 0 };
  const { lightness } = lookOf(color);
  const [base = lightness] = buttons
    .map((button) => lookOf(button).lightness)
    .sort((a, b) => Math.abs(a - lightness) - Math.abs(b - lightness));
  const change = lightness - base;
  const isHover = change >= -20 && change <= Math.min(12, (100 - base) * 0.3);
  // Both black and white text only just pass on these, so no rounded lightness would suit both.
  const isMidTone = lightness > 48 && lightness < 51;
  if (!isHover && !isMidTone) return {};
  return { offset: (change > 0 ? 5 : -5) * Math.min(3, Math.max(1, Math.round(Math.abs(change) / 5))) };
}

/** `undefined` for a color that is not of the old brand. */
export function brandShadeOf(color: Color, old: readonly Color[]): BrandShade | undefined {
  const related = old.filter((base) => isSameColor(color, base) || isTintOrShade(color, base));
  return related.length > 0 ? shadeAmong(color, related) : undefined;
}
