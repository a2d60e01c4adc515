import { describe, expect, onTestFinished } from 'vitest';
import { findChrome, launchChrome, NO_CHROME } from './chrome.js';
import { hex } from './colors.js';
import { requireE2eName } from './e2e.js';
import { CONFIG, project } from './project.js';

let launching;

/** One browser serves all the test files of a process. It ends with the process. */
function sharedBrowser() {
  requireE2eName();
  launching ??= launchChrome();
  return launching;
}

/** Tests that need a browser. With none they are skipped, except under CI, where they fail. */
export function describeInBrowser(name, define) {
  const skipped = !findChrome() && !process.env.CI;
  if (skipped) process.stderr.write(`Skipping "${name}". ${NO_CHROME}\n`);
  describe.skipIf(skipped)(name, define);
}

/** A new tab. An exception in it fails the test. */
export async function newPage(options = {}) {
  const browser = await sharedBrowser();
  const context = await browser.newContext({
    viewport: { width: 1440, height: 900 },
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  return page;
}

/** Makes the window as high as its page. The audit reads screenshots, so it is quickest on one screen with no room to spare. */
export async function growToFit(page) {
  const height = await page.evaluate(() => document.body.scrollHeight);
  await page.setViewportSize({ width: page.viewportSize().width, height: height + 10 });
}

/** Runs `plab` on a config and opens its page. */
export async function openPreview(config, { files, args, nodeArgs, ...options } = {}) {
  const app = project({ [CONFIG]: config, ...files });
  const server = await app.preview(args, nodeArgs);
  const page = await newPage(options);
  await page.goto(server.url);
  await page.waitForSelector('[data-swatch], [role="alert"]');
  const swatch = (name) => page.locator(`[data-swatch=${JSON.stringify(name)}]`);
  return {
    app,
    server,
    page,
    swatch,
    colorOf: async (name) => hex(await swatch(name).evaluate((element) => getComputedStyle(element).backgroundColor)),
    clipboard: () => page.evaluate(() => navigator.clipboard.readText()),
  };
}

/** The 8-bit color that the browser paints for each CSS color, without its alpha. */
export function paint(page, colors) {
  return page.evaluate((list) => {
    const context = new OffscreenCanvas(list.length, 1).getContext('2d');
    list.forEach((color, x) => {
      if (!CSS.supports('color', color)) throw new Error(`${color} is not a color`);
      context.fillStyle = color;
      context.fillRect(x, 0, 1, 1);
    });
    const { data } = context.getImageData(0, 0, list.length, 1);
    return list.map((_, x) => `#${[0, 1, 2].map((c) => data[x * 4 + c].toString(16).padStart(2, '0')).join('')}`);
  }, colors);
}
