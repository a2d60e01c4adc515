import { round, toHex, toP3 } from '../../color/format.js';
import { toCoords } from '../../color/spaces.js';
import { type Definition, type Entry, familyNames } from '../../config/definition.js';
import { Catalog } from '../../palette/catalog.js';
import type { Paint, Palette, Role, Swatch } from '../../palette/model.js';
import { resolveSource } from '../../palette/resolve-color.js';
import { Report } from '../../problems/report.js';
import type { FamilyView, Knobs, PaintView, Patch, RoleView, SwatchView } from '../protocol.js';

/** A palette as the page sees it. Each family is kept as JSON, which makes finding the changed ones cheap. */
export interface View extends Pick<Patch, 'themes' | 'settings'> {
  readonly families: ReadonlyMap<string, string>;
}

function paintView({ color, p3 }: Paint): PaintView {
  return { hex: toHex(color), p3: p3 && toP3(p3) };
}

function swatchView({ key, group, color, p3, share, mapped }: Swatch): SwatchView {
  return {
    key,
    group,
    hex: toHex(color),
    p3: p3 && toP3(p3),
    share: share && round(share, 2),
    mapped: mapped || undefined,
  };
}

function roleView(role: Role): RoleView {
  const { name, alias, rule } = role;
  return {
    name,
    ...paintView(role),
    alias: alias && (alias.key === 'base' ? alias.family : `${alias.family}.${alias.key}`),
    rule: rule && {
      target: rule.target,
      checks: rule.checks.map((check) => ({ ...check, on: paintView(check.on) })),
      suggestion: rule.suggestion && toHex(rule.suggestion),
    },
  };
}

export function toView(palette: Palette, definition: Definition, saved: ReadonlyMap<string, Knobs>): View {
  const report = new Report();
  const catalog = new Catalog(definition, report);
  for (const family of palette.families) catalog.families.set(family.name, family);

  const tuning = (entry: Entry): Omit<FamilyView, 'name' | 'kind' | 'swatches'> => {
    const knobs = { entry: entry.name, saved: saved.get(entry.name) ?? {} };
    if (!entry.base) return knobs;
    const base = resolveSource(
      entry.base,
      palette.settings.gamut,
      (name, at) => catalog.swatch(name, at).swatch,
      report,
    );
    const [l, c, h] = toCoords(base, 'oklch');
    const partner = entry.mix?.partner;
    const mixPartner =
      typeof partner === 'object' ? (partner.kind === 'reference' ? partner.target : undefined) : partner;
    return { ...knobs, start: [round(l, 5), round(c, 5), round(h, 3), base.alpha], mixPartner };
  };

  const families = new Map<string, string>();
  for (const entry of definition.entries) {
    const shared = tuning(entry);
    for (const name of familyNames(entry)) {
      const { kind, swatches } = catalog.family(name, []);
      families.set(name, JSON.stringify({ name, kind, swatches: swatches.map(swatchView), ...shared }));
    }
  }
  const { scssFn, cssPrefix, gamut } = palette.settings;
  const themes = palette.themes.map(({ name, roles }) => ({ name, roles: roles.map(roleView) }));
  return { families, themes, settings: { scssFn, cssPrefix, gamut } };
}

/** What a page that shows `before` needs in order to show `after`. */
export function toPatch(before: View | undefined, after: View): Patch {
  const names = [...after.families.keys()];
  const known = [...(before?.families.keys() ?? [])];
  const reordered = !before || names.length !== known.length || names.some((name, index) => name !== known[index]);
  const changed = [...after.families].filter(([name, json]) => before?.families.get(name) !== json);
  const families = changed.map(([, json]) => JSON.parse(json) as FamilyView);
  return { names: reordered ? names : undefined, families, themes: after.themes, settings: after.settings };
}
