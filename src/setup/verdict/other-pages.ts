// Whether the line that init adds loads the theme on every page.
import { shortPath } from '../../files/paths.js';
import { cssOfSource } from '../app/compiled-css.js';
import { rootsOf } from '../app/page-roots.js';
import { StyleReader } from '../app/style-reader.js';
import { templatesNaming } from '../app/template-links.js';
import { someOf } from '../notes.js';
import type { Blocker } from './brand-check.js';
import type { ThemedApp } from './themed-app.js';

/** A compiled file holds the theme if it has this many of the theme's first variables. */
const SAMPLE = 5;
const MOST_PAGES = 200;

function pagesWithoutTheme({ app, planned, output }: ThemedApp): string[] {
  return rootsOf(app)
    .slice(0, MOST_PAGES)
    .filter(({ file }) => {
      const styles = new StyleReader(app, { planned, skipsLibraries: true });
      styles.readModule(file, true);
      return !styles.has(output);
    })
    .map(({ file }) => shortPath(file));
}

/** For a theme that the line's file loads: what may keep that file from a page. */
export function gapsInLoading(themed: ThemedApp): Blocker[] {
  const { app, styles, output } = themed;
  const theme = styles.stylesheets.find(({ file }) => file === output);
  const entry = theme?.loadedBy[0]?.from.file ?? output;
  const sheet = styles.stylesheets.find(({ file }) => file === entry);
  const isUnseen = sheet?.loadedBy.length === 0 && !styles.modules.has(entry);
  const compiledTo = sheet?.compiledTo ?? (isUnseen ? cssOfSource(entry, app) : undefined);
  if (compiledTo) {
    const inCompiled = new Set(app.source(compiledTo)?.styleNodes.map((node) => node.type === 'decl' && node.prop));
    const [css, source] = [compiledTo, entry].map(shortPath);
    if (![...(theme?.properties ?? [])].slice(0, SAMPLE).every((name) => inCompiled.has(name))) {
      return [
        { reason: `${css} is compiled from ${source}, and does not have the theme`, step: `Compile ${source} again.` },
      ];
    }
  }
  if (isUnseen && !sheet.compiledTo) {
    if (app.has('components.json') || templatesNaming(entry, app).length > 0) return [];
    return [
      { reason: `init has not seen what loads ${shortPath(entry)}`, step: 'Check that your pages do.', isDoubt: true },
    ];
  }
  const pages = pagesWithoutTheme(themed);
  if (pages.length === 0) return [];
  const reason = `${someOf(pages)} ${pages.length === 1 ? 'does' : 'do'} not load the theme`;
  // A stylesheet that loads the theme brings what the theme needs, such as Tailwind.
  const loader = theme?.loadedBy.at(-1)?.from.file;
  const file = loader === undefined || styles.modules.has(loader) ? output : loader;
  return [{ reason, step: `Load ${shortPath(file)} there too.` }];
}
