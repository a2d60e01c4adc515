import { isRecord } from '../../config/field.js';
import { closest, quote } from '../../problems/wording.js';
import { parseRef } from './pointer.js';
import { type Heir, idOf, member, type Place, type Token, type TokenSet, textAt, Unreadable, within } from './token.js';
import type { TokenFiles } from './token-files.js';

/** The keys that older files describe a group with. As the names of tokens they hold objects. */
const NOTES = ['type', 'description', 'comment', 'name'];

/** Before `$value` there was `value`, which may also be the name of a token or a group. */
function isOlderToken(node: Record<string, unknown>): boolean {
  const value = member(node, 'value');
  if (!isRecord(value)) return value !== undefined;
  if (Object.hasOwn(value, '$value')) return false;
  if (textAt(node, 'type') === undefined) return Object.keys(node).length === 1 && !isGroupOrToken(value);
  return true;
}

/** A modifier that is kept in a token of its own has `type` and `value` too, but also a `space`. */
function isGroupOrToken(node: Record<string, unknown>): boolean {
  return !Object.hasOwn(node, 'space') && (Object.hasOwn(node, 'value') || Object.values(node).every(isRecord));
}

function tokenValue(node: Record<string, unknown>): unknown {
  if (Object.hasOwn(node, '$value')) return node.$value;
  if (textAt(node, '$ref') !== undefined) return { $ref: node.$ref };
  return isOlderToken(node) ? node.value : undefined;
}

function parentOf(value: unknown): string[] {
  const alias = typeof value === 'string' ? /^\{([^{}]+)\}$/.exec(value)?.[1] : undefined;
  const ref = typeof value === 'string' ? value : textAt(value, '$ref');
  if (ref === undefined) throw new Unreadable(`${quote(value)} is not a group, such as '{button}'.`);
  return alias?.split('.') ?? parseRef(ref).keys;
}

/** The tokens in a tree of groups, of every type. https://www.designtokens.org/tr/2025.10/format/ */
export function readSet(name: string, tree: unknown, place: Place, files: TokenFiles): TokenSet {
  const tokens: Token[] = [];
  const heirs: Heir[] = [];
  const inherit = (path: string[], parent: unknown): void => {
    try {
      heirs.push({ ...within(place, ...path), path, parent: parentOf(parent) });
    } catch (thrown) {
      if (!(thrown instanceof Unreadable)) throw thrown;
      files.warn(within(place, ...path, '$extends'), thrown.message);
    }
  };

  const visit = (node: unknown, path: string[], inherited?: string): void => {
    const type = (textAt(node, '$type') ?? textAt(node, 'type'))?.trim().toLowerCase() ?? inherited;
    if (!isRecord(node)) {
      const isNote = node === null || NOTES.includes(path.at(-1) ?? '');
      const isColor = type === 'color' || (typeof node === 'string' && /^#[\da-f]{3,8}$/i.test(node));
      if (isColor && !isNote) files.warn(within(place, ...path), 'is left out: a token is an object with a $value.');
      return;
    }
    if (type && type !== inherited && type !== 'color' && closest(type.normalize('NFKC'), ['color'])) {
      files.warn(within(place, ...path), `is left out: its type is ${quote(type)}. Did you mean 'color'?`);
    }
    const value = path.length > 0 ? tokenValue(node) : undefined;
    const members = Object.keys(node).filter((key) => key === '$root' || !key.startsWith('$') || isToken(node, key));
    if (value !== undefined) {
      const extensions = isRecord(node.$extensions) ? node.$extensions : {};
      tokens.push({ ...within(place, ...path), path, id: idOf(path), type, value, extensions });
    } else if (Object.hasOwn(node, '$extends')) {
      inherit(path, node.$extends);
    } else if (members.length === 0 && path.length > 0 && textAt(node, '$type') === 'color' && !place.document.own) {
      files.warn(within(place, ...path), 'is left out: it has no $value.');
    }
    // The format forbids tokens inside a token, but files have them.
    for (const key of members) if (value === undefined || isToken(node, key)) visit(node[key], [...path, key], type);
  };
  visit(tree, []);
  return { ...place, name, tokens, heirs };
}

function isToken(parent: Record<string, unknown>, key: string): boolean {
  const node = parent[key];
  if (/^\$?(?:value|extensions|original)$/.test(key)) return false;
  return member(node, '$value') !== undefined || (member(node, 'value') !== undefined && !!textAt(node, 'type'));
}
