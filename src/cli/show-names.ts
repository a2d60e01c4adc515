import { findSwatch, splitTarget } from '../palette/catalog.js';
import type { Brand, Colors, Palette, Role, Swatch, Theme } from '../palette/model.js';
import { roleNameOf } from '../palette/themes/role-names.js';

/** The families and roles to show. */
export interface Selection {
  /** Takes them from the config as it is written, and from each brand. */
  readonly pick?: (colors: Colors) => Colors;
  /** A brand that was asked for, with the part of it that was. */
  readonly named?: Brand;
}

export function isEmpty({ families, themes }: Colors): boolean {
  return families.length === 0 && themes.length === 0;
}

function after(owner: string, name: string): string | undefined {
  return name.startsWith(`${owner}.`) ? name.slice(owner.length + 1) : undefined;
}

/** A member of a group also goes by its path. */
function isNamed(role: Role, name: string | undefined): boolean {
  return name !== undefined && (role.name === name || role.name.replaceAll('.', '-') === roleNameOf(name));
}

/** Every family, theme and role that goes by a name. */
function pickNamed({ families, themes }: Colors, name: string): Colors {
  const narrowed = (theme: Theme): Theme | [] => {
    if (theme.name === name) return theme;
    const roles = theme.roles.filter((role) => isNamed(role, name) || isNamed(role, after(theme.name, name)));
    return roles.length > 0 ? { ...theme, roles } : [];
  };
  return { families: families.filter((family) => family.name === name), themes: themes.flatMap(narrowed) };
}

function swatchNamed({ families }: Colors, name: string): Swatch | undefined {
  const [owner, key] = splitTarget(name, (candidate) => families.some((item) => item.name === candidate)) ?? [];
  if (key === undefined || owner === name) return undefined;
  return findSwatch(families.find((item) => item.name === owner)?.swatches ?? [], key);
}

/** What a name stands for: `primary`, `primary.600`, `dark.link` and the like, also behind the name of a brand. */
export function lookUp(palette: Palette, name: string): Swatch | Selection | undefined {
  const swatch = swatchNamed(palette, name);
  if (swatch) return swatch;
  const named = palette.brands.find((brand) => brand.name === name);
  const pick = (colors: Colors): Colors => pickNamed(colors, name);
  if (!isEmpty(pick(palette))) return { pick, named };
  if (named) return { named };
  for (const brand of palette.brands) {
    const rest = after(brand.name, name);
    if (rest === undefined) continue;
    const own = swatchNamed(brand, rest);
    if (own) return own;
    const colors = pickNamed(brand, rest);
    if (!isEmpty(colors)) return { named: { name: brand.name, ...colors } };
  }
  return undefined;
}

function namesIn({ families, themes }: Colors): string[] {
  return [
    ...families.flatMap(({ name, swatches }) => [name, ...swatches.map(({ key }) => `${name}.${key}`)]),
    ...themes.flatMap(({ name, roles }) => [name, ...roles.flatMap((role) => [role.name, `${name}.${role.name}`])]),
  ];
}

/** The names that a mistyped one may have been meant as. */
export function candidatesFor(palette: Palette, wanted: string): string[] {
  const inBrand = (brand: Brand): string[] =>
    after(brand.name, wanted) === undefined ? [] : namesIn(brand).map((name) => `${brand.name}.${name}`);
  return [...namesIn(palette), ...palette.brands.flatMap((brand) => [brand.name, ...inBrand(brand)])];
}
