// How an app with no kit gets its theme.
import type { App } from '../kits/app.js';
import {
  afterLast,
  afterModules,
  CSS_ENTRY,
  cssImport,
  HTML,
  type Loading,
  linkTag,
  SASS_ENTRY,
  sassLoad,
} from '../kits/loading.js';
import {
  findTailwind3Entry,
  findTailwind4Entry,
  hasOldTailwind,
  tailwindPrefixIn,
  usesTailwind,
} from '../kits/tailwind-app.js';

function withTailwind(app: App): Loading {
  const entry = findTailwind4Entry(app);
  const place = entry ? afterLast(entry, /@import\s[^;]*/g) : { advice: 'after Tailwind' };
  return { setting: 'tailwindFile', tailwindPrefix: tailwindPrefixIn(entry), place, line: cssImport };
}

function withSass(app: App): Loading {
  const entry = app.find(SASS_ENTRY);
  const place = entry ? afterModules(entry) : { folder: 'src/scss', advice: 'after any other @use' };
  // The indented syntax has no way to write two statements on a line.
  if (entry?.file.endsWith('.sass')) return { setting: 'cssFile', place, line: sassLoad('@use', entry) };
  return { setting: 'scssFile', place, line: (name) => `@use './${name}' as pl; @include pl.properties;` };
}

function withCss(app: App): Loading {
  const setting = 'cssFile';
  const entry = findTailwind3Entry(app) ?? app.find(CSS_ENTRY);
  if (entry) return { setting, place: afterLast(entry, /@charset\s[^;]*/g), line: cssImport };
  const page = app.find(HTML, /<head[\s>]/i);
  if (page) return { setting, place: afterLast(page, /<head(\s[^>]*)?>/gi), line: linkTag };
  return { setting, place: { advice: 'at the top' }, line: cssImport };
}

export function plainLoading(app: App): Loading {
  if (usesTailwind(app)) return hasOldTailwind(app) ? withCss(app) : withTailwind(app);
  return app.uses('sass') || app.uses('sass-embedded') ? withSass(app) : withCss(app);
}
