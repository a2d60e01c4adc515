// The rules for what a recolored stylesheet cannot reach: the colors that a site leaves to the browser, and text that
// inherits its color across the edge of a background. `revert-layer` leaves a property as it would be without them.
import {
  DEFAULTS_LAYER,
  FROM_THEME,
  INHERITED,
  IS_GROUND,
  SHEET_PREFIX,
  TEXT_CHOICES,
  THEME_PREFIX,
  textOnGround,
} from '../ui/recolor/variables.js';
import type { CssRule } from './css-rules.js';

/** The roles that stand in for the browser's own colors where the site is darkened. */
export const BROWSER_ROLES = ['surface', 'text', 'link'];

/** The color of a placeholder that the site gives none. */
export const PLACEHOLDER = `${THEME_PREFIX}placeholder`;

/** The opacity of muted text on the brand's fill. */
export const SOFT_SHARE = `${THEME_PREFIX}soft-share`;

const FIELDS =
  'textarea, select, input:not([type="checkbox"], [type="radio"], [type="range"], [type="file"], [type="image"])';
const BUTTONS = 'button, input:is([type="button"], [type="submit"], [type="reset"])';
const WITH_OWN_COLOR = ':any-link, button, input, select, textarea, option, mark, dialog, [popover]';

const BLACKS = ['black', '#000', '#000000'];

const { ink, isOnDark, isOnPhoto, text, textOnLight, textOnDark } = INHERITED;
const own = (name: string): string => THEME_PREFIX + name;
const ifDark = (value: string): string => `var(${FROM_THEME.ifDark}) ${value}`;

function rule(selector: string, ...declarations: string[]): CssRule {
  return { selectors: [selector], declarations: declarations.map((declaration) => `${declaration};`) };
}

/** Text that has a color of the browser's, and a role's where the site is darkened. */
function browserText(asInLight: string, role: string): string[] {
  return [
    `${text}: ${asInLight}`,
    `${textOnLight}: var(${own(role)})`,
    `${textOnDark}: var(${own(role)})`,
    `color: var(${ink}, var(${own('kept')}, var(${own(role)}, revert-layer)))`,
    `${own('kept')}: var(${isOnPhoto}) ${asInLight}`,
  ];
}

/** An element to which a script has given an opaque background, which no recoloring reaches. A role needs none. */
function withInlineBackground(roleVariables: readonly string[]): string {
  const having = (texts: readonly string[]): string => texts.map((text) => `[style*="${text}"]`).join(', ');
  const mayBeClear = ['rgba(', 'hsla(', 'color-mix(', 'transparent', 'none', 'inherit', '.png', '.svg', '.gif'];
  const properties = ['background:', 'background-color:', 'background-image:'];
  return `*:where(${having(properties)}):where(*:not(${having([SHEET_PREFIX, '-background', ...mayBeClear, ...roleVariables])}))`;
}

/** `roleVariables` are the prefixes of the variables of the theme's background roles, such as `--color-surface`. */
export function defaultRules(roleVariables: readonly string[]): CssRule[] {
  // Mixing in none of a color changes nothing, but is invalid without that color. So text that no theme has changed,
  // and whose background imposes no text color, simply inherits.
  const ifChanged = `color-mix(in srgb, ${textOnGround(`var(${text})`)}, var(${own('last-ink')}, var(${textOnLight})) 0%)`;
  // Sass crashes on a `:not()` that is alone in a `:where()` if the site extends a part of it, so each has a `*`.
  const rules = [
    rule(
      '*, ::before, ::after',
      ...TEXT_CHOICES.map((declaration) => declaration.join(': ')),
      `${own('last-ink')}: var(${ink}, inherit)`,
      `${FROM_THEME.inherited}: var(${IS_GROUND}) var(${ink}, ${ifChanged})`,
      `${FROM_THEME.softInk}: color-mix(in srgb, var(${ink}) var(${SOFT_SHARE}), transparent)`,
    ),
    rule(`*:where(*:not(${WITH_OWN_COLOR})), ::before, ::after`, `color: var(${FROM_THEME.inherited}, revert-layer)`),
    rule('html', ...browserText('#000', 'text')),
    // The body must not cover a dark background of the root.
    rule(
      'body',
      `${own('clear')}: var(${isOnDark}) transparent`,
      `background-color: var(${own('clear')}, var(${own('surface')}, revert-layer))`,
    ),
    rule('a:where(:any-link)', ...browserText('#00e', 'link')),
    rule(
      `*:where(${FIELDS}, option, dialog, [popover])`,
      `${ink}: initial`,
      `${isOnDark}: initial`,
      `${isOnPhoto}: initial`,
      ...browserText('#000', 'text'),
    ),
    rule(`*:where(${FIELDS}):where(*:not(${BUTTONS}))`, `background-color: var(${own('surface')}, revert-layer)`),
    rule(
      `*:where(${BUTTONS})`,
      `${ink}: ${ifDark('buttontext')}`,
      `${isOnDark}: initial`,
      `${isOnPhoto}: initial`,
      ...browserText('#000', 'text'),
    ),
    rule('mark', `${ink}: var(${FROM_THEME.blackInk})`, ...browserText('#000', 'text')),
    rule('::placeholder', `color: var(${ink}, var(${PLACEHOLDER}, revert-layer))`),
    // An inline background hides the one from the element's class, so the text color for that one is reset.
    rule(
      withInlineBackground(roleVariables),
      `${ink}: initial !important`,
      `${isOnPhoto}: var(${FROM_THEME.ifDark}) !important`,
      `${IS_GROUND}: var(${FROM_THEME.ifDark})`,
    ),
    // A black icon takes the color of the text. One with no fill is black too.
    rule(
      'svg:where(*:not([fill], svg *))',
      `${own('icon')}: ${ifDark('currentcolor')}`,
      `fill: var(${own('icon')}, revert-layer)`,
    ),
    ...['fill', 'stroke'].map((paint) =>
      rule(
        `svg *:where(${BLACKS.map((black) => `[${paint}="${black}"]`).join(', ')}):where(*:not(mask *))`,
        `${own('icon')}: ${ifDark('currentcolor')}`,
        `${paint}: var(${own('icon')}, revert-layer)`,
      ),
    ),
  ];
  return [
    rule(`@property ${IS_GROUND}`, 'syntax: "*"', 'inherits: false'),
    { selectors: [`@layer ${DEFAULTS_LAYER}`], rules },
  ];
}
