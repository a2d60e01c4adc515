import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { toHex } from '../../src/color/format.js';
import { parseHex } from '../../src/color/parse/hex.js';
import { simulate } from '../../src/color/vision.js';
import { createPalette, toCss, toTailwind } from '../../src/core.js';
import { KITS } from '../../src/kits/kits.js';
import { axeViolations } from '../page/axe.js';
import { describeInBrowser, newPage } from '../support/browser.js';
import { hex } from '../support/colors.js';
import { CONFIG } from '../support/project.js';
import { sampled } from '../support/sweep.js';
import { compileTailwind } from '../support/tailwind.js';
import { devServer } from './dev-server.js';

const [VIOLET, RED, GREEN] = ['#7c3aed', '#be123c', '#15803d'];
const UI = { ui: VIOLET, config: { cssFile: 'palette.css' } };
const BUTTON = '#button { background: var(--color-brand-solid); width: 60px; height: 60px }';

const html = (head, body = '') => `<!doctype html>${head}<div id="button"></div><a href="two.html">Two</a>${body}`;
const appWith = (css, head = '<script type="module" src="/main.js"></script>') => ({
  'index.html': html(head),
  'two.html': html(head, '<p style="height: 3000px">Second</p>'),
  'main.js': 'import "./app.css";',
  'app.css': css,
});
const APP = appWith(`@import "./palette.css"; ${BUTTON}`);

async function open(exported = UI, files = APP, options = {}) {
  const served = await devServer(exported, files, options);
  const page = await newPage();
  await page.goto(`${served.origin}/__palette`);
  const frame = page.frameLocator('iframe');
  const styleOf = (selector, name) =>
    frame.locator(selector).evaluate((element, key) => getComputedStyle(element).getPropertyValue(key), name);
  return {
    ...served,
    page,
    frame,
    styleOf,
    fill: async (selector = '#button') => hex(await styleOf(selector, 'background-color')),
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    setBrand: (color) => page.getByLabel('brand color').fill(color),
  };
}

/** In the page: notes the button's color in every frame that is painted from now on. */
function recordFills() {
  window.fills = new Set();
  const look = () => {
    const button = document.querySelector('iframe').contentDocument.querySelector('#button');
    if (button) window.fills.add(getComputedStyle(button).backgroundColor);
  };
  const everyFrame = () => requestAnimationFrame(() => look() ?? everyFrame());
  everyFrame();
}

/** In a page: every variable that its stylesheets give to each element that is marked `data-probe`. */
function variablesOf(root) {
  return [...root.querySelectorAll('[data-probe]')].map((element) =>
    Object.fromEntries(
      [...element.computedStyleMap()].flatMap(([name, value]) =>
        name.startsWith('--') ? [[name, String(value).replace(/\s+/g, ' ').trim()]] : [],
      ),
    ),
  );
}

describeInBrowser('the app in its frame', () => {
  test('follows a draft and a discard, keeps its place, and never shows the old color after Save', async () => {
    const { app, page, frame, fill, press, setBrand } = await open();
    await expect.poll(fill).toBe(VIOLET);
    const files = () => [app.read(CONFIG), app.read('palette.css')];
    const before = files();
    await setBrand(RED);
    await expect.poll(fill).toBe(RED);
    await press('Discard');
    await expect.poll(fill).toBe(VIOLET);
    await setBrand(GREEN);
    await expect.poll(fill).toBe(GREEN);
    expect(files()).toEqual(before);

    await page.evaluate(recordFills);
    await frame.getByText('Two').click();
    await frame.getByText('Second').waitFor();
    await expect.poll(fill).toBe(GREEN);
    await frame.locator('html').evaluate(() => scrollTo(0, 500));
    await page.getByRole('link', { name: 'Families' }).click();
    await page.locator('iframe').waitFor({ state: 'hidden' });
    await page.getByRole('link', { name: 'App' }).click();
    await press('Save to config');
    await expect.poll(() => frame.locator('style').textContent()).toContain(GREEN);
    expect(await frame.locator('html').evaluate(() => scrollY)).toBe(500);
    expect(await page.getByLabel('Address in the app').inputValue()).toBe('/two.html');
    const painted = await page.evaluate(() => [...window.fills].filter((color) => color !== 'rgba(0, 0, 0, 0)'));
    expect(painted.map(hex)).toEqual([GREEN]);

    await setBrand(RED);
    await expect.poll(fill).toBe(RED);
    await page.getByLabel('Address in the app').fill('index.html');
    await page.keyboard.press('Enter');
    await frame.getByText('Second').waitFor({ state: 'detached' });
    expect(await axeViolations(page, { iframes: false })).toEqual([]);
  });

  test('keeps its place and the draft when Vite reloads it, and when Vite restarts', async () => {
    const { server, frame, fill, setBrand } = await open();
    await frame.getByText('Two').click();
    await setBrand(RED);
    for (const reload of [() => server.ws.send({ type: 'full-reload' }), () => server.restart()]) {
      await expect.poll(fill).toBe(RED);
      await frame.getByText('Second').evaluate((element) => element.remove());
      await expect.poll(() => server.ws.clients.size).toBe(1);
      await reload();
      await frame.getByText('Second').waitFor();
    }
    await setBrand(GREEN);
    await expect.poll(fill).toBe(GREEN);
  });

  const STRICT = { 'Content-Security-Policy': "default-src 'self'; frame-ancestors 'self'" };
  const OWN = `:root { --color-link: #010203 } .promo { --color-brand-solid: ${VIOLET} } #button { color: var(--color-link) }`;
  const SCSS = `@use "./src/scss/palette-lab" as pl; @layer base { @include pl.properties; } ${BUTTON} ${OWN}`;
  const LINKED = appWith(`@import "./palette.css"; ${BUTTON} ${OWN}`, '<link rel="stylesheet" href="/app.css">');
  sampled({ first: 1 }).each([
    ['linked, under a strict policy', LINKED, { server: { headers: STRICT } }],
    ['respelled by Lightning CSS', LINKED, { css: { transformer: 'lightningcss' } }],
    ['from the mixin, in a layer', { ...APP, 'main.js': 'import "./app.scss";', 'app.scss': SCSS }, {}],
  ])('with variables that are %s, the app’s own overrides keep their rank', async (_, files, options) => {
    const { frame, fill, styleOf, setBrand } = await open(UI, files, options);
    await expect.poll(fill).toBe(VIOLET);
    await setBrand(RED);
    await expect.poll(fill).toBe(RED);
    expect(hex(await styleOf('#button', 'color'))).toBe('#010203');
    await frame.locator('#button').evaluate((button) => button.classList.add('promo'));
    expect(await fill()).toBe(VIOLET);
  });

  test('reaches the stylesheet of a web component', async () => {
    const main = `import css from './app.css?inline';
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(css);
      const root = document.querySelector('main').attachShadow({ mode: 'open' });
      root.adoptedStyleSheets = [sheet];
      root.innerHTML = '<div id="button"></div>';`;
    const page = '<main></main><script type="module" src="/main.js"></script>';
    const { fill, setBrand } = await open(UI, { ...APP, 'index.html': page, 'main.js': main });
    await expect.poll(fill).toBe(VIOLET);
    await setBrand(RED);
    await expect.poll(fill).toBe(RED);
  });

  describe('a draft gives every variable what a build of it gives', () => {
    const withTailwind = (exported) => {
      const { tailwindPrefix } = exported.config;
      const entry = `@import "tailwindcss"${tailwindPrefix ? ` prefix(${tailwindPrefix})` : ''}; @import "./theme.css";`;
      return compileTailwind(entry, toTailwind(createPalette(exported)), []);
    };
    const plain = (exported) => toCss(createPalette(exported));
    const TAILWIND = { tailwindFile: 'theme.css', scssFile: false };
    const brands = { zen: { ui: GREEN }, calm: { ui: { info: 'navy' } } };
    sampled({ named: ['brands', 'the kit shadcn'] }).each([
      ['Tailwind with a prefix', { config: { ...TAILWIND, tailwindPrefix: 'tw' } }, withTailwind],
      ['brands', { config: {}, brands }, plain],
      ['Display P3, which the saved colors do not need', { config: { gamut: 'p3' } }, plain, 'oklch(0.6 0.3 150)'],
      ...Object.entries(KITS).map(([kit, { additions }]) => [
        `the kit ${kit}`,
        { kit, config: additions?.tailwind ? TAILWIND : {} },
        additions?.tailwind ? withTailwind : plain,
      ]),
    ])('%s', async (_, { kit, config, brands }, compile, color = '#facc15') => {
      const exportedFor = (brand) => ({
        ui: { brand, kit },
        config: { ...config, themeSelector: '.{name}' },
        brands,
      });
      const wide = config.gamut === 'p3';
      const probes = [
        '',
        'class="dark"',
        'class="light-contrast"',
        'data-brand="zen"',
        'class="dark" data-brand="calm"',
      ];
      const body = probes.map((marks) => `<p data-probe ${marks}></p>`).join('');
      const pageFor = async (brand) => `<!doctype html><style>${await compile(exportedFor(brand))}</style>${body}`;
      const files = { 'index.html': await pageFor('#667788'), 'public/built.html': await pageFor(color) };
      const { origin, page, frame, press, setBrand } = await open(exportedFor('#667788'), files);
      const built = await newPage();
      for (const tab of wide ? [page, built] : []) {
        const session = await tab.context().newCDPSession(tab);
        await session.send('Emulation.setEmulatedMedia', { features: [{ name: 'color-gamut', value: 'p3' }] });
      }
      await built.goto(`${origin}/built.html`);
      const shown = () => frame.locator('body').evaluate(variablesOf);
      await frame.locator('p').last().waitFor({ state: 'attached' });
      const saved = await shown();
      const wanted = await built.locator('body').evaluate(variablesOf);
      expect(wanted).not.toEqual(saved);
      if (wide) expect(JSON.stringify(wanted)).toContain('display-p3');
      await setBrand(color);
      await expect.poll(shown, { interval: 100 }).toEqual(wanted);
      await press('Discard');
      await expect.poll(shown, { interval: 100 }).toEqual(saved);
    });
  });

  test('a config with no ui tunes its families beside the app, and a new family reaches it', async () => {
    const css = '@import "./palette.css"; #button { background: var(--color-b); color: var(--color-fresh) }';
    const exported = { palette: { a: 'teal', b: VIOLET }, config: UI.config };
    const { page, fill, styleOf, press } = await open(exported, appWith(css));
    await page.getByRole('combobox', { name: 'Family' }).selectOption('b');
    await page.getByLabel('Base color').fill(RED);
    await expect.poll(fill).toBe(RED);
    await page.getByRole('link', { name: 'Families' }).click();
    await press('Add a family');
    await page.getByRole('textbox', { name: 'Name' }).fill('fresh');
    await page.keyboard.press('Enter');
    await expect.poll(() => styleOf('#button', '--color-fresh')).toMatch(/^#/);
    await press('Discard');
    await expect.poll(() => styleOf('#button', '--color-fresh')).toBe('');
  });

  test('an app with the values compiled in follows on Save, and one without the theme is told so', async () => {
    const scss = '@use "./src/scss/palette-lab" as pl; #button { background: pl.color(brand) }';
    const bare = `<style>p { color: #fff; background: var(--color-page, #123456) }</style>`;
    const files = { ...APP, 'main.js': 'import "./a.scss";', 'a.scss': scss, 'two.html': bare };
    const { page, frame, fill, press, setBrand } = await open(UI, files);
    await page.getByText('Compiled colors follow on Save').waitFor();
    await setBrand(RED);
    await press('Save to config');
    await expect.poll(fill).toBe(RED);
    await frame.getByText('Two').click();
    await page.getByText('This page does not load the theme.').waitFor();
  });

  test('keeps its address and theme over a reload, an outside link and a stopped server', async () => {
    const two = APP['two.html'].replace('<p', '<a href="#end">End</a><a id="out">Out</a><p');
    const { server, origin, page, frame, press } = await open(UI, { ...APP, 'two.html': two });
    const expectAt = async (path) => {
      await frame.getByText('Second').waitFor();
      await expect.poll(() => page.getByLabel('Address in the app').inputValue()).toBe(path);
      await expect.poll(() => frame.locator('html').getAttribute('data-theme')).toBe('dark');
    };
    await press('dark');
    await frame.getByText('Two').click();
    await frame.getByText('End').click();
    await expectAt('/two.html#end');
    await frame.locator('html').evaluate(() => history.pushState(null, '', '?tab=2'));
    await expectAt('/two.html?tab=2');
    await page.reload();
    await expectAt('/two.html?tab=2');

    const elsewhere = origin.replace('127.0.0.1', 'localhost');
    await frame.locator('#out').evaluate((link, href) => Object.assign(link, { href }).click(), elsewhere);
    await expect.poll(() => page.getByRole('alert').allInnerTexts()).toEqual([expect.stringContaining(elsewhere)]);
    await press('Back to the app');
    await expectAt('/two.html?tab=2');

    await server.close();
    await frame.getByText('Two').click();
    await page.locator('iframe').waitFor({ state: 'detached' });
    expect(await page.getByRole('alert').allInnerTexts()).toEqual([expect.stringContaining('The server is gone')]);
    await devServer(UI, APP, { server: { port: Number(new URL(origin).port) } });
    await expectAt('/two.html?tab=2');
  });

  const FOLLOWS_SYSTEM = `const query = matchMedia('(prefers-color-scheme: dark)');
    (query.onchange = () => { document.documentElement.className = query.matches ? 'dark' : 'light' })();`;
  sampled({ first: 1 }).each([
    ['a class that follows the system', '.{name}', '.dark', FOLLOWS_SYSTEM],
    [
      'an attribute that it sets itself',
      '[data-mode={name}]',
      '[data-mode=dark]',
      "document.body.dataset.mode = 'light';",
    ],
    ['the system', '[data-theme="{name}"]', '@media (prefers-color-scheme: dark)', ''],
  ])('the theme applies where the app chooses dark by %s', async (_, themeSelector, ownDark, script) => {
    const exported = { ...UI, config: { ...UI.config, themeSelector } };
    const css = `@import "./palette.css"; a { background: var(--color-brand-solid); color: var(--color-text) }
      ${ownDark} { a { order: 1 } }`;
    const { frame, styleOf, fill, press } = await open(exported, {
      ...appWith(css),
      'main.js': `import "./app.css"; ${script}`,
    });
    const look = async () => [await fill('a'), hex(await styleOf('a', 'color')), await styleOf('a', 'order')];
    const wanted = (name) => {
      const { roles, scheme } = createPalette(exported).themes.find((theme) => theme.name === name);
      const colors = ['brand-solid', 'text'].map((role) => toHex(roles.find((one) => one.name === role).color));
      return [...colors, scheme === 'dark' ? '1' : '0'];
    };
    for (const name of ['dark', 'light-contrast', 'dark-contrast']) {
      await press(name);
      await expect.poll(look).toEqual(wanted(name));
    }
    await frame.getByText('Two').click();
    await frame.getByText('Second').waitFor();
    await expect.poll(look).toEqual(wanted('dark-contrast'));
    await press('App’s choice');
    await expect.poll(look).toEqual(wanted('light'));
  });

  test('a brand, a draft of it and a vision apply', async () => {
    const { page, frame, fill, setBrand } = await open({ ...UI, brands: { zen: { ui: GREEN } } });
    await page.locator('[name="brand"]').selectOption('zen');
    await expect.poll(fill).toBe(GREEN);
    await setBrand(RED);
    await expect.poll(fill).toBe(RED);
    await page.locator('[name="vision"]').selectOption('deuteranopia');
    const { x, y } = await frame.locator('#button').boundingBox();
    const { data } = PNG.sync.read(await page.screenshot({ clip: { x: x + 20, y: y + 20, width: 1, height: 1 } }));
    const { r, g, b } = simulate(parseHex(RED), 'deuteranopia');
    for (const [index, channel] of [r, g, b].entries()) expect(Math.abs(data[index] - channel * 255)).toBeLessThan(3);
    await page.locator('[name="brand"]').selectOption('');
    await expect.poll(fill).toBe(VIOLET);
  });

  test('an app that refuses to be framed gets a word and our own screen, until it gives in', async () => {
    let refuse;
    const refusing = {
      name: 'refusing',
      configureServer({ middlewares }) {
        middlewares.use((request, response, next) => (request.url === '/' && refuse ? refuse(response) : next()));
      },
    };
    const { origin, page, fill, press } = await open(UI, APP, { plugins: [refusing] });
    const sending = (headers, body) => (response) =>
      response.writeHead(200, { 'Content-Type': 'text/html', ...headers }).end(body);
    const elsewhere = `${origin.replace('127.0.0.1', 'localhost')}/two.html`;
    for (const [way, word] of [
      [sending({ 'X-Frame-Options': 'DENY' }), 'forbids frames'],
      [sending({ 'Content-Security-Policy': "frame-ancestors 'none'" }), 'forbids frames'],
      [(response) => response.writeHead(302, { Location: elsewhere }).end(), 'another origin'],
      [sending({}, '<script>if (top !== self) top.location = location.href</script>'), 'leave the frame'],
    ]) {
      await expect.poll(fill).toBe(VIOLET);
      refuse = way;
      await page.reload();
      await page.getByRole('alert').getByText(word).waitFor();
      await page.locator('.frame .s-button').first().waitFor();
      expect(page.url()).toBe(`${origin}/__palette`);
      refuse = undefined;
      await press('Try again');
    }
    await expect.poll(fill).toBe(VIOLET);
  });
});
