// Figma's export of variables: a file for each mode of a collection.
import { toHex } from '../../color/format.js';
import { settle } from '../../color/gamut.js';
import { parseColorObject } from '../../color/parse/loose.js';
import { isRecord } from '../../config/field.js';
import { quote } from '../../problems/wording.js';
import { append, member, type Token, type TokenSet, textAt } from './token.js';
import type { TokenFiles } from './token-files.js';

export function figmaMode({ document, keys }: TokenSet): string | undefined {
  return keys.length === 0 ? textAt(member(document.json, '$extensions'), 'com.figma.modeName') : undefined;
}

/** What a variable has in common with itself in the other modes of its collection. */
export function variableOf(token: Token): string {
  return `${textAt(token.extensions, 'com.figma.variableId') ?? ''} ${token.id}`;
}

function hexOf({ value }: Token): string | undefined {
  const color = isRecord(value) ? parseColorObject(value)?.color : undefined;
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
  const restore = (token: Token): Token => {
    const name = textAt(token.extensions['com.figma.aliasData'], 'targetVariableName');
    const targets = name === undefined ? [] : (byName.get(name) ?? []).filter(({ id }) => id !== token.id);
    const hex = targets.length > 0 && hexOf(token);
    if (!hex) return token;
    const target = targets.find((one) => typeof one.value === 'string' || hexOf(one) === hex);
    if (target) return { ...token, value: `{${target.id}}` };
    files.warn(token, `is an alias of ${quote(name)}, which has another color. It stays ${hex}. Export both again.`);
    return token;
  };
  return sets.map((set) => ({ ...set, tokens: set.tokens.map(restore) }));
}
