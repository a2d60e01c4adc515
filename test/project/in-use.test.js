import { expect, test, vi } from 'vitest';
import { retryWhileInUse } from '../../src/files/in-use.js';

test.each([
  ['win32', 'EPERM', 'rename', 3, 'done'],
  ['win32', 'EBUSY', 'open', 3, 'done'],
  ['win32', 'EPERM', 'rename', 100, 'EBUSY'],
  ['win32', 'EPERM', 'open', 1, 'EPERM'],
  ['linux', 'EPERM', 'rename', 1, 'EPERM'],
])('on %s, %s from %s, %i times over, gives %s', (platform, code, syscall, failures, expected) => {
  vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  let left = failures;
  const work = () => {
    if (left-- > 0) throw Object.assign(new Error(), { code, syscall });
    return 'done';
  };
  let outcome;
  try {
    outcome = retryWhileInUse(work, platform);
  } catch (error) {
    outcome = error.code;
  }
  expect(outcome).toBe(expected);
});
