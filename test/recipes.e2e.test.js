import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { wcagContrast } from 'culori';
import postcss from 'postcss';
import * as sass from 'sass';
import tailwind3 from 'tailwindcss-3';
import { expect, test } from 'vitest';
import { blocksOf } from '../bench/markdown.mjs';
import { describeInBrowser, newPage } from './support/browser.js';
import { family, hex } from './support/colors.js';
import { project, ROOT } from './support/project.js';
import { compileTailwind } from './support/tailwind.js';

const [, ...SECTIONS] = readFileSync(path.join(ROOT, 'docs/recipes.md'), 'utf8').split(/^## /m);
const BRAND = family({ base: '#1d4ed8', scale: true });

/** The stylesheet that the app's own tools make, whichever it has. */
async function compileApp(app) {
  if (app.read('src/app.css')) {
    return compileTailwind(app.read('src/app.css'), app.read('src/theme.css'), app.read('index.html').split(/[\s"]/));
  }
  if (app.read('tailwind.config.mjs')) {
    const { default: config } = await import(pathToFileURL(app.at('tailwind.config.mjs')));
    const plugin = tailwind3({ ...config, content: config.content.map(app.at) });
    return (await postcss([plugin]).process('@tailwind utilities;', { from: undefined })).css;
  }
  const options = { loadPaths: [path.join(ROOT, 'node_modules')], logger: sass.Logger.silent };
  return app.read('src/app.scss') ? sass.compile(app.at('src/app.scss'), options).css : '';
}

describeInBrowser('the recipe', () => {
  test.each(SECTIONS.map((text) => [text.split('\n', 1)[0], text]))(
    '%s gives readable text on the dark surface',
    async (_, text) => {
      const blocks = blocksOf(text).map(({ code }) => [/^\/[/*] (\S+)/.exec(code)?.[1] ?? 'index.html', code]);
      const app = project(Object.fromEntries(blocks));
      for (const args of [['build'], ['check', '--strict']])
        expect(app.run(args)).toMatchObject({ status: 0, stderr: '' });
      app.write('index.html', `<!doctype html><style>${await compileApp(app)}</style>${app.read('index.html')}`);

      const page = await newPage();
      await page.goto(pathToFileURL(app.at('index.html')).href);
      const style = async (selector, name) =>
        hex(
          await page
            .locator(selector)
            .last()
            .evaluate((element, key) => getComputedStyle(element)[key], name),
        );
      if (text.includes('<button>')) {
        expect(await style('div', 'backgroundColor')).toBe('#ffffff');
        await page.click('button');
      }
      await expect.poll(() => style('div', 'backgroundColor')).toBe(BRAND[950]);
      const color = await style('p, a', 'color');
      expect([Object.values(BRAND).includes(color), wcagContrast(color, BRAND[950]) >= 4.5]).toEqual([true, true]);
    },
  );
});
