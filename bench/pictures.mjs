// The pictures in the docs: a strip of swatches for each example, and screenshots of the page.
import { spawn, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { formatHex8 } from 'culori';
import { createPalette } from 'palette-lab';
import { launchChrome } from '../test/support/chrome.js';

import { blocksOf } from './markdown.mjs';

const CLI = path.resolve('dist/cli.cjs');

const WIDTH = 760;
const MARGIN = 96;
const ROW = 62;

function inOrder({ kind, swatches }) {
  const group = (name) => swatches.filter((swatch) => swatch.group === name);
  return kind === 'gradations'
    ? [...group('shades').reverse(), ...group('base'), ...group('tints'), ...group('tones')]
    : group('steps');
}

function drawFamily(family, top) {
  const hex = ({ color }) => formatHex8({ mode: 'rgb', ...color });
  const swatches = inOrder(family);
  const width = Math.min(120, (WIDTH - MARGIN - 8) / swatches.length);
  const cells = swatches.map((swatch, index) => {
    const x = MARGIN + index * width;
    const style = hex(swatch) === hex(family.swatches[0]) ? ' font-weight="700" fill="#111"' : '';
    return (
      `<rect x="${x.toFixed(1)}" y="${top}" width="${(width - 3).toFixed(1)}" height="38" rx="6" fill="${hex(swatch)}" stroke="#0001"/>` +
      `<text x="${(x + width / 2 - 1.5).toFixed(1)}" y="${top + 52}" text-anchor="middle"${style}>${swatch.key}</text>`
    );
  });
  return [`<text x="12" y="${top + 23}" font-size="13" fill="#111">${family.name}</text>`, ...cells].join('\n');
}

/** The families of a CommonJS config, as SVG. */
export function drawConfig(code) {
  const exported = {};
  new Function('exports', code)(exported);
  const { families } = createPalette(exported);
  const height = families.length * ROW + 12;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="system-ui, sans-serif" font-size="11" fill="#666">
<rect width="${WIDTH}" height="${height}" rx="10" fill="#fafafa"/>
${families.map((family, index) => drawFamily(family, 12 + index * ROW)).join('\n')}
</svg>
`;
}

/** Serves the config in `cwd`, and hands its page to `photograph`. */
async function withPage(browser, cwd, photograph) {
  const args = [CLI, '--port', '0'];
  const server = spawn(process.execPath, args, { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  const url = new Promise((resolve, reject) => {
    server.stdout.on('data', (data) => /http:\S+/.exec(data)?.forEach(resolve));
    server.on('exit', () => reject(new Error('plab ended before it served the page.')));
  });
  try {
    // At a scale that is not a whole number, Chrome's emulation leaves hairlines between the rows of a table.
    const page = await browser.newPage({ viewport: { width: 1360, height: 880 }, deviceScaleFactor: 2 });
    await page.goto(await url);
    await photograph(page);
  } finally {
    server.kill();
  }
}

async function photographSwatches(page) {
  await page.hover('[data-swatch="primary.shade-2"]');
  await page.screenshot({ path: 'docs/images/swatches.png', clip: { x: 0, y: 0, width: 1360, height: 388 } });
}

async function photographScreen(page) {
  await page.setViewportSize({ width: 1440, height: 810 });
  await page.getByRole('button', { name: 'Side by side' }).click();
  await page.locator('[data-theme-name="light"] .s-nav .s-button').hover();
  await page.locator('.tip').waitFor();
  await page.screenshot({ path: 'docs/images/preview.png' });
  await page.getByRole('link', { name: 'Roles' }).click();
  await page.hover('[data-theme-name="dark"] [data-role="link"]');
  await page.screenshot({ path: 'docs/images/roles.png' });
}

async function photographExample(page) {
  await page.hover('[data-swatch="brand.600"]');
  await page.screenshot({ path: 'docs/images/families.png' });
  await page.setViewportSize({ width: 1360, height: 1800 });
  await page.locator('.themes').screenshot({ path: 'docs/images/themes.png' });

  await page.setViewportSize({ width: 1360, height: 880 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.getByRole('combobox', { name: 'Contrast' }).selectOption({ label: 'on surface (dark)' });
  await page.click('[data-family="lagoon"] .family-name');
  await page.getByRole('slider', { name: 'Hue', exact: true }).fill('215');
  await page.getByText('unsaved', { exact: true }).waitFor();
  await page.waitForTimeout(200);
  await page.screenshot({ path: 'docs/images/tuning.png' });
}

/** Audits the failing page in the audit's guide, and photographs the report. */
async function photographReport(browser, cwd) {
  const [config, failing] = blocksOf(readFileSync('docs/guides/audit.md', 'utf8'));
  for (const { file, code } of [config, failing]) writeFileSync(path.join(cwd, file), code);
  symlinkSync(path.resolve('node_modules'), path.join(cwd, 'node_modules'), 'junction');
  for (const args of [['build'], ['audit', failing.file, '--report', 'audit.html']]) {
    spawnSync(process.execPath, [CLI, ...args], { cwd });
  }
  const page = await browser.newPage({ viewport: { width: 1100, height: 400 } });
  await page.goto(pathToFileURL(path.join(cwd, 'audit.html')).href);
  await page.screenshot({ path: 'docs/images/audit-report.png', fullPage: true });
}

/** Photographs the pages of the README's config, a `ui` config and one with themes of its own, and an audit's report. */
export async function takeScreenshots() {
  const folder = mkdtempSync(path.join(tmpdir(), 'palette-lab-'));
  const config = path.join(folder, '.palette-lab.js');
  const browser = await launchChrome();
  try {
    writeFileSync(config, blocksOf(readFileSync('README.md', 'utf8'))[0].code);
    await withPage(browser, folder, photographSwatches);
    writeFileSync(config, "exports.ui = { brand: '#0f766e' };\n");
    await withPage(browser, folder, photographScreen);
    cpSync('bench/pictured-config.mjs', config);
    await withPage(browser, folder, photographExample);
    await photographReport(browser, folder);
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
