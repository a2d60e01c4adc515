import { MIX_SPACES, type MixSpace } from '../../color/choices.js';
import type { Entry } from '../../config/definition.js';
import { isRecord } from '../../config/field.js';
import { LIMITS } from '../../config/limits.js';
import type { Change } from '../../load/source/rewrite.js';
import { quote } from '../../problems/wording.js';
import type { Edit, Knob, Knobs, PageMessage } from '../protocol.js';

/** What a config exports, once it has been found valid. */
export interface Exported {
  readonly ui?: unknown;
  readonly sources?: unknown;
  readonly palette?: Readonly<Record<string, unknown>>;
  readonly themes?: unknown;
  readonly brands?: unknown;
}

function isPair(value: unknown): boolean {
  return Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);
}

/** The shape of each value. Whether it is a good one is for the config's own validation to say. */
const SHAPES: Record<Knob, (value: unknown) => boolean> = {
  base: (value) => typeof value === 'string' && value.length <= LIMITS.colorLength,
  gradations: isPair,
  max: isPair,
  mix: Number.isFinite,
  space: (value) => MIX_SPACES.includes(value as MixSpace),
};

const MOST_EDITS = 500;

function isEdit(edit: unknown): edit is Edit {
  if (!isRecord(edit) || typeof edit.entry !== 'string' || typeof edit.knob !== 'string') return false;
  return Object.hasOwn(SHAPES, edit.knob) && [edit.value, edit.was].every(SHAPES[edit.knob as Knob]);
}

/** Gives `undefined` for anything that the page would not send. */
export function parseMessage(text: string): PageMessage | undefined {
  try {
    const { type, edits, brand } = JSON.parse(text);
    const valid = Array.isArray(edits) && edits.length <= MOST_EDITS && edits.every(isEdit);
    if (!valid || (brand !== undefined && typeof brand !== 'string')) return undefined;
    return type === 'draft' || type === 'save' ? { type, edits, brand } : undefined;
  } catch {
    return undefined;
  }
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

function withValueAt(written: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  const members = written as Record<string, unknown>;
  return { ...members, [key]: withValueAt(members[key], rest, value) };
}

/** The values of an entry of `palette` that the page can change. */
export function knobsOf(entry: Entry, { palette }: Exported): Knobs {
  if (entry.path[0] !== 'palette') return {};
  if (entry.recipe.kind === 'swatches') return {};
  if (!entry.base) return { space: entry.space };
  const written = findBase(palette?.[entry.name]).color;
  const { recipe, mix, space } = entry;
  const text = typeof written === 'number' ? `0x${written.toString(16).padStart(6, '0')}` : written;
  return {
    base: typeof text === 'string' ? text : quote(text),
    ...(recipe.kind === 'gradations' && { gradations: [recipe.shades, recipe.tints], max: recipe.max }),
    ...(mix && { mix: Number((mix.share * 100).toFixed(6)) }),
    ...((mix || recipe.kind === 'gradations') && { space }),
  };
}

/** A number in the style of the one that it replaces: `5`, `'5'` or `'90%'`. */
function styled(number: number, before: unknown): number | string {
  return typeof before === 'string' ? `${number}${before.includes('%') ? '%' : ''}` : number;
}

function sidesLike([dark, light]: readonly [number, number], before: unknown): unknown {
  const old: unknown[] = Array.isArray(before) ? before : [before];
  if (dark !== light || old.length === 2) return [styled(dark, old[0]), styled(light, old.at(-1))];
  return Array.isArray(before) ? [styled(dark, old[0])] : styled(dark, before);
}

export function toChange({ entry, knob, value }: Edit, written: unknown): Change {
  if (knob === 'base') {
    const { keys, color } = findBase(written);
    const path = ['palette', entry, ...keys];
    return { path, from: color, to: value, expands: false, entry: withValueAt(written, keys, value) };
  }
  const options = optionsOf(written);
  const from = options?.[knob];
  let to: unknown = value;
  if (knob === 'mix') to = [(from as unknown[])[0], styled(value as number, (from as unknown[])[1])];
  else if (Array.isArray(value)) to = sidesLike(value as [number, number], from);
  return {
    path: ['palette', entry, knob],
    from,
    to,
    expands: !options,
    entry: { ...(options ?? { base: written }), [knob]: to },
  };
}

/** The config as it would be with the edits. They must be for knobs that their entries have. */
export function withEdits(exported: Exported, edits: readonly Edit[]): Exported {
  const palette = new Map(Object.entries(exported.palette ?? {}));
  for (const edit of edits) palette.set(edit.entry, toChange(edit, palette.get(edit.entry)).entry);
  return { ...exported, palette: Object.fromEntries(palette) };
}
