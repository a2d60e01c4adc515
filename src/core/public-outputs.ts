// The outputs as the package exports them. A program may hand them a palette that it has put together or stored itself,
// in the shape of a release that had no brands.

import { DEFAULT_SETTINGS } from '../config/read-settings.js';
import { usualMediaOf } from '../config/themes/theme-keys.js';
import * as css from '../emit/css.js';
import type { OutputFile } from '../emit/file.js';
import * as js from '../emit/js.js';
import * as scss from '../emit/scss.js';
import * as tailwind from '../emit/tailwind.js';
import * as tokens from '../emit/tokens/dtcg.js';
import type { Palette, Theme } from '../palette/model.js';
import { additionsTo } from './outputs.js';

type AnyPalette = Omit<Palette, 'brands'> & Partial<Pick<Palette, 'brands'>>;

/** Such a theme's name was all that gave it a scheme or a media query. */
function completeTheme(theme: Theme): Theme {
  const { name } = theme;
  if ('scheme' in theme || (name !== 'light' && name !== 'dark')) return theme;
  return { scheme: name, media: usualMediaOf(name), ...theme };
}

function complete({ settings, themes, brands = [], ...rest }: AnyPalette): Palette {
  return { ...rest, settings: { ...DEFAULT_SETTINGS, ...settings }, themes: themes.map(completeTheme), brands };
}

/** CSS custom properties for every swatch and role, with the rules that switch themes and brands. */
export function toCss(palette: AnyPalette): string {
  return css.toCss(complete(palette), additionsTo(palette));
}

/** The `$palette-lab` map, the functions that read it, and the `properties` mixin. */
export function toScss(palette: AnyPalette): string {
  return scss.toScss(complete(palette), additionsTo(palette));
}

/** A Tailwind 4 theme, to import after `tailwindcss`. */
export function toTailwind(palette: AnyPalette): string {
  return tailwind.toTailwind(complete(palette), additionsTo(palette));
}

/** Design tokens: the swatches at `path`, and a file for each theme and brand beside it. */
export function toTokens(palette: AnyPalette, path?: string): OutputFile[] {
  return tokens.toTokens(complete(palette), path);
}

/** A module of the colors. The extension of `path` chooses TypeScript, JSON, or JavaScript with a declaration file. */
export function toJs(palette: AnyPalette, path?: string): OutputFile[] {
  return js.toJs(complete(palette), additionsTo(palette), path);
}
