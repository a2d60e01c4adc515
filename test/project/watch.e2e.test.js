import { once } from 'node:events';
import { chmodSync, mkdirSync, renameSync, rmSync, symlinkSync, truncateSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { CONFIG, project, SCSS, source } from '../support/project.js';
import { sampled, sizeOf, slowTest } from '../support/sweep.js';

const config = (red) => source({ a: `rgb(${red} 0 0)` });
const redOf = (app, file = SCSS) => Number(/base: rgb\((\d+)/.exec(app.read(file))?.[1]);
const expectRed = (app, red, file) => expect.poll(() => redOf(app, file)).toBe(red);

describe.each([
  ['events', []],
  ['--poll', ['--poll']],
])('watching with %s', (_, args) => {
  async function watching(files = { [CONFIG]: config(1) }) {
    const app = project(files, 'my #1 färg');
    return { app, running: await app.watch(args) };
  }

  test('follows saves in place, by rename, and by deleting and creating', async () => {
    const { app, running } = await watching();
    expect(redOf(app)).toBe(1);
    for (const red of [10, 20]) {
      app.write(CONFIG, config(red));
      await expectRed(app, red);
      app.write('next.tmp', config(red + 1));
      renameSync(app.at('next.tmp'), app.at(CONFIG));
      await expectRed(app, red + 1);
      rmSync(app.at(CONFIG));
      await expect.poll(() => running.stderr).toContain('does not exist');
      running.stderr = '';
      app.write(CONFIG, config(red + 2));
      await expectRed(app, red + 2);
    }
  });

  test('builds nothing from a truncated file, and follows the write after it', async () => {
    const { app, running } = await watching();
    truncateSync(app.at(CONFIG));
    await expect.poll(() => running.stderr).toContain('palette: is missing');
    expect(redOf(app)).toBe(1);
    app.write(CONFIG, config(2));
    await expectRed(app, 2);
  });

  test('follows an import, also one that is missing at first or whose folder is replaced', async () => {
    const { app } = await watching({ [CONFIG]: "import { a } from './colors/a';\nexport const palette = { a };" });
    const saveImport = (red) => {
      app.write('colors/a.ts', `export const a: string = 'rgb(${red} 0 0)';`);
      return expectRed(app, red);
    };
    await saveImport(1);
    await saveImport(22);
    rmSync(app.at('colors'), { recursive: true });
    await saveImport(133);
    await saveImport(4);
  });

  test('follows a symlinked config, also when its target is deleted and the link is moved', async () => {
    const app = project({ '../elsewhere/a.js': config(1), '../elsewhere/b.js': config(40) });
    symlinkSync(app.at('../elsewhere/a.js'), app.at(CONFIG));
    const running = await app.watch(args);
    app.write('../elsewhere/a.js', config(22));
    await expectRed(app, 22);
    rmSync(app.at('../elsewhere/a.js'));
    await expect.poll(() => running.stderr).toContain('does not exist');
    app.write('../elsewhere/a.js', config(3));
    await expectRed(app, 3);
    rmSync(app.at(CONFIG));
    symlinkSync(app.at('../elsewhere/b.js'), app.at(CONFIG));
    await expectRed(app, 40);
    app.write('../elsewhere/b.js', config(5));
    await expectRed(app, 5);
  });

  test('keeps the last good file while the config is broken, also from the start', async () => {
    const { app, running } = await watching({ [CONFIG]: 'exports.palette = {' });
    expect(app.read(SCSS)).toBeUndefined();
    app.write(CONFIG, config(1));
    await expectRed(app, 1);
    app.write(CONFIG, source({ a: 'nope' }));
    await expect.poll(() => running.stderr).toContain("'nope' is not a color");
    expect(redOf(app)).toBe(1);
    app.write(CONFIG, config(2));
    await expectRed(app, 2);
  });
});

test('after a burst the last save wins, and builds never overlap', async () => {
  const slow = (red) => `
    import { readFileSync, writeFileSync } from 'node:fs';
    writeFileSync('node_modules/latest', '${red}');
    await new Promise((resolve) => setTimeout(resolve, 15));
    if (readFileSync('node_modules/latest', 'utf8') !== '${red}') console.error('overlap');
    export const palette = { a: 'rgb(${red} 99 99)' };`;
  const app = project({ [CONFIG]: slow(0), 'node_modules/latest': '' });
  const running = await app.watch();
  for (let red = 1; red <= 60; red++) {
    app.write(CONFIG, slow(red));
    await sleep(red % 5);
  }
  await expectRed(app, 60);
  expect(running.stderr).toBe('');
});

test('a new scssFile takes effect, and the old file stays', async () => {
  const app = project({ [CONFIG]: config(1) });
  await app.watch();
  app.write(CONFIG, source({ a: 'rgb(2 0 0)' }, { scssFile: 'new/a.scss' }));
  await expectRed(app, 2, 'new/a.scss');
  expect(redOf(app)).toBe(1);
});

test('recovers by itself once an output can be written, and reports the fault once', async () => {
  const app = project({ [CONFIG]: config(1) });
  mkdirSync(app.at(SCSS), { recursive: true });
  const running = await app.watch();
  rmSync(app.at(SCSS), { recursive: true });
  await expectRed(app, 1);
  chmodSync(app.at(SCSS), 0o444);
  app.write(CONFIG, config(2));
  await expect.poll(() => running.stderr).toContain('read-only');
  await sleep(1300);
  chmodSync(app.at(SCSS), 0o644);
  await expectRed(app, 2);
  expect(running.stderr.match(/cannot be written: .*/g)).toEqual([
    'cannot be written: it is a folder.',
    'cannot be written: it is read-only.',
  ]);
});

test('--force is for the first build only', async () => {
  const app = project({ [CONFIG]: config(1), [SCSS]: 'old', 'mine.scss': '$mine: red;' });
  const running = await app.watch(['--force']);
  expect(redOf(app)).toBe(1);
  app.write(CONFIG, source({ a: 'red' }, { scssFile: 'mine.scss' }));
  await expect.poll(() => running.stderr).toContain('did not write');
  expect(app.read('mine.scss')).toBe('$mine: red;');
});

describe('whatever a config does, the next save is built', () => {
  const good = "exports.palette = { a: 'rgb(1 0 0)' };";

  sampled({ every: 3 }).each([
    ["exports.palette = { a: require('fs/promises').readFile('missing') };", 'is an await missing?'],
    [`${good} Promise.reject(new Error('stray'));`, 'Error: stray'],
    [`${good} setTimeout(() => { throw new Error('late'); }, 100);`, 'warning .palette-lab.js:1: Error: late'],
    ['await new Promise(() => {});', 'never finishes'],
    ["console.error('waiting'); await new Promise(() => setInterval(() => {}, 9));", 'waiting'],
    ["require('fs').writeSync(2, 'looping'); for (;;);", 'looping'],
    ['process.exit(3);', 'exit code 3'],
    ["exports.palette = { get a() { throw new Error('getter'); } };", '.palette-lab.js:1: Error: getter'],
    ["exports.palette = { a: () => {}, b: Symbol('b'), c: new Map() };", 'a function is not a color'],
    ["exports.palette = { __proto__: { a: 'red' } };", 'inherits keys'],
  ])('%s', async (text, said) => {
    const app = project({ [CONFIG]: config(9) });
    const running = await app.watch();
    app.write(CONFIG, text);
    await expect.poll(() => running.stderr).toContain(said);
    app.write(CONFIG, config(2));
    await expectRed(app, 2);
  });

  test('also if the first run hangs, in a file that it imports', async () => {
    const app = project({
      [CONFIG]: "export * as palette from './a.js';",
      'a.js': "console.log('waiting'); await new Promise(() => setInterval(() => {}, 9)); export {};",
    });
    const running = app.start(['build', '--watch']);
    await expect.poll(() => running.stdout).toContain('waiting');
    app.write('a.js', "export const a = 'rgb(2 0 0)';");
    await expectRed(app, 2);
  });

  sampled({ every: 3 }).each([
    ['a global', 'globalThis.red ??= RED', 'globalThis.red'],
    ['the environment', 'process.env.RED ??= RED', 'process.env.RED'],
    ['a package', "require('shared').red ??= RED", "require('shared').red"],
    ['process', 'process.red ??= RED', 'process.red'],
    ["one of Node's modules", "require('path').red ??= RED", "require('path').red"],
    ['a prototype', "Object.defineProperty(String.prototype, 'red', { value: RED })", "''.red"],
  ])('and finds nothing that the last one left in %s', async (_, set, get) => {
    const text = (red) => `${set.replace(/(?<= )RED/, red)}; exports.palette = { a: 'rgb(' + ${get} + ' 0 0)' };`;
    const app = project({ [CONFIG]: text(1), 'node_modules/shared/index.js': '' });
    await app.watch();
    app.write(CONFIG, text(2));
    await expectRed(app, 2);
  });
});

test('a config that reads its own output is built once', async () => {
  const text = `try { require('fs').readFileSync('${SCSS}'); } catch {}
    console.log('ran'); exports.palette = { a: 'rgb(1 0 0)', [Math.random()]: 'red' };`;
  const app = project({ [CONFIG]: text });
  const running = await app.watch();
  app.write(CONFIG, `console.log('saved'); ${config(2)}`);
  await expectRed(app, 2);
  expect(running.stdout.match(/^ran/gm)).toHaveLength(1);
});

describe.each(['SIGTERM', 'SIGINT', 'SIGHUP', 'SIGKILL'])('no process is left after %s', (signal) => {
  const SAY = "require('fs').writeSync(1, 'running');";

  async function expectAllToEnd(running) {
    await expect.poll(() => running.stdout).toContain('running');
    // The watcher's output stays open for as long as any process holds it.
    let open = true;
    running.child.stdout.on('close', () => (open = false));
    running.child.kill(signal);
    await expect.poll(() => open).toBe(false);
  }

  sampled({ first: 1 }).each([
    ['loops for ever', `${SAY} for (;;) {}`],
    ['loops in a timer, after its run', `${config(2)} setTimeout(() => { ${SAY} for (;;) {} }, 300);`],
    ['leaves a timer and refuses to exit', `${config(2)} ${SAY} process.exit = () => {}; setInterval(() => {}, 9);`],
  ])('if a save %s', async (_, text) => {
    const app = project({ [CONFIG]: config(1) });
    const running = await app.watch();
    app.write(CONFIG, text);
    await expectAllToEnd(running);
  });

  test('if the first run loops for ever', () =>
    expectAllToEnd(project({ [CONFIG]: `${SAY} for (;;) {}` }).start(['--port', '0'])));
});

slowTest("the watcher's memory stays flat over many saves", async () => {
  // The padding makes a leak of the source plain to see: 20 copies are 10 MB, twice what is allowed.
  const text = (n) => `// ${'x'.repeat(500_000)}\nexports.palette = { a: 'rgb(${n} 0 0)' };`;
  const probe = `process.on('message', () => {
    gc(), gc(), gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    process.send(heapUsed + arrayBuffers);
  });`;
  const app = project({ [CONFIG]: text(0), 'probe.cjs': probe });
  const { child } = await app.preview(['--port', '0'], ['--expose-gc', '--require', app.at('probe.cjs')]);
  const memoryAfter = async (from, to) => {
    for (let red = from; red <= to; red++) {
      app.write(CONFIG, text(red));
      await expectRed(app, red);
    }
    child.send('measure');
    return (await once(child, 'message'))[0];
  };
  const warm = await memoryAfter(1, 5);
  expect((await memoryAfter(6, sizeOf({ sample: 25, whole: 50 }))) - warm).toBeLessThan(5e6);
});

test('the preview starts and follows a save where require() cannot load an ES module, as under Yarn PnP', async () => {
  const app = project({ [CONFIG]: config(1) });
  await app.preview(['--port', '0'], ['--no-experimental-require-module']);
  app.write(CONFIG, config(2));
  await expectRed(app, 2);
});
