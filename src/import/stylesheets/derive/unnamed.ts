import { type Color, withAlpha } from '../../../color/color.js';
import { toHex } from '../../../color/format.js';
import { settle } from '../../../color/gamut.js';
import { namedColor } from '../../../color/keywords.js';
import { toCoords } from '../../../color/spaces.js';
import { propertyOf, type Stylesheet } from '../../../css/parse/parse-stylesheet.js';
import { spell } from './spell.js';

/** A color that rules spell out, and no variable holds. */
export interface Unnamed {
  readonly name: string;
  readonly color: Color;
  readonly text: string;
  /** How often a rule has it, or a Sass list inside one. One that is only part of another variable's value has none. */
  uses: number;
}

const TAILWIND_FAMILIES = new Set(
  `red orange amber yellow lime green emerald teal cyan sky blue indigo violet purple fuchsia pink rose
  slate gray zinc neutral stone taupe mauve mist olive`.split(/\s+/),
);

/** Each word reaches up to this hue in HSL. */
const HUES = { red: 15, orange: 42, yellow: 70, green: 165, cyan: 195, blue: 255, purple: 295, pink: 345 };

/** Whether CSS or Tailwind has a color of this name. */
export function isReservedName(name: string): boolean {
  return TAILWIND_FAMILIES.has(name) || namedColor(name.toLowerCase()) !== undefined;
}

/** A color's hue and hex digits, as in `gray-333333`. */
export function hexName(color: Color): string {
  const [hue] = toCoords(color, 'hsl');
  const isGray = toCoords(color, 'oklch')[1] < 0.03;
  const word = isGray ? 'gray' : (Object.entries(HUES).find(([, end]) => hue < end)?.[0] ?? 'red');
  return `${word}-${toHex(settle(color, 'srgb')).slice(1)}`;
}

/**
 * CSS's name for exactly this color, or else its `hexName`. Tailwind's names are avoided.
 */
function inventName(color: Color, text: string): string {
  const hex = toHex(settle(color, 'srgb'));
  const word = { '#ffffff': 'white', '#000000': 'black' }[hex] ?? text.toLowerCase();
  return namedColor(word) && !TAILWIND_FAMILIES.has(word) ? word : hexName(color);
}

/** The colors that are not `known`, the most used first. A translucent form of a known color is a use of that one. */
export function unnamedColors(sheets: readonly Stylesheet[], known: ReadonlySet<string>): Unnamed[] {
  const found = new Map<string, Unnamed>();
  for (const { color, text, node, calls } of sheets.flatMap((sheet) => sheet.colors)) {
    const key = spell(color);
    if (known.has(key) || known.has(spell(withAlpha(color, 1)))) continue;
    const isPlain = /^#?\w+$/.test(text);
    const entry = found.get(key) ?? { name: inventName(color, text), color, text: isPlain ? text : key, uses: 0 };
    found.set(key, entry);
    const configuresModule = node.type === 'atrule' && /^(?:use|forward)$/.test(node.name);
    const property = propertyOf(node) ?? '';
    const isInLocalList = property.startsWith('$') && node.parent?.type !== 'root' && calls.every((name) => !name);
    if (isInLocalList || !(configuresModule || /^(?:[$@]|--)/.test(property))) entry.uses++;
  }
  return [...found.values()].sort((a, b) => b.uses - a.uses);
}
