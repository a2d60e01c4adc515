import type { Color } from '../color/color.js';
import { parseCssColor } from '../color/parse/css-color.js';
import { ask, canAsk } from './ask.js';
import { painted } from './show-color.js';
import { print } from './terminal.js';

/**
 * Shows the colors of a logo that could each be the brand. In a terminal it asks which one is. Anywhere else it takes
 * the first, and says how to have another.
 */
export async function chooseColor(candidates: readonly [string, ...string[]]): Promise<string> {
  print('More than one color of this logo could be the brand:');
  for (const [index, hex] of candidates.entries()) {
    print(`  ${index + 1}  ${painted(parseCssColor(hex) as Color, ` ${hex} `)}`.trimEnd());
  }
  if (!canAsk()) {
    print(`The config gets ${candidates[0]}. For another one, change ui.brand there.`);
    return candidates[0];
  }
  return ask(`Which is it? Type 1 to ${candidates.length}, or Enter for 1: `, (answer) =>
    candidates.find((hex, index) => answer === hex || (answer || '1') === String(index + 1)),
  );
}
