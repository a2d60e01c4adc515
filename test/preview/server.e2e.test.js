import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { request } from 'node:http';
import { connect, createServer } from 'node:net';
import { text as readText } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { isOwnRequest } from '../../src/server/access.js';
import { CONFIG, project, SCSS, source } from '../support/project.js';
import { slowTest } from '../support/sweep.js';
import { OPEN_SERVER } from './open-server.js';
import { SAVE, serve, TEXT } from './serve.js';

async function busyPort() {
  const blocker = createServer().listen(0, '127.0.0.1');
  await once(blocker, 'listening');
  onTestFinished(() => blocker.close());
  return blocker.address().port;
}

test('with no config, plab writes the starter, builds and serves', async () => {
  const app = project();
  const { url } = await app.preview();
  expect(app.read(SCSS)).toContain('"primary"');
  expect(await (await fetch(url)).text()).toContain('<title>Palette Lab</title>');
});

test.runIf(process.platform === 'linux').each([
  ['by default', {}],
  ['in the tests of --host', OPEN_SERVER],
])('listens on loopback only %s', async (_, { args, nodeArgs }) => {
  const { port } = await serve(TEXT, args, nodeArgs);
  const tables = ['/proc/net/tcp', '/proc/net/tcp6']
    .filter((file) => existsSync(file))
    .map((name) => readFileSync(name, 'utf8'))
    .join('');
  const listening = new RegExp(`(\\w+):${port.toString(16).toUpperCase().padStart(4, '0')} 0+:0000 0A`, 'g');
  const addresses = [...tables.matchAll(listening)].map(([, address]) => address);
  expect(addresses.filter((address) => address !== '00000000000000000000000001000000')).toEqual(['0100007F']);
});

test('a busy port from the config moves on, and a busy --port is a one-line error', async () => {
  const busy = await busyPort();
  const { app, port } = await serve(source({}, { previewUrl: `localhost:${busy}` }), []);
  expect(port).toBeGreaterThan(busy);
  expect(app.run(['--port', String(busy)])).toMatchObject({
    status: 1,
    stderr: `error Port ${busy} is in use. Choose another with --port.\n`,
  });
});

test('a custom domain is a name for loopback, and any other Host or Origin gets 403', async () => {
  const { server, port, status, socket } = await serve(source({}, { url: 'palette.test:0' }), []);
  expect(server.url).toBe(`http://palette.test:${port}/`);
  expect(await status('/', { host: `palette.test:${port}` })).toBe(200);
  expect(await status('/', { host: `evil.test:${port}` })).toBe(403);
  expect(await status('/', { host: `localhost.evil.test:${port}` })).toBe(403);
  for (const origin of ['http://evil.test', `http://evil.test:${port}`, `http://localhost:${port + 1}`, 'null']) {
    expect(await status('/', { origin })).toBe(403);
    expect((await once(socket({ origin }), 'error'))[0].message).toContain('403');
  }
});

test.each([
  ['a page', {}],
  ['a websocket', { connection: 'upgrade', upgrade: 'websocket' }],
])('the 403 for %s says why in one line of plain text', async (_, upgrade) => {
  const { port } = await serve();
  for (const [headers, quoted] of [
    [{ host: 'palette.test' }, "the Host 'palette.test'"],
    [{ host: '<b>\x9b\xe9</b>' }, "the Host '<b>\\u009b\xe9</b>'"],
    [{ origin: 'http://other.test' }, "the Origin 'http://other.test'"],
  ]) {
    const sent = request({ host: '127.0.0.1', port, headers: { ...headers, ...upgrade }, agent: false }).end();
    const [response] = await once(sent, 'response');
    const body = await readText(response);
    expect(body).toContain(quoted);
    expect(body).toMatch(/^Forbidden: .*previewUrl.*\n$/);
    expect(response.statusCode).toBe(403);
    expect(response.headers).toMatchObject({
      'content-type': 'text/plain; charset=utf-8',
      'x-content-type-options': 'nosniff',
    });
  }
});

test('a server that is open to a network also goes by its addresses, but by no foreign name', () => {
  const own = (host, origin, open = true) => isOwnRequest({ host, origin }, [], open);
  expect([own('192.0.2.1:80'), own('192.0.2.1:80', 'http://192.0.2.1')]).toEqual([true, true]);
  expect([
    own('192.0.2.1:80', undefined, false),
    own('evil.test'),
    own('192.0.2.1', 'http://192.0.2.2'),
    own(undefined),
  ]).toEqual([false, false, false, false]);
});

test('serves nothing but the page, whatever the URL', async () => {
  const { status, port } = await serve();
  for (const path of [
    '/../cli.cjs',
    '/..%2fcli.cjs',
    '/%2e%2e/%2e%2e/package.json',
    '/..\\cli.cjs',
    '//',
    '/%',
    '/%00',
    '/.palette-lab.js',
    '/__proto__',
  ]) {
    expect(await status(path), path).toBe(404);
  }
  expect(await status('/', {}, 'POST')).toBe(405);
  const raw = connect(port, '127.0.0.1').end('\0not http\r\n\r\n');
  expect(String((await once(raw, 'data'))[0])).toContain('400');
  expect(await status('/page.js?v=1')).toBe(200);
});

test('a client that sends garbage or too much is dropped, and nothing changes', async () => {
  const { app, server, status, closeCode, socket } = await serve();
  const edit = (fields) =>
    JSON.stringify({ type: 'save', edits: [{ entry: 'a', knob: 'base', value: 'red', was: 'teal', ...fields }] });
  for (const garbage of [
    '{',
    'null',
    '{"type":"save"}',
    Buffer.from([0, 255]),
    edit({ knob: 'scssFile' }),
    edit({ knob: '__proto__' }),
    edit({ value: {} }),
  ]) {
    expect(await closeCode(garbage)).toBe(1008);
  }
  // 1006 if the connection is cut while the client still sends.
  expect([1009, 1006]).toContain(await closeCode('x'.repeat(2 ** 21)));
  const rude = socket();
  await once(rude, 'open');
  rude._socket.write(Buffer.alloc(64, 0xff));
  rude._socket.resetAndDestroy();
  expect([await status(), app.read(CONFIG), server.stderr]).toEqual([200, TEXT, '']);
});

slowTest('a client that never reads is dropped, and holds up no other', async () => {
  const large = (n) =>
    source(
      Object.fromEntries(
        Array.from({ length: 150 }, (_, i) => [`c${i}`, { base: `rgb(${n} ${i} 90)`, gradations: 100 }]),
      ),
      { scssFile: false },
    );
  const { app, socket } = await serve(large(0));
  const [deaf, attentive] = [socket(), socket()];
  await once(deaf, 'open');
  deaf.pause();
  for (let n = 1; n <= 12; n++) {
    app.write(CONFIG, large(n));
    await expect.poll(() => attentive.messages.at(-1)?.patch.families[0]?.saved.base).toBe(`rgb(${n} 0 90)`);
  }
  deaf.resume();
  await once(deaf, 'close');
  expect(deaf.messages.length).toBeLessThan(12);
});

test("only the page's own origin can save, and not when --host opens the server", async () => {
  const local = await serve();
  expect(await local.closeCode(SAVE, {})).toBe(1008);
  const open = await serve(TEXT, OPEN_SERVER.args, OPEN_SERVER.nodeArgs);
  expect(open.server.stdout).toContain('open to the network');
  expect(await open.closeCode(SAVE)).toBe(1008);
  expect([local.app.read(CONFIG), open.app.read(CONFIG)]).toEqual([TEXT, TEXT]);

  const page = local.socket();
  await once(page, 'open');
  page.send(SAVE);
  await expect.poll(() => local.app.read(CONFIG)).toBe(source({ a: 'red' }));
});

test('Ctrl+C ends it while a page is connected', async () => {
  const { server, socket } = await serve();
  await once(socket(), 'open');
  server.child.kill('SIGINT');
  expect(await server.exited).toBe('SIGINT');
});
