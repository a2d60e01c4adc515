import { HUE_PATHS, MIX_SPACES, type MixSpace } from '../color/choices.js';
import type { BaselessEntry, GradientStop } from './definition.js';
import { type Field, PERCENTAGE } from './field.js';
import { LIMITS } from './limits.js';
import { AS_STOP } from './numerals.js';
import { BLEND_KEYS, type KnownNames, readBlend, readColor } from './read-color.js';

/** For each space without a hue, the one that has the same lightness and does. */
const WITH_HUE: Partial<Record<MixSpace, MixSpace>> = { lab: 'lch', oklab: 'oklch', srgb: 'hsl' };

function readStop(field: Field, names: KnownNames): GradientStop {
  if (!field.has('color') && !field.has('at')) return { color: readColor(field, names, AS_STOP) };
  field.options([...BLEND_KEYS, 'at']);
  const percent = field.optional('at')?.number(PERCENTAGE);
  const color = field.has('color') ? readBlend(field, names) : undefined;
  return { color, at: percent === undefined ? undefined : percent / 100 };
}

function readStops(field: Field, names: KnownNames): GradientStop[] {
  const items = field.list('a list of two or more colors', 2) ?? [];
  const isHint = (item: Field | undefined): boolean => !item || (item.has('at') && !item.has('color'));
  let reached = 0;
  return items.map((item, index) => {
    const stop = readStop(item, names);
    if (isHint(item) && (isHint(items[index - 1]) || isHint(items[index + 1]))) {
      item.error('has only a position, so it must stand between two colors.');
    } else if (stop.at !== undefined && stop.at < reached) {
      item.at('at').expected(`at or after the stop before it, which is at ${Number((reached * 100).toFixed(4))}`);
    }
    reached = Math.max(reached, stop.at ?? 0);
    return stop;
  });
}

export function readGradient(name: string, field: Field, defaultSpace: MixSpace, names: KnownNames): BaselessEntry {
  const hue = field.optional('hue')?.choice(HUE_PATHS);
  const ownSpace = field.optional('space')?.choice(MIX_SPACES);
  if (hue && ownSpace && WITH_HUE[ownSpace]) {
    field.at('hue').error(`needs a space with a hue, and ${ownSpace} has none. Use space: '${WITH_HUE[ownSpace]}'.`);
  }
  return {
    name,
    path: field.path,
    space: ownSpace ?? (hue && WITH_HUE[defaultSpace]) ?? defaultSpace,
    recipe: {
      kind: 'gradient',
      stops: readStops(field.at('gradient'), names),
      steps: field.optional('steps')?.number({ min: 2, max: LIMITS.steps, whole: true }) ?? 9,
      hue: hue ?? 'shorter',
      reverse: field.optional('reverse')?.boolean() ?? false,
      loop: field.optional('loop')?.boolean() ?? false,
    },
  };
}
