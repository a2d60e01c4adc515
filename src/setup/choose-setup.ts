// Chooses the kit and the one output that fit an app, the output's path, and the line that loads it.
import { lstatSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isGenerated } from '../emit/mark.js';
import { shortPath } from '../files/paths.js';
import type { App } from '../kits/app.js';
import { KIT_NAMES, KITS, type KitName } from '../kits/kits.js';
import type { Loading, Place } from '../kits/loading.js';
import { CONFIG_NAME } from '../load/find.js';
import type { Problem } from '../problems/problem.js';
import { plainLoading } from './plain-loading.js';
import { readText, Survey } from './survey.js';

export interface Setup extends Pick<Loading, 'setting' | 'tailwindPrefix' | 'note'> {
  readonly kit?: KitName;
  /** The absolute path of the output. */
  readonly output: string;
  readonly line: string;
  /** It reads on from "Add this line". */
  readonly where: string;
  readonly warnings: readonly Problem[];
}

/** What each output is called, unless that name is taken. */
const FILE_NAMES = { scssFile: 'palette-lab', cssFile: 'palette', tailwindFile: 'theme' };

/** A kit that was asked for is always used. One that was only recognized is left off where it cannot work. */
function chooseLoading(app: App, askedFor?: KitName): Loading & { readonly kit?: KitName } {
  const kit = askedFor ?? KIT_NAMES.find((name) => KITS[name].setup.isUsedBy(app));
  if (!kit) return plainLoading(app);
  const { setup } = KITS[kit];
  const need = setup.unmetNeed(app);
  if (!need) return { ...setup.loading(app), kit };
  if (!askedFor) return { ...plainLoading(app), note: `The ${kit} kit needs ${need}, so it is left off.` };
  const note = `The ${kit} kit needs ${need}. Until then, the components keep their colors.`;
  return { ...setup.loading(app), kit, note };
}

function locate(place: Place, app: Survey): { folder: string; where: string } {
  if (place.file === undefined) {
    const folder = resolve(app.root, place.folder ?? (app.has('src') ? 'src' : '.'));
    const shown = shortPath(folder) === '.' ? 'this folder' : shortPath(folder);
    return { folder, where: `to a stylesheet in ${shown}, ${place.advice}` };
  }
  const { file, after } = place;
  const position = after === 'the end' ? 'at the end' : after === 0 ? 'at the top' : `after line ${after}`;
  return { folder: dirname(file), where: `to ${shortPath(file)}, ${position}` };
}

/** Also a broken link takes up its name. */
function exists(file: string): boolean {
  try {
    return lstatSync(file) !== undefined;
  } catch {
    return false;
  }
}

/** The output is named so that it replaces no file, and Sass cannot take another one for it. */
export function chooseSetup(config: string, kit?: KitName): Setup {
  const app = new Survey(config);
  const { place, line, ...chosen } = chooseLoading(app, kit);
  const { folder, where } = locate(place, app);
  for (let count = 1; ; count++) {
    const name = FILE_NAMES[chosen.setting] + (count > 1 ? `-${count}` : '');
    const output = join(folder, chosen.setting === 'scssFile' ? `_${name}.scss` : `${name}.css`);
    const alike = ['css', 'scss', 'sass'].flatMap((type) => [`${name}.${type}`, `_${name}.${type}`]);
    // Beside a config with another name, a generated file may be that of the project's own.
    const isLeftOver = basename(config) === CONFIG_NAME && isGenerated(readText(output) ?? '');
    const isFree = (file: string): boolean => !exists(file) || (file === output && isLeftOver);
    if (alike.every((file) => isFree(join(folder, file)))) {
      return { ...chosen, output, line: line(name), where, warnings: app.warnings };
    }
  }
}
