// What a project is made with, and which of its files may load a theme. Whatever cannot be read counts as absent.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isGenerated } from '../emit/mark.js';
import { decodeText } from '../files/encoding.js';
import { fileError, type Problem } from '../problems/problem.js';

export interface SourceFile {
  readonly file: string;
  /** With blanks in the place of its comments, so that lines keep their numbers. */
  readonly code: string;
}

export interface Survey {
  readonly root: string;
  /** The files that could not be read. It grows as the survey is asked for more. */
  readonly warnings: readonly Problem[];
  /** From `components.json`. */
  readonly shadcn?: { readonly stylesheet?: string; readonly prefix?: string };
  uses(dependency: string): boolean;
  majorOf(dependency: string): number | undefined;
  /** The likeliest entry among the hand-written files that have such a name, and such code. */
  find(name: RegExp, code?: RegExp): SourceFile | undefined;
}

const NOT_SOURCE = /^(\.|(node_modules|bower_components|vendor|dist|build|out|coverage|target|tests?|__\w+__)$)/;
const ENTRY_NAME = /^(main|index|app|application|globals?|styles?|site|layout|_app)\./i;
const DEEPEST = 5;
const MOST_FOLDERS = 2000;
const STRING_OR_COMMENT = /("[^"\n]*"|'[^'\n]*'|url\([^)\n]*\))|\/\*[\s\S]*?\*\/|<!--[\s\S]*?-->|(?<!:)\/\/.*/g;

export function readText(file: string): string | undefined {
  try {
    return decodeText(readFileSync(file)).text;
  } catch {
    return undefined;
  }
}

export function readSource(file: string): SourceFile | undefined {
  const text = readText(file);
  if (text === undefined || isGenerated(text)) return undefined;
  return { file, code: text.replace(STRING_OR_COMMENT, (match, kept) => kept ?? match.replace(/[^\n]/g, ' ')) };
}

function readJson(file: string, warnings: Problem[]): unknown {
  if (!existsSync(file)) return undefined;
  try {
    return JSON.parse(readText(file) ?? '');
  } catch {
    warnings.push({ ...fileError(file, 'It cannot be read as JSON, so init goes without it.'), severity: 'warning' });
    return undefined;
  }
}

function textAt(json: unknown, ...keys: string[]): string | undefined {
  const value = keys.reduce((parent, key) => Object(parent)[key], json);
  return typeof value === 'string' ? value : undefined;
}

/** Files with the usual name of an entry come first, and then those nearest the root. */
function listFiles(root: string): string[] {
  const folders = [{ folder: root, depth: 0 }];
  const files: string[] = [];
  for (const { folder, depth } of folders) {
    try {
      const entries = readdirSync(folder, { withFileTypes: true });
      // Another package has a theme of its own.
      if (depth > 0 && entries.some(({ name }) => name === 'package.json')) continue;
      for (const entry of entries) {
        if (NOT_SOURCE.test(entry.name) || entry.name.includes('.min.')) continue;
        const path = join(folder, entry.name);
        const hasRoom = depth < DEEPEST && folders.length < MOST_FOLDERS;
        if (entry.isFile()) files.push(path);
        else if (entry.isDirectory() && hasRoom) folders.push({ folder: path, depth: depth + 1 });
      }
    } catch {
      // A folder that cannot be listed has no entry to offer.
    }
  }
  const rank = (file: string): number => (ENTRY_NAME.test(basename(file)) ? 0 : 1);
  return files.sort((a, b) => rank(a) - rank(b));
}

function rootOf(config: string): string {
  for (let folder = dirname(config); dirname(folder) !== folder; folder = dirname(folder)) {
    if (existsSync(join(folder, 'package.json'))) return folder;
  }
  return process.cwd();
}

function readShadcn(root: string, warnings: Problem[]): Survey['shadcn'] {
  const file = join(root, 'components.json');
  if (!existsSync(file)) return undefined;
  const json = readJson(file, warnings);
  // Other tools use that file name too. A broken one is most likely still shadcn's.
  if (json !== undefined && !('tailwind' in Object(json))) return undefined;
  const css = textAt(json, 'tailwind', 'css');
  return {
    stylesheet: css ? resolve(root, css) : undefined,
    prefix: textAt(json, 'tailwind', 'prefix')?.match(/^([a-z]+)[-:]?$/)?.[1],
  };
}

/** Looks at the project that a config belongs to. */
export function surveyProject(config: string): Survey {
  const root = rootOf(config);
  const warnings: Problem[] = [];
  const manifest = readJson(join(root, 'package.json'), warnings);
  const files = listFiles(root);
  const rangeOf = (name: string): string | undefined =>
    ['dependencies', 'devDependencies', 'peerDependencies'].flatMap((key) => textAt(manifest, key, name) ?? [])[0];
  return {
    root,
    warnings,
    shadcn: readShadcn(root, warnings),
    uses: (name) => rangeOf(name) !== undefined,
    majorOf(name) {
      const installed = textAt(readJson(join(root, 'node_modules', name, 'package.json'), warnings), 'version');
      const major = (installed ?? rangeOf(name))?.match(/^[\^~=v\s]*(\d+)/)?.[1];
      return major === undefined ? undefined : Number(major);
    },
    find(name, code) {
      for (const file of files) {
        const source = name.test(basename(file)) ? readSource(file) : undefined;
        if (source && (!code || source.code.search(code) >= 0)) return source;
      }
      return undefined;
    },
  };
}
