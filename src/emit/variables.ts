import type { Color } from '../color/color.js';
import { FORMATTERS, toP3 } from '../color/format.js';
import type { Paint, Palette, Theme } from '../palette/model.js';
import type { CssRule } from './css-rules.js';
import { cssVariable, keySuffix, slug } from './naming.js';

/** How a stylesheet names its variables. */
export interface Naming {
  readonly prefix: string;
  readonly toSlug: (name: string) => string;
}

function selectorOf({ settings }: Palette, { name }: Theme): string {
  // An escape means the same in an attribute's string as in a class, where a leading digit needs one.
  const escaped = slug(name).replace(/^(-?)(\d)|^-$/, (all, dash, digit) =>
    digit ? `${dash}\\00003${digit}` : `\\${all}`,
  );
  return settings.themeSelector.split('{name}').join(escaped);
}

/** The custom properties of a palette, which the CSS, Tailwind and SCSS outputs arrange in their own ways. */
export class Variables {
  /** Every role of any theme. */
  readonly roles: readonly string[];
  private readonly write: (color: Color) => string;

  constructor(
    private readonly palette: Palette,
    private readonly naming: Naming = { prefix: palette.settings.cssPrefix, toSlug: slug },
  ) {
    this.roles = [...new Set(palette.themes.flatMap((theme) => theme.roles.map((role) => role.name)))];
    this.write = FORMATTERS[palette.settings.format];
  }

  nameOf(role: string): string {
    return cssVariable(this.naming.prefix, this.naming.toSlug(role));
  }

  /** A swatch for which `write` gives no value is left out. */
  swatchDeclarations(write = ({ color }: Paint): string | undefined => this.write(color)): string[] {
    const { prefix, toSlug } = this.naming;
    const lines: string[] = [];
    for (const { name, swatches } of this.palette.families) {
      const stem = cssVariable(prefix, toSlug(name));
      for (const swatch of swatches) {
        const value = write(swatch);
        if (value) lines.push(`${stem}${keySuffix(swatch.key, toSlug)}: ${value};`);
      }
    }
    return lines;
  }

  /**
   * With `wideRoles`, only those, in Display P3 where they have it. A role that the theme lacks gets `missing`, or a
   * nested theme would inherit it.
   */
  roleDeclarations(theme: Theme, missing: 'initial' | 'unset', wideRoles?: readonly string[]): string[] {
    const own = new Map(theme.roles.map((role) => [role.name, role]));
    return (wideRoles ?? this.roles).map((name) => {
      const role = own.get(name);
      const value = role && (wideRoles && role.p3 ? toP3(role.p3) : this.write(role.color));
      return `${this.nameOf(name)}: ${value ?? missing};`;
    });
  }

  /** The default theme, then the system's dark preference, then each chosen theme. */
  private cascade(declare: (theme: Theme) => string[], onRoot: boolean): CssRule[] {
    const { palette } = this;
    const [first, ...others] = palette.themes;
    if (!first) return [];
    const rule = (theme: Theme, ...selectors: string[]): CssRule => ({ selectors, declarations: declare(theme) });
    const unchosen = `:root:where(:not(${palette.themes.map((theme) => selectorOf(palette, theme)).join(', ')}))`;
    const dark = others.filter(({ name }) => name === 'dark').map((theme) => rule(theme, unchosen));
    return [
      rule(first, ...(onRoot ? [':root'] : []), selectorOf(palette, first)),
      { selectors: ['@media (prefers-color-scheme: dark)'], rules: dark },
      ...others.map((theme) => rule(theme, selectorOf(palette, theme))),
    ];
  }

  /** The rules that switch themes. `rootHasRoles` says that the default theme's roles are on the root already. */
  themeRules(rootHasRoles = false): CssRule[] {
    const scheme = (theme?: Theme): string[] =>
      theme?.name === 'light' || theme?.name === 'dark' ? [`color-scheme: ${theme.name};`] : [];
    const rules = this.cascade(
      (theme) => [...scheme(theme), ...this.roleDeclarations(theme, 'initial')],
      !rootHasRoles,
    );
    return rootHasRoles ? [{ selectors: [':root'], declarations: scheme(this.palette.themes[0]) }, ...rules] : rules;
  }

  /** A role that is wider in any theme is restated in all, or this later rule for the root would beat the others. */
  wideGamutRules(): CssRule[] {
    const { settings, themes } = this.palette;
    if (settings.gamut !== 'p3') return [];
    const wide = [...new Set(themes.flatMap((theme) => theme.roles.filter(({ p3 }) => p3).map(({ name }) => name)))];
    const rules = [
      { selectors: [':root'], declarations: this.swatchDeclarations(({ p3 }) => p3 && toP3(p3)) },
      ...this.cascade((theme) => this.roleDeclarations(theme, 'initial', wide), true),
    ];
    return [{ selectors: ['@media (color-gamut: p3)'], rules }];
  }

  /** Everything that `cssFile` holds. */
  allRules(): CssRule[] {
    return [
      { selectors: [':root'], declarations: this.swatchDeclarations() },
      ...this.themeRules(),
      ...this.wideGamutRules(),
    ];
  }
}
