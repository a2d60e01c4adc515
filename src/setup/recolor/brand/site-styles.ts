// The markup of a site, each piece with the rules that apply to it.
import { basename, relative, resolve } from 'node:path';
import { remember } from '../../../css/collections.js';
import { blank } from '../../../css/parse/source-text.js';
import { FRONT_MATTER } from '../../../css/parse/style-blocks.js';
import { isInside } from '../../../files/paths.js';
import { restoreStylesheet } from '../../../recolor/restore.js';
import type { App } from '../../app/app.js';
import { compileEntry } from '../../app/compile-entry.js';
import { PREPROCESSOR_ENTRY } from '../../app/compiled-css.js';
import { parseSourceFile, SCRIPT_OR_MARKUP, type SourceFile, STYLESHEET, TEMPLATE } from '../../source/source-file.js';
import { linkedStyles, stylesOfTemplates } from '../linked-styles.js';
import type { Site } from '../site.js';
import type { Variables } from './painted.js';
import { rulesIn, type StyleRule } from './style-rules.js';

export interface SiteStyles {
  readonly views: readonly { readonly markup: SourceFile; readonly rules: readonly StyleRule[] }[];
  /** Whether those are finished pages with their compiled CSS. If not, they are templates, and the rules are a guess. */
  readonly areFinished: boolean;
  /** The stylesheets, and the pages and components with a `<style>`. */
  readonly sheets: readonly SourceFile[];
  /** The rules that the site's authors wrote, where the markup may not show which of them are used. */
  readonly ownRules: readonly StyleRule[];
  /** The variables that hold anywhere. */
  readonly variables: Variables;
}

const MOST_PAGES = 12;
const MOST_TEMPLATES = 300;
const MOST_COMPILED = 8;

/** A site may keep a copy of a framework's sources among its own. */
const isOwn = (app: App, file: string): boolean =>
  !app.scriptFinder.isLibrary(file) &&
  !/[/\\](?:bootstrap|bulma|foundation)[\d.-]*[/\\]/.test(relative(app.root, file));

/** Jekyll's stylesheets start with front matter. */
function withoutFrontMatter(source: SourceFile): SourceFile {
  const hasIt = STYLESHEET.test(source.file) && FRONT_MATTER.test(source.text);
  return hasIt ? parseSourceFile(source.file, source.text.replace(FRONT_MATTER, blank)) : source;
}

/** A variable of Sass or Less, or a custom property, at the top of any stylesheet. The site's own come before a library's. */
function globalVariables(sheets: readonly SourceFile[], app: App, given?: ReadonlyMap<string, string>): Variables {
  const isLibrary = ({ file }: SourceFile): number => Number(!isOwn(app, file));
  const values = new Map<string, string>();
  for (const { stylesheet } of sheets.toSorted((a, b) => isLibrary(a) - isLibrary(b))) {
    const all = stylesheet?.variables ?? [];
    for (const { name, value } of [...all.filter(({ global }) => global), ...all]) remember(values, name, () => value);
  }
  return (name) => given?.get(name.replace(/^[$@]|^--/, '')) ?? values.get(name);
}

/** A stylesheet that has been recolored before is read as it first was. */
function rulesOf({ stylesheet, file, text }: SourceFile): StyleRule[] {
  return (stylesheet?.blocks ?? []).flatMap(({ root }) => {
    if (!text.includes('--_pl-')) return rulesIn(root, file);
    const original = root.clone();
    restoreStylesheet(original);
    return rulesIn(original, file);
  });
}

function ofFinishedPages(app: App, pages: readonly SourceFile[]): SiteStyles {
  const known = new Map<string, StyleRule[]>();
  const loaded = pages.map((page) => [...linkedStyles(page, app), ...(page.stylesheet?.blocks.length ? [page] : [])]);
  const views = pages.slice(0, MOST_PAGES).map((markup, index) => ({
    markup,
    rules: (loaded[index] ?? []).flatMap((sheet) => remember(known, sheet.file, () => rulesOf(sheet))),
  }));
  const sheets = [...new Set(loaded.flat())];
  return { views, areFinished: true, sheets, ownRules: [], variables: globalVariables(sheets, app) };
}

function ofSources(app: App, { output, make, generator }: Site): SiteStyles {
  const built = make === 'built' && output !== undefined ? resolve(app.root, output) : app.root;
  // A build that writes to the root, or above it, mixes its files with the sources.
  const isSource = ({ file }: SourceFile): boolean => isInside(app.root, built) || !isInside(file, built);
  const others = [...app.sourcesWith(/:/, STYLESHEET), ...app.sourcesWith(/<style/, SCRIPT_OR_MARKUP)].filter(isSource);
  const linked = make === 'served' ? stylesOfTemplates(app) : [];
  const byFile = new Map(
    [...linked, ...app.stylesheets, ...others].map((sheet) => [sheet.file, withoutFrontMatter(sheet)]),
  );
  const sheets = [...byFile.values()];
  const entries = sheets.filter(({ file }) => PREPROCESSOR_ENTRY.test(basename(file)) && isOwn(app, file));
  const warned = app.warnings.length;
  const compiled = new Map(
    entries.slice(0, MOST_COMPILED).map((entry) => [entry, entry.stylesheet && compileEntry(entry.stylesheet, app)]),
  );
  const parts = [...compiled].flatMap(([{ file }, css]) =>
    css ? app.readStylesheet(file).map((part) => part.file) : [],
  );
  // An entry that does not compile alone is read as source, so the warning about it is dropped.
  app.warnings.length = warned;
  const bySheet = sheets.map((sheet) => {
    const css = compiled.get(sheet);
    if (css) return rulesIn(css, sheet.file);
    return parts.includes(sheet.file) ? [] : rulesOf(sheet);
  });
  const rules = bySheet.flat();
  const templates = app
    .sourcesWith(/<[a-zA-Z]/, SCRIPT_OR_MARKUP, TEMPLATE)
    .filter(isSource)
    .slice(0, MOST_TEMPLATES);
  return {
    views: templates.map((markup) => ({ markup, rules })),
    areFinished: false,
    sheets,
    ownRules: rules.filter(({ file }) => isOwn(app, file)),
    variables: globalVariables(sheets, app, generator?.colors),
  };
}

export function siteStyles(app: App, site: Site): SiteStyles {
  const finished = ofFinishedPages(app, site.pages);
  const hasSources = app.files.some((file) => STYLESHEET.test(file));
  // An icon font may be there while the site's own CSS is not built yet.
  const hasCss = finished.sheets.some(({ file }) => file.endsWith('.css') && !/font|icon/i.test(basename(file)));
  return hasCss || (!hasSources && site.pages.length > 0) ? finished : ofSources(app, site);
}
