import { readFileSync } from 'node:fs';
import path from 'node:path';
import less from 'less';
import * as sass from 'sass-embedded';
import { expect, test } from 'vitest';
import { describeInBrowser, newPage } from '../support/browser.js';
import { expectNear } from '../support/colors.js';
import { CONFIG, project, ROOT } from '../support/project.js';
import { sampled } from '../support/sweep.js';
import { LESS, MODERN_CSS, SHADCN_HSL, SHADCN_OKLCH, VUE } from './projects.js';

const inModules = (file) => path.join(ROOT, 'node_modules', file);
const QUIET = { logger: sass.Logger.silent };

function adopt(files, paths = ['.']) {
  const app = project(files);
  const init = app.run(['init', '--from', ...paths]);
  expect(init).toMatchObject({ status: 0, stderr: '' });
  expect(app.run(['build']).status).toBe(0);
  const { palette } = JSON.parse(app.run(['show', '--json']).stdout);
  expect(Object.keys(palette).length).toBeLessThanOrEqual(60);
  return { app, palette, summary: init.stdout };
}

/** The channels, from 0 to 255, that the browser computes for each of the root's variables that is a color. */
async function rootColors(page, css, names, mark, notation = '') {
  await page.setContent(`<html ${mark}><style>${css}</style><p><i></i></p>`);
  return page.evaluate(
    ([all, wrap]) => {
      const probe = document.querySelector('i');
      const read = (name, inherited) => {
        probe.parentNode.style.color = inherited;
        probe.style.color = `color-mix(in srgb, ${wrap ? `${wrap}(var(${name}))` : `var(${name})`} 100%, red 0%)`;
        return getComputedStyle(probe).color;
      };
      const colors = all.filter((name) => read(name, 'red') === read(name, 'blue'));
      const channels = (text) => [...text.match(/-?[\d.]+(?:e-?\d+)?/g), 1].slice(0, 4).map((value) => value * 255);
      return Object.fromEntries(colors.map((name) => [name, channels(read(name, 'red'))]));
    },
    [names, notation],
  );
}

describeInBrowser('init --from gives each root variable the color that the browser computes', () => {
  const read = (...files) => files.map((file) => readFileSync(inModules(file), 'utf8')).join('\n');
  const compiled = (file) => sass.compile(inModules(file), QUIET).css;
  const fromFiles = (...files) => ({ paths: files.map(inModules), css: () => read(...files) });
  const written = (files) => ({ files, css: () => Object.values(files)[0] });

  sampled({ named: ['Pico', 'shadcn/ui in HSL', 'layers, mixes and light-dark()'] }).each([
    ['Pico', fromFiles('@picocss/pico/css/pico.css'), 'data-theme', 90],
    ['Open Props', fromFiles('open-props/open-props.min.css', 'open-props/normalize.min.css'), 'data-theme', 250],
    ['Bootstrap', fromFiles('bootstrap/dist/css/bootstrap.css'), 'data-bs-theme', 75],
    [
      "Pico's SCSS",
      { paths: [inModules('@picocss/pico/scss')], css: () => compiled('@picocss/pico/scss/pico.scss') },
      'data-theme',
      90,
    ],
    [
      "Bootstrap's SCSS",
      { paths: [inModules('bootstrap/scss')], css: () => compiled('bootstrap/scss/bootstrap.scss') },
      'data-bs-theme',
      75,
    ],
    ['shadcn/ui in HSL', { ...written(SHADCN_HSL), notation: 'hsl' }, 'class', 14],
    ['shadcn/ui in OKLCH', written(SHADCN_OKLCH), 'class', 7],
    ['layers, mixes and light-dark()', written(MODERN_CSS), 'data-mode', 11],
    ['a Vue project', { files: VUE, css: () => /<style>(.*)<\/style>/s.exec(VUE['src/App.vue'])[1] }, 'class', 3],
  ])('%s', async (_, { files, paths, css, notation }, attribute, least) => {
    const ours = adopt(files, paths).app.read('src/palette.css');
    const theirs = css();
    const names = [...new Set(theirs.match(/--[\w-]+(?=:)/g))];
    const page = await newPage();
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      // A stylesheet with no selector for its themes has only the system to follow.
      for (const mark of /\.dark|(?:theme|mode)=/.test(theirs)
        ? ['', `${attribute}=light`, `${attribute}=dark`]
        : ['']) {
        const expected = await rootColors(page, theirs, names, mark, notation);
        const actual = await rootColors(page, ours, names, mark);
        const isSame = (name) => expected[name].every((value, index) => Math.abs(value - actual[name]?.[index]) < 0.6);
        const wrong = Object.keys(expected).filter((name) => !isSame(name));
        expect(wrong.map((name) => `${colorScheme} ${mark} ${name}: ${actual[name]} for ${expected[name]}`)).toEqual(
          [],
        );
        expect(Object.keys(expected).length).toBeGreaterThanOrEqual(least);
      }
    }
  });
});

/** The declarations of a compiled rule, by property. */
const declarations = (css) => Array.from(css.matchAll(/^ +is-([\w-]+): (.*);$/gm), ([, name, value]) => [name, value]);

test("Bootstrap's variables have the colors that Sass gives them, with a project's own primary", () => {
  const scss = inModules('bootstrap/scss');
  const main = `$primary: #7c3aed; $blue: #1d4ed8; @import "${scss}/functions", "${scss}/variables";`;
  const { app, palette } = adopt({ 'main.scss': main }, [
    'main.scss',
    ...['_functions', '_variables', '_variables-dark'].map((name) => `${scss}/${name}.scss`),
  ]);
  const colors = Object.fromEntries(
    Object.entries(palette).flatMap(([name, steps]) =>
      Object.entries(steps).map(([key, color]) => [key === 'base' ? name : `${name}-${key}`, color]),
    ),
  );
  const probe = `${main} @each $name in ${Object.keys(colors).map((name) => `"${name}"`)} { @if variable-exists($name) { a { name: $name } } }`;
  const names = Array.from(
    sass.compileString(probe, { ...QUIET, loadPaths: [app.dir] }).css.matchAll(/name: "(.*)"/g),
    ([, name]) => name,
  );
  const { css } = sass.compileString(`${main} a { ${names.map((name) => `is-${name}: $${name};`).join('')} }`, {
    ...QUIET,
    loadPaths: [app.dir],
  });
  expect(declarations(css).length).toBeGreaterThan(115);
  for (const [name, value] of declarations(css)) expectNear(colors[name], value, name, 0.51);
  expect(colors.primary).toBe('#7c3aed');
});

test('a Less project has the colors that Less gives it', async () => {
  const { app, palette } = adopt(LESS);
  const names = ['link', 'brand', 'gray-base', 'gray-dark', 'veil', 'warm', 'wash', 'blend', 'link-hover'];
  const probe = `@import "main"; a { ${names.map((name) => `is-${name}: @${name};`).join('')} }`;
  const { css } = await less.render(probe, { paths: [app.dir] });
  expect(Object.keys(palette).toSorted()).toEqual(
    declarations(css)
      .map(([name]) => name)
      .toSorted(),
  );
  for (const [name, value] of declarations(css)) expectNear(palette[name].base, value, name, 0.51);
});

test('plab check audits the pairs at once', () => {
  const { status, stdout, stderr } = adopt(SHADCN_HSL).app.run(['check']);
  expect([status, stdout + stderr]).toEqual([1, expect.stringMatching(/'light', muted-foreground .* on muted /)]);
});

test('the summary says what was taken, left out and passed over', () => {
  expect(adopt(VUE, ['src']).summary.split('\n').slice(1, -2)).toEqual([
    'It has 4 colors from 3 stylesheets: 2 families, 2 roles in the themes light and dark.',
    'Left out, and listed at the end of the config:',
    '  Set by a component: --badge-fill',
    '  Lost to another declaration: $danger: #ff0000',
    'Your stylesheets still set their own custom properties. Those follow the config once you load src/palette.css and delete their declarations.',
    'The generated CSS also sets color-scheme, so a theme with a dark page gets dark scrollbars and form controls.',
    'Passed over 1 file of another kind: 1 .js.',
  ]);
});

test('writes nothing when a path is wrong or holds no color', () => {
  const app = project({ 'a.css': 'a { color: red }', 'b.css': 'a { top: 0 }' });
  expect([
    app.run(['init', '--from', 'a.css', 'c.css']).status,
    app.run(['init', '--from', 'b.css']).status,
    app.read(CONFIG),
  ]).toEqual([1, 1, undefined]);
});
