// WebKitGTK stands in for Safari. It must compute the colors that Chromium does, where all the other tests run.
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { clippedInEachView, TOUR_CONFIG } from '../page/label-tour.js';
import { newPage } from '../support/browser.js';
import { hex } from '../support/colors.js';
import { CONFIG, project } from '../support/project.js';
import { BOOTSTRAP, COMPONENTS, ON_FILLS } from '../ui/bootstrap-page.js';
import { differing, isSame, readColors } from './computed-colors.js';
import * as small from './small-site.js';
import { launchWebKit } from './webkit.js';

const THEMES = ['light', 'dark', 'light-contrast', 'dark-contrast'];
const YELLOW = '#facc15';
const BOOTSTRAP_BODY = COMPONENTS.replaceAll('§', '') + ON_FILLS;

let webkit;
let compared = 0;
beforeAll(async () => {
  webkit = await launchWebKit();
});
afterAll(async () => {
  if (webkit) console.log(`Compared ${compared} computed values in WebKitGTK ${webkit.version}.`);
  await webkit?.close();
});

const html = (sheets, body) =>
  `<!doctype html><html><head>${sheets.map((href) => `<link rel="stylesheet" href="${href}">`).join('')}</head><body>${body}`;

const configOf = ({ config, ...rest }) =>
  `module.exports = ${JSON.stringify({ config: { cssFile: 'theme.css', scssFile: false, ...config }, ...rest })};`;

function succeed(app, ...args) {
  const { status, stderr } = app.run(args);
  expect(status, stderr).toBe(0);
}

/** Opens a file in both browsers. For each theme in turn, gives the colors in WebKit and those in Chromium. */
async function readInBoth(file, themes = [null]) {
  const browsers = [webkit, await newPage()];
  await Promise.all(browsers.map((browser) => browser.goto(pathToFileURL(file).href)));
  const readings = [];
  for (const theme of themes) readings.push(await Promise.all(browsers.map((browser) => readColors(browser, theme))));
  return readings;
}

function expectAlike([inWebKit, inChromium], theme) {
  compared += Object.keys(inWebKit).length;
  const wrong = differing(inWebKit, inChromium).map((at) => `${at}: ${inWebKit[at]}, not ${inChromium[at]}`);
  expect.soft(wrong.slice(0, 10), `${wrong.length} differ in ${theme}`).toEqual([]);
}

const valueAt = (reading, end) => reading[Object.keys(reading).find((label) => label.endsWith(end))];

describe('the generated CSS', () => {
  const SAMPLE = '<p class="fill">a</p><p class="text">a</p><p class="swatches">a</p>';
  const CHOICES = [...THEMES.map((name) => `data-theme="${name}"`), 'data-brand="zen"', 'data-brand="sun"', ''];
  const NESTED = CHOICES.map(
    (outer) => `<div ${outer}>${CHOICES.map((inner) => `<div ${inner}>${SAMPLE}</div>`).join('')}</div>`,
  );
  const USES = `
    .fill { color: var(--color-on-brand); background: var(--color-brand-solid) }
    .text { color: var(--color-text); background: var(--color-page); border-color: var(--color-link) }
    .swatches { color: var(--color-brand-600); background: var(--color-vivid); border-color: var(--color-glass) }`;

  test.each([{ format: 'hex' }, { format: 'rgb' }, { format: 'hsl' }, { format: 'oklch' }, { gamut: 'p3' }])(
    'with %j, in nested themes and brands',
    async (config) => {
      const app = project({
        [CONFIG]: configOf({
          config,
          ui: '#7c3aed',
          palette: { vivid: 'oklch(0.7 0.3 150)', glass: '#0d948880' },
          brands: { zen: { ui: '#0f766e' }, sun: { ui: YELLOW } },
        }),
        'uses.css': USES,
        'index.html': html(['theme.css', 'uses.css'], SAMPLE + NESTED.join('')),
      });
      succeed(app, 'build');
      const readings = await readInBoth(app.at('index.html'), THEMES);
      for (const [index, theme] of THEMES.entries()) expectAlike(readings[index], theme);
      const fills = Object.entries(readings[0][0]).filter(([label]) => label.endsWith('p.fill background-color'));
      expect(fills.map(([, color]) => hex(color))).toEqual(expect.arrayContaining(['#7c3aed', '#0f766e', YELLOW]));
      expect(new Set(readings.map(([inWebKit]) => valueAt(inWebKit, 'p.text color'))).size).toBeGreaterThan(1);
    },
  );

  test('of the Bootstrap kit', async () => {
    const app = project({
      [CONFIG]: configOf({ ui: { brand: YELLOW, kit: 'bootstrap' } }),
      'site.css': BOOTSTRAP,
      'index.html': html(['site.css', 'theme.css'], BOOTSTRAP_BODY),
    });
    succeed(app, 'build');
    const readings = await readInBoth(app.at('index.html'), THEMES);
    for (const [index, theme] of THEMES.entries()) expectAlike(readings[index], theme);
    expect(hex(valueAt(readings[0][0], 'button.btn.btn-primary background-color'))).toBe(YELLOW);
  });
});

test.each([
  ['a small site', small.CSS, small.BODY, 'button.button'],
  ['Bootstrap', BOOTSTRAP, BOOTSTRAP_BODY, 'button.btn.btn-primary'],
])('the recolored CSS of %s', async (_, css, body, button) => {
  const app = project({
    [CONFIG]: configOf({ ui: { brand: YELLOW, recolor: { from: small.OLD_BRAND } } }),
    'site.css': css,
    'index.html': html(['theme.css', 'site.css'], body),
    'no-theme.html': html(['site.css'], body),
    'original.css': css,
    'original.html': html(['original.css'], body),
  });
  const [original] = await readInBoth(app.at('original.html'));
  expectAlike(original, 'the original');
  succeed(app, 'recolor', 'site.css', 'index.html');

  const [unthemed] = await readInBoth(app.at('no-theme.html'));
  expectAlike(unthemed, 'no theme');
  expect(differing(unthemed[0], original[0])).toEqual([]);

  const readings = await readInBoth(app.at('index.html'), THEMES);
  for (const [index, theme] of THEMES.entries()) expectAlike(readings[index], theme);
  const [light, dark, lightContrast] = readings.map(([inWebKit]) => inWebKit);
  expect(hex(valueAt(light, `${button} background-color`))).toBe(YELLOW);
  expect(isSame(valueAt(light, `${button} color`), valueAt(original[0], `${button} color`))).toBe(false);
  expect(differing(light, dark)).toEqual(expect.arrayContaining(['1 body color', '1 body background-color']));
  expect(differing(light, lightContrast)).not.toEqual([]);
});

test('the live page draws, follows a saved config, and saves an edit', async () => {
  const app = project({ [CONFIG]: "exports.ui = '#7c3aed';\n" });
  const { url } = await app.preview();
  await webkit.resizeWindow(1440, 1000);
  await webkit.goto(url);
  const fill = async () =>
    hex(await webkit.evaluate(() => getComputedStyle(document.querySelector('.frame .s-button')).backgroundColor));
  await expect.poll(fill).toBe('#7c3aed');

  app.write(CONFIG, "exports.ui = '#0f766e';\n");
  await expect.poll(fill).toBe('#0f766e');

  await webkit.fill('[aria-label="brand color"]', '#be123c');
  await expect.poll(fill).toBe('#be123c');
  await webkit.click('//button[contains(., "Save to config")]');
  await expect.poll(() => app.read(CONFIG)).toBe("exports.ui = '#be123c';\n");
});

test('the live page clips no label', async () => {
  const { url } = await project({ [CONFIG]: TOUR_CONFIG }).preview();
  await webkit.goto(url);
  const resize = async (width) => {
    await webkit.resizeWindow(width, 1000);
    await expect.poll(() => webkit.evaluate(() => innerWidth)).toBe(width);
  };
  // The window cannot be made as narrow as a phone.
  expect(await clippedInEachView(webkit, [480, 1000, 1280], resize)).toEqual([]);
});
