// The time from saving a file, or from a step of a drag, to the frame that shows the new color in Chromium.
import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { launchChrome } from '../test/support/chrome.js';
import { pageOf } from './audit.mjs';
import { colorAt, configText, env, makeProject } from './fixtures.mjs';
import { summarize } from './timing.mjs';

const SAVES = 41;

/** After a save a server starts its next process, and after a drag it makes the other brands. Neither is timed. */
const REST_MS = 500;

const VITE = path.join(path.dirname(createRequire(import.meta.url).resolve('vite/package.json')), 'bin/vite.js');

/** A part of the screen that is filled with the brand color. */
const SCREEN_BUTTON = '.frame .s-button';

/**
 * In the page: settles after the first frame in which the element's background has changed. If the page shows an app,
 * the element is the app's. The two are painted together.
 */
function watchForRepaint(selector) {
  const shown = document.querySelector('iframe')?.contentDocument ?? document;
  const background = () => getComputedStyle(shown.querySelector(selector)).backgroundColor;
  const before = background();
  window.repainted = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (background() === before) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.timeOrigin + performance.now())));
    });
    observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
  });
}

/** In the page: moves the brand's hue as a drag does, and gives the time of the input event. */
function dragHue(degrees) {
  const slider = document.querySelectorAll('.ui-tuner [type="range"]')[2];
  slider.value = (slider.valueAsNumber + degrees) % 360;
  const now = performance.timeOrigin + performance.now();
  slider.dispatchEvent(new Event('input', { bubbles: true }));
  return now;
}

async function open(browser, servers, { args, cwd, selector, save, showsApp }) {
  const server = spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
  servers.push(server);
  const url = await new Promise((resolve) => {
    server.stdout.on('data', (data) => /http:\S+/.exec(stripVTControlCharacters(String(data)))?.forEach(resolve));
  });
  const page = await browser.newPage();
  await page.goto(showsApp ? `${url}__palette/` : url);
  await (showsApp ? page.frameLocator('iframe') : page).locator(selector).first().waitFor();
  return async (color) => {
    await page.evaluate(watchForRepaint, selector);
    const saved = await save(color, page);
    return (await page.evaluate(() => window.repainted)) - saved;
  };
}

/** Writes a file, and gives the time at which it began to. */
function timedWrite(file, text) {
  const now = performance.timeOrigin + performance.now();
  writeFileSync(file, text);
  return now;
}

/** Times the subjects in turn, with a rest before each. Gives a function that compares two of them by their places. */
async function alternate(subjects, firstColor) {
  const rounds = [];
  for (let round = 0; round < SAVES; round++) {
    const times = [];
    for (const time of subjects) {
      // The random part keeps the saves out of step with the frames.
      await sleep(REST_MS + Math.random() * 17);
      times.push(await time(colorAt(firstColor + round)));
    }
    rounds.push(times);
  }
  return (subject, baseline) => summarize(rounds.map((times) => [times[subject], times[baseline]]));
}

function previewOf({ root, bin }, name, file, textOf) {
  const cwd = makeProject(root, `repaint-${name}`, { [file]: textOf() });
  const save = (color) => timedWrite(path.join(cwd, file), textOf(color));
  return { args: [bin, '--port', '0'], cwd, selector: '[data-swatch="c0.base"]', save };
}

/** `measure` gets a function that starts a subject's server and opens its page. All are closed afterwards. */
async function withBrowser(measure) {
  const browser = await launchChrome();
  const servers = [];
  try {
    return await measure((subject) => open(browser, servers, subject));
  } finally {
    await browser.close();
    for (const server of servers) server.kill();
  }
}

/** A step of a drag inside Vite, with a Bootstrap dashboard of 200 texts as the app. */
export function measureAppDrag(installed) {
  const exported = { ui: { brand: '#7c3aed', kit: 'bootstrap' }, config: { cssFile: 'theme.css', scssFile: false } };
  const cwd = makeProject(installed.root, 'repaint-app', {
    '.palette-lab.js': `module.exports = ${JSON.stringify(exported)};`,
    'vite.config.mjs': "import paletteLab from 'palette-lab/vite';\nexport default { plugins: [paletteLab()] };",
    'index.html': `${pageOf(4)}<script type="module">import "./theme.css"</script>`,
  });
  const save = (_, page) => page.evaluate(dragHue, 7);
  const app = { args: [VITE], cwd, selector: '.text-bg-primary', save, showsApp: true };
  const small = previewOf(installed, 'beside-app', '.palette-lab.js', (color) => configText(12, color));
  return withBrowser(async (start) => (await alternate([await start(app), await start(small)], 40_000))(0, 1));
}

export function measureRepaints(installed) {
  const preview = (...how) => previewOf(installed, ...how);
  const importing = "import { nanoid } from 'nanoid';\nnanoid();\nexport const palette: object =";
  const previews = [
    preview('small', '.palette-lab.js', (color) => configText(12, color)),
    preview('large', '.palette-lab.js', (color) => configText(1200, color)),
    preview('typescript', '.palette-lab.ts', (color) => configText(12, color, importing)),
  ];
  const drag = (name, brands) => ({
    ...preview(name, '.palette-lab.js', () => `module.exports = ${JSON.stringify({ ui: '#7c3aed', brands })};`),
    selector: SCREEN_BUTTON,
    save: (_, page) => page.evaluate(dragHue, 7),
  });
  const brands = Array.from({ length: 20 }, (_, index) => [`b${index}`, { ui: colorAt(index) }]);
  const drags = [drag('drag'), drag('drag-brands', Object.fromEntries(brands))];
  const css = (color) => `p { background: ${color} }`;
  const cwd = makeProject(installed.root, 'repaint-vite', {
    'index.html': '<p>Text</p><script type="module">import "./style.css"</script>',
    'style.css': css('red'),
  });
  const vite = {
    args: [VITE],
    cwd,
    selector: 'p',
    save: (color) => timedWrite(path.join(cwd, 'style.css'), css(color)),
  };

  return withBrowser(async (start) => {
    const subjects = [];
    for (const subject of [vite, ...previews]) subjects.push(await start(subject));
    const saves = await alternate(subjects, 20_000);
    const dragged = [subjects[1]];
    for (const subject of drags) dragged.push(await start(subject));
    const steps = await alternate(dragged, 30_000);
    return {
      small: saves(1, 0),
      large: saves(2, 1),
      typescript: saves(3, 0),
      drag: steps(1, 0),
      dragBrands: steps(2, 0),
    };
  });
}
