// A sweep repeats one assertion over many inputs. `npm test` takes a sample of each, and `SWEEP=whole` takes it all.
const isWhole = process.env.SWEEP === 'whole';

/** The first few cases of a slow sweep, so put the hardest first. With `SWEEP=whole`, all of them. */
export function sampleOf(cases, count) {
  return isWhole ? cases : cases.slice(0, count);
}

/** How many random inputs a property test gets. `FUZZ_RUNS=100000` asks for a longer hunt than either. */
export function runsOf({ sample, whole }) {
  return Number(process.env.FUZZ_RUNS ?? (isWhole ? whole : sample));
}
