import { afterEach, expect, test, vi } from 'vitest';
import { hasColor } from '../../src/cli/terminal.js';

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['1', true],
  ['true', true],
  ['0', false],
  ['false', false],
])('FORCE_COLOR=%s gives color: %s', (value, expected) => {
  vi.stubEnv('NO_COLOR', '').stubEnv('FORCE_COLOR', value);
  expect(hasColor()).toBe(expected);
});
