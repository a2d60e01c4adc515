// The colors that Material's accents are made of.
import type { Paint } from '../../color/color.js';
import { fitted } from '../../color/fit.js';
import { textRole, yellowness } from '../../ui/family-roles.js';
import { type Mode, minimumsOf } from '../../ui/mode.js';
import { computed, type Source } from '../../ui/spec.js';
import { atLightness, contrast, differBy, isDark, lightnessForRatio, paintOf, toneOf } from '../../ui/tones.js';

/** A color's own hue at another lightness. */
export function inSameHue(color: Paint, lightness: number, mostChroma: number): Paint {
  const { chroma, hue } = toneOf(color);
  return paintOf({ lightness, chroma: Math.min(chroma, mostChroma), hue });
}

/** The fill of a container on a light page. A yellow needs more chroma there, or it is beige. */
export function paleTint(color: Paint, mostChroma: number): Paint {
  return inSameHue(color, 90, mostChroma * (1 + 0.7 * yellowness(toneOf(color).hue)));
}

/** A color further down its scale. That would turn a yellow to rust, which looks like an error, so it stops at bronze. */
export function deepened(color: Paint, lightness: number): Paint {
  const onScale = atLightness(color, lightness);
  const [own, turned] = [toneOf(color), toneOf(onScale)];
  const share = 0.6 * yellowness(own.hue);
  return share > 0 ? paintOf({ ...turned, hue: turned.hue + (own.hue - turned.hue) * share }) : onScale;
}

function fittedAsText(color: Paint, backgrounds: readonly Paint[], mode: Mode): Paint {
  return fitted(color, backgrounds, { method: 'wcag', minimum: minimumsOf(mode).text });
}

/** The text that `ui` makes of a color, and stronger where these backgrounds need that. */
export function readable(color: Source, on: readonly Source[], mode: Mode): Source {
  const { text } = minimumsOf(mode);
  return computed([textRole(color, mode).color, color, ...on], (start, base, ...backgrounds) => {
    const worst = backgrounds.reduce((a, b) => (contrast(start, a) < contrast(start, b) ? a : b));
    if (contrast(start, worst) >= text) return start;
    const lightness = lightnessForRatio(worst, text * 1.01);
    const moved = isDark(worst) ? atLightness(base, lightness, 0.14) : deepened(base, lightness);
    return fittedAsText(moved, backgrounds, mode);
  });
}

/** A focused field is `primary`, and must not look invalid. So beside a red brand, the error turns to another red. */
export function apartFromPrimary(error: Source, on: readonly Source[], mode: Mode): Source {
  return computed([error, 'primary', ...on], (red, primary, ...backgrounds) => {
    if (differBy(red, primary, 10)) return red;
    const tone = toneOf(red);
    // Toward orange beside a crimson, and toward crimson beside a scarlet or an orange.
    const primaryHue = toneOf(primary).hue;
    const isScarlet = primaryHue > 23 && primaryHue < 180;
    const others = (isScarlet ? [20, 12, 4, 356] : [30, 36, 42, 48]).map((hue) =>
      fittedAsText(
        paintOf({ lightness: isDark(red) ? 42 : 70, chroma: Math.max(tone.chroma, 0.17), hue }),
        backgrounds,
        mode,
      ),
    );
    return others.find((other) => differBy(other, primary, 10)) ?? red;
  });
}
