/** Puts `text` in the place of the characters from `start` to `end`. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Makes splices that do not overlap. Several that start at one offset are made in the order given. */
export function applySplices(text: string, splices: readonly Splice[]): string {
  const sorted = splices.toSorted((a, b) => a.start - b.start);
  const parts = sorted.map((splice, index) => text.slice(sorted[index - 1]?.end ?? 0, splice.start) + splice.text);
  return parts.join('') + text.slice(sorted.at(-1)?.end ?? 0);
}
