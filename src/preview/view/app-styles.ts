// The stylesheets as the user's app gets them, for the page to recolor that app with.
import { additionsTo } from '../../core/outputs.js';
import { toCss, toTailwind } from '../../core/public-outputs.js';
import { marksOf } from '../../emit/cascade/marks.js';
import type { Palette } from '../../palette/model.js';
import type { SavedStyles } from '../protocol.js';

/** Tailwind gives the variables of `@theme` its prefix, and puts them on the root. A browser skips its other at-rules. */
function afterTailwind(text: string, prefix: string): string {
  return text.replace(/^@theme\b[^{]*\{([^}]*)\}/gm, (_, declarations: string) => {
    const prefixed = prefix ? declarations.replace(/^(\s*)--/gm, `$1--${prefix}-`) : declarations;
    return `:root, :host {${prefixed}}`;
  });
}

/** The `properties` mixin has the rules of `cssFile`. With the Sass importer, an app gets it without any output. */
export function sheetsOf(palette: Palette): string[] {
  const { cssFile, jsFile, scssFile, tailwindFile, tailwindPrefix } = palette.settings;
  return [
    ...(cssFile || scssFile || !tailwindFile ? [toCss(palette)] : []),
    ...(tailwindFile ? [afterTailwind(toTailwind(palette), tailwindPrefix)] : []),
    ...((jsFile && additionsTo(palette).js?.stylesheets(palette)) || []),
  ];
}

export function savedStylesOf(palette: Palette): SavedStyles {
  const { themeSelector, brandSelector } = palette.settings;
  return {
    sheets: sheetsOf(palette),
    themes: palette.themes.map(({ name }) => [name, marksOf(themeSelector, name)]),
    brands: palette.brands.map(({ name }) => [name, marksOf(brandSelector, name)]),
  };
}
