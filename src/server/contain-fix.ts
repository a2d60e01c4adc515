// Other themes and brands inherit a role, so the color that mends it in one place may fail in the next.
import { toHex } from '../color/format.js';
import { makePalette } from '../core/make-palette.js';
import { type Change, withChange } from '../load/source/change.js';
import { NotEditable } from '../load/source/rewrite.js';
import type { Palette, Role } from '../palette/model.js';
import type { Build } from '../preview/view/palette-view.js';
import { fixChanges, type RolePlace, roleOf } from './fix-role.js';

function passes(role: Role | undefined): boolean {
  return role?.rule?.checks.every(({ met }) => met) ?? true;
}

/** The first role that meets its rule in `before` and misses it in `after`. */
function firstBroken(before: Palette, after: Palette): RolePlace | undefined {
  const failing = [{ name: undefined, themes: after.themes }, ...after.brands].flatMap(({ name: brand, themes }) =>
    themes.flatMap(({ name: theme, roles }) =>
      roles.filter((role) => !passes(role)).map(({ name: entry }) => ({ entry, theme, brand })),
    ),
  );
  return failing.find((place) => passes(roleOf(before, place)));
}

/**
 * The changes for a fix, with those that keep the role's present color in each theme or brand where the new one would
 * break a rule. Throws `NotEditable` if a rule would break all the same.
 */
export function containedFix(build: Build, fixed: RolePlace, hex: string): Change[] {
  const changes = fixChanges(build, fixed, hex);
  const written = [fixed];
  for (;;) {
    const exported = changes.reduce(withChange, build.exported);
    const { palette } = makePalette(exported, build.sources);
    const broken = palette && firstBroken(build.palette, palette);
    if (!broken) return changes;
    const place = { ...broken, entry: fixed.entry };
    const kept = roleOf(build.palette, place);
    if (!kept || written.some(({ theme, brand }) => theme === place.theme && brand === place.brand)) {
      const ofBrand = broken.brand === undefined ? '' : ` of the brand ${broken.brand}`;
      throw new NotEditable(`With this color, ${broken.entry} would miss its rule in ${broken.theme}${ofBrand}.`);
    }
    written.push(place);
    changes.push(...fixChanges({ ...build, exported }, place, toHex(kept.color)));
  }
}
