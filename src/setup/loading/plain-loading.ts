// How an app with no kit gets its theme.

import { list } from 'postcss';
import type { App } from '../app/app.js';
import { generatorOf } from '../app/generators.js';
import type { AppStylesheet } from '../app/stylesheets.js';
import {
  findTailwind3Entry,
  findTailwind4Entry,
  hasOldTailwind,
  tailwindPrefixIn,
  usesTailwind,
} from '../app/tailwind.js';
import { SASS } from '../source/source-file.js';
import {
  afterModules,
  atTopOf,
  cssImport,
  entryStylesheets,
  hasOldSass,
  inModule,
  inPage,
  useAndInclude,
} from './additions.js';
import { generatorLoading } from './in-templates.js';
import type { Addition, Loading } from './loading.js';

const PAGE_SELECTORS = [':root', 'html', 'body'];

/** Of the stylesheets that are on every page, the one that styles the page itself. */
function mainStylesheet(app: App): AppStylesheet | undefined {
  const entries = entryStylesheets(app);
  const stylesPage = ({ styleNodes }: AppStylesheet): boolean =>
    styleNodes.some(
      (node) => node.type === 'rule' && list.comma(node.selector).some((one) => PAGE_SELECTORS.includes(one)),
    );
  // A component's stylesheet leaves when the component does.
  const isOfComponent = ({ loadedBy: [load] }: AppStylesheet): boolean =>
    load?.by === 'import' && app.rootModule !== undefined && load.from.file !== app.rootModule.file;
  return entries.find(stylesPage) ?? entries.find((sheet) => !isOfComponent(sheet));
}

/** The line that loads plain CSS, wherever the app has room for one. */
export function cssAddition(app: App): Addition {
  const sheet = (hasOldTailwind(app) && findTailwind3Entry(app)) || mainStylesheet(app);
  if (sheet) return atTopOf(app, sheet);
  if (app.rootModule) return inModule(app, app.rootModule);
  return (app.page && inPage(app.page)) ?? { place: app.placeIfEmpty ?? { advice: 'at the top' }, line: cssImport };
}

/** The line that loads the SCSS output, if the app's main stylesheet is SCSS, or if it has Sass and nothing else yet. */
export function scssAddition(app: App): Addition | undefined {
  if (hasOldSass(app) || generatorOf(app)?.name === 'Jekyll') return undefined;
  const sheet = mainStylesheet(app);
  // The indented syntax has no way to write two statements on a line.
  if (sheet?.file.endsWith('.scss')) return { place: afterModules(sheet), line: useAndInclude };
  const hasSass = app.dependencies.some((name) => name === 'sass' || name === 'sass-embedded');
  if (!hasSass || cssAddition(app).place.file !== undefined) return undefined;
  return { place: { folder: 'src/scss', advice: 'after any other @use' }, line: useAndInclude };
}

function withTailwind(app: App, entry: AppStylesheet | undefined): Loading {
  const output = {
    setting: 'tailwindFile',
    settings: { tailwindPrefix: tailwindPrefixIn(entry ? [entry] : []) },
  } as const;
  if (!entry) return { ...output, place: { advice: 'after Tailwind' }, line: cssImport };
  if (SASS.test(entry.file)) return { ...output, ...atTopOf(app, entry) };
  // A reset of all colors would take the theme's with it.
  const resetsColors = entry.properties.has('--color-*') || entry.properties.has('--*');
  const after = resetsColors ? 'the end' : Math.max(...entry.loads.map(({ end }) => end));
  return { ...output, place: { file: entry.file, after }, line: cssImport };
}

export function plainLoading(app: App): Loading {
  const generator = generatorOf(app);
  // Jekyll's Sass may be Ruby Sass or LibSass, which know no `@use`.
  if (generator?.name === 'Jekyll' && !usesTailwind(app)) return generatorLoading(app, generator);
  const css: Loading = { setting: 'cssFile', ...cssAddition(app) };
  if (usesTailwind(app)) {
    if (hasOldTailwind(app)) return css;
    // Where a library imports Tailwind for the app, or nothing does yet, plain variables still work.
    const entry = findTailwind4Entry(app);
    return entry || css.place.file === undefined ? withTailwind(app, entry) : css;
  }
  const scss = scssAddition(app);
  return scss ? { setting: 'scssFile', ...scss } : css;
}
