import { InitColorSchemeScript } from '@mui/material';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { toHex, toP3 } from '../../src/color/format.js';
import * as core from '../../src/core.js';
import { describeInBrowser, newPage, paint } from '../support/browser.js';
import { sampled } from '../support/sweep.js';
import { devServer } from '../vite/dev-server.js';
import { muiThemeOf, sheetScript, showSheet } from './mui-page.js';

const ui = { brand: '#000080', kit: 'mui' };

const roleOf = ({ themes }, theme, role) =>
  themes.find(({ name }) => name === theme).roles.find(({ name }) => name === role);

/** A filled button, a text button, the tint behind that, and the page. */
const PROBED = ['brand-solid', 'primary-main', 'primary-main', 'page'];
const expected = (colors, theme) => PROBED.map((role) => toHex(roleOf(colors, theme, role).color));

async function shown(page) {
  const colors = await page.evaluate(() => {
    const [filled, text, row] = [...document.querySelectorAll('button'), document.querySelector('#root > div')].map(
      (one) => getComputedStyle(one),
    );
    return [filled.backgroundColor, text.color, `rgb(from ${text.backgroundColor} r g b / 1)`, row.backgroundColor];
  });
  return paint(page, colors);
}

async function open(config, { own = [], rows, ...media } = {}) {
  const page = await newPage(media);
  await showSheet(page, 'Probes', [muiThemeOf(core, config), ...own], rows);
  const palette = core.createPalette(config);
  const expectTheme = (theme, colors = palette) => expect.poll(() => shown(page)).toEqual(expected(colors, theme));
  return { page, palette, expectTheme };
}

describeInBrowser('muiTheme', () => {
  sampled({ first: 1 }).each([{}, { format: 'oklch', kitPrefix: 'app', themeSelector: '.{name}', cssPrefix: 'pl' }])(
    "follows the system and MUI's switch in all four themes, with %j",
    async (config) => {
      const { page, expectTheme } = await open({ ui, config });
      for (const [contrast, suffix] of [
        ['no-preference', ''],
        ['more', '-contrast'],
      ]) {
        for (const [system, other] of [
          ['light', 'dark'],
          ['dark', 'light'],
        ]) {
          await page.emulateMedia({ colorScheme: system, contrast });
          await page.evaluate(() => window.setMode('system'));
          await expectTheme(system + suffix);
          await page.evaluate((mode) => window.setMode(mode), other);
          await expectTheme(other + suffix);
        }
      }
    },
  );

  test('is chosen by the attribute that InitColorSchemeScript sets', async () => {
    const page = await newPage({ colorScheme: 'dark' });
    const body = renderToString(createElement(InitColorSchemeScript));
    await page.route('**/*', (route) => route.fulfill({ contentType: 'text/html', body }));
    await page.goto('http://127.0.0.1/');
    const selector = muiThemeOf(core, { ui }).cssVariables.colorSchemeSelector;
    expect(await page.locator(`html${selector.replace('%s', 'dark')}`).count()).toBe(1);
  });

  test.each([
    [false, 'dark', 'light'],
    ['all', 'light', 'dark'],
  ])('with $media: %j, a %s system gets %s', async ($media, colorScheme, theme) => {
    const { page, expectTheme } = await open({ ui, themes: { dark: { $media } } }, { colorScheme });
    await expectTheme(theme);
    await page.emulateMedia({ contrast: 'more' });
    await expectTheme(`${theme}-contrast`);
  });

  test('follows a brand on any element, and an override', async () => {
    const config = { ui, brands: { sun: { ui: '#facc15' } }, themes: { light: { page: '#faf5ee' } } };
    const { page, palette, expectTheme } = await open(config);
    await expectTheme('light');
    for (const selector of ['#root', 'html']) {
      await page.$eval(selector, (one) => one.setAttribute('data-brand', 'sun'));
      await page.emulateMedia({ colorScheme: 'light', contrast: 'no-preference' });
      await expectTheme('light', palette.brands[0]);
      await page.emulateMedia({ colorScheme: 'dark', contrast: 'more' });
      await expectTheme('dark-contrast', palette.brands[0]);
      await page.$eval(selector, (one) => one.removeAttribute('data-brand'));
    }
  });

  test("keeps the app's own options", async () => {
    const own = {
      colorSchemes: { light: { palette: { background: { default: '#fff8f0' } } } },
      components: { MuiCssBaseline: { styleOverrides: { body: { margin: 7 } } } },
    };
    const { page, expectTheme } = await open({ ui }, { own: [own] });
    expect((await shown(page)).at(-1)).toBe('#fff8f0');
    expect(await page.$eval('body', (body) => getComputedStyle(body).margin)).toBe('7px');
    await page.emulateMedia({ contrast: 'more' });
    await expectTheme('light-contrast');
  });

  test('takes a color at run time from toCss', async () => {
    const { page, expectTheme } = await open({ ui });
    const tenant = core.createPalette({ ui: { ...ui, brand: '#f97316' } });
    await page.addStyleTag({ content: core.toCss(tenant) });
    for (const theme of ['light', 'dark', 'light-contrast', 'dark-contrast']) {
      const [colorScheme, isHigh] = theme.split('-');
      await page.emulateMedia({ colorScheme, contrast: isHigh ? 'more' : 'no-preference' });
      await expectTheme(theme, tenant);
    }
  });

  test('has Display P3 on a screen that shows it', async () => {
    const { page, palette } = await open({ ui: { ...ui, brand: 'oklch(0.6 0.3 150)' }, config: { gamut: 'p3' } });
    const fill = () => page.$eval('button', (button) => getComputedStyle(button).backgroundColor);
    expect(await fill()).toMatch(/^rgb/);
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setEmulatedMedia', { features: [{ name: 'color-gamut', value: 'p3' }] });
    await expect.poll(fill).toBe(toP3(roleOf(palette, 'light', 'brand-solid').p3));
  });

  test('shows the focus in forced colors', async () => {
    const { page } = await open({ ui }, { forcedColors: 'active' });
    await page.keyboard.press('Tab');
    await expect.poll(() => page.$eval('button', (button) => getComputedStyle(button).outlineStyle)).toBe('solid');
  });

  test('follows a draft of the page in Vite', async () => {
    const main = "import { muiTheme } from './palette.js'; window.show('Probes', [muiTheme], [{}]);";
    const { origin } = await devServer(
      { ui, config: { jsFile: 'palette.js', scssFile: false } },
      {
        'index.html':
          '<!doctype html><div id="root"></div><script src="/sheet.js"></script><script type="module" src="/main.js"></script>',
        'public/sheet.js': sheetScript(),
        'main.js': main,
      },
    );
    const page = await newPage();
    await page.goto(`${origin}/__palette`);
    const buttons = page.frameLocator('iframe').locator('button');
    const colors = async () => {
      const [filled, text] = await buttons.evaluateAll((all) =>
        all.map((one) => getComputedStyle(one)).map(({ color, backgroundColor }) => ({ color, backgroundColor })),
      );
      return text && paint(page, [filled.backgroundColor, text.color]);
    };
    const expectBrand = (brand) =>
      expect
        .poll(colors, { timeout: 20_000 })
        .toEqual(expected(core.createPalette({ ui: { ...ui, brand } }), 'light').slice(0, 2));
    await expectBrand(ui.brand);
    await page.getByLabel('brand color').fill('#facc15');
    await expectBrand('#facc15');
    await page.getByRole('button', { name: 'Discard', exact: true }).click();
    await expectBrand(ui.brand);
  });
});
