// The figures and the picture of the themes that `ui` makes. `figures.mjs` runs it.
import { formatHex, wcagContrast } from 'culori';
import { createPalette } from 'palette-lab';
import { launchChrome } from '../test/support/chrome.js';
import { percent, tableOf, writeFigure } from './markdown.mjs';
import { materialSchemes } from './rivals.mjs';
import { brandColors, deltaE } from './scale-quality.mjs';
import { median } from './timing.mjs';
import { faultsOf } from './ui-quality.mjs';
import { drawSheet } from './ui-sheet.mjs';

/** For light, dark and their high-contrast themes: the button, its text, the page and the color of danger. */
const GENERATORS = {
  'Palette Lab': (ui) => {
    const palette = createPalette({ ui });
    const themes = palette.themes.map(({ roles }) =>
      ['brand-solid', 'on-brand', 'page', 'danger-solid'].map((role) =>
        formatHex({ mode: 'rgb', ...roles.find(({ name }) => name === role).color }),
      ),
    );
    return { themes, faults: palette.warnings.length + faultsOf(palette).length };
  },
  'Material 3, default scheme': (brand) => ({
    themes: materialSchemes(brand).map((roles) =>
      ['primary', 'on_primary', 'surface', 'error'].map((role) => roles.get(role)),
    ),
  }),
};

function measure(generate) {
  const made = brandColors().map((brand) => ({ brand, ...generate(brand) }));
  const reads = (themes, least) => themes.every(([fill, text]) => wcagContrast(fill, text) >= least);
  return {
    'The light button is the brand color': percent(made, ({ brand, themes }) => themes[0][0] === brand),
    'Its median ΔE from the brand': median(made.map(({ brand, themes }) => deltaE(themes[0][0], brand))).toFixed(1),
    'The dark button is the brand color': percent(made, ({ brand, themes }) => themes[1][0] === brand),
    'Its text has 4.5:1 in both': percent(made, ({ themes }) => reads(themes.slice(0, 2), 4.5)),
    'And 7:1 in both high-contrast themes': percent(made, ({ themes }) => reads(themes.slice(2), 7)),
    'Danger is ΔE 10 from the button in all four': percent(made, ({ themes }) =>
      themes.every(([fill, , , danger]) => deltaE(fill, danger) >= 10),
    ),
    'Every row of the table of roles holds':
      made[0].faults === undefined ? 'other roles' : percent(made, ({ faults }) => faults === 0),
  };
}

export async function writeUiFigures() {
  const columns = Object.entries(GENERATORS).map(([name, generate]) => [name, measure(generate)]);
  const table = tableOf(`${brandColors().length.toLocaleString('en')} brand colors`, columns);
  writeFigure('ui-figures', table);
  const browser = await launchChrome();
  try {
    const themes = ['light', 'dark', 'light-contrast', 'dark-contrast'];
    const cells = ['#7c3aed', '#ffd400', '#0d9488', '#000000'].flatMap((brand) =>
      themes.map((theme) => [brand, theme]),
    );
    await drawSheet(browser, 'docs/images/ui-sheet.png', cells, 4, 0.66);
  } finally {
    await browser.close();
  }
  return table;
}
