import { expect, test } from 'vitest';
import { describeInBrowser, newPage, openPreview } from '../support/browser.js';
import { family, spreadColors } from '../support/colors.js';
import { CONFIG, source } from '../support/project.js';
import { sizeOf, slowTest } from '../support/sweep.js';

const palette = { primary: { base: '#334455', gradations: 2 }, brand: { base: '#1d4ed8', scale: true } };
const many = (count, first) =>
  Object.fromEntries(spreadColors(count).map((color, i) => [`c${i}`, i === 0 && first ? first : color]));
const namesIn = (page, selector) => page.$$eval(selector, (list) => list.map((element) => element.dataset.swatch));
const focused = (page) =>
  page.evaluate(() => document.activeElement.dataset.swatch ?? document.activeElement.textContent);

describeInBrowser('the page', () => {
  test('shows a row for each family, dark to light, with the base marked', async () => {
    const { page, colorOf } = await openPreview(source(palette));
    expect(await namesIn(page, '[data-family="primary"] [data-swatch]')).toEqual(
      ['shade-2', 'shade-1', 'base', 'tint-1', 'tint-2'].map((key) => `primary.${key}`),
    );
    expect((await namesIn(page, '[data-family="brand"] .strip [data-swatch]')).join()).toMatch(
      /^brand.950,brand.900,.*,brand.50$/,
    );
    expect(await namesIn(page, '[data-base]')).toEqual(['primary.base', 'brand.600']);
    expect(await colorOf('primary.tint-1')).toBe(family(palette.primary)['tint-1']);
  });

  test('shows details on hover and on focus, and a click copies', async () => {
    const { page, swatch, clipboard } = await openPreview(source(palette));
    const details = () => page.getByRole('complementary', { name: 'Details' }).innerText();
    await swatch('primary.tint-2').hover();
    await expect.poll(details).toContain('100% white');
    await swatch('brand.600').focus();
    await expect.poll(details).toContain('brand.600');
    const text = (await details()).replace(/\s+/g, ' ');
    for (const part of [
      '#1d4ed8',
      'rgb(29, 78, 216)',
      'hsl(224',
      'hwb(',
      'hsv(',
      ' lab(',
      ' lch(',
      'oklch(0.488',
      'display-p3',
      'xyz-d65',
      'cmyk(',
      'royalblue',
      'L* 37.7',
      'Luminance 0.1067',
      'On white 6.70 AA',
      'On black 3.13',
    ]) {
      expect(text).toContain(part);
    }
    await swatch('primary.base').click();
    await expect.poll(clipboard).toBe('#334455');
  });

  test('on a narrow screen, hover shows details too, and arrow keys follow a row that wraps', async () => {
    const { page, swatch } = await openPreview(source({ a: { base: 'teal', gradations: 30 }, b: 'red' }), {
      viewport: { width: 900, height: 700 },
    });
    await swatch('a.base').hover();
    await page.getByRole('complementary', { name: 'Details' }).getByText('#008080').waitFor();
    await swatch('a.shade-30').focus();
    await page.keyboard.press('ArrowDown');
    expect(await focused(page)).toMatch(/^a\.shade-\d$/);
  });

  test('a click copies also where the details open under the pointer', async () => {
    const { page, swatch, clipboard } = await openPreview(source(many(8)), { viewport: { width: 900, height: 700 } });
    const { x, y } = await swatch('c5.base').boundingBox();
    await page.mouse.click(x + 9, y + 9, { delay: 100 });
    await expect.poll(clipboard).toBe(spreadColors(8)[5]);
  });

  test('updates in place, keeping the scroll, the focus and the selection', async () => {
    const { app, page, swatch, colorOf } = await openPreview(source(many(30)));
    await swatch('c25.tint-1').click();
    const state = () =>
      page.evaluate(() => [
        window.unreloaded,
        scrollY,
        document.activeElement.dataset.swatch,
        document.querySelector('[aria-selected="true"]').dataset.swatch,
      ]);
    await page.evaluate('window.unreloaded = true');
    const before = await state();
    expect(before[1]).toBeGreaterThan(0);
    app.write(CONFIG, source({ ...many(30, 'teal'), c25: 'navy', c29: undefined, last: 'red' }));
    await expect.poll(() => colorOf('c25.base')).toBe('#000080');
    expect(await state()).toEqual(before);
    expect([await swatch('c29.base').count(), await colorOf('last.base')]).toEqual([0, '#ff0000']);
  });

  test('shows an error over the last good swatches, also when broken from the start', async () => {
    const { app, page, colorOf } = await openPreview('exports.palette = {');
    const alerts = () => page.getByRole('alert').allInnerTexts();
    expect(await alerts()).toEqual([expect.stringContaining('Syntax error')]);
    app.write(CONFIG, source(palette));
    await expect.poll(alerts).toEqual([]);
    app.write(CONFIG, source({ primary: '<b>x</b>' }));
    await expect
      .poll(alerts)
      .toEqual([expect.stringContaining(".palette-lab.js:4:5: palette.primary: '<b>x</b>' is not a color")]);
    await page.reload();
    expect(await colorOf('primary.base')).toBe('#334455');
  });

  test('says when the server is gone, and reconnects', async () => {
    const { app, server, page, swatch, colorOf } = await openPreview(source(palette));
    await server.stop();
    await page.getByText('The server is gone').waitFor();
    app.write(CONFIG, source({ primary: 'teal' }));
    await app.preview(['--port', new URL(server.url).port]);
    await expect.poll(() => colorOf('primary.base')).toBe('#008080');
    expect([await page.getByRole('alert').count(), await swatch('brand.600').count()]).toEqual([0, 0]);
  });

  test('loads nothing from elsewhere', async () => {
    const { server } = await openPreview(source(palette));
    const page = await newPage();
    const origins = new Set();
    page.on('request', (request) => origins.add(new URL(request.url()).origin));
    await page.goto(server.url, { waitUntil: 'networkidle' });
    expect([...origins]).toEqual([new URL(server.url).origin]);
  });

  test('works by keyboard: the grid is one tab stop, with arrow keys inside', async () => {
    const { page, clipboard } = await openPreview(source(palette));
    await page.getByRole('button', { name: 'Dark surroundings' }).focus();
    const walk = {
      Tab: 'primary.shade-2',
      ArrowRight: 'primary.shade-1',
      End: 'primary.tint-2',
      ArrowLeft: 'primary.tint-1',
      ArrowDown: 'brand.300',
      Home: 'brand.950',
      ArrowUp: 'primary.shade-2',
    };
    for (const [key, name] of Object.entries(walk)) {
      await page.keyboard.press(key);
      expect(await focused(page), key).toBe(name);
    }
    await page.keyboard.press('Enter');
    await expect.poll(clipboard).toBe('#000000');
    await page.keyboard.press('Tab');
    expect(await focused(page)).toBe('Add a family');

    for (const key of ['Shift+Tab', 'ArrowLeft', 'Enter']) await page.keyboard.press(key);
    await page.getByRole('region', { name: 'Tune primary' }).waitFor();
    await page.keyboard.press('Tab');
    expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe('Pick the base');
    await page.keyboard.press('Escape');
    await page.getByRole('region', { name: 'Tune primary' }).waitFor({ state: 'detached' });
    expect(await focused(page)).toContain('primary');
  });

  slowTest('stays usable with a great many families', async () => {
    const count = sizeOf({ sample: 200, whole: 1200 });
    const last = `c${count - 1}`;
    const { page, swatch, colorOf, clipboard } = await openPreview(source(many(count)));
    expect(await page.locator('[data-swatch]').count()).toBe(11 * count);
    await swatch(`${last}.base`).click();
    await expect.poll(clipboard).toBe(spreadColors(count).at(-1));
    await page.getByRole('button', { name: 'Tune', exact: true }).click();
    await page.getByLabel('Base color').fill('teal');
    await expect.poll(() => colorOf(`${last}.base`)).toBe('#008080');
    await page.getByLabel('Filter by name').fill(last.slice(0, -1));
    await expect.poll(() => page.locator('[data-family]').count()).toBe(11);
  });
});
