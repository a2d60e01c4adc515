// What a config exports, in a form that can be sent to another process and reads the same there.
import { isRecord } from '../../config/field.js';
import { PaletteError, type Problem } from '../../problems/problem.js';

type Holder = Record<string, unknown>;

/** Ends the copy of an object whose getters make new objects for ever. No real config nests nearly so deep. */
const MAX_DEPTH = 100;

/** Replacements for values that cannot be sent. Each gets the same error message as the value that it stands for. */
const STAND_INS = {
  function: () => () => {},
  symbol: (name: string) => Symbol(name),
  promise: () => Promise.resolve(),
  other: (name: string) => Object.defineProperty({}, Symbol.toStringTag, { value: name }),
};

/** What the copy could not carry, and the receiver adds: a stand-in, a getter that throws, or inherited keys. */
type Patch =
  | { readonly holder: Holder; readonly key: string; readonly kind: keyof typeof STAND_INS; readonly name: string }
  | { readonly holder: Holder; readonly key: string; readonly kind: 'throws'; readonly problems: readonly Problem[] }
  | { readonly holder: Holder; readonly kind: 'inherits'; readonly keys: readonly string[] };

export interface Snapshot {
  readonly root: Holder;
  readonly patches: readonly Patch[];
}

/** Assigns a property, also one named `__proto__`. */
function put(holder: object, key: string, value: unknown): void {
  if (key === '__proto__') Object.defineProperty(holder, key, { value, enumerable: true, writable: true });
  else (holder as Holder)[key] = value;
}

function standInFor(value: unknown): { kind: keyof typeof STAND_INS; name: string } | undefined {
  if (typeof value === 'function') return { kind: 'function', name: '' };
  if (typeof value === 'symbol') return { kind: 'symbol', name: value.description ?? '' };
  if (value instanceof Promise) return { kind: 'promise', name: '' };
  const plain = typeof value !== 'object' || value === null || Array.isArray(value) || isRecord(value);
  return plain ? undefined : { kind: 'other', name: Object.prototype.toString.call(value).slice(8, -1) };
}

/** Runs every getter. If one throws, `describe` gives the problems to raise when the receiver reads that key. */
export function takeSnapshot(exported: unknown, describe: (error: unknown) => readonly Problem[]): Snapshot {
  const patches: Patch[] = [];
  const copies = new Map<object, Holder>();

  function copy(original: Holder, depth: number): Holder {
    const holder = (Array.isArray(original) ? new Array(original.length) : {}) as Holder;
    copies.set(original, holder);
    const keys = Object.keys(Object.getPrototypeOf(original) ?? {});
    if (keys.length > 0) patches.push({ holder, kind: 'inherits', keys });
    for (const key of depth < MAX_DEPTH ? Object.keys(original) : []) {
      // This keeps the key's place in the order, whatever becomes of its value.
      put(holder, key, undefined);
      try {
        const value = original[key] as Holder;
        const standIn = standInFor(value);
        if (standIn) patches.push({ holder, key, ...standIn });
        else put(holder, key, Object(value) === value ? (copies.get(value) ?? copy(value, depth + 1)) : value);
      } catch (error) {
        patches.push({ holder, key, kind: 'throws', problems: describe(error) });
      }
    }
    return holder;
  }
  return { root: copy({ exported }, 0), patches };
}

export function restoreSnapshot({ root, patches }: Snapshot): unknown {
  for (const patch of patches) {
    if (patch.kind === 'inherits') {
      Object.setPrototypeOf(patch.holder, Object.fromEntries(patch.keys.map((key) => [key, undefined])));
    } else if (patch.kind === 'throws') {
      const get = (): never => {
        throw new PaletteError(patch.problems);
      };
      Object.defineProperty(patch.holder, patch.key, { get });
    } else {
      put(patch.holder, patch.key, STAND_INS[patch.kind](patch.name));
    }
  }
  return root.exported;
}
