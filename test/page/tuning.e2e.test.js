import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeInBrowser, openPreview } from '../support/browser.js';
import { hex } from '../support/colors.js';
import { CONFIG, ROOT } from '../support/project.js';
import { slowTest } from '../support/sweep.js';
import { axeViolations } from './axe.js';

const UI = "exports.ui = '#7c3aed';\n";

const hasFocus = (control) => control.evaluate((element) => element === document.activeElement);

async function open(text, options) {
  const preview = await openPreview(text, options);
  const { page, app } = preview;
  const press = (name) => page.getByRole('button', { name }).click();
  const styleOf = async (name) =>
    hex(
      await page
        .locator('.frame .s-button')
        .first()
        .evaluate((button, key) => getComputedStyle(button)[key], name),
    );
  return {
    ...preview,
    press,
    fill: () => styleOf('backgroundColor'),
    ink: () => styleOf('color'),
    go: (view) => page.evaluate((hash) => Object.assign(location, { hash }) && null, view),
    async save() {
      await press('Save to config');
      await page.locator('.savebar').waitFor({ state: 'detached' });
      return app.read(CONFIG);
    },
    async expectClean() {
      expect(await axeViolations(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
    },
  };
}

describeInBrowser('tuning', () => {
  test('where white nearly reads, both buttons are one click apart, and Save writes or removes onBrand', async () => {
    const { page, press, fill, ink, save, expectClean } = await open(UI);
    const choice = page.getByRole('group', { name: 'Text on buttons' });
    const shown = async () => [await fill(), await ink()];
    const offered = async (label) => {
      const { backgroundColor, color } = await choice.getByText(label).evaluate((sample) => ({ ...sample.style }));
      return [hex(backgroundColor), hex(color)];
    };
    expect(await choice.count()).toBe(0);
    await page.getByLabel('brand color').fill('#3b82f6');
    const [exact, white] = [await offered('Exact color'), await offered('White text')];
    expect([exact[0], white[1]]).toEqual(['#3b82f6', '#ffffff']);
    expect(await shown()).toEqual(exact);
    await expectClean();
    await press('White text');
    await expect.poll(shown).toEqual(white);
    expect(await save()).toBe("exports.ui = { brand: '#3b82f6', onBrand: '#fff' };\n");
    expect(await choice.getByRole('button', { pressed: true }).textContent()).toContain('White text');
    await press('Exact color');
    await expect.poll(shown).toEqual(exact);
    expect(await save()).toBe("exports.ui = { brand: '#3b82f6' };\n");
    await page.getByLabel('brand color').fill('#facc15');
    await choice.waitFor({ state: 'detached' });
  });

  test('white text for one brand’s own color is saved under that brand, and leaves the others', async () => {
    const text = (ui) => `exports.ui = '#facc15';\nexports.brands = { sky: { ui: ${ui} } };\n`;
    const { page, press, save } = await open(text("'#3b82f6'"));
    await page.locator('[name="brand"]').selectOption('sky');
    await press('White text');
    expect(await save()).toBe(text("{ brand: '#3b82f6', onBrand: '#fff' }"));
    await press('Exact color');
    expect(await save()).toBe(text("{ brand: '#3b82f6' }"));
  });

  slowTest('the fields and their labels fit in a very wide font, at any width', async () => {
    const { page } = await open("exports.ui = '#3b82f6';");
    const font = readFileSync(
      `${ROOT}/node_modules/@fontsource/hammersmith-one/files/hammersmith-one-latin-400-normal.woff2`,
    );
    await page.evaluate(async (base64) => {
      const wide = new FontFace('Inter', `url(data:font/woff2;base64,${base64})`, { sizeAdjust: '135%' });
      document.fonts.add(await wide.load());
      document.documentElement.style.setProperty('--mono', 'Inter');
    }, font.toString('base64'));
    for (const width of [1280, 1920, 360]) {
      await page.setViewportSize({ width, height: 900 });
      if (width === 360) await page.getByRole('button', { name: 'Tune' }).click();
      const cutOff = await page.locator('.ui-tuner').evaluate((panel) => {
        const isCut = (part) =>
          part.getBoundingClientRect().right > panel.getBoundingClientRect().right - 4 ||
          part.scrollWidth > part.clientWidth;
        return [...panel.querySelectorAll('input, label span, button')].filter(isCut).map((part) => part.outerHTML);
      });
      expect(cutOff).toEqual([]);
    }
  });

  test('the screen follows the ui colors, which are saved and can be automatic again', async () => {
    const { app, page, fill, ink, save } = await open(UI);
    await page.getByRole('slider', { name: 'Hue' }).press('PageDown');
    await expect.poll(fill).toBe(await page.getByLabel('brand color').inputValue());
    expect(await fill()).not.toBe('#7c3aed');
    await page.getByLabel('brand color').fill('#0ea5e9');
    await page.locator('[data-ui="onBrand"]').press('Enter');
    await page.getByLabel('Text on brand').selectOption('White');
    await expect.poll(ink).toBe('#ffffff');
    await page.locator('[data-ui="info"]').press('Enter');
    await page.getByLabel('info color').fill('navy');
    expect(app.read(CONFIG)).toBe(UI);
    expect(await save()).toBe("exports.ui = { brand: '#0ea5e9', onBrand: '#ffffff', info: 'navy' };\n");

    await page.getByRole('checkbox', { name: 'Automatic' }).press('Space');
    await page.locator('[data-ui="onBrand"]').press('Enter');
    await page.getByLabel('Text on brand').selectOption('Automatic');
    expect(await save()).toBe("exports.ui = { brand: '#0ea5e9' };\n");
  });

  test('what a brand replaces is saved under it, also after another is chosen, and also from its family', async () => {
    const text = (usual, zen) => `exports.ui = '${usual}';\nexports.brands = { zen: { ui: '${zen}' } };\n`;
    const { page, fill, go, save, colorOf } = await open(text('#7c3aed', '#0f766e'));
    await page.selectOption('select[name="brand"]', 'zen');
    await expect.poll(fill).toBe('#0f766e');
    await page.getByLabel('brand color').fill('#be123c');
    await expect.poll(fill).toBe('#be123c');
    await page.selectOption('select[name="brand"]', { index: 0 });
    await expect.poll(fill).toBe('#7c3aed');
    expect(await save()).toBe(text('#7c3aed', '#be123c'));

    await go('families');
    await page.locator('[data-family="brand"] .family-name').click();
    await page.getByLabel('brand color').fill('#1d4ed8');
    await expect.poll(() => colorOf('brand.base')).toBe('#1d4ed8');
    expect(await save()).toBe(text('#1d4ed8', '#be123c'));
  });

  test('a family is added by keyboard under a name that is free, and its scale is tuned', async () => {
    const { page, go, press, save, colorOf, swatch, expectClean } = await open(UI);
    await go('families');
    await press('Add a family');
    const form = page.getByRole('form', { name: 'Add a family' });
    const submit = async (name, color = 'teal') => {
      await form.getByRole('textbox', { name: 'Color', exact: true }).fill(color);
      await form.getByLabel('Name').fill(name);
      await page.keyboard.press('Enter');
    };
    for (const [name, problem, color] of [
      [' ', 'Give the family a name'],
      ['info', 'already has a family named “info”'],
      ['brand 500', '“brand.500” would have the same CSS variable'],
      ['sea', "'teel' is not a color", 'teel'],
    ]) {
      await submit(name, color);
      await expect.poll(() => form.getByRole('alert').textContent()).toContain(problem);
      await page.locator('.savebar').waitFor({ state: 'detached' });
    }
    await expectClean();
    await submit('<i>sea');
    await expect.poll(() => colorOf('<i>sea.base')).toBe('#008080');
    expect(await save()).toBe(`${UI}\nexports.palette = { '<i>sea': { base: 'teal', scale: true } };\n`);

    await page.locator('[data-family="<i>sea"] .family-name').click();
    const before = await colorOf('<i>sea.200');
    await page.getByLabel('Vividness as a number').fill('0.55');
    await expect.poll(() => colorOf('<i>sea.200')).not.toBe(before);
    await page.getByLabel('Automatic hue shift').uncheck();
    await page.getByLabel('Dark shift as a number').fill('-20');
    await expectClean();
    expect(await save()).toContain("{ base: 'teal', scale: { chroma: 0.55, hueShift: -20 } }");
    expect(await swatch('<i>sea.200').count()).toBe(1);
  });

  test('by keyboard, Save and Discard are near a slider, and give the focus back to it', async () => {
    const { app, page, go } = await open(UI);
    const hue = page.getByRole('slider', { name: 'Hue' });
    const discardAfter = async (tabs) => {
      await hue.press('PageDown');
      for (let count = 0; count < tabs; count++) await page.keyboard.press('Tab');
      expect(await hasFocus(page.getByRole('button', { name: 'Discard' }))).toBe(true);
      await page.keyboard.press('Enter');
      await page.locator('.savebar').waitFor({ state: 'detached' });
      expect([app.read(CONFIG), await hasFocus(hue)]).toEqual([UI, true]);
    };
    await discardAfter(8);
    await go('families');
    await page.locator('[data-family="brand"] .family-name').click();
    await discardAfter(4);

    await hue.press('PageUp');
    await page.keyboard.press('Control+s');
    await page.getByText('Saved to').waitFor();
    expect([app.read(CONFIG) === UI, await hasFocus(hue)]).toEqual([false, true]);
  });

  test('a number out of range, and a new family that is hidden or shares its name, each get a word', async () => {
    const { page, go, press, swatch } = await open(UI);
    await page.getByLabel('Lightness as a number').fill('60');
    await page.getByText('Lightness goes from 0 to 1. For 60%, type 0.6.').waitFor();
    await page.getByLabel('Hue as a number').selectText();
    await page.keyboard.type('400');
    await page.getByText('Hue goes from 0 to 360.').waitFor();
    expect(await page.locator('.savebar').count()).toBe(0);

    await go('families');
    await page.getByLabel('Filter by name').fill('--color-info-200');
    expect(await swatch('info.200').getAttribute('aria-selected')).toBe('true');
    await press('Add a family');
    await page.getByRole('textbox', { name: 'Name', exact: true }).fill('link');
    await page.keyboard.press('Enter');
    await page.getByText(/^Added link. The filter hides it. The role link keeps .* var\(--color-link-500\)/).waitFor();
    await page.getByRole('button', { name: 'Discard' }).press('Enter');
    expect(await hasFocus(page.getByRole('button', { name: 'Add a family' }))).toBe(true);
  });

  test('a fix is saved alone, and one that is refused says why', async () => {
    const text = (link) =>
      `${UI}const DIM = '#444';\nexports.themes = { light: { link: '${link}' }, dark: { link: DIM } };\n`;
    const { app, page, go, press, expectClean } = await open(text('#777777'));
    await page.locator('[data-ui="info"]').click();
    await page.getByLabel('info color').fill('navy');
    await go('roles');
    const button = page.getByRole('button', { name: /^Save .* for link in light$/ });
    const suggestion = await button.locator('code').textContent();
    await button.click();
    await button.waitFor({ state: 'detached' });
    expect(app.read(CONFIG)).toBe(text(suggestion));

    await press(/^Save .* for link in dark$/);
    await page.getByRole('alert').getByText('themes.dark.link was not saved').waitFor();
    expect(app.read(CONFIG)).toBe(text(suggestion));
    expect(await page.locator('.savebar').textContent()).toContain('1 unsaved change');
    await expectClean();
  });

  test('at 375 px the controls fit, and axe finds nothing', async () => {
    const { page, press, expectClean } = await open(UI, { viewport: { width: 375, height: 800 }, colorScheme: 'dark' });
    await press(/^Tune$/);
    await page.locator('[data-ui="onBrand"]').click();
    await page.getByLabel('Text on brand').selectOption('A color');
    await page.getByLabel('onBrand color').waitFor();
    await expectClean();
  });
});
