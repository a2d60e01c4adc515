import { once } from 'node:events';
import { chmodSync, mkdirSync, renameSync, rmSync, symlinkSync, truncateSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { CONFIG, project, SCSS, source } from '../support/project.js';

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
    if (globalThis.building) console.error('overlap');
    globalThis.building = true;
    await new Promise((resolve) => setTimeout(resolve, 15));
    globalThis.building = false;
    export const palette = { a: 'rgb(${red} 99 99)' };`;
  const app = project({ [CONFIG]: slow(0) });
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

test.each(['exports.palette =', 'export const palette ='])(
  'memory stays flat over 1,000 saves of `%s`',
  async (start) => {
    // The padding makes a leak of the source or of its module plain to see: 1,000 copies are 20 MB.
    const text = (n) =>
      `const pad = '${'x'.repeat(20_000)}${n}';\n${start} { a: 'rgb(${n % 256} 0 0)', [pad.slice(-9)]: 'red' };`;
    const probe =
      "process.on('message', () => { for (let i = 0; i < 3; i++) gc(); process.send(process.memoryUsage().heapUsed); });";
    const app = project({ [CONFIG]: text(0), 'probe.cjs': probe });
    const { child } = await app.preview(['--port', '0'], ['--expose-gc', '--require', app.at('probe.cjs')]);
    const heapAfter = async (from, to) => {
      for (let n = from; n <= to; n++) {
        const built = once(child.stdout, 'data');
        app.write(CONFIG, text(n));
        await built;
      }
      await expectRed(app, to % 256);
      child.send('measure');
      return (await once(child, 'message'))[0];
    };
    const warm = await heapAfter(1, 200);
    expect((await heapAfter(201, 1200)) - warm).toBeLessThan(3e6);
  },
);
