// What keeps a rule in `ui.recolor` from reaching a failure.
import { parseHook } from '../../ui/recolor/hooks.js';
import { isAltered } from '../advice/readings.js';
import type { Failure } from '../tally.js';
import { showsNoFocus } from '../tally.js';

export const ON_A_PICTURE = 'It lies on an image, or on something other than a background color.';

export const NO_RULE_FOUND = 'No rule was found that mends it in every theme and leaves the other pairs passing.';

const NOT_RECOLORED = 'Its color is set by a script, by the browser, or by CSS that is not recolored.';

/** Each is a sentence that is the same for many failures, so that they can be counted. */
export function obstacleOf(failure: Failure): string | undefined {
  const { site, isTinted, writtenColor } = failure;
  if (showsNoFocus(failure)) return 'Nothing shows the focus, and a rule only changes colors.';
  if (isTinted || isAltered(failure)) return 'A filter or a layer over it changes its color.';
  if (!site) return undefined;
  const { ink, stacks, isText } = site;
  if (stacks.length === 0) return ON_A_PICTURE;
  if (isText && !ink) return 'Its letters show a gradient or an image.';
  const use = parseHook(ink?.hook ?? '')?.use;
  if (!isText && use !== 'line' && use !== 'text')
    return 'It is a fill, a blurred shadow, or a line that is not recolored.';
  return use || writtenColor?.original ? undefined : NOT_RECOLORED;
}
