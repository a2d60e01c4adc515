import { createInterface } from 'node:readline/promises';
import type { Color } from '../color/color.js';
import { parseCssColor } from '../color/parse/css-color.js';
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
  if (!process.stdin.isTTY || !process.stdout.isTTY || process.env.CI) {
    print(`The config gets ${candidates[0]}. For another one, change ui.brand there.`);
    return candidates[0];
  }
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  // Ctrl+C and Ctrl+D close the prompt. Nothing has been written yet, so the command just ends.
  const cancel = (): never => process.exit(130);
  terminal.once('close', cancel);
  for (;;) {
    const answer = (await terminal.question(`Which is it? Type 1 to ${candidates.length}, or Enter for 1: `)).trim();
    const chosen = candidates[Number(answer || 1) - 1] ?? candidates.find((hex) => hex === answer.toLowerCase());
    if (chosen === undefined) continue;
    terminal.off('close', cancel).close();
    return chosen;
  }
}
