// A sweep repeats one assertion over many inputs. `npm test` takes a sample of each, and `SWEEP=whole` takes it all.
import { test } from 'vitest';

const isWhole = process.env.SWEEP === 'whole';

/**
 * Stands for `test` where a test is slow by its nature, as when it waits out a time limit, tries a huge input, or shows
 * that a library fails without our kit. The sample skips it.
 */
export const slowTest = test.skipIf(!isWhole);

/** The first few cases of a slow sweep, so put the hardest first. With `SWEEP=whole`, all of them. */
export function sampleOf(cases, count) {
  return isWhole ? cases : cases.slice(0, count);
}

/** The size of an input that is slow only because it is large. The sample must still be enough to show the fault. */
export function sizeOf({ sample, whole }) {
  return isWhole ? whole : sample;
}

/** How many random inputs a property test gets. `FUZZ_RUNS=100000` asks for a longer hunt than either. */
export function runsOf({ sample, whole }) {
  return Number(process.env.FUZZ_RUNS ?? sizeOf({ sample, whole }));
}

function rowsNamed(rows, names) {
  return names.map((name) => {
    const row = rows.find((one) => [one].flat()[0] === name);
    if (row === undefined) throw new Error(`No row of this sweep starts with ${JSON.stringify(name)}.`);
    return row;
  });
}

/**
 * Stands for `test` before `.each`, where the table is slow. The sample is the `first` few rows, one row in `every` so
 * many, or the rows that are `named` by their first cell.
 */
export function sampled({ first, every = 1, named }) {
  return {
    each(rows) {
      const sample = named ? rowsNamed(rows, named) : rows.filter((_, index) => index % every === 0).slice(0, first);
      return test.each(isWhole ? rows : sample);
    },
  };
}
