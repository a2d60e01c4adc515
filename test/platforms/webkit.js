// Drives Debian's WebKitGTK through WebDriver, on a virtual screen. It needs `webkit2gtk-driver` and `xvfb`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** The key under which WebDriver gives an element's id. */
const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';

const PATIENCE_MS = 20_000;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a browser with one window. Call `close` when done. */
export async function launchWebKit() {
  const home = mkdtempSync(path.join(tmpdir(), 'plab-webkit-'));
  const stops = [() => rmSync(home, { recursive: true, force: true, maxRetries: 5 })];
  const close = async () => {
    for (const stop of stops.splice(0).reverse()) await stop();
  };
  const start = async (program, args, options) => {
    const child = spawn(program, args, options);
    await once(child, 'spawn').catch((cause) => {
      throw new Error(`${program} did not start. On Debian, install webkit2gtk-driver and xvfb.`, { cause });
    });
    const exited = once(child, 'exit');
    stops.push(() => child.kill() && exited);
    return child;
  };

  const port = await freePort();
  const send = async (method, route, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${route}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${route}: ${value.error}. ${value.message}`);
    return value;
  };

  let session;
  try {
    const screen = await start('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1920x1200x24'], {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    const [display] = await once(screen.stdout, 'data', { signal: AbortSignal.timeout(PATIENCE_MS) });
    // Nothing of the user's desktop reaches it: no dark theme, no proxy and no session bus.
    const env = { PATH: process.env.PATH, HOME: home, DISPLAY: `:${Number(display)}`, LANG: 'C.UTF-8' };
    await start('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
      env: { ...env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
      stdio: 'ignore',
    });
    for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(50)) {
      if (await send('GET', '/status').catch(() => false)) break;
    }
    const timeouts = { implicit: PATIENCE_MS, script: 100_000 };
    session = await send('POST', '/session', { capabilities: { alwaysMatch: { timeouts } } });
  } catch (error) {
    await close();
    throw error;
  }

  const command = (method, route, body) => send(method, `/session/${session.sessionId}${route}`, body);
  stops.push(() => command('DELETE', '').catch(() => {}));
  /** Waits for an element. The selector is CSS, or XPath if it starts with a slash. */
  const find = async (value) => {
    const using = value.startsWith('/') ? 'xpath' : 'css selector';
    return `/element/${(await command('POST', '/element', { using, value }))[ELEMENT]}`;
  };
  return {
    version: session.capabilities.browserVersion,
    close,
    goto: (url) => command('POST', '/url', { url }),
    /** Calls a function in the page with one argument, as Playwright's `evaluate` does. */
    evaluate: (action, argument = null) =>
      command('POST', '/execute/sync', { script: `return (${action})(arguments[0])`, args: [argument] }),
    click: async (selector) => command('POST', `${await find(selector)}/click`, {}),
    /** Empties a field, and types the text. */
    async fill(selector, text) {
      const field = await find(selector);
      await command('POST', `${field}/clear`, {});
      await command('POST', `${field}/value`, { text });
    },
    resizeWindow: (width, height) => command('POST', '/window/rect', { width, height }),
    screenshot: async () => Buffer.from(await command('GET', '/screenshot'), 'base64'),
  };
}
