// The tools that an app is built with.
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathFromConfig } from '../../files/paths.js';
import { importsIn } from '../source/file-references.js';
import type { SourceFile } from '../source/source-file.js';
import type { App } from './app.js';
import { textAt } from './app-files.js';
import { foldersUpFrom } from './list-files.js';

const LOCK_FILES = {
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
  'package-lock.json': 'npm',
};

export function packageManagerOf(app: App): string {
  const named = textAt(app.json('package.json'), 'packageManager')?.match(/^(?:npm|pnpm|yarn|bun)\b/)?.[0];
  const byLockFile = foldersUpFrom(app.root).flatMap((folder) =>
    Object.entries(LOCK_FILES).flatMap(([name, manager]) => (existsSync(join(folder, name)) ? manager : [])),
  );
  return named ?? byLockFile[0] ?? 'npm';
}

/** The path of the config from the app's root, unless it is found there without being named. */
export function unusualConfig(app: App): string | undefined {
  const isUsual = dirname(app.config) === app.root && basename(app.config).startsWith('.palette-lab.');
  return isUsual ? undefined : pathFromConfig(`${app.root}/package.json`, app.config);
}

/** The config that takes a Vite plugin: that of Vite itself, of Astro or of Nuxt. */
export function viteConfigOf(app: App): SourceFile | undefined {
  const vite = app.framework?.vite;
  return vite && app.sourceLike(vite.config, app.projectFolder);
}

export function importsPlugin({ scripts }: SourceFile): boolean {
  return scripts.flatMap(importsIn).some(({ address }) => address === 'palette-lab/vite');
}

/** Before Vite 8, a config that is not an ES module cannot import the plugin, which is one. */
export function canImportPlugin(app: App, { file }: SourceFile): boolean {
  const isModule = /\.m[jt]s$/.test(file) || textAt(app.json('package.json'), 'type') === 'module';
  return isModule || app.framework?.vite?.isNested === true || (app.versionOf('vite')?.major ?? 8) >= 8;
}
