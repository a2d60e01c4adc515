// The theme's variable names that an app has already, for colors of its own.
//
// The app pairs such a color with others that the theme knows nothing of, as `--color-success` with
// `--color-success-foreground`. If the theme replaced one of the two, the text might no longer be readable.

import type { Color } from '../color/color.js';
import { toHex } from '../color/format.js';
import { makePalette } from '../core/make-palette.js';
import type { Scheme } from '../css/cascade/rule-context.js';
import type { Palette } from '../palette/model.js';
import { slug, swatchSlug } from '../palette/naming.js';
import type { App } from './app/app.js';
import type { AppDeclaration } from './app/stylesheets.js';
import { type DarkMode, darkState } from './dark/dark-mode.js';
import { colorOf, PLAIN_PAGE, pageValues } from './dark/page-colors.js';
import { colorsThatCanStay, rolesIn, type ThemeColors } from './kept-colors.js';
import type { Loading } from './loading/loading.js';
import { someOf } from './notes.js';
import { namesInTailwind } from './tailwind-names.js';

/** What the config needs, for the app's own names to keep working. Its roles hold the app's own colors. */
interface OwnNames extends ThemeColors {
  readonly cssPrefix?: string;
  readonly tailwindOmit?: readonly string[];
  readonly notes: readonly string[];
}

export const OTHER_PREFIX = 'pl';

/** The names that the theme has after `--color-`. A swatch with a key, such as `brand-500`, cannot become a role. */
function namesOf({ families, themes }: Palette): { roles: Set<string>; swatches: Set<string> } {
  return {
    roles: new Set([...families, ...(themes[0]?.roles ?? [])].map(({ name }) => name)),
    swatches: new Set(families.flatMap(({ name, swatches }) => swatches.map(({ key }) => swatchSlug(name, key, slug)))),
  };
}

/**
 * The theme has a swatch only in Tailwind's `@theme`, where a later one wins. It sets a role again for each mode, but an
 * inline theme below our line puts the app's own value into each class, whatever our variable holds.
 */
function winsOverTheme({ file, place }: AppDeclaration, loading: Loading, isSwatch: boolean): boolean {
  const isBelow = file === loading.place.file && 'after' in loading.place && loading.place.after !== 'the end';
  return isBelow && place.isTailwind === true && (isSwatch || /\binline\b/.test(place.label));
}

/** The names after `--color-` that any file of the app sets, or reads with a fallback of its own. */
function namesElsewhere(app: App): string[] {
  const found = app.occurrencesOf(/--color-([\w-]+)(?=["']?\s*[:,])/g);
  return found
    .filter(({ source }) => !app.stylesheets.some((sheet) => sheet.file === source.file && !sheet.isOwn))
    .map(({ match }) => match[1] as string);
}

/** `ui` is the config's key of that name. `replaced` are the names that a kit is there to replace. */
export function findOwnNames(
  app: App,
  loading: Loading,
  darkMode: DarkMode,
  ui: object,
  replaced: ReadonlySet<string>,
): OwnNames {
  const none = { light: {}, dark: {}, notes: [] };
  if (loading.setting === 'jsFile') return none;
  const { palette } = makePalette({ ui });
  if (!palette) return none;
  const { roles, swatches } = namesOf(palette);
  const { declarations } = app.styles;
  const nameOf = ({ name }: AppDeclaration): string => /^--color-(.+)/.exec(name)?.[1] ?? '';
  const clashing = declarations.filter((one) => roles.has(nameOf(one)) || swatches.has(nameOf(one)));
  const variables = (names: Iterable<string>): string => someOf(Array.from(names, (name) => `--color-${name}`));

  if (loading.setting !== 'tailwindFile') {
    const taken = [
      ...clashing.map(nameOf),
      ...namesElsewhere(app).filter((name) => roles.has(name) || swatches.has(name)),
    ];
    if (taken.length === 0) return none;
    const note = `The app has ${variables(new Set(taken))} already, so the theme's variables start with --${OTHER_PREFIX}-.`;
    return { ...none, cssPrefix: OTHER_PREFIX, notes: [note] };
  }

  // Tailwind fixes the prefix, so the names stay, and the config takes over the app's colors for them.
  const safe = new Set([
    ...replaced,
    ...clashing.filter((one) => winsOverTheme(one, loading, !roles.has(nameOf(one)))).map(nameOf),
  ]);
  const names = [...new Set(clashing.map(nameOf))].filter((name) => !safe.has(name));
  const states = { light: PLAIN_PAGE, dark: darkState(darkMode) ?? PLAIN_PAGE };
  const values = { light: pageValues(declarations, states.light), dark: pageValues(declarations, states.dark) };
  const schemes: Scheme[] = darkState(darkMode) ? ['light', 'dark'] : ['light'];
  const colorIn = (scheme: Scheme, name: string): Color | undefined =>
    colorOf(values[scheme], `--color-${name}`, states[scheme]);
  const known = names.filter((name) => roles.has(name) && schemes.every((scheme) => colorIn(scheme, name)));
  const [light, dark] = schemes.map((scheme) =>
    Object.fromEntries(known.map((name) => [name, toHex(colorIn(scheme, name) as Color)])),
  );
  const ofKit = loading.ownColors;
  const themes = colorsThatCanStay(ui, { light: { ...ofKit?.light, ...light }, dark: { ...ofKit?.dark, ...dark } });
  const kept = rolesIn(themes);
  const lost = names.filter((name) => !kept.includes(name));
  const unreadable = (ofKit ? rolesIn(ofKit) : []).filter((name) => !kept.includes(name));
  const undeclared = [...roles, ...swatches].filter((name) => !safe.has(name) && !names.includes(name));
  const elsewhere = namesInTailwind(app, [...new Set(undeclared)]);
  // Half a scale of each would fit neither, so a family's steps are left out together.
  const omitted = [
    ...new Set([...lost, ...elsewhere].map((name) => (roles.has(name) ? name : name.replace(/-\d+$/, '-*')))),
  ];
  const notes = [
    kept.length > 0 &&
      `The app has its own ${variables(kept)}. The config keeps their colors, under themes. To change one, change it there too.`,
    unreadable.length > 0 &&
      `The theme replaces your ${variables(unreadable)}, with which some text would not be readable.`,
    omitted.length > 0 &&
      `Classes in ${someOf(omitted)} keep the colors that they have now, through tailwindOmit in the config.`,
  ];
  return {
    ...themes,
    tailwindOmit: omitted.length > 0 ? omitted : undefined,
    notes: notes.filter((note) => note !== false),
  };
}
