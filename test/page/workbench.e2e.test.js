import { filterGrayscale, oklch, wcagContrast, wcagLuminance } from 'culori';
import { describe, expect, test } from 'vitest';
import { parseHex } from '../../src/color/parse/hex.js';
import { simulate } from '../../src/color/vision.js';
import { OPEN_SERVER } from '../preview/open-server.js';
import { describeInBrowser, openPreview } from '../support/browser.js';
import { family, hex, swatches } from '../support/colors.js';
import { CONFIG, SCSS, source } from '../support/project.js';
import { sampled } from '../support/sweep.js';
import { axeViolations } from './axe.js';

const TEXT = `// Our colors.
const ACCENT = '#cc3300';

exports.palette = {
  primary: { base: '#334455', gradations: 2 }, // the main one
  gray: { base: "#808080", mix: ['primary', 20] },
  accent: { base: ACCENT },
  brand: { base: '#1d4ed8', scale: true },
  pale: { base: '#ffffff', gradations: 1 },
  wide: { base: 'oklch(0.7 0.3 150)', gradations: 1 },
};

exports.themes = {
  light: {
    surface: '#ffffff',
    text: { pick: ['#111111', '#eeeeee'], on: '{surface}' },
    link: { pick: 'brand', on: '{surface}' },
    hint: { color: '#777777', on: '{surface}' },
    button: '{primary}',
    label: { color: '#ffffff', on: '{button}' },
  },
  dark: { surface: '#000000' },
};
`;

async function tuning(name, options) {
  const preview = await openPreview(TEXT, options);
  const { page } = preview;
  await page.locator(`[data-family="${name}"] .family-name`).click();
  return {
    ...preview,
    slider: (label) => page.getByRole('slider', { name: label }),
    press: (label) => page.getByRole('button', { name: label }).click(),
  };
}

const styleOf = (locator, property) =>
  locator.evaluate((element, name) => getComputedStyle(element)[name], property).then(hex);

describeInBrowser('the workbench', () => {
  describe('tuning', () => {
    test('everything that depends on a base follows a drag, nothing is written, and Discard goes back', async () => {
      const { app, page, slider, press, colorOf } = await tuning('primary');
      const scss = app.read(SCSS);
      const { x, y, width, height } = await slider('Hue').boundingBox();
      await page.mouse.move(x + width * 0.7, y + height / 2);
      await page.mouse.down();
      await page.mouse.move(x + width * 0.1, y + height / 2, { steps: 20 });

      const base = await page.getByLabel('Base color').inputValue();
      expect(Math.abs(oklch(base).h - 32)).toBeLessThan(12);
      const built = swatches({ primary: { base, gradations: 2 }, gray: { base: '#808080', mix: ['primary', 20] } });
      await expect.poll(() => colorOf('primary.base')).toBe(base);
      expect([await colorOf('primary.tint-1'), await colorOf('gray.base')]).toEqual([
        built.primary['tint-1'],
        built.gray.base,
      ]);
      expect(await styleOf(page.locator('.sample .pressable').first(), 'backgroundColor')).toBe(base);
      await page.mouse.up();
      expect([app.read(CONFIG), app.read(SCSS)]).toEqual([TEXT, scss]);

      await press('Discard');
      await expect.poll(() => colorOf('primary.base')).toBe('#334455');
      expect(await page.getByLabel('Base color').inputValue()).toBe('#334455');
    });

    test('each control changes its value, and Save writes just those', async () => {
      const { app, page, slider, press, colorOf } = await tuning('gray');
      await page.getByLabel('Pick the base').fill('#907060');
      await slider('Shades').fill('2');
      await page.getByLabel('Max white as a number').fill('80');
      await slider('Mix primary').fill('50');
      await page.getByLabel('Space').selectOption('oklch');
      const gray = { base: '#907060', mix: ['#334455', 50], gradations: [2, 5], max: [100, 80], space: 'oklch' };
      await expect.poll(() => colorOf('gray.tint-3')).toBe(family(gray)['tint-3']);

      await press('Save to config');
      await page.getByText('Saved to .palette-lab.js').waitFor();
      const saved = `{ base: "#907060", mix: ['primary', 50], gradations: [2, 5], max: [100, 80], space: "oklch" }`;
      expect(app.read(CONFIG)).toBe(TEXT.replace(`{ base: "#808080", mix: ['primary', 20] }`, saved));
      expect(app.read(SCSS)).toContain(`--color-gray-tint-3: ${family(gray)['tint-3']}`);
      expect(await page.getByRole('button', { name: 'Discard' }).count()).toBe(0);
    });

    test("under gamut: 'p3', a slider keeps a wide color wide, and it says what it replaces", async () => {
      const { app, page } = await openPreview(source({ a: '{b}', b: 'color(display-p3 0 1 0)' }, { gamut: 'p3' }));
      await page.locator('[data-family="a"] .family-name').click();
      await page.getByRole('slider', { name: 'Hue' }).fill('146');
      await page.getByText('This replaces {b}.').waitFor();
      await page.getByRole('button', { name: 'Save to config' }).click();
      await expect.poll(() => app.read(CONFIG)).toMatch(/"a": "oklch\(0\.849 0\.36\d 146\)"/);
    });

    test('on a small screen the row stays in view, and the sliders stay in place', async () => {
      const { swatch, slider } = await tuning('accent', { viewport: { width: 375, height: 640 } });
      await slider('Shades').fill('6');
      await swatch('accent.shade-6').waitFor();
      const before = await slider('Shades').boundingBox();
      await slider('Shades').fill('20');
      expect((await swatch('accent.shade-20').boundingBox()).y).toBeGreaterThanOrEqual(0);
      expect(await slider('Shades').boundingBox()).toEqual(before);
    });

    test('a bad value says what is wrong and cannot be saved', async () => {
      const { page, colorOf } = await tuning('primary');
      await page.getByLabel('Base color').fill('crimsn');
      await page.getByText("Did you mean 'crimson'?").waitFor();
      expect(await page.getByRole('button', { name: 'Save to config' }).isDisabled()).toBe(true);
      expect(await colorOf('primary.base')).toBe('#334455');
    });

    test('a computed value is not overwritten, and its snippet can be copied', async () => {
      const { app, page, press, clipboard, colorOf } = await tuning('accent');
      await page.getByLabel('Base color').fill('teal');
      await press('Save to config');
      await page.getByText('computed or imported (ACCENT, line 7)').waitFor();
      await press('Copy snippet');
      await expect.poll(clipboard).toBe("base: 'teal'");
      expect([app.read(CONFIG), await colorOf('accent.base')]).toEqual([TEXT, '#008080']);
    });

    test('a change to the file meanwhile is kept, and the same value is only replaced on a second Save', async () => {
      const { app, page, press, colorOf } = await tuning('primary');
      await page.getByLabel('Base color').fill('teal');
      const edited = TEXT.replace('#334455', 'navy').replace('#cc3300', 'gold');
      app.write(CONFIG, edited);
      await expect.poll(() => colorOf('accent.base')).toBe('#ffd700');
      expect(await colorOf('primary.base')).toBe('#008080');
      await press('Save to config');
      await page.getByText("now has 'navy'").waitFor();
      expect(app.read(CONFIG)).toBe(edited);
      await press('Save to config');
      await expect.poll(() => app.read(CONFIG)).toBe(edited.replace('navy', 'teal'));
    });

    test('with --host, it tunes but does not save', async () => {
      const { page, colorOf } = await tuning('primary', OPEN_SERVER);
      await page.getByLabel('Base color').fill('teal');
      await expect.poll(() => colorOf('primary.base')).toBe('#008080');
      await page.getByText('Saving is off').waitFor();
      expect(await page.getByRole('button', { name: 'Save to config' }).isDisabled()).toBe(true);
    });
  });

  test('shows contrast on any swatch or role, and lists the rules', async () => {
    const { page, swatch } = await openPreview(TEXT);
    const readout = async (name) => (await swatch(name).locator('.readout').innerText()).replace(/\s+/g, ' ');
    await page.getByRole('combobox', { name: 'Contrast' }).selectOption({ label: 'on surface (light)' });
    expect(await readout('brand.600')).toBe('6.70 AA Lc 82');
    await swatch('primary.base').click();
    await page.getByRole('button', { name: 'Use as background' }).click();
    const ratio = (Math.floor(wcagContrast('#1d4ed8', '#334455') * 100) / 100).toFixed(2);
    await expect.poll(() => readout('brand.600')).toContain(`${ratio} fail`);
    expect(await page.locator('.swatch .readout').count()).toBe(await page.locator('.swatch').count());

    await page.getByRole('combobox', { name: 'Contrast' }).selectOption('');
    await page.getByRole('link', { name: 'Roles' }).click();
    await page.locator('.unmet').waitFor();
    expect(await page.locator('.unmet p').allTextContents()).toEqual([
      'Not met: hint in light 4.47:1 on surface, needs 4.5',
    ]);
    expect(await page.locator('.unmet code').textContent()).toBe('#767676');
    expect(await page.locator('thead small').allTextContents()).toEqual(['3 of 4 met', '4 of 4 met']);
  });

  test("shows each theme in use, side by side, from the user's roles", async () => {
    const { page } = await openPreview(TEXT);
    const [light, dark] = ['light', 'dark'].map((name) => page.locator(`[data-theme-name="${name}"] .sample`));
    const colors = async (sample) => [
      await styleOf(sample, 'backgroundColor'),
      await styleOf(sample.locator('b'), 'color'),
      await styleOf(sample.locator('.linked'), 'color'),
    ];
    expect(await colors(light)).toEqual(['#ffffff', '#111111', '#1d4ed8']);
    expect(await colors(dark)).toEqual(['#000000', '#eeeeee', family({ base: '#1d4ed8', scale: true })[500]]);
    expect((await light.boundingBox()).y).toBe((await dark.boundingBox()).y);
  });

  test('a role with no rule stands on the role that its name points to', async () => {
    const light = { background: '#ffffff', foreground: '#111111', primary: '#003366', 'primary-foreground': '#fafafa' };
    const { page } = await openPreview(source({ a: 'red' }, {}, { light }));
    const button = page.locator('.sample .pressable');
    expect([await styleOf(button, 'backgroundColor'), await styleOf(button, 'color')]).toEqual(['#003366', '#fafafa']);
  });

  test('the sample of a large theme stands on its main surface, with a few lines that can be read there', async () => {
    const texts = Object.fromEntries(
      Array.from({ length: 20 }, (_, i) => [`text-${i}`, i % 2 ? '#222222' : '#eeeeee']),
    );
    const light = { 'tooltip-background': '#000000', 'surface-hovered': '#ccddff', 'surface-default': '#fafafa' };
    const { page } = await openPreview(source({ a: 'red' }, {}, { light: { ...light, ...texts } }));
    expect(await styleOf(page.locator('.sample'), 'backgroundColor')).toBe('#fafafa');
    const lines = await page.locator('.sample p span').all();
    expect(await Promise.all(lines.map((line) => styleOf(line, 'color')))).toEqual(Array(6).fill('#222222'));
  });

  test('simulates each vision, and still copies the real color', async () => {
    const { page, swatch, colorOf, clipboard } = await openPreview(TEXT);
    for (const vision of ['protanopia', 'deuteranopia', 'tritanopia', 'grayscale']) {
      await page.getByLabel('Vision').selectOption(vision);
      await expect.poll(() => colorOf('accent.base')).toBe(hex(simulate(parseHex('#cc3300'), vision)));
    }
    const gray = await colorOf('accent.base');
    expect(hex(filterGrayscale()(gray))).toBe(gray);
    expect(wcagLuminance(gray)).toBeCloseTo(wcagLuminance('#cc3300'), 2);
    await swatch('accent.base').click();
    await expect.poll(clipboard).toBe('#cc3300');
  });

  test('draws curves, and marks swatches that were mapped or repeat', async () => {
    const { page } = await tuning('brand');
    const heights = (curve) =>
      page.$$eval(`[data-curve="${curve}"] circle`, (list) => list.map((circle) => -circle.getAttribute('cy')));
    const [lightness, chroma, hue] = [await heights('lightness'), await heights('chroma'), await heights('hue')];
    expect(lightness).toEqual(lightness.toSorted((a, b) => a - b));
    expect([lightness.length, chroma.indexOf(Math.max(...chroma))]).toEqual([11, 3]);
    expect(Math.abs(hue[2] - hue[7])).toBeLessThan(3);
    const marked = (mark) =>
      page.$$eval(`[data-swatch]:has(.${mark})`, (list) => list.map((element) => element.dataset.swatch));
    expect(await marked('repeat')).toEqual(['pale.base', 'pale.tint-1']);
    expect(await marked('mapped')).toEqual(['wide.base']);
  });

  test('copies in any form, and filters by name', async () => {
    const { page, swatch, clipboard } = await openPreview(TEXT);
    for (const [label, shade, role] of [
      ['rgb', 'rgb(0, 0, 0)', 'rgb(29, 78, 216)'],
      ['SCSS call', 'pl.color(primary, -2)', 'pl.role(link)'],
      ['CSS variable', 'var(--color-primary-shade-2)', 'var(--color-link)'],
      ['Tailwind class', 'bg-primary-shade-2', 'bg-link'],
    ]) {
      await page.getByLabel('Copy as').selectOption({ label });
      await page.getByRole('link', { name: 'Families' }).click();
      await swatch('primary.shade-2').click();
      await expect.poll(clipboard).toBe(shade);
      await page.getByRole('link', { name: 'Roles' }).click();
      await page.locator('[data-role="link"]').first().click();
      await expect.poll(clipboard).toBe(role);
    }
    await page.goBack();
    await page.getByLabel('Filter by name').fill('RA');
    await expect.poll(() => page.locator('.family-name b').allTextContents()).toEqual(['gray', 'brand']);
  });

  test('switches its surroundings, and remembers them', async () => {
    const { page } = await openPreview(source({ a: 'red' }));
    const surround = () => styleOf(page.locator('body'), 'backgroundColor');
    expect(await surround()).toBe('#fafafa');
    await page.getByRole('button', { name: 'Dark surroundings' }).click();
    await expect.poll(surround).toBe('#161616');
    await page.reload();
    await expect.poll(surround).toBe('#161616');
  });

  sampled({ named: [375] }).each([
    [1440, 'light'],
    [768, 'dark'],
    [375, 'light'],
    [375, 'dark'],
  ])('at %i px in %s, nothing overflows and axe finds nothing', async (width, colorScheme) => {
    const { app, page, swatch } = await openPreview(TEXT, { viewport: { width, height: 800 }, colorScheme });
    const expectClean = async () => {
      expect(await axeViolations(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    };
    await expectClean();
    await page.locator('[data-family="accent"] .family-name').click();
    await page.getByLabel('Base color').fill('teal');
    await page.getByRole('button', { name: 'Save to config' }).click();
    await page.getByRole('combobox', { name: 'Contrast' }).selectOption({ label: 'on black' });
    await swatch('primary.base').focus();
    app.write(CONFIG, '{');
    await page.getByRole('alert').waitFor();
    await expectClean();
  });
});
