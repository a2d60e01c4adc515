import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import paletteLab from 'palette-lab/vite';
import { build, createLogger, createServer } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import WebSocket from 'ws';
import { describeInBrowser, newPage } from '../support/browser.js';
import { hex } from '../support/colors.js';
import { CONFIG, project, source } from '../support/project.js';

const CSS = 'src/palette.css';
const MINE = '/* mine */';
const MAIN = 'import "./main.scss"; import "./palette.css";';
const NOT_A_COLOR = "'nope' is not a color";
const NOT_FOUND = 'Failed to resolve import';

const config = (color, cssFile = CSS) => source({ a: color }, { cssFile });

/** `errors` collects what Vite logs, which tells whose watcher saw a broken config. */
function viteProject(files = {}, plugin = paletteLab()) {
  const app = project({
    [CONFIG]: config('#123456'),
    'index.html': '<p>Text</p><script type="module" src="/src/main.js"></script>',
    'src/main.js': MAIN,
    'src/main.scss': "@use './scss/palette-lab' as pl; p { color: pl.color(a); background: var(--color-a) }",
    ...files,
  });
  return { app, ...optionsFor(app, plugin) };
}

function optionsFor(app, plugin) {
  const errors = [];
  const customLogger = { ...createLogger('silent'), error: (message) => errors.push(message) };
  return { errors, options: { root: app.dir, configFile: false, logLevel: 'silent', customLogger, plugins: [plugin] } };
}

async function serve(options, serverOptions = {}) {
  const server = await createServer({ ...options, server: { port: 0, host: '127.0.0.1', ...serverOptions } });
  onTestFinished(() => server.close());
  return serverOptions.middlewareMode ? server : server.listen();
}

// With no server of ours to attach to, Vite would open a port for its websocket on every address.
const MIDDLEWARE = { middlewareMode: true, ws: false };

test('a Vite build writes the outputs first, and fails on a config error', async () => {
  const { app, options } = viteProject();
  const { output } = await build(options);
  expect(String(output.find(({ fileName }) => fileName.endsWith('.css')).source)).toMatch(
    /color:#123456.*--color-a:#123456/s,
  );
  app.write(CONFIG, config('nope'));
  await expect(build(options)).rejects.toThrow(NOT_A_COLOR);
});

test('vite build --watch gives each save a new process, and follows a file that the config reads', async () => {
  const text = `process.brand ??= require('fs').readFileSync(__dirname + '/brand.txt', 'utf8');
    module.exports = { config: { cssFile: '${CSS}' }, palette: { a: process.brand } };`;
  const { app, options } = viteProject({ [CONFIG]: text, 'brand.txt': 'teal' });
  const watcher = await build({ ...options, build: { watch: {} } });
  onTestFinished(() => watcher.close());
  await new Promise((resolve) => watcher.on('event', ({ code }) => code === 'END' && resolve()));
  expect(app.read(CSS)).toContain('#008080');
  app.write('brand.txt', 'navy');
  await expect.poll(() => app.read(CSS)).toContain('#000080');
});

describe('each server has its own watcher', () => {
  /** Breaks and mends the config. By the time that the open server has seen both, a closed one would have too. */
  async function expectWatching(app, open, closed) {
    app.write(CONFIG, config('nope'));
    await expect.poll(() => open.errors.join()).toContain(NOT_A_COLOR);
    app.write(CONFIG, config('navy'));
    await expect.poll(() => app.read(CSS)).toContain('#000080');
    expect(closed.errors).toEqual([]);
  }

  test.each([
    ['first', 0, {}],
    ['second', 1, {}],
    ['second, in middleware mode', 1, MIDDLEWARE],
    ['second, with hooks for each environment', 1, { perEnvironmentStartEndDuringDev: true }],
  ])('when two share a plugin and one closes: the %s', async (_, closing, serverOptions) => {
    const plugin = paletteLab();
    const { app } = viteProject();
    const sides = [optionsFor(app, plugin), optionsFor(app, plugin)];
    for (const side of sides) side.server = await serve({ ...side.options, environments: { edge: {} } }, serverOptions);
    await sides[closing].server.close();
    await expectWatching(app, sides[1 - closing], sides[closing]);
  });

  test('when a build of another project uses the same plugin', async () => {
    const plugin = paletteLab();
    const [served, built] = [viteProject({}, plugin), viteProject({}, plugin)];
    const server = await serve(served.options);
    await build(built.options);
    expect(built.app.read(CSS)).toContain('#123456');
    await expectWatching(served.app, served, built);
    await server.restart();
    served.app.write(CONFIG, config('teal'));
    await expect.poll(() => served.app.read(CSS)).toContain('#008080');
  });

  test.each([{}, MIDDLEWARE])('after restarts with %j, and none once it is closed', async (serverOptions) => {
    const { app, ...restarted } = viteProject();
    const server = await serve(restarted.options, serverOptions);
    await server.restart();
    await server.restart();
    app.write(CONFIG, config('teal'));
    await expect.poll(() => app.read(CSS)).toContain('#008080');
    await server.close();
    const next = optionsFor(app, paletteLab());
    await serve(next.options, serverOptions);
    await expectWatching(app, next, restarted);
  });
});

test.each([
  ['has just run', ''],
  ['has a timer left in it', 'setInterval(() => {}, 1000);'],
])('closing the server ends a config process that %s, and lets Node exit', (_, more) => {
  const { app } = viteProject({
    [CONFIG]: `${config('teal')} console.log(process.pid); ${more}`,
    'serve.mjs': `import paletteLab from 'palette-lab/vite';
      import { createServer } from ${JSON.stringify(pathToFileURL(createRequire(import.meta.url).resolve('vite')))};
      const server = await createServer({ plugins: [paletteLab()], logLevel: 'silent', server: ${JSON.stringify(MIDDLEWARE)} });
      await server.restart();
      await server.close();`,
  });
  app.link();
  const { status, stdout } = spawnSync(process.execPath, ['serve.mjs'], { cwd: app.dir, timeout: 100_000 });
  const pids = String(stdout).trim().split('\n').map(Number);
  expect([status, new Set(pids).size]).toEqual([0, 2]);
  for (const pid of pids) expect(() => process.kill(pid, 0)).toThrow('ESRCH');
});

describe('force holds for the first build only', () => {
  test('across a restart, which makes the plugin anew', async () => {
    const { app, options, errors } = viteProject({
      [CSS]: MINE,
      'vite.config.mjs':
        "import paletteLab from 'palette-lab/vite'; export default { plugins: [paletteLab({ force: true })] };",
    });
    app.link();
    const server = await serve({ ...options, configFile: app.at('vite.config.mjs'), plugins: [] });
    expect(app.read(CSS)).toContain('#123456');
    app.write(CSS, MINE);
    await server.restart();
    expect([app.read(CSS), errors.join()]).toEqual([MINE, expect.stringContaining('did not write')]);
  });

  test('under vite build --watch', async () => {
    const { app, options } = viteProject({ [CSS]: MINE, 'src/mine.css': MINE }, paletteLab({ force: true }));
    const watcher = await build({ ...options, build: { watch: {} } });
    onTestFinished(() => watcher.close());
    const events = [];
    watcher.on('event', ({ code, error }) => events.push(error?.message ?? code));
    await expect.poll(() => events).toContain('END');
    expect(app.read(CSS)).toContain('#123456');
    app.write(CONFIG, config('teal', 'src/mine.css'));
    await expect.poll(() => events.join()).toContain('did not write');
    expect(app.read('src/mine.css')).toBe(MINE);
    app.write(CONFIG, config('navy'));
    await expect.poll(() => app.read(CSS)).toContain('#000080');
  });
});

test('with a valid palette, a client hears only what Vite says', async () => {
  const { options } = viteProject();
  const server = await serve(options);
  const client = new WebSocket(server.resolvedUrls.local[0].replace('http', 'ws'), 'vite-hmr');
  onTestFinished(() => client.terminate());
  const types = [];
  client.on('message', (data) => types.push(JSON.parse(data).type));
  await once(client, 'open');
  server.ws.send('last');
  await expect.poll(() => types).toEqual(['connected', 'custom']);
});

describeInBrowser('the Vite dev server', () => {
  async function openTab(server) {
    const page = await newPage();
    let loads = 0;
    page.on('request', (request) => {
      if (request.isNavigationRequest()) loads++;
    });
    // A tab misses an error that Vite sends before it has connected, so the app waits for that.
    await page.route('**/src/main.js*', async (route) => {
      await connected;
      await route.continue();
    });
    const connected = page.waitForEvent('console', (message) => message.text().includes('connected'));
    await page.goto(server.resolvedUrls.local[0]);
    const read = (p) => ['color', 'backgroundColor'].map((name) => getComputedStyle(p)[name]);
    const overlays = () => page.locator('vite-error-overlay .message-body').allTextContents();
    return {
      loads: () => loads,
      overlays,
      overlay: async () => (await overlays()).join(),
      colors: async () => (await page.$eval('p', read)).map(hex),
    };
  }

  test('shows a problem in each tab, also a later one, and recolors the app with no reload', async () => {
    const { app, options } = viteProject();
    const server = await serve(options);
    const first = await openTab(server);
    await expect.poll(first.colors).toEqual(['#123456', '#123456']);

    // The first mend changes no output, so no update of Vite's closes the overlay.
    for (const color of ['#123456', '#008080']) {
      app.write(CONFIG, config('nope'));
      await expect.poll(first.overlay).toContain(NOT_A_COLOR);
      const later = await openTab(server);
      await expect.poll(later.overlay).toContain(NOT_A_COLOR);
      app.write(CONFIG, config(color));
      for (const tab of [first, later]) {
        await expect.poll(tab.overlays).toEqual([]);
        await expect.poll(tab.colors).toEqual([color, color]);
        expect(tab.loads()).toBe(1);
      }
    }
  });

  test('keeps showing a problem through an update of the app', async () => {
    const { app, options } = viteProject();
    const tab = await openTab(await serve(options));
    app.write(CONFIG, config('nope'));
    await expect.poll(tab.overlay).toContain(NOT_A_COLOR);
    app.write('src/main.scss', 'p { color: red; background: red }');
    await expect.poll(tab.colors).toEqual(['#ff0000', '#ff0000']);
    await expect.poll(tab.overlay).toContain(NOT_A_COLOR);
  });

  test("leaves Vite's own error in place, through a second tab and a problem that comes and goes", async () => {
    const { app, options } = viteProject({ 'src/main.js': 'import "./missing.js";' });
    const server = await serve(options);
    const tabs = [await openTab(server), await openTab(server)];
    for (const tab of tabs) await expect.poll(tab.overlay).toContain(NOT_FOUND);

    app.write(CONFIG, config('nope'));
    await expect.poll(tabs[0].overlay).toContain(NOT_A_COLOR);
    tabs.push(await openTab(server));
    for (const tab of tabs) await expect.poll(tab.overlay).toMatch(new RegExp(`${NOT_A_COLOR}.*${NOT_FOUND}`, 's'));
    app.write(CONFIG, config('#123456'));
    for (const tab of tabs) await expect.poll(tab.overlay).toMatch(new RegExp(`^${NOT_FOUND}`));
    expect(tabs.map((tab) => tab.loads())).toEqual([1, 1, 1]);
  });

  test('starts an app that failed to load, once its stylesheet and the palette are mended', async () => {
    const { app, options, errors } = viteProject({ 'src/main.scss': 'p {' });
    const server = await serve(options);
    app.write(CONFIG, config('nope'));
    await expect.poll(() => errors.join()).toContain(NOT_A_COLOR);
    const tab = await openTab(server);
    await expect.poll(tab.overlay).toContain('[sass]');
    app.write(CONFIG, config('#123456'));
    await expect.poll(tab.overlay).toMatch(/^\[sass]/);
    // Vite sends nothing for a stylesheet that has never compiled. Its next update reloads the page.
    app.write('src/main.scss', 'p { color: red; background: var(--color-a) }');
    app.write(CONFIG, config('teal'));
    await expect.poll(tab.colors).toEqual(['#ff0000', '#008080']);
  });

  test('starts an app whose outputs were missing, once the palette is mended', async () => {
    const { app, options } = viteProject({ [CONFIG]: config('nope') });
    const tab = await openTab(await serve(options));
    await expect.poll(tab.overlay).toMatch(new RegExp(`${NOT_A_COLOR}.*Vite also reports`, 's'));
    app.write(CONFIG, config('teal'));
    await expect.poll(tab.colors).toEqual(['#008080', '#008080']);
    expect(await tab.overlays()).toEqual([]);
  });
});
