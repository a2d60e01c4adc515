import { oklch } from 'culori';
import { expect, test } from 'vitest';
import { audit } from '../../dist/playwright.js';
import { createPalette, toTailwind } from '../../src/core.js';
import { describeInBrowser, newPage, paint } from '../support/browser.js';
import { hex } from '../support/colors.js';
import { CONFIG, project } from '../support/project.js';
import { BUTTONS, FIELD, pageOf } from './shadcn-parts.js';

const BRANDS = (
  '#ffff00 #000000 #000080 #ff0000 #fbcfe8 #ffffff #7c3aed #2563eb #0d9488 #16a34a #f97316 ' +
  '#facc15 #e11d48 #777777 #00ffff #00ff00 #ff00ff #8b4513 #1db954 #0ea5e9 #b91c1c #1e293b'
).split(' ');
const ui = { brand: '#7c3aed', kit: 'shadcn' };

/** What an app has left once its color blocks are gone. */
const KEPT = `
  @custom-variant dark (&:is(.dark *));
  @theme inline { ${['background', 'foreground', 'primary', 'destructive', 'input', 'ring', 'border']
    .map((name) => `--color-${name}: var(--${name});`)
    .join(' ')} }
  @layer base { * { @apply border-border outline-ring/50; } body { @apply bg-background text-foreground; } }`;

const STATES = ['', 'data-hover', 'data-hover data-active'];
const TEXTS = [
  ...Object.values(BUTTONS).map((classes) => ['button', classes]),
  ['a', 'bg-primary text-primary-foreground [a]:hover:bg-primary/80'],
  ['a', 'bg-primary text-primary-foreground [a&]:hover:bg-primary/90'],
  ['button', 'text-muted-foreground dark:bg-input/30 dark:hover:bg-input/50'],
];
const STILL = [
  'text-destructive',
  'text-destructive/90',
  'bg-muted text-muted-foreground',
  'bg-accent text-muted-foreground',
  'bg-sidebar text-sidebar-foreground/70',
  'bg-sidebar-accent text-sidebar-accent-foreground',
  'bg-sidebar-primary text-sidebar-primary-foreground',
];

const part = (tag, classes, state = '') => `<${tag} ${state} class="w-5 h-5 text-xs ${classes}">ab</${tag}>`;
const field = (state) => `<input ${state} placeholder="ab" class="w-10 h-5 text-xs ${FIELD}">`;

const TEXTS_IN_EVERY_STATE = [
  ...TEXTS.flatMap(([tag, classes]) => STATES.map((state) => part(tag, classes, state))),
  ...STILL.map((classes) => part('a', classes)),
  part('button', 'bg-muted text-foreground/60 dark:text-muted-foreground', 'role="tab"'),
].join('');

/** One for each way to draw a focus ring or a border. The kit gives an invalid field its border, and no ring of its own. */
const CONTROLS = [
  ...['primary', 'outline', 'destructive'].map((name) => part('button', BUTTONS[name])),
  field(''),
  field('aria-invalid="true" tabindex="-1"'),
];

/** What the audit finds on a page with a row of parts for each brand, theme and background. */
async function findingsOn(parts, themes, own, controls) {
  const brands = Object.fromEntries(BRANDS.map((brand, index) => [`b${index}`, { ui: brand }]));
  const rows = Object.keys(brands).flatMap((brand) =>
    themes.flatMap((theme) =>
      ['bg-background', 'bg-card'].map(
        (ground) =>
          `<div data-brand="${brand}" class="${theme} flex ${controls ? 'gap-5 p-2.5' : ''} text-foreground ${ground}">${parts}</div>`,
      ),
    ),
  );
  const page = await newPage({ viewport: { width: 1200, height: 1800 } });
  await page.setContent(await pageOf(toTailwind(createPalette({ ui, brands })), rows.join(''), { own }));
  // The rows choose their own themes. That of the audit says which ratios they need.
  const cwd = project({
    [CONFIG]: `exports.ui = ${JSON.stringify(ui)}; exports.config = { tailwindFile: 'a.css' };`,
  }).dir;
  const { findings, undecided, problems } = await audit(page, { cwd, theme: themes[0], controls });
  return [...findings, ...undecided, ...problems].slice(0, 20);
}

const roleOf = (palette, theme, role) =>
  hex({
    mode: 'rgb',
    ...palette.themes.find(({ name }) => name === theme).roles.find(({ name }) => name === role).color,
  });

async function fillsOf(page) {
  return paint(page, await page.$$eval('p', (all) => all.map((p) => getComputedStyle(p).backgroundColor)));
}

describeInBrowser('the shadcn/ui kit', () => {
  test.each([
    ['alone', ['light', 'dark'], ''],
    ["beside the app's own variant, theme and base layer", ['light', 'dark'], KEPT],
    ['in high contrast', ['light-contrast', 'dark-contrast'], ''],
  ])('every pair reads as it is painted, %s', { timeout: 300_000 }, async (_, themes, own) => {
    expect(await findingsOn(TEXTS_IN_EVERY_STATE, themes, own, false)).toEqual([]);
    expect(await findingsOn(CONTROLS.join(''), themes, own, true)).toEqual([]);
  });

  test.each([
    ['', {}],
    ['tw:', { tailwindPrefix: 'tw' }],
    ['', { gamut: 'p3' }],
  ])('variables and classes follow nested themes, with %j and %j', async (prefix, settings) => {
    const palette = createPalette({ ui, config: settings });
    expect(palette.warnings).toEqual([]);
    const parts = `<p class="${prefix}bg-primary"></p><p data-hover class="${prefix}hover:bg-primary/80"></p>
      <p class="${prefix}bg-input"></p><p class="${prefix}bg-chart-2"></p>
      <p style="background: var(--sidebar-border)"></p><p style="background: var(--chart-1)"></p>`;
    const roles = ['primary', 'primary-hover', 'input-fill', 'chart-2', 'sidebar-border', 'chart-1'];
    const body = `${parts}<div class="dark">${parts}<div class="light">${parts}</div></div>`;
    const page = await newPage({ colorScheme: 'dark' });
    await page.setContent(await pageOf(toTailwind(palette), body, { options: prefix && 'prefix(tw)' }));
    const expected = (suffix) =>
      ['light', 'dark', 'light'].flatMap((theme) => roles.map((role) => roleOf(palette, theme + suffix, role)));
    expect(await fillsOf(page)).toEqual(expected(''));
    await page.emulateMedia({ contrast: 'more' });
    expect(await fillsOf(page)).toEqual(expected('-contrast'));
  });

  test('a hovered secondary button keeps its hue', async () => {
    const palette = createPalette({ ui });
    const page = await newPage();
    await page.setContent(await pageOf(toTailwind(palette), `<p data-hover class="dark ${BUTTONS.secondary}"></p>`));
    const [hovered] = await fillsOf(page);
    expect(Math.abs(oklch(hovered).h - oklch(roleOf(palette, 'dark', 'secondary')).h)).toBeLessThan(15);
  });

  test("a real hover gets the hover color, and an app's own classes and variables still win", async () => {
    const palette = createPalette({ ui });
    const body = `<p class="h-4 bg-primary hover:bg-primary/80"></p>
      <p data-hover data-active class="hover:bg-primary/80 active:bg-black"></p>
      <p class="bg-primary" style="--primary: #123456"></p>
      <div data-hover class="bg-primary/80"></div>`;
    const page = await newPage();
    await page.setContent(await pageOf(toTailwind(palette), body));
    await page.hover('p');
    expect(await fillsOf(page)).toEqual([roleOf(palette, 'light', 'primary-hover'), '#000000', '#123456']);
    expect(await page.$eval('div', (div) => getComputedStyle(div).backgroundColor)).toMatch(/\/ 0\.8\)$/);
  });
});
