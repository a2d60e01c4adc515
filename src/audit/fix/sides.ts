// Whether `--fix` changes the text or the background of a failing pair in a recolored site.
import { type Color, WHITE, withAlpha } from '../../color/color.js';
import { luminance } from '../../color/contrast.js';
import { deltaE } from '../../color/difference.js';
import { nearestPassing } from '../../color/fit.js';
import { toHex } from '../../color/format.js';
import type { RecolorSettings } from '../../config/recolor.js';
import { parseHook } from '../../ui/recolor/hooks.js';
import { brandShadeOf } from '../../ui/recolor/old-brand.js';
import { colorsOf } from '../../ui/recolor/override-keys.js';
import { lookOf } from '../../ui/recolor/site-color.js';
import { colorOfStack, flattenAll, type SitePaint } from '../recolored/site-pair.js';
import type { Sample } from './forecast.js';

/** A background with more text colors on it than this is a card. */
const MOST_COLORS_ON_FILL = 2;

/** In L*. A gray beyond these is a card or a section, however little lies on it in the audited pages. */
const FILL_GRAYS = { darkest: 25, lightest: 85 };

/** A color that a rule could move, and the site's color that the rule would name in `on`. */
export interface Side {
  readonly hook: string;
  readonly on: string;
  readonly isInk: boolean;
}

/** The color as the site's stylesheet has it. */
const siteColorOf = ({ color, hook = '' }: SitePaint): Color => withAlpha(parseHook(hook)?.color ?? color, color.alpha);

/** A faint tint has no hook, and is left out. So is the theme's color for a page that sets none. */
function siteBackgroundOf({ stack }: Sample): Color {
  const own = stack.filter(({ hook, color }) => hook || color.alpha === 1);
  return flattenAll(own.map((paint) => (paint.isPage && !paint.hook ? WHITE : siteColorOf(paint))));
}

export const isLighter = (color: Color, on: Color): boolean => luminance(color) > luminance(on);

/** In ΔE2000. It is `MAX_VALUE` if `color` would have to turn from lighter than `other` to darker, or back. */
function changeNeeded(color: Color, other: Color, minimum: number): number {
  const moved = nearestPassing(color, [{ color: other }], { method: 'wcag', minimum });
  return moved && isLighter(moved, other) === isLighter(color, other) ? deltaE(color, moved) : Number.MAX_VALUE;
}

export class Sides {
  constructor(
    private readonly samples: readonly Sample[],
    private readonly recolor: RecolorSettings,
  ) {}

  /** The side that needs the smaller change comes first. */
  of(sample: Sample): Side[] {
    const { ink, stack, isText, required } = sample;
    const fill = stack.find(({ hook }) => hook);
    const isInkMovable = ink.hook !== undefined && ['text', 'line'].includes(parseHook(ink.hook)?.use ?? '');
    const [text, behind] = [withAlpha(ink.color, 1), colorOfStack(stack)];
    const ofInk = isInkMovable ? [{ hook: ink.hook, on: toHex(siteBackgroundOf(sample)), isInk: true }] : [];
    if (!isText || !fill?.hook || !this.mayMove(fill.hook)) return ofInk;
    const ofFill = { hook: fill.hook, on: toHex(withAlpha(siteColorOf(ink), 1)), isInk: false };
    return changeNeeded(behind, text, required) < changeNeeded(text, behind, required)
      ? [ofFill, ...ofInk]
      : [...ofInk, ofFill];
  }

  /** The brand's button keeps the exact brand color, and a page or a card is shared by too many texts. */
  private mayMove(name: string): boolean {
    const hook = parseHook(name);
    const shade = hook && brandShadeOf(hook.color, colorsOf(this.recolor.from));
    if (!hook || (hook.isBrand && (!shade || shade.offset !== undefined))) return false;
    const { isGray, lightness } = lookOf(hook.color);
    if (isGray && (lightness > FILL_GRAYS.lightest || lightness < FILL_GRAYS.darkest)) return false;
    const isIt = (paint: SitePaint): boolean => paint.hook === name;
    const onIt = this.samples.filter(({ stack, isText }) => isText && stack.some(isIt));
    const colors = new Set(onIt.flatMap(({ ink }) => (ink.hook ? toHex(withAlpha(siteColorOf(ink), 1)) : [])));
    const isPage = onIt.some(({ stack }) => stack.some((paint) => isIt(paint) && paint.isPage));
    return !isPage && colors.size <= MOST_COLORS_ON_FILL;
  }
}
