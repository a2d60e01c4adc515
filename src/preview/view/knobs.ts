import type { Entry } from '../../config/definition.js';
import { isRecord } from '../../config/field.js';
import { type Change, setting, valueAt } from '../../load/source/change.js';
import { quote } from '../../problems/wording.js';
import { AUTO, type Edit, type Knobs, type NewFamily } from '../protocol.js';

/** What a config exports, once it has been found valid. */
export interface Exported {
  readonly ui?: unknown;
  readonly sources?: unknown;
  readonly palette?: Readonly<Record<string, unknown>>;
  readonly themes?: unknown;
  readonly brands?: unknown;
}

/** An entry with options, as opposed to one that is only a color. */
function optionsOf(written: unknown): Record<string, unknown> | undefined {
  return isRecord(written) && ('base' in written || 'gradient' in written) ? written : undefined;
}

/** Where an entry writes its base. In `{ color, alpha, over }` only `color` is tuned, so that the rest stays. */
function findBase(written: unknown): { keys: string[]; color: unknown } {
  const options = optionsOf(written);
  const keys = options ? ['base'] : [];
  let color = options ? options.base : written;
  while (isRecord(color) && color.color !== undefined) {
    keys.push('color');
    color = color.color;
  }
  return { keys, color };
}

/** A color of the config, in whatever spelling, for a text field. */
export function colorText(written: unknown): string {
  if (typeof written === 'number') return `0x${written.toString(16).padStart(6, '0')}`;
  return typeof written === 'string' ? written : quote(written);
}

/** The values of an entry of `palette` that the page can change. */
export function knobsOf(entry: Entry, { palette }: Exported): Knobs {
  if (entry.path[0] !== 'palette') return {};
  if (entry.recipe.kind === 'swatches') return {};
  if (!entry.base) return { space: entry.space };
  const written = findBase(palette?.[entry.name]).color;
  const { recipe, mix, space } = entry;
  return {
    base: colorText(written),
    ...((recipe.kind === 'scale' || recipe.kind === 'ratios') && {
      chroma: recipe.chroma,
      hueShift: recipe.hueShift ?? AUTO,
    }),
    ...(recipe.kind === 'gradations' && { gradations: [recipe.shades, recipe.tints], max: recipe.max }),
    ...(mix && { mix: Number((mix.share * 100).toFixed(6)) }),
    ...((mix || recipe.kind === 'gradations') && { space }),
  };
}

/** A number in the style of the one that it replaces: `5`, `'5'` or `'90%'`. */
function inStyleOf(number: number, before: unknown): number | string {
  return typeof before === 'string' ? `${number}${before.includes('%') ? '%' : ''}` : number;
}

/**
 * A pair of numbers in the style of the value that it replaces. It is written as one number if that says the same,
 * which is when `light` is the `impliedLight` that the config's reader would fill in.
 */
function pairInStyleOf([dark, light]: readonly [number, number], before: unknown, impliedLight: number): unknown {
  const old: unknown[] = Array.isArray(before) ? before : [before];
  if (light !== impliedLight || old.length === 2) return [inStyleOf(dark, old[0]), inStyleOf(light, old.at(-1))];
  return Array.isArray(before) ? [inStyleOf(dark, old[0])] : inStyleOf(dark, before);
}

function scaleChange(exported: Exported, { entry, knob, value }: Edit): Change {
  const path = ['palette', entry, 'scale'];
  const from = valueAt(exported, [...path, knob]);
  if (value === AUTO) {
    const others = Object.keys(Object(valueAt(exported, path))).filter((key) => key !== knob);
    return others.length > 0 ? setting(exported, [...path, knob], undefined) : setting(exported, path, true);
  }
  // A `hueShift` that is one number shifts only the dark end.
  if (Array.isArray(value))
    return setting(exported, [...path, knob], pairInStyleOf(value as [number, number], from, 0));
  const chroma = value as number;
  const isPercent = typeof from === 'string' && from.includes('%');
  return setting(exported, [...path, knob], inStyleOf(isPercent ? Number((chroma * 100).toFixed(6)) : chroma, from));
}

const NEW_OPTIONS = { scale: { scale: true }, distinct: { distinct: 6 }, gradations: undefined };

export function newEntry({ color, kind }: NewFamily): unknown {
  return NEW_OPTIONS[kind] ? { base: color, ...NEW_OPTIONS[kind] } : color;
}

/** The change for a knob that an entry of `palette` has. */
export function entryChange(exported: Exported, edit: Edit): Change {
  const { knob, value } = edit;
  if (knob === 'chroma' || knob === 'hueShift') return scaleChange(exported, edit);
  const path = ['palette', edit.entry];
  const written = valueAt(exported, path);
  if (knob === 'base') return setting(exported, [...path, ...findBase(written).keys], value);
  const options = optionsOf(written);
  const from = options?.[knob];
  let to: unknown = value;
  if (knob === 'mix') to = [(from as unknown[])[0], inStyleOf(value as number, (from as unknown[])[1])];
  else if (Array.isArray(value)) to = pairInStyleOf(value as [number, number], from, value[0]);
  return { path: [...path, knob], from, to, wraps: options ? undefined : 'base' };
}
