// From a theme's or a brand's selector to what an element needs in order to match it.
import { Selectors } from './selectors.js';

/** The classes and attributes that choose a theme or a brand. */
export interface Marks {
  readonly classes: readonly string[];
  readonly attributes: readonly (readonly [name: string, value: string])[];
  readonly isOnBody: boolean;
}

export function selectorOf(template: string, name: string): string {
  return new Selectors(template, [name]).plain().join();
}

/** What the root needs to match the first selector of a template, such as `.dark` or `body[data-theme="dark"]`. */
export function marksOf(template: string, name: string): Marks {
  const first =
    selectorOf(template, name)
      .replace(/:not\([^)]*\)/g, '')
      .split(',')[0] ?? '';
  // A name that starts with a digit is escaped there.
  const plain = first.replace(/\\00003(\d)/g, '$1');
  const attributes = plain.matchAll(/\[([\w-]+)(?:[~|^$*]?=["']?([^"'\]]*?)["']?(?: [is])?)?\]/g);
  return {
    classes: plain.replace(/\[[^\]]*\]/g, '').match(/(?<=\.)[^\s.#:>+~()]+/g) ?? [],
    attributes: Array.from(attributes, ([, attribute = '', value = '']) => [attribute, value]),
    isOnBody: /(?:^|[\s>(])body\b/.test(plain),
  };
}
