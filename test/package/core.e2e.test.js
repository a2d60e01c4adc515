import { gzipSync } from 'node:zlib';
import { build } from 'rolldown';
import { expect, test } from 'vitest';
import { COLOR_NAMES } from '../../src/color/keywords.js';
import { createPalette } from '../../src/core.js';
import everyKey from '../golden/format-1/options.cjs';
import { describeInBrowser, newPage } from '../support/browser.js';
import { family, hex } from '../support/colors.js';
import { project } from '../support/project.js';

/** What an app's bundler makes of some code for a browser. */
async function bundle(code) {
  const app = project({ 'main.js': code });
  app.link();
  const logs = [];
  const onLog = (_, { message }) => logs.push(message);
  const { output } = await build({
    input: app.at('main.js'),
    platform: 'browser',
    onLog,
    write: false,
    output: { minify: true },
  });
  expect([logs, output.length, output[0].imports, output[0].dynamicImports]).toEqual([[], 1, [], []]);
  return output[0];
}

test("all of palette-lab/core needs nothing of Node's, and is at most 80 kB", async () => {
  const { code, exports } = await bundle("export * from 'palette-lab/core';");
  expect(exports.sort().join(' ')).toBe(
    'PaletteError createPalette defineConfig toCss toJs toScss toTailwind toTokens',
  );
  expect(code.match(/["'`]node:\w+|\bprocess\.\w+|\bBuffer\b|\brequire\(/g)).toBe(null);
  expect(gzipSync(code).length).toBeLessThanOrEqual(80_000);
});

test('both entries have the same PaletteError', async () => {
  const [core, main] = await Promise.all([import('../../dist/core.js'), import('../../dist/index.js')]);
  expect(() => core.createPalette({ palette: { a: 'no color' } })).toThrow(main.PaletteError);
});

test('the bundle, which leaves parts of its libraries out, gives what the source gives', async () => {
  const built = await import('../../dist/core.js');
  const named = COLOR_NAMES.map((name) => [`mixed-${name}`, { base: `rgb(from ${name} r g b)`, gradations: 0 }]);
  const spaces = ['a98-rgb', 'prophoto-rgb', 'rec2020', 'xyz-d50', 'display-p3-linear'];
  const texts = spaces.map((space) => `color(${space} 0.2 0.4 0.3)`);
  const others = texts.map((text, index) => [`other${index}`, text]);
  const config = {
    ...everyKey,
    palette: { ...everyKey.palette, ...Object.fromEntries(named), ...Object.fromEntries(others) },
  };
  expect(built.createPalette(config)).toEqual(createPalette(config));
});

describeInBrowser('palette-lab/core', () => {
  test('themes a page from a color that its user picks', async () => {
    const { code } = await bundle(`
      import { createPalette, toCss } from 'palette-lab/core';
      document.querySelector('input').oninput = ({ target }) => {
        const palette = { brand: { base: target.value, scale: true }, mixed: 'color-mix(in srgb, red, blue)' };
        const themes = { light: { link: '{brand.700}' }, dark: { link: '{brand.300}' } };
        document.querySelector('style').textContent = toCss(createPalette({ palette, themes }));
      };`);
    const page = await newPage();
    await page.setContent('<style></style><input type="color"><p data-theme="dark" style="color: var(--color-link)">');
    await page.addScriptTag({ content: code, type: 'module' });
    await page.waitForFunction(() => document.querySelector('input').oninput);
    for (const base of ['#0d9488', '#f43f5e']) {
      await page.fill('input', base);
      expect(hex(await page.$eval('p', (p) => getComputedStyle(p).color))).toBe(family({ base, scale: true })[300]);
    }
  });
});
