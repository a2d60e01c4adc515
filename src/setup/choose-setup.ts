// Chooses the kit and the one output that fit an app, and the line that loads it.
import { resolve } from 'node:path';
import { DEFAULT_SETTINGS } from '../config/read-settings.js';
import { resolveOutput, shortPath } from '../files/paths.js';
import { KIT_NAMES, type KitName } from '../kits/kit-names.js';
import type { Palette } from '../palette/model.js';
import { fileError, PaletteError } from '../problems/problem.js';
import type { App } from './app/app.js';
import { packageOf } from './app/list-files.js';
import { darkState, findDarkMode } from './dark/dark-mode.js';
import { fixedTextOn } from './fixed-text.js';
import { KIT_SETUPS, setupOfKit } from './kits/kit-setups.js';
import type { Loading } from './loading/loading.js';
import { chooseOutput, themeOfAnotherApp } from './loading/output-path.js';
import { cssAddition, plainLoading, scssAddition } from './loading/plain-loading.js';
import type { Recoloring } from './recolor/survey.js';

export interface Setup extends Omit<Loading, 'note'> {
  readonly kit?: KitName;
  /** The absolute path of the output. */
  readonly output: string;
  /** What the user should know about the kit and the line. */
  readonly notes: readonly string[];
  /** The kit for the app's framework, if it is left off, and what it needs, such as "Tailwind 4". */
  readonly unmetNeed?: { readonly kit: KitName; readonly need: string };
  /** Whether the app is known to have no dark mode. */
  readonly isLightOnly?: boolean;
  /** It is there if the config has `ui.recolor`. */
  readonly recoloring?: Recoloring;
}

type Choice = Omit<Setup, 'output'>;

function choice({ note, ...loading }: Loading, kit?: KitName, ...notes: string[]): Choice {
  return { ...loading, kit, notes: note ? [...notes, note] : notes };
}

/** A kit that was asked for is always used. One that was only recognized is left off where it cannot work. */
function chooseLoading(app: App, askedFor?: KitName): Choice {
  const kit = askedFor ?? KIT_NAMES.find((name) => KIT_SETUPS[name].isUsedBy(app));
  if (!kit) return choice(plainLoading(app));
  const setup = KIT_SETUPS[kit];
  const need = setup.unmetNeed(app);
  if (!need) {
    const loading = setup.loading(app);
    const variables = setup.brandVariables?.({ ...DEFAULT_SETTINGS, ...loading.settings }) ?? [];
    return choice({ ...loading, fixedText: loading.fixedText ?? fixedTextOn(app, variables) }, kit);
  }
  const needs = `${kit} kit needs ${need}`;
  if (askedFor) return choice(setup.loading(app), kit, `The ${needs}. Until then, the components keep their colors.`);
  return { ...choice(plainLoading(app), undefined, `The ${needs}, so it is left off.`), unmetNeed: { kit, need } };
}

/** A stylesheet that two apps share can have the theme of only one, so the second app has to load its own elsewhere. */
function apartFromOtherApps(chosen: Choice, app: App, ownOutput?: string): Choice {
  const { file } = chosen.place;
  if (file === undefined) return chosen;
  const shared = shortPath(resolve(app.root, file));
  const other = themeOfAnotherApp(chosen.place, app);
  if (other && other !== ownOutput) {
    const note = `${shortPath(other)} is the theme of another app. A line in ${shared} would recolor that app too.`;
    const advice = `one that only this app loads, after an @import of ${shared}`;
    return { ...chosen, place: { advice }, notes: [note] };
  }
  if ((packageOf(resolve(app.root, file)) ?? app.root) === app.root) return chosen;
  return {
    ...chosen,
    notes: [...chosen.notes, `${shared} is in another package. Every app that loads it gets this theme.`],
  };
}

/** For a new config. */
export function chooseSetup(app: App, kit?: KitName): Setup {
  const chosen = apartFromOtherApps(chooseLoading(app, kit), app);
  return { ...chosen, output: chooseOutput(chosen, app) };
}

/** Whether the themes are those of `ui`, and neither the system nor the app ever chooses the dark one. */
function showsOnlyLight(app: App, { kit, themes }: Palette): boolean {
  const [light, lightContrast, dark] = ['light', 'light-contrast', 'dark'].map((name) =>
    themes.find((theme) => theme.name === name),
  );
  if (!light || !lightContrast || dark?.media) return false;
  return !darkState(findDarkMode(app, setupOfKit(kit)?.darkMode?.(app)));
}

/** For a config that is there already. Its own kit and outputs count, whatever init would choose today. */
export function setupOfConfig(app: App, palette: Palette): Setup {
  const { kit, settings } = palette;
  const wanted = setupOfKit(kit)?.loading(app, settings) ?? plainLoading(app);
  const scss = !kit && scssAddition(app);
  const others: Loading[] = scss ? [{ setting: 'scssFile', ...scss }] : [];
  if (!kit) others.push({ setting: 'cssFile', ...cssAddition(app) });
  const loading = [wanted, ...others].find(({ setting }) => settings[setting] !== false);
  if (!loading) {
    const example = shortPath(chooseOutput(wanted, app));
    const message = `It writes no file that init can load into this app. Set config.${wanted.setting}, for example to ${example}.`;
    throw new PaletteError([fileError(app.config, message)]);
  }
  const output = resolveOutput(app.config, settings[loading.setting] as string);
  const chosen = apartFromOtherApps(choice(loading, kit as KitName | undefined), app, output);
  const unmetNeed = kit ? undefined : chooseLoading(app).unmetNeed;
  return { ...chosen, output, unmetNeed, isLightOnly: showsOnlyLight(app, palette) };
}
