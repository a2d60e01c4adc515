// One Bootstrap screen in several brands and themes. `node bench/bootstrap-sheet.mjs` draws the picture of the docs,
// and `node bench/bootstrap-sheet.mjs out.png light,dark 7c3aed ffd400` a sheet to judge by eye.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createPalette, toCss } from 'palette-lab';
import { launchChrome } from '../test/support/chrome.js';

const at = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));
const each = (list, draw) => list.split(' ').map(draw).join('');
const WIDTH = 640;

const SCREEN = `
<nav class="navbar navbar-expand bg-body-tertiary border-bottom px-3"><a class="navbar-brand fw-semibold">Ledger</a>
  <div class="navbar-nav me-auto"><a class="nav-link active">Invoices</a><a class="nav-link">Clients</a></div>
  <button class="btn btn-primary btn-sm">New invoice</button></nav>
<div class="p-3 d-grid gap-3" style="grid-template-columns: 1fr 1fr">
  <div class="card"><div class="card-body d-grid gap-2">
    <input class="form-control" placeholder="Client" autofocus>
    <div><input class="form-control is-invalid" value="ada@"><div class="invalid-feedback">Enter a full address.</div></div>
    <select class="form-select"><option>Due in 30 days</select>
    <div class="d-flex gap-3"><label class="form-check"><input type="checkbox" class="form-check-input" checked>Tax</label>
      <label class="form-check"><input type="radio" class="form-check-input" checked>EUR</label>
      ${each('checked off', (state) => `<span class="form-check form-switch p-0"><input type="checkbox" class="form-check-input ms-0" ${state}></span>`)}</div>
    <input type="range" class="form-range">
    <div><button class="btn btn-primary">Send</button> <button class="btn btn-outline-primary">Preview</button>
      <button class="btn btn-danger">Delete</button></div></div></div>
  <div class="card"><div class="card-body d-flex flex-column gap-3">
    <div class="nav nav-pills"><a class="nav-link active">Month</a><a class="nav-link">Year</a><a class="nav-link disabled">All</a></div>
    <div class="d-flex align-items-end gap-2 flex-fill">
      ${each('90 62 76 45 58 34', (height, index) => `<div class="flex-fill rounded-top" style="height: ${height}%; background: var(--color-chart-${index + 1})"></div>`)}</div>
    <div class="progress"><div class="progress-bar w-75">75%</div></div>
    <div class="accordion"><div class="accordion-item"><button class="accordion-button py-2">Details</button></div></div></div></div>
  <table class="table m-0"><tr class="table-light"><th>Client<th>Status
    <tr class="table-primary"><td>Northwind<td><span class="badge text-bg-primary">Sent</span>
    <tr><td><a href="#">Harbor &amp; Co</a><td><span class="badge text-bg-success">Paid</span>
    <tr><td>Fern Studio<td><span class="badge text-bg-warning">Due</span> <span class="badge text-bg-info">New</span></table>
  <div class="d-grid gap-1">${each('primary success warning danger', (name, index) => `<div class="alert alert-${name} m-0 py-1">${['Two drafts are waiting.', 'Payment received.', 'A card expires soon.', 'The transfer failed.'][index]}</div>`)}</div>
  <div class="d-flex gap-1" style="grid-column: span 2">
    <button class="btn btn-sm btn-primary active">Pressed</button><button class="btn btn-sm btn-primary" disabled>Off</button>
    ${each('secondary outline-secondary light dark', (name) => `<button class="btn btn-sm btn-${name} text-capitalize">${name.split('-')[0]}</button>`)}
    <div class="pagination pagination-sm ms-auto">${each('1 2 3', (page) => `<a class="page-link ${page === '1' ? 'active' : ''}">${page}</a>`)}</div></div>
</div>`;

const [path = at('docs/images/bootstrap.png'), themes = 'light,dark', ...given] = process.argv.slice(2);
const colors = given.length > 0 ? given : ['7c3aed', 'ffd400'];
const columns = given.length > 0 ? 4 : 2;
const brands = Object.fromEntries(colors.map((ui, index) => [`b${index}`, { ui }]));
const css = toCss(createPalette({ ui: { brand: colors[0], kit: 'bootstrap' }, brands }));
const cells = Object.keys(brands).flatMap((brand) =>
  themes
    .split(',')
    .map((theme) => `<div class="bg-body text-body" data-brand="${brand}" data-bs-theme="${theme}">${SCREEN}</div>`),
);
const browser = await launchChrome();
const page = await browser.newPage({
  viewport: { width: WIDTH * columns, height: 100 },
  deviceScaleFactor: given.length > 0 ? 0.7 : 1,
});
await page.setContent(
  `<!doctype html><style>${readFileSync(at('node_modules/bootstrap/dist/css/bootstrap.css'), 'utf8')}${css} * { transition: none !important }</style>
  <body style="display: grid; grid-template-columns: repeat(${columns}, ${WIDTH}px)">${cells.join('')}`,
);
await page.screenshot({ path, fullPage: true });
await browser.close();
