// What a role is for, as its name and its rules tell.
import { deltaE } from '../../color/difference.js';
import type { Role, Theme } from '../../palette/model.js';
import { type Rgb, toColor } from '../pixels/picture.js';
import type { Failure } from '../tally.js';

export type Use = Failure['kind'] | 'background';

/** The words by which a role's name says what it is for. */
export const NAMED_FOR: Record<Use, RegExp> = {
  text: /(?:^|-)(?:text|foreground|content|fg|link|on|ink)(?:-|$)/i,
  border: /(?:^|-)(?:border|input|outline|line)(?:-|$)/i,
  focus: /(?:^|-)(?:focus|ring)(?:-|$)/i,
  background: /(?:^|-)(?:page|surface|background|bg|card|solid|soft)(?:-|$)/i,
};

/** Whether a role's name says that it is drawn on something, as text or a line is. */
export const isNamedForInk = (name: string): boolean =>
  [NAMED_FOR.text, NAMED_FOR.border, NAMED_FOR.focus].some((words) => words.test(name));

/** The status in a role's name, such as `danger`, if there is one. */
export const statusOf = (name: string): string | undefined =>
  /(?:^|-)(success|warning|info|danger|destructive|error)(?:-|$)/i.exec(name)?.[1]?.toLowerCase();

export const roleIn = (theme: Theme | undefined, name: string): Role | undefined =>
  theme?.roles.find((role) => role.name === name);

/** Whether a role is a background for text: some rule asks for more than the 3:1 of a line on it. */
export const isUnderText = (name: string, { roles }: Theme): boolean =>
  roles.some(({ rule }) => rule?.checks.some(({ onName }) => onName === name) && rule.target.minimum > 3);

/** Whether a rule of the config keeps a role readable on another, or its name says so, as `on-brand` does. */
export function isMeantFor({ name, rule }: Role, background: string): boolean {
  if ([`on-${background}`, `${background}-foreground`, `${background}-content`].includes(name)) return true;
  return rule?.checks.some(({ onName }) => onName === background) ?? false;
}

/** Whether a role is a background, by its name or by a role that is meant for it. */
export const isBackground = (name: string, theme: Theme): boolean =>
  (NAMED_FOR.background.test(name) && !isNamedForInk(name)) || theme.roles.some((role) => isMeantFor(role, name));

/** In ΔE2000. A fill under a sheen or a shade is still this near to its role. */
const SAME_FILL = 10;

/** Whether a rule of the config keeps a role readable on this background, or on one very like it. */
export function isMadeFor(role: Role | undefined, on: Rgb): boolean {
  return role?.rule?.checks.some((check) => deltaE(check.on.color, toColor(on)) < SAME_FILL) ?? false;
}

/**
 * Whether a role is the text of one fill, as `on-danger` is. It may read on another by chance, and would not follow it.
 */
export const belongsToFill = (name: string): boolean =>
  /(?:^|-)on-(?!surface|background)|(?<!^muted)-foreground$|(?<!^base)-content$/.test(name);
