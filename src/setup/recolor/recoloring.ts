// The setup of a site that is recolored: how it gets the theme, and what recolors its CSS.
import { resolveOutput } from '../../files/paths.js';
import type { KitName } from '../../kits/kit-names.js';
import type { Palette } from '../../palette/model.js';
import type { App } from '../app/app.js';
import { chooseSetup, type Setup, setupOfConfig } from '../choose-setup.js';
import type { Loading } from '../loading/loading.js';
import { chooseOutput } from '../loading/output-path.js';
import { chooseWiring } from './build/choose-wiring.js';
import { siteLoading } from './site-loading.js';
import { type Survey, survey } from './survey.js';

const asSetup = ({ note, ...loading }: Loading, output: string): Setup => ({
  ...loading,
  output,
  notes: note ? [note] : [],
});

function wired(app: App, found: Survey, setup: Setup): Setup {
  const wiring = chooseWiring(app, found.site);
  return { ...setup, notes: [...setup.notes, ...(wiring.notes ?? [])], recoloring: { ...found, wiring } };
}

/** For a new config. A kit is set only if it is asked for, and is then loaded in its own way. */
export function recoloringSetup(app: App, found: Survey, kit?: KitName): Setup {
  if (kit) return wired(app, found, chooseSetup(app, kit));
  const loading = siteLoading(app, found.site);
  return wired(app, found, asSetup(loading, chooseOutput(loading, app)));
}

/** For a config that is there already, and has `ui.recolor`. */
export function recoloringSetupOf(app: App, palette: Palette): Setup {
  const found = survey(app);
  const loading = siteLoading(app, found.site);
  const written = palette.settings[loading.setting];
  if (palette.kit || !written) return wired(app, found, { ...setupOfConfig(app, palette), isLightOnly: false });
  return wired(app, found, asSetup(loading, resolveOutput(app.config, written)));
}
