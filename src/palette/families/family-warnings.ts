import { sameColor } from '../../color/color.js';
import { toHex } from '../../color/format.js';
import type { Definition, Entry } from '../../config/definition.js';
import type { Report } from '../../problems/report.js';
import { listOf, printable } from '../../problems/wording.js';
import type { Catalog } from '../catalog.js';
import type { Family, Swatch } from '../model.js';
import { KINDS } from './kinds.js';
import { brokenPromises } from './scale/promise.js';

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

export function warnAboutFamilies(
  families: readonly Family[],
  { settings }: Definition,
  catalog: Catalog,
  report: Report,
): void {
  const warn = ({ name }: Family, message: string): void => {
    const entry = catalog.owners.get(name) as Entry;
    report.warn(entry.path, entry.name === name ? message : `In ${printable(name)}: ${message}`);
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
