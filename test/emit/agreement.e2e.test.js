import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { createPalette } from '../../src/index.js';
import { describeInBrowser, newPage } from '../support/browser.js';
import { anyHex, fc, hex } from '../support/colors.js';
import { project, SCSS } from '../support/project.js';
import { evaluate } from '../support/sass.js';
import { runsOf } from '../support/sweep.js';

/** Each name, and what it becomes in CSS and tokens, and in Tailwind. */
const NAMES = new Map([
  ['Sea Green', ['Sea-Green', 'Sea-Green']],
  ['a.b', ['a-b', 'a-b']],
  ['100', ['100', '100']],
  ['grün', ['grün', 'gr-n']],
  ['__proto__', ['__proto__', '__proto__']],
  ['*/</style>', ['----style-', '----style-']],
  ['<img src=x onerror=boom()>', ['-img-src-x-onerror-boom---', '-img-src-x-onerror-boom---']],
  ['#{1}`$&"', ['--1-----', '--1-----']],
]);

const base = fc.oneof(
  anyHex,
  anyHex.map((color) => `${color}80`),
  fc.constantFrom('gray', 'oklch(0.7 0.3 150)'),
);
const entry = fc.oneof(
  fc.record({ base, gradations: fc.nat(2), tones: fc.nat(1) }),
  fc.record({ base, scale: fc.constant(true) }),
  fc.record({ base, distinct: fc.constant(2) }),
  fc.record({ gradient: fc.tuple(base, base), steps: fc.constant(3) }),
);
const settings = fc.record({
  format: fc.constantFrom('hex', 'rgb', 'hsl', 'oklch'),
  gamut: fc.constantFrom('srgb', 'p3'),
});
const FILES = { cssFile: 'a.css', tailwindFile: 'b.css', tokensFile: 'c.json', jsFile: 'd.mjs' };

describeInBrowser('one swatch', () => {
  test('has the same value in every output and on the page, whatever its name', async () => {
    const page = await newPage();
    await fc.assert(
      fc.asyncProperty(fc.tuple(...Array.from(NAMES, () => entry)), settings, async (entries, chosen) => {
        const palette = Object.fromEntries([...NAMES.keys()].map((name, i) => [name, entries[i]]));
        const config = { config: { ...FILES, ...chosen }, palette };
        const app = project({ '.palette-lab.json': JSON.stringify(config) });
        const server = await app.preview();
        const all = createPalette(config).families.flatMap(({ name, swatches }) =>
          swatches.map(({ key, color }) => ({ name, key, color: hex(color), suffix: key === 'base' ? '' : `-${key}` })),
        );
        const expected = all.map(({ color }) => color);

        const calls = all.map(({ name, key }) => `pl.color(${JSON.stringify(name).replace('#', '\\#')}, "${key}")`);
        expect(evaluate(app.read(SCSS), calls).map(hex)).toEqual(expected);

        const tokens = JSON.parse(app.read('c.json')).color;
        const tokenHex = ({ hex: text, alpha }) =>
          text + (alpha === undefined ? '' : Math.round(alpha * 255).toString(16));
        expect(all.map(({ name, key }) => tokenHex(tokens[NAMES.get(name)[0]][key].$value))).toEqual(expected);

        const module = await import(pathToFileURL(app.at('d.mjs')));
        expect(Object.keys(module.palette).sort()).toEqual([...NAMES.keys()].sort());
        expect(all.map(({ name, key }) => hex(module.palette[name][key]))).toEqual(expected);

        for (const [column, css] of [
          app.read('a.css'),
          app.read('b.css').replace('@theme static', ':root'),
        ].entries()) {
          await page.setContent(`<style>${css}</style>`);
          const variables = all.map(({ name, suffix }) => `--color-${NAMES.get(name)[column]}${suffix}`);
          const values = await page.evaluate(
            (list) => list.map((name) => getComputedStyle(document.body).getPropertyValue(name)),
            variables,
          );
          expect(values.map(hex)).toEqual(expected);
        }

        await page.goto(server.url);
        await page.waitForSelector('[data-swatch]');
        const shown = new Map(
          await page.$$eval('[data-swatch]', (list) =>
            list.map((element) => [element.dataset.swatch, getComputedStyle(element).backgroundColor]),
          ),
        );
        expect(all.map(({ name, key }) => hex(shown.get(`${name}.${key}`)))).toEqual(expected);
        expect((await page.locator('.family-name b').allTextContents()).sort()).toEqual([...NAMES.keys()].sort());
        await server.stop();
      }),
      { numRuns: runsOf({ sample: 2, whole: 8 }), endOnFailure: true },
    );
  });
});
