import postcss from 'postcss';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { createPalette, toCss, toScss } from '../../src/core.js';
import { isReformatted } from '../../src/project/reformatted.js';
import { describeInBrowser, paint } from '../support/browser.js';
import { COMPILERS, compile } from '../support/sass.js';
import { sampled, sampleOf } from '../support/sweep.js';
import { ALL, audit, ON_FILLS, open, paletteOf, styleOf } from './bootstrap-page.js';
import { checkOrder, contrastInside, utilitiesByProperty } from './bootstrap-probes.js';

const BRANDS = `ffd400 000000 7c3aed 001f54 ff0000 f8c8dc ffffff 777777 00ff00 00ffff
  0000ff ff00ff ff7a00 1db954 0d9488 8b4513 e11d48 bef264 38bdf8 4a154b`.split(/\s+/);

describeInBrowser('the Bootstrap kit', () => {
  test.each([
    [['light', 'dark'], sampleOf(BRANDS, 2), 4.5],
    [['light-contrast', 'dark-contrast'], sampleOf(BRANDS.slice(0, 6), 1), 7],
  ])('no pair fails and no blue is left in %s', { timeout: 120_000 }, async (themes, brands, textRatio) => {
    const page = await open(toCss(paletteOf(brands)), ALL);
    const { pairs, failures } = await audit(page, {
      brands: brands.map((hex) => `b${hex}`),
      themes,
      textRatio,
    });
    expect(failures.slice(0, 30)).toEqual([]);
    expect(pairs).toBeGreaterThan(1500 * brands.length * themes.length);
  });

  test.each([
    ['no-preference', 4.5],
    ['more', 7],
  ])(
    'light and dark text reads on every fill, with prefers-contrast: %s',
    { timeout: 60_000 },
    async (contrast, textRatio) => {
      const colors = sampleOf(['facc15', '3b82f6', '7c3aed', '000000'], 2);
      const page = await open(toCss(paletteOf(colors)), ON_FILLS, { contrast });
      const options = { brands: colors.map((hex) => `b${hex}`), themes: ['light', 'dark'], textRatio };
      const { pairs, failures } = await audit(page, options);
      expect(failures.slice(0, 30)).toEqual([]);
      expect(pairs).toBeGreaterThan(1250 * colors.length);
    },
  );

  test("a close button has the tone of its fill's text, and of its own surface inside a fill", async () => {
    const white = '<i class="btn-close btn-close-white"></i>';
    const page = await open(
      toCss(paletteOf(['facc15'])),
      `<div class="bg-primary">${white}<div class="card"><i class="btn-close"></i></div></div>
      <div data-brand="bfacc15" class="bg-primary">${white}<div class="bg-dark">${white}</div></div>`,
    );
    expect(await styleOf(page, 'i', 'filter')).toEqual(['invert(1)', 'invert(0)', 'invert(0)', 'invert(1)']);
  });

  test("of any two utilities on one element, the one wins that wins in Bootstrap's own order", async () => {
    const page = await open(toCss(paletteOf([])), '');
    const { pairs, failures } = await page.evaluate(checkOrder, utilitiesByProperty());
    expect(failures.slice(0, 30)).toEqual([]);
    expect(pairs).toBeGreaterThan(1500);
  });

  test.each(['light', 'dark'])('with %s forced colors, every icon and mark shows', async (colorScheme) => {
    const icons = `<div class="navbar"><button class="navbar-toggler"><span class="navbar-toggler-icon"></span></button></div>
      <div class="accordion" style="width: 60px"><button class="accordion-button"></button></div>
      <input type="checkbox" class="form-check-input" checked><input type="radio" class="form-check-input" checked>
      <div class="form-switch"><input type="checkbox" class="form-check-input"><input type="checkbox" class="form-check-input ms-0" checked></div>
      <select class="form-select" style="clear: both; width: 60px"></select>`;
    const body = ['b7c3aed', 'bfacc15'].flatMap((brand) =>
      ['light', 'dark'].map((theme) => `<div data-brand="${brand}" data-bs-theme="${theme}">${icons}</div>`),
    );
    const page = await open(toCss(paletteOf(['7c3aed', 'facc15'])), body.join(''), {
      forcedColors: 'active',
      colorScheme,
    });
    const ratios = await contrastInside(page, '.navbar-toggler-icon, .accordion-button, input, select');
    expect(ratios).toHaveLength(28);
    expect(ratios.filter(({ ratio }) => ratio < 3)).toEqual([]);
  });

  test('the audit finds each kind of fault in Bootstrap alone', async () => {
    const { failures } = await audit(await open('', ALL), { brands: ['none'], themes: ['light'] });
    for (const kind of ['text', 'border', 'ring', 'blue']) expect(failures.join()).toContain(`: ${kind}`);
  });

  test('the nearest theme and the nearest brand win, and the light button is the brand', async () => {
    const palette = paletteOf(['001f54']);
    const parts = '<a class="btn btn-primary"></a><i class="bg-primary"></i><select class="form-select"></select>';
    const page = await open(
      toCss(palette),
      `${parts}<div data-brand="b001f54" data-bs-theme="dark">${parts}<div data-bs-theme="light">${parts}`,
    );
    const fills = await paint(page, await styleOf(page, '.btn', 'backgroundColor'));
    expect(fills).toEqual(['#7c3aed', expect.not.stringMatching(/7c3aed|001f54/), '#001f54']);
    expect(await paint(page, await styleOf(page, 'i', 'backgroundColor'))).toEqual(fills);
    const [, inDark, inLight] = await styleOf(page, 'select', 'backgroundImage');
    expect(inLight).not.toBe(inDark);
  });

  test('the utilities keep their opacity, and the chevron of an accordion has no color of its own', async () => {
    const page = await open(
      toCss(paletteOf([])),
      '<i class="bg-primary bg-opacity-25"></i><div class="accordion"><b class="accordion-button"></b></div>',
    );
    expect((await styleOf(page, 'i', 'backgroundColor'))[0]).toMatch(/\/ 0\.25\)$/);
    expect(await styleOf(page, 'b', 'backgroundImage', '::after')).toEqual(['none']);
    expect(await styleOf(page, 'b', 'backgroundColor', '::after')).toEqual(await styleOf(page, 'b', 'color'));
  });

  test('on a Display P3 screen, a button and a utility are the same wide color', async () => {
    const css = toCss(
      createPalette({ ui: { brand: 'color(display-p3 0 0.8 0.2)', kit: 'bootstrap' }, config: { gamut: 'p3' } }),
    );
    const page = await open(
      css.replaceAll('(color-gamut: p3)', 'all'),
      '<a class="btn btn-primary"></a><i class="bg-primary">',
    );
    expect(await styleOf(page, 'a', 'backgroundColor')).toEqual(['color(display-p3 0 0.8 0.2)']);
    expect((await styleOf(page, 'i', 'backgroundColor'))[0]).toMatch(/^color\(srgb -0\./);
  });
});

const WIDE = paletteOf(['ffd400'], { config: { gamut: 'p3' } });

test.each(COMPILERS)('Sass %s gives the declarations of the CSS file', (_, sass) => {
  const declarations = (css) => {
    const all = [];
    postcss.parse(css).walkDecls((one) => void all.push(String(one)));
    return all;
  };
  expect(declarations(compile(toScss(WIDE), '@include pl.properties;', { sass }))).toEqual(declarations(toCss(WIDE)));
});

sampled({ named: ['scss'] }).each([
  ['css', toCss],
  ['scss', toScss],
])("Prettier's %s is still current", { timeout: 60_000 }, async (parser, write) => {
  const output = { setting: `${parser}File`, path: `palette.${parser}`, text: write(WIDE) };
  for (const singleQuote of [false, true]) {
    expect(isReformatted(output, await format(output.text, { parser, singleQuote }))).toBe(true);
  }
});
