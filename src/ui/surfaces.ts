// The page, what lies on it, and the gray text and lines. All follow the page, so a page of the user's own is enough.

import { type Paint, withAlpha } from '../color/color.js';
import { lightnessOf } from '../color/contrast.js';
import type { ColorSource } from '../config/definition.js';
import { FAMILIES } from './bases.js';
import { type Mode, minimumsOf } from './mode.js';
import { computed, fitRole, plain, type RoleSpec, type Roles, ratio, sourceOf } from './spec.js';
import { isDark, paintOf, toneOf } from './tones.js';

export const SURFACES = ['page', 'surface', 'surface-muted', 'surface-hover'] as const;

const NEUTRAL = 'neutral.base';

/** The lightest dark surface on which white still has 11:1. */
const MOST_RAISED = 25;

/** The neutral at a lightness. Near white the same chroma would read as a color, so it has less there. */
function gray(neutral: Paint, lightness: number): Paint {
  const { chroma, hue } = toneOf(neutral);
  const share = lightness > 50 ? Math.min(1, 0.1 + (100 - lightness) * 0.032) : 0.55 + lightness * 0.011;
  return paintOf({ lightness, chroma: Math.min(chroma, 0.05) * Math.min(share, 1), hue });
}

/** The page at another lightness: in its own tint, or in the neutral's where that is the stronger. */
function shade(page: Paint, neutral: Paint, lightness: number): Paint {
  const own = toneOf(page);
  const usual = gray(neutral, lightness);
  // Rounding leaves a faint tint with a hue that is mostly noise.
  if (own.chroma < toneOf(gray(neutral, own.lightness)).chroma + 0.004) return usual;
  const growth = isDark(page) ? 1.05 : Math.min(1.6, (104 - lightness) / (104 - own.lightness));
  return paintOf({ ...own, lightness, chroma: own.chroma * growth });
}

function pageOf(neutral: Paint, dark: boolean): Paint {
  return gray(neutral, dark ? 5.5 : 98.2);
}

/** A surface, by how far it lies from a light page and from a dark one. */
function surface(onLight: number, onDark: number, { dark }: Mode): RoleSpec {
  const beside = (page: Paint, neutral: Paint): Paint => {
    const lightness = lightnessOf(page.color);
    if (!isDark(page)) return shade(page, neutral, Math.min(lightness, 99) + onLight);
    // Above a page that is light for a dark one, the surfaces lie closer together. Above black, further apart.
    const room = Math.max(0.3, Math.min(1, (MOST_RAISED - lightness) / 11.5));
    return shade(page, neutral, Math.max(lightness, 3) + onDark * room);
  };
  const otherwise = computed([NEUTRAL], (neutral) => beside(pageOf(neutral, dark), neutral));
  return { ...plain(computed(['page', NEUTRAL], beside)), otherwise };
}

/** A surface of a high-contrast theme: the inherited one, unless black or white would miss 15:1 on it. */
export function limitedSurface(name: (typeof SURFACES)[number], inherited: ColorSource): RoleSpec {
  const rank = SURFACES.indexOf(name);
  const [lightest, darkest] = [[7, 11, 13.2, 15.2][rank], [93, 93, 90, 88][rank]] as [number, number];
  return plain(
    computed([inherited], (paint) => {
      const tone = toneOf(paint);
      const lightness = isDark(paint) ? Math.min(tone.lightness, lightest) : Math.max(tone.lightness, darkest);
      return lightness === tone.lightness ? paint : paintOf({ ...tone, lightness });
    }),
  );
}

/** The neutral, by its lightness on a light page and on a dark one. */
function ink(onLight: number, onDark: number): ColorSource {
  return computed(['page', NEUTRAL], (page, neutral) => gray(neutral, isDark(page) ? onDark : onLight));
}

export function surfaceRoles(mode: Mode): Roles {
  return {
    page: plain(computed([NEUTRAL], (neutral) => pageOf(neutral, mode.dark))),
    surface: surface(5, 4, mode),
    'surface-muted': surface(-2.4, 7.5, mode),
    'surface-hover': surface(-4.4, 11.5, mode),
  };
}

export function inkRoles(mode: Mode): Roles {
  const { more } = mode;
  const least = minimumsOf(mode);
  const softFills = FAMILIES.flatMap((family) => [`${family}-soft`, `${family}-soft-hover`].map(sourceOf));
  const line = computed(['page', NEUTRAL, 'surface-hover'], (page, neutral, hover) =>
    shade(page, neutral, lightnessOf(hover.color) + (isDark(page) ? 1 : -1) * (more ? 18 : 5)),
  );
  return {
    text: fitRole(more ? ink(4, 99) : ink(11, 94), {
      ...ratio(least.body, SURFACES),
      also: { on: softFills, minimum: 7 },
    }),
    'text-muted': fitRole(more ? ink(28, 82) : ink(43, 68), ratio(least.text, SURFACES)),
    border: fitRole(line, ratio(1.1, SURFACES)),
    'border-strong': fitRole(more ? ink(38, 62) : ink(58, 48), ratio(least.line, SURFACES)),
  };
}

export const OVERLAY: RoleSpec = plain(
  computed(['page', NEUTRAL], (page, neutral) => ({
    color: withAlpha(gray(neutral, isDark(page) ? 1 : 8).color, (isDark(page) ? 179 : 128) / 255),
  })),
);
