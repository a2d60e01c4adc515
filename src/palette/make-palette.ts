import { sameColor } from '../color/color.js';
import { toHex } from '../color/format.js';
import { type Definition, familyNames } from '../config/definition.js';
import { dependencyOrder } from '../config/dependency-order.js';
import { readDefinition } from '../config/read-definition.js';
import type { Problem } from '../problems/problem.js';
import { Report } from '../problems/report.js';
import { listOf, printable } from '../problems/wording.js';
import { Catalog } from './catalog.js';
import { KINDS } from './families/kinds.js';
import { entryNeeds, makeFamilies } from './families/make-families.js';
import { brokenPromises } from './families/scale/promise.js';
import type { Family, Palette, Swatch } from './model.js';
import { checkNames } from './name-clashes.js';
import { describeCycle, unlessAbandoned } from './resolve-color.js';
import { makeTheme } from './themes/make-theme.js';

/** The runs of neighboring steps that round to one color. */
function repeats({ kind, swatches }: Family): string[] {
  if (KINDS[kind].mayRepeat) return [];
  const runs = new Map<string, Set<string>>();
  for (let index = 1; index < swatches.length; index++) {
    const swatch = swatches[index] as Swatch;
    const last = swatches[index - 1] as Swatch;
    const neighbor = last.group === swatch.group ? last : swatch.group === 'steps' ? undefined : swatches[0];
    if (!neighbor || !sameColor(neighbor.color, swatch.color)) continue;
    const hex = toHex(swatch.color);
    runs.set(hex, (runs.get(hex) ?? new Set<string>()).add(neighbor.key).add(swatch.key));
  }
  return Array.from(runs, ([hex, keys]) => `${listOf([...keys], 'and')} are the same color, ${hex}`);
}

function warnAboutFamilies(
  families: readonly Family[],
  { settings }: Definition,
  catalog: Catalog,
  report: Report,
): void {
  const warn = ({ name }: Family, message: string): void => {
    const entry = catalog.owners.get(name)?.name ?? name;
    report.warn(['palette', entry], entry === name ? message : `In ${printable(name)}: ${message}`);
  };
  for (const family of families) {
    const runs = repeats(family);
    if (runs.length > 0)
      warn(family, `${runs.slice(0, 6).join('; ')}${runs.length > 6 ? `; ${runs.length - 6} more` : ''}.`);
  }
  const scales = families.filter(({ kind }) => kind === 'scale');
  const broken = new Map([
    ...(settings.gamut === 'p3' ? brokenPromises(scales, 'p3') : []),
    ...brokenPromises(scales, 'srgb'),
  ]);
  for (const [family, pairs] of broken) warn(family, `The scale's contrast promise does not hold for ${pairs}.`);
}

function makeAllFamilies(definition: Definition, catalog: Catalog, report: Report): Family[] {
  const { entries, settings } = definition;
  const order = dependencyOrder(
    entries,
    (entry) => entryNeeds(entry, catalog),
    (entry, cycle) => {
      const shown = report.advise(() => describeCycle(cycle().map(({ name }) => name)));
      const own = entryNeeds(entry, catalog).includes(entry);
      const what = own
        ? 'refers to a swatch that it makes itself, which is a cycle.'
        : 'The colors refer to each other in a cycle.';
      report.error(['palette', entry.name], what + shown);
    },
  );
  for (const entry of order) {
    unlessAbandoned(() => {
      for (const family of makeFamilies(entry, settings.gamut, catalog, report))
        catalog.families.set(family.name, family);
    });
  }
  return entries.flatMap(familyNames).flatMap((name) => catalog.families.get(name) ?? []);
}

/** An inherited role is worked out in every theme, and would report the same problem in each. */
function withoutRepeats(problems: readonly Problem[]): Problem[] {
  return [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()];
}

/** What a config comes to. There is a palette only if no problem is an error. */
export interface Outcome {
  readonly definition: Definition;
  readonly palette?: Palette;
  readonly problems: readonly Problem[];
}

/** Validates what a config exports and makes its palette. It goes on after an error, to report all of them at once. */
export function makePalette(config: unknown): Outcome {
  const report = new Report();
  const definition = readDefinition(config, report);
  const { settings } = definition;
  const catalog = new Catalog(definition, report);
  const families = makeAllFamilies(definition, catalog, report);
  warnAboutFamilies(families, definition, catalog, report);
  const themes = definition.themes.map((theme) => makeTheme(theme, settings.gamut, catalog, report));
  checkNames({ settings, families, themes: definition.themes, owners: catalog.owners }, report);

  const problems = withoutRepeats(report.problems);
  const palette = report.errorCount === 0 ? { settings, families, themes, warnings: problems } : undefined;
  return { definition, palette, problems };
}
