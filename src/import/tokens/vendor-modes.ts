// The token format has no modes, so many tools keep them in `$extensions`, each in its own way. The usual shape is read,
// and any other gets a warning.
import { parseCssColor } from '../../color/parse/css-color.js';
import { isRecord } from '../../config/field.js';
import type { Path } from '../../problems/problem.js';
import { listOf, quote } from '../../problems/wording.js';
import { member, type TokenDocument } from './token.js';
import type { TokenFiles } from './token-files.js';

/** A token's values by mode. */
export interface Modes {
  /** The keys that lead from the token to `values`. */
  readonly keys: string[];
  readonly values: Record<string, unknown>;
  /** Whether the format is known only by its shape. */
  readonly isGuessed?: boolean;
}

/** `modes`, `themes`, `com.acme.modes`, or Figma's own `valuesByMode`. */
const MODES_KEY = /(?:^|[./:-])(?:modes?|themes?|valuesByMode|modeValues)$/i;
/** The parts of a token or a group that are for other tools. */
const EXTENSION_KEY = /^(?:\$?extensions|\$modes|\$?darkValue)$/;
/** A key whose last part speaks of a mode. */
const HINT = /(?:mode|theme|scheme|dark|night|override)[^.]*$/i;

/** A color or an alias, by itself or in an object like a token. */
function holdsColor(written: unknown): boolean {
  const value = member(written, '$value') ?? member(written, 'value') ?? written;
  if (typeof value === 'string') return /\{.+\}/.test(value) || parseCssColor(value) !== undefined;
  return ['colorSpace', 'hex', '$ref'].some((key) => member(value, key) !== undefined);
}

/**
 * Modes in `$extensions` or in a vendor's part of it, as in `$extensions["com.figma.sds"].modes`. A key of that name may
 * also hold notes, such as `{ id: '1:0' }`, so it counts only if it holds a color.
 */
export function vendorModes(extensions: unknown): Modes | undefined {
  if (!isRecord(extensions)) return undefined;
  for (const vendor of [[], ...Object.keys(extensions).map((key) => [key])]) {
    const part = vendor.reduce<unknown>(member, extensions);
    for (const [key, values] of isRecord(part) ? Object.entries(part) : []) {
      if (MODES_KEY.test(key) && isRecord(values) && Object.values(values).some(holdsColor))
        return { keys: ['$extensions', ...vendor, key], values, isGuessed: true };
    }
  }
  return undefined;
}

/** Warns once of the colors that a file keeps for other modes in a shape that `modesIn` does not read. */
export function warnOfOtherShapes(
  document: TokenDocument,
  modesIn: (node: unknown) => Modes | undefined,
  files: TokenFiles,
): void {
  const found = new Map<string, Path>();
  const entriesOf = (node: unknown): [string, unknown][] =>
    typeof node === 'object' && node ? Object.entries(node) : [];
  const hasColor = (node: unknown): boolean =>
    holdsColor(node) || member(node, 'r') !== undefined || entriesOf(node).some(([, inner]) => hasColor(inner));
  const visit = (node: unknown, path: Path, isInExtension: boolean, read: unknown): void => {
    for (const [key, inner] of entriesOf(node)) {
      const isExtension = isInExtension || EXTENSION_KEY.test(key);
      const alreadyRead = key === '$extensions' ? modesIn(node)?.values : read;
      if (inner === alreadyRead) continue;
      if (!isExtension || !HINT.test(key) || entriesOf(inner).some(([, part]) => part === alreadyRead))
        visit(inner, [...path, key], isExtension, alreadyRead);
      else if (!found.has(key) && hasColor(inner)) found.set(key, [...path, key]);
    }
  };
  visit(document.json, [], false, undefined);
  const [keys] = found.values();
  if (!keys) return;
  const names = listOf(
    [...found.keys()].map((key) => quote(key)),
    'and',
  );
  files.warn(
    { document, keys },
    `may hold another mode. Colors under ${names} are left out. Write them as "$extensions": { "modes": { "dark": "#000" } }.`,
  );
}
