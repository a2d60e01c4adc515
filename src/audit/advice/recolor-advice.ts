// Advice for a recolored site. Its stylesheets hold one color for all themes, so it is mended in the config.
import { withAlpha } from '../../color/color.js';
import { toHex } from '../../color/format.js';
import { parseHook } from '../../ui/recolor/hooks.js';
import { NO_RULE_FOUND, ON_A_PICTURE, obstacleOf } from '../recolored/obstacles.js';
import type { SitePaint } from '../recolored/site-pair.js';
import type { Failure, Written } from '../tally.js';
import { showsNoFocus } from '../tally.js';
import { opacityAdvice } from './plain-advice.js';
import type { ViewReading } from './readings.js';

function siteColorOf(paint?: SitePaint, written?: Written): string | undefined {
  const color = parseHook(paint?.hook ?? '')?.color ?? written?.original;
  return color && toHex(withAlpha(color, 1));
}

/** Whether it is one of a recolored site's own colors. That is no role, even where it equals one. */
export const isSiteColor = ({ site, writtenColor }: Failure): boolean =>
  site !== undefined && (siteColorOf(site.ink, writtenColor) !== undefined || (!site.isText && !writtenColor));

function remedyOf(failure: Failure, readings: readonly ViewReading[], isAfterFix: boolean): string {
  const obstacle = obstacleOf(failure);
  const byOpacity = opacityAdvice(failure, readings);
  if (obstacle === ON_A_PICTURE) return `${obstacle} Put a plain fill or a scrim under it.`;
  if (obstacle)
    return `${obstacle} Give it ${failure.kind === 'text' ? 'a plain color' : 'an opaque line'} in the stylesheet, and use --fix.`;
  if (!isAfterFix) return `Run the audit with --fix, which looks for a rule for ui.recolor. ${byOpacity ?? ''}`.trim();
  const byHand = byOpacity ?? 'Change it or its background in the stylesheet, and use --fix again.';
  return `${NO_RULE_FOUND} ${byHand}`;
}

/** `isAfterFix` says that `--fix` has found no rule for it. */
export function recolorAdvice(
  failure: Failure,
  readings: readonly ViewReading[],
  isAfterFix = false,
): string | undefined {
  if (!isSiteColor(failure) || showsNoFocus(failure)) return undefined;
  const { site, writtenColor, writtenFill } = failure;
  const [own, fill] = [siteColorOf(site?.ink, writtenColor), siteColorOf(site?.stacks[0]?.[0], writtenFill)];
  const name = own ? `It is the site's ${own}${fill ? ` on its ${fill}` : ''}. ` : '';
  return name + remedyOf(failure, readings, isAfterFix);
}
