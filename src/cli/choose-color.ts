import { createInterface } from 'node:readline';
import type { Color } from '../color/color.js';
import { parseCssColor } from '../color/parse/css-color.js';
import { quote } from '../problems/wording.js';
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
  const prompt = `Which is it? Type 1 to ${candidates.length}, or Enter for 1: `;
  const terminal = createInterface({ input: process.stdin, output: process.stdout, prompt });
  terminal.prompt();
  for await (const line of terminal) {
    const answer = line.trim().toLowerCase() || '1';
    const chosen = candidates.find((hex, index) => answer === hex || answer === String(index + 1));
    if (chosen) {
      terminal.close();
      return chosen;
    }
    print(`${quote(line)} is not one of them.`);
    terminal.prompt();
  }
  // Ctrl+C and Ctrl+D end the lines.
  print('\nNothing was written.');
  process.exit(130);
}
