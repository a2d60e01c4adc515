import { once } from 'node:events';
import { expect, test } from 'vitest';
import { CONFIG, SCSS } from '../support/project.js';
import { SAVE, serve } from './serve.js';

const PALETTE = "exports.palette = { a: 'teal' };\n";

/** Starts plab on a config that ends with `code`, and saves red in the place of teal. */
async function saveWith(code) {
  const served = await serve(PALETTE + code);
  const page = served.socket();
  await once(page, 'open');
  page.send(SAVE);
  const answer = () => page.messages.find(({ type }) => type === 'saved');
  await expect.poll(() => answer() ?? served.server.child.exitCode).not.toBeNull();
  return { ...served, refusals: answer()?.refusals };
}

test.each(["Promise.reject(new Error('stray'));", "setImmediate(() => { throw new Error('late'); });"])(
  'the server saves, and outlives a config with %s',
  async (code) => {
    const { app, status, refusals } = await saveWith(code);
    expect(refusals).toEqual([]);
    expect(app.read(CONFIG)).toBe(PALETTE.replace('teal', 'red') + code);
    expect(app.read(SCSS)).toContain('255, 0, 0');
    expect(await status()).toBe(200);
  },
);

test('an edit that makes the config end its process is refused', async () => {
  const code = "if (exports.palette.a === 'red') process.exit(3);";
  const { app, status, refusals } = await saveWith(code);
  expect(refusals).toMatchObject([{ reason: 'The config ended its process (exit code 3).' }]);
  expect([app.read(CONFIG), await status()]).toEqual([PALETTE + code, 200]);
});

test("no run of the config is in the server's process", async () => {
  const { app, server } = await saveWith("require('node:fs').appendFileSync('runs', process.pid + ' ');");
  const pids = app.read('runs').trim().split(' ').map(Number);
  // The first build, the file before the edit, the new source, and the build of that.
  expect(pids.length).toBeGreaterThanOrEqual(4);
  expect(pids).not.toContain(server.child.pid);
});
