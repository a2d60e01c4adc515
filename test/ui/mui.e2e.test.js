import { expect } from 'vitest';
import { audit } from '../../dist/playwright.js';
import * as core from '../../src/core.js';
import { describeInBrowser, growToFit, newPage } from '../support/browser.js';
import { CONFIG, project } from '../support/project.js';
import { sampled, sampleOf, slowTest } from '../support/sweep.js';
import { muiThemeOf, showSheet } from './mui-page.js';

const BRANDS = (
  '#3b82f6 #ffff00 #ff0000 #111111 #fafafa #777777 #000080 #fbcfe8 #7c3aed #0d9488 ' +
  '#f97316 #e11d48 #2563eb #16a34a #facc15 #00ffff #00ff00 #ff00ff #8b4513 #1db954'
).split(' ');
const [FIRST, ...OTHERS] = BRANDS;
const THEMES = ['dark', 'light', 'light-contrast', 'dark-contrast'];
const SLOW = { timeout: 400_000 };

/** What the audit finds on a page that has the sheet in each of `colors` as a brand, or with none, in `FIRST`. */
async function findingsOn(sheet, colors, { options, theme } = {}) {
  const brands = Object.fromEntries(colors.map((color) => [`b${color.slice(1)}`, { ui: color }]));
  const config = { ui: { brand: FIRST, kit: 'mui' }, brands, config: { jsFile: 'a.js', scssFile: false } };
  const rows = colors.length > 0 ? Object.keys(brands).map((name) => ({ 'data-brand': name })) : [{}];
  const page = await newPage({ viewport: { width: 1900, height: 100 } });
  await showSheet(page, sheet, [options ?? muiThemeOf(core, config)], rows);
  await growToFit(page);
  const cwd = project({ [CONFIG]: `module.exports = ${JSON.stringify(config)};` }).dir;
  const { findings, undecided, problems } = await audit(page, { cwd, theme, controls: sheet.endsWith('Controls') });
  const described = findings.map(
    ({ kind, theme, color, on, contrast, examples: [{ tag }] }) =>
      `${kind} in ${theme}: ${color} on ${on} has ${contrast} in ${tag}`,
  );
  return [...described, ...undecided, ...problems];
}

const inFours = [0, 4, 8, 12, 16].map((start) => OTHERS.slice(start, start + 4));

describeInBrowser("the MUI kit, in MUI's components", () => {
  sampled({ first: 1 }).each([...inFours.map((colors) => ['BriefTexts', sampleOf(colors, 1)]), ['Texts', []]])(
    'every text reads in every state and theme, on the sheet %s with the further brands %j',
    SLOW,
    async (sheet, colors) => {
      expect(await findingsOn(sheet, colors, { theme: sampleOf(THEMES, 1) })).toEqual([]);
    },
  );

  sampled({ first: 1 }).each([
    ['BriefControls', sampleOf(OTHERS, 1)],
    ['Controls', []],
  ])('every field has a border, and every control shows its focus, on the sheet %s', SLOW, async (sheet, colors) => {
    expect(await findingsOn(sheet, colors, { theme: sampleOf(THEMES, 1) })).toEqual([]);
  });

  slowTest("MUI's own theme with that brand fails", SLOW, async () => {
    const stock = { options: { palette: { primary: { main: FIRST } } }, theme: 'light' };
    const found = (await findingsOn('BriefControls', [], stock)).join();
    expect(found).toContain('border in light');
    expect(found).toContain('focus in light');
    expect((await findingsOn('BriefTexts', [], stock)).join()).toContain('text in light');
  });
});
