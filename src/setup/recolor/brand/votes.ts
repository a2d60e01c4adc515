// Ranks the colors that could be a site's brand, by what they are used for and how often.
import { type Color, hueDistance } from '../../../color/color.js';
import { groupBy } from '../../../css/collections.js';
import { toneOf } from '../../../ui/tones.js';

/** One use of a color. */
export interface Vote {
  /** As `ui.recolor.from` takes it: a hex color, or a step of a Tailwind scale. */
  readonly from: string;
  /** It is unknown for a step of a scale. */
  readonly color?: Color;
  readonly use: keyof typeof WEIGHTS;
  /** The classes or the selector, whose words may say that this is the main button, or an error. */
  readonly names: string;
  /** The selector or the class that has the color, and its file. */
  readonly example: string;
  readonly file: string;
  /** How much it counts, if less than a use that was seen in the markup. */
  readonly share?: number;
}

export interface Candidate extends Vote {
  readonly score: number;
  /** Whether it, or a shade of it, is on a button or a link. */
  readonly isOnControl: boolean;
}

const WEIGHTS = { button: 8, outline: 3, link: 2.5, fill: 1.5, other: 0.5 };
const MAIN = /primary|main|special|cta|brand|accent|theme/i;
/** Statuses, syntax colors and the colors of other companies. */
const NOT_BRAND =
  /success|danger|warning|(?:btn|bg|text|badge|label|outline|border|card)-(?:\w+-)?info|error|invalid|alert|delete|remove|destructive|disabled|highlight|hljs|token|facebook|twitter|google|linkedin|instagram|youtube|pinterest|dribbble|tumblr|github/i;
const LEAST_CHROMA = 0.04;
/** Colors within this many degrees of hue count as shades of one color. */
const SAME_HUE = 20;
/** A color with a lower score is used too little to be the brand. */
const LEAST_SCORE = 1;

export const isButton = (names: string): boolean =>
  /(?:^|[^a-z])(?:btn|button|cta|submit)(?!s)|Button(?!s)/.test(names);

export function isColored(color: Color): boolean {
  const { chroma, lightness } = toneOf({ color });
  return color.alpha > 0.7 && chroma >= LEAST_CHROMA && lightness < 93;
}

/** Each further use of one kind counts less, or a list of links would outweigh the one button. */
function scoreOf(votes: readonly Vote[]): number {
  const scores = Array.from(
    groupBy(votes, ({ use }) => use),
    ([use, alike]) => {
      const counts = alike.map(
        ({ names, share = 1 }) => share * (NOT_BRAND.test(names) ? 0.002 : MAIN.test(names) ? 3 : 1),
      );
      return WEIGHTS[use] * Math.sqrt(counts.reduce((sum, count) => sum + count));
    },
  );
  return scores.reduce((sum, score) => sum + score);
}

function areAlike(a: Vote, b: Vote): boolean {
  if (!a.color || !b.color) return a.from.replace(/-\d+$/, '') === b.from.replace(/-\d+$/, '');
  return hueDistance(toneOf({ color: a.color }).hue, toneOf({ color: b.color }).hue) <= SAME_HUE;
}

/** The best first. Of each color and its shades, the one on the button stands for all. */
export function rank(votes: readonly Vote[]): Candidate[] {
  const strongest = (alike: readonly Vote[]): Vote => alike.reduce((a, b) => (scoreOf([b]) > scoreOf([a]) ? b : a));
  const ofButtons = (alike: readonly Vote[]): number => {
    const onButtons = alike.filter(({ use, share = 1 }) => use === 'button' && share === 1);
    return onButtons.length > 0 ? scoreOf(onButtons) : 0;
  };
  const groups = [...groupBy(votes, ({ from }) => from).values()].sort((a, b) => scoreOf(b) - scoreOf(a));
  const families: (typeof groups)[] = [];
  for (const group of groups) {
    const family = families.find(([first]) => first && areAlike(first[0], group[0]));
    if (family) family.push(group);
    else families.push([group]);
  }
  const candidates = families.map((family) => {
    const chosen = family.reduce((a, b) => (ofButtons(b) > Math.max(ofButtons(a), LEAST_SCORE) ? b : a));
    const isOnControl = family.flat().some(({ use }) => use !== 'fill' && use !== 'other');
    return { ...strongest(chosen), score: scoreOf(family.flat()), isOnControl };
  });
  return candidates.filter(({ score }) => score >= LEAST_SCORE).sort((a, b) => b.score - a.score);
}
