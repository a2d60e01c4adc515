import type { Color } from '../../color/color.js';
import { labDeltaE } from '../../color/difference.js';
import { alphaValue, round, toHex } from '../../color/format.js';
import { settle } from '../../color/gamut.js';
import { toCoords } from '../../color/spaces.js';
import { type Occurrence, propertyOf, type Stylesheet } from '../../css/parse/parse-stylesheet.js';
import { cssUsage, roleNames, sassArgument, scssCall } from '../../emit/usage.js';
import type { Family, Palette, Swatch } from '../../palette/model.js';
import { namingInUse } from '../../palette/naming.js';
import { meantSwatch } from './fix/coincidence.js';
import { ownSwatch, type RoleInTheme } from './fix/own-entry.js';
import { OwnNames } from './fix/own-name.js';
import type { Nearest } from './nearest.js';

export interface Match {
  readonly file: string;
  readonly occurrence: Occurrence;
  /** Missing only if the palette has no swatch that this file can use. */
  readonly nearest?: { readonly swatch: string; readonly deltaE: number; readonly replacement: string };
  /** Whether the nearest swatch has this very color, but only by chance, so that `--fix` would leave it. */
  readonly isByChance?: boolean;
  /** A role that has this color in the first theme. */
  readonly role?: { readonly name: string; readonly replacement: string };
}

/**
 * The nearest of some swatches by ΔE2000. Of several that are as near, those of the same alpha and bases come first.
 */
export function nearestFinder(
  { families }: Palette,
  accepts: (family: Family, swatch: Swatch) => boolean = () => true,
): (color: Color) => Nearest[] {
  const candidates = families
    .flatMap((family) => family.swatches.map((swatch) => ({ family, swatch, lab: toCoords(swatch.color, 'lab') })))
    .filter(({ family, swatch }) => accepts(family, swatch))
    .sort((a, b) => Number(b.swatch.key === 'base') - Number(a.swatch.key === 'base'));
  const known = new Map<string, Nearest[]>();
  return (written) => {
    const color = settle(written, 'srgb');
    const hex = toHex(color);
    if (!known.has(hex)) {
      const lab = toCoords(color, 'lab');
      const all = candidates.map(({ family, swatch, lab: other }) => ({
        family,
        swatch,
        distance: labDeltaE(lab, other),
      }));
      const least = all.reduce((min, { distance }) => Math.min(min, distance), Number.POSITIVE_INFINITY);
      const otherAlpha = ({ swatch }: Nearest): number => Number(swatch.color.alpha !== color.alpha);
      known.set(
        hex,
        all.filter(({ distance }) => distance - least < 1e-6).sort((a, b) => otherAlpha(a) - otherAlpha(b)),
      );
    }
    return known.get(hex) as Nearest[];
  };
}

/** Whether the replacement is an SCSS call. If not, it is a CSS variable. */
export function usesScss({ block }: Occurrence, { settings }: Palette): boolean {
  return Boolean(settings.scssFile) && (block.syntax === 'scss' || block.syntax === 'sass');
}

/** Sass copies a custom property's value as it is, except for what is in `#{…}`. */
export function isVerbatim({ node, interpolated }: Occurrence): boolean {
  return node.type === 'decl' && node.prop.startsWith('--') && !interpolated;
}

/** The alpha to add to a swatch, if its own is another. One that was written as a decimal keeps its digits. */
export function alphaFor({ color }: Occurrence, swatch: Swatch): number | undefined {
  const alpha = round(color.alpha, 5) === round(color.alpha, 9) ? round(color.alpha, 5) : alphaValue(color);
  return alpha === alphaValue(swatch.color) ? undefined : alpha;
}

/** A call such as `pl.color(red)` under the file's own namespace, and in `#{…}` where Sass would not work it out. */
function inSass(call: string, occurrence: Occurrence, namespace = 'pl'): string {
  const named = (namespace === '*' ? '' : `${namespace}.`) + call.slice('pl.'.length);
  return isVerbatim(occurrence) ? `#{${named}}` : named;
}

/** What to write for a swatch in a color's place. It keeps the color's alpha. */
export function describeNearest(
  { family, swatch, distance }: Nearest,
  occurrence: Occurrence,
  palette: Palette,
  namespace?: string,
): NonNullable<Match['nearest']> {
  const name = { name: family.name, key: swatch.key };
  const alpha = alphaFor(occurrence, swatch);
  let replacement: string;
  if (usesScss(occurrence, palette)) {
    const call = scssCall(name, palette.settings, family.kind === 'gradations');
    replacement = inSass(alpha === undefined ? call : `${call.slice(0, -1)}, $alpha: ${alpha})`, occurrence, namespace);
  } else {
    const variable = cssUsage(name, namingInUse(palette.settings));
    replacement = alpha === undefined ? variable : `rgb(from ${variable} r g b / ${alpha})`;
  }
  return { swatch: `${family.name}.${swatch.key}`, deltaE: round(distance, 2), replacement };
}

/** What to write for a role's color in one theme. Unlike the role's variable, that is a color to Sass. */
export function describeRole(
  { role: name, theme }: RoleInTheme,
  occurrence: Occurrence,
  { settings }: Palette,
  namespace?: string,
): NonNullable<Match['nearest']> {
  const call = `${scssCall({ name }, settings, false).slice(0, -1)}, ${sassArgument(theme)})`;
  return { swatch: name, deltaE: 0, replacement: inSass(call, occurrence, namespace) };
}

/** Several roles often share a color. These are the names that suit a property. */
const ROLE_HINTS: readonly (readonly [property: RegExp, role: RegExp])[] = [
  [/border|outline|stroke/i, /border|outline|ring|line/i],
  [/background|bg/i, /^(?!on-).*(?:surface|background|bg|page|canvas)/i],
  [/color|text|fill/i, /text|foreground|fg|link|^on-/i],
];

/**
 * Finds a role that has a color in the first theme. `scan` offers it, but `--fix` never writes its variable, which
 * changes with the theme.
 */
function roleFinder(palette: Palette): (occurrence: Occurrence) => Match['role'] {
  const byHex = new Map<string, string[]>();
  for (const { name, color } of palette.themes[0]?.roles ?? []) {
    byHex.set(toHex(color), [...(byHex.get(toHex(color)) ?? []), name]);
  }
  return (occurrence) => {
    const names = byHex.get(toHex(settle(occurrence.color, 'srgb'))) ?? [];
    const hint = ROLE_HINTS.find(([property]) => property.test(propertyOf(occurrence.node) ?? ''))?.[1];
    const name = names.find((candidate) => hint?.test(candidate)) ?? names[0];
    if (name === undefined) return undefined;
    const replacement = usesScss(occurrence, palette)
      ? inSass(scssCall({ name }, palette.settings, false), occurrence)
      : cssUsage({ name }, namingInUse(palette.settings));
    return { name, replacement };
  };
}

/** Every hard-coded color of the stylesheets, with the swatch to use instead. */
export function matchColors(sheets: readonly Stylesheet[], palette: Palette, configFolder: string): Match[] {
  const names = new OwnNames(sheets, configFolder);
  const roles = roleNames(palette.themes);
  const nearestCall = nearestFinder(palette);
  // Where a role has a family's name, the variable of that name is the role's, so it cannot stand for the family's
  // base.
  const nearestVariable = nearestFinder(palette, ({ name }, { key }) => key !== 'base' || !roles.has(name));
  const roleOf = roleFinder(palette);
  return sheets.flatMap(({ file, colors }) =>
    colors.map((occurrence): Match => {
      const equals = (usesScss(occurrence, palette) ? nearestCall : nearestVariable)(occurrence.color);
      const [found] = equals;
      const own = ownSwatch(occurrence, equals, palette, names);
      const isByChance =
        found && !own && found.distance < 1e-6 && typeof meantSwatch(occurrence, equals, false) === 'string';
      const nearest = found && describeNearest(own ?? found, occurrence, palette);
      return { file, occurrence, nearest, isByChance, role: roleOf(occurrence) };
    }),
  );
}
