import { closeSync, existsSync, openSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { CONFIG, project, SCSS, source } from '../support/project.js';

const FILES = { [CONFIG]: source({ a: 'teal' }, { scssFile: false }), 'a.css': 'a { color: teal }' };

describe.runIf(existsSync('/dev/full'))('on a full disk', () => {
  function full() {
    const descriptor = openSync('/dev/full', 'w');
    onTestFinished(() => closeSync(descriptor));
    return descriptor;
  }

  test.each([
    'show',
    'show --json',
    'check',
    'check --json',
    'scan a.css',
    'scan a.css --json',
    'build',
    'build --watch',
    '--port 0',
    'init',
    '--help',
    '--version',
  ])('plab %s fails, and says why once', (command) => {
    const app = project(command === 'init' ? {} : FILES);
    expect(app.run(command.split(' '), { stdio: ['ignore', full(), 'pipe'] })).toMatchObject({
      status: 1,
      stderr: 'error Cannot write to standard output: the disk is full.\n',
    });
  });

  test('a lost warning is a failure, and a wrong command line keeps its code', () => {
    const app = project({ [CONFIG]: source({ a: { base: 'teal', typo: 1 } }) });
    const status = (args) => app.run(args, { stdio: ['ignore', 'pipe', full()] }).status;
    expect([app.run(['build']).status, status(['build']), status(['biuld'])]).toEqual([0, 1, 2]);
  });
});

test('a watcher whose output fails later says so once, and goes on', async () => {
  const app = project({
    [CONFIG]: source({ a: 'teal' }),
    'fault.cjs': `const fs = require('fs'), real = fs.writeSync;
      fs.writeSync = (...args) => {
        if (args[0] === 1 && fs.existsSync('full')) throw Object.assign(new Error(), { code: 'ENOSPC' });
        return real(...args);
      };`,
  });
  const running = await app.watch([], ['--require', app.at('fault.cjs')]);
  app.write('full', '');
  for (const red of [100, 150, 200]) {
    app.write(CONFIG, source({ a: `rgb(${red} 0 0)` }));
    await expect.poll(() => app.read(SCSS)).toContain(`rgb(${red}, 0, 0)`);
  }
  await expect.poll(() => running.stderr).toBe('error Cannot write to standard output: the disk is full.\n');
});

test('a reader that leaves is no failure', async () => {
  // More than a pipe holds, so that plab is still writing whenever the reader goes.
  const entries = Array.from({ length: 150 }, (_, index) => [`c${index}`, { base: 'teal', gradations: 100 }]);
  const running = project({ [CONFIG]: source(Object.fromEntries(entries)) }).start(['show', '--json']);
  running.child.stdout.destroy();
  expect([await running.exited, running.stderr]).toEqual([0, '']);
});
