// When two failures count as the same: by their colors, and by the rules that cause them.
import type { Color } from '../../color/color.js';
import { deltaE } from '../../color/difference.js';
import { parseHex } from '../../color/parse/hex.js';
import { distance, toRgb } from '../pixels/picture.js';
import { shareOfRequired } from '../required-contrast.js';
import { selectorShape, tagShape } from './hashed-names.js';
import type { KnownFailure } from './known-failure.js';

/**
 * On a gradient or an image, the place that is read moves with the fonts and with the content. So a color and its
 * background may move by this ΔE2000, and the pair may lose this share of its contrast.
 */
const WOBBLE = { color: 3, background: 10, contrast: 0.1 };

/** On a flat background, machines only round a blend to another side: by this much, out of 255. */
const ROUNDING = 1;

const colorOf = (hex: string): Color => parseHex(hex) as Color;
const isRounded = (a: string, b: string): boolean => distance(toRgb(colorOf(a)), toRgb(colorOf(b))) <= ROUNDING;
const isWithin = (limit: number, a: string, b: string): boolean => deltaE(colorOf(a), colorOf(b)) < limit;

function isSameColor(known: KnownFailure, now: KnownFailure, mayWobble: boolean): boolean {
  if (known.translucent && now.translucent) return known.translucent === now.translucent;
  if (now.isExact) return known.color === now.color;
  return mayWobble ? isWithin(WOBBLE.color, known.color, now.color) : isRounded(known.color, now.color);
}

/** Whether `now` is the pair that is `known`, as far as pixels can tell, and no worse. */
export function isSamePair(known: KnownFailure, now: KnownFailure): boolean {
  if (now.required > known.required || now.contrast < known.contrast * (1 - WOBBLE.contrast)) return false;
  if (known.varies || now.varies) return isSameColor(known, now, true);
  if (isRounded(known.on, now.on)) return isSameColor(known, now, false);
  return !now.isOnExact && isWithin(WOBBLE.background, known.on, now.on) && isSameColor(known, now, true);
}

export const isBetter = (known: KnownFailure, now: KnownFailure): boolean =>
  shareOfRequired(now) > shareOfRequired(known);

const situationOf = ({ kind, state, theme, brand }: KnownFailure): unknown[] => [kind, state, theme, brand];

/** Equal for the failures that come from one rule. */
export function causeOf(failure: KnownFailure): string {
  return JSON.stringify([situationOf(failure), failure.rule ?? failure.element]);
}

/** Equal also if a bundler has renamed the rule's classes. */
export function shapeOf(failure: KnownFailure): string {
  const { rule, element } = failure;
  return JSON.stringify([situationOf(failure), rule ? selectorShape(rule) : tagShape(element)]);
}

/**
 * Whether two failures of one rule also get their variables and their background from the same rules. The page's own
 * background stands for any of its color, so that known text may move into a card.
 */
export function haveSameSurroundings(
  known: KnownFailure,
  now: KnownFailure,
  spell: (rules: string) => string = String,
): boolean {
  const isSame = (a = '', b = ''): boolean => a === b || spell(a) === spell(b);
  return isSame(known.via, now.via) && (!known.onRule || !now.onRule || isSame(known.onRule, now.onRule));
}

export const rulesShape = (rules: string): string => rules.split(' | ').map(selectorShape).join();
