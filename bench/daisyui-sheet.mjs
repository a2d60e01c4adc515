// Draws a screen of daisyUI's components, for some brands and themes. The brand `stock` is daisyUI's own theme.
//   node bench/daisyui-sheet.mjs                                   the picture in the docs
//   node bench/daisyui-sheet.mjs out.png light,dark stock '#f00'   any other
import { fileURLToPath } from 'node:url';
import { createPalette, toTailwind } from 'palette-lab';
import { launchChrome } from '../test/support/chrome.js';
import { COLORS, each, pageOf, STATUSES } from '../test/ui/daisyui-parts.js';

const [WIDTH, HEIGHT] = [640, 380];

const buttons = (variant) =>
  `<div class="flex justify-between">${each(COLORS, (color) => `<button class="btn btn-sm px-2.5 capitalize btn-${color} ${variant}">${color}</button>`)}</div>`;

const SCREEN = `
<main class="grid gap-2 p-3 h-screen bg-base-200 text-xs">
  <div class="flex gap-2">
    <ul class="menu menu-sm w-30 rounded-box bg-base-100">
      <li class="menu-title">Acme</li><li><a class="menu-active">Overview</a></li><li><a>Invoices</a></li><li><a>Settings</a></li>
    </ul>
    <section class="card grow gap-2 p-3 bg-base-100">
      <label class="label">New customer</label>
      <input class="input input-sm" placeholder="Company"><input class="input input-sm input-primary" value="Ada Byron">
      <p class="flex items-center gap-2">
        <input type="checkbox" class="checkbox checkbox-sm"><input type="checkbox" checked class="checkbox checkbox-sm checkbox-primary">
        <input type="radio" checked class="radio radio-sm radio-primary"><input type="checkbox" class="toggle toggle-sm">
        <input type="checkbox" checked class="toggle toggle-sm toggle-primary"><a class="link link-primary">Terms</a>
      </p>
    </section>
    <section class="card w-56 p-3 bg-base-100">
      <div class="tabs tabs-box tabs-xs"><a class="tab tab-active">Open</a><a class="tab">Paid</a><a class="tab">Late</a></div>
      <table class="table table-sm table-zebra"><thead><tr><th>Invoice<th>State<tbody>
        <tr><td>Northwind<td><span class="badge badge-sm badge-primary">New</span>
        <tr><td>Contoso<td><span class="badge badge-sm badge-soft badge-secondary">Sent</span>
      </table>
    </section>
  </div>
  <section class="card justify-between p-3 gap-2 bg-base-100">
    ${each(['', 'btn-soft', 'btn-outline'], buttons)}
    <div class="flex gap-2">${each(STATUSES, (color) => `<p class="alert alert-soft alert-${color} grow py-2 capitalize">${color}</p>`)}</div>
  </section>
</main>`;

/** `cells` are `[brand, theme]`. Each is a frame, since daisyUI's own theme needs a page without ours. */
async function drawSheet(path, cells, columns) {
  const frames = [];
  for (const [brand, theme] of cells) {
    const css = brand === 'stock' ? '' : toTailwind(createPalette({ ui: { brand, kit: 'daisyui' } }));
    const html = await pageOf(css, `<body data-theme="${theme}">${SCREEN}`);
    const source = html.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
    frames.push(`<iframe width="${WIDTH}" height="${HEIGHT}" style="border: 0" srcdoc="${source}"></iframe>`);
  }
  const browser = await launchChrome();
  const page = await browser.newPage({
    viewport: { width: WIDTH * columns, height: HEIGHT * Math.ceil(frames.length / columns) },
  });
  await page.setContent(`<body style="display: flex; flex-wrap: wrap; margin: 0">${frames.join('')}`);
  await page.screenshot({ path });
  await browser.close();
}

const [path, themes, ...brands] = process.argv.slice(2);
const cellsOf = (brand) => themes.split(',').map((theme) => [brand, theme]);
if (path) await drawSheet(path, brands.flatMap(cellsOf), 3);
else {
  const picture = fileURLToPath(new URL('../docs/images/daisyui.png', import.meta.url));
  await drawSheet(
    picture,
    [
      ['#7c3aed', 'light'],
      ['#facc15', 'dark'],
    ],
    2,
  );
}
