import type { Palette } from '../palette/model.js';
import { writeRules } from './css-rules.js';
import { MARK } from './mark.js';
import { Variables } from './variables.js';

/** CSS custom properties for every swatch and role, with the rules that switch themes. */
export function toCss(palette: Palette): string {
  return `${[`/* ${MARK} */`, ...writeRules(new Variables(palette).allRules())].join('\n\n')}\n`;
}
