// Tailwind's `dark:`, on exactly where a theme with the dark scheme applies.
//
// A style query asks an element's parent for the scheme, which is right at any depth and through shadow roots. It cannot
// answer for the root, nor for an element that chooses a theme itself, so selectors do. They also cover a page with one
// theme inside another, for browsers that have no style queries.
import type { Palette, Theme } from '../../palette/model.js';
import type { CssRule } from '../css-rules.js';
import type { Selectors } from './selectors.js';
import { MORE_CONTRAST, standInOf } from './theme-rules.js';

const SLOT = ['@slot;'];

/** Queries that all match exactly when no query of a list does. */
function negate(list: string): string[] {
  return list.split(/ ?, ?/).map((query) => {
    if (/^(?:not )?\(/.test(query)) return /^\([^()]*\)$/.test(query) ? `not ${query}` : `not (${query})`;
    return query.startsWith('not ') ? query.slice(4) : `not ${query.replace(/^only /, '')}`;
  });
}

function under(queries: readonly string[], rules: readonly CssRule[]): readonly CssRule[] {
  return queries.reduceRight((inner, query): CssRule[] => [{ selectors: [`@media ${query}`], rules: inner }], rules);
}

/** The branches that selectors can give, for a variant that is on in some themes. */
function bySelector(themes: readonly Theme[], selectors: Selectors, isOn: (theme: Theme) => boolean): CssRule[] {
  const list = (wanted: boolean): string =>
    selectors.plain(themes.filter((theme) => isOn(theme) === wanted).map(({ name }) => name)).join(', ');
  const [on, off] = [list(true), list(false)];
  if (!on) return [];
  const outside = (inner: string): string => (off ? `:not(${inner}, ${inner} *)` : '*');
  const slot = (selector: string): CssRule[] => [{ selectors: [`&:where(${selector})`], declarations: SLOT }];

  const automatic = themes.filter((theme, index) => index === 0 || theme.media);
  const unchosen = automatic.flatMap((theme, index) => {
    const later = automatic.slice(index + 1).flatMap((other) => (isOn(other) ? [] : negate(other.media as string)));
    const queries = [...(theme.media ? [theme.media] : []), ...later];
    return isOn(theme) ? under(queries, slot(`:is(:root, :root *)${off ? outside(`:is(${off})`) : ''}`)) : [];
  });
  return [...slot(`${on}, :is(${on}) ${outside(`:is(${on}) :is(${off})`)}`), ...unchosen];
}

/** `variable` holds `dark` in a theme with the dark scheme, and `light` in any other. */
export function darkVariants({ themes, brands }: Palette, selectors: Selectors, variable: string): CssRule[] {
  // Tailwind cannot negate a variant with several branches, so `not-dark:` is one of its own.
  return (['dark', 'not-dark'] as const).map((name) => {
    const everywhere = [themes, ...brands.map((brand) => brand.themes)];
    const isOn = (theme: Theme): boolean =>
      everywhere.every((list) => (list[themes.indexOf(theme)]?.scheme === 'dark') === (name === 'dark'));
    const withMoreContrast = (theme: Theme): boolean => isOn(standInOf(theme, themes));
    const known = themes.every((theme) => isOn(theme) === withMoreContrast(theme))
      ? bySelector(themes, selectors, isOn)
      : [
          ...under(negate(MORE_CONTRAST), bySelector(themes, selectors, isOn)),
          ...under([MORE_CONTRAST], bySelector(themes, selectors, withMoreContrast)),
        ];
    const inherited = {
      selectors: [`@container style(${variable}: ${name === 'dark' ? 'dark' : 'light'})`],
      rules: [{ selectors: [`&:where(:not(${selectors.plain().join(', ')}))`], declarations: SLOT }],
    };
    return { selectors: [`@custom-variant ${name}`], rules: [...known, inherited] };
  });
}
