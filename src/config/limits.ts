/** What a config may ask for. Whatever is larger is refused before its colors are computed. */
export const LIMITS = {
  entries: 20_000,
  /** On one side of a base, in a scale or gradient, and in any other list. */
  steps: 100,
  /** In a family whose swatches are given by name. */
  namedSwatches: 1000,
  distinct: 64,
  /** Every role of every theme counts as one, and every brand counts them all again. */
  swatches: 500_000,
  themes: 50,
  brands: 200,
  /** Of colors inside colors, and of groups of roles. */
  depth: 20,
  colorLength: 2000,
  nameLength: 200,
} as const;

/** `20,000`. Written out, since starting `Intl` takes longer than building a small palette. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
