// Draws the picture of docs/guides/mui.md. With `FILE SCHEME,… COLOR…` it draws others, where the color `stock` is MUI's own.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as core from '../dist/core.js';
import { launchChrome } from '../test/support/chrome.js';
import { muiThemeOf, showSheet } from '../test/ui/mui-page.js';

const WIDTH = 620;
const STOCK = { colorSchemes: { dark: true }, cssVariables: { colorSchemeSelector: 'data-mui-color-scheme' } };

async function drawSheet(path, brands, schemes, columns) {
  const browser = await launchChrome();
  const pictures = [];
  for (const brand of brands) {
    const page = await browser.newPage({ viewport: { width: WIDTH, height: 100 } });
    await showSheet(page, 'Screen', [brand === 'stock' ? STOCK : muiThemeOf(core, { ui: { brand, kit: 'mui' } })]);
    for (const scheme of schemes) {
      const [colorScheme, contrast] = scheme.split('-');
      await page.emulateMedia({ colorScheme, contrast: contrast ? 'more' : 'no-preference' });
      await page.waitForSelector(`[data-mui-color-scheme="${colorScheme}"]`);
      pictures.push((await page.screenshot({ fullPage: true })).toString('base64'));
    }
  }
  const page = await browser.newPage({ viewport: { width: WIDTH * columns, height: 100 } });
  const images = pictures.map((data) => `<img src="data:image/png;base64,${data}">`).join('');
  await page.setContent(`<body style="margin: 0; display: flex; flex-wrap: wrap">${images}</body>`);
  writeFileSync(path, await page.screenshot({ fullPage: true }));
  await browser.close();
}

const [path, schemes, ...brands] = process.argv.slice(2);
if (path) await drawSheet(path, brands, schemes.split(','), 3);
else {
  const picture = fileURLToPath(new URL('../docs/images/mui.png', import.meta.url));
  await drawSheet(picture, ['#7c3aed', '#facc15'], ['light', 'dark'], 2);
}
