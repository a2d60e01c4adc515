// The eight roles that each of the six families gives.

import { clamp, type Paint } from '../color/color.js';
import { lightnessOf } from '../color/contrast.js';
import type { ColorSource } from '../config/definition.js';
import { distinctFrom, isNearBlack, nextState, readableFill, textOn, visibleOnPage } from './fills.js';
import { type Mode, minimumsOf } from './mode.js';
import { computed, fitRole, plainRole, type RoleSpec, type Roles, ratioRule, type Source } from './spec.js';
import { SURFACES } from './surfaces.js';
import {
  atLightness,
  contrast,
  differBy,
  firstPassing,
  isDark,
  lightnessForRatio,
  paintOf,
  toneOf,
  toneOnScale,
} from './tones.js';

/** From 0 to 1: how near a hue is to yellow, which needs more chroma to show on white and turns to mud on black. */
export function yellowness(hue: number): number {
  return clamp(1 - Math.abs(hue - 95) / 55);
}

/**
 * A faint fill in a color's hue. It lies `step` in L* from `beside`, or further if it would not be ΔE2000 2 apart
 * there. `strength` is a factor on the most chroma that it may have.
 */
function softFill(base: Paint, beside: Paint, step: number, strength: number): Paint {
  const dark = isDark(beside);
  const at = (lightness: number): Paint => {
    const { chroma, hue: turned } = toneOnScale(base.color, lightness);
    // A scale turns a dark yellow to rust, which as a soft fill would be taken for danger.
    const hue = dark ? turned + (toneOf(base).hue - turned) * 0.7 * yellowness(toneOf(base).hue) : turned;
    const most = dark ? 0.046 - 0.012 * yellowness(hue) : 0.028 + 0.022 * yellowness(hue);
    return paintOf({ lightness, chroma: Math.min(chroma, most * strength), hue });
  };
  const way = dark ? 1 : -1;
  return (
    firstPassing(lightnessOf(beside.color) + way * step, way / 2, at, (paint) => differBy(paint, beside, 2.2)) ?? beside
  );
}

function soft(base: Paint, surface: Paint, page: Paint): Paint {
  // It lies on the page too, which in a light theme is the darker of the two.
  const below = Math.max(0, lightnessOf(surface.color) - lightnessOf(page.color) - 2);
  return softFill(base, surface, isDark(surface) ? 6.5 : 4.5 + below, 1);
}

/**
 * The color as text. On a light page it is the color itself, if that reads. On a dark one it is pale, and never neon.
 */
function asText(base: Paint, backgrounds: readonly Paint[], mode: Mode): Paint {
  const { lightness, chroma } = toneOf(base);
  if (isDark(backgrounds[0] as Paint)) {
    return atLightness(
      base,
      isNearBlack(base) ? 88 : clamp(lightness, mode.highContrast ? 81 : 71, 88),
      clamp(chroma, 0.09, 0.14),
    );
  }
  return darkened(base, backgrounds, minimumsOf(mode).text);
}

/** The first color down its own scale that has the ratio, so that a yellow turns gold and not olive. */
function darkened(base: Paint, backgrounds: readonly Paint[], minimum: number): Paint {
  const darkest = backgrounds.reduce((a, b) => (lightnessOf(a.color) < lightnessOf(b.color) ? a : b));
  if (contrast(base, darkest) >= minimum && lightnessOf(base.color) < lightnessOf(darkest.color)) return base;
  return atLightness(base, lightnessForRatio(darkest, minimum * 1.04));
}

/** The color as an outline or a focus ring. On a dark page it is only lightened if it is too dark to show. */
function asLine(base: Paint, backgrounds: readonly Paint[], mode: Mode): Paint {
  if (!isDark(backgrounds[0] as Paint)) return darkened(base, backgrounds, minimumsOf(mode).line);
  const { lightness, chroma } = toneOf(base);
  const wanted = isNearBlack(base) ? 72 : Math.max(lightness, mode.highContrast ? 62 : 51);
  return wanted === lightness ? base : atLightness(base, wanted, Math.max(chroma, 0.13));
}

function roleOnSurfaces(
  make: typeof asText,
  base: Source,
  on: readonly string[],
  minimum: number,
  mode: Mode,
): RoleSpec {
  return fitRole(
    computed([base, ...on], (color, ...backgrounds) => make(color, backgrounds, mode)),
    ratioRule(minimum, on),
  );
}

/** Colored text on the surfaces, and on any other backgrounds. */
export function textRole(base: Source, mode: Mode, others: readonly string[] = []): RoleSpec {
  return roleOnSurfaces(asText, base, [...SURFACES, ...others], minimumsOf(mode).text, mode);
}

export function lineRole(base: string, mode: Mode): RoleSpec {
  return roleOnSurfaces(asLine, base, SURFACES, minimumsOf(mode).line, mode);
}

/** A red ring would mark a field as wrong. So around a red brand, the focus has the color of text. */
export function focusRole(base: string, mode: Mode): RoleSpec {
  const line = lineRole(base, mode);
  const color = computed([line.color, 'text'], (own, text) => {
    const { chroma, hue } = toneOf(own);
    return chroma > 0.09 && hue > 10 && hue < 38 ? text : own;
  });
  return { ...line, color };
}

/**
 * The fill of a family's button. `start` is the family's base, or in a high-contrast theme the fill that it inherits.
 */
export function solidFill(family: string, start: Source, mode: Mode, hasOwnText: boolean): ColorSource {
  const { text } = minimumsOf(mode);
  const fill = (color: Paint, page: Paint, on?: Paint): Paint =>
    readableFill(mode.highContrast ? color : visibleOnPage(color, page), page, text, on);
  if (family === 'danger') {
    return computed([start, 'page', 'brand-solid'], (color, page, brand) =>
      distinctFrom(fill(color, page), brand, page, text),
    );
  }
  return hasOwnText ? computed([start, 'page', `on-${family}`], fill) : computed([start, 'page'], fill);
}

/** `base` names the swatch that they start from. `hasOwnText` says that the user chose the text on the fill. */
export function familyRoles(family: string, base: string, mode: Mode, hasOwnText: boolean): Roles {
  const { text } = minimumsOf(mode);
  const [solid, hover, active, on] = [
    `${family}-solid`,
    `${family}-solid-hover`,
    `${family}-solid-active`,
    `on-${family}`,
  ];
  const softs = [`${family}-soft`, `${family}-soft-hover`] as const;
  return {
    [solid]: plainRole(solidFill(family, base, mode, hasOwnText)),
    [hover]: plainRole(computed([solid, on], (fill, ink) => nextState(fill, fill, ink, text))),
    [active]: plainRole(computed([solid, hover, on], (fill, last, ink) => nextState(fill, last, ink, text))),
    [on]: plainRole(
      computed([solid], (fill) => textOn(fill, text)),
      ratioRule(text, [solid, hover, active]),
    ),
    [softs[0]]: plainRole(computed([base, 'surface', 'page'], soft)),
    [softs[1]]: plainRole(
      computed([base, softs[0]], (color, rest) => softFill(color, rest, isDark(rest) ? 5 : 3.5, 1.45)),
    ),
    [`${family}-text`]: textRole(base, mode, softs),
    [`${family}-border`]: lineRole(base, mode),
  };
}
