// The speed of the audit: against axe-core's contrast rule, and as a page gets longer.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { launchChrome } from '../test/support/chrome.js';
import { compare, timed } from './timing.mjs';

const BOOTSTRAP = readFileSync(new URL('../node_modules/bootstrap/dist/css/bootstrap.css', import.meta.url), 'utf8');

/** A dashboard's section with 50 texts, which fills about half a screen. Some fail, so that every screen has a finding. */
function section(index) {
  const card = (name) => `<div class="col"><div class="card text-bg-${name} bg-gradient"><div class="card-body">
    <h5>Orders ${index}</h5><a class="link-light" href="#">More about these</a></div></div></div>`;
  const row = (_, id) => `<tr><td>${id}<td>An order of ${index}<td class="text-body-tertiary">Last week
    <td><span class="badge text-bg-warning">Open</span><td><a href="#">Edit</a>`;
  return `<h2>Section ${index}</h2><p class="text-body-secondary">What has happened since last week.</p>
    <div class="row">${['primary', 'success', 'danger', 'secondary'].map(card).join('')}</div>
    <table class="table table-striped">${Array.from({ length: 8 }, row).join('')}</table>`;
}

export const pageOf = (sections) =>
  `<!doctype html><style>${BOOTSTRAP}</style><div class="container">${Array.from({ length: sections }, (_, index) => section(index)).join('')}</div>`;

export async function measureAudit({ root, bin }) {
  const { audit } = await import(pathToFileURL(path.join(path.dirname(bin), 'playwright.js')));
  const browser = await launchChrome();
  const onPage = (sections, work) => async () => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
    await page.setContent(pageOf(sections));
    // Loading axe-core is not timed.
    await page.evaluate(axe.source);
    const figure = await work(page);
    await page.close();
    return figure;
  };
  const run = (page) => audit(page, { cwd: root, theme: 'light', controls: false });
  const ours = timed(run);
  const theirs = timed((page) => page.evaluate(() => window.axe.run({ runOnly: ['color-contrast'] }).then(() => {})));
  const peak = async (page) => {
    let most = 0;
    const timer = setInterval(() => {
      most = Math.max(most, process.memoryUsage.rss());
    }, 20);
    await run(page).finally(() => clearInterval(timer));
    return most / 1e6;
  };
  const rows = [
    ["The audit of 100 texts at rest, against axe-core's contrast rule", 3, onPage(2, ours), onPage(2, theirs), 5],
    ['The same with 500 texts', 3, onPage(10, ours), onPage(10, theirs), 5],
    ['The audit of 2,500 texts, against 250', 10, onPage(50, ours), onPage(5, ours), 3],
    ["The same, in Node's peak memory", undefined, onPage(50, peak), onPage(5, peak), 1, 'MB'],
  ];
  const figures = [];
  for (const [work, ceiling, subject, baseline, rounds, unit] of rows)
    figures.push({ work, ceiling, unit, ...(await compare(subject, baseline, rounds)) });
  await browser.close();
  return figures;
}
