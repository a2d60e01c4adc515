// Finds the line and column of each key in a JSON or JSON5 text, which the parsers do not report.
import type { Path } from '../../problems/problem.js';

export const DEEPEST = 64;

/** Where a member starts in the text, and where its own members do. */
export interface KeyTree {
  readonly line: number;
  readonly column: number;
  members?: Map<string, KeyTree>;
}

export interface KeyScan {
  readonly root: KeyTree;
  /** The keys that an object has twice. `JSON.parse` keeps the later one, and says nothing. */
  readonly repeated: readonly Path[];
  readonly tooDeep?: KeyTree;
}

/** Where the string, the comment or the bare word that starts at `start` has its last character. */
function endOfPiece(text: string, start: number): number {
  const char = text[start];
  let index = start + 1;
  if (char === '"' || char === "'") {
    while (index < text.length && text[index] !== char) index += text[index] === '\\' ? 2 : 1;
    return index;
  }
  if (text.startsWith('/*', start)) return text.indexOf('*/', start + 2) + 1;
  const stop = char === '/' ? /[\n\r\u2028\u2029]/ : /[\s,:/\]}]/;
  while (index < text.length && !stop.test(text[index] as string)) index++;
  return index - 1;
}

/**
 * Finds the place of every key, and of every object in a list, in text that `parse` has accepted as JSON or JSON5. The
 * places take more memory than the file does, so they are dropped on the way unless `keepsPlaces`.
 */
export function scanKeys(text: string, parse: (json: string) => unknown, keepsPlaces: boolean): KeyScan {
  const root: KeyTree = { line: 1, column: 1 };
  const repeated: Path[] = [];
  const open: { tree: KeyTree; key: string | number }[] = [];
  let [line, lineStart, pieceEnd, wantsKey, latest] = [1, 0, -1, false, root];
  const note = (offset: number): void => {
    const top = open.at(-1) as (typeof open)[number];
    top.tree.members ??= new Map();
    if (top.tree.members.has(String(top.key))) repeated.push(open.map(({ key }) => key));
    latest = { line, column: offset - lineStart + 1 };
    top.tree.members.set(String(top.key), latest);
  };

  for (let index = 0; index < text.length; index++) {
    const char = text[index] as string;
    if (char === '\n' || (char === '\r' && text[index + 1] !== '\n')) {
      line++;
      lineStart = index + 1;
    }
    if (index <= pieceEnd || char <= ' ' || char === ':' || (char > '~' && char.trim() === '')) continue;
    const top = open.at(-1);
    if (char === '{' || char === '[') {
      if (typeof top?.key === 'number') note(index);
      if (open.length >= DEEPEST) return { root, repeated, tooDeep: latest };
      wantsKey = char === '{';
      open.push({ tree: latest, key: wantsKey ? '' : 0 });
    } else if (char === '}' || char === ']') {
      if (top && !keepsPlaces) top.tree.members = undefined;
      open.pop();
    } else if (char === ',' && top) {
      wantsKey = typeof top.key === 'string';
      if (typeof top.key === 'number') top.key++;
    } else {
      pieceEnd = endOfPiece(text, index);
      if (!top || !wantsKey || char === '/') continue;
      const written = text.slice(index, pieceEnd + 1);
      if (written.includes('\\')) top.key = Object.keys(parse(`{${written}:0}`) as object)[0] as string;
      else top.key = char === '"' || char === "'" ? written.slice(1, -1) : written;
      note(index);
      wantsKey = false;
    }
  }
  return { root, repeated };
}

/** The place of a member, or of the nearest one on the way to it. */
export function positionIn(root: KeyTree, keys: Path): { line: number; column: number } {
  let tree = root;
  for (const key of keys) {
    const next = tree.members?.get(String(key));
    if (!next) break;
    tree = next;
  }
  return { line: tree.line, column: tree.column };
}
