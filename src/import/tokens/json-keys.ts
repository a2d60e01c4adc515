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

function endOfString(text: string, start: number): number {
  let index = start + 1;
  while (index < text.length && text[index] !== '"') index += text[index] === '\\' ? 2 : 1;
  return index;
}

/** Finds the place of every key, and of every object in a list, in text that is known to be valid JSON. */
export function scanKeys(text: string): KeyScan {
  const root: KeyTree = { line: 1, column: 1 };
  const repeated: Path[] = [];
  const open: { tree: KeyTree; key: string | number }[] = [];
  let [line, lineStart, wantsKey, latest] = [1, 0, false, root];
  const note = (offset: number): void => {
    const top = open.at(-1) as (typeof open)[number];
    top.tree.members ??= new Map();
    if (top.tree.members.has(String(top.key))) repeated.push(open.map(({ key }) => key));
    latest = { line, column: offset - lineStart + 1 };
    top.tree.members.set(String(top.key), latest);
  };

  for (let index = 0; index < text.length; index++) {
    const char = text[index];
    if (char === ' ') continue;
    const top = open.at(-1);
    if (char === '"') {
      const end = endOfString(text, index);
      if (wantsKey && top) {
        const written = text.slice(index + 1, end);
        top.key = written.includes('\\') ? JSON.parse(`"${written}"`) : written;
        note(index);
      }
      wantsKey = false;
      index = end;
    } else if (char === '{' || char === '[') {
      if (typeof top?.key === 'number') note(index);
      if (open.length >= DEEPEST) return { root, repeated, tooDeep: latest };
      wantsKey = char === '{';
      open.push({ tree: latest, key: wantsKey ? '' : 0 });
    } else if (char === '}' || char === ']') {
      open.pop();
    } else if (char === ',' && top) {
      wantsKey = typeof top.key === 'string';
      if (typeof top.key === 'number') top.key++;
    } else if (char === '\n' || (char === '\r' && text[index + 1] !== '\n')) {
      line++;
      lineStart = index + 1;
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
