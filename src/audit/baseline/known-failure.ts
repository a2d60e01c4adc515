// A failure as a baseline keeps it. It has no line, port or position in the page, since those change all the time.
import { basename } from 'node:path';
import { floorContrast } from '../../color/contrast.js';
import { toHex } from '../../color/format.js';
import { toColor, toRgb } from '../pixels/picture.js';
import type { Finding } from '../result.js';
import type { Failure } from '../tally.js';
import { isOnPageBackground } from '../tally.js';

/** One rule's pair of colors, in one theme and state. */
export interface KnownFailure
  extends Pick<Finding, 'kind' | 'state' | 'theme' | 'color' | 'on' | 'contrast' | 'required'> {
  readonly brand?: string;
  /** The selector of the rule that gave the color. A `style` attribute or a default has none. */
  readonly rule?: string;
  /** The name of that stylesheet. A `<style>` has none. */
  readonly file?: string;
  /** The rules that set the variables through which the color comes, as `.btn-warning` does for `.btn`. */
  readonly via?: string;
  /** The rules that give the background, unless it is the page's own. */
  readonly onRule?: string;
  /** The opening tag of one element that has it. Where there is no rule, this tells failures apart. */
  readonly element: string;
  /** The color as the styles give it, if it has an alpha. `color` then changes with what lies behind. */
  readonly translucent?: string;
  /** Whether it lies on a gradient or an image, where the worst place differs between machines. */
  readonly varies?: true;
  /** Whether `color` is just what the styles say, with no blend to round. The file does not keep this. */
  readonly isExact?: boolean;
  /** The same for `on`. A gentle gradient may measure as flat under one word, but has no `background-color`. */
  readonly isOnExact?: boolean;
}

/** Where a failure was seen. */
export interface Sighting {
  readonly page: string;
  readonly viewport?: string;
  /** The selectors of `--ignore` and `--hide` at the time, sorted. */
  readonly without: readonly string[];
}

export const pageAndViewport = ({ page, viewport }: Sighting): string => JSON.stringify([page, viewport]);

export interface Entry {
  readonly failure: KnownFailure;
  readonly sightings: readonly Sighting[];
}

function stylesheetName(file: string): string | undefined {
  const name = basename(file.replace(/[?#].*/s, ''));
  // Anything else is a page, or a name that the browser made up.
  return /\.(?:p?css|s[ac]ss|less|styl|vue|svelte|astro)$/i.test(name) ? name : undefined;
}

/** Variables of the root are the same for every element, so they tell no two failures apart. */
function rulesIn(selectors: readonly string[] = []): string | undefined {
  const own = selectors.filter((selector) => selector && !selector.includes(':root') && selector !== 'html');
  return [...new Set(own)].join(' | ') || undefined;
}

export function toKnownFailure(failure: Failure): KnownFailure {
  const { kind, state, view, origin, description, styled, isOnVaried, required, writtenColor, writtenFill } = failure;
  const rule = writtenColor?.selectors?.[0] ?? origin?.selector;
  return {
    kind,
    state,
    theme: view.name,
    brand: view.brand,
    rule: rule || undefined,
    file: rule && origin ? stylesheetName(origin.file) : undefined,
    via: rulesIn(writtenColor?.selectors?.slice(1).filter((selector) => selector !== rule)),
    onRule: isOnPageBackground(failure) || isOnVaried ? undefined : rulesIn(writtenFill?.selectors),
    element: description.tag,
    color: toHex(toColor(failure.color)),
    translucent: styled && styled.alpha < 1 ? toHex(styled) : undefined,
    on: toHex(toColor(failure.on)),
    contrast: floorContrast(failure.contrast),
    required,
    varies: isOnVaried || undefined,
    isExact: styled?.alpha === 1 && toRgb(styled) === failure.color,
    isOnExact: writtenFill !== undefined,
  };
}
