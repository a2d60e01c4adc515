import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { strippedImports } from './scripts/stripped-imports.mjs';
import { findHeadlessShell } from './test/support/chrome.js';

const E2E = 'test/**/*.e2e.test.js';

/** A file that calls `vi.mock` needs modules of its own, so it is listed here. */
const MOCKING = ['test/page/live.test.js'];

const isWhole = process.env.SWEEP === 'whole';

/** The sample runs in the quicker browser, if that is installed. The whole runs in the one that users have. */
const quickBrowser = isWhole || process.env.CHROME_PATH ? undefined : findHeadlessShell();

export default defineConfig({
  plugins: [strippedImports],
  test: {
    projects: [
      { extends: true, test: { name: 'e2e', include: [E2E], exclude: ['test/platforms/**'] } },
      { extends: true, test: { name: 'unit', include: ['test/**/*.test.js'], exclude: [E2E, ...MOCKING] } },
      { extends: true, test: { name: 'unit-isolated', include: MOCKING, isolate: true } },
    ],
    // Test files share their processes, since loading the source, Sass and Playwright takes longer than most files'
    // tests. So a support file runs once for many test files, and must register no hook or mock as it loads.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    unstubGlobals: true,
    // Most tests wait on another process, so several run at once even on two cores. The long sweeps need more room.
    maxWorkers: Math.max(isWhole ? 2 : 3, availableParallelism() - 1),
    setupFiles: ['test/support/loopback-only.js'],
    // Where this is set, each start of Node 20 parses all its certificates, which takes longer than a build. Only the
    // install test leaves this machine, and it gets them back.
    env: { NODE_EXTRA_CA_CERTS: '', ...(quickBrowser && { CHROME_PATH: quickBrowser }) },
    provide: { extraCertificates: process.env.NODE_EXTRA_CA_CERTS },
    // Templates are imported as text, which Vitest would otherwise blank for being stylesheets.
    css: true,
    // These only end a hang. No test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000, interval: 10 } },
  },
});
