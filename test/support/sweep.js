/** The first few cases of a slow sweep, so put the hardest first. With `SWEEP=whole`, all of them. */
export function sampleOf(cases, count) {
  return process.env.SWEEP === 'whole' ? cases : cases.slice(0, count);
}
