import { expect } from 'vitest';

/** Whatever starts the command or a browser calls this first, so that `npm run test:unit` never runs either. */
export function requireE2eName() {
  const { testPath } = expect.getState();
  if (!testPath.endsWith('.e2e.test.js')) {
    throw new Error(`${testPath} runs the command or a browser, so its name must end in .e2e.test.js.`);
  }
}
