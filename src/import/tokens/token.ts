// What every format is read into: sets of tokens, and the choices that say which sets apply.
import type { Path } from '../../problems/problem.js';

/** A value inside a JSON file. */
export interface Place {
  readonly document: TokenDocument;
  /** The keys that lead to it from the top of the file. */
  readonly keys: Path;
}

export interface TokenDocument {
  readonly file: string;
  readonly json: unknown;
  /** Whether Palette Lab wrote it. It is then known which of its tokens were roles. */
  readonly own: boolean;
  positionOf(keys: Path): { line: number; column: number };
}

export interface Token extends Place {
  readonly path: readonly string[];
  /** The path as an alias writes it. */
  readonly id: string;
  /** Its own type or its group's, in lower case. */
  readonly type?: string;
  readonly value: unknown;
  readonly extensions: Readonly<Record<string, unknown>>;
}

/** A group with `$extends`. */
export interface Heir extends Place {
  readonly path: readonly string[];
  readonly parent: readonly string[];
}

export interface TokenSet extends Place {
  readonly name: string;
  readonly tokens: readonly Token[];
  readonly heirs: readonly Heir[];
}

/** Of two sets that have a token, the one with the higher rank wins. Ranks are compared from their first number on. */
export interface RankedSet {
  readonly set: TokenSet;
  readonly rank: readonly number[];
  /** For a brand's set that holds only one theme. */
  readonly theme?: string;
}

export interface Option {
  readonly name: string;
  readonly sets: readonly RankedSet[];
}

/** A resolver's modifier, a group of Tokens Studio's themes, or the modes of a collection. */
export interface Dimension extends Place {
  readonly name: string;
  readonly options: readonly Option[];
  /** The one of `options` that applies until another is chosen. */
  readonly usual: Option;
}

/** The sets that always apply, and those that depend on a choice. */
export interface Plan {
  readonly fixed: RankedSet[];
  readonly dimensions: Dimension[];
}

/** Thrown for a value that cannot be read. Its message reads on from the token's path. */
export class Unreadable {
  constructor(readonly message: string) {}
}

/** Thrown for sources that are too large to work through. */
export class Refusal {
  constructor(readonly message: string) {}
}

/** A path as an alias writes it. An accent is the same whether it is a character of its own or not. */
export function idOf(path: readonly string[]): string {
  return path.join('.').normalize();
}

export function within({ document, keys }: Place, ...more: Path): Place {
  return { document, keys: [...keys, ...more] };
}

/** An object's own member, so that no name reaches a prototype. */
export function member(value: unknown, key: string | number): unknown {
  const isOwn = typeof value === 'object' && value !== null && Object.hasOwn(value, key);
  return isOwn ? (value as Record<string, unknown>)[key] : undefined;
}

export function textAt(value: unknown, key: string): string | undefined {
  const text = member(value, key);
  return typeof text === 'string' ? text : undefined;
}

export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
