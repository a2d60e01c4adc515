import { existsSync } from 'node:fs';
import { toHex } from '../color/format.js';
import { parseColor } from '../color/parse/any-color.js';
import { makePalette } from '../core/make-palette.js';
import { isError } from '../problems/problem.js';
import { quote } from '../problems/wording.js';
import { UsageError } from './arguments.js';

/** A color from the command line, as the config should have it. `what` names it in an error message. */
export function readBrand(operand: string, what = 'a brand color'): string {
  // A shell takes `#` for the start of a comment, so hex digits may come without it.
  const text = operand.trim().replace(/^(?=([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$)/i, '#');
  const color = parseColor(text)?.color;
  if (color && color.alpha < 1) {
    const opaque = quote(toHex({ ...color, alpha: 1 }));
    throw new UsageError(`${quote(operand)} is translucent, and ${what} must be opaque, such as ${opaque}.`);
  }
  if (color) return text;
  const unknown = `${quote(operand)} is not a color.`;
  if (existsSync(operand)) throw new UsageError(`${unknown} To read the colors in it, put --from before it.`);
  // The config's own advice is right here too, except that there is nothing yet to refer to.
  const message = makePalette({ palette: { brand: text } }).problems.find(isError)?.message;
  const fits = message?.startsWith(quote(text)) && !message.includes('{');
  throw new UsageError(fits ? (message as string) : `${unknown} Write a CSS color, such as '#7c3aed'.`);
}
