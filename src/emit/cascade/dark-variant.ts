// Tailwind's `dark:`, on exactly where a theme with the dark scheme applies.
//
// A style query asks an element's parent for the scheme, which is right at any depth and through shadow roots. It
// cannot answer for the root, nor for an element that chooses a theme itself, so selectors do. They also cover a page
// with one theme inside another, for browsers that have no style queries.
import type { Colors, Palette, Theme } from '../../palette/model.js';
import type { CssRule } from '../css-rules.js';
import type { Selectors } from './selectors.js';
import { MORE_CONTRAST, standInOf } from './theme-rules.js';

interface Choices {
  readonly themes: Selectors;
  readonly brands: Selectors;
}

/** Where Tailwind puts the declarations of a class that has the variant. */
const SLOT = ['@slot;'];

/** The opposite of a list of media queries, as queries to nest. They all match exactly when none of the list does. */
function negate(list: string): string[] {
  return list.split(/ ?, ?/).map((query) => {
    if (/^(?:not )?\(/.test(query)) return /^\([^()]*\)$/.test(query) ? `not ${query}` : `not (${query})`;
    return query.startsWith('not ') ? query.slice(4) : `not ${query.replace(/^only /, '')}`;
  });
}

function under(queries: readonly string[], rules: readonly CssRule[]): readonly CssRule[] {
  return queries.reduceRight((inner, query): CssRule[] => [{ selectors: [`@media ${query}`], rules: inner }], rules);
}

function slot(selector: string): CssRule[] {
  return [{ selectors: [`&:where(${selector})`], declarations: SLOT }];
}

function whereParentHas(variable: string, value: string, rules: readonly CssRule[]): CssRule {
  return { selectors: [`@container style(${variable}: ${value})`], rules };
}

/** Whether the variant applies in a theme. */
type IsOn = (theme: Theme) => boolean;

/** A letter for the scheme of each theme, such as `ldld`. Brands with the same letters can share their rules. */
function schemesOf({ themes }: Colors): string {
  return themes.map(({ scheme }) => (scheme === 'dark' ? 'd' : 'l')).join('');
}

/** `dark:` and `not-dark:`, and the variables that they ask for. */
export class DarkVariants {
  /** The names of the brands, by `schemesOf`. There is only one group, unless a brand changes a theme's scheme. */
  private readonly groups = new Map<string, string[]>();
  private readonly names: Record<'scheme' | 'schemes' | 'theme', string>;
  private readonly themes: readonly Theme[];

  constructor(
    private readonly palette: Palette,
    nameOf: (name: string) => string,
  ) {
    this.themes = palette.themes;
    this.names = { scheme: nameOf('scheme'), schemes: nameOf('schemes'), theme: nameOf('theme') };
    this.groups.set(schemesOf(palette), []);
    for (const brand of palette.brands) {
      const schemes = schemesOf(brand);
      this.groups.set(schemes, [...(this.groups.get(schemes) ?? []), brand.name]);
    }
  }

  private get hasDark(): boolean {
    return [...this.groups.keys()].some((schemes) => schemes.includes('d'));
  }

  /** What a theme sets for the variants. */
  valuesOf(colors: Colors, theme: Theme): [string, string][] {
    if (!this.hasDark) return [];
    const scheme: [string, string] = [this.names.scheme, theme.scheme ?? 'light'];
    if (this.groups.size === 1) return [scheme];
    return [scheme, [this.names.schemes, schemesOf(colors)], [this.names.theme, `t${colors.themes.indexOf(theme)}`]];
  }

  /** The branches, once with and once without `prefers-contrast: more` if a high-contrast theme changes the scheme. */
  private inAnyContrast(isOn: IsOn, branches: (isOn: IsOn) => readonly CssRule[]): readonly CssRule[] {
    const withMore: IsOn = (theme) => isOn(standInOf(theme, this.themes));
    if (this.themes.every((theme) => isOn(theme) === withMore(theme))) return branches(isOn);
    return [...under(negate(MORE_CONTRAST), branches(isOn)), ...under([MORE_CONTRAST], branches(withMore))];
  }

  /** A selector under the queries that turn the variant on while no theme is chosen. */
  private unchosen(isOn: IsOn, selector: string): CssRule[] {
    const automatic = this.themes.filter((theme, index) => index === 0 || theme.media);
    return automatic.flatMap((theme, index) => {
      const later = automatic.slice(index + 1).flatMap((other) => (isOn(other) ? [] : negate(other.media as string)));
      return isOn(theme) ? under([...(theme.media ? [theme.media] : []), ...later], slot(selector)) : [];
    });
  }

  private choosing(selectors: Selectors, isOn: IsOn): string {
    return selectors.plain(this.themes.filter(isOn).map(({ name }) => name)).join(', ');
  }

  /** The branches that selectors can give, for a variant that is on in some themes, whatever the brand. */
  private bySelector(selectors: Selectors, isOn: IsOn): CssRule[] {
    const [on, off] = [this.choosing(selectors, isOn), this.choosing(selectors, (theme) => !isOn(theme))];
    if (!on) return [];
    const outside = (inner: string): string => (off ? `:not(${inner}, ${inner} *)` : '*');
    return [
      ...slot(`${on}, :is(${on}) ${outside(`:is(${on}) :is(${off})`)}`),
      ...this.unchosen(isOn, `:is(:root, :root *)${off ? outside(`:is(${off})`) : ''}`),
    ];
  }

  /** Where a brand changes a scheme: an element that chooses a theme or a brand asks its parent for the other. */
  private byBrand({ themes, brands }: Choices, schemes: string, isOn: IsOn): CssRule[] {
    const [anyTheme, anyBrand] = [themes.plain().join(', '), brands.plain().join(', ')];
    const own = brands.plain(this.groups.get(schemes) ?? []);
    if (schemes === schemesOf(this.palette)) own.push(`:root:not(${anyBrand})`);
    const brand = `:is(${own.join(', ')})`;
    const withTheme = this.inAnyContrast(isOn, (isOnNow) => {
      const on = this.choosing(themes, isOnNow);
      if (!on) return [];
      return [
        ...slot(`:is(${on})${brand}`),
        ...this.unchosen(isOnNow, `:root:not(${anyTheme})${brand}`),
        whereParentHas(this.names.schemes, schemes, slot(`:is(${on}):not(${anyBrand})`)),
      ];
    });
    const withoutTheme = this.themes.flatMap((theme, index) =>
      isOn(theme) ? whereParentHas(this.names.theme, `t${index}`, slot(`${brand}:not(${anyTheme})`)) : [],
    );
    return [...withTheme, ...withoutTheme];
  }

  rules(choices: Choices): CssRule[] {
    if (!this.hasDark) return [];
    const groups = [...this.groups.keys()];
    const dependsOnBrand = groups.length > 1;
    const choosers = [...choices.themes.plain(), ...(dependsOnBrand ? choices.brands.plain() : [])];
    // Tailwind cannot negate a variant with several branches, so `not-dark:` is one of its own.
    return (['dark', 'not-dark'] as const).map((name) => {
      const isOnIn = (schemes: string, theme: Theme): boolean =>
        (schemes[this.themes.indexOf(theme)] === 'd') === (name === 'dark');
      const always: IsOn = (theme) => groups.every((schemes) => isOnIn(schemes, theme));
      const rules = [
        ...this.inAnyContrast(always, (isOn) => this.bySelector(choices.themes, isOn)),
        ...(dependsOnBrand ? groups.flatMap((one) => this.byBrand(choices, one, (theme) => isOnIn(one, theme))) : []),
        whereParentHas(this.names.scheme, name === 'dark' ? 'dark' : 'light', slot(`:not(${choosers.join(', ')})`)),
      ];
      return { selectors: [`@custom-variant ${name}`], rules };
    });
  }
}
