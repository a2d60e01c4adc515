// Apart from `kinds.ts`, since the page imports this and must not bundle the code that makes families.
import type { Kind } from '../../config/definition.js';
import type { Swatch } from '../model.js';

interface Layout {
  /** What the page calls the kind. */
  readonly label: string;
  /** `around-base` has the shades, the base, the tints and then any tones. The others have only the steps. */
  readonly order: 'around-base' | 'first-to-last' | 'last-to-first';
}

/** How each kind of family is shown, on the page and in the terminal. */
export const LAYOUTS: Readonly<Record<Kind, Layout>> = {
  gradations: { label: 'shades and tints', order: 'around-base' },
  scale: { label: 'scale', order: 'last-to-first' },
  ratios: { label: 'contrast ratios', order: 'first-to-last' },
  gradient: { label: 'gradient', order: 'first-to-last' },
  distinct: { label: 'distinct', order: 'first-to-last' },
  swatches: { label: 'swatches', order: 'first-to-last' },
};

/** A family as one row: dark to light with any tones after, or in its own order where that is the point of it. */
export function inDisplayOrder<Item extends Pick<Swatch, 'group'>>(kind: Kind, swatches: readonly Item[]): Item[] {
  const group = (name: Swatch['group']): Item[] => swatches.filter((swatch) => swatch.group === name);
  // Given swatches may be a lone `DEFAULT`.
  if (swatches.length === 1) return [...swatches];
  switch (LAYOUTS[kind].order) {
    case 'around-base':
      return [...group('shades').reverse(), ...group('base'), ...group('tints'), ...group('tones')];
    case 'first-to-last':
      return group('steps');
    case 'last-to-first':
      return group('steps').reverse();
  }
}
