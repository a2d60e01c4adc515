// `init --from` names a color after the Sass variable that holds it. That name is the surest sign of what a use means.
import { sameColor } from '../../../color/color.js';
import { settle } from '../../../color/gamut.js';
import { type Occurrence, propertyOf } from '../../../css/parse/parse-stylesheet.js';
import type { Palette, Role } from '../../../palette/model.js';
import type { Nearest } from '../nearest.js';

/** To Sass, `_` and `-` are one. The import writes `-` for a space or a dot in a key. */
const normalize = (name: string): string => name.replace(/[\s._]/g, '-');

/** `palette-bg` for the color in `$palette: (bg: #fff)`. A color that no Sass variable holds has none. */
function ownName({ node, keys }: Occurrence): string | undefined {
  const path = [propertyOf(node) ?? '', ...keys];
  const start = path.findLastIndex((part) => part.startsWith('$'));
  if (start < 0) return undefined;
  const name = path.slice(start).join('-');
  return normalize(name.replace(/^\$[-_]*/, '').replace(/-(?:base|DEFAULT)$/, ''));
}

/** Of some swatches, the one that has the name of the color's variable. */
export function ownSwatch(occurrence: Occurrence, swatches: readonly Nearest[]): Nearest | undefined {
  const name = ownName(occurrence);
  return swatches.find(
    ({ family, swatch: { key } }) => normalize(key === 'base' ? family.name : `${family.name}-${key}`) === name,
  );
}

/** The role that has the name of the color's variable, and this very color in every theme. */
export function ownRole(occurrence: Occurrence, { themes }: Palette): Role | undefined {
  const name = ownName(occurrence);
  if (name === undefined) return undefined;
  const roles = themes.map((theme) => theme.roles.find((role) => normalize(role.name) === name));
  const color = settle(occurrence.color, 'srgb');
  return roles.every((role) => role && sameColor(role.color, color)) ? roles[0] : undefined;
}
