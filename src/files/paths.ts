import { accessSync, constants, existsSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { printable } from '../problems/wording.js';

/** A path that a config names, made absolute. Either slash separates folders, so that a team can share one config. */
export function besideConfig(configFile: string, written: string, paths: path.PlatformPath = path): string {
  return paths.resolve(paths.dirname(configFile), written.replaceAll('\\', '/'));
}

/** The same for an output. It throws for a drive letter outside Windows, which would create a folder named `C:`. */
export function resolveOutput(configFile: string, written: string, paths: path.PlatformPath = path): string {
  if (paths.sep === '/' && /^[a-z]:[/\\]/i.test(written)) throw new Error('it names a Windows drive');
  return besideConfig(configFile, written, paths);
}

/** A key that is equal for two spellings of one path, since Windows and macOS ignore letter case. */
export function identityOf(file: string, platform: NodeJS.Platform = process.platform): string {
  return platform === 'win32' || platform === 'darwin' ? file.toLowerCase() : file;
}

/**
 * A key that is equal for all the names of one file or folder: links of both kinds, and any letter case that its file
 * system ignores. It throws if there is no such file.
 */
export function fileIdentity(file: string): string {
  const { dev, ino, size, mtimeNs } = statSync(file, { bigint: true });
  // Some network drives have no file numbers, and others repeat them.
  return ino === 0n ? realpathSync.native(file) : [dev, ino, size, mtimeNs].join();
}

/** Where a path leads through symbolic links. One that does not exist stays as it is. */
export function realPath(file: string): string {
  return existsSync(file) ? realpathSync(file) : file;
}

/** Like `realpath`, but also for a file that is not there yet and for a link whose target is not. */
export function followLinks(file: string): string {
  try {
    return realpathSync.native(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || path.dirname(file) === file) throw error;
  }
  const folder = followLinks(path.dirname(file));
  let link: string;
  try {
    link = readlinkSync(file);
  } catch {
    return path.join(folder, path.basename(file));
  }
  return followLinks(path.resolve(folder, link));
}

/** A path as a config writes it: from its own folder, with forward slashes. */
export function pathFromConfig(configFile: string, file: string): string {
  const way = path.relative(path.dirname(configFile), path.resolve(file));
  const written = way.replaceAll(path.sep, '/');
  return path.isAbsolute(way) || /^\.\.(?:\/|$)/.test(written) ? written : `./${written}`;
}

/** A path as the user would type it here. */
export function shortPath(file: string): string {
  return printable(path.isAbsolute(file) ? path.relative(process.cwd(), file) || '.' : file);
}

/** Renaming over a file ignores its permissions, so they are checked first. A read-only mode stops root too. */
export function isReadOnly(target: string, mode: number): boolean {
  try {
    accessSync(target, constants.W_OK);
    return (mode & 0o222) === 0;
  } catch {
    return true;
  }
}

/** Whether a path is this folder, or lies in it. */
export function isInside(file: string, folder: string): boolean {
  const way = path.relative(folder, file);
  return way.split(path.sep)[0] !== '..' && !path.isAbsolute(way);
}

/** The deepest folder that is, or holds, each of these. */
export function commonFolder(folders: readonly string[]): string {
  let base = folders[0] ?? '.';
  while (base !== path.dirname(base) && !folders.every((folder) => isInside(folder, base))) base = path.dirname(base);
  return base;
}

/** Whether an address names its server. That may be the site's own, or another. */
export function isRemote(address: string): boolean {
  return /^(?:https?:)?\/\//i.test(address);
}
