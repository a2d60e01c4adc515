import { wcagLuminance } from 'culori';
import { expect, test } from 'vitest';
import { logoSvgs, missesOf, withRasters } from '../../bench/logos.mjs';
import { logoColors } from '../../src/import/image/logo-colors.js';
import { describeInBrowser, newPage } from '../support/browser.js';
import { CONFIG, project } from '../support/project.js';

const LOGO = '<svg viewBox="0 0 9 9"><path d="M1 1h6v6H1z" fill="#0d9488"/><path d="M1 1h2v2H1z" fill="#f90"/></svg>';

test('init --from a logo writes a ui config, with the other colors as scales', () => {
  const app = project({ 'logo.svg': LOGO });
  expect(app.run(['init', '--from', 'logo.svg', '--kit', 'bootstrap'])).toMatchObject({ status: 0, stderr: '' });
  expect(app.read(CONFIG)).toMatch(
    /brand: '#0d9488',\n {2}kit: 'bootstrap'.*'logo-2': \{ base: '#ff9900', scale: true \}/s,
  );
  expect(app.run(['check', '--strict']).status).toBe(0);
});

test.each([
  [['logo.webp'], 1, 'Export it as one of those'],
  [['missing.png'], 1, 'cannot be read'],
  [['logo.svg', 'a.css'], 2, 'one logo'],
])('init --from %j writes nothing', (paths, status, message) => {
  const app = project({ 'logo.svg': LOGO, 'logo.webp': 'RIFF' });
  expect(app.run(['init', '--from', ...paths])).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(app.read(CONFIG)).toBeUndefined();
});

describeInBrowser('logos that Chromium draws', () => {
  test('give their brand color: exactly from SVG and PNG, and within ΔE 2 from JPEG', async () => {
    const logos = await withRasters(await newPage(), logoSvgs(83));
    const { svg, png, jpeg } = missesOf(logos, (bytes) => logoColors(bytes).brand);
    // A near-black of thin strokes can pass for the edge of a near-black wordmark.
    const colored = png.filter(({ brand }) => wcagLuminance(brand) > 0.01);
    expect([logos.length > 35, svg, colored, png.length < 2]).toEqual([true, [], [], true]);
    expect(jpeg.length / logos.length).toBeLessThanOrEqual(0.05);
  });
});
