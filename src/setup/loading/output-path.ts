// Where the output of a new config goes, so that it replaces nothing.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isGenerated } from '../../emit/mark.js';
import { attempt } from '../../files/attempt.js';
import { CONFIG_NAME } from '../../load/find.js';
import type { App } from '../app/app.js';
import { foldersUpFrom, packageOf, readText } from '../app/list-files.js';
import { stringOf } from '../source/script.js';
import { parseSourceFile } from '../source/source-file.js';
import type { LinePlace, Loading } from './loading.js';

/** What each output is called, unless that name is taken. */
const FILE_NAMES = {
  scssFile: '_palette-lab.scss',
  cssFile: 'palette.css',
  tailwindFile: 'theme.css',
  jsFile: 'palette.js',
};

const DEEPEST = 4;
const MOST_FOLDERS = 2000;

export function folderFor({ file, folder }: LinePlace, app: App): string {
  if (folder === undefined && file !== undefined) return dirname(resolve(app.root, file));
  const usual = app.has(join(app.home, 'src')) ? join(app.home, 'src') : app.home;
  return resolve(app.root, folder ?? usual);
}

/** The top of the repository or the workspace, or else the folder that holds the app and its neighbors. */
function workspaceOf(root: string): string {
  const folders = foldersUpFrom(root);
  const repository = folders.find((folder) => existsSync(join(folder, '.git')));
  const outermostPackage = folders.slice(1).findLast((folder) => existsSync(join(folder, 'package.json')));
  return repository ?? outermostPackage ?? dirname(root);
}

function stringsInConfig(file: string): string[] {
  const text = readText(file) ?? '';
  // In parentheses, JSON parses as a script.
  const { nodes } = parseSourceFile(`${file}.ts`, file.endsWith('.json') ? `(${text})` : text);
  return nodes.flatMap((node) => stringOf(node) ?? []);
}

/** Another config of the workspace that names this file. Configs are only read here, and never run. */
function configThatNames(file: string, app: App): string | undefined {
  const folders = [{ folder: workspaceOf(app.root), depth: 0 }];
  for (const { folder, depth } of folders) {
    for (const entry of attempt(() => readdirSync(folder, { withFileTypes: true })) ?? []) {
      const path = join(folder, entry.name);
      if (entry.name.startsWith('.palette-lab.') && path !== app.config) {
        if (stringsInConfig(path).some((text) => resolve(folder, text) === file)) return path;
      }
      const hasRoom = depth < DEEPEST && folders.length < MOST_FOLDERS;
      if (entry.isDirectory() && hasRoom && !/^(?:\.|node_modules$)/.test(entry.name))
        folders.push({ folder: path, depth: depth + 1 });
    }
  }
  return undefined;
}

const isOutput = (file: string): boolean => isGenerated(readText(file) ?? '');

/** The theme of another app, if one lies beside the stylesheet that would get the line. */
export function themeOfAnotherApp({ file }: LinePlace, app: App): string | undefined {
  if (file === undefined) return undefined;
  const folder = dirname(resolve(app.root, file));
  const outputs = (attempt(() => readdirSync(folder)) ?? [])
    .filter((name) => /\.s?css$/.test(name))
    .map((name) => join(folder, name));
  const isElsewhere = (path: string): boolean => (packageOf(path) ?? app.root) !== app.root;
  return outputs
    .filter(isOutput)
    .find((output) => isElsewhere(output) || isElsewhere(configThatNames(output, app) ?? output));
}

/**
 * A name for the output that replaces no file, and that no import without an extension could confuse with another file.
 * If the usual name is taken, it gets a number: `theme-2.css`.
 */
export function chooseOutput({ setting, place }: Loading, app: App): string {
  const folder = folderFor(place, app);
  const isTypeScript = place.file === undefined ? app.has('tsconfig.json') : /\.[cm]?tsx?$/.test(place.file);
  const usual = setting === 'jsFile' && isTypeScript ? 'palette.ts' : FILE_NAMES[setting];
  // In lower case, since the project may also be checked out on Windows or macOS.
  const taken = new Set(attempt(() => readdirSync(folder))?.map((name) => name.toLowerCase()));
  const exists = (file: string): boolean => taken.has(basename(file));
  for (let count = 1; ; count++) {
    const output = join(folder, count > 1 ? usual.replace('.', `-${count}.`) : usual);
    const stem = basename(output).replace(/^_|\.\w+$/g, '');
    // An import of `./palette` may also mean a folder of that name.
    const endings = setting === 'jsFile' ? ['', '.js', '.jsx', '.mjs', '.ts', '.tsx'] : ['.css', '.scss', '.sass'];
    const alike = endings.flatMap((ending) => [stem + ending, `_${stem}${ending}`]).map((name) => join(folder, name));
    // The output of a config that was deleted may be replaced. Beside a config with another name, it may still be in use.
    const isLeftOver = (file: string): boolean =>
      file === output && basename(app.config) === CONFIG_NAME && isOutput(file) && !configThatNames(file, app);
    if (alike.every((file) => !exists(file) || isLeftOver(file))) return output;
  }
}
