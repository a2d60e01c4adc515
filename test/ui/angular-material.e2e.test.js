import Beasties from 'beasties';
import { transform } from 'esbuild';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { audit } from '../../dist/playwright.js';
import { createPalette, toCss, toScss } from '../../src/core.js';
import { describeInBrowser, newPage } from '../support/browser.js';
import { hex } from '../support/colors.js';
import { CONFIG, project } from '../support/project.js';
import { sampled, sampleOf, slowTest } from '../support/sweep.js';
import {
  CONTROLS,
  EVERY_COMPONENT,
  HARDEST_CONTROLS,
  HARDEST_TEXTS,
  prebuilt,
  showSheet,
  stylesWith,
} from './angular-material-page.js';

const ALL_BRANDS = (
  '#ffff00 #3b82f6 #ff0000 #111111 #f5f5f0 #777777 #000080 #fbcfe8 #7c3aed #0d9488 ' +
  '#f97316 #e11d48 #2563eb #16a34a #facc15 #00ffff #00ff00 #ff00ff #8b4513 #b91c1c'
).split(' ');
const THEMES = ['dark-contrast', 'light', 'dark', 'light-contrast'];
const ui = { brand: '#7c3aed', kit: 'angular-material' };
const NG_ADD = 'body { color-scheme: light; background: var(--mat-sys-surface); color: var(--mat-sys-on-surface) }';

const named = (list, wanted) => list.find(({ name }) => name === wanted);
const roleOf = ({ themes }, theme, role) => hex({ mode: 'rgb', ...named(named(themes, theme).roles, role).color });

/** What the audit finds in every theme of these brands. */
async function findingsOn(page, template, [brand, ...others], options) {
  const brands = Object.fromEntries(others.map((color) => [color.replace('#', 'b'), { ui: color }]));
  const exported = { ui: { ...ui, brand }, brands };
  await showSheet(page, prebuilt('azure-blue') + NG_ADD + toCss(createPalette(exported)), template);
  if (!options.controls) await page.evaluate(() => window.addStates());
  const cwd = project({ [CONFIG]: `module.exports = ${JSON.stringify(exported)};` }).dir;
  const { findings, undecided, problems } = await audit(page, { cwd, brand: 'all', ...options });
  const lines = findings.map(
    (one) => `${one.kind} ${one.state} ${one.theme} ${one.brand} ${one.contrast} ${one.examples[0].selector}`,
  );
  return [...lines, ...undecided, ...problems];
}

const PROBE = `<p style="background: var(--mat-button-filled-container-color); color: var(--mat-sys-primary);
  border-color: var(--color-success-text)"></p>`;
const probed = (palette, theme) =>
  ['primary-fill', 'primary', 'success-text'].map((name) => roleOf(palette, theme, name));

async function colorsOfProbes(page) {
  const read = (all) => all.map((p) => getComputedStyle(p)).flatMap((s) => [s.backgroundColor, s.color, s.borderColor]);
  return (await page.$$eval('p', read)).map((color) => hex(color));
}

describeInBrowser('the Angular Material kit', () => {
  sampled({ named: ['the hardest pairs'] }).each([
    ['every component', EVERY_COMPONENT, 1600, ['#ffff00'], sampleOf(THEMES, 1)],
    ['the hardest pairs', HARDEST_TEXTS, 300, sampleOf(ALL_BRANDS, 1), sampleOf(THEMES, 1)],
  ])(
    'text reads at rest, hovered, focused and pressed: %s',
    { timeout: 400_000 },
    async (_, sheet, height, brands, theme) => {
      const page = await newPage({ viewport: { width: 1820, height } });
      expect(await findingsOn(page, sheet, brands, { controls: false, theme })).toEqual([]);
    },
  );

  sampled({ named: ['the hardest controls'] }).each([
    ['every control', CONTROLS, 800, ['#3b82f6'], sampleOf(THEMES, 1)],
    ['the hardest controls', HARDEST_CONTROLS, 130, sampleOf(ALL_BRANDS, 1), sampleOf(THEMES.toReversed(), 1)],
  ])('borders and focus indicators show: %s', { timeout: 400_000 }, async (_, sheet, height, brands, theme) => {
    const page = await newPage({ viewport: { width: 620, height } });
    expect(await findingsOn(page, sheet, brands, { controls: true, theme })).toEqual([]);
  });

  slowTest('the stock theme fails both', { timeout: 100_000 }, async () => {
    const page = await newPage();
    await showSheet(page, prebuilt('azure-blue') + NG_ADD, '<button matButton>Save</button>');
    const kindsFound = async (controls) =>
      (await audit(page, { cwd: project({}).dir, theme: 'light', controls })).findings.map(({ kind }) => kind);
    expect(await kindsFound(true)).toEqual(['focus']);
    await page.evaluate(() => window.addStates());
    expect(await kindsFound(false)).toEqual(['text']);
  });

  sampled({ named: ['body'] }).each(['html', 'body', ':root'])(
    'dark follows color-scheme and the system, with mat.theme on %s',
    async (on) => {
      const palette = createPalette({ ui });
      const css = stylesWith(toScss(palette), { on });
      const page = await newPage();
      for (const [theme, system, rules, root = '', body = ''] of [
        ['light', 'light', ''],
        ['dark', 'dark', ''],
        ['light', 'dark', NG_ADD],
        ['light', 'dark', 'html { color-scheme: light }'],
        ['dark', 'light', 'html { color-scheme: dark }'],
        ['dark', 'dark', 'body { color-scheme: light dark }'],
        ['dark', 'light', `${NG_ADD} .night { color-scheme: dark }`, '', 'class="night"'],
        ['dark', 'light', NG_ADD, '', 'style="color-scheme: dark"'],
        ['light', 'dark', '', 'style="color-scheme: light"'],
        ['dark', 'light', NG_ADD, 'data-theme="dark"'],
        ['light', 'dark', 'html { color-scheme: light dark }', 'data-theme="light"'],
      ]) {
        await page.setContent(`<html ${root}><style>${rules} ${css}</style><body ${body}>${PROBE}`);
        for (const [contrast, suffix] of Object.entries({ 'no-preference': '', more: '-contrast' })) {
          await page.emulateMedia({ colorScheme: system, contrast });
          expect(await colorsOfProbes(page), rules + root + body).toEqual(probed(palette, theme + suffix));
        }
      }
    },
  );

  test('brands, overrides and further themes nest, and a color at run time replaces the built one', async () => {
    const themes = { dark: { primary: '#fde68a' }, dim: { $extends: 'dark', page: '#22272e', primary: '#e0f2fe' } };
    const palette = createPalette({ ui, themes, brands: { zen: { ui: '#0d9488' } } });
    const [zen] = palette.brands;
    const page = await newPage();
    await page.setContent(`<style>${prebuilt('azure-blue')}${toCss(palette)}</style>${PROBE}
      <div data-brand="zen">${PROBE}<div style="color-scheme: dark">${PROBE}</div></div>
      <div data-theme="dim">${PROBE}<div style="color-scheme: light">${PROBE}</div></div>`);
    const places = [
      [palette, 'light'],
      [zen, 'light'],
      [zen, 'dark'],
      [palette, 'dim'],
      [palette, 'light'],
    ];
    expect(await colorsOfProbes(page)).toEqual(places.flatMap((place) => probed(...place)));

    const tenant = createPalette({ ui: { ...ui, brand: '#facc15' } });
    await page.setContent(
      `<style>${toCss(createPalette({ ui }))}</style>${PROBE}<div data-theme="dark">${PROBE}</div>`,
    );
    await page.addStyleTag({ content: toCss(tenant) });
    expect(await colorsOfProbes(page)).toEqual([...probed(tenant, 'light'), ...probed(tenant, 'dark')]);
  });

  test("a wide screen gets Display P3, and an app's own override of a component wins", async () => {
    const palette = createPalette({ ui: { ...ui, brand: 'color(display-p3 0 0.6 0.2)' }, config: { gamut: 'p3' } });
    const page = await newPage();
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setEmulatedMedia', { features: [{ name: 'color-gamut', value: 'p3' }] });
    const fillWith = async (rules) => {
      await page.setContent(`<style>${rules} ${toCss(palette)}</style>${PROBE}`);
      return page.$eval('p', (p) => getComputedStyle(p).backgroundColor);
    };
    expect(await fillWith('')).toBe('color(display-p3 0 0.6 0.2)');
    expect(await fillWith('html { --mat-button-filled-container-color: red }')).toBe('rgb(255, 0, 0)');
  });

  test.each([
    ['dark', ''],
    ['light', NG_ADD],
  ])('the rules that Angular inlines for the first paint are %s on a dark system, with %j', async (theme, rules) => {
    const palette = createPalette({ ui });
    const { code } = await transform(prebuilt('azure-blue') + toCss(palette) + rules, { loader: 'css', minify: true });
    const inliner = new Beasties({ path: project({ 'styles.css': code }).dir, logLevel: 'silent' });
    const html = await inliner.process(`<html><head><link rel="stylesheet" href="styles.css"></head><body>${PROBE}`);
    const page = await newPage({ colorScheme: 'dark' });
    await page.setContent(`${/<style>.*?<\/style>/s.exec(html)[0]}${PROBE}`);
    expect(await colorsOfProbes(page)).toEqual(probed(palette, theme));
  });

  slowTest('forced colors show what they do in the stock theme', async () => {
    const page = await newPage({ forcedColors: 'active', viewport: { width: 620, height: 800 } });
    await showSheet(page, prebuilt('azure-blue'), CONTROLS);
    const pixels = async () => PNG.sync.read(await page.screenshot()).data;
    const stock = await pixels();
    await page.addStyleTag({ content: toCss(createPalette({ ui })) });
    // A few icons keep the theme's color, which has another hue and about the same lightness.
    expect((await pixels()).filter((channel, index) => Math.abs(channel - stock[index]) > 96)).toHaveLength(0);
  });
});
