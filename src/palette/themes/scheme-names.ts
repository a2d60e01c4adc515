import type { Scheme } from '../../config/input.js';

/**
 * Whether a name has this as a word of its own, as `zen-dark` and `darkBlue` do and `darker` and `highlight` do not.
 */
export function hasWord(name: string, word: Scheme): boolean {
  const spaced = name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
  return spaced.split(/[^a-z\xdf-\u024f]+/).includes(word);
}

/** The scheme that a name speaks of, if it has one of the words `light` and `dark` and not the other. */
export function schemeOfName(name: string): Scheme | undefined {
  const [light, dark] = [hasWord(name, 'light'), hasWord(name, 'dark')];
  if (light === dark) return undefined;
  return light ? 'light' : 'dark';
}
