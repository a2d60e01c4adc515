import { rmSync } from 'node:fs';
import { compileString } from 'sass';
import { createServer, build as viteBuild } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import WebSocket from 'ws';
import { paletteLab } from '../../dist/sass.js';
import vitePlugin from '../../dist/vite.js';
import { CONFIG, project, SCSS } from '../support/project.js';
import { asFiles, color, MODES } from './tokens-support.js';

const FOLLOWS = "exports.sources = ['./tokens'];\n";
const token = (name, hex) => JSON.stringify({ [name]: color(hex) });

test.each([[[]], [['--poll']]])('the watcher follows saved, added and deleted token files: %j', async (args) => {
  const config = `${FOLLOWS}exports.config = { cssFile: 'a.css', tokensFile: 'tokens/out.tokens.json' };`;
  const app = project({ [CONFIG]: config });
  const running = await app.watch(args);
  expect(running.stderr).toContain("'./tokens' cannot be read");
  const css = () => expect.poll(() => app.read('a.css') ?? '');

  app.write('tokens/a.json', token('a', '#111111'));
  await css().toContain('--color-a: #111111');
  app.write('tokens/a.json', token('a', '#222222'));
  await css().toContain('--color-a: #222222');
  app.write('tokens/b.json', token('b', '#333333'));
  await css().toContain('--color-b: #333333');
  app.write('tokens/new/deep/c.json', token('c', '#444444'));
  await css().toContain('--color-c: #444444');
  app.write('tokens/new/deep/c.json', token('c', '#555555'));
  await css().toContain('--color-c: #555555');
  app.write('tokens/d.json5', "{ d: { $value: '#666666' } }");
  await css().toContain('--color-d: #666666');
  app.write('tokens/d.json5', "{ d: { $value: '#777777' } }");
  await css().toContain('--color-d: #777777');
  rmSync(app.at('tokens/b.json'));
  await css().not.toContain('--color-b');
  rmSync(app.at('tokens/new'), { recursive: true });
  await css().not.toContain('--color-c');
});

test("the page follows the tokens, and tunes and saves only the config's own entries", async () => {
  const app = project({ ...asFiles(MODES), [CONFIG]: `${FOLLOWS}exports.palette = { a: 'teal' };\n` });
  const { port } = new URL((await app.preview()).url);
  const socket = new WebSocket(`ws://127.0.0.1:${port}/`, { origin: `http://localhost:${port}` });
  const families = new Map();
  const saves = [];
  socket.on('error', () => {});
  socket.on('message', (data) => {
    const { patch, refusals } = JSON.parse(data);
    for (const family of patch?.families ?? []) families.set(family.name, family);
    if (refusals) saves.push(refusals);
  });
  const baseOf = (name) => expect.poll(() => families.get(name)?.swatches[0].hex);
  await baseOf('gray').toBe('#6b7280');
  expect(families.get('gray').untunable).toContain('token file');

  const edits = [{ entry: 'a', knob: 'base', value: '#ff0000', was: 'teal' }];
  socket.send(JSON.stringify({ type: 'draft', edits }));
  await baseOf('a').toBe('#ff0000');
  app.write('tokens/base.json', app.read('tokens/base.json').replace('#6b7280', '#666666'));
  await baseOf('gray').toBe('#666666');
  socket.send(JSON.stringify({ type: 'save', edits: [...edits, { ...edits[0], entry: 'gray' }] }));
  await expect.poll(() => saves).toMatchObject([[{ entry: 'gray' }]]);
  expect(app.read(CONFIG)).toBe(`${FOLLOWS}exports.palette = { a: '#ff0000' };\n`);
});

test('a synchronous Sass compilation reads the tokens, and names them among its files', () => {
  const app = project({ ...asFiles(MODES), [CONFIG]: FOLLOWS });
  const scss = "@use 'palette-lab' as pl; a { color: pl.color(gray, 900); }";
  const { css, loadedUrls } = compileString(scss, { importers: [paletteLab({ cwd: app.dir })] });
  expect(css).toMatch(/#111827|rgb\(17, 24, 39\)/);
  expect(loadedUrls.map(String)).toContainEqual(expect.stringContaining('tokens/base.json'));
});

test.each([
  ['a dev server', (options) => createServer({ ...options, server: { middlewareMode: true, ws: false } })],
  [
    'a build that watches',
    (options) => viteBuild({ ...options, build: { watch: {}, rollupOptions: { input: `${options.root}/main.js` } } }),
  ],
])('Vite follows saved and added token files in %s', async (_, start) => {
  const app = project({ [CONFIG]: FOLLOWS, 'tokens/a.json': token('first', '#111'), 'main.js': 'console.log(1);' });
  const running = await start({ root: app.dir, configFile: false, logLevel: 'silent', plugins: [vitePlugin()] });
  onTestFinished(() => running.close());
  await expect.poll(() => app.read(SCSS) ?? '').toContain('first');
  // A build does not say when its watcher is ready, so the file is saved until it is seen.
  const afterSaving = (file, name) => () => {
    app.write(file, token(name, '#222'));
    return app.read(SCSS);
  };
  await expect.poll(afterSaving('tokens/a.json', 'saved'), { interval: 300 }).toContain('saved');
  await expect.poll(afterSaving('tokens/b.json', 'added'), { interval: 300 }).toContain('added');
});

test('the readers are loaded only for a config with sources', () => {
  const spy = "process.on('exit', () => console.log(Object.keys(require.cache).join()));";
  const app = project({ ...asFiles(MODES), 'spy.cjs': spy, [CONFIG]: "exports.palette = { a: 'teal' };" });
  const build = () => app.run(['build'], { nodeArgs: ['--require', './spy.cjs'] }).stdout;
  expect(build()).not.toContain('read-tokens');
  app.write(CONFIG, FOLLOWS);
  expect(build()).toContain('read-tokens');
  expect(app.read(SCSS)).toContain('gray');
});
