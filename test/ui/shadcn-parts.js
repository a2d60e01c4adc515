// The color classes that shadcn/ui's components have, in both generations, and a page to show them on.
import { compileTailwind } from '../support/tailwind.js';

const focus = (halo = 'ring-ring/50') =>
  `outline-none focus-visible:border-ring focus-visible:ring-3 focus-visible:${halo}`;
const PRIMARY = `bg-primary text-primary-foreground ${focus()}`;
const SECONDARY = `bg-secondary text-secondary-foreground ${focus()}`;
const OUTLINE = `border border-border bg-background dark:border-input dark:bg-input/30 dark:hover:bg-input/50 ${focus()}`;
const RED_FOCUS = focus('ring-destructive/20');

export const BUTTONS = {
  primary: `${PRIMARY} hover:bg-primary/80`,
  'older primary': `${PRIMARY} hover:bg-primary/90`,
  secondary: `${SECONDARY} hover:bg-[color-mix(in_oklch,var(--secondary),var(--foreground)_5%)]`,
  'older secondary': `${SECONDARY} hover:bg-secondary/80`,
  outline: `${OUTLINE} hover:bg-muted hover:text-foreground`,
  'older outline': `${OUTLINE} hover:bg-accent hover:text-accent-foreground`,
  ghost: `${focus()} hover:bg-muted hover:text-foreground dark:hover:bg-muted/50`,
  'older ghost': `${focus()} hover:bg-accent hover:text-accent-foreground dark:hover:bg-accent/50`,
  destructive: `${RED_FOCUS} text-destructive bg-destructive/10 hover:bg-destructive/20 dark:bg-destructive/20 dark:hover:bg-destructive/30`,
  'older destructive': `${RED_FOCUS} bg-destructive text-white hover:bg-destructive/90 dark:bg-destructive/60`,
  'oldest destructive': `${focus()} bg-destructive text-destructive-foreground hover:bg-destructive/90`,
  link: `${focus()} text-primary hover:underline`,
};

export const FIELD = `border border-input dark:bg-input/30 placeholder:text-muted-foreground ${focus()} aria-invalid:border-destructive aria-invalid:ring-destructive/20 dark:aria-invalid:border-destructive/50 dark:aria-invalid:ring-destructive/40`;

/**
 * A page with Tailwind's CSS for its classes. `own` is the rest of the app's stylesheet. A state is an attribute, such as
 * `data-hover`, which weighs the same as the pseudo-class and can be on any number of elements.
 */
export async function pageOf(theme, body, { own = '', options = '' } = {}) {
  const classes = Array.from(body.matchAll(/class="([^"]*)"/g), ([, list]) => list.split(' ')).flat();
  const entry = `@import "tailwindcss" ${options}; @import "./theme.css"; ${own}`;
  const css = await compileTailwind(entry, theme, [...new Set(classes)]);
  const forced = css.replace(
    /(?<!\\):(hover|active|focus-visible)(?![\w-]|\]?:[a-z]+-[a-z]+\/)/g,
    ':is(:$1, [data-$1])',
  );
  return `<!doctype html><style>${forced}</style>${body}`;
}
