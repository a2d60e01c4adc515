// Puts a sheet of `mui-sheets.jsx` on a page.
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

let script;

/** `MUI_FROM` may name a folder in which another version of MUI is installed, with React and Emotion. */
export function sheetScript() {
  const folder = process.env.MUI_FROM;
  const packages = ['@mui/material', 'react', 'react-dom'];
  script ??= buildSync({
    entryPoints: [fileURLToPath(new URL('mui-sheets.jsx', import.meta.url))],
    ...(folder && { absWorkingDir: folder, alias: Object.fromEntries(packages.map((name) => [name, name])) }),
    bundle: true,
    write: false,
    jsx: 'automatic',
    tsconfigRaw: {},
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  }).outputFiles[0].text;
  return script;
}

/** As a server would, for a tenant: through JSON, and so with nothing but data. */
export function muiThemeOf({ createPalette, toJs }, config) {
  const [{ text }] = toJs(createPalette(config), 'theme.json');
  return JSON.parse(text).muiTheme;
}

/** Shows a sheet once for each of `rows`, and puts its parts into the states that they are marked with. */
export async function showSheet(page, sheet, options, rows = [{}]) {
  await page.setContent('<!doctype html><style>* { transition: none !important }</style><div id="root"></div>');
  await page.addScriptTag({ content: sheetScript() });
  await page.evaluate((given) => window.show(...JSON.parse(given)), JSON.stringify([sheet, options, rows]));
  await page.evaluate(() => new Promise(requestAnimationFrame));
  // A real ripple, which stays until the button is let go.
  await page.$$eval('[data-press]', (all) => {
    for (const one of all) one.dispatchEvent(new MouseEvent('mousedown', { bubbles: true }));
  });
  const session = await page.context().newCDPSession(page);
  await session.send('DOM.enable');
  await session.send('CSS.enable');
  const { root } = await session.send('DOM.getDocument', { depth: 0 });
  const { nodeIds } = await session.send('DOM.querySelectorAll', { nodeId: root.nodeId, selector: '[data-hover]' });
  await Promise.all(
    nodeIds.map((nodeId) => session.send('CSS.forcePseudoState', { nodeId, forcedPseudoClasses: ['hover'] })),
  );
}
