import type { Report } from '../problems/report.js';
import { quote } from '../problems/wording.js';
import { type Definition, type Entry, familyNames } from './definition.js';
import { Field } from './field.js';
import { stepCount } from './kind-readers.js';
import { formatCount, LIMITS } from './limits.js';
import { readEntry } from './read-entry.js';
import { readSettings } from './read-settings.js';
import { readThemes } from './themes/read-themes.js';

/** A config with errors is still worked out, to find its other problems too, unless that would keep the user waiting. */
const MOST_AFTER_ERROR = 20_000;

function swatchCount(entry: Entry): number {
  return (stepCount(entry.recipe) + 1) * (entry.base ? entry.harmony.length + 1 : 1);
}

/** The number of roles that the themes would have with inheritance, counted before any of them is read. */
function roleCount(themes: unknown): number {
  const [first = {}, ...others] = Object.values(themes ?? {}).slice(0, LIMITS.themes);
  const inherited = new Set(Object.keys(first ?? {}));
  const added = others.flatMap((roles) => Object.keys(roles ?? {}).filter((role) => !inherited.has(role)));
  return inherited.size * (others.length + 1) + added.length;
}

function addHarmonyNames(entries: readonly Entry[], names: Set<string>, report: Report): void {
  for (const entry of entries) {
    for (const name of familyNames(entry).slice(1)) {
      const path = ['palette', entry.name, 'harmony'];
      if (names.has(name)) report.error(path, `makes the family ${quote(name)}, which the palette already has.`);
      names.add(name);
    }
  }
}

/** Validates what a config file exports. Whatever has an error is reported and left out of the result. */
export function readDefinition(config: unknown, report: Report): Definition {
  const root = new Field(config, [], report);
  root.options(['config', 'palette', 'themes', '$schema']);
  const settings = readSettings(root.optional('config'));
  const broken = new Set<string>();
  const nothing: Definition = { settings, entries: [], themes: [], broken };

  const palette = root.at('palette');
  const given = palette.named("colors by name, such as { primary: '#1d4ed8' }", LIMITS.entries, 'entries');
  if (!given) return nothing;
  const names = new Set(given.map(([name]) => name));
  const entries: Entry[] = [];
  let swatches = roleCount(root.at('themes').value);
  for (const [name, field] of given) {
    const errors = report.errorCount;
    const entry = readEntry(name, field, settings.space, names);
    if (!entry || report.errorCount > errors) {
      broken.add(name);
      continue;
    }
    entries.push(entry);
    swatches += swatchCount(entry);
    if (swatches > LIMITS.swatches) break;
  }
  if (swatches > LIMITS.swatches) {
    palette.error(`makes more than ${formatCount(LIMITS.swatches)} swatches and roles, which is the limit.`);
    return nothing;
  }
  addHarmonyNames(entries, names, report);
  const themes = readThemes(root.optional('themes'), names, broken);
  return report.errorCount > 0 && swatches > MOST_AFTER_ERROR ? nothing : { settings, entries, themes, broken };
}
