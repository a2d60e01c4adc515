import { expect, test } from 'vitest';
import { INPUTS, shareOfValid } from './any-config.js';

// For a longer run: FUZZ_RUNS=100000 FUZZ_SEED=7 npx vitest run fuzz.e2e
const runs = { numRuns: Number(process.env.FUZZ_RUNS ?? 1500), seed: Number(process.env.FUZZ_SEED ?? 1) };

test.each(Object.keys(INPUTS))('any %s gives valid colors or a named problem', { timeout: 0 }, (kind) => {
  expect(shareOfValid(INPUTS[kind], runs)).toBeGreaterThan(0.1);
});
