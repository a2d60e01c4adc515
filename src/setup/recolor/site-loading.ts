// How every page of a site that is recolored gets the theme. It is always plain custom properties, which change nothing
// by themselves: `tailwindFile` would replace Tailwind's own `neutral`.

import { basename, dirname, posix, resolve } from 'node:path';
import { commonFolder, isRemote } from '../../files/paths.js';
import type { App } from '../app/app.js';
import { PREPROCESSOR_ENTRY } from '../app/compiled-css.js';
import { headTemplates } from '../app/generators.js';
import { stemOf } from '../app/list-files.js';
import { rootsOf } from '../app/page-roots.js';
import { StyleReader } from '../app/style-reader.js';
import { findTailwind4Entry } from '../app/tailwind.js';
import {
  afterModules,
  atTopOf,
  cssImport,
  entryStylesheets,
  hasOldSass,
  inModule,
  inPage,
  linkTag,
  sassLoad,
  useAndInclude,
} from '../loading/additions.js';
import { generatorLoading, linksIn } from '../loading/in-templates.js';
import type { Addition, Loading } from '../loading/loading.js';
import { cssAddition } from '../loading/plain-loading.js';
import { referencesIn } from '../source/file-references.js';
import { atRulesOf, PAGE, SASS, type SourceFile } from '../source/source-file.js';
import { linkedStyles, stylesheetAddresses } from './linked-styles.js';
import { isOfLibrary, type Site } from './site.js';

/** A bundler puts the theme's rules in the place of its line, and an `@import` of a font after those would be dropped. */
function afterLeadingImports({ file, stylesheet }: SourceFile): Addition {
  const nodes = stylesheet?.blocks[0]?.root.nodes.filter(({ type }) => type !== 'comment') ?? [];
  const end = nodes.findIndex(
    (node) => node.type !== 'atrule' || node.nodes || !/^(?:charset|import|layer)$/.test(node.name),
  );
  const last = (end < 0 ? nodes : nodes.slice(0, end)).at(-1);
  return { place: { file, after: last?.source?.end?.offset ?? 0 }, line: cssImport };
}

function inBundle(app: App): Loading {
  const entry = findTailwind4Entry(app);
  const usual = entry ? atTopOf(app, entry) : cssAddition(app);
  const { file } = usual.place;
  const sheet = 'after' in usual.place && file?.endsWith('css') && !SASS.test(file) ? app.source(file) : undefined;
  const main = sheet ? afterLeadingImports(sheet) : usual;
  // Webpack puts its bundle into pages that do not name it.
  const roots = app.framework ? rootsOf(app) : [];
  const further = roots.flatMap((root) => {
    const styles = new StyleReader(app, { skipsLibraries: true });
    styles.readModule(root.file, true);
    if (file === undefined || styles.has(file) || styles.modules.has(file)) return [];
    return (PAGE.test(root.file) ? inPage(root) : inModule(app, root)) ?? [];
  });
  return { setting: 'cssFile', ...main, ...(further.length > 0 && { further }) };
}

/** The theme goes beside the site's CSS, unless a build writes that folder, and so may empty it. */
function inEachPage(app: App, { pages, script, taskFile }: Site): Loading | undefined {
  const [home] = pages;
  const own = home && linkedStyles(home, app).filter((sheet) => !isOfLibrary(app, sheet));
  const beside = script || taskFile ? undefined : own?.at(-1)?.file;
  const folder = beside ? dirname(beside) : commonFolder(pages.map(({ file }) => dirname(file)));
  const [first, ...further] = pages.map((page): Addition => {
    const after = referencesIn(page).find(({ by }) => by === 'link')?.end ?? 0;
    const { place, line } = inPage(page) ?? { place: { file: page.file, after }, line: linkTag };
    return { place: { ...place, folder }, line };
  });
  return first && { setting: 'cssFile', ...first, further };
}

/** The Sass or Less entry whose CSS is on every built page. The theme is compiled into that, so no file needs copying. */
function inCompiledEntry(app: App, { pages }: Site): Loading | undefined {
  const stems = pages
    .map((page) => linkedStyles(page, app).map(({ file }) => stemOf(file)))
    .filter((one) => one.length > 0);
  const entries = app.files.filter((file) => PREPROCESSOR_ENTRY.test(basename(file)));
  const onEveryPage =
    stems.length > 0 ? entries.find((file) => stems.every((one) => one.includes(stemOf(file)))) : undefined;
  const file = onEveryPage ?? entryStylesheets(app).find((sheet) => entries.includes(sheet.file))?.file;
  const sheet = file === undefined ? undefined : app.readStylesheet(file)[0];
  if (!sheet) return undefined;
  if (sheet.file.endsWith('.scss') && !hasOldSass(app) && atRulesOf(sheet, 'import').length === 0) {
    return { setting: 'scssFile', place: afterModules(sheet), line: useAndInclude };
  }
  // At the top, the theme's first comment would make the site's CSS look like a file that Palette Lab wrote.
  const line = SASS.test(sheet.file) ? sassLoad('@import', sheet) : atTopOf(app, sheet).line;
  return { setting: 'cssFile', place: { file: sheet.file, after: 'the end' }, line };
}

/** The start of the address of a template's own CSS, such as `../css/` or `{{root}}css/`, and the folder of the site that it means. */
function cssLocation(template: SourceFile, toRoot: string): { prefix: string; folder: string } {
  const address = stylesheetAddresses(template).findLast((one) => !isRemote(one) && /^[^?]*\.css(?:\?|$)/.test(one));
  const prefix = address?.replace(/[^/}>]*\.css(?:\?.*)?$/, '') ?? toRoot;
  return { prefix, folder: prefix.replace(/^(?:.*[}>])?(?:\.{0,2}\/)*/, '') };
}

/** The theme is written into the built folder, beside the site's CSS, by the command that recolors that. */
function inBuiltFolder(app: App, { output = 'dist', pages }: Site): Loading | undefined {
  // A relative address also works where the site is not served at `/`.
  const isFlat = pages.length > 0 && pages.every(({ file }) => dirname(file) === resolve(app.root, output));
  const toRoot = isFlat ? '' : '/';
  const templates = headTemplates(app, output);
  const usual = templates[0] && cssLocation(templates[0], toRoot).folder;
  const [first, ...further] = templates.flatMap((template) => {
    const { prefix, folder } = cssLocation(template, toRoot);
    const href = (path: string): string => (folder === usual ? prefix + posix.basename(path) : toRoot + path);
    return linksIn([template], { folder: posix.join(output, usual ?? ''), servedFrom: output }, href);
  });
  return first && { setting: 'cssFile', ...first, further };
}

export function siteLoading(app: App, site: Site): Loading {
  if (site.generator) return generatorLoading(app, site.generator);
  if (site.make === 'bundled') return inBundle(app);
  const loading =
    site.make === 'served' ? inEachPage(app, site) : (inCompiledEntry(app, site) ?? inBuiltFolder(app, site));
  return loading ?? { setting: 'cssFile', ...cssAddition(app) };
}
