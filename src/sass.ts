import { pathToFileURL } from 'node:url';
import { toScss } from './emit/scss.js';
import { sassString } from './emit/usage.js';
import { type ConfigOptions, findConfig } from './load/find.js';
import { type LoadedConfig, loadConfig } from './load/load-config.js';
import { locateProblems } from './load/source/locate.js';
import { problemLines } from './problems/problem.js';
import { evaluate } from './project/project.js';

interface Stylesheet {
  contents: string;
  syntax: 'scss';
}

/** Sass's `Importer`, for its synchronous and its asynchronous compiler alike. */
export interface PaletteImporter {
  canonicalize(url: string): URL | null;
  load(url: URL): Stylesheet | null;
}

/** The URL by which the palette's stylesheet loads one of the config's imports. */
const IMPORT = 'palette-lab-import:';

/**
 * A Sass importer that answers `@use 'palette-lab'` from the config, with no generated file.
 *
 * The stylesheet's URL is the config's, and each file that the config imports is loaded as an empty module. So they
 * are all among Sass's `loadedUrls`, which is what bundlers watch.
 */
export function paletteLab(options: ConfigOptions = {}): PaletteImporter {
  let imports: string[] = [];

  const toStylesheet = (loaded: LoadedConfig): Stylesheet => {
    const { palette, problems, inputs, file } = evaluate(loaded);
    const located = problems.length > 0 ? locateProblems(problems, loaded) : [];
    imports = [...inputs].flatMap(([path, bytes]) => (bytes && path !== file ? pathToFileURL(path).href : []));
    const uses = imports.map((_, index) => `@use "${IMPORT}${index}" as import-${index};\n`).join('');
    // An `@error` fails the compilation with the config loaded, so that a bundler still watches for the fix.
    if (!palette)
      return { contents: `${uses}@error ${sassString(problemLines(located, 'error').join('\n'))};`, syntax: 'scss' };
    const warnings = problemLines(located, 'warning').map((text) => `@warn ${sassString(text)};`);
    return { contents: uses + toScss(palette) + warnings.join('\n'), syntax: 'scss' };
  };

  return {
    canonicalize(url) {
      if (url === 'palette-lab') return pathToFileURL(findConfig(options));
      const imported = url.startsWith(IMPORT) && imports[Number(url.slice(IMPORT.length))];
      return imported ? new URL(imported) : null;
    },
    load(url) {
      const file = findConfig(options);
      if (url.href !== pathToFileURL(file).href) return { contents: '', syntax: 'scss' };
      const loaded = loadConfig(file);
      // Only a config with top-level await gives a promise, and only the asynchronous compiler accepts one.
      return loaded instanceof Promise ? (loaded.then(toStylesheet) as unknown as Stylesheet) : toStylesheet(loaded);
    },
  };
}

export default paletteLab;
