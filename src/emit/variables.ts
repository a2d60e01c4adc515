import type { Color } from '../color/color.js';
import { FORMATTERS, toP3 } from '../color/format.js';
import type { Paint, Palette, Theme } from '../palette/model.js';
import { cssVariable, slug, swatchSlug } from '../palette/names.js';

/** How a stylesheet names its variables. */
export interface Naming {
  readonly prefix: string;
  readonly toSlug: (name: string) => string;
}

/** The value of a variable, or `undefined` to leave it out. */
type Writer = (paint: Paint) => string | undefined;

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '  ');
}

/** A rule, or nothing if it has no content. */
export function block(prelude: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [`${prelude} {\n${indent(lines.join('\n'))}\n}`] : [];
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

  swatchLines(write: Writer = ({ color }) => this.write(color)): string[] {
    const { prefix, toSlug } = this.naming;
    const lines: string[] = [];
    for (const { name, swatches } of this.palette.families) {
      for (const swatch of swatches) {
        const value = write(swatch);
        if (value) lines.push(`${cssVariable(prefix, swatchSlug(name, swatch.key, toSlug))}: ${value};`);
      }
    }
    return lines;
  }

  /** A role that the theme lacks is `unset` at the root and `initial` below it, or a nested theme would inherit it. */
  roleLines(theme: Theme, missing: 'initial' | 'unset', wideRoles?: readonly string[]): string[] {
    const own = new Map(theme.roles.map((role) => [role.name, role]));
    return (wideRoles ?? this.roles).map((name) => {
      const role = own.get(name);
      const value = role && (wideRoles && role.p3 ? toP3(role.p3) : this.write(role.color));
      return `${this.nameOf(name)}: ${value ?? missing};`;
    });
  }

  /** The default theme on the root, then the system's dark preference, then each chosen theme. */
  private cascade(linesOf: (theme: Theme) => string[], rootLines: (theme: Theme) => string[] = linesOf): string[] {
    const { palette } = this;
    const [first, ...others] = palette.themes;
    if (!first) return [];
    const dark = others.find(({ name }) => name === 'dark');
    const unchosen = `:root:where(:not(${palette.themes.map((theme) => selectorOf(palette, theme)).join(', ')}))`;
    return [
      ...(rootLines === linesOf
        ? block(`:root,\n${selectorOf(palette, first)}`, linesOf(first))
        : [...block(':root', rootLines(first)), ...block(selectorOf(palette, first), linesOf(first))]),
      ...(dark ? block('@media (prefers-color-scheme: dark)', block(unchosen, linesOf(dark))) : []),
      ...others.flatMap((theme) => block(selectorOf(palette, theme), linesOf(theme))),
    ];
  }

  /** The rules that switch themes. `defaultsDeclared` says that the root already has the default theme's roles. */
  themeRules(defaultsDeclared = false): string[] {
    const scheme = ({ name }: Theme): string[] =>
      name === 'light' || name === 'dark' ? [`color-scheme: ${name};`] : [];
    const linesOf = (theme: Theme): string[] => [...scheme(theme), ...this.roleLines(theme, 'initial')];
    return this.cascade(linesOf, defaultsDeclared ? scheme : linesOf);
  }

  /** A role that is wider in any theme is restated in all, or this later rule for the root would beat the others. */
  wideGamutRules(): string[] {
    const { settings, themes } = this.palette;
    if (settings.gamut !== 'p3') return [];
    const wide = [...new Set(themes.flatMap((theme) => theme.roles.filter(({ p3 }) => p3).map(({ name }) => name)))];
    return block('@media (color-gamut: p3)', [
      ...block(
        ':root',
        this.swatchLines(({ p3 }) => p3 && toP3(p3)),
      ),
      ...this.cascade((theme) => this.roleLines(theme, 'initial', wide)),
    ]);
  }

  /** Everything that `cssFile` holds. */
  allRules(): string[] {
    return [...block(':root', this.swatchLines()), ...this.themeRules(), ...this.wideGamutRules()];
  }
}
