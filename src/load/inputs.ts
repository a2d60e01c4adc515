import { readFileSync, statSync } from 'node:fs';

/** Files with the bytes that they had when they were read. One that was looked for in vain has none. */
export type Inputs = Map<string, Buffer | undefined>;

export function readIfPresent(file: string): Buffer | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file) : undefined;
  } catch {
    return undefined;
  }
}

/** The files that no longer hold those bytes. */
export function changedSince(inputs: Inputs): string[] {
  const changed = [...inputs].filter(([file, bytes]) => {
    const now = readIfPresent(file);
    return bytes && now ? !bytes.equals(now) : bytes !== now;
  });
  return changed.map(([file]) => file);
}
