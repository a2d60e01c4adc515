// Which roles could take a color's place, the best first. A role's purpose counts first, and its color second.
import { type Color, hueDistance } from '../../color/color.js';
import { deltaE } from '../../color/difference.js';
import { toCoords } from '../../color/spaces.js';
import type { Role, Theme } from '../../palette/model.js';
import type { Failure } from '../tally.js';
import { isOnPageBackground } from '../tally.js';
import { isWhiteOnFill } from './fill-advice.js';
import {
  belongsToFill,
  isBackground,
  isNamedForInk,
  isUnderText,
  NAMED_FOR,
  roleIn,
  statusOf,
} from './role-purpose.js';

/** In OKLCH chroma. Cool grays such as slate stay below the first, and a tint for a background below the second. */
const [GRAY, VIVID] = [0.05, 0.09];

/** A light background with more chroma than this is a tint, such as that of an alert. */
const TINTED = 0.02;

/** In degrees of OKLCH hue. A role for a status, such as `danger`, is not advised for a color further away. */
const SAME_HUE = 35;

/** In ΔE2000. */
const MUCH_THE_SAME = 3;

/** The color to replace, and where it is used. */
export interface Wanted {
  readonly color: Color;
  readonly failure: Failure;
  readonly themes: readonly Theme[];
  /** The family of the color, if it is a swatch. */
  readonly family?: string;
  /** The roles that users know best. Each comes before another that looks much the same. */
  readonly familiar: readonly string[];
}

const chromaOf = (color: Color): number => toCoords(color, 'oklch')[1];

function hasSameHue(a: Color, b: Color): boolean {
  return hueDistance(toCoords(a, 'oklch')[2], toCoords(b, 'oklch')[2]) <= SAME_HUE;
}

export const isOfFamily = ({ name, alias }: Role, family?: string): boolean =>
  family !== undefined && (name.startsWith(`${family}-`) || alias?.family === family);

/** Sorts by the penalties in `misfits`, the first weighing most, and then by ΔE in the theme where that is least. */
function ranked(roles: readonly Role[], wanted: Wanted, misfits: (role: Role) => boolean[]): Role[] {
  const { color, themes, familiar, family } = wanted;
  const usual = themes.filter(({ standsInFor }) => !standsInFor);
  const isNamedFor = ({ name }: Role): boolean => family !== undefined && name.startsWith(`${family}-`);
  const costOf = (role: Role): number =>
    1000 * [!isOfFamily(role, family), ...misfits(role)].reduce((sum, misfit) => 2 * sum + Number(misfit), 0) +
    Math.min(...usual.map((theme) => deltaE(roleIn(theme, role.name)?.color ?? color, color))) -
    (familiar.includes(role.name) || isNamedFor(role) ? MUCH_THE_SAME : 0);
  const costs = roles
    .filter(({ name }) => !/-(?:hover|active)$/.test(name))
    .map((role) => ({ role, cost: costOf(role) }));
  return costs.sort((a, b) => a.cost - b.cost).map(({ role }) => role);
}

/** Roles for a text, a border or a ring. `isForItsFill` says whether a role such as `on-brand` lies on its own fill. */
export function inkRoles(wanted: Wanted, isForItsFill: (role: Role) => boolean): Role[] {
  const { color, failure, themes, family } = wanted;
  const [theme] = themes as [Theme];
  const isGray = chromaOf(color) < GRAY;
  const named = theme.roles.filter(({ name }) => NAMED_FOR[failure.kind].test(name));
  const possible = (named.length > 0 ? named : theme.roles.filter(({ name }) => !isBackground(name, theme))).filter(
    (role) => {
      if (belongsToFill(role.name)) return isForItsFill(role);
      return !statusOf(role.name) || isOfFamily(role, family) || (!isGray && hasSameHue(role.color, color));
    },
  );
  const isLink = failure.description.within === 'link';
  return ranked(possible, { ...wanted, family: isGray && family === 'neutral' ? undefined : family }, (role) => {
    const isForLinks = /(?:^|-)link(?:-|$)/i.test(role.name);
    // A role such as `secondary-on-light` stands behind a framework's own class, and few users know it.
    return [isForLinks !== (isLink && !isGray), chromaOf(role.color) < GRAY !== isGray, role.name.includes('-on-')];
  });
}

/** Gray, a tint, or a vivid color. A dark gray may have as much chroma as a tint. */
function strengthOf(color: Color): 'gray' | 'tint' | 'vivid' {
  const [lightness, chroma] = toCoords(color, 'oklch');
  if (chroma < (lightness > 0.85 ? TINTED : GRAY)) return 'gray';
  return chroma < VIVID && lightness > 0.85 ? 'tint' : 'vivid';
}

/** Roles for the background of a text. */
export function fillRoles(wanted: Wanted): Role[] {
  const { color, failure, themes, family } = wanted;
  const [theme] = themes as [Theme];
  const { description, writtenFill } = failure;
  const strength = strengthOf(color);
  // A green, yellow or blue button is usually just a button. Only red reliably signals a status.
  const mayUseStatus = (status: string): boolean =>
    description.within !== 'button' ||
    !['success', 'warning', 'info'].includes(status) ||
    description.tag.includes(status);
  const possible = theme.roles.filter((role) => {
    const { name } = role;
    if (!isUnderText(name, theme) && (!isBackground(name, theme) || isNamedForInk(name))) return false;
    const status = statusOf(name);
    return (
      !status ||
      isOfFamily(role, family) ||
      (strength !== 'gray' && hasSameHue(role.color, color) && mayUseStatus(status))
    );
  });
  const isBadge = isWhiteOnFill(failure);
  const standsOut =
    isBadge || (description.within === 'button' && ['button', 'a', 'input'].includes(writtenFill?.tagName ?? ''));
  return ranked(possible, { ...wanted, family: strength === 'gray' ? undefined : family }, ({ name, color: own }) => [
    /^(?:sidebar|popover)/.test(name) && !description.tag.includes(name),
    /-soft$/.test(name) && !name.startsWith('neutral') ? strength !== 'tint' : strengthOf(own) !== strength,
    /^(?:page|background|surface|card|base|muted)(?:-|$)/.test(name) !== (strength === 'gray' && !standsOut),
    isBadge && name.endsWith('-soft'),
    /^(?:page|background)$/.test(name) !== isOnPageBackground(failure),
  ]);
}
