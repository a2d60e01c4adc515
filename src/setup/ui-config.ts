// The config that starts a project from one color.

import { DEFAULT_SETTINGS } from '../config/read-settings.js';
import { variableNamesOf } from '../emit/additions.js';
import { pathFromConfig } from '../files/paths.js';
import type { KitName } from '../kits/kit-names.js';
import { kitNamed } from '../kits/kits.js';
import { toKeySource, toSource } from '../load/source/to-source.js';
import { listOf } from '../problems/wording.js';
import type { App } from './app/app.js';
import { usesTailwind } from './app/tailwind.js';
import { buttonChoice } from './button-text.js';
import type { Setup } from './choose-setup.js';
import { darkState, findDarkMode } from './dark/dark-mode.js';
import { darkModeSettings } from './dark/dark-settings.js';
import { onBrandFor } from './fixed-text.js';
import { setupOfKit } from './kits/kit-setups.js';
import { findOwnNames, OTHER_PREFIX } from './own-names.js';
import { siteDarkMode } from './recolor/site-dark-mode.js';
import type { Recoloring } from './recolor/survey.js';

export interface UiStart {
  /** An opaque CSS color. */
  readonly brand: string;
  readonly onBrand?: string;
  /** For a site that is recolored: the value of `ui.recolor.from`. */
  readonly oldBrand?: string;
  /** Further scales, each a base color by its name. */
  readonly scales?: Readonly<Record<string, string>>;
}

/** The lines of an object's members, without those that have no value. */
function members(values: Readonly<Record<string, unknown>>): string[] {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return given.map(([key, value]) => `  ${toKeySource(key)}: ${toSource(value, "'")},`);
}

/** The page saves `brand` and `onBrand` beside this comment, so it has to be true of any values. */
const OFFER_OF_WHITE = "  // With onBrand: '#fff', buttons have white text, and get darker if it needs that.";

/** The names that a kit is there to replace, such as `primary` for shadcn/ui's `--primary`. */
function namesOfKit(kit: KitName | undefined): Set<string> {
  const variables = variableNamesOf(kitNamed(kit)?.additions.tailwind);
  return new Set(variables.map((name) => name.replace(/^--(?:color-)?/, '')));
}

function recolorSetting(from: string | undefined, darkens: boolean): object | true {
  const setting = { ...(from !== undefined && { from }), ...(!darkens && { dark: false }) };
  return Object.keys(setting).length > 0 ? setting : true;
}

/** Tailwind has a `--color-neutral-500` of its own, and a site's libraries may have any such name. */
function mayClash(app: App, { styles }: Recoloring): boolean {
  return usesTailwind(app) || styles.sheets.some(({ text }) => text.includes('--color-'));
}

interface UiConfig {
  /** Its text, as CommonJS. */
  readonly source: string;
  /** What the user should know about it. */
  readonly notes: readonly string[];
  /** Whether the app has no dark mode, so that nobody will see the dark themes. */
  readonly isLightOnly: boolean;
}

/** A `ui` config that fits the app. */
export function uiConfig(app: App, start: UiStart, setup: Setup): UiConfig {
  const { brand, scales = {} } = start;
  const needed = start.onBrand === undefined ? onBrandFor(brand, setup.fixedText) : undefined;
  const onBrand = start.onBrand ?? needed?.onBrand;
  const { kit, setting, output } = setup;
  const ui = { brand, onBrand, kit, ...setup.ui };
  const ofSite = setup.recoloring && siteDarkMode(app, setup.recoloring, kitNamed(kit));
  const ownKeys = Object.keys(setup.ui ?? {});
  const darkMode = findDarkMode(app, setupOfKit(kit)?.darkMode?.(app));
  const dark = ofSite ?? darkModeSettings(app, darkMode, kitNamed(kit));
  const names = findOwnNames(app, setup, darkMode, ui, namesOfKit(kit));
  const usualSelector = kitNamed(kit)?.themeSelector ?? DEFAULT_SETTINGS.themeSelector;
  const themes = { light: names.light, ...dark.themes, dark: { ...dark.themes.dark, ...names.dark } };
  const themeLines = members(
    Object.fromEntries(Object.entries(themes).filter(([, theme]) => Object.keys(theme).length > 0)),
  );
  const blocks = {
    ui: [
      ...members({ ...ui, recolor: ofSite && recolorSetting(start.oldBrand, ofSite.darkens) }),
      ...(!onBrand && buttonChoice(brand) ? [OFFER_OF_WHITE] : []),
    ],
    palette: members(Object.fromEntries(Object.entries(scales).map(([name, base]) => [name, { base, scale: true }]))),
    themes: [...(dark.comment ? [`  // ${dark.comment}`] : []), ...themeLines],
    config: members({
      [setting]: pathFromConfig(app.config, output),
      ...setup.settings,
      cssPrefix:
        names.cssPrefix ?? (setup.recoloring && !kit && mayClash(app, setup.recoloring) ? OTHER_PREFIX : undefined),
      tailwindOmit: names.tailwindOmit,
      themeSelector: dark.themeSelector === usualSelector ? undefined : dark.themeSelector,
      ...(setting !== 'scssFile' && { scssFile: false }),
    }),
  };
  const exported = Object.entries(blocks)
    .filter(([, lines]) => lines.length > 0)
    .map(([name, lines]) => `exports.${name} = {\n${lines.join('\n')}\n};\n`);
  const header = '// Palette Lab. Run `npx plab` for a page that follows this file as you save it.\n';
  return {
    source: [header, ...exported].join('\n'),
    notes: [
      dark.summary,
      (ofSite ?? darkMode).doubt ?? [],
      names.notes,
      needed?.note ?? [],
      ownKeys.length > 0 ? `The config keeps the app's own ${listOf(ownKeys, 'and')}, under ui.` : [],
    ].flat(),
    isLightOnly: !ofSite && !darkState(darkMode) && !darkMode.isKeptByApp,
  };
}
