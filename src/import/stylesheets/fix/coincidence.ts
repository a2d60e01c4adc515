// A hard-coded color can equal a swatch by chance. If `--fix` rewrote it, it would follow later changes to that swatch
// that were never meant for it. So these stay: white or black, unless the swatch is named so; a gray that a computed
// step happens to have; and a color whose swatch is named for another use, such as `brand` for `$alert-text`.
// A swatch that is named after the color is always meant, and `own-entry.ts` finds it before this is asked.
import type { Node } from 'postcss';
import { isGray } from '../../../color/color.js';
import { toHex } from '../../../color/format.js';
import { toCoords } from '../../../color/spaces.js';
import { type Occurrence, propertyOf } from '../../../css/parse/parse-stylesheet.js';
import type { Nearest } from '../nearest.js';

/** What a name can say that a color stands for. A word in one of these groups rules out the other groups. */
const MEANINGS = [
  /\b(?:brand|primary|secondary|tertiary|accent)\b/,
  /\b(?:alert|danger|error|destructive|invalid|negative)\b/,
  /\b(?:warn|warning|caution)\b/,
  /\b(?:success|valid|positive)\b/,
  /\binfo\b/,
];

/** Words that say where a color is painted, and the properties and names that mean the same place. */
const PLACES: readonly (readonly [word: RegExp, use: RegExp])[] = [
  [/\b(?:text|fg|foreground|on)\b/g, /\b(?:text|fg|foreground|on|fill)\b|^color\b/],
  [/\b(?:bg|background|surface)\b/g, /\b(?:bg|background|surface)\b/],
  [/\b(?:border|outline)\b/g, /\b(?:border|outline|stroke)\b/],
  [/\blink\b/g, /\b(?:link|a)\b/],
  [/\bshadow\b/g, /\bshadow\b/],
];

/** In OKLCH. A family of slightly blue or warm grays stays under it. */
const MOST_CHROMA_OF_GRAY = 0.05;

const wordsOf = (text: string): string[] =>
  text
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .match(/[a-z]+/g) ?? [];

/** The words that say what a color is used for: those of its property or variable, its keys, and then of its selectors. */
function useOf({ node, keys }: Occurrence): string {
  const texts = [propertyOf(node) ?? '', ...keys];
  for (let parent: Node | undefined = node.parent; parent; parent = parent.parent) {
    texts.push((parent as { selector?: string }).selector ?? '');
  }
  return wordsOf(texts.join(' ')).join(' ');
}

const labelOf = ({ family, swatch }: Nearest): string =>
  swatch.key === 'base' ? family.name : `${family.name}.${swatch.key}`;

const meaningOf = ({ family }: Nearest): RegExp | undefined =>
  MEANINGS.find((words) => words.test(wordsOf(family.name).join(' ')));

/**
 * Whether this is the base of a set of named swatches, and only repeats one of them. A set that names no base takes its
 * middle swatch, which is another as soon as the set grows.
 */
function repeatsSwatch({ family, swatch }: Nearest, equals: readonly Nearest[]): boolean {
  const isNamed = (other: Nearest): boolean => other.family === family && !/^(?:base|500)$/.test(other.swatch.key);
  return family.kind === 'swatches' && swatch.key === 'base' && equals.some(isNamed);
}

/** Whether a use has each word of a name. */
const mentions = (use: string, name: string): boolean => wordsOf(name).every((word) => use.split(' ').includes(word));

/** Why a swatch only happens to have the color of this use, if that is so. */
function coincidence(occurrence: Occurrence, nearest: Nearest, changes: boolean): string | undefined {
  const { family, swatch } = nearest;
  const [label, use] = [labelOf(nearest), useOf(occurrence)];
  const extreme = { '#ffffff': 'white', '#000000': 'black' }[toHex({ ...swatch.color, alpha: 1 })];
  const isComputed = swatch.key !== 'base' && family.kind !== 'swatches';
  // There are only 256 grays, so `#333` soon equals some tint or shade. But if `--within` moves a gray to the nearest
  // step of a gray family, that is what the user asked for.
  const isSnapped = changes && !extreme && toCoords(family.swatches[0].color, 'oklch')[1] < MOST_CHROMA_OF_GRAY;
  if (isComputed && (isGray(swatch.color) || isGray(occurrence.color)) && !isSnapped) {
    return `${label} is ${extreme ?? 'this gray'} only by chance, and would move with its family's steps`;
  }
  if (wordsOf(label).length > 0 && mentions(use, label)) return undefined;
  if (extreme && !mentions(wordsOf(label).join(' '), extreme)) {
    return `${label} is ${extreme} only by chance. A swatch named ${extreme} would be taken`;
  }
  const hasOtherMeaning = meaningOf(nearest)?.test(use) === false && MEANINGS.some((words) => words.test(use));
  // `alert-text` is for the text of an alert, and for nothing else.
  const name = wordsOf(isComputed ? family.name : label).join(' ');
  const [word, place] = PLACES.find(([one]) => name.match(one)) ?? [];
  const hasOtherPlace = word && !(place?.test(use) && mentions(use, name.replace(word, '').replace('color', '')));
  return hasOtherMeaning || hasOtherPlace ? `${label} has the color, but is named for another use` : undefined;
}

/**
 * Which of some swatches of one color a use means, or why none can be trusted. `changes` says that they are only near
 * the color that is written.
 */
export function meantSwatch(occurrence: Occurrence, all: readonly Nearest[], changes: boolean): Nearest | string {
  const equals = all.filter((nearest) => !repeatsSwatch(nearest, all));
  const use = useOf(occurrence);
  const reasons = equals.map((nearest) => coincidence(occurrence, nearest, changes));
  const trusted = equals.filter((_, index) => !reasons[index]);
  // `#333` means a swatch of that color sooner than a translucent form of it.
  const exact = trusted.filter(({ swatch }) => swatch.color.alpha === occurrence.color.alpha);
  const fitting = exact.length > 0 ? exact : trusted;
  const [first] = fitting;
  if (!first) return reasons[0] as string;
  const named = fitting.find((one) => mentions(use, labelOf(one))) ?? fitting.find((one) => meaningOf(one)?.test(use));
  // A name such as `blue` says nothing that could be wrong.
  const chosen = named ?? fitting.find((one) => !meaningOf(one));
  const rival = fitting.find((one) => meaningOf(one) !== meaningOf(first));
  return (
    chosen ?? (rival ? `${labelOf(first)} and ${labelOf(rival)} both have the color, and either may be meant` : first)
  );
}
