import paletteLab from 'palette-lab/vite';
import { build, createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { describeInBrowser, newPage } from '../support/browser.js';
import { hex } from '../support/colors.js';
import { CONFIG, project, source } from '../support/project.js';

const config = (color) => source({ a: color }, { cssFile: 'src/palette.css' });

function viteProject() {
  const app = project({
    [CONFIG]: config('#123456'),
    'index.html': '<p>Text</p><script type="module">import "./src/main.scss"; import "./src/palette.css";</script>',
    'src/main.scss': "@use './scss/palette-lab' as pl; p { color: pl.color(a); background: var(--color-a) }",
  });
  return { app, options: { root: app.dir, configFile: false, logLevel: 'silent', plugins: [paletteLab()] } };
}

test('a Vite build writes the outputs first, and fails on a config error', async () => {
  const { app, options } = viteProject();
  const { output } = await build(options);
  expect(String(output.find(({ fileName }) => fileName.endsWith('.css')).source)).toMatch(
    /color:#123456.*--color-a:#123456/s,
  );
  app.write(CONFIG, config('nope'));
  await expect(build(options)).rejects.toThrow("'nope' is not a color");
});

describeInBrowser('the Vite dev server', () => {
  test('shows a problem in its overlay and recolors the app, with no reload, also after a restart', async () => {
    const { app, options } = viteProject();
    const server = await createServer({ ...options, server: { port: 0, host: '127.0.0.1' } });
    onTestFinished(() => server.close());
    await server.listen();
    const page = await newPage();
    const connected = page.waitForEvent('console', (message) => message.text().includes('connected'));
    await page.goto(server.resolvedUrls.local[0]);
    await connected;
    const colors = async () =>
      (await page.$eval('p', (p) => ['color', 'backgroundColor'].map((name) => getComputedStyle(p)[name]))).map(hex);
    await expect.poll(colors).toEqual(['#123456', '#123456']);
    await page.evaluate('window.unreloaded = true');

    app.write(CONFIG, config('nope'));
    await page.locator('vite-error-overlay').getByText("'nope' is not a color").waitFor();
    app.write(CONFIG, config('teal'));
    await expect.poll(colors).toEqual(['#008080', '#008080']);
    expect([await page.locator('vite-error-overlay').count(), await page.evaluate('window.unreloaded')]).toEqual([
      0,
      true,
    ]);

    await page.goto('about:blank');
    await server.restart();
    app.write(CONFIG, config('navy'));
    await expect.poll(() => app.read('src/palette.css')).toContain('#000080');
  });
});
