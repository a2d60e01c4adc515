import { MIX_SPACES, type MixSpace } from '../color/choices.js';
import { isRecord } from '../config/field.js';
import { LIMITS } from '../config/limits.js';
import { AUTO, type Edit, type Knob, NEW_KINDS, type PageMessage } from '../preview/protocol.js';

function isPair(value: unknown): boolean {
  return Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);
}

function isColorText(value: unknown): boolean {
  return typeof value === 'string' && value.length <= LIMITS.colorLength;
}

/** The shape of each value. Whether it is a good one is for the config's own validation to say. */
const SHAPES: Record<Knob, (value: unknown) => boolean> = {
  base: isColorText,
  gradations: isPair,
  max: isPair,
  mix: Number.isFinite,
  space: (value) => MIX_SPACES.includes(value as MixSpace),
  chroma: Number.isFinite,
  hueShift: (value) => value === AUTO || isPair(value),
  ui: isColorText,
  add: (value) => isRecord(value) && isColorText(value.color) && NEW_KINDS.some((kind) => kind === value.kind),
  role: isColorText,
};

const MOST_EDITS = 500;

function isEdit(edit: unknown): edit is Edit {
  if (!isRecord(edit) || typeof edit.entry !== 'string' || typeof edit.knob !== 'string') return false;
  const { knob, value, was, brand, theme } = edit;
  if (brand !== undefined && (typeof brand !== 'string' || (knob !== 'ui' && knob !== 'role'))) return false;
  if (typeof theme !== (knob === 'role' ? 'string' : 'undefined')) return false;
  return Object.hasOwn(SHAPES, knob) && (knob === 'add' ? [value] : [value, was]).every(SHAPES[knob as Knob]);
}

/** Gives `undefined` for anything that the page would not send. */
export function parseMessage(text: string): PageMessage | undefined {
  try {
    const { type, edits, brand, fix } = JSON.parse(text);
    const isDraft = (edit: unknown): boolean => isEdit(edit) && edit.knob !== 'role';
    const valid = Array.isArray(edits) && edits.length <= MOST_EDITS && edits.every(isDraft);
    if (!valid || (brand !== undefined && typeof brand !== 'string')) return undefined;
    if (fix !== undefined && !(type === 'save' && fix.knob === 'role' && isEdit(fix))) return undefined;
    return type === 'draft' || type === 'save' ? { type, edits, brand, fix } : undefined;
  } catch {
    return undefined;
  }
}
