import { expect, test } from 'vitest';
import { BRANDED } from '../support/branded.js';
import { describeInBrowser, openPreview } from '../support/browser.js';
import { CONFIG, SCSS } from '../support/project.js';
import { evaluate } from '../support/sass.js';
import { sampled } from '../support/sweep.js';
import { axeViolations } from './axe.js';

async function open(text = BRANDED, options = undefined) {
  const preview = await openPreview(text, options);
  const { page } = preview;
  return {
    ...preview,
    brand: page.locator('select[name="brand"]'),
    tune: (name) => page.locator(`[data-family="${name}"] .family-name`).click(),
    save: () => page.getByRole('button', { name: 'Save to config' }).click(),
    async usages(name) {
      await preview.swatch(name).click();
      return page.locator('.inspector .values').last().locator('code').allTextContents();
    },
  };
}

describeInBrowser('brands on the page', () => {
  test('the switch changes the colors and what is copied, and falls back when its brand goes', async () => {
    const { app, page, brand, colorOf, usages } = await open();
    expect(await brand.locator('option').allTextContents()).toEqual([
      'as written',
      'acme',
      'zen',
      '<b>pale</b> (1 unmet)',
    ]);
    expect(await usages('teal.0')).toEqual(['pl.color(teal, 0)', 'var(--color-teal-0)', 'tw:bg-teal-0']);
    expect(await usages('accent.base')).toEqual(['pl.color(accent)']);
    expect(await page.locator('.strip [data-swatch="lone.base"]').count()).toBe(1);

    await brand.focus();
    await page.keyboard.press('End');
    await expect.poll(() => colorOf('primary.base')).toBe('#99ccff');
    const [call, variable] = await usages('primary.base');
    expect(evaluate(app.read(SCSS), [`${call} == #99ccff`])).toEqual(['true']);
    expect(variable).toMatch(/^var\(--color-primary-\d+\)$/);

    app.write(CONFIG, BRANDED.replace(/.*<b>pale.*\n/, ''));
    await expect.poll(() => colorOf('primary.base')).toBe('#1d4ed8');
    expect(await brand.inputValue()).toBe('');
  });

  test('in a brand, only shared entries are tuned, and a save keeps the brand and an alpha', async () => {
    const { app, page, brand, colorOf, tune, save } = await open();
    await brand.selectOption('zen');
    await expect.poll(() => colorOf('primary.base')).toBe('#0f766e');
    for (const [name, reason] of [
      ['primary', 'brands.zen.palette.primary'],
      ['teal', 'stay as they are given'],
    ]) {
      await tune(name);
      expect(await page.locator('.tuner').textContent()).toContain(reason);
      expect(await page.locator('.tuner :is(input, select)').count()).toBe(0);
    }
    await tune('glass');
    await page.getByLabel('Base color').fill('#ff0000');
    await expect.poll(() => colorOf('glass.base')).toMatch(/^#ff0000/);
    await save();
    await page.locator('.savebar').waitFor({ state: 'detached' });
    expect(app.read(CONFIG)).toBe(BRANDED.replace('#336699', '#ff0000'));
    expect([await brand.inputValue(), await colorOf('primary.base')]).toEqual(['zen', '#0f766e']);
  });

  test('a value that a brand shares is not saved', async () => {
    const text = `exports.palette = { a: 'red', b: 'blue' };
exports.brands = { zen: { palette: { b: exports.palette.a } } };`;
    const { app, page, tune, save } = await open(text);
    await tune('a');
    await page.getByLabel('Base color').fill('teal');
    await save();
    await page.locator('.refusal').waitFor();
    expect(app.read(CONFIG)).toBe(text);
  });

  sampled({ named: [375] }).each([
    [1010, 'light'],
    [375, 'dark'],
  ])('at %i px in %s, a card tells its scheme and warnings, and axe finds nothing', async (width, colorScheme) => {
    const { page } = await open(BRANDED, { viewport: { width, height: 800 }, colorScheme });
    const card = (name, part) => page.locator(`[data-theme-name="${name}"] ${part}`);
    expect(await card('dark', '.facts').textContent()).toBe('dark scheme · applies under (prefers-color-scheme: dark)');
    expect(await card('bold', '.facts').textContent()).toContain('high contrast for dark');
    expect(await card('dark', 'h3 small').getAttribute('data-verdict')).toBe('warning');
    expect(await card('light', '.sample').evaluate((sample) => getComputedStyle(sample).colorScheme)).toBe('light');
    const widest = {
      brand: '<b>pale</b>',
      vision: 'deuteranopia',
      copy: 'tailwind',
      background: '["role","light","surface"]',
    };
    for (const [name, value] of Object.entries(widest)) await page.selectOption(`select[name="${name}"]`, value);
    await card('light', 'h3 [data-verdict="unmet"]').waitFor();
    expect(await axeViolations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  });
});
