import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { ownGroup, PROC, PS, unixProcessesOf } from '../../src/cli/beside/unix-processes.js';
import { readProcessList, windowsProcessesOf } from '../../src/cli/beside/windows-processes.js';

test.runIf(process.platform === 'linux').each([
  ['/proc', PROC],
  ['ps', PS],
])('%s finds what a command left behind, but no daemon and no stranger', async (_, table) => {
  const mark = `PLAB_TEST_${process.pid}`;
  const sleeper = (options) => {
    const child = spawn('sleep', ['60'], { stdio: 'ignore', ...options });
    onTestFinished(() => void child.kill());
    return child;
  };
  const env = { ...process.env, [mark]: '1' };
  const [command, leftover] = [sleeper(), sleeper({ env })];
  sleeper();
  await once(sleeper({ env, detached: true }), 'spawn');
  expect(unixProcessesOf({ id: command.pid, mark, group: ownGroup() }, table)).toEqual([command.pid, leftover.pid]);
});

test('on Windows, a process id that was given out again leads to no stranger', () => {
  const command = { id: 100, parent: 8, started: Date.UTC(2024, 0) };
  // The times are 2024-01-01 00:00:00 UTC, as Windows counts, and some seconds from it.
  const at = (seconds) => 133485408000000000n + BigInt(seconds) * 10000000n;
  const lines = [`100 200 ${at(1)}`, `200 300 ${at(9)}`, `100 400 ${at(-1)}`, `400 500 ${at(2)}`, `300 600 ${at(5)}`];
  const find = (...more) => windowsProcessesOf(command, readProcessList([...lines, ...more, ''].join('\r\n')));
  expect(find()).toEqual([100, 200, 300]);
  expect(find(`8 100 ${at(0)}`)).toEqual([100, 200, 300]);
  expect(find(`12 100 ${at(20)}`)).toEqual([]);
});
