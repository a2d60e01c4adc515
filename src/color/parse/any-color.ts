import { parseCssColor } from './css-color.js';
import { asSeen } from './invisible.js';
import { parseLooseColor, type Reading } from './loose.js';

const SYSTEM_COLORS =
  'accentcolor(?:text)?|activetext|button(?:border|face|text)|canvas(?:text)?|field(?:text)?|graytext|' +
  'highlight(?:text)?|linktext|mark(?:text)?|selecteditem(?:text)?|visitedtext';

const RUNTIME_VALUE = new RegExp(
  `(?<![\\w-])(?:(?:var|env|attr|light-dark)(?=\\()|(?:currentcolor|${SYSTEM_COLORS})(?![\\w-]))`,
  'i',
);

/**
 * The error for a text that holds something which only a browser can give a value, such as `var()`. It continues a
 * sentence that starts with the quoted text.
 */
export function runtimeProblem(text: string): string | undefined {
  const match = RUNTIME_VALUE.exec(text);
  return match ? `has no value at build time: only a browser knows ${match[0]}. Write the color itself.` : undefined;
}

/** Reads a CSS color or a loose spelling. Gives `undefined` for text that resembles no color. */
export function parseColor(input: string): Reading | undefined {
  const text = asSeen(input);
  const color = parseCssColor(text);
  if (color) return { color };
  const problem = runtimeProblem(text);
  return problem ? { problem } : parseLooseColor(text);
}
