// Which file and line a part of a stylesheet was written in, and whether `keep` names that file.
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { AnyMap, originalPositionFor, type TraceMap } from '@jridgewell/trace-mapping';
import picomatch from 'picomatch';
import type { Node } from 'postcss';
import { remember } from '../../css/collections.js';
import { attempt } from '../../files/attempt.js';
import { realPath } from '../../files/paths.js';
import { isFilePattern } from '../keep.js';

export interface Origin {
  readonly file: string;
  /** Missing where a compiler has changed the text and left no source map. */
  readonly line?: number;
}

export type OriginOf = (node: Node) => Origin | undefined;

/** A source map's name for a file, or a bundler's, as a path. */
export function pathOfSource(source: string, folder: string): string {
  const path = source.startsWith('file:') ? attempt(() => fileURLToPath(source)) : undefined;
  return path ?? resolve(folder, source.replace(/\?.*/s, ''));
}

/** Takes nodes through the source map of their text. The map's paths start from `folder`. */
export function originsIn(map: string | object, folder: string): OriginOf {
  let traced: TraceMap | undefined | null = null;
  return ({ source }) => {
    if (traced === null) traced = attempt(() => new AnyMap(map as string));
    if (!traced || !source?.start) return undefined;
    const { source: name, line } = originalPositionFor(traced, { ...source.start, column: source.start.column - 1 });
    return name === null ? undefined : { file: pathOfSource(attempt(() => decodeURI(name)) ?? name, folder), line };
  };
}

/**
 * A test for the files that `keep` names, if it names any. A pattern that starts with `./` or `../` counts from the
 * config's folder. Any other matches at any depth. A folder stands for all that it holds.
 */
export function keptFiles(keep: readonly string[], configFile: string): ((file: string) => boolean) | undefined {
  const tests = keep.filter(isFilePattern).map((item) => {
    const written = (isAbsolute(item) ? `./${relative(dirname(configFile), item)}` : item).replaceAll('\\', '/');
    const isAnchored = /^\.\.?\//.test(written);
    const pattern = written.replace(/^\.\/|\/$/g, '');
    const glob = isAnchored ? pattern : `**/${pattern}`;
    const matches = picomatch([glob, `${glob}/**`], { dot: true });
    // The brackets of a route, as in `app/(shop)/[id]/page.css`, are no pattern.
    const isNamed = (path: string): boolean => {
      const at = `/${path}/`.indexOf(`/${pattern}/`);
      return isAnchored ? at === 0 : at >= 0;
    };
    return (path: string): boolean => isNamed(path) || matches(isAnchored ? path : path.replace(/^(?:\.\.\/)+/, ''));
  });
  if (tests.length === 0) return undefined;
  // A bundler gives real paths, and the config may have been reached through a link.
  const folders = [dirname(configFile), realPath(dirname(configFile))];
  const known = new Map<string, boolean>();
  return (file) =>
    remember(known, file, () => {
      const paths = folders.map((folder) => relative(folder, file).replaceAll(sep, '/'));
      return paths.some((path) => tests.some((test) => test(path)));
    });
}
