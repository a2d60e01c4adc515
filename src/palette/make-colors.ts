import { type Definition, type Entry, familyNames } from '../config/definition.js';
import { dependencyOrder } from '../config/dependency-order.js';
import type { Report } from '../problems/report.js';
import { describeCycle } from '../problems/wording.js';
import { Catalog } from './catalog.js';
import { warnAboutFamilies } from './families/family-warnings.js';
import { entryNeeds, makeFamilies } from './families/make-families.js';
import type { Colors, Family } from './model.js';
import { checkNames } from './name-clashes.js';
import { unlessAbandoned } from './resolve-color.js';
import { makeThemes } from './themes/make-themes.js';

/** Entries in an order in which each can be made. */
function inOrder(entries: readonly Entry[], catalog: Catalog, report: Report): Entry[] {
  return dependencyOrder(
    entries,
    (entry) => entryNeeds(entry, catalog),
    (entry, cycle) => {
      const shown = report.advise(() => describeCycle(cycle().map(({ name }) => name)));
      const own = entryNeeds(entry, catalog).includes(entry);
      const what = own
        ? 'refers to a swatch that it makes itself, which is a cycle.'
        : 'The colors refer to each other in a cycle.';
      report.error(entry.path, what + shown);
    },
  );
}

/** `known` are the families of the config as written. A brand only makes again those that its own entries affect. */
function makeAllFamilies(
  definition: Definition,
  catalog: Catalog,
  report: Report,
  known?: readonly Family[],
): Family[] {
  const { entries, settings } = definition;
  const before = new Map(known?.map((family) => [family.name, family]));
  const remade = new Set<Entry>();
  // An entry whose path does not start with `palette` comes from a brand, `ui` or `sources`, and may differ by brand.
  const isAffected = (entry: Entry): boolean => {
    const partner = entry.base && entry.mix?.partner;
    const mixedIn = typeof partner === 'string' ? (catalog.owners.get(partner) ?? []) : [];
    return [entry, ...entryNeeds(entry, catalog)]
      .concat(mixedIn)
      .some((one) => one.path[0] !== 'palette' || remade.has(one));
  };
  for (const entry of inOrder(entries, catalog, report)) {
    const kept = known && !isAffected(entry) ? familyNames(entry).flatMap((name) => before.get(name) ?? []) : [];
    if (kept.length === 0) remade.add(entry);
    unlessAbandoned(() => {
      const families = kept.length > 0 ? kept : makeFamilies(entry, settings.gamut, catalog, report);
      for (const family of families) catalog.families.set(family.name, family);
    });
  }
  return entries.flatMap(familyNames).flatMap((name) => catalog.families.get(name) ?? []);
}

/** Makes the families and the themes of a definition. What has an error is reported and left out. */
export function makeColors(definition: Definition, report: Report, known?: readonly Family[]): Colors {
  const { settings } = definition;
  const catalog = new Catalog(definition, report);
  const families = makeAllFamilies(definition, catalog, report, known);
  warnAboutFamilies(families, definition, catalog, report);
  const themes = makeThemes(definition, catalog, report);
  checkNames({ settings, families, themes: definition.themes, owners: catalog.owners }, report);
  return { families, themes };
}
