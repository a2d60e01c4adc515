import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isGenerated } from '../emit/mark.js';
import { decodeText } from '../files/encoding.js';
import { type App, type SourceFile, textAt } from '../kits/app.js';
import { fileError, type Problem } from '../problems/problem.js';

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

/** Answers what `plab init` asks about the app that a config belongs to, from the files on the disk. */
export class Survey implements App {
  readonly root: string;
  /** About the files that were asked for and could not be read. */
  readonly warnings: Problem[] = [];
  private readonly files: readonly string[];
  private readonly parsed = new Map<string, unknown>();

  constructor(config: string) {
    this.root = rootOf(config);
    this.files = listFiles(this.root);
  }

  uses(dependency: string): boolean {
    return this.rangeOf(dependency) !== undefined;
  }

  majorOf(dependency: string): number | undefined {
    const installed = textAt(this.json(`node_modules/${dependency}/package.json`), 'version');
    const major = (installed ?? this.rangeOf(dependency))?.match(/^[\^~=v\s]*(\d+)/)?.[1];
    return major === undefined ? undefined : Number(major);
  }

  has(path: string): boolean {
    return existsSync(resolve(this.root, path));
  }

  json(path: string): unknown {
    if (this.parsed.has(path) || !this.has(path)) return this.parsed.get(path);
    const file = resolve(this.root, path);
    try {
      this.parsed.set(path, JSON.parse(readText(file) ?? ''));
    } catch {
      this.parsed.set(path, undefined);
      const problem = fileError(file, 'It cannot be read as JSON, so init goes without it.');
      this.warnings.push({ ...problem, severity: 'warning' });
    }
    return this.parsed.get(path);
  }

  source(path: string): SourceFile | undefined {
    const file = resolve(this.root, path);
    const text = readText(file);
    if (text === undefined || isGenerated(text)) return undefined;
    return { file, code: text.replace(STRING_OR_COMMENT, (match, kept) => kept ?? match.replace(/[^\n]/g, ' ')) };
  }

  find(name: RegExp, code?: RegExp): SourceFile | undefined {
    for (const file of this.files) {
      const source = name.test(basename(file)) ? this.source(file) : undefined;
      if (source && (!code || source.code.search(code) >= 0)) return source;
    }
    return undefined;
  }

  private rangeOf(dependency: string): string | undefined {
    const lists = ['dependencies', 'devDependencies', 'peerDependencies'];
    return lists.flatMap((list) => textAt(this.json('package.json'), list, dependency) ?? [])[0];
  }
}
