// What the name of a mode says about it.
import { hasWord } from '../../palette/themes/scheme-names.js';
import type { Dimension, Option } from './token.js';

/** The words of `themeDark`, `theme/dark` or `Dark Mode`, in lower case and without `theme` and `mode`. */
export function wordsOf(name: string): string[] {
  const spaced = name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
  return (spaced.match(/\p{L}+|\d+/gu) ?? []).filter((word) => word !== 'theme' && word !== 'mode');
}

/** Whether a name says no more than `word`, as `Dark Mode` does. */
export function saysOnly(name: string, word: 'light' | 'dark'): boolean {
  return wordsOf(name).join() === word;
}

export function soundsDark(name: string): boolean {
  return wordsOf(name).some((word) => /^(?:dark(?:er|est)?|(?:mid)?night|black|dim(?:med)?)$/.test(word));
}

/** The names that the ordinary mode goes by beside a dark one. Figma calls the first mode `Mode 1` or `Value`. */
export function soundsOrdinary(name: string): boolean {
  return /^(?:light|default|white|day|base|main|normal|standard|value|1)$/.test(wordsOf(name).join());
}

/**
 * The mode that becomes the first theme, which a page has until it chooses another. It is the default that the files
 * declare. Otherwise it is the light one: `Light`, or beside a dark mode one such as `Default`, `White` or `Mode 1`.
 */
export function leadingMode({ options, usual, hasDefault, document }: Dimension): Option {
  if (hasDefault || document.isGenerated) return usual;
  const first = (test: (name: string) => boolean): Option | undefined =>
    [usual, ...options].find(({ name }) => test(name));
  const light = first((name) => saysOnly(name, 'light'));
  const ordinary = first(soundsDark) && first(soundsOrdinary);
  return light ?? ordinary ?? first((name) => hasWord(name, 'light')) ?? first((name) => !soundsDark(name)) ?? usual;
}
