import type { Family, Swatch } from '../model.js';

/** A family as one row: dark to light with any tones after, or in its own order where that is the point of it. */
export function inDisplayOrder<Item extends Pick<Swatch, 'group'>>(
  kind: Family['kind'],
  swatches: readonly Item[],
): Item[] {
  const group = (name: Swatch['group']): Item[] => swatches.filter((swatch) => swatch.group === name);
  if (kind === 'gradations')
    return [...group('shades').reverse(), ...group('base'), ...group('tints'), ...group('tones')];
  return kind === 'scale' ? group('steps').reverse() : group('steps');
}
