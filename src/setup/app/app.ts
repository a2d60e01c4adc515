import { basename, resolve } from 'node:path';
import { realPath } from '../../files/paths.js';
import { importsIn } from '../source/file-references.js';
import { atRulesOf, hasElement, PAGE, SCRIPT_OR_MARKUP, type SourceFile } from '../source/source-file.js';
import { AppFiles, textAt } from './app-files.js';
import { PREPROCESSOR_ENTRY } from './compiled-css.js';
import { FRAMEWORKS, type Framework, type FrameworkSettings, USUAL_ROOT_MODULES } from './frameworks.js';
import { type ReaderOptions, StyleReader } from './style-reader.js';
import type { AppStylesheet, StyleLoad } from './stylesheets.js';
import { linkedWith } from './template-links.js';

const CSS_ENTRY = /(?<!\.module)\.p?css$/;
const GLOBAL_STYLESHEET = /(?<!\.module)\.(?:s?css|sass|less)\b/;

/** A kind of app, and what the files show of it. */
interface Candidate {
  readonly framework?: Framework;
  readonly settings: FrameworkSettings;
  readonly home: string;
  readonly rootModules: readonly SourceFile[];
}

/**
 * The parsed model of an app, which answers all that `plab init` asks.
 *
 * It starts where the app does: at the stylesheets that the framework's config lists, `index.html`, the root layout or
 * `components.json`. From there it follows the imports. It runs none of the app's scripts, so it does not see a color
 * that a script computes, nor a template that is on a CDN and not installed.
 */
export class App extends AppFiles {
  readonly framework?: Framework;
  readonly settings: FrameworkSettings;
  /** The folder in which the framework looks for the app's files. */
  readonly home: string;
  /** The root layout, root component or main script: a stylesheet that it imports is on every page. */
  readonly rootModule?: SourceFile;
  /** An HTML page in which a `<link>` to a file beside it works. */
  readonly page?: SourceFile;
  /** The pages around the app, which the framework fills in. */
  readonly shells: readonly SourceFile[];
  readonly styles: StyleReader;

  constructor(config: string, cwd?: string) {
    super(config, cwd);
    const { framework, settings, home, rootModules } = this.chooseFramework();
    [this.framework, this.settings, this.home] = [framework, settings, home];
    if (home !== this.projectFolder) this.scriptFinder.sourceFolders.unshift(home);
    // Of several layouts, the outermost is the one with the page's own tags.
    this.rootModule = rootModules.find((source) => hasElement(source, 'html')) ?? rootModules[0];
    this.shells = this.filesLike(framework?.shell ?? /^public\/index\.html$/, home).flatMap(
      (file) => this.source(file) ?? [],
    );
    if (!framework || framework.dependency === 'vite') {
      const anyPage = (): SourceFile | undefined =>
        this.sourcesWith(/<head/i, PAGE).find((page) => hasElement(page, 'head'));
      this.page = this.source(resolve(home, 'index.html')) ?? (this.rootModule ? undefined : anyPage());
    }
    this.styles = this.readStyles({ compiles: true });
  }

  /** What it loads on every page, in order. A file comes before those that it imports. */
  get stylesheets(): readonly AppStylesheet[] {
    return this.styles.stylesheets;
  }

  get loads(): readonly StyleLoad[] {
    return this.styles.loads;
  }

  /** The files that may hold the page's own `<html>`, `<head>` and `<body>`. */
  get pageFrames(): SourceFile[] {
    return [this.page, this.rootModule, ...this.shells].filter((source) => source !== undefined);
  }

  /** What to tell the user, if the app has no file that could load a stylesheet. */
  get placeIfEmpty(): { file: string; advice: string } | undefined {
    const { ifEmpty } = this.framework ?? {};
    const { config } = this.settings;
    return ifEmpty && { file: resolve(this.home, ifEmpty.file), advice: ifEmpty.advice(config && basename(config)) };
  }

  /** A workspace may depend on several frameworks. The one whose files are there counts. */
  private chooseFramework(): Candidate {
    const look = (framework?: Framework): Candidate => {
      const settings = framework?.settings?.(this) ?? {};
      const home = resolve(this.projectFolder, settings.home ?? '');
      const files = (framework?.rootModules ?? USUAL_ROOT_MODULES).flatMap((path) => this.filesLike(path, home));
      return { framework, settings, home, rootModules: files.flatMap((file) => this.source(file) ?? []) };
    };
    const candidates = FRAMEWORKS.filter(({ dependency }) => this.dependencies.includes(dependency)).map(look);
    const isThere = ({ settings, rootModules }: Candidate): boolean =>
      rootModules.length > 0 || !!settings.stylesheets?.length;
    return candidates.find(isThere) ?? candidates[0] ?? look();
  }

  /** Follows the imports from where the app starts. No file is parsed again, so this is cheap to repeat with `planned`. */
  readStyles(options: ReaderOptions): StyleReader {
    const styles = new StyleReader(this, options);
    for (const shell of this.shells) styles.readModule(shell.file);
    const { config, stylesheets = [] } = this.settings;
    const from = config && this.source(config);
    if (from) for (const address of stylesheets) styles.follow({ by: 'setting', from, end: 0, address });
    if (this.page) styles.readModule(this.page.file, true);
    if (this.rootModule) styles.readModule(this.rootModule.file);
    const shadcnEntry = textAt(this.json('components.json'), 'tailwind', 'css');
    if (shadcnEntry) styles.readStylesheet(realPath(resolve(this.root, shadcnEntry)));
    const startsElsewhere = !this.rootModule && !this.framework?.ifEmpty;
    if (startsElsewhere && !styles.stylesheets.some(({ isOwn }) => isOwn)) this.readLikelyEntry(styles);
    return styles;
  }

  /** For an app whose pages a server puts together, or whose page links a file that is not built yet. */
  private readLikelyEntry(styles: StyleReader): void {
    const hasLoads = styles.loads.some(({ target }) => target);
    const importsStylesheet = ({ scripts }: SourceFile): boolean =>
      scripts.flatMap(importsIn).some(({ address }) => GLOBAL_STYLESHEET.test(address));
    const script = hasLoads ? undefined : this.sourcesWith(GLOBAL_STYLESHEET, SCRIPT_OR_MARKUP).find(importsStylesheet);
    if (script) styles.readModule(script.file);
    if (script && styles.stylesheets.length > 0) return;
    const first = (kind: RegExp): string | undefined =>
      this.files.find((file) => kind.test(basename(file)) && this.source(file));
    const named = textAt(this.json('package.json'), 'sass');
    const likely =
      (named && this.source(named)?.file) ||
      this.sourcesWith(/@import|@use/, PREPROCESSOR_ENTRY).find((sheet) => atRulesOf(sheet, 'import', 'use').length > 0)
        ?.file ||
      first(PREPROCESSOR_ENTRY) ||
      (hasLoads ? undefined : first(CSS_ENTRY));
    for (const file of likely ? linkedWith(likely, this) : []) styles.readStylesheet(file);
  }

  /** Any stylesheet, followed by all that it imports, whether or not the app is known to load it. */
  readStylesheet(path: string): readonly AppStylesheet[] {
    const file = realPath(resolve(this.root, path));
    const reader = this.styles.has(file) ? this.styles : new StyleReader(this);
    reader.readStylesheet(file);
    const isReached = (sheet: AppStylesheet): boolean => sheet.loadedBy.some(({ from }) => from.file === file);
    return reader.stylesheets.filter((sheet) => sheet.file === file || isReached(sheet));
  }
}
