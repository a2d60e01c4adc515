// Takes the README's picture: the dashboard of shadcn-admin as it comes, and after one `plab init`.
// Usage: node trials/before-after.mjs [FOLDER]
import path from 'node:path';
import { launchChrome } from '../test/support/chrome.js';
import { APPS } from './apps.mjs';
import { withPage } from './looking.mjs';
import { packInto, USUAL_FOLDER, workspace } from './workspace.mjs';

const INIT = 'plab init 7c3aed --write';
const WINDOW = { width: 1000, height: 900 };
/** Below this, the dashboard lists people. */
const SHOWN = { x: 0, y: 0, width: WINDOW.width, height: 800 };

const folder = path.resolve(process.argv[2] ?? USUAL_FOLDER);
const app = APPS['shadcn-admin'];
const tools = workspace(path.join(folder, 'shadcn-admin'), path.join(folder, 'before-after.log'));
const browser = await launchChrome();

/** The dashboard on a system with that color scheme, as a data URL. */
function photograph(url, scheme) {
  return withPage(browser, url, scheme, async (page) => {
    // The chart's bars are random, and must be the same in every picture.
    await page.addInitScript(() => {
      let seed = 7;
      Math.random = () => {
        seed = (seed * 16_807) % 2_147_483_647;
        return seed / 2_147_483_647;
      };
    });
    await page.setViewportSize(WINDOW);
    await page.reload({ waitUntil: 'networkidle' });
    await page.locator('.recharts-bar-rectangle').first().waitFor();
    // The bars grow by script, which a screenshot does not wait for.
    await page.waitForTimeout(3000);
    return `data:image/png;base64,${(await page.screenshot({ clip: SHOWN })).toString('base64')}`;
  });
}

async function photographBuilt(...schemes) {
  await tools.run('npx', 'vite', 'build');
  return tools.serving(app.start, (url) => Promise.all(schemes.map((scheme) => photograph(url, scheme))));
}

await tools.prepare(app.create, packInto(folder));
const [before] = await photographBuilt('light');
await tools.run('npx', ...INIT.split(' '));
const [light, dark] = await photographBuilt('light', 'dark');

const page = await browser.newPage();
await page.setContent(`<style>
  main { display: flex; gap: 32px; width: max-content; padding: 28px 32px 32px; background: #f4f4f5; }
  figure { display: grid; gap: 18px; margin: 0; font: 600 30px/36px Inter, system-ui; color: #18181b; }
  code { margin-left: 12px; font: 26px monospace; color: #52525b; }
  img { grid-area: 2 / 1; border-radius: 12px; outline: 1px solid #d4d4d8; }
</style>
<main>
  <figure>Before<img src="${before}"></figure>
  <figure>
    <span>After <code>npx ${INIT}</code></span>
    <img src="${light}"><img src="${dark}" style="clip-path: polygon(78% 0, 100% 0, 100% 100%, 52% 100%)">
  </figure>
</main>`);
await page.locator('main').screenshot({ path: 'docs/images/before-after.png' });
await browser.close();
