// The swatch or role that a color was imported as. `--fix` writes that one or none, however many others have the color.
import { sameColor } from '../../../color/color.js';
import { settle } from '../../../color/gamut.js';
import { type Occurrence, propertyOf } from '../../../css/parse/parse-stylesheet.js';
import type { Palette } from '../../../palette/model.js';
import { cssVariable, namingInUse, swatchSlug } from '../../../palette/naming.js';
import { nameFrom } from '../derive/themes/theme-files.js';
import type { Nearest } from '../nearest.js';
import type { OwnNames } from './own-name.js';

/** A role's color in one theme. */
export interface RoleInTheme {
  readonly role: string;
  readonly theme: string;
}

const nameOf = ({ family, swatch: { key } }: Nearest): string =>
  key === 'base' ? family.name : `${family.name}-${key}`;

/** Of some swatches, the one that is named after the color's Sass variable, its custom property or its hex digits. */
export function ownSwatch(
  occurrence: Occurrence,
  swatches: readonly Nearest[],
  { settings }: Palette,
  names: OwnNames,
): Nearest | undefined {
  const { prefix, toSlug } = namingInUse(settings);
  const isDeclared = ({ family, swatch }: Nearest): boolean =>
    cssVariable(prefix, swatchSlug(family.name, swatch.key, toSlug)) === propertyOf(occurrence.node);
  return swatches.find(isDeclared) ?? names.pick(occurrence, swatches, nameOf);
}

/** The names of the roles that have this very color in some theme. */
function rolesWith({ color }: Occurrence, { themes }: Palette): string[] {
  const settled = settle(color, 'srgb');
  return themes.flatMap(({ roles }) => roles.filter((role) => sameColor(role.color, settled)).map(({ name }) => name));
}

/** Whether the color is the value of a role's own custom property, which the outputs set too. */
export function declaresRole(occurrence: Occurrence, palette: Palette): boolean {
  const property = propertyOf(occurrence.node);
  if (!property?.startsWith('--')) return false;
  const { prefix, toSlug } = namingInUse(palette.settings);
  return rolesWith(occurrence, palette).some((name) => cssVariable(prefix, toSlug(name)) === property);
}

/**
 * The role that is named after the color's Sass variable, in the theme that the color comes from, or why no theme can be
 * told. `swatch` is the color's own swatch, whose name may fit better.
 */
export function ownRole(
  occurrence: Occurrence,
  swatch: Nearest | undefined,
  palette: Palette,
  names: OwnNames,
): RoleInTheme | string | undefined {
  const roles = rolesWith(occurrence, palette);
  const role = names.pick(occurrence, swatch ? [...roles, nameOf(swatch)] : roles, (name) => name);
  if (role === undefined || !roles.includes(role)) return undefined;
  const color = settle(occurrence.color, 'srgb');
  const themes = palette.themes
    .filter((theme) => theme.roles.some((one) => one.name === role && sameColor(one.color, color)))
    .map(({ name }) => name);
  const [ofFile, ...ofEntries] = names.filesOf(occurrence).map((file) => nameFrom(file).name?.toLowerCase());
  const theme =
    themes.find((name) => name.toLowerCase() === ofFile) ??
    themes.find((name) => ofEntries.every((entry) => entry === name.toLowerCase())) ??
    themes.find((name) => themes.length === 1 || name === palette.themes[0]?.name);
  return theme ? { role, theme } : `the role ${role} has the color in several themes, and any may be meant`;
}
