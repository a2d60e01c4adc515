import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

export const NO_CHROME = 'No Chrome or Chromium was found. Put one on PATH, or set CHROME_PATH.';

export function findChrome() {
  if (process.env.CHROME_PATH) return process.env.CHROME_PATH;
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => NAMES.map((name) => path.join(folder, name)));
  return [...onPath, ...USUAL_PLACES].find((file) => existsSync(file));
}

export function launchChrome() {
  const executablePath = findChrome();
  if (!executablePath) throw new Error(NO_CHROME);
  return chromium.launch({ executablePath, args: ['--force-color-profile=srgb'] });
}
