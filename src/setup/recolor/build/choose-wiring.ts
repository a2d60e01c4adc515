// Chooses where in a site's build its CSS is recolored.

import { dirname, resolve, sep } from 'node:path';
import { commonFolder, isInside } from '../../../files/paths.js';
import type { App } from '../../app/app.js';
import { findTailwind3Entry, findTailwind4Entry } from '../../app/tailwind.js';
import { linkedStyles, pathsOf, stylesheetAddresses, stylesOfTemplates } from '../linked-styles.js';
import type { Site } from '../site.js';
import { afterBuild, recolorCommand } from './after-build.js';
import { postcssPlugin, readsPostcssConfig } from './postcss-config.js';
import { vitePlugin } from './vite-plugin.js';
import type { Wiring } from './wiring.js';

const SOURCE_OF_CSS = /\.(?:s[ac]ss|less|styl)$/;

const tailwindEntry = (app: App): string | undefined => (findTailwind4Entry(app) ?? findTailwind3Entry(app))?.file;

/** What a browser gets from a site that is served as it is: its folder, unless that also holds the sources of its CSS. */
function servedPaths(app: App, { pages }: Site): string[] {
  const entry = tailwindEntry(app);
  if (pages.length === 0) {
    const own = app.files.filter((file) => file.endsWith('.css') && file !== entry && app.source(file));
    return [...new Set([...stylesOfTemplates(app).map(({ file }) => file), ...own])];
  }
  const linked = pages.flatMap((page) => linkedStyles(page, app).map(({ file }) => file));
  const toBeBuilt = pages.flatMap((page) =>
    linkedStyles(page, app).length > 0
      ? []
      : stylesheetAddresses(page).flatMap((one) => pathsOf(one, page, app).slice(0, 1)),
  );
  const sheets = [...new Set([...linked, ...toBeBuilt])];
  if (!entry) return [commonFolder([...pages.map(({ file }) => file), ...sheets].map(dirname))];
  const hasStyles = pages.filter(
    ({ stylesheet, elements }) =>
      stylesheet?.colors.length || elements.some(({ attributes }) => /color|background/.test(attributes.style ?? '')),
  );
  return [...sheets, ...hasStyles.map(({ file }) => file)];
}

function inPlace(app: App, site: Site, paths: readonly string[]): Wiring {
  const command = recolorCommand(app, paths);
  const now = paths.filter((path) => app.has(path));
  const wiring = site.generator ? undefined : afterBuild(app, site, command);
  if (wiring || paths.length === 0) return { lines: [], ...wiring, now };
  return { lines: [], now, notes: [`Whenever the CSS is changed or compiled anew, run npx ${command} again.`] };
}

/** Hugo only joins and copies plain CSS, so that can be recolored where it is, before Hugo takes its fingerprint. */
function plainCssOfHugo(app: App, { generator }: Site): string[] {
  // A theme that is a package or a module has files that init does not list.
  if (generator?.name !== 'Hugo' || app.packages.length > 0) return [];
  const sources = app.files.filter((file) => !isInside(file, resolve(app.root, generator.output)));
  if (sources.some((file) => SOURCE_OF_CSS.test(file)) || tailwindEntry(app)) return [];
  const sheets = sources.filter((file) => file.endsWith('.css') && app.source(file));
  if (sheets.some((file) => app.source(file)?.error)) return [];
  const folders = [...new Set(sheets.map((file) => dirname(file)))];
  return folders.filter((folder) => !folders.some((other) => folder.startsWith(other + sep)));
}

export function chooseWiring(app: App, site: Site): Wiring {
  if (site.make === 'served') return inPlace(app, site, servedPaths(app, site));
  const plugin = site.make === 'bundled' && (vitePlugin(app) ?? (readsPostcssConfig(app) && postcssPlugin(app)));
  if (plugin) return plugin;
  const plain = plainCssOfHugo(app, site);
  if (plain.length > 0) return inPlace(app, site, plain);
  const folder = app.framework?.dependency === 'nuxt' ? '.output/public' : (site.output ?? 'dist');
  // It also writes the theme, which may be in a folder that the build has emptied.
  const command = recolorCommand(app, [folder]);
  const step = `Run npx ${command} after each build.`;
  return (
    afterBuild(app, site, command) ?? {
      lines: [],
      blockers: [{ reason: 'init found no script that builds the site', step }],
    }
  );
}
