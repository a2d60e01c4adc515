import { oklch, wcagContrast } from 'culori';
import { expect, test } from 'vitest';
import { createPalette, toTailwind } from '../../src/core.js';
import { describeInBrowser, newPage, paint } from '../support/browser.js';
import { hex } from '../support/colors.js';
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

/** Each is 12 pixels wide, at 5 from its cell's edge. `at` are two columns of the cell: a color, and what it lies on. */
const SAMPLES = [
  ...[
    ...TEXTS.flatMap(([tag, classes]) => STATES.map((state) => [tag, classes, state])),
    ...STILL.map((classes) => ['a', classes, '']),
    ['button', 'bg-muted text-foreground/60 dark:text-muted-foreground', 'role="tab"'],
  ].map((part) => ({ part, kind: 'text', at: [8, 13] })),
  ...['', 'aria-invalid="true"', 'data-focus-visible'].flatMap((state) =>
    [0, 13].map((beside) => ({ part: ['div', FIELD, state], kind: 'line', at: [5, beside] })),
  ),
  ...Object.values(BUTTONS).map((classes) => ({
    part: ['button', classes, 'data-focus-visible'],
    kind: 'line',
    at: [2, 0],
  })),
];
const CELL = 22;

/** A block of the text's color stands for the text, since glyphs are smoothed. */
const ROW = SAMPLES.map(
  ({ part: [tag, classes, state] }) =>
    `<${tag} ${state} class="flex w-3 h-2 mx-[5px] ${classes}"><i class="ml-0.5 w-1 h-full bg-current"></i></${tag}>`,
).join('');

/** The pairs that fall short in a screenshot. */
async function faultsOf(theme, rows, minimums, own) {
  const page = await newPage({ viewport: { width: SAMPLES.length * CELL, height: rows.length * 16 } });
  const body = rows.map(
    ([brand, name, ground]) =>
      `<div data-brand="b${brand}" class="${name} flex py-1 text-foreground ${ground}">${ROW}</div>`,
  );
  await page.setContent(await pageOf(theme, body.join(''), { own }));
  const points = rows.flatMap((_, y) => SAMPLES.flatMap(({ at }, x) => at.map((dx) => [x * CELL + dx, y * 16 + 8])));
  const pixels = await page.evaluate(
    async ([png, json]) => {
      const image = new Image();
      image.src = `data:image/png;base64,${png}`;
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      const read = (start) => `rgb(${data.slice(start, start + 3).join(' ')})`;
      return JSON.parse(json)
        .map(([x, y]) => read((y * image.width + x) * 4))
        .join();
    },
    [(await page.screenshot()).toString('base64'), JSON.stringify(points)],
  );
  const colors = pixels.split(',').values();
  return rows.flatMap(([brand, ...where]) =>
    SAMPLES.flatMap(({ part, kind }) => {
      const ratio = wcagContrast(colors.next().value, colors.next().value);
      return ratio >= minimums[kind] ? [] : `${BRANDS[brand]} ${where} ${kind} ${ratio.toFixed(2)}: ${part.join(' ')}`;
    }),
  );
}

let branded;
function brandedTheme() {
  const brands = Object.fromEntries(BRANDS.map((brand, index) => [`b${index}`, { ui: brand }]));
  branded ??= toTailwind(createPalette({ ui, brands }));
  return branded;
}

const rowsOf = (themes) =>
  BRANDS.flatMap((_, brand) =>
    themes.flatMap((theme) => ['bg-background', 'bg-card'].map((ground) => [brand, theme, ground])),
  );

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
    ['alone', ['light', 'dark'], { text: 4.5, line: 3 }, ''],
    ["beside the app's own variant, theme and base layer", ['light', 'dark'], { text: 4.5, line: 3 }, KEPT],
    ['in high contrast', ['light-contrast', 'dark-contrast'], { text: 7, line: 4.5 }, ''],
  ])('every pair reads as it is painted, %s', { timeout: 60_000 }, async (_, themes, minimums, own) => {
    expect((await faultsOf(brandedTheme(), rowsOf(themes), minimums, own)).slice(0, 20)).toEqual([]);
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
