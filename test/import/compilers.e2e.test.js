import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import path from 'node:path';
import * as sass from 'sass';
import { expect, onTestFinished, test } from 'vitest';
import { describeInBrowser, newPage } from '../support/browser.js';
import { CONFIG, project, ROOT } from '../support/project.js';
import { install } from './derived.js';

/** Runs `init --from src` while this process stays free to answer requests. */
async function init(app) {
  const running = app.start(['init', '--from', 'src']);
  const [status] = await once(running.child, 'close');
  return { status, stdout: running.stdout, stderr: running.stderr };
}

test('reading a project fetches nothing', async () => {
  let requests = 0;
  const server = createServer((_, response) => response.end(`@fetched: #${String(++requests).padStart(6, '0')};`));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  const host = `127.0.0.1:${server.address().port}`;
  const app = project({
    'src/a.less': `@import "http://${host}/a.less"; @import (less) url("//${host}/b.css"); @import (inline) "http://${host}/c";
      @a: darken(#222, 0%); a { background: data-uri("http://${host}/d.png") }`,
    'src/b.less': `@plugin "http://${host}/plugin.js";`,
    'src/c.scss': `@use "http://${host}/c";`,
  });
  const { status, stdout } = await init(app);
  expect([status, requests]).toEqual([0, 0]);
  expect(stdout).toContain(`not among the files that were read: http://${host}/a.less`);
  // The server does count.
  await fetch(`http://${host}/`);
  expect(requests).toBe(1);
});

test('stylesheets that make rules without end get a warning each, and do not fill the heap', () => {
  const app = project({
    'src/a.scss': '@while true { a { b: c; d: e } }',
    'src/b.less': 'each(range(1000000000), { a { b: @value } });',
    'src/c.scss': '$ink: mix(#000, #222);',
  });
  const { status, stderr } = app.run(['init', '--from', 'src'], { nodeArgs: ['--max-old-space-size=256'] });
  expect(status).toBe(0);
  expect(stderr).toMatch(/a\.scss:1: It was about to run out of memory.*b\.less:1: It was about to/s);
  expect(app.read(CONFIG)).toContain('#111111');
});

test('reading a project runs no Less plugin and no inline JavaScript', async () => {
  const write = "process.getBuiltinModule('node:fs').writeFileSync('ran', '')";
  const app = project({
    'src/plugin.js': `${write}; module.exports = { install() {} };`,
    'node_modules/less-plugin-x/index.js': `${write}; module.exports = { install() {} };`,
    'node_modules/kit/kit.less': '@plugin "x";',
    'src/a.less': '@plugin "plugin"; @a: #111;',
    'src/b.less': `@b: #222; @c: ~\`${write}\`;`,
    'src/c.less': '@import "kit/kit";',
    'vite.config.js': 'export default { css: { preprocessorOptions: { less: { javascriptEnabled: true } } } };',
  });
  const { status, stderr } = await init(app);
  expect([status, app.read('ran')]).toEqual([0, undefined]);
  expect(stderr).toMatch(
    /a\.less:1: It needs a Less plugin.*b\.less:1: It has inline JavaScript.*kit\.less:1: It needs/s,
  );
  expect(app.read(CONFIG)).toMatch(/a: '#111'.*b: '#222'/s);
  // Less itself does run the plugin.
  spawnSync(process.execPath, [path.join(ROOT, 'node_modules/less/bin/lessc'), 'src/a.less'], { cwd: app.dir });
  expect(app.read('ran')).toBe('');
});

test.each(['sass', 'sass-embedded'])("%s's warnings and @debug stay silent", async (name) => {
  const app = project({
    'src/a.scss': '@import "b"; @warn "loud"; @debug "loud";',
    'src/_b.scss': '$a: darken(#222, 1/2);',
  });
  install(app.dir, { [name]: name });
  const { status, stdout, stderr } = await init(app);
  // Not an empty stderr, since embedded Sass passes on whatever its native process prints.
  expect([status, stdout + stderr]).toEqual([0, expect.not.stringMatching(/loud|deprecat|warning/i)]);
  expect(app.read(CONFIG)).toContain("a: '#212121'");
});

describeInBrowser('a computed color is what the browser makes of the compiled CSS', () => {
  test('with fractional channels, outside the gamut, and in other color spaces', async () => {
    const values = [
      'color.mix(#010203, #fff, 33.3%)',
      'color.adjust(#36c, $lightness: -7.3%, $alpha: -0.123)',
      'color.adjust(#36c, $chroma: 0.2, $space: oklch)',
      'color.adjust(#f00, $lightness: 20%, $space: oklch)',
      'color.change(#36c, $red: 300)',
      'color.change(#36c, $green: -40)',
      'color.to-space(#36c, oklch)',
      'color.to-space(oklch(70% 0.15 150), lab)',
      'color.change(oklch(70% 0.1 150), $hue: none)',
      'color.change(oklch(70% 0.02 150), $lightness: 99%)',
      'color.to-space(color(display-p3 0.3 0.5 0.4), xyz)',
      'color.to-space(color(display-p3 0 1 0), rgb)',
      'color.to-space(color(display-p3 0 1 0), hwb)',
      'hwb(200 20% 30% / 0.5)',
    ];
    const scss = `@use 'sass:color'; ${values.map((value, index) => `$c${index}x: ${value};`).join('\n')}`;
    const app = project({ 'src/a.scss': scss });
    expect(await init(app)).toMatchObject({ status: 0, stderr: '' });
    const { palette } = JSON.parse(app.run(['show', '--json']).stdout);
    const config = app.read(CONFIG);
    const { css } = sass.compileString(`${scss} a { ${values.map((_, index) => `is: $c${index}x;`).join('')} }`);
    const theirs = Array.from(css.matchAll(/is: (.*);/g), ([, text]) => text);
    const ours = values.map((_, index) => new RegExp(`c${index}x: (?:\\{\\s+base: )?'(.*?)'`).exec(config)?.[1]);
    expect(Object.keys(palette)).toHaveLength(values.length);

    const page = await newPage();
    const channelsOf = (texts) =>
      page.evaluate((all) => {
        return all.map((text) => {
          document.body.style.color = `color-mix(in srgb, ${text} 100%, red 0%)`;
          return [...getComputedStyle(document.body).color.match(/-?[\d.]+(?:e-?\d+)?/g), 1].slice(0, 4).map(Number);
        });
      }, texts);
    const [expected, actual] = [await channelsOf(theirs), await channelsOf(ours)];
    const differs = (_, index) => expected[index].some((value, at) => Math.abs(value - actual[index][at]) > 0.51 / 255);
    expect(theirs.map((text, index) => `${text}: ${ours[index]}`).filter(differs)).toEqual([]);
  });
});
