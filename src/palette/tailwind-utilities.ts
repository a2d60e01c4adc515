// Tailwind reads `text-base` as a color once `--color-base` exists, and the font size is lost.

import type { Family } from './model.js';
import { asciiSlug, swatchSlug } from './naming.js';

const WIDTHS = '0 2 4 8';
const SPACING = '0 1 2 3 4 5 6 7 8 9 10 11 12 14 16 20 24 28 32 36 40 44 48 52 56 60 64 72 80 96';
const ANGLES = '0 30 60 90 120 150 180 210 240 270 300 330';
const KEYWORDS = 'current inherit transparent';
const SIDES = 'x y s e bs be t r b l';

/** Classes of Tailwind 4 that a color can take over: the utility, the start of the color's name, and its endings. */
const CLASSES: readonly (readonly [utility: string, stem: string, endings: string])[] = [
  ['text', '', 'xs sm base lg xl 2xl 3xl 4xl 5xl 6xl 7xl 8xl 9xl left center right justify start end'],
  ['text', '', 'wrap nowrap balance pretty ellipsis clip'],
  ['text', 'shadow-', `2xs xs sm md lg none initial ${KEYWORDS}`],
  ['border', '', `solid dashed dotted double hidden none collapse separate ${SIDES} ${SPACING}`],
  ...SIDES.split(' ').map((side) => ['border', `${side}-`, `${WIDTHS} ${KEYWORDS}`] as const),
  ...['spacing-', 'spacing-x-', 'spacing-y-'].map((stem) => ['border', stem, `px ${SPACING}`] as const),
  ['bg', '', 'auto cover contain fixed local scroll top bottom top-left top-right bottom-left bottom-right'],
  ['bg', '', 'repeat no-repeat repeat-x repeat-y repeat-round repeat-space radial conic'],
  ['bg', 'blend-', 'normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light'],
  ['bg', 'blend-', 'difference exclusion hue saturation color luminosity'],
  ['bg', 'clip-', 'border padding content text'],
  ['bg', 'origin-', 'border padding content'],
  ['bg', 'conic-', ANGLES],
  ['bg', 'linear-', `${ANGLES} to-t to-tr to-r to-br to-b to-bl to-l to-tl`],
  ['decoration', '', 'wavy from-font'],
  ['divide', '', 'x-reverse y-reverse'],
  ['outline', 'offset-', '1'],
  ['ring', '', 'inset'],
  ['ring', 'offset-', `${WIDTHS} ${KEYWORDS}`],
  ['shadow', '', 'initial'],
];

let classes: ReadonlyMap<string, string> | undefined;

/** Each color name that takes over a class, with one such class. */
export function takenClasses(): ReadonlyMap<string, string> {
  classes ??= new Map(
    CLASSES.flatMap(([utility, stem, endings]) =>
      endings.split(' ').map((ending) => [stem + ending, `${utility}-${stem}${ending}`] as const),
    ),
  );
  return classes;
}

/** The class that a role takes over, if any. */
export function classTakenByRole(name: string): string | undefined {
  return takenClasses().get(asciiSlug(name));
}

/** The first class that a swatch of the family takes over, if any. */
export function classTakenByFamily({ name, swatches }: Family): string | undefined {
  const slug = asciiSlug(name);
  if (!firstWords().has(firstWord(slug))) return undefined;
  return swatches.map(({ key }) => takenClasses().get(swatchSlug(name, key, asciiSlug))).find(Boolean);
}

let words: ReadonlySet<string> | undefined;

/** The first words of those color names. Most families start with another, and their swatches need no look. */
function firstWords(): ReadonlySet<string> {
  words ??= new Set(Array.from(takenClasses().keys(), firstWord));
  return words;
}

function firstWord(name: string): string {
  return name.split('-', 1)[0] as string;
}
