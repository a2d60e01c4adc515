import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { paletteLab } from 'palette-lab/sass';
import * as sass from 'sass';
import { expect, onTestFinished, test } from 'vitest';
import webpack from 'webpack';
import { CONFIG, project, ROOT } from '../support/project.js';

const STYLESHEET = "@use 'palette-lab' as pl; a { color: pl.color(a) }";

test('under webpack, mending a broken config rebuilds, in whichever file it is mended', async () => {
  const app = project({
    [CONFIG]: "exports.palette = { a: require('./a.js') };",
    'a.js': "module.exports = 'rgb(1 0 0)';",
    'main.scss': STYLESHEET,
    'main.js': "console.log(require('./main.scss'));",
  });
  const loader = createRequire(import.meta.url).resolve('sass-loader');
  const options = { implementation: sass, sassOptions: { importers: [paletteLab({ cwd: app.dir })] } };
  const compiler = webpack({
    mode: 'development',
    context: app.dir,
    entry: './main.js',
    output: { path: app.at('out') },
    module: { rules: [{ test: /\.scss$/, type: 'asset/source', loader, options }] },
  });
  let result;
  const watching = compiler.watch({}, (error, stats) => {
    result = String(error ?? stats.compilation.errors[0]?.message ?? app.read('out/main.js'));
  });
  onTestFinished(() => new Promise((resolve) => watching.close(resolve)));

  await expect.poll(() => result).toContain('rgb(1, 0, 0)');
  for (const [file, text, expected] of [
    ['a.js', 'module.exports = ;', 'Syntax error'],
    ['a.js', "module.exports = 'rgb(2 0 0)';", 'rgb(2, 0, 0)'],
    ['a.js', "module.exports = 'nope';", 'is not a color'],
    [CONFIG, "exports.palette = { a: 'rgb(3 0 0)' };", 'rgb(3, 0, 0)'],
    [CONFIG, "exports.palette = { a: require('./b.js') };", 'Cannot find module'],
    ['b.js', "module.exports = 'rgb(4 0 0)';", 'rgb(4, 0, 0)'],
  ]) {
    app.write(file, text);
    await expect.poll(() => result).toContain(expected);
  }
});

test.each([
  ['sass', 'compileStringAsync', /teal/],
  ['sass', 'compileString', /can't return a Promise/],
  ['sass-embedded', 'compileStringAsync', /teal/],
  ['sass-embedded', 'compileString', /needs Sass's asynchronous compiler/],
])('top-level await under %s, in %s', (compiler, method, expected) => {
  const app = project({ [CONFIG]: "export const palette = { a: await 'teal' };" });
  const script = `import * as sass from '${compiler}'; import paletteLab from 'palette-lab/sass';
    const importers = [paletteLab({ cwd: ${JSON.stringify(app.dir)} })];
    try { console.log((await sass.${method}("${STYLESHEET}", { importers, style: 'compressed' })).css); }
    catch (error) { console.log(error.message); }`;
  const options = { cwd: ROOT, encoding: 'utf8', timeout: 60_000 };
  const { status, stdout } = spawnSync(process.execPath, ['--input-type=module', '--eval', script], options);
  expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringMatching(expected) });
});

test('a rejected promise in the place of a color is an error, and ends nothing', async () => {
  const app = project({ [CONFIG]: "exports.palette = { a: Promise.reject(new Error('no')) };" });
  const importers = [paletteLab({ cwd: app.dir })];
  await expect(sass.compileStringAsync(STYLESHEET, { importers })).rejects.toThrow('is an await missing?');
});
