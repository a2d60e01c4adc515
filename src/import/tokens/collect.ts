// Finds the token files under some paths, and tells their formats apart.
import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { formatCount } from '../../config/limits.js';
import { listTokenFolder } from '../../files/inputs.js';
import { describeSystemError } from '../../problems/system-error.js';
import { readLooseSets } from './loose-sets.js';
import { readSet } from './read-set.js';
import { isResolver, readResolver } from './resolver.js';
import { inSetOrder, readStudioThemes, type Studio, studioInFile, themesIn } from './studio.js';
import { append, type Plan, type RankedSet, Refusal, type TokenDocument, type TokenSet } from './token.js';
import type { TokenFiles } from './token-files.js';

const MOST_FOUND = 5000;
const STUDIO_FILES = ['$themes.json', '$metadata.json'];

/** A file, with the folder that its name as a set starts from. */
interface Found {
  readonly file: string;
  readonly root: string;
  /** Whether `root` is a folder of Tokens Studio's. */
  readonly inStudio: boolean;
}

/** The JSON files at a path. `skips` is asked about those that are found in a folder. */
export function findFiles(path: string, files: TokenFiles, skips: (file: string) => boolean): Found[] {
  const start = STUDIO_FILES.includes(basename(path)) ? dirname(path) : path;
  if (!statSync(start).isDirectory()) return [{ file: start, root: dirname(start), inStudio: false }];
  const found: Found[] = [];
  const seen = new Set<string>();
  const search = (folder: string, studio?: string): void => {
    try {
      const real = realpathSync.native(folder);
      if (seen.has(real)) return;
      seen.add(real);
      files.watchFolder(folder);
      const entries = listTokenFolder(folder);
      if (seen.size + found.length + entries.length > MOST_FOUND) {
        throw new Refusal(`${basename(start)} holds more than ${formatCount(MOST_FOUND)} folders and JSON files.`);
      }
      const root = entries.some(({ name }) => STUDIO_FILES.includes(name)) ? folder : studio;
      // The JSON file of the same name is usually made from the JSON5 one.
      const hasJsonTwin = (name: string): boolean =>
        name.endsWith('.json5') && entries.some((entry) => `${entry.name}5` === name);
      for (const { name, isFolder } of entries) {
        const file = join(folder, name);
        if (isFolder) search(file, root);
        else if (!skips(file) && !hasJsonTwin(name))
          found.push({ file, root: root ?? start, inStudio: root !== undefined });
      }
    } catch (error) {
      if (error instanceof Refusal) throw error;
      files.warnOfFile(folder, `The folder cannot be read: ${describeSystemError(error)}.`);
    }
  };
  search(start);
  return found;
}

function setOf({ file, root, inStudio }: Found, document: TokenDocument, files: TokenFiles): TokenSet {
  const name = relative(root, file).replaceAll(sep, '/');
  const extension = inStudio ? /\.json5?$/i : /(?:\.tokens)?(?:\.json[5c]?)?$/i;
  return readSet(name.replace(extension, ''), document.json, { document, keys: [] }, files);
}

function studioInFolder(found: readonly Found[], files: TokenFiles): Studio {
  const [themes, metadata] = STUDIO_FILES.map((name) => {
    const file = found.find((one) => one.file === join(one.root, name))?.file;
    return file === undefined ? undefined : files.read(file);
  });
  const sets = found.flatMap((one) => {
    const document = STUDIO_FILES.includes(basename(one.file)) ? undefined : files.read(one.file);
    return document ? [setOf(one, document, files)] : [];
  });
  return { sets, metadata: metadata?.json, themes: themesIn(themes) };
}

/** Reads the files into one plan. A later file wins over an earlier one, and one that a resolver names is left to it. */
export function collect(given: readonly Found[], files: TokenFiles): Plan {
  const found = [...new Map(given.map((one) => [one.file, one])).values()];
  const plan: Plan = { fixed: [], dimensions: [] };
  const claimed = new Set<string>();
  const folders = new Map<string, Found[]>();
  for (const [rank, one] of found.entries()) {
    const document = files.read(one.file);
    if (!document || !isResolver(document)) continue;
    claimed.add(one.file);
    readResolver(document, rank, plan, files, claimed);
  }
  for (const one of found) if (one.inStudio && !claimed.has(one.file)) append(folders, one.root, one);

  const wholes = new Map<Found, TokenSet>();
  for (const one of found) {
    const document = one.inStudio || claimed.has(one.file) ? undefined : files.read(one.file);
    if (document) wholes.set(one, setOf(one, document, files));
  }
  const resolved = [...plan.fixed, ...plan.dimensions.flatMap(({ usual }) => usual.sets)].map(({ set }) => set);
  const known = new Set([...resolved, ...wholes.values()].flatMap(({ tokens }) => tokens.map(({ id }) => id)));

  const loose: RankedSet[] = [];
  for (const [rank, one] of found.entries()) {
    const addStudio = (studio: Studio): void => {
      if (readStudioThemes(studio, rank, plan, files)) return;
      for (const [index, set] of inSetOrder(studio).entries()) loose.push({ set, rank: [rank, index] });
    };
    if (claimed.has(one.file)) continue;
    if (one.inStudio) {
      const folder = folders.get(one.root);
      if (folder?.[0] === one) addStudio(studioInFolder(folder, files));
      continue;
    }
    const set = wholes.get(one);
    if (!set) continue;
    const studio = studioInFile(set, known, files);
    if (studio) addStudio(studio);
    else loose.push({ set, rank: [rank] });
  }
  readLooseSets(loose, plan, files);
  return plan;
}
