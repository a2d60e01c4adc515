// What to do after init: a first thing to try, how to run beside the app's dev server, and the audit.

import { parseEnv } from 'node:util';
import { pathFromConfig, shortPath } from '../files/paths.js';
import { toSource } from '../load/source/to-source.js';
import type { Palette } from '../palette/model.js';
import { cssVariable } from '../palette/naming.js';
import type { App } from './app/app.js';
import { canImportPlugin, importsPlugin, packageManagerOf, unusualConfig, viteConfigOf } from './app/tooling.js';
import type { Setup } from './choose-setup.js';
import { setupOfKit } from './kits/kit-setups.js';
import { hasBrand } from './verdict/plain-brand.js';

/** A sentence, and the code or the command that it leads to. */
interface Step {
  readonly text: string;
  readonly code: readonly string[];
}

const DEV_SCRIPTS = ['dev', 'start', 'serve', 'develop'];
const DEV_SERVER = /(?:^|\s)(?:vite|next|nux[ti]|astro|ng|react-scripts|react-router|remix)(?:\s|$)/;
/** One program and its arguments, which need no shell. */
const PLAIN_COMMAND = /^[\w@./-]+(?: +[\w@./:=,-]+)*$/;

function firstTry({ kit, setting, unmetNeed, recoloring }: Setup, palette: Palette): Step | undefined {
  if (unmetNeed || recoloring || !hasBrand(palette)) return undefined;
  const { settings } = palette;
  const ofKit = setupOfKit(kit)?.firstTry;
  if (ofKit) return { text: 'Try a button:', code: [ofKit] };
  if (setting === 'tailwindFile') {
    const classes = ['bg-brand-solid', 'text-on-brand', 'px-4', 'py-2'];
    const prefix = settings.tailwindPrefix && `${settings.tailwindPrefix}:`;
    return { text: 'Try these classes on a button:', code: [classes.map((name) => prefix + name).join(' ')] };
  }
  const [fill, ink] = ['brand-solid', 'on-brand'].map((role) => `var(${cssVariable(settings.cssPrefix, role)})`);
  // A rule for every button would also hit those that have a fill or a text color of their own.
  return { text: 'Try this class on a button:', code: [`.brand-button { background: ${fill}; color: ${ink}; }`] };
}

function devScriptOf(app: App): { name: string; command: string } | undefined {
  return DEV_SCRIPTS.map((name) => ({ name, command: app.scripts.get(name) ?? '' })).find(
    ({ command }) => command !== '',
  );
}

/** The app's page, if it can be opened as a file. One whose head is put together by a build has no styles then. */
function pageToOpen(app: App, { place }: Setup): string | undefined {
  const { page } = app;
  const hasStyles =
    place.file === page?.file || app.loads.some(({ from, target }) => target && from.file === page?.file);
  return page && hasStyles && !devScriptOf(app) ? shortPath(page.file) : undefined;
}

function besideDevServer(app: App, { recoloring }: Setup, origin: string | undefined, plab: string): Step {
  const script = devScriptOf(app);
  const run = `${packageManagerOf(app)} run ${script?.name}`;
  const config = viteConfigOf(app);
  if (config && script && canImportPlugin(app, config)) {
    const page = `${origin ?? ''}/__palette/`;
    if (importsPlugin(config) || recoloring?.wiring.plugin === 'vite')
      return { text: `Tune the theme at ${page}, after:`, code: [run] };
    const option = !unusualConfig(app) ? '' : `{ config: ${toSource(pathFromConfig(config.file, app.config), "'")} }`;
    const plugins = `plugins: [paletteLab(${option})]`;
    return {
      text: `To tune the theme at ${page} during ${run}, add the plugin to ${shortPath(config.file)}:`,
      code: [
        "import paletteLab from 'palette-lab/vite';",
        app.framework?.vite?.isNested ? `vite: { ${plugins} },` : `${plugins},`,
      ],
    };
  }
  if (!script) return { text: 'See the theme, and tune it:', code: [plab] };
  const text = 'Run your dev server with the theme kept up to date, and a page to tune it on:';
  if (/\b(?:plab|palette-lab)\b/.test(script.command)) return { text, code: [run] };
  return { text, code: [`${plab} -- ${PLAIN_COMMAND.test(script.command) ? script.command : run}`] };
}

/** Create React App takes its port from these files. */
function portInEnvFile(app: App): string | undefined {
  const files = app.framework?.dependency === 'react-scripts' ? ['.env.local', '.env.development', '.env'] : [];
  return files.map((file) => Object(parseEnv(app.textOf(file) ?? '')).PORT).find(Boolean);
}

/** Where the dev server listens: the port in its script or its config, or else the framework's usual one. */
function originOf(app: App): string | undefined {
  const command = devScriptOf(app)?.command ?? '';
  const inScript = /(?:--port[= ]|-p |\bPORT=)(\S+)/.exec(command)?.[1];
  const usual = DEV_SERVER.test(command) ? app.framework?.port : undefined;
  const port = String(inScript ?? app.settings.port ?? portInEnvFile(app) ?? usual);
  return /^\d+$/.test(port) ? `http://localhost:${port}` : undefined;
}

/** `configFlag` is what each command needs to find a config that is not in the usual place. */
export function nextSteps(app: App, setup: Setup, palette: Palette, configFlag = ''): Step[] {
  const origin = originOf(app);
  const site = setup.recoloring?.site;
  const finished = site?.make === 'built' ? site.output : site?.pages[0] && shortPath(site.pages[0].file);
  const page = finished ?? (origin ? `${origin}/` : (pageToOpen(app, setup) ?? 'URL'));
  // The audit would also choose the dark themes, and report the app's own dark text on a page that nobody sees.
  const themes = setup.isLightOnly ? ' --theme light --theme light-contrast' : '';
  const hasPlaywright = app.dependencies.some((name) => /^(?:playwright(?:-core)?|@playwright\/test)$/.test(name));
  const audit = {
    text: `Measure the contrast on your own pages${site ? ', and mend what fails' : ''}${hasPlaywright ? '' : ', once playwright-core is installed'}:`,
    code: [`npx plab audit ${page}${themes}${site ? ' --fix' : ''}${configFlag}`],
  };
  return [firstTry(setup, palette) ?? [], besideDevServer(app, setup, origin, `npx plab${configFlag}`), audit].flat();
}
