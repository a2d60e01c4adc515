import { spawn, spawnSync } from 'node:child_process';
import { describe, expect, onTestFinished, test } from 'vitest';
import { BIN, CONFIG, project, SCSS, source } from '../support/project.js';
import { slowTest } from '../support/sweep.js';
import { describeInTerminal } from '../support/terminal.js';

/** A dev server that says who it is, and which signals it gets. The first one ends it, a moment later. */
const SERVER = `
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(signal, () => {
    require('fs').appendFileSync('signals', signal + ' ');
    setTimeout(() => process.exit(7), 300);
  });
}
console.log('server ' + process.pid + ' tty ' + Boolean(process.stdin.isTTY && process.stdout.isTTY));
setInterval(() => {}, 1000);
`;

const STUBBORN = SERVER.replace('process.exit(7)', '{}');

const app = (files) =>
  project({ [CONFIG]: source({ brand: '#0d6efd' }), 'server.cjs': SERVER, 'stubborn.cjs': STUBBORN, ...files });

/** An orphan that has ended may stay in the list until the system collects it. */
function isRunning(id) {
  return /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', String(id)], { encoding: 'utf8' }).stdout);
}

async function serverOf(output) {
  await expect.poll(output).toMatch(/server \d+ tty/);
  const id = Number(/server (\d+)/.exec(output())[1]);
  onTestFinished(() => void (isRunning(id) && process.kill(id, 'SIGKILL')));
  return id;
}

/** Starts plab with no terminal, even when the tests have one. */
function startApart({ dir }, args, env = process.env) {
  const child = spawn(process.execPath, [BIN, ...args], { cwd: dir, detached: true, env });
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  child.stdout.on('data', (data) => {
    output += data;
  });
  return { child, output: () => output, exited: new Promise((resolve) => child.on('exit', resolve)) };
}

/** Starts `plab build --watch -- node SCRIPT` in a terminal. */
async function startInTerminal({ dir }, script) {
  const command = `echo "plab $$"; exec "$NODE" "$PLAB" build --watch -- node ${script}`;
  const env = { ...process.env, NODE: process.execPath, PLAB: BIN };
  const terminal = spawn('script', ['-qec', command, '/dev/null'], { cwd: dir, env });
  onTestFinished(() => void terminal.kill('SIGKILL'));
  let screen = '';
  terminal.stdout.on('data', (data) => {
    screen += data;
  });
  const exited = new Promise((resolve) => terminal.on('exit', resolve));
  const server = await serverOf(() => screen);
  const id = Number(/plab (\d+)/.exec(screen)[1]);
  return { id, server, exited, screen: () => screen, pressCtrlC: () => terminal.stdin.write('\x03') };
}

test.each([[['--port', '0']], [['build', '--watch']]])('plab %j -- builds first, and passes all on', (ours) => {
  const script = `const fs = require('fs');
    console.log(JSON.stringify([process.argv.slice(2), fs.existsSync('${SCSS}'), fs.readFileSync(0, 'utf8')]));
    process.exit(3);`;
  const args = ['--help', '--port', 'a b', '--', '$HOME', ''];
  const { status, stdout } = app({ 'run.cjs': script }).run([...ours, '--', 'node', 'run.cjs', ...args], {
    input: 'typed',
  });
  expect(stdout).toContain(JSON.stringify([args, true, 'typed']));
  expect(stdout.includes('Preview at')).toBe(ours[0] !== 'build');
  expect(status).toBe(3);
});

test('the page and the watcher run beside the command, outlive a bad save, and end with the command', async () => {
  const user = app();
  const plab = await user.preview(['--port', '0', '--', 'node', 'server.cjs']);
  const server = await serverOf(() => plab.stdout);
  expect((await fetch(plab.url)).status).toBe(200);
  user.write(CONFIG, source({ brand: 'blurple' }));
  await expect.poll(() => plab.stderr).toContain('blurple');
  user.write(CONFIG, source({ brand: '#dc3545' }));
  await expect.poll(() => user.read(SCSS)).toContain('#dc3545');
  process.kill(server, 'SIGKILL');
  expect(await plab.exited).toBe(128 + 9);
});

describe.skipIf(process.platform === 'win32')('signals', () => {
  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])(
    '%s reaches the command once, which decides how to end',
    async (signal) => {
      const user = app();
      const plab = startApart(user, ['build', '--watch', '--', 'node', 'server.cjs']);
      await serverOf(plab.output);
      plab.child.kill(signal);
      expect(await plab.exited).toBe(7);
      expect(user.read('signals')).toBe(`${signal} `);
    },
  );

  test.each(['SIGTERM', 'SIGKILL'])('a server behind a shell does not outlive a %s to plab', async (signal) => {
    const user = app();
    const plab = startApart(user, ['build', '--watch', '--', 'sh', '-c', 'node server.cjs; true']);
    const server = await serverOf(plab.output);
    plab.child.kill(signal);
    await plab.exited;
    if (signal === 'SIGKILL') await expect.poll(() => isRunning(server)).toBe(false);
    expect(isRunning(server)).toBe(false);
    expect(user.read('signals')).toBe('SIGTERM ');
  });

  test.runIf(process.platform === 'linux')(
    'a server left in the background ends with the command, with no ps',
    async () => {
      const user = app();
      const script = `"${process.execPath}" server.cjs & read line; exit 3`;
      const plab = startApart(user, ['build', '--watch', '--', '/bin/sh', '-c', script], { PATH: user.dir });
      const server = await serverOf(plab.output);
      plab.child.stdin.end();
      expect([await plab.exited, isRunning(server), user.read('signals')]).toEqual([3, false, 'SIGTERM ']);
    },
  );

  slowTest('a command that ignores signals is killed, whichever way plab is told to end', async () => {
    const ways = [
      (id) => process.kill(id, 'SIGTERM'),
      (id) => process.kill(id, 'SIGKILL'),
      (id) => process.kill(-id, 'SIGINT'),
    ];
    const endBy = async (way) => {
      const user = app();
      const plab = startApart(user, ['build', '--watch', '--', 'node', 'stubborn.cjs']);
      const server = await serverOf(plab.output);
      way(plab.child.pid);
      await expect.poll(() => isRunning(server)).toBe(false);
      return [await plab.exited, user.read('signals')];
    };
    expect(await Promise.all(ways.map(endBy))).toEqual([
      [137, 'SIGTERM '],
      [null, 'SIGTERM '],
      [137, 'SIGINT '],
    ]);
  });
});

describeInTerminal('in a terminal', () => {
  test.each([
    ['Ctrl+C', (plab) => plab.pressCtrlC()],
    ['kill -INT', (plab) => process.kill(plab.id, 'SIGINT')],
  ])('the command has that terminal, and gets %s once', async (_, interrupt) => {
    const user = app();
    const plab = await startInTerminal(user, 'server.cjs');
    expect(plab.screen()).toContain('tty true');
    interrupt(plab);
    expect([await plab.exited, user.read('signals')]).toEqual([7, 'SIGINT ']);
  });

  slowTest('a command that outlasts Ctrl+C is killed by the next one', async () => {
    const plab = await startInTerminal(app(), 'stubborn.cjs');
    plab.pressCtrlC();
    await expect.poll(plab.screen).toContain("'node' is still running. Press Ctrl+C again to kill it.");
    expect(isRunning(plab.server)).toBe(true);
    plab.pressCtrlC();
    expect([await plab.exited, isRunning(plab.server)]).toEqual([137, false]);
  });
});

test.each([
  [['no-such-server'], 127, "There is no command 'no-such-server'"],
  [['next dev'], 127, 'leave out the quotes'],
  [['./server.cjs'], 126, 'cannot be run: permission is denied'],
])('%j does not start, and the message says why', (program, code, message) => {
  const { status, stderr } = app().run(['build', '--watch', '--', ...program]);
  expect([status, stderr]).toEqual([code, expect.stringContaining(message)]);
});

test.each([
  ['a failed build', { [CONFIG]: source({ brand: 'blurple' }) }, [], 1, "'node' was not started"],
  ['no config', {}, [], 1, 'There is no config'],
  ['a build that does not watch', { [CONFIG]: source({ brand: 'red' }) }, ['build'], 2, 'plab build && COMMAND'],
])('with %s the command is not run', (_, files, ours, code, message) => {
  const user = project(files);
  const { status, stdout, stderr } = user.run([...ours, '--', 'node', '-p', '"it ran"']);
  expect([status, stderr]).toEqual([code, expect.stringContaining(message)]);
  expect(stdout).not.toContain('it ran');
  expect(user.read(CONFIG)).toBe(files[CONFIG]);
});

test('before a command of ours, and after one that does not watch, -- only ends the flags', () => {
  const user = app({ '-odd.css': 'a { color: #0d6efd }' });
  expect(user.run(['--', 'build']).stdout).toContain('built 1 family');
  expect(user.run(['scan', '--', '-odd.css']).stdout).toContain('brand.base');
});
