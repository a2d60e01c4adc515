// Whether the palette's CSS variables reach the pages that a stylesheet styles. `scan --fix` writes none unless they do.

import { basename, dirname, resolve } from 'node:path';
import { remember } from '../../css/collections.js';
import type { Stylesheet } from '../../css/parse/parse-stylesheet.js';
import { attempt } from '../../files/attempt.js';
import { followLinks, isRemote, pathFromConfig, resolveOutput, shortPath } from '../../files/paths.js';
import { includesProperties } from '../../import/stylesheets/fix/plan-fixes.js';
import type { Palette } from '../../palette/model.js';
import { App } from '../app/app.js';
import { StyleReader } from '../app/style-reader.js';
import type { StyleLoad } from '../app/stylesheets.js';
import { cssImport, sassAddress } from '../loading/additions.js';
import { someOf } from '../notes.js';
import { asPattern } from '../source/as-pattern.js';
import { hasElement, PAGE, SASS, SCRIPT_OR_MARKUP, STYLESHEET, TEMPLATE } from '../source/source-file.js';

/** Why a stylesheet cannot count on the variables, and what to do about it. */
export interface Gap {
  readonly reason: string;
  readonly step: string;
}

/** An address that a server or a template completes: `/static/a.css`, `@/a.css` or `{% static 'a.css' %}`. */
const COMPLETED_LATER = /^[/@~#]|[{<$]/;

/** An output that is not built yet, or that a server's template links, has no `target`. */
function leadsTo({ target, address, from }: StyleLoad, output: string): boolean {
  if (target) return followLinks(target) === output;
  if (isRemote(address)) return false;
  if (COMPLETED_LATER.test(address)) return address.split(/[/'"\s?#]/).includes(basename(output));
  const file = attempt(() => followLinks(resolve(dirname(from.file), address.replace(/[?#].*/, ''))));
  return file === output || (SASS.test(from.file) && file === sassAddress(output));
}

/**
 * Each HTML page that loads a stylesheet must load the variables too. Where no such page is known, as for a component
 * or a template, it is enough that some file of the app loads them.
 */
export function gapFinder(
  sheets: readonly Stylesheet[],
  { settings: { cssFile, tailwindFile } }: Palette,
  configFile: string,
): (sheet: Stylesheet) => Gap | undefined {
  const app = new App(configFile, dirname(configFile));
  // The variables are written under the names of `cssFile`, if there is one.
  const setting = cssFile || tailwindFile;
  const output = setting ? followLinks(resolveOutput(configFile, setting)) : undefined;
  const hasVariables = ({ loads, stylesheets }: StyleReader): boolean =>
    loads.some((load) => output && leadsTo(load, output)) ||
    stylesheets.some(({ stylesheet }) => stylesheet?.blocks.some(includesProperties));
  const readers = new Map<string, StyleReader>();
  const readFrom = (file: string): StyleReader =>
    remember(readers, file, () => {
      const styles = new StyleReader(app, { skipsLibraries: true });
      if (STYLESHEET.test(file)) styles.readStylesheet(file);
      else styles.readModule(file, true);
      return styles;
    });

  const hint = new RegExp(`properties${output ? `|${asPattern(basename(sassAddress(output)))}` : ''}`);
  const candidates = [...app.sourcesWith(hint, STYLESHEET, SCRIPT_OR_MARKUP, TEMPLATE), ...sheets];
  const isLoaded =
    hasVariables(app.styles) || candidates.some(({ file, text }) => hint.test(text) && hasVariables(readFrom(file)));
  const pagesWithout = app
    .sourcesWith(/<(?:html|head|link)/i, PAGE)
    .filter((page) => ['html', 'head', 'link'].some((name) => hasElement(page, name)))
    .map(({ file }) => file)
    .filter((file) => !hasVariables(readFrom(file)));

  return (sheet) => {
    const file = followLinks(sheet.file);
    const pages = pagesWithout.filter((page) => page === file || readFrom(page).has(file)).map(shortPath);
    if (isLoaded && pages.length === 0) return undefined;
    const name = output ? shortPath(output) : 'the properties mixin';
    const reason = isLoaded ? `${name} is not loaded in ${someOf(pages)}` : `nothing loads ${name}`;
    if (!output) return { reason, step: 'Load the stylesheet that includes it there' };
    const line = cssImport(pathFromConfig(file, output));
    if (setting === tailwindFile) return { reason, step: 'Import it after Tailwind, in a stylesheet of each page' };
    return { reason, step: `Load it on each page, or put ${line} at the top of these styles` };
  };
}
