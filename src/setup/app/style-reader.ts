// Follows an app's imports from its entry, and gathers the stylesheets on the way, in the order of the cascade.

import { dirname, join, relative, resolve, sep } from 'node:path';
import type { AtRule, Container } from 'postcss';
import { enterAtRule, enterRule, Layers, type RuleContext, TOP } from '../../css/cascade/rule-context.js';
import { addressesOf, languageOf, outline } from '../../css/compile/outline.js';
import { isStylesheet, syntaxOf } from '../../css/parse/extensions.js';
import { attempt } from '../../files/attempt.js';
import { isRemote } from '../../files/paths.js';
import { referencesIn } from '../source/file-references.js';
import { atRulesOf, type SourceFile, STYLESHEET } from '../source/source-file.js';
import type { AppFiles } from './app-files.js';
import { compileEntry } from './compile-entry.js';
import { looksBuilt, sourceOfCss } from './compiled-css.js';
import type { AppDeclaration, AppStylesheet, StyleLoad } from './stylesheets.js';

/** A stylesheet while it is being read. */
interface OpenSheet extends AppStylesheet {
  readonly loads: StyleLoad[];
  readonly properties: Set<string>;
  compiledProperties?: ReadonlySet<string>;
  /** Whether this is the CSS that a compiler made of the file, whose lines mean nothing. */
  readonly isCompiled?: boolean;
}

/** The app as it will be once the theme is loaded. */
export interface PlannedFiles {
  /** The theme, as CSS. */
  readonly output: SourceFile;
  /** These stand in for the files on the disk. */
  readonly edited: readonly SourceFile[];
}

export interface ReaderOptions {
  /** Whether each Sass or Less entry is followed by the declarations of its CSS. */
  readonly compiles?: boolean;
  readonly planned?: PlannedFiles;
  /** For a caller that only asks which files are reached. */
  readonly skipsLibraries?: boolean;
}

/** `@include` and `@apply` are kept as declarations with no known value, since they may set any color. */
const KEPT = /^(?:--|(?:color|color-scheme|background|background-color)$)/;
const NOT_GLOBAL = /\.module\.\w+$|\?(?:inline|raw)\b/;
const MOST_SCRIPTS = 500;

/** Whether a file in a folder such as `styles/vendor` is the app's own Tailwind entry. A `vendor` at the root holds packages. */
function setsUpTailwind(source: SourceFile, { root, scriptFinder }: AppFiles): boolean {
  const [first = '', ...folders] = relative(root, source.file).split(sep);
  const withoutVendor = join(root, first, ...folders.filter((name) => !/^vendors?$/.test(name)));
  const isSetup = (rule: AtRule): boolean => rule.name === 'plugin' || addressesOf(rule)[0] === 'tailwindcss';
  return !scriptFinder.isLibrary(withoutVendor) && atRulesOf(source, 'plugin', 'import').some(isSetup);
}

export class StyleReader {
  /** In order. A file comes before those that it imports. */
  readonly stylesheets: AppStylesheet[] = [];
  /** Every load on the way to those, and those that lead to no file. */
  readonly loads: StyleLoad[] = [];
  readonly declarations: AppDeclaration[] = [];
  /** Each `@custom-variant dark` of Tailwind. */
  readonly darkVariants: { readonly node: AtRule; readonly file: string }[] = [];
  /** The scripts, components and pages that were read, in the order in which the app imports them. */
  readonly modules = new Set<string>();
  private readonly layers = new Layers();
  private readonly seen = new Set<string>();

  constructor(
    private readonly app: AppFiles,
    private readonly options: ReaderOptions = {},
  ) {}

  has(file: string): boolean {
    return this.seen.has(file);
  }

  /** Reads a script, a component or a page, and what it imports. `takesLinks` says whether a `<link>` of ours would work there. */
  readModule(file: string, takesLinks = false): void {
    const source = this.modules.has(file) || this.modules.size > MOST_SCRIPTS ? undefined : this.sourceOf(file);
    if (!source) return;
    this.modules.add(file);
    this.app.warnIfBroken(source);
    for (const { by, address, end } of referencesIn(source)) {
      if (NOT_GLOBAL.test(address)) continue;
      if (by === 'link' || STYLESHEET.test(address.replace(/\?.*/, ''))) {
        // With `?url`, the framework makes a link of it later.
        const isPlain = by === 'link' ? takesLinks : !address.includes('?');
        this.follow({ by: !isPlain ? 'setting' : by === 'link' ? 'link' : 'import', from: source, end, address });
      } else {
        // In a page, an address is relative without a leading `./`.
        const request = by === 'script' && !address.startsWith('/') && !isRemote(address) ? `./${address}` : address;
        const script = this.app.scriptFinder.find(request, file);
        if (script) this.readModule(script);
      }
    }
    if (source.stylesheet?.blocks.length) this.read(source, [], TOP);
  }

  /** Notes a load, and reads the stylesheet that it leads to. */
  follow(load: StyleLoad, before: readonly StyleLoad[] = [], place = TOP, language = 'css'): StyleLoad {
    const found = { ...load, target: this.findStylesheet(load, language) };
    this.loads.push(found);
    // Tailwind's own theme is only a default, and says nothing about the app.
    if (found.target && !/^tailwindcss(?:\/|$)/.test(load.address))
      this.readStylesheet(found.target, [...before, found], place);
    return found;
  }

  readStylesheet(file: string, loadedBy: readonly StyleLoad[] = [], place = TOP, compiledTo?: string): void {
    if (this.seen.has(file) || !isStylesheet(file)) return;
    this.seen.add(file);
    const source = this.sourceOf(file);
    if (source) this.read(source, loadedBy, place, compiledTo);
  }

  private sourceOf(file: string): SourceFile | undefined {
    const { output, edited = [] } = this.options.planned ?? {};
    return [output, ...edited].find((source) => source?.file === file) ?? this.app.source(file);
  }

  private findStylesheet({ address, from }: StyleLoad, language: string): string | undefined {
    const { styleFinder, scriptFinder, root } = this.app;
    const path = address.replace(/[?#].*/, '');
    if (isRemote(path)) {
      // A CDN's copy of a package is taken to be the one that is installed, if their versions agree.
      const [, name, version = '', file] =
        /\/(?:npm|unpkg\.com)\/((?:@[^/]+\/)?[^/@]+)(?:@([^/]+))?\/(.+)/.exec(path) ?? [];
      const installed = name && this.app.installedVersionOf(name);
      const isSame = installed && (!version || `${installed}.`.startsWith(`${version}.`));
      return isSame ? styleFinder.atPath(join(root, `node_modules/${name}/${file}`), 'css') : undefined;
    }
    // The finder remembers that a file was missing, and the theme may have been written since.
    const byPath = (): string | undefined =>
      [resolve(dirname(from.file), path), ...scriptFinder.byUsualAlias(path)]
        .map((one) => styleFinder.atPath(one, language))
        .find(Boolean);
    return attempt(() => styleFinder.find(path, from.file, language) ?? byPath());
  }

  private read(source: SourceFile, loadedBy: readonly StyleLoad[], place: RuleContext, compiledTo?: string): void {
    const { app, options } = this;
    const { file, stylesheet } = source;
    const isLibrary = app.scriptFinder.isLibrary(file) && !setsUpTailwind(source, app);
    const isInApp = !isLibrary && file !== options.planned?.output.file;
    if (!isInApp && options.skipsLibraries) return;
    const isCss = isInApp && syntaxOf(file) === 'css';
    const isBundled = loadedBy.some(({ by }) => by === 'import' || by === '@use');
    const compiledFrom = isCss && !compiledTo ? sourceOfCss(source, app, isBundled) : undefined;
    const isOwn = isInApp && !compiledFrom && !(isCss && looksBuilt(source));
    if (isOwn) app.warnIfBroken(source);
    const hasSass = stylesheet?.blocks.some(({ syntax }) => syntax === 'scss' || syntax === 'sass');
    const blocks = stylesheet && hasSass ? outline(stylesheet, app.styleFinder) : [];
    const variables = blocks.flatMap(({ assignments }) => assignments).filter(({ scope }) => scope !== 'local');
    const sheet: OpenSheet = { ...source, isOwn, loadedBy, compiledTo, loads: [], properties: new Set(), variables };
    const index = this.stylesheets.push(sheet) - 1;
    for (const block of stylesheet?.blocks ?? []) this.walk(block.root, sheet, place, languageOf(block));
    if (compiledFrom) this.readStylesheet(compiledFrom, [], place, file);

    const isEntry = /\.(?:s[ac]ss|less)$/.test(file) && !loadedBy.some(({ by }) => by.startsWith('@'));
    const css = stylesheet && isEntry && options.compiles ? compileEntry(stylesheet, app) : undefined;
    if (!css) return;
    const isAllOwn = this.stylesheets.slice(index).every((one) => one.isOwn);
    const compiled: OpenSheet = { ...sheet, isOwn: isAllOwn, isCompiled: true, loads: [], properties: new Set() };
    this.walk(css, compiled, place, 'css');
    sheet.compiledProperties = compiled.properties;
  }

  private walk(parent: Container, sheet: OpenSheet, place: RuleContext, language: string): void {
    const { file, isOwn } = sheet;
    parent.each((node) => {
      const line = sheet.isCompiled ? undefined : node.source?.start?.line;
      const declare = (name: string, text?: string, important = false): void => {
        this.declarations.push({ name, text, important, place, entry: file, file, line, isOwn, rule: parent });
      };
      if (node.type === 'decl') {
        if (node.prop.startsWith('--')) sheet.properties.add(node.prop);
        if (KEPT.test(node.prop)) declare(node.prop, node.value, node.important);
      } else if (node.type === 'rule') {
        this.walk(node, sheet, enterRule(place, node.selector), language);
      } else if (node.type === 'atrule') {
        const isVariant = /^(?:custom-)?variant$/.test(node.name) && parent.type === 'root';
        if (isVariant && /^dark(?![\w-])/.test(node.params)) this.darkVariants.push({ node, file });
        if (/^(?:include|apply)$/.test(node.name) && !node.nodes) declare(`@${node.name}`);
        sheet.loads.push(...this.followRule(node, sheet, place, language));
        const inner = enterAtRule(place, node.name, node.params, this.layers);
        if (node.nodes) this.walk(node, sheet, inner, language);
      }
    });
  }

  private followRule(node: AtRule, from: AppStylesheet, outer: RuleContext, language: string): StyleLoad[] {
    const addresses = addressesOf(node);
    if (addresses.length === 0) return [];
    const by = /^(?:use|forward)$/.test(node.name) ? '@use' : '@import';
    const end = node.source?.end?.offset ?? 0;
    const layer = /\blayer\(([^)]*)\)/.exec(node.params)?.[1];
    const media = /\(\s*prefers-color-scheme[^)]*\)/.exec(node.params)?.[0];
    let place = layer === undefined ? outer : enterAtRule(outer, 'layer', layer, this.layers);
    if (media) place = enterAtRule(place, 'media', media, this.layers);
    // In plain CSS, a further string is an option, as in Tailwind's `source('../src')`.
    const files = language === 'css' ? addresses.slice(0, 1) : addresses;
    return files.map((address) => this.follow({ by, from, end, address }, from.loadedBy, place, language));
  }
}
