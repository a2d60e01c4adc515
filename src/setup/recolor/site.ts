// How a site gets from its sources to its pages, which decides where it can be recolored.

import { readdirSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { attempt } from '../../files/attempt.js';
import { isRemote } from '../../files/paths.js';
import type { App } from '../app/app.js';
import { type Generator, generatorOf } from '../app/generators.js';
import { stringOf } from '../source/script.js';
import { hasElement, PAGE, type SourceFile, TEMPLATE } from '../source/source-file.js';
import { linkedStyles, pathsOf, stylesheetAddresses } from './linked-styles.js';

export interface Site {
  /**
   * - `bundled`: a framework or a bundler makes the CSS.
   * - `built`: a generator or a script writes the pages into `output`.
   * - `served`: the pages, or a server's templates, are used as they are. A script may still compile their CSS.
   */
  readonly make: 'bundled' | 'built' | 'served';
  readonly generator?: Generator;
  /** The folder that the build writes, from the app's root. A served site has one if its build may copy it. */
  readonly output?: string;
  /** The finished pages that are on the disk, the likeliest home page first. */
  readonly pages: readonly SourceFile[];
  /** The name of the script of `package.json` that builds the site, or else its CSS. */
  readonly script?: string;
  /** The file of gulp or Grunt. */
  readonly taskFile?: SourceFile;
}

const BUNDLERS = ['webpack', 'parcel', 'parcel-bundler', '@vue/cli-service', 'gatsby', '@rsbuild/core', '@rspack/cli'];
const OUTPUT_FOLDERS = ['dist', 'build', '_site', 'out', 'public', 'www', 'docs'];
/** These names are also given to folders of sources. */
const MAY_BE_SOURCE = /^(?:public|www|docs)$/;
const COMPILES_CSS = /\b(?:sass|node-sass|lessc|stylus|postcss|tailwind(?:css)?|gulp|grunt|webpack)\b/;
const KEEPS_RUNNING = /watch|serve|\s-w\b/;
const TASK_FILE = /^(?:gulpfile|gruntfile)(?:\.babel|\.esm)?\.[cm]?js$/i;
const MOST_BUILT_PAGES = 40;

function buildScriptOf(app: App, generator: Generator | undefined): string | undefined {
  const finite = [...app.scripts].filter(([name, command]) => !KEEPS_RUNNING.test(`${name} ${command}`));
  const builds = ([name, command]: [string, string]): boolean =>
    generator
      ? command.includes(generator.name.toLowerCase())
      : COMPILES_CSS.test(command) && !/^(?:start|dev|test|lint|pre|post)/.test(name);
  const usual = ['build', 'production', 'prod', 'dist', 'compile'].find((name) => finite.some(([one]) => one === name));
  return usual ?? finite.find(builds)?.[0];
}

/** The paths that the build names: in the scripts of `package.json`, in the files that those run, and in tool configs. */
function pathsInBuild(app: App, taskFile: SourceFile | undefined): string[] {
  const words = [...app.scripts.values()].flatMap((command) => command.split(/[\s:="']+/));
  const configs = app.filesLike(/^(?:scripts\/[^/]*|webpack[^/]*|rsbuild\.config)\.[cm]?[jt]s$/);
  const files = [...configs, ...words.filter((word) => /^[\w./-]+\.[cm]?js$/.test(word))].map((file) =>
    app.source(file),
  );
  const strings = [taskFile, ...files].flatMap((source) => source?.nodes.flatMap((node) => stringOf(node) ?? []) ?? []);
  // `build` is also the name of many a script and task.
  const isPath = (word: string): boolean => word !== 'build' || app.has(word);
  const ofTasks = new Set(taskFile?.nodes.map(stringOf));
  return [...words.filter(isPath), ...strings.filter((text) => !ofTasks.has(text) || isPath(text))].map((path) =>
    path.replace(/^(?:\.{0,2}\/)+/, ''),
  );
}

function pagesUnder(app: App, folder: string): SourceFile[] {
  const names = attempt(() => readdirSync(resolve(app.root, folder), { recursive: true, encoding: 'utf8' })) ?? [];
  const rank = (name: string): number => name.split(sep).length * 2 - Number(name.endsWith('index.html'));
  const files = names.filter((name) => PAGE.test(name) && !name.includes('node_modules'));
  return files
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MOST_BUILT_PAGES)
    .flatMap((name) => app.source(join(folder, name)) ?? []);
}

const isTemplate = (file: string): boolean => TEMPLATE.test(file) && !/\.mdx?$/.test(file);

/** A partial has neither a `<head>` nor a stylesheet. */
const isWhole = (page: SourceFile): boolean => hasElement(page, 'head') || stylesheetAddresses(page).length > 0;

const isStyledByScript = ({ loads }: App): boolean => loads.some(({ by, target }) => by === 'import' && target);

/** Whether a file is one of a library's that was copied into the site, such as the page of its demo. */
export function isOfLibrary(app: App, { file }: SourceFile): boolean {
  return /(?:^|[/\\])(?:vendors?|node_modules|bower_components|plugins|libs?|font-?awesome)[/\\]/.test(
    relative(app.root, file),
  );
}

export function surveySite(app: App): Site {
  const generator = generatorOf(app);
  const taskFile = app.sourceLike(TASK_FILE);
  const script = buildScriptOf(app, generator);
  if (generator) {
    const { output } = generator;
    return { make: 'built', generator, output, script, pages: pagesUnder(app, output) };
  }
  const named = pathsInBuild(app, taskFile);
  const folders = OUTPUT_FOLDERS.filter((folder) => named.some((path) => path.split('/')[0] === folder));
  const topOf = (file: string): string => relative(app.root, file).split(sep)[0] as string;
  const pages = app.sourcesWith(/<(?:head|link)/i, PAGE).filter((page) => isWhole(page) && !isOfLibrary(app, page));
  // A page works as it is if its stylesheets are there, or will be written to where it looks for them.
  const isBuiltFor = (page: SourceFile): boolean =>
    stylesheetAddresses(page)
      .flatMap((address) => pathsOf(address, page, app))
      .some((path) => named.some((one) => resolve(app.root, one) === path) || folders.includes(topOf(path)));
  const works = (page: SourceFile): boolean => linkedStyles(page, app).length > 0 || isBuiltFor(page);
  const hasBundler = BUNDLERS.some((name) => app.dependencies.includes(name));
  const isParcel = app.dependencies.some((name) => name.startsWith('parcel'));
  if (app.framework || isParcel || (hasBundler && (app.rootModule || isStyledByScript(app)))) {
    const usual = { 'react-scripts': 'build', gatsby: 'public' };
    const output = Object.entries(usual).find(([name]) => app.dependencies.includes(name))?.[1];
    return { make: 'bundled', output: output ?? folders[0] ?? 'dist', script, pages: [] };
  }

  const hasBuild = script !== undefined || taskFile !== undefined;
  const isSource = ({ file }: SourceFile): boolean => /^(?:src|app|source)$/.test(topOf(file));
  const hasTemplates = app.files.some((file) => /\.(?:pug|jade|haml|slim)$/.test(file) || isTemplate(file));
  const output = folders.find((folder) => !MAY_BE_SOURCE.test(folder) || hasTemplates || pages.some(isSource));
  const served = pages.filter((page) => works(page) && (!output || !isSource(page) || isBuiltFor(page)));
  if (hasBuild && output && served.every(({ file }) => topOf(file) === output)) {
    return { make: 'built', output, script, taskFile, pages: pagesUnder(app, output) };
  }
  // A download of a template may have nothing but its `dist`.
  const found = pages.length > 0 ? pages : ['dist', 'build'].flatMap((folder) => pagesUnder(app, folder));
  // A server's templates may end in `.html` too. Their links lead nowhere until it has filled them in.
  const hasLinks = (page: SourceFile): boolean => stylesheetAddresses(page).some((address) => !isRemote(address));
  const areServed = found.some(works) || !found.some(hasLinks);
  const isCopied = hasBuild && output && !pages.some(isBuiltFor) && named.some((path) => path.endsWith('.html'));
  return {
    make: 'served',
    output: isCopied ? output : undefined,
    script,
    taskFile,
    pages: areServed ? found.filter(isWhole) : [],
  };
}
