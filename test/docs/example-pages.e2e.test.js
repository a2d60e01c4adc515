// The guides' examples that end in a page, built with their real tools and opened in Chromium.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { wcagContrast } from 'culori';
import postcss from 'postcss';
import * as sass from 'sass';
import tailwind3 from 'tailwindcss-3';
import { expect, test } from 'vitest';
import { blocksOf } from '../../bench/markdown.mjs';
import { describeInBrowser, newPage } from '../support/browser.js';
import { hex } from '../support/colors.js';
import { project, ROOT } from '../support/project.js';
import { compileTailwind } from '../support/tailwind.js';
import { read } from './manual.js';

/** The stylesheet that the app's own tools make, whichever it has. */
async function compileApp(app) {
  if (app.read('src/app.css')) {
    return compileTailwind(app.read('src/app.css'), app.read('src/theme.css'), app.read('index.html').split(/[\s"]/));
  }
  if (app.read('tailwind.config.mjs')) {
    const { default: config } = await import(pathToFileURL(app.at('tailwind.config.mjs')));
    const plugin = tailwind3({ ...config, content: config.content.map(app.at) });
    return (await postcss([plugin]).process('@tailwind utilities;', { from: undefined })).css;
  }
  const options = { loadPaths: [path.join(ROOT, 'node_modules')], logger: sass.Logger.silent };
  const entry = ['src/app.scss', 'src/main.scss'].find((file) => app.read(file));
  return entry ? sass.compile(app.at(entry), options).css : '';
}

/** Builds the files of a page's examples, up to the end of the section `heading`. Of two with one name, the later wins. */
async function buildExample(doc, heading, edit = (code) => code) {
  const sections = read(`docs/${doc}`).split(/^## /m);
  const last = sections.findIndex((section) => section.startsWith(`${heading}\n`));
  expect(last, heading).toBeGreaterThan(0);
  const blocks = blocksOf(sections.slice(0, last + 1).join('')).filter(({ file }) => file);
  const files = Object.fromEntries(blocks.map(({ file, code }) => [file, edit(code)]));
  if (files['tailwind.config.mjs']) delete files['src/app.css'];
  const app = project(files);
  for (const args of [['build'], ['check', '--strict']]) expect(app.run(args)).toMatchObject({ status: 0, stderr: '' });
  app.write('app.css', await compileApp(app));
  const html = app.read('index.html');
  app.write(
    'index.html',
    `<!doctype html>${html.includes('app.css') ? '' : '<link rel="stylesheet" href="app.css">'}${html}`,
  );
  return app;
}

async function open(app, options) {
  const page = await newPage(options);
  await page.goto(pathToFileURL(app.at('index.html')).href);
  const paint = async (selector, name) =>
    hex(
      await page
        .locator(selector)
        .last()
        .evaluate((element, key) => getComputedStyle(element)[key], name),
    );
  return { page, fill: (selector) => paint(selector, 'backgroundColor'), ink: (selector) => paint(selector, 'color') };
}

const colorsOf = (app) => JSON.parse(app.run(['show', '--json']).stdout);

describeInBrowser('the example', () => {
  test.each([
    ['guides/tailwind.md', 'Tailwind 4', ({ palette }) => palette.brand[100]],
    ['guides/tailwind.md', 'Tailwind 3', ({ palette }) => palette.brand[100]],
    ['guides/bootstrap.md', 'Without the kit', ({ themes }) => themes.dark.link],
    ['guides/frameworks.md', 'Web components', ({ themes }) => themes.dark.text],
  ])('of %s, %s, gives readable text on the dark surface', async (doc, heading, textOf) => {
    const app = await buildExample(doc, heading);
    const colors = colorsOf(app);
    const { fill, ink } = await open(app);
    expect([await fill('div'), await ink('p, a')]).toEqual([colors.themes.dark.surface, textOf(colors)]);
    expect(wcagContrast(await ink('p, a'), await fill('div'))).toBeGreaterThanOrEqual(4.5);
  });

  test('of getting started has a button in the base color, which takes the second shade on hover', async () => {
    const app = await buildExample('getting-started.md', '3. Use it in SCSS');
    const { page, fill } = await open(app);
    expect(await fill('button')).toBe('#0f766e');
    await page.hover('button');
    expect(await fill('button')).toBe(colorsOf(app).palette.primary['shade-2']);
  });

  test('of getting started keeps the exact button in its theme, and turns dark with the system', async () => {
    const app = await buildExample('getting-started.md', '4. Make a whole theme');
    const { themes } = colorsOf(app);
    const { page, fill } = await open(app);
    expect([await fill('button'), await fill('body')]).toEqual(['#0f766e', themes.light.page]);
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await fill('body')).toBe(themes.dark.page);
  });

  test('of a dark theme keeps a muted text fainter, and a hovered link stronger, in both themes', async () => {
    const { themes } = colorsOf(await buildExample('guides/dark-mode.md', 'Add a switch that does not flash'));
    for (const roles of [themes.light, themes.dark]) {
      const contrastOf = (name) => wcagContrast(roles[name], roles.surface);
      expect(contrastOf('muted')).toBeGreaterThanOrEqual(4.5);
      expect(contrastOf('muted')).toBeLessThan(contrastOf('text'));
      expect(contrastOf('link-hover')).toBeGreaterThan(contrastOf('link'));
    }
  });

  test('of a switch remembers dark mode, and has it before there is anything to paint', async () => {
    const { page, fill, ink } = await open(
      await buildExample('guides/dark-mode.md', 'Add a switch that does not flash'),
    );
    expect(await fill('body')).toBe('#ffffff');
    await page.click('button');
    expect([await fill('body'), await ink('body')]).toEqual(['#16181d', '#e8e8ea']);

    await page.addInitScript(() => {
      new MutationObserver(() => {
        if (document.body) window.themeWithBody ??= document.documentElement.dataset.theme ?? 'none';
      }).observe(document, { childList: true, subtree: true });
    });
    await page.reload();
    expect([await page.evaluate(() => window.themeWithBody), await fill('body')]).toEqual(['dark', '#16181d']);

    await page.emulateMedia({ colorScheme: 'dark' });
    await page.click('button');
    expect(await fill('body')).toBe('#ffffff');
  });

  test.each([
    ['the light theme', '', '#222222'],
    ['a print theme', "exports.themes.print = { $media: 'print', text: '#000' };", '#000000'],
  ])('of a switch prints a dark page in %s, and is dark again afterwards', async (_, more, printed) => {
    const withMore = (code) => (code.includes('exports.themes') ? code + more : code);
    const app = await buildExample('guides/dark-mode.md', 'Add a switch that does not flash', withMore);
    const { page, ink } = await open(app);
    await page.click('button');
    await page.evaluate(() =>
      matchMedia('print').addEventListener('change', () => {
        window.printedInk ??= getComputedStyle(document.body).color;
      }),
    );
    await page.pdf();
    expect([hex(await page.evaluate(() => window.printedInk)), await ink('body')]).toEqual([printed, '#e8e8ea']);
  });

  test('of a switch works by a class too', async () => {
    const byClass = (code) =>
      code
        .replace('exports.palette', "exports.config = { themeSelector: '.{name}' };\n$&")
        .replaceAll('dataset.theme', 'className');
    const { page, fill } = await open(
      await buildExample('guides/dark-mode.md', 'Add a switch that does not flash', byClass),
    );
    expect(await fill('body')).toBe('#ffffff');
    await page.click('button');
    expect(await fill('body')).toBe('#16181d');
  });

  test("of brands shows two at once, and a tenant's color in both modes", async () => {
    const app = await buildExample('guides/brands.md', "A tenant's color at run time");
    const { page, fill } = await open(app);
    expect([await fill('body > button'), await fill('div > button')]).toEqual(['#7c3aed', '#0d9488']);

    app.link();
    const { styleFor } = await import(pathToFileURL(app.at('tenant.mjs')));
    await page.evaluate((style) => document.head.insertAdjacentHTML('beforeend', style), styleFor('#e8590c'));
    expect(await fill('body > button')).toBe('#e8590c');
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await fill('body > button')).toBe('#e8590c');
    expect(() => styleFor('</style>')).toThrow(/not a color/);
  });
});
