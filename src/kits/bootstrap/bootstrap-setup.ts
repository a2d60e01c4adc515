import type { App } from '../app.js';
import type { KitSetup } from '../kit.js';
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
} from '../loading.js';

const SASS = /\.s[ac]ss$/;
const SCRIPT = /\.([cm]?[jt]sx?|vue|svelte|astro)$/;

/** How Bootstrap's CSS is loaded. The parts that give no CSS do not count, since any component may load those. */
const IN_STYLES =
  /@(import|use|forward)\s+(url\(|["'])(?![^;\n]*\/_?(functions|variables|maps|mixins))[^;\n]*bootstrap(?!-icons)[^;\n]*/g;
const IN_SCRIPT = /(import\s*|require\()["'][^"'\n]*bootstrap(\.rtl)?(\.min)?\.s?css["']/g;
const IN_HTML = /<link\b[^>]*bootstrap(\.rtl)?(\.min)?\.css[^>]*>/g;

/** The other kinds of file that may load it, in the order in which they are tried. */
const OTHER_ENTRIES = [
  { name: CSS_ENTRY, code: IN_STYLES, line: cssImport },
  { name: SCRIPT, code: IN_SCRIPT, line: (name: string) => `import './${name}.css';` },
  { name: HTML, code: IN_HTML, line: linkTag },
];

/** The output is always CSS: most projects `@import` Bootstrap, and Sass allows no `@use` after that. */
function loading(app: App): Loading {
  const setting = 'cssFile';
  const sass = app.find(SASS_ENTRY, IN_STYLES) ?? app.find(SASS, IN_STYLES);
  if (sass?.code.match(IN_STYLES)?.at(-1)?.startsWith('@import')) {
    return { setting, place: { file: sass.file, after: 'the end' }, line: sassLoad('@import', sass) };
  }
  if (sass) return { setting, place: afterModules(sass), line: sassLoad('@use', sass) };
  for (const { name, code, line } of OTHER_ENTRIES) {
    const entry = app.find(name, code);
    if (entry) return { setting, place: afterLast(entry, code), line };
  }
  return { setting, place: { advice: "after Bootstrap's CSS" }, line: cssImport };
}

export const bootstrapSetup: KitSetup = {
  isUsedBy: (app) => app.uses('bootstrap') || app.uses('react-bootstrap'),
  unmetNeed: (app) => ((app.majorOf('bootstrap') ?? 5) < 5 ? 'Bootstrap 5.3' : undefined),
  loading,
};
