/** The stem of each name that differs from two or more others only in a number at its end, as `gray-100` does. */
export function seriesOf(names: readonly string[]): Map<string, string> {
  const stemOf = (name: string): string | undefined => /^(.+)-a?\d+$/i.exec(name)?.[1];
  const counts = new Map<string | undefined, number>();
  for (const stem of names.map(stemOf)) counts.set(stem, (counts.get(stem) ?? 0) + 1);
  const series = new Map<string, string>();
  for (const name of names) {
    const stem = stemOf(name);
    if (stem !== undefined && (counts.get(stem) as number) >= 3) series.set(name, stem);
  }
  return series;
}
