// Which role a measured color is. A hard-coded color may equal a role and yet not follow it from theme to theme.
import type { Palette, Role, Theme } from '../../palette/model.js';
import { distance, type Rgb, toRgb } from '../pixels/picture.js';
import type { Failure, Written } from '../tally.js';
import { belongsToFill, isMadeFor, isNamedForInk, isUnderText, NAMED_FOR, roleIn, type Use } from './role-purpose.js';
import { stepByVariable } from './swatch-advice.js';
import { isVariableOf } from './usage.js';

const hasColor = (role: Role | undefined, rgb: Rgb): boolean =>
  role?.color.alpha === 1 && distance(toRgb(role.color), rgb) <= 1;

/**
 * The role that has a color. Of several, it is the one that the element's classes name, or else one made for the use.
 */
function roleOfColor(rgb: Rgb, theme: Theme, use: Use, { description, on }: Failure): Role | undefined {
  const classes = description.tag.split(/[\s":/]/);
  // Of the names in `text-muted-foreground`, the longest is meant.
  const namedLength = ({ name }: Role): number =>
    classes.some((word) => word.endsWith(`-${name}`)) && (use !== 'background' || !NAMED_FOR.text.test(name))
      ? name.length
      : 0;
  const score = (role: Role): number =>
    8 * namedLength(role) +
    4 * Number(use === 'background' ? isUnderText(role.name, theme) : NAMED_FOR[use].test(role.name)) +
    2 * Number(use === 'background' ? NAMED_FOR.background.test(role.name) : isMadeFor(role, on));
  // Many roles such as `on-danger` are white, but white text is more often hard-coded. So it needs a further sign.
  const isWhiteByChance = (role: Role): boolean =>
    rgb === 0xffffff &&
    use === 'text' &&
    (belongsToFill(role.name) || !NAMED_FOR.text.test(role.name)) &&
    !isMadeFor(role, on) &&
    namedLength(role) === 0;
  // A background that stays light in a dark theme may well have the color of that theme's text.
  const isInkByChance = ({ name }: Role): boolean =>
    use === 'background' && isNamedForInk(name) && !isUnderText(name, theme) && !classes.includes(`bg-${name}`);
  const equal = theme.roles.filter((role) => hasColor(role, rgb));
  return equal.filter((role) => !isWhiteByChance(role) && !isInkByChance(role)).sort((a, b) => score(b) - score(a))[0];
}

/** The text or the background of a failing pair. */
interface MeasuredColor {
  readonly use: Use;
  readonly rgb: Rgb;
  readonly written?: Written;
  /** The colors that it was measured to have in each theme. */
  readonly inThemes: ReadonlyMap<Theme, readonly Rgb[]>;
}

/** Goes by the variable that the styles name, then by how the color changes with the theme, and last by the color. */
export function whichRole(measured: MeasuredColor, failure: Failure, theme: Theme, palette: Palette): Role | undefined {
  const { use, rgb, written, inThemes } = measured;
  const overrides = new Set(palette.recolor?.overrides.map(({ role }) => role));
  const equal = theme.roles.filter((role) => hasColor(role, rgb) && !overrides.has(role.name));
  for (const variable of written?.variables ?? []) {
    const named = equal.find(({ name }) => isVariableOf(variable, { name }, palette));
    if (named) return named;
  }
  if (stepByVariable(rgb, written, failure, palette)) return undefined;

  const follows = ({ name }: Role): boolean =>
    [...inThemes].every(([other, colors]) => colors.some((color) => hasColor(roleIn(other, name), color)));
  const changes = [...inThemes.values()].some((colors) => !colors.includes(rgb));
  const among = (roles: readonly Role[]): Role | undefined => roleOfColor(rgb, { ...theme, roles }, use, failure);
  const byColor = roleOfColor(
    rgb,
    { ...theme, roles: theme.roles.filter(({ name }) => !overrides.has(name)) },
    use,
    failure,
  );
  if (changes && equal.some(follows)) {
    // A color that changes from theme to theme just as a role does is that role, whatever its name.
    return byColor && follows(byColor) ? byColor : (among(equal.filter(follows)) ?? equal.find(follows));
  }
  // A kit gives its roles to the framework's own variables, and MUI writes them as plain colors.
  const mayBeRole = !written || palette.kit === 'mui' || (palette.kit !== undefined && written.variables.length > 0);
  return mayBeRole && byColor && (changes || follows(byColor)) ? byColor : undefined;
}
