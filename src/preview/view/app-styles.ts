// The stylesheets as the user's app gets them, for the page to recolor that app with.
import type { Settings } from '../../config/input.js';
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

/**
 * Whether an app may have the rules of `cssFile`. The `properties` mixin has them too, and with the Sass importer an
 * app gets that mixin without any output.
 */
export function mayLoadPlainCss({ cssFile, scssFile, tailwindFile }: Settings): boolean {
  return Boolean(cssFile || scssFile || !tailwindFile);
}

export function sheetsOf(palette: Palette): string[] {
  const { jsFile, tailwindFile, tailwindPrefix } = palette.settings;
  return [
    ...(mayLoadPlainCss(palette.settings) ? [toCss(palette)] : []),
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
