import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { LIMITS } from '../../src/config/limits.js';
import { isLoopback, isOwnRequest } from '../../src/server/access.js';
import { parseMessage } from '../../src/server/message.js';
import { CONFIG, project } from '../support/project.js';
import { SAVE, serve, TEXT } from './serve.js';

const EDIT = { entry: 'a', knob: 'base', value: 'red', was: 'teal' };
const draft = (...edits) => JSON.stringify({ type: 'draft', edits });

test('no other site may frame the page, and no browser keeps it', async () => {
  const { port } = await serve();
  const { headers } = await fetch(`http://127.0.0.1:${port}/`);
  expect(Object.fromEntries(headers)).toMatchObject({
    'content-security-policy': "frame-ancestors 'none'",
    'cache-control': 'no-store',
  });
});

test('an Origin is the page only with its scheme and port, and a Host only when it is whole', () => {
  const own = (host, origin) => isOwnRequest({ host, origin }, [], false);
  expect([own('localhost:81', 'http://localhost:81'), own('LOCALHOST:81', 'http://[::1]:81')]).toEqual([true, true]);
  expect([
    own('localhost:81', 'https://localhost:81'),
    own('localhost:81', 'http://localhost'),
    own('localhost:81@other.test'),
    own('other.test@localhost:81'),
  ]).toEqual([false, false, false, false]);
});

test('only loopback addresses count as closed to a network', () => {
  const closed = ['127.0.0.1', '127.1.2.3', '::1', '::ffff:127.0.0.1'];
  expect([...closed, '0.0.0.0', '::', '192.0.127.1', '2001:db8::1'].filter(isLoopback)).toEqual(closed);
});

test('a message is held to its shape and its limits', () => {
  const many = (count) => draft(...Array(count).fill(EDIT));
  expect(parseMessage(many(500)).edits).toHaveLength(500);
  for (const text of [
    many(501),
    JSON.stringify({ type: 'other', edits: [] }),
    draft({ ...EDIT, value: 'x'.repeat(LIMITS.colorLength + 1) }),
    draft({ ...EDIT, was: undefined }),
    draft({ ...EDIT, entry: 1 }),
    draft({ ...EDIT, knob: 'constructor' }),
    draft({ ...EDIT, knob: 'gradations', value: [1], was: [5, 5] }),
    draft({ ...EDIT, knob: 'mix', value: '5', was: 5 }),
    draft({ ...EDIT, knob: 'space', value: 'other', was: 'lab' }),
  ]) {
    expect(parseMessage(text), text.slice(0, 120)).toBeUndefined();
  }
});

test('a draft for an entry or a knob that the config lacks is passed over', async () => {
  const page = (await serve()).socket();
  await once(page, 'open');
  page.send(draft({ ...EDIT, entry: 'gone' }, { ...EDIT, knob: 'mix', value: 5, was: 7 }));
  await expect.poll(() => page.messages.length === 2 || page.readyState === page.CLOSED).toBe(true);
  expect(page.messages[1]).toMatchObject({ answer: true, patch: { families: [] } });
});

test('a save that follows garbage is not carried out', async () => {
  const { app, socket } = await serve();
  const [dropped, next] = [socket(), socket()];
  await Promise.all([once(dropped, 'open'), once(next, 'open')]);
  dropped.send('{');
  dropped.send(SAVE);
  await once(dropped, 'close');
  // By the answer to a later save of its own, the dropped one would have been written.
  next.send(SAVE.replace('red', 'blue'));
  await expect.poll(() => next.messages.find(({ type }) => type === 'saved')).toBeDefined();
  expect(next.messages).toContainEqual({ type: 'saved', refusals: [] });
  expect(app.read(CONFIG)).toBe(TEXT.replace('teal', 'blue'));
});

test('a port that is busy on IPv6 loopback alone counts as busy', async ({ skip }) => {
  const blocker = createServer().listen(0, '::1');
  await once(blocker, 'listening').catch(() => skip('There is no IPv6 here.'));
  onTestFinished(() => blocker.close());
  const { port } = blocker.address();
  const running = project({ [CONFIG]: TEXT }).start(['--port', String(port)]);
  await expect.poll(() => running.stdout + running.stderr).toMatch(/Preview at|error/);
  await expect.poll(() => running.stderr).toBe(`error Port ${port} is in use. Choose another with --port.\n`);
});
