import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    // Most tests wait on another process, so two run at once even on two cores.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Templates are imported as text, which Vitest would otherwise blank for being stylesheets.
    css: true,
    // These only end a hang. No test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000, interval: 10 } },
  },
});
