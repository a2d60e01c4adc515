// Draws a screen of Angular Material's components, for some brands and themes.
//   node bench/angular-material-sheet.mjs                                   the picture in the docs
//   node bench/angular-material-sheet.mjs out.png light,dark '#f00' stock   any other
import { fileURLToPath } from 'node:url';
import { createPalette, toCss } from 'palette-lab';
import { launchChrome } from '../test/support/chrome.js';
import { SCREEN, showSheet, stylesWith } from '../test/ui/angular-material-page.js';

const WIDTH = 600;

async function drawSheet(path, themes, brands, columns) {
  const browser = await launchChrome();
  const pictures = [];
  const page = await browser.newPage();
  await showSheet(page, stylesWith(undefined, { rules: 'html { color-scheme: light dark }' }), SCREEN);
  await page.getByRole('button', { name: 'Outlined' }).focus();
  await page.keyboard.press('Shift+Tab');
  const ours = await page.addStyleTag({ content: ' ' });
  for (const brand of brands) {
    const css = brand === 'stock' ? '' : toCss(createPalette({ ui: { brand, kit: 'angular-material' } }));
    await ours.evaluate((style, text) => style.replaceChildren(text), css);
    for (const theme of themes) {
      const [colorScheme, contrast] = theme.split('-');
      await page.emulateMedia({ colorScheme, contrast: contrast ? 'more' : 'no-preference' });
      pictures.push(await page.locator('app-sheet').screenshot({ animations: 'disabled' }));
    }
  }
  await page.setViewportSize({ width: WIDTH * columns, height: 100 });
  const images = pictures.map((picture) => `<img src="data:image/png;base64,${picture.toString('base64')}">`);
  await page.setContent(`<body style="margin: 0; display: flex; flex-wrap: wrap">${images.join('')}`);
  await page.screenshot({ path, fullPage: true });
  await browser.close();
}

const [path, themes, ...brands] = process.argv.slice(2);
if (path) await drawSheet(path, themes.split(','), brands, 3);
else {
  const picture = fileURLToPath(new URL('../docs/images/angular-material.png', import.meta.url));
  await drawSheet(picture, ['light', 'dark'], ['#7c3aed', '#facc15'], 2);
}
