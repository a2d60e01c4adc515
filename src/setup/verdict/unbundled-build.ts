// A project may use a bundler only for its demo, and ship what Sass writes. A plugin of that bundler never sees it.
import type { App } from '../app/app.js';
import { packageManagerOf } from '../app/tooling.js';
import type { Recoloring } from '../recolor/survey.js';
import type { Blocker } from './brand-check.js';

const COMPILER = /^(?:sass|node-sass|lessc|stylus)$/;
/** These run a plugin, or may start something that does. */
const MAY_RUN_PLUGIN =
  /^(?:vite.*|next|nux[it]|astro|ng|webpack.*|parcel|rs(?:build|pack)|gatsby|remix|react-.*|vue-cli-service|postcss|gulp|grunt|node|turbo|nx|plab)$/;

/** The words of a script of `package.json`, and those of each script that it runs. */
function wordsOf(name: string, scripts: ReadonlyMap<string, string>): string[] {
  const names = new Set([name]);
  const words: string[] = [];
  for (const one of names) {
    const own = [`pre${one}`, one, `post${one}`].flatMap((step) => scripts.get(step)?.split(/[\s&|;"']+/) ?? []);
    words.push(...own);
    // `run-s build:*` and `concurrently npm:css` name scripts too.
    const isNamedBy = (word: string, script: string): boolean =>
      word.endsWith('*') ? script.startsWith(word.replace(/\*+$/, '')) : word === script;
    for (const script of scripts.keys()) {
      if (own.some((word) => isNamedBy(word.replace(/^npm:/, ''), script))) names.add(script);
    }
  }
  return words;
}

export function unbundledBuild(app: App, { site: { script }, wiring }: Recoloring): Blocker[] {
  if (script === undefined) return [];
  const words = wordsOf(script, app.scripts);
  const compiler = words.find((word) => COMPILER.test(word));
  if (!compiler || words.some((word) => MAY_RUN_PLUGIN.test(word))) return [];
  const reason = `${packageManagerOf(app)} run ${script} runs ${compiler} by itself, and not ${wiring.by}`;
  return [{ reason, step: 'End that script with && plab recolor FOLDER, for the folder of the CSS that it writes.' }];
}
