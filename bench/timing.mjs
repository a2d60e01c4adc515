// How every benchmark compares two pieces of work: in turns, so that a busy moment slows both alike.

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Turns `work` into a function that gives how many milliseconds it took. */
export function timed(work) {
  return async (...args) => {
    const start = performance.now();
    await work(...args);
    return performance.now() - start;
  };
}

/** The figures of a row in the table, from one `[subject, baseline]` for each round. */
export function summarize(pairs) {
  return {
    ratio: median(pairs.map(([subject, baseline]) => subject / baseline)),
    subject: median(pairs.map(([subject]) => subject)),
    baseline: median(pairs.map(([, baseline]) => baseline)),
  };
}

/** `subject` and `baseline` each give a figure, such as a time. An extra first round warms them up. */
export async function compare(subject, baseline, rounds) {
  const pairs = [];
  for (let round = 0; round <= rounds; round++) pairs.push([await subject(), await baseline()]);
  return summarize(pairs.slice(1));
}
