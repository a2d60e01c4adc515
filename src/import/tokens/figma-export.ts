// Figma's export of variables: a file for each mode of a collection.
import { toHex } from '../../color/format.js';
import { settle } from '../../color/gamut.js';
import { parseTokenColor } from '../../color/parse/token-color.js';
import { isRecord } from '../../config/field.js';
import { quote } from '../../problems/wording.js';
import { append, member, type Token, type TokenSet, textAt } from './token.js';
import type { TokenFiles } from './token-files.js';

const MOST_FOLLOWED = 100;

export function figmaMode({ document, keys }: TokenSet): string | undefined {
  return keys.length === 0 ? textAt(member(document.json, '$extensions'), 'com.figma.modeName') : undefined;
}

/** What a variable has in common with itself in the other modes of its collection. */
export function variableOf(token: Token): string {
  return `${textAt(token.extensions, 'com.figma.variableId') ?? ''} ${token.id}`;
}

function hexOf({ value }: Token): string | undefined {
  const color = isRecord(value) ? parseTokenColor(value)?.color : undefined;
  return color && toHex(settle(color, 'srgb'));
}

/**
 * Figma writes an alias into another collection as its value, with the name of its target. It becomes an alias again
 * if the target was exported too, and has that value in one of its modes.
 */
export function restoreAliases(sets: readonly TokenSet[], files: TokenFiles): TokenSet[] {
  const byName = new Map<string, Token[]>();
  for (const token of sets.flatMap((set) => (figmaMode(set) === undefined ? [] : set.tokens))) {
    append(byName, token.path.filter((key) => key !== '$root').join('/'), token);
  }
  /** An alias within a collection is written as one, and has the colors of its own target. */
  const hexesOf = (start: Token): Set<string | undefined> => {
    const chain = new Set([start]);
    for (const { value } of chain) {
      if (typeof value !== 'string' || chain.size > MOST_FOLLOWED) continue;
      for (const next of byName.get(
        value
          .slice(1, -1)
          .replace(/\.\$root$/, '')
          .replaceAll('.', '/'),
      ) ?? [])
        chain.add(next);
    }
    return new Set(Array.from(chain, hexOf));
  };
  const restore = (token: Token): Token => {
    const name = textAt(token.extensions['com.figma.aliasData'], 'targetVariableName');
    const targets = name === undefined ? [] : (byName.get(name) ?? []).filter(({ id }) => id !== token.id);
    const hex = targets.length > 0 && hexOf(token);
    if (!hex) return token;
    const target = targets.find((one) => hexesOf(one).has(hex));
    if (target) return { ...token, value: `{${target.id}}` };
    files.warn(token, `is an alias of ${quote(name)}, which has another color. It stays ${hex}. Export both again.`);
    return token;
  };
  return sets.map((set) => ({ ...set, tokens: set.tokens.map(restore) }));
}
