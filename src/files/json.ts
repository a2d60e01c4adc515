import { createRequire } from 'node:module';
import { fileError, PaletteError } from '../problems/problem.js';
import { printable, quote } from '../problems/wording.js';
import { positionAt } from './lines.js';

/** Whether the text goes wrong before it ends. The start of valid JSON only ever fails at its end. */
function failsInside(text: string): boolean {
  try {
    JSON.parse(text);
    return false;
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /at position (\d+)/.exec(message)?.[1];
    return position === undefined ? !message.startsWith('Unexpected end') : Number(position) < text.length;
  }
}

/** `JSON.parse`, with the line of an error. V8 gives no position for many of them, so it is found by bisection. */
export function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    let good = 0;
    let bad = text.length + 1;
    while (bad - good > 1) {
      const middle = (good + bad) >> 1;
      if (failsInside(text.slice(0, middle))) bad = middle;
      else good = middle;
    }
    const found = good < text.length ? `${quote(text.charAt(good))} is unexpected here` : 'it ends too soon';
    const message = `This is not valid JSON: ${found}. JSON has double quotes, no comments and no trailing commas.`;
    throw new PaletteError([{ ...fileError(file, message), ...positionAt(text, good) }]);
  }
}

/** The same for JSON5. Its parser is loaded by the first call. */
export function parseJson5(text: string, file: string): unknown {
  const json5: typeof import('json5') = createRequire(import.meta.url)('json5');
  try {
    return json5.parse(text);
  } catch (error) {
    const { message, lineNumber, columnNumber } = error as SyntaxError & { lineNumber: number; columnNumber: number };
    const cause = printable(message.replace(/^JSON5: | at \d+:\d+$/g, ''));
    const problem = fileError(file, `This is not valid JSON5: ${cause}.`);
    throw new PaletteError([{ ...problem, line: lineNumber, column: Math.max(1, columnNumber) }]);
  }
}
