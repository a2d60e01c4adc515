import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

export const NO_CHROME = 'No Chrome or Chromium was found. Put one on PATH, or set CHROME_PATH.';

const onPath = (names) =>
  (process.env.PATH ?? '').split(path.delimiter).flatMap((folder) => names.map((name) => path.join(folder, name)));

export function findChrome() {
  return process.env.CHROME_PATH || [...onPath(NAMES), ...USUAL_PLACES].find((file) => existsSync(file));
}

/** The same engine without a browser's windows. It starts and opens a tab in a third of the time. */
export function findHeadlessShell() {
  return onPath(['chromium-headless-shell', 'chrome-headless-shell']).find((file) => existsSync(file));
}

/**
 * Each context gets a window, and even with no screen Chrome loads two pages of its own into it, for the address bar.
 * It also starts a spare process for a next tab, which never comes. Together they take longer than most tests do.
 */
const UNUSED_FEATURES = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'SpareRendererForSitePerProcess'];

/** Playwright's own `--disable-features`. It exports no such list, so a browser that it has started is asked. */
async function featuresSwitchOf(executablePath) {
  const browser = await chromium.launch({ executablePath, args: ['--enable-automation'] });
  try {
    const session = await browser.newBrowserCDPSession();
    const { arguments: all } = await session.send('Browser.getBrowserCommandLine');
    return all.findLast((argument) => argument.startsWith('--disable-features='));
  } finally {
    await browser.close();
  }
}

export async function launchChrome() {
  const executablePath = findChrome();
  if (!executablePath) throw new Error(NO_CHROME);
  // Chrome heeds only the last `--disable-features`, so ours has to repeat Playwright's.
  const features = [await featuresSwitchOf(executablePath), ...UNUSED_FEATURES].join();
  return chromium.launch({ executablePath, args: ['--force-color-profile=srgb', features] });
}
