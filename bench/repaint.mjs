// The time from saving a file, or from a step of a drag, to the frame that shows the new color in Chromium.
import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { launchChrome } from '../test/support/chrome.js';
import { colorAt, configText, env, makeProject, median } from './fixtures.mjs';

const SAVES = 41;

/** After a save a server starts its next process, and after a drag it makes the other brands. Neither is timed. */
const REST_MS = 500;

/** A part of the screen that is filled with the brand color. */
const SCREEN_BUTTON = '.frame .s-button';

/** In the page: settles after the first frame in which the element's background has changed. */
function watchForRepaint(selector) {
  const background = () => getComputedStyle(document.querySelector(selector)).backgroundColor;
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

async function open(browser, servers, { args, cwd, selector, save }) {
  const server = spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
  servers.push(server);
  const url = await new Promise((resolve) => {
    server.stdout.on('data', (data) => /http:\S+/.exec(stripVTControlCharacters(String(data)))?.forEach(resolve));
  });
  const page = await browser.newPage();
  await page.goto(url);
  await page.waitForSelector(selector);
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
  return (a, b) => ({
    ratio: median(rounds.map((t) => t[a] / t[b])),
    ms: median(rounds.map((t) => t[a])),
    baseline: median(rounds.map((t) => t[b])),
  });
}

export async function measureRepaints({ root, bin }) {
  const preview = (name, file, textOf) => {
    const cwd = makeProject(root, `repaint-${name}`, { [file]: textOf() });
    const save = (color) => timedWrite(path.join(cwd, file), textOf(color));
    return { args: [bin, '--port', '0'], cwd, selector: '[data-swatch="c0.base"]', save };
  };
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
  const cwd = makeProject(root, 'repaint-vite', {
    'index.html': '<p>Text</p><script type="module">import "./style.css"</script>',
    'style.css': css('red'),
  });
  const viteBin = path.join(path.dirname(createRequire(import.meta.url).resolve('vite/package.json')), 'bin/vite.js');
  const vite = {
    args: [viteBin],
    cwd,
    selector: 'p',
    save: (color) => timedWrite(path.join(cwd, 'style.css'), css(color)),
  };

  const browser = await launchChrome();
  const servers = [];
  try {
    const subjects = [];
    for (const subject of [vite, ...previews]) subjects.push(await open(browser, servers, subject));
    const saves = await alternate(subjects, 20_000);
    const dragged = [subjects[1]];
    for (const subject of drags) dragged.push(await open(browser, servers, subject));
    const steps = await alternate(dragged, 30_000);
    return {
      small: saves(1, 0),
      large: saves(2, 1),
      typescript: saves(3, 0),
      drag: steps(1, 0),
      dragBrands: steps(2, 0),
    };
  } finally {
    await browser.close();
    for (const server of servers) server.kill();
  }
}
