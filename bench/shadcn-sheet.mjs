// Draws a screen in shadcn/ui's classes, through Tailwind, for some brands and themes.
//   node bench/shadcn-sheet.mjs                                  the picture in the docs
//   node bench/shadcn-sheet.mjs out.png light,dark '#f00' navy   any other
import { fileURLToPath } from 'node:url';
import { createPalette, toTailwind } from 'palette-lab';
import { launchChrome } from '../test/support/chrome.js';
import { BUTTONS, FIELD, pageOf } from '../test/ui/shadcn-parts.js';

const WIDTH = 640;
const CARD = 'rounded-xl border border-border bg-card text-card-foreground p-3';
const each = (list, draw) => list.map(draw).join('');

const button = (kind, label, state = '') =>
  `<button ${state} class="h-7 px-2.5 rounded-md font-medium ${BUTTONS[kind]}">${label}</button>`;
const field = (attributes) => `<input ${attributes} class="h-7 w-full px-2 rounded-md ${FIELD}">`;
const row = (state) =>
  each(
    Object.entries({
      primary: 'Save',
      secondary: 'Duplicate',
      outline: 'Export',
      ghost: 'Cancel',
      'older destructive': 'Delete',
      destructive: 'Remove',
      link: 'Details',
    }),
    ([kind, label]) => button(kind, label, state),
  );

const SCREEN = `
<nav class="w-30 shrink-0 p-2 space-y-1 border-r border-sidebar-border bg-sidebar text-sidebar-foreground">
  <p class="flex items-center gap-2 p-1 font-bold">
    <span class="grid place-items-center size-6 rounded-md bg-sidebar-primary text-sidebar-primary-foreground">A</span>Acme
  </p>
  <p class="px-2 pt-2 text-sidebar-foreground/70">Workspace</p>
  <p class="px-2 py-1.5 rounded-md font-medium bg-sidebar-accent text-sidebar-accent-foreground">Overview</p>
  ${each(['Invoices', 'Customers', 'Settings'], (name) => `<p class="px-2 py-1.5">${name}</p>`)}
</nav>
<main class="grid grow grid-cols-2 gap-2.5 p-3">
  <section class="${CARD} space-y-1.5">
    <p class="font-bold">New customer</p>
    ${field('placeholder="Company"')}${field('data-focus-visible value="Ada Byron"')}
    ${field('aria-invalid="true" value="ada@"')}
    <p class="text-destructive">Enter a whole address.</p>
  </section>
  <section class="${CARD} flex flex-col gap-2">
    <p class="flex items-center font-bold">Revenue
      <span class="ml-auto w-7 p-0.5 rounded-full bg-input dark:bg-input/80"><i class="block size-3 rounded-full bg-background dark:bg-foreground"></i></span>
      <span class="ml-2 px-2 rounded-full bg-primary text-primary-foreground">+12%</span></p>
    <div class="flex grow items-end gap-1.5">${each(
      [90, 62, 74, 45, 30, 100, 70, 58, 52, 38],
      (height, index) =>
        `<i class="grow rounded-t-sm" style="height: ${height}%; background: var(--chart-${(index % 5) + 1})"></i>`,
    )}</div>
  </section>
  <section class="${CARD}">
    <p class="flex justify-between px-1 pb-1 text-muted-foreground">Invoice<span>Amount</span></p>
    <p class="flex justify-between p-1 border-t border-border bg-muted">Northwind<span>$1,250</span></p>
    <p class="flex justify-between p-1 border-t border-border">Contoso<span>$480</span></p>
  </section>
  <section class="${CARD} text-destructive">
    <p class="font-bold">Payment failed</p><p class="pt-1 text-destructive/90">The card has expired. Add another to keep your plan.</p>
  </section>
  <div class="col-span-2 flex justify-between">${row('')}</div>
  <div class="col-span-2 flex justify-between">${row('data-hover')}</div>
  <div class="col-span-2 flex justify-between">${row('data-focus-visible')}</div>
</main>`;

/** `cells` are `[brand, theme]`, and `columns` of them make a row. */
async function drawSheet(path, cells, columns) {
  const colors = [...new Set(cells.map(([brand]) => brand))];
  const brands = Object.fromEntries(colors.map((ui, index) => [`b${index}`, { ui }]));
  const theme = toTailwind(createPalette({ ui: { brand: colors[0], kit: 'shadcn' }, brands }));
  const body = each(
    cells,
    ([brand, name]) =>
      `<div data-brand="b${colors.indexOf(brand)}" class="${name} flex text-xs bg-background text-foreground" style="width: ${WIDTH}px">${SCREEN}</div>`,
  );
  const browser = await launchChrome();
  const page = await browser.newPage({ viewport: { width: WIDTH * columns, height: 100 } });
  await page.setContent(await pageOf(theme, `<div class="flex flex-wrap">${body}</div>`));
  await page.screenshot({ path, fullPage: true });
  await browser.close();
}

const [path, themes, ...brands] = process.argv.slice(2);
const cellsOf = (colors, names) => colors.flatMap((brand) => names.map((theme) => [brand, theme]));
if (path) await drawSheet(path, cellsOf(brands, themes.split(',')), 4);
else {
  const picture = fileURLToPath(new URL('../docs/images/shadcn.png', import.meta.url));
  await drawSheet(picture, cellsOf(['#7c3aed', '#facc15'], ['light', 'dark']), 2);
}
