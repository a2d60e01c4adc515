// `withBrand` in a running app, in the audit and on the live page.
import { formatHex } from 'culori';
import { expect, test } from 'vitest';
import { audit } from '../../dist/playwright.js';
import * as core from '../../src/core.js';
import { describeInBrowser, newPage } from '../support/browser.js';
import { CONFIG, project } from '../support/project.js';
import { devServer } from '../vite/dev-server.js';
import { moduleOf, sheetScript, shopHtml, showShop, styleOf } from './mui-page.js';

const YELLOW = '#facc15';
const ui = { brand: YELLOW, kit: 'mui' };
const module = moduleOf(core, { ui });
const { withBrand } = await import(`data:text/javascript,${encodeURIComponent(module)}`);
const roleOf = (name, config = { ui }) =>
  formatHex({ mode: 'rgb', ...core.createPalette(config).themes[0].roles.find((role) => role.name === name).color });
const { main } = withBrand().palette.primary;

const fillOf = async (page, selector) => formatHex(await styleOf(page, selector, 'backgroundColor'));
const textOf = async (page, selector) => formatHex(await styleOf(page, selector, 'color'));

async function open(options, media, source = module) {
  const page = await newPage(media);
  await showShop(page, source, options);
  return page;
}

describeInBrowser('withBrand', () => {
  test.each(['{}', '{ cssVariables: true }'])(
    'a button has the exact brand unless the app paints it, with %s',
    async (options) => {
      const page = await open(`withBrand(${options})`);
      for (const id of ['#save', '#grouped', '#add']) {
        expect([await fillOf(page, id), await textOf(page, id)], id).toEqual([YELLOW, roleOf('on-brand')]);
      }
      for (const id of ['#white', '#styled', '#bar']) expect(await fillOf(page, id), id).toBe(main);
      expect([await textOf(page, '#cancel'), await fillOf(page, '#off')]).toEqual([main, '#000000']);
      await page.hover('#save');
      expect(await fillOf(page, '#save')).toBe(roleOf('brand-solid-hover'));
    },
  );

  test.each([
    ['styleOverrides: { root: { borderRadius: 9 } }', true],
    ['styleOverrides: { root: [() => ({ borderRadius: 9, "&.Mui-disabled": { color: "gray" } })] }', true],
    [
      'variants: [{ props: { variant: "text" }, style: { color: "red" } }, { props: {}, style: { borderRadius: 9 } }]',
      true,
    ],
    [
      'styleOverrides: { root: ({ ownerState }) => ({ borderRadius: 9, color: ownerState.variant === "contained" && "#fff" }) }',
      false,
    ],
    ['styleOverrides: { root: "border-radius: 9px; &:hover { background: navy }" }', false],
    [
      'styleOverrides: { root: { borderRadius: 9, variants: [{ props: { color: "primary" }, style: { color: "#fff" } }] } }',
      false,
    ],
  ])("the app's own %s is kept", async (own, isExact) => {
    const page = await open(`withBrand({ components: { MuiButton: { ${own} } } })`);
    expect(await styleOf(page, '#save', 'borderRadius')).toBe('9px');
    expect(await fillOf(page, '#save')).toBe(isExact ? YELLOW : main);
  });

  test('a button has the text of ui.onBrand', async () => {
    const config = { ui: { ...ui, brand: '#6d28d9', onBrand: '#fff8e1' } };
    const page = await open('withBrand()', {}, moduleOf(core, config));
    expect([await fillOf(page, '#save'), await textOf(page, '#save')]).toEqual([
      roleOf('brand-solid', config),
      '#fff8e1',
    ]);
  });

  test("keeps the app's own colors, and theme.palette.mode follows its switch", async () => {
    const page = await open("withBrand({ colorSchemes: { dark: true }, palette: { ochre: { main: '#e3d026' } } })");
    expect([await fillOf(page, '#ochre'), await fillOf(page, '#card')]).toEqual(['#e3d026', '#ffffff']);
    await page.evaluate(() => shop.setMode('dark'));
    await expect.poll(() => fillOf(page, '#card')).toBe('#222222');
    expect([await fillOf(page, '#save'), await textOf(page, '#cancel')]).toEqual([YELLOW, YELLOW]);
  });

  test("alpha(palette.action.selected, 0.3) is the app's own", async () => {
    const page = await open("withBrand({ palette: { action: { selected: 'rgba(218, 222, 231, 0.3)' } } })");
    expect(await styleOf(page, '#row', 'backgroundColor')).toBe('rgba(218, 222, 231, 0.3)');
  });

  test('a page from a server is dark from the first paint', async () => {
    const page = await newPage({ colorScheme: 'dark' });
    await page.setContent(shopHtml(withBrand({ cssVariables: true, colorSchemes: { dark: true } })));
    expect([await fillOf(page, 'body'), await textOf(page, '#cancel')]).toEqual(['#121212', YELLOW]);
  });

  test('the live page says that the app follows on Save, and it does', async () => {
    const { origin } = await devServer(
      { ui, config: { jsFile: 'palette.js', scssFile: false } },
      {
        'index.html':
          '<!doctype html><div id="root"></div><script src="/shop.js"></script><script type="module" src="/main.js"></script>',
        'public/shop.js': `window.shop = {};${sheetScript('mui-shop.jsx')}`,
        'main.js': "import { withBrand } from './palette.js'; shop.show(withBrand({ cssVariables: true }));",
      },
    );
    const page = await newPage();
    await page.goto(`${origin}/__palette`);
    await page.getByText('Compiled colors follow on Save').waitFor();
    await page.getByLabel('brand color').fill('#6d28d9');
    await page.getByRole('button', { name: /^Save/ }).click();
    const button = page.frameLocator('iframe').locator('#save');
    const fill = () => button.evaluate((one) => getComputedStyle(one).backgroundColor).then(formatHex, String);
    await expect.poll(fill).toBe('#6d28d9');
  });
});

describeInBrowser('the audit of an app with its own theme', () => {
  /** The themes are those in which a faint text is found. */
  async function audited(options, settings) {
    const page = await open(options);
    await page.$eval('#root', (root) => root.insertAdjacentHTML('beforeend', '<p style="opacity: 0.2">Faint</p>'));
    const config = { ui, config: { jsFile: 'a.js', scssFile: false } };
    const cwd = project({ [CONFIG]: `module.exports = ${JSON.stringify(config)};` }).dir;
    const { findings, problems } = await audit(page, { cwd, controls: false, ignore: '#paper', ...settings });
    expect(findings.map(({ advice }) => advice).join()).not.toContain('--color');
    return { themes: findings.map(({ theme }) => theme).sort(), told: problems.map(({ message }) => message) };
  }

  const only = (mode, others) => `The page has its own MUI theme, and shows only ${mode}. Not measured: ${others}.`;

  test.each([
    ['withBrand({ cssVariables: true, colorSchemes: { dark: true } })', {}, ['dark', 'light'], []],
    ['withBrand({ colorSchemes: { dark: true } })', { theme: 'light' }, ['light'], []],
    ["withBrand({ palette: { mode: 'dark' } })", {}, ['dark'], [only('dark', 'light')]],
    ['withBrand()', { theme: 'dark' }, [], [only('light', 'dark'), expect.stringContaining('Nothing was measured')]],
    ['{}', { theme: 'light' }, ['light'], [expect.stringContaining('no color of the brand')]],
  ])('%s with %j is measured in %j', async (options, settings, themes, told) => {
    expect(await audited(options, settings)).toEqual({ themes, told });
  });
});
