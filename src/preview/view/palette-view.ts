import type { Paint } from '../../color/color.js';
import { round, toHex, toP3 } from '../../color/format.js';
import { type ColorSource, type Definition, type Entry, familyNames } from '../../config/definition.js';
import type { Settings } from '../../config/input.js';
import type { Sources } from '../../config/layers.js';
import { readConfig } from '../../core/read-config.js';
import { roleNames } from '../../emit/usage.js';
import { Catalog } from '../../palette/catalog.js';
import type { Colors, Palette, Role, Swatch } from '../../palette/model.js';
import { asciiSlug, namingInUse } from '../../palette/naming.js';
import { resolveSource } from '../../palette/resolve-color.js';
import { Report } from '../../problems/report.js';
import type {
  BrandView,
  FamilyView,
  Knobs,
  PaintView,
  Patch,
  RoleView,
  SettingsView,
  SwatchView,
} from '../protocol.js';
import { isFromUi, startOf, uiView } from './ui-colors.js';

/** A palette as the page sees it. Each family is kept as JSON, which makes finding the changed ones cheap. */
export interface View extends Omit<Patch, 'names' | 'families'> {
  readonly families: ReadonlyMap<string, string>;
}

/** A valid config, and the palette that is made from it. */
export interface Build {
  readonly exported: unknown;
  /** If `exported` is a draft: what the file exports. */
  readonly written?: unknown;
  readonly sources?: Sources;
  readonly definition: Definition;
  readonly palette: Palette;
}

const hexes = new WeakMap<Paint['color'], string>();

/** Remembers each hex text, since a theme's few backgrounds come up in hundreds of checks at every step of a drag. */
function paintView({ color, p3 }: Paint): PaintView {
  const hex = hexes.get(color) ?? toHex(color);
  hexes.set(color, hex);
  return { hex, p3: p3 && toP3(p3) };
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
      advisory: rule.advisory,
    },
  };
}

function countUnmet({ themes }: Colors): number {
  const checks = themes.flatMap(({ roles }) =>
    roles.flatMap(({ rule }) => (rule && !rule.advisory ? rule.checks : [])),
  );
  return checks.filter(({ met }) => !met).length;
}

function brandViews(palette: Palette): BrandView[] {
  const brands = palette.brands.map((brand) => ({ name: brand.name, unmet: countUnmet(brand) }));
  return brands.length > 0 ? [{ unmet: countUnmet(palette) }, ...brands] : [];
}

function settingsView(settings: Settings): SettingsView {
  const { scssFn, tailwindPrefix, gamut } = settings;
  const { prefix, toSlug } = namingInUse(settings);
  return { scssFn, tailwindPrefix, gamut, variables: { prefix, isAscii: toSlug === asciiSlug } };
}

function whyUntunable({ name, path, recipe }: Entry): string | undefined {
  if (path[0] === 'sources') return 'This family comes from a token file in sources. Change it there.';
  if (path[0] === 'brands') {
    return `The brand ${path[1]} replaces this entry. Change it in the config, at brands.${path[1]}.palette.${name}.`;
  }
  return recipe.kind === 'swatches' ? 'These swatches stay as they are given. Change them in the config.' : undefined;
}

/** The color that the base knob changes: the one inside any `{ color, alpha, over }`. */
function tunedColor(source: ColorSource): ColorSource {
  return source.kind === 'blend' ? tunedColor(source.color) : source;
}

/** The colors of one brand, or of the config as it is written if it has no brand of that name. */
export function toView(build: Build, saved: ReadonlyMap<string, Knobs>, brandName?: string): View {
  const { palette } = build;
  const report = new Report();
  const brand = palette.brands.find(({ name }) => name === brandName);
  const colors = brand ?? palette;
  const definition = brand ? readConfig(build.exported, report, build.sources, brand.name) : build.definition;
  const catalog = new Catalog(definition, report);
  for (const family of colors.families) catalog.families.set(family.name, family);

  const tuning = (entry: Entry): Omit<FamilyView, 'name' | 'kind' | 'swatches'> => {
    if (isFromUi(entry)) return { entry: entry.name, saved: {}, fromUi: true };
    const untunable = whyUntunable(entry);
    if (untunable) return { entry: entry.name, saved: {}, untunable };
    const knobs = { entry: entry.name, saved: saved.get(entry.name) ?? {} };
    if (!entry.base) return knobs;
    const base = resolveSource(
      tunedColor(entry.base),
      palette.settings.gamut,
      (name, at) => catalog.swatch(name, at).swatch,
      report,
    );
    const partner = entry.mix?.partner;
    const mixPartner =
      typeof partner === 'object' ? (partner.kind === 'reference' ? partner.target : undefined) : partner;
    return { ...knobs, start: startOf(base), mixPartner };
  };

  const roles = roleNames(palette.themes);
  const families = new Map<string, string>();
  for (const entry of definition.entries) {
    const shared = tuning(entry);
    for (const name of familyNames(entry)) {
      const { kind, swatches } = catalog.family(name, []);
      const sharesName = roles.has(name) || undefined;
      families.set(name, JSON.stringify({ name, kind, swatches: swatches.map(swatchView), sharesName, ...shared }));
    }
  }
  return {
    families,
    themes: colors.themes.map((theme) => ({ ...theme, roles: theme.roles.map(roleView) })),
    settings: settingsView(palette.settings),
    ui: uiView(build.written ?? build.exported, definition, colors, brand?.name),
    brand: brand?.name,
    brands: brandViews(palette),
  };
}

/** What a page that shows `before` needs in order to show `after`. */
export function toPatch(before: View | undefined, after: View): Patch {
  const names = [...after.families.keys()];
  const known = [...(before?.families.keys() ?? [])];
  const reordered = !before || names.length !== known.length || names.some((name, index) => name !== known[index]);
  const changed = [...after.families].filter(([name, json]) => before?.families.get(name) !== json);
  const families = changed.map(([, json]) => JSON.parse(json) as FamilyView);
  return { ...after, names: reordered ? names : undefined, families };
}
