// The kit over a Bootstrap that the app compiled itself, from other outputs, and at run time.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { compileString, Logger } from 'sass';
import { expect, test } from 'vitest';
import { createPalette, toCss, toTailwind } from '../../src/core.js';
import { describeInBrowser, paint } from '../support/browser.js';
import { ROOT } from '../support/project.js';
import { compileTailwind } from '../support/tailwind.js';
import { ALL, audit, ON_FILLS, open, paletteOf, styleOf } from './bootstrap-page.js';

const PARTS =
  '<a class="btn btn-primary"></a><a class="bg-primary text-white"></a><a class="badge text-bg-primary"></a>';
const colorsOf = async (page, property) => paint(page, await styleOf(page, 'a', property));

describeInBrowser('the Bootstrap kit', () => {
  test('holds with another $prefix, and with dark mode by a media query', { timeout: 120_000 }, async () => {
    const bootstrap = compileString(
      '$prefix: "ui-"; $color-mode-type: media-query; @import "bootstrap/scss/bootstrap";',
      {
        loadPaths: [path.join(ROOT, 'node_modules')],
        logger: Logger.silent,
      },
    ).css;
    const palette = paletteOf(['facc15'], {
      config: { kitPrefix: 'ui-' },
      themes: { dark: { $media: '(prefers-color-scheme: dark)' } },
    });
    const page = await open(toCss(palette), ALL + ON_FILLS, { bootstrap });
    const pages = [];
    for (const [colorScheme, contrast, textRatio] of [
      ['light', 'no-preference', 4.5],
      ['dark', 'no-preference', 4.5],
      ['dark', 'more', 7],
    ]) {
      await page.emulateMedia({ colorScheme, contrast });
      const { failures } = await audit(page, { brands: ['usual', 'bfacc15'], themes: [''], textRatio });
      expect(failures.slice(0, 30)).toEqual([]);
      pages.push(...(await paint(page, await styleOf(page, 'body', 'backgroundColor'))));
    }
    expect(pages.map((hex) => hex < '#3')).toEqual([false, true, true]);
  });

  test("holds in Tabler's own components, with a pale brand", async () => {
    const bootstrap = readFileSync(path.join(ROOT, 'node_modules/@tabler/core/dist/css/tabler.css'), 'utf8');
    const body = `${PARTS}<div class="card">
      <p class="badge bg-primary-lt">a</p><p class="badge bg-primary text-primary-fg">a</p><p class="btn btn-primary">a</p>
      <p class="btn btn-ghost-primary">a</p><p class="status status-primary">a</p><p class="avatar">a</p>
      <p class="badge bg-purple text-purple-fg">a</p><p class="alert alert-success"><b class="alert-action">a</b></p>
      <p class="alert alert-primary">a</p><p class="alert alert-important alert-warning">a</p>
      <div class="nav nav-pills"><p class="nav-link active">a<b class="text-muted">a</b></p></div><i class="navbar-toggler-icon"></i></div>`;
    const page = await open(toCss(paletteOf(['facc15'], { config: { kitPrefix: 'tblr-' } })), body, { bootstrap });
    const { pairs, failures } = await audit(page, { brands: ['bfacc15'], themes: ['dark', 'light'] });
    expect({ pairs, failures }).toEqual({ pairs: 24, failures: [] });
    expect(await colorsOf(page, 'backgroundColor')).toEqual(['#facc15', '#facc15', '#facc15']);
    // Tabler draws this icon with lines that reach out of its box, which a mask would cut off.
    expect(await styleOf(page, 'i', 'maskImage')).toEqual(['none']);
  });

  test('works from tailwindFile alone', async () => {
    const theme = toTailwind(createPalette({ ui: { brand: '#facc15', kit: 'bootstrap' } }));
    const page = await open(await compileTailwind('@import "tailwindcss"; @import "theme";', theme, []), PARTS);
    expect(await colorsOf(page, 'backgroundColor')).toEqual(['#facc15', '#facc15', '#facc15']);
    expect(new Set(await colorsOf(page, 'color')).size).toBe(1);
  });

  test("toCss at run time gives a page that is built in one color a tenant's, in every theme", async () => {
    const cssFor = (brand) => toCss(createPalette({ ui: { brand, kit: 'bootstrap' } }));
    const body = ['light', 'dark', 'dark-contrast'].map((theme) => `<div data-bs-theme="${theme}">${PARTS}</div>`);
    const [page, wanted] = await Promise.all(
      ['#7c3aed', '#facc15'].map((brand) => open(cssFor(brand), PARTS + body.join(''))),
    );
    expect((await colorsOf(page, 'backgroundColor'))[0]).toBe('#7c3aed');
    await page.addStyleTag({ content: cssFor('#facc15') });
    expect((await colorsOf(page, 'backgroundColor'))[0]).toBe('#facc15');
    for (const property of ['backgroundColor', 'color'])
      expect(await colorsOf(page, property)).toEqual(await colorsOf(wanted, property));
  });
});
