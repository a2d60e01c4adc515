// A view is one theme of one brand: what the page is switched to before it is measured.
import type { Scheme } from '../../config/input.js';
import { marksOf } from '../../emit/cascade/marks.js';
import type { Colors, Palette, Theme } from '../../palette/model.js';
import { themeToChoose } from '../../preview/theme-to-choose.js';
import { quote, suggest } from '../../problems/wording.js';
import { OptionError } from '../errors.js';
import type { Choice } from '../sightings.js';

export interface View {
  readonly name: string;
  readonly brand?: string;
  readonly scheme: Scheme;
  readonly highContrast: boolean;
  /** With no themes in the config, a view is only a color scheme, and has none of these. */
  readonly theme?: Theme;
  readonly colors?: Colors;
  /** One for the theme, and one for the brand. */
  readonly choices: readonly Choice[];
}

function pick<Item extends { name: string }>(all: readonly Item[], names: readonly string[], noun: string): Item[] {
  const known = all.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new OptionError(`There is no ${noun} ${quote(unknown)}. ${suggest(unknown, known)}`);
  return all.filter(({ name }) => names.length === 0 || names.includes(name));
}

/** With no `themes`, every theme. With no `brands`, the config as it is written, and `all` adds each brand to that. */
export function viewsOf(palette: Palette | undefined, themes: readonly string[], brands: readonly string[]): View[] {
  const known = palette?.brands ?? [];
  const wantsAll = brands.includes('all') && !known.some(({ name }) => name === 'all');
  const named = brands.filter((name) => !wantsAll || name !== 'all');
  const picked = brands.length > 0 ? pick(known, named, 'brand') : [];
  const chosen = wantsAll ? [undefined, ...known] : brands.length > 0 ? picked : [undefined];

  return chosen.flatMap((brand) => {
    const choice = (template: string, name: string | undefined, all: readonly { name: string }[]) =>
      [
        name === undefined ? undefined : marksOf(template, name),
        all.map((one) => marksOf(template, one.name)),
      ] as const;
    const forBrand = palette && known.length > 0 ? [choice(palette.settings.brandSelector, brand?.name, known)] : [];
    const colors = brand ?? palette;
    if (!palette || !colors || colors.themes.length === 0) {
      const schemes = pick([{ name: 'light' }, { name: 'dark' }] as const, themes, 'theme');
      return schemes.map(
        ({ name }): View => ({ name, brand: brand?.name, scheme: name, highContrast: false, choices: forBrand }),
      );
    }
    return pick(colors.themes, themes, 'theme').map((theme): View => {
      const forTheme = choice(palette.settings.themeSelector, themeToChoose(theme, colors.themes), colors.themes);
      const [scheme, highContrast] = [theme.scheme ?? 'light', theme.standsInFor !== undefined];
      return {
        name: theme.name,
        brand: brand?.name,
        scheme,
        highContrast,
        theme,
        colors,
        choices: [forTheme, ...forBrand],
      };
    });
  });
}

export function viewTitle({ name, brand }: { name: string; brand?: string | null }): string {
  return brand ? `${name} of the brand ${brand}` : name;
}
