// Tabler is built on Bootstrap, and is known by its prefix. It has more variables than Bootstrap, and it paints text in
// a variant's own color, which for a pale brand cannot be read.
import { COLORED_VARIANTS, VARIANTS } from './bootstrap-roles.js';
import { ACTIVE_ITEMS, neutralBackground } from './fill-rules.js';
import { type RuleWithRoles, rule } from './rule.js';

export const TABLER_PREFIX = 'tblr-';

/** Tabler's variables, each with its role. */
export const TABLER_VARIABLES: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    VARIANTS.flatMap(({ name, fill, onFill }) => [
      [`--tblr-${name}-fg`, onFill],
      [`--tblr-${name}-darken`, `${fill}-hover`],
    ]),
  ),
  ...Object.fromEntries(COLORED_VARIANTS.map(({ name, soft }) => [`--tblr-${name}-lt`, soft])),
  '--tblr-bg-surface': 'surface',
  '--tblr-bg-surface-secondary': 'page',
  '--tblr-bg-forms': 'surface',
  '--tblr-active-bg': 'brand-soft',
  // To Tabler, `secondary` is the color of muted text.
  '--tblr-secondary': 'text-muted',
  '--tblr-secondary-fg': 'surface',
  '--tblr-tertiary': 'text-muted',
  '--tblr-muted': 'text-muted',
};

const NAMED_COLORS = 'blue azure indigo purple pink red orange yellow lime green teal cyan'.split(' ');

export const TABLER_RULES: readonly RuleWithRoles[] = [
  // The text on these fills is `light`. Tabler's is nearly white, and ours is too gray for them.
  rule([':root', ':host'], Object.fromEntries(NAMED_COLORS.map((name) => [`--tblr-${name}-fg`, '#fff']))),
  ...COLORED_VARIANTS.flatMap(({ name, onFill, text }) => [
    rule(`.bg-${name}-lt`, { color: `$${text} !important` }),
    rule(`.text-${name}-fg`, { color: `$${onFill} !important` }),
    rule(`.btn-ghost-${name}`, { '--tblr-btn-color': `$${text}` }),
    rule(`.status-${name}`, { color: `$${text}` }),
    rule(`.alert-${name}:where(:not(.alert-important))`, { color: `$${text}` }),
    rule(`.alert-${name}.alert-important`, { color: `$${onFill}` }),
  ]),
  rule('.btn:where(:not([class*="btn-"]))', { '--tblr-btn-active-color': '$brand-text' }),
  rule('.alert-action', { color: 'inherit' }),
  rule('.btn-link', { color: '$link' }),
  rule(
    [
      '.nav-bordered .nav-link.active',
      '.form-selectgroup-input:is(:checked, :focus) + .form-selectgroup-label',
      '.form-selectgroup-boxes .form-selectgroup-input:checked + .form-selectgroup-label .form-selectgroup-title',
      '.calendar-date .date-today',
      '.litepicker .container__days .day-item.is-today',
      '.btn-action.show',
      ':is(a.avatar, .avatar-upload, .link-hoverable):hover',
    ],
    { color: '$brand-text' },
  ),
  // Tabler marks what is active with a pale fill, where Bootstrap has a solid one.
  neutralBackground(ACTIVE_ITEMS),
  rule('.nav-pills', { '--tblr-nav-pills-link-active-color': '$brand-text' }),
  rule('.dropdown-menu', { '--tblr-dropdown-link-active-color': '$brand-text' }),
  // Newer versions draw a white mark of their own over the one that the kit draws.
  rule('.form-check-input::before', { content: 'none' }),
  rule('.form-check-input', { 'background-repeat': 'no-repeat', 'background-position': 'center' }),
  rule('.form-switch .form-check-input', { 'background-position': 'left center', 'background-size': 'contain' }),
  rule('.form-switch .form-check-input:checked', { 'background-position': 'right center' }),
];
