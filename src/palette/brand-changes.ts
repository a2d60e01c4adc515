import { type Paint, sameColor } from '../color/color.js';
import type { Colors, Family } from './model.js';

function samePaint(a: Paint, b: Paint | undefined): boolean {
  return b !== undefined && sameColor(a.color, b.color) && sameColor(a.p3 ?? a.color, b.p3 ?? b.color);
}

function sameFamily(a: Family, b: Family | undefined): boolean {
  if (a === b) return true;
  if (a.swatches.length !== b?.swatches.length) return false;
  return a.swatches.every(
    (swatch, index) => swatch.key === b.swatches[index]?.key && samePaint(swatch, b.swatches[index]),
  );
}

/** The families and the roles that a brand has in other colors than the config as written. It has every theme. */
export function changesOf(brand: Colors, usual: Colors): Colors {
  const families = new Map(usual.families.map((family) => [family.name, family]));
  return {
    families: brand.families.filter((family) => !sameFamily(family, families.get(family.name))),
    themes: brand.themes.map((theme, index) => {
      const roles = new Map(usual.themes[index]?.roles.map((role) => [role.name, role]));
      return { ...theme, roles: theme.roles.filter((role) => !samePaint(role, roles.get(role.name))) };
    }),
  };
}
