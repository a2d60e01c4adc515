import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import JSON5 from 'json5';
import { remember } from '../../css/collections.js';
import { ImportFinder } from '../../css/compile/find-import.js';
import { FRONT_MATTER } from '../../css/parse/style-blocks.js';
import { isGenerated } from '../../emit/mark.js';
import { isInside, realPath, shortPath } from '../../files/paths.js';
import { type Problem, warningAt } from '../../problems/problem.js';
import { parseSourceFile, SCRIPT_OR_MARKUP, type SourceFile, STYLESHEET, TEMPLATE } from '../source/source-file.js';
import { type Snippet, stringsOf } from '../source/strings.js';
import { Values } from '../source/values.js';
import { foldersUpFrom, listFiles, packageOf, readText } from './list-files.js';
import { ScriptFinder } from './script-finder.js';

const DEPENDENCY_LISTS = ['dependencies', 'devDependencies', 'peerDependencies'];
/** Code that no user of the app sees. */
const TEST_OR_STORY = /\.(?:test|spec|cy|stories|d)\.\w+$/;
/** A longer script is a bundle, and would take seconds to parse. */
const LONGEST_SCRIPT = 500_000;

/** The string at some keys of parsed JSON, if there is one. */
export function textAt(json: unknown, ...keys: string[]): string | undefined {
  const value = keys.reduce((parent, key) => Object(parent)[key], json);
  return typeof value === 'string' ? value : undefined;
}

/** Where a pattern occurs in a string, a tag or a declaration. */
export interface Occurrence extends Snippet {
  readonly match: RegExpExecArray;
}

/**
 * The files of the app that a config belongs to. Each is read and parsed once, when it is first asked for. Paths start
 * at the app's root, and what cannot be read counts as absent.
 */
export class AppFiles {
  readonly root: string;
  /** About the files that were asked for and could not be read. */
  readonly warnings: Problem[] = [];
  readonly files: readonly string[];
  /** The folders inside the root that are packages of their own. */
  readonly packages: readonly string[];
  /** The folder of this app's `project.json`, in a workspace of Nx. Anywhere else it is the root. */
  readonly projectFolder: string;
  /** The top of that workspace, or else the root. */
  readonly workspace: string;
  /** The names in `package.json`. */
  readonly dependencies: readonly string[];
  /** Its commands, by the names of their scripts. */
  readonly scripts: ReadonlyMap<string, string>;
  readonly styleFinder: ImportFinder;
  readonly scriptFinder: ScriptFinder;
  readonly values = new Values((address, from) => this.moduleAt(address, from));
  private readonly texts = new Map<string, string | undefined>();
  private readonly sources = new Map<string, SourceFile | undefined>();
  private readonly parsedJson = new Map<string, unknown>();

  constructor(
    readonly config: string,
    cwd = process.cwd(),
  ) {
    this.root = realPath(packageOf(config) ?? cwd);
    this.workspace = foldersUpFrom(this.root).find((folder) => existsSync(join(folder, 'nx.json'))) ?? this.root;
    const { files, packages } = listFiles(this.root);
    const [project = this.root, ...others] = this.nxApplications(files, [realPath(cwd), dirname(config)]);
    this.projectFolder = project;
    this.files = files.filter((file) => !others.some((folder) => file.startsWith(folder + sep)));
    this.packages = packages;
    this.dependencies = this.dependencyLists().flatMap((list) => Object.keys(list));
    const { scripts } = Object(this.json('package.json'));
    this.scripts = new Map(Object.keys(Object(scripts)).map((name) => [name, textAt(scripts, name) ?? '']));
    this.styleFinder = new ImportFinder([], this.root);
    this.scriptFinder = new ScriptFinder(this.root, project, this.styleFinder.settingsFor(config).aliases);
  }

  /** The folder of each application. The one that init was started in comes first. */
  private nxApplications(files: readonly string[], startedIn: readonly string[]): string[] {
    const isApplication = (file: string): boolean =>
      basename(file) === 'project.json' && textAt(this.json(file), 'projectType') === 'application';
    const all = files.filter(isApplication).map((file) => dirname(file));
    const folders = all.filter((folder) => folder !== this.root && !folder.endsWith('e2e'));
    const chosen = folders.find((folder) => startedIn.some((start) => isInside(start, folder)));
    if (chosen) return [chosen, ...folders.filter((folder) => folder !== chosen)];
    if (all.includes(this.root)) return [this.root, ...folders];
    if (folders.length > 1) {
      const message = `The workspace has several applications. init sets up this one. For another, such as ${shortPath(folders[1] as string)}, run it in that folder.`;
      this.warn(join(folders[0] as string, 'project.json'), message);
    }
    return folders;
  }

  /** Nx keeps the dependencies of all its projects at the top of the workspace. */
  private dependencyLists(): object[] {
    const manifests = [...new Set([this.root, this.workspace])].map((folder) =>
      this.json(join(folder, 'package.json')),
    );
    return manifests.flatMap((manifest) => DEPENDENCY_LISTS.map((list) => Object(Object(manifest)[list])));
  }

  installedVersionOf(dependency: string): string | undefined {
    const manifests = foldersUpFrom(this.root).map((folder) =>
      join(folder, 'node_modules', dependency, 'package.json'),
    );
    // A package that lies further up, and that the app does not ask for, may belong to a neighbor.
    const nearest = this.dependencies.includes(dependency) ? manifests.find(existsSync) : manifests[0];
    return nearest && textAt(this.json(nearest), 'version');
  }

  /** The version that is installed, or else the lowest that `package.json` allows. A part that it leaves open is absent. */
  versionOf(dependency: string): { readonly major: number; readonly minor?: number } | undefined {
    const ranges = this.dependencyLists().flatMap((list) => textAt(list, dependency) ?? []);
    const version = this.installedVersionOf(dependency) ?? ranges[0] ?? '';
    const [, operator, major, minor] = /^([\^~=v\s]*)(\d+)(?:\.(\d+))?/.exec(version) ?? [];
    if (major === undefined) return undefined;
    return { major: Number(major), minor: minor === undefined || operator?.includes('^') ? undefined : Number(minor) };
  }

  has(path: string): boolean {
    return existsSync(resolve(this.root, path));
  }

  textOf(path: string): string | undefined {
    const file = resolve(this.root, path);
    return remember(this.texts, file, () => readText(file));
  }

  /** It may have comments, as `angular.json` may. */
  json(path: string): unknown {
    return remember(this.parsedJson, resolve(this.root, path), () => {
      try {
        return this.has(path) ? JSON5.parse(this.textOf(path) ?? '') : undefined;
      } catch {
        this.warn(path, 'It cannot be read as JSON, so init goes without it.');
        return undefined;
      }
    });
  }

  /** A file that Palette Lab did not write. */
  source(path: string): SourceFile | undefined {
    const file = resolve(this.root, path);
    return remember(this.sources, file, () => {
      const text = this.textOf(file);
      if (text === undefined || isGenerated(text)) return undefined;
      return /\.[cm]?js$/.test(file) && text.length > LONGEST_SCRIPT ? undefined : parseSourceFile(file, text);
    });
  }

  /** Takes note of files that init has changed on the disk. */
  update(changed: readonly SourceFile[]): void {
    for (const source of changed) {
      this.texts.set(source.file, source.text);
      this.sources.set(source.file, source);
    }
  }

  /** The script of the app's own that an import means. */
  moduleAt(address: string, from: SourceFile): SourceFile | undefined {
    const file = this.scriptFinder.find(address, from.file);
    return file === undefined ? undefined : this.source(file);
  }

  /** The app's own files whose path matches, from a folder and with forward slashes. */
  filesLike(pattern: RegExp, folder = this.root): string[] {
    const inside = this.files.filter((file) => file.startsWith(folder + sep));
    return inside.filter((file) => pattern.test(relative(folder, file).replaceAll(sep, '/')));
  }

  /** The first such file, parsed. */
  sourceLike(pattern: RegExp, folder = this.root): SourceFile | undefined {
    const [file] = this.filesLike(pattern, folder);
    return file === undefined ? undefined : this.source(file);
  }

  /**
   * The app's files of some kinds, with the likeliest entry first. `hint` only saves time: a file whose text does not
   * match it is not parsed. Whether the match is code or a comment is for the caller to find out.
   */
  sourcesWith(hint: RegExp, ...kinds: RegExp[]): SourceFile[] {
    const files = this.files.filter(
      (file) => kinds.some((kind) => kind.test(basename(file))) && !TEST_OR_STORY.test(file),
    );
    return files.flatMap((file) => ((this.textOf(file) ?? '').search(hint) >= 0 && this.source(file)) || []);
  }

  /** Each match of a global pattern in the app's strings, tags and declarations, such as a class or a `var()`. */
  occurrencesOf(pattern: RegExp): Occurrence[] {
    return this.sourcesWith(pattern, SCRIPT_OR_MARKUP, STYLESHEET, TEMPLATE)
      .flatMap(stringsOf)
      .flatMap((snippet) =>
        Array.from(snippet.text.matchAll(pattern), (match) => ({
          ...snippet,
          offset: snippet.offset + match.index,
          match,
        })),
      );
  }

  /** A file gets one warning at most, however often it is read. */
  warn(path: string, message: string, line?: number): void {
    const problem = warningAt(resolve(this.root, path), line, message);
    if (!this.warnings.some(({ file }) => file === problem.file)) this.warnings.push(problem);
  }

  warnIfBroken({ file, text, error }: SourceFile): void {
    // Jekyll takes the front matter off a stylesheet before anything parses that.
    if (STYLESHEET.test(file) && FRONT_MATTER.test(text)) return;
    if (error) this.warn(file, `It cannot be parsed, so init goes without it: ${error.message}.`, error.line);
  }
}
