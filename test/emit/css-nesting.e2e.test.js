import { build } from 'vite';
import { expect, test } from 'vitest';
import { createPalette, toCss, toScss, toTailwind } from '../../src/core.js';
import { describeInBrowser, newPage } from '../support/browser.js';
import { hex } from '../support/colors.js';
import { CALM, DARK, differences, MORE, VARIANT_CLASSES, WAYS } from '../support/nesting.js';
import { project } from '../support/project.js';
import { COMPILERS, compile } from '../support/sass.js';
import { sampled, sampleOf } from '../support/sweep.js';
import { compileTailwind } from '../support/tailwind.js';

const palette = {
  brand: { swatches: { 100: '#dbeafe', 900: '#1e3a8a' }, base: '900' },
  accent: { base: 'color(display-p3 0 1 0)', gradations: 0 },
};
const themes = {
  light: { surface: '#fff', link: '{brand.900}', mark: '{accent.base}' },
  dark: { surface: '#111', link: '{brand.100}', glow: '{brand.900}', accent: '#ff8800', mark: '#123' },
  '2 "AM" {x}': { $extends: 'dark', $media: `${CALM} and ${DARK}`, surface: '#223' },
  paper: { $extends: 'dark', $highContrast: true, $scheme: 'light', surface: '#ffe', link: 'color(display-p3 1 0 0)' },
  stark: { $highContrast: true, link: '#000' },
};
const brands = {
  acme: {},
  zen: {
    palette: {
      brand: { swatches: { 100: '#ccfbf1', 500: '#14b8a6', 900: 'color(display-p3 0 0.3 0.3)' }, base: '900' },
    },
  },
  "9 o'clock": { palette: { accent: '#f43f5e' }, themes: { dark: { surface: '#000', glow: '#abcdef80' } } },
};

async function minify(css) {
  const app = project({ 'a.css': css });
  const options = { write: false, rolldownOptions: { input: app.at('a.css') } };
  const { output } = await build({ root: app.dir, configFile: false, logLevel: 'error', build: options });
  return output.find(({ fileName }) => fileName.endsWith('.css')).source;
}

const tailwind = (made, classes, { prefix = '', after = '' } = {}) =>
  compileTailwind(
    `@import "tailwindcss"${prefix && ` prefix(${prefix})`}; @import "theme"; ${after}`,
    toTailwind(made),
    classes,
  );

const OUTPUTS = {
  css: { write: toCss },
  sass: { write: (made, sass) => compile(toScss(made), '@include pl.properties;', sass && { sass }) },
  tailwind: { write: (made) => tailwind(made, VARIANT_CLASSES), classes: VARIANT_CLASSES },
  prefixed: {
    write: (made) => tailwind(made, OUTPUTS.prefixed.classes, { prefix: 'tw' }),
    config: { tailwindPrefix: 'tw' },
    prefix: 'tw-color',
    classes: VARIANT_CLASSES.map((name) => `tw:${name}`),
  },
};

const [WAY_NAMES, OUTPUT_NAMES] = [Object.keys(WAYS), Object.keys(OUTPUTS)];

/** Each pair of ways once, and each way with each output. Two of a kind can be mistaken for each other, so they lead. */
const PAIRS = WAY_NAMES.flatMap((theme, i) =>
  WAY_NAMES.map((brand, j) => ({ theme, brand, output: OUTPUT_NAMES[((i + j) % 5) % 4], seed: i * 5 + j + 1 })),
).sort((a, b) => (b.theme === b.brand) - (a.theme === a.brand));

/** Each check nests its elements in another way. */
let lastSeed = PAIRS.length;

async function check(output, how = {}) {
  const { theme = 'attribute', brand = 'attribute', seed = ++lastSeed, sass, finish = (css) => css, ...own } = how;
  const { write, config, ...options } = OUTPUTS[output];
  const ways = { theme: WAYS[theme], brand: WAYS[brand] };
  const selectors = Object.entries(ways).map(([kind, way]) => [`${kind}Selector`, way.template.replaceAll('#', kind)]);
  const made = createPalette({
    palette,
    themes,
    brands,
    ...own,
    config: { gamut: 'p3', ...config, ...Object.fromEntries(selectors) },
  });
  const css = await finish(await write(made, sass));
  expect(await differences(await newPage(), made, css, { ...options, ways, seed })).toEqual([]);
}

describeInBrowser('the nearest theme and the nearest brand win', () => {
  test.each(sampleOf(PAIRS, 3))('theme by $theme, brand by $brand, in $output', ({ output, ...how }) =>
    check(output, how),
  );

  test.each(sampleOf(COMPILERS, 1))('in Sass %s', (_, sass) => check('sass', { theme: 'list', sass }));
  test.each(['css', 'tailwind'])('in %s that Vite has minified', (output) =>
    check(output, { theme: 'list', finish: minify }),
  );
  test.each(['css', 'tailwind'])('in %s with no brands', (output) => check(output, { brands: undefined }));

  const [light, dark] = [{ surface: '#fff' }, { surface: '#000' }];
  sampled({ first: 2 }).each([
    ['a first theme that is dark', { dark, light }],
    ['a light theme that follows a query', { night: dark, day: { ...light, $media: `${CALM}, ${MORE}` } }],
    ['$media: false', { light, dark: { ...dark, $media: false } }],
    ['a dark stand-in', { light, stark: { ...dark, $highContrast: true } }],
    ['only a dark theme', { dark }],
  ])('dark: with %s', (_, own) => check('tailwind', { themes: own, brands: undefined }));

  test.each(['css', 'tailwind', 'prefixed'])('in %s, where a brand changes the scheme of a theme', (output) =>
    check(output, {
      themes: { main: { ...light, scheme: '#123456' }, other: dark, stark: { $highContrast: true, ink: '#000' }, dark },
      brands: { acme: {}, night: { themes: { main: { ...dark, scheme: '#654321' }, other: light } } },
    }),
  );
});

test('with no brands, every value is written out', () => {
  expect(toCss(createPalette({ palette, themes, config: { gamut: 'p3' } }))).not.toContain('var(');
});

test('with no dark theme, dark: is left alone', async () => {
  const css = await tailwind(createPalette({ palette, themes: { light: themes.light } }), ['dark:z-1']);
  expect(css).toMatch(/@media \(prefers-color-scheme: dark\)/);
  expect(css).not.toContain('scheme: light)');
});

describeInBrowser('in a page', () => {
  const simple = { light: themes.light, 'zen-dark': { link: '{brand.100}' }, dark: themes.dark };
  const made = createPalette({ palette, themes: simple, brands: { zen: brands.zen } });
  async function styles(css, body, property) {
    const page = await newPage();
    await page.setContent(`<style>${css}</style>${body}`);
    return page.$$eval('p', (all, name) => all.map((p) => getComputedStyle(p).getPropertyValue(name)), property);
  }

  test('dark: text goes with the dark surface', async () => {
    const classes = 'bg-surface text-brand-900 dark:text-brand-100';
    const css = await tailwind(made, classes.split(' '));
    const body = `<p class="${classes}"></p><div data-theme="dark"><p class="${classes}">`;
    expect((await styles(css, body, 'color')).map(hex)).toEqual(['#1e3a8a', '#dbeafe']);
    expect((await styles(css, body, 'background-color')).map(hex)).toEqual(['#ffffff', '#111111']);
  });

  test("the app's own dark variant wins", async () => {
    const css = await tailwind(made, ['dark:z-1'], { after: '@custom-variant dark (&:where(.night));' });
    const body = '<p class="dark:z-1" data-theme="dark"></p><p class="dark:z-1 night">';
    expect(await styles(css, body, 'z-index')).toEqual(['auto', '1']);
  });

  test('the name of a theme gives its scheme', async () => {
    expect(await styles(toCss(made), '<p></p><p data-theme="zen-dark">', 'color-scheme')).toEqual(['light', 'dark']);
  });

  test('a role with $alpha follows theme and brand', async () => {
    const css = compile(toScss(made), '@include pl.properties; p { color: pl.role(link, $alpha: 0.5); }');
    const body = '<p></p><div data-theme="dark"><p></p><p data-brand="zen">';
    expect((await styles(css, body, 'color')).map(hex)).toEqual(['#1e3a8a80', '#dbeafe80', '#ccfbf180']);
  });
});
