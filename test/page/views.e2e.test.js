import { pathToFileURL } from 'node:url';
import { wcagContrast } from 'culori';
import { expect, test } from 'vitest';
import { parseHex } from '../../src/color/parse/hex.js';
import { simulate } from '../../src/color/vision.js';
import { describeInBrowser, newPage, openPreview } from '../support/browser.js';
import { hex, spreadColors } from '../support/colors.js';
import { CONFIG, project, source } from '../support/project.js';
import { sampled, sampleOf, slowTest } from '../support/sweep.js';
import { axeViolations } from './axe.js';
import { clippedLabels } from './clipped-labels.js';
import { clippedInEachView, TOUR_CONFIG } from './label-tour.js';

const UI = "exports.ui = { brand: '#7c3aed' };\nexports.brands = { zen: { ui: { brand: '#0f766e' } } };\n";
const UNMET = `exports.ui = { brand: '#7c3aed', kit: 'shadcn' };
exports.themes = { light: { hint: { color: '#777777', on: '#ffffff' } } };`;

const fillOf = (locator) => locator.evaluate((element) => getComputedStyle(element).backgroundColor).then(hex);
const focused = (page) =>
  page.evaluate(() => {
    const { dataset, textContent, parentElement } = document.activeElement;
    return dataset.swatch ?? (dataset.role ? `${dataset.role} ${parentElement.dataset.themeName}` : textContent);
  });

async function walk(page, steps) {
  for (const [key, name] of steps) {
    await page.keyboard.press(key);
    expect(await focused(page), key).toBe(name);
  }
}

describeInBrowser('the views', () => {
  test('the screen follows the config, the brand, the vision and the theme, and is never rebuilt', async () => {
    const { app, page } = await openPreview(UI);
    const button = await page.locator('.s-nav .s-button').elementHandle();
    expect(await fillOf(button)).toBe('#7c3aed');
    app.write(CONFIG, UI.replace('#7c3aed', '#cc3300'));
    await expect.poll(() => fillOf(button)).toBe('#cc3300');
    await page.getByLabel('Vision').selectOption('protanopia');
    await expect.poll(() => fillOf(button)).toBe(hex(simulate(parseHex('#cc3300'), 'protanopia')));
    await page.getByLabel('Vision').selectOption('');
    await page.selectOption('select[name="brand"]', 'zen');
    await expect.poll(() => fillOf(button)).toBe('#0f766e');

    await page.getByRole('button', { name: 'dark-contrast' }).click();
    await page.getByRole('button', { name: 'Side by side' }).click();
    const shown = () => page.$$eval('.frame', (frames) => frames.map(({ dataset }) => dataset.themeName));
    await expect.poll(shown).toEqual(['light-contrast', 'dark-contrast']);
    const [light, dark] = await Promise.all((await page.locator('.screen').all()).map(fillOf));
    expect(wcagContrast(light, dark)).toBeGreaterThan(15);
    expect(await button.evaluate((element) => element.isConnected)).toBe(true);
  });

  test('a part names its roles and their contrast, to the pointer and to the keys', async () => {
    const { page, clipboard } = await openPreview(UI);
    const tip = async () => (await page.locator('.tip ul').innerText()).replace(/\s+/g, ' ');
    const ratio = Math.floor(wcagContrast('#fff', '#7c3aed') * 100) / 100;
    await page.locator('.s-nav .s-button').hover();
    await expect.poll(tip).toContain(`on-brand Text on brand-solid Met: ${ratio}:1 needs 4.5`);
    const pointed = await tip();
    await page.mouse.move(0, 0);
    await page.getByRole('application').focus();
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowLeft', 'Enter']) await page.keyboard.press(key);
    await expect.poll(tip).toBe(pointed);
    await expect.poll(clipboard).toBe('#7c3aed');
    await page.keyboard.press('Escape');
    await page.locator('.tip').waitFor({ state: 'detached' });
  });

  test('an unmet rule comes first, and one click saves its fix', async () => {
    const { app, page } = await openPreview(UNMET);
    await page.getByRole('link', { name: /Roles.*unmet/ }).click();
    await page.getByRole('button', { name: /^Save #767676 for hint in light$/ }).click();
    await expect.poll(() => app.read(CONFIG)).toBe(UNMET.replace('#777777', '#767676'));
    await page.locator('.unmet').waitFor({ state: 'detached' });
    await page.reload();
    await page.locator('[data-theme-name="light"] [data-role="page"]').focus();
    await walk(page, [
      ['ArrowRight', 'page dark'],
      ['ArrowUp', 'Surfaces 5'],
      ['Enter', 'Surfaces 5'],
      ['ArrowDown', 'Text 3'],
      ['ArrowDown', 'text dark'],
      ['End', 'text dark-contrast'],
      ['Tab', 'Use as background'],
    ]);
  });

  slowTest('400 single colors and 400 roles make short pages, which keys and the filter reach into', async () => {
    const colors = spreadColors(400);
    const palette = Object.fromEntries(colors.map((color, i) => [`c${i}`, { DEFAULT: color }]));
    const light = Object.fromEntries(colors.map((_, i) => [`${'abcdefghijklmnopqrst'[i % 20]}-${i}`, `{c${i}}`]));
    const { page, swatch } = await openPreview(
      source({ ...palette, row: { base: 'red', gradations: 1 } }, {}, { light }),
    );
    const height = () => page.evaluate(() => document.documentElement.scrollHeight);
    expect(await height()).toBeLessThan(5000);
    await swatch('row.shade-1').focus();
    await walk(page, [
      ['ArrowDown', 'c1.base'],
      ['ArrowDown', 'c6.base'],
      ['End', 'c9.base'],
      ['ArrowRight', `c9 ${colors[9]}`],
      ['ArrowUp', `c4 ${colors[4]}`],
      ['ArrowRight', 'c5.base'],
      ['Control+End', 'c399.base'],
      ['Control+Home', 'row.shade-1'],
    ]);
    await page.getByRole('link', { name: 'Roles' }).click();
    await page.locator('.role-table').waitFor();
    expect(await height()).toBeLessThan(1500);
    await page.getByLabel('Filter by name').fill('T-39');
    await expect.poll(() => page.getByRole('rowheader', { name: /-/ }).allTextContents()).toEqual(['t-39', 't-399']);
  });

  test('a single color stays in place while tuning gives it steps', async () => {
    const { page, swatch } = await openPreview(source({ a: { base: 'red', gradations: 0 }, b: 'blue' }));
    const order = () => page.locator('.family-name b').allTextContents();
    await page.locator('[data-family="a"] .family-name').click();
    await page.getByRole('slider', { name: 'Shades' }).fill('2');
    await swatch('a.shade-2').waitFor();
    expect(await order()).toEqual(['b', 'a']);
    await page.getByRole('button', { name: 'Close tuning' }).click();
    await expect.poll(order).toEqual(['a', 'b']);
  });

  test('a change of view keeps unsaved changes, also where the page has a base address', async () => {
    const { page, colorOf } = await openPreview(UI);
    await page.evaluate(() => document.head.insertAdjacentHTML('afterbegin', '<base href="/elsewhere/">'));
    await page.locator('.ui-tuner [type="text"]').fill('teal');
    await page.locator('.ribbons').click();
    await page.getByRole('grid').waitFor();
    await expect.poll(() => colorOf('brand.base')).toBe('#008080');
  });

  test('on a phone, the controls open below the screen, and Escape gives the focus back', async () => {
    const { page } = await openPreview(UI, { viewport: { width: 375, height: 700 } });
    await page.getByRole('button', { name: 'Tune', exact: true }).click();
    const hue = page.getByRole('slider', { name: 'Hue' });
    const button = page.locator('.s-nav .s-button');
    await hue.fill('150');
    await expect.poll(() => fillOf(button)).not.toBe('#7c3aed');
    const { y, height } = await button.boundingBox();
    expect(y).toBeGreaterThan(0);
    expect(y + height).toBeLessThan((await page.locator('.side').boundingBox()).y);
    await hue.press('Escape');
    await hue.waitFor({ state: 'hidden' });
    expect(await focused(page)).toBe('Tune');
  });

  test('as a file, the page has every view and nothing that would change the config', async () => {
    const app = project({ [CONFIG]: `${UNMET}\nexports.config = { htmlFile: 'guide.html' };` });
    app.run(['build']);
    const page = await newPage();
    await page.goto(pathToFileURL(app.at('guide.html')).href);
    expect(await fillOf(page.locator('.s-nav .s-button'))).toBe('#7c3aed');
    for (const [view, part] of Object.entries({ Screen: '.screen', Families: '.grid', Roles: '.unmet' })) {
      await page.locator('.views').getByText(view).click();
      await page.waitForSelector(part);
      const labels = await page.locator('button').allTextContents();
      expect(labels.filter((label) => /^(?:Tune|Add|Save)/.test(label))).toEqual([]);
      expect(await page.locator('.ui-tuner, button.family-name').count()).toBe(0);
    }
    await page.getByRole('button', { name: 'Copy #767676 for hint in dark' }).click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('#767676');
  });

  test('in a wide font, no label is clipped in any view', async () => {
    const { page } = await openPreview(TOUR_CONFIG);
    const resize = (width) => page.setViewportSize({ width, height: 800 });
    const widths = sampleOf([320, 1280, 360, 390, 700, 1000, 1440], 2);
    expect(await clippedInEachView(page, widths, resize)).toEqual([]);

    // The search itself must find each kind.
    await page.setContent(`<style>body > * { width: 30px }</style>
      <p class="cut" style="overflow: hidden">Ellipsis</p><div class="bar"><button>Spilled</button></div>
      <p class="narrow" style="overflow-wrap: anywhere">Broken</p><select><option>Chosen</select>`);
    expect(await page.evaluate(clippedLabels)).toEqual([
      '"Ellipsis" is wider than cut',
      '"Spilled" is wider than bar',
      '"Broken" is broken in narrow',
      '"Chosen" is wider than select',
    ]);
  });

  sampled({ named: [375] }).each([
    [1010, 'light'],
    [375, 'dark'],
  ])('at %i px in %s, no view overflows and axe finds nothing', async (width, colorScheme) => {
    const text = `${UNMET}\nexports.palette = { lone: { DEFAULT: 'teal' } };`;
    const { page } = await openPreview(text, { viewport: { width, height: 800 }, colorScheme });
    const expectClean = async () => {
      expect(await axeViolations(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    };
    await page.locator('.s-nav .s-button').hover();
    await expectClean();
    await page.getByRole('link', { name: 'Families', exact: true }).click();
    await page.getByLabel('Filter by name').fill('o');
    await expectClean();
    await page.getByRole('link', { name: 'Roles' }).click();
    await page.getByLabel('Filter by name').fill('in');
    await expectClean();
  });
});
