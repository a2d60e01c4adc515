import type { Color } from '../../color/color.js';
import { labDeltaE } from '../../color/difference.js';
import { alphaValue, round, toHex } from '../../color/format.js';
import { settle } from '../../color/gamut.js';
import { toCoords } from '../../color/spaces.js';
import { cssUsage, roleNames, scssCall } from '../../emit/usage.js';
import type { Family, Palette, Swatch } from '../../palette/model.js';
import type { Occurrence, Stylesheet } from './parse-stylesheet.js';

export interface Match extends Occurrence {
  readonly file: string;
  /** Missing only if the palette has no swatch that this file can use. */
  readonly nearest?: { readonly swatch: string; readonly deltaE: number; readonly replacement: string };
}

interface Nearest {
  readonly family: Family;
  readonly swatch: Swatch;
  readonly distance: number;
}

/** The nearest swatch by ΔE2000. Among equals, it prefers the same alpha and then a base. */
function nearestFinder({ families }: Palette, withoutBase: ReadonlySet<string>): (color: Color) => Nearest | undefined {
  const candidates = families
    .flatMap((family) => family.swatches.map((swatch) => ({ family, swatch, lab: toCoords(swatch.color, 'lab') })))
    .filter(({ family, swatch }) => swatch.key !== 'base' || !withoutBase.has(family.name))
    .sort((a, b) => Number(b.swatch.key === 'base') - Number(a.swatch.key === 'base'));
  const known = new Map<string, Nearest | undefined>();
  return (color) => {
    const hex = toHex(color);
    if (known.has(hex)) return known.get(hex);
    const lab = toCoords(color, 'lab');
    let best: (Nearest & { score: number }) | undefined;
    for (const { family, swatch, lab: other } of candidates) {
      const distance = labDeltaE(lab, other);
      const score = distance + (swatch.color.alpha === color.alpha ? 0 : 1e-6);
      if (!best || score < best.score) best = { family, swatch, distance, score };
    }
    known.set(hex, best);
    return best;
  };
}

function usesScss(file: string, { settings }: Palette): boolean {
  return Boolean(settings.scssFile) && /\.scss$/i.test(file);
}

/** The SCSS call in an SCSS file, if there is an SCSS output, and else the CSS variable. It keeps the color's alpha. */
function replacementFor({ family, swatch }: Nearest, color: Color, file: string, palette: Palette): string {
  const { settings } = palette;
  const name = { name: family.name, key: swatch.key };
  const sameAlpha = swatch.color.alpha === color.alpha;
  if (usesScss(file, palette)) {
    const call = scssCall(name, settings, family.kind === 'gradations');
    return sameAlpha ? call : `${call.slice(0, -1)}, $alpha: ${alphaValue(color)})`;
  }
  return sameAlpha ? cssUsage(name, settings) : `rgb(from ${cssUsage(name, settings)} r g b / ${alphaValue(color)})`;
}

/** Every hard-coded color of the stylesheets, with the swatch to use instead. */
export function matchColors(sheets: readonly Stylesheet[], palette: Palette): Match[] {
  const nearestCall = nearestFinder(palette, new Set());
  const nearestVariable = nearestFinder(palette, roleNames(palette.themes));
  return sheets.flatMap(({ file, colors }) =>
    colors.map((occurrence): Match => {
      const color = settle(occurrence.color, 'srgb');
      const found = usesScss(file, palette) ? nearestCall(color) : nearestVariable(color);
      const nearest = found && {
        swatch: `${found.family.name}.${found.swatch.key}`,
        deltaE: round(found.distance, 2),
        replacement: replacementFor(found, color, file, palette),
      };
      return { ...occurrence, file, color, nearest };
    }),
  );
}
