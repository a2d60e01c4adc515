import type { Paint } from '../color/color.js';
import { BLACK, type Color, flatten, WHITE } from '../color/color.js';
import { contrastRatio } from '../color/contrast.js';
import { detailsOf } from '../color/details.js';
import { toP3 } from '../color/format.js';
import { printable } from '../problems/wording.js';
import { hasColor, print, printJson, styled } from './terminal.js';

/** Text on a color, where the terminal has color. A translucent one is shown over white. */
export function painted(color: Color, text: string, textColor?: Color): string {
  if (!hasColor()) return text;
  const rgb = ({ r, g, b }: Color): string => [r, g, b].map((value) => Math.round(value * 255)).join(';');
  const fill = flatten(color, WHITE);
  // At 4.58:1, black and white read equally well.
  const ink = textColor ?? (contrastRatio(BLACK, fill) > 4.58 ? BLACK : WHITE);
  return `\x1b[48;2;${rgb(fill)}m\x1b[38;2;${rgb(ink)}m${text}\x1b[0m`;
}

/** One color's notations and contrast. */
export function showColor(title: string, { color, p3 }: Paint, json?: boolean, mapped = false): void {
  const { notations, ...facts } = detailsOf(color);
  const spellings = { ...notations, ...(p3 && { p3: toP3(p3) }) };
  if (json) {
    printJson({ name: title, ...spellings, ...facts, mapped });
    return;
  }
  const on = ({ ratio, level }: (typeof facts.contrast)['white']): string => `${ratio}:1 ${level ?? 'fails'}`;
  const rows = {
    ...spellings,
    'L*': facts.lightness,
    luminance: facts.luminance,
    'on white': on(facts.contrast.white),
    'on black': on(facts.contrast.black),
    nearest: `${facts.nearest.name} (ΔE ${facts.nearest.deltaE})`,
  };
  print(
    `${hasColor() ? `${painted(color, ' '.repeat(9))} ` : ''}${styled('bold', printable(title))}${mapped ? ', gamut mapped to sRGB' : ''}`,
  );
  for (const [label, value] of Object.entries(rows)) print(`${styled('dim', label.padEnd(10))}${value}`);
}
