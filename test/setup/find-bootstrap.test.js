import { readFileSync } from 'node:fs';
import path from 'node:path';
import { compile, Logger } from 'sass';
import { expect, test } from 'vitest';
import { ROOT } from '../support/project.js';
import { sampled } from '../support/sweep.js';
import { init, using, viteApp } from './apps.js';

const REBOOT = readFileSync(path.join(ROOT, 'node_modules/bootstrap/dist/css/bootstrap-reboot.min.css'), 'utf8');
const template = (css) => ({
  'node_modules/template/package.json': JSON.stringify({ version: '2.1.0', style: 'dist/all.css' }),
  'node_modules/template/dist/all.css': css,
});
const importing = (css) => ({
  ...using({ template: '^2' }),
  ...template(css),
  'src/main.js': "import 'template/dist/all.css';\n",
});
const linking = (href) => ({ 'index.html': `<head>\n<link rel="stylesheet" href="${href}">\n</head>` });
const withSass = (settings) => viteApp(`${settings}\n@import 'bootstrap/scss/bootstrap-reboot';`, {}, 'a.scss');

sampled({ every: 3 }).each([
  ['a template', importing(REBOOT), 'src/main.js', undefined],
  ['a template with a prefix', importing(REBOOT.replaceAll('--bs-', '--tblr-')), 'src/main.js', 'tblr-'],
  ['a template that is only installed', { ...using({ template: '^2' }), ...template(REBOOT) }, undefined, undefined],
  ['a copy in the project', { ...linking('css/admin.css'), 'css/admin.css': REBOOT }, 'index.html', undefined],
  ['a CDN', linking('https://cdn.example/npm/bootstrap@5.3.3/dist/css/bootstrap.min.css'), 'index.html', undefined],
  [
    "a CDN's copy of an installed template",
    { ...linking('https://cdn.example/npm/template@2/dist/all.css'), ...template(REBOOT.replaceAll('--bs-', '--x-')) },
    'index.html',
    'x-',
  ],
  ['Sass with a prefix', withSass('$name: ui; $prefix: "#{$name}-";'), 'src/a.scss', 'ui-'],
  ['Sass that does not compile', withSass('$prefix: "ui-"; a { b: $missing }'), 'src/a.scss', 'ui-'],
  [
    "Angular's list",
    {
      ...using({ '@angular/core': '^21' }),
      'src/early.css': '',
      'src/styles.css': '',
      'angular.json': JSON.stringify({
        projects: {
          a: {
            architect: {
              build: {
                options: {
                  styles: ['src/early.css', 'node_modules/bootstrap/dist/css/bootstrap-reboot.css', 'src/styles.css'],
                },
              },
            },
          },
        },
      }),
    },
    'src/styles.css',
    undefined,
  ],
])('finds Bootstrap in %s', async (_, files, entry, kitPrefix) => {
  const result = await init(files, { packages: ['bootstrap'] });
  expect(result.problems).toEqual([]);
  expect([result.palette.kit, result.entry, result.palette.settings.kitPrefix]).toEqual([
    'bootstrap',
    entry,
    kitPrefix,
  ]);
  expect(result.app.read(result.output)).toContain(`--${kitPrefix ?? 'bs-'}primary: #7c3aed`);
  expect(result.isLoaded()).toBe(entry !== undefined);
});

test.each([
  ['5.1 in a template', importing(':root { --bs-indigo: #60f; --bs-primary: #06f; --bs-body-font-family: serif }')],
  ['4 in a template', importing(':root { --breakpoint-xs: 0; --font-family-sans-serif: serif }')],
  ['5.2 on a CDN', linking('https://cdn.example/ajax/libs/bootstrap/5.2.3/css/bootstrap.min.css')],
  ['5.1 in package.json', using({ bootstrap: '~5.1.3' })],
])('leaves the kit off for Bootstrap %s', async (_, files) => {
  const { palette, notes } = await init(files);
  expect(palette.kit).toBeUndefined();
  expect(notes).toContain('needs Bootstrap 5.3');
});

sampled({ first: 1 }).each([
  ['$color-mode-type: media-query;', '(prefers-color-scheme: dark)'],
  ['$color-mode-type: media-query; a { b: $missing }', '(prefers-color-scheme: dark)'],
  ['$color-mode-type: media-query; $enable-dark-mode: false;', undefined],
  ['', undefined],
])('with %j, the dark theme has the query %j', async (settings, media) => {
  const { palette } = await init(withSass(settings), { packages: ['bootstrap'] });
  expect(palette.themes.find(({ name }) => name === 'dark').media).toBe(media);
  expect(palette.settings.themeSelector).toBe('[data-bs-theme="{name}"]');
});

test("Bootstrap's icons are not Bootstrap", async () => {
  const { palette } = await init(linking('https://cdn.example/npm/bootstrap-icons@1/font/bootstrap-icons.css'));
  expect(palette.kit).toBeUndefined();
});

sampled({ first: 1 }).each([
  ['@import', '~1.80', '_palette-lab.scss'],
  ['@use', '~1.80', '_palette-lab.scss'],
  ['@import', '~1.60', 'palette.css'],
])('where a script compiles an %s of Bootstrap with Sass %s, the output is %s', async (rule, sass, output) => {
  const files = {
    ...using({ bootstrap: '^5.3', sass }, { scripts: { dev: 'nodemon --ext scss --exec "sass scss:css"' } }),
    'scss/main.scss': `${rule} 'bootstrap/scss/bootstrap-reboot';\n`,
  };
  const result = await init(files, { packages: ['bootstrap'] });
  expect([result.output, result.isLoaded()]).toEqual([`scss/${output}`, true]);
  const options = { loadPaths: [result.app.at('node_modules')], logger: Logger.silent };
  const { css } = compile(result.app.at('scss/main.scss'), options);
  expect(css.match(/(?<=--bs-primary: )#\w+/g).slice(0, 2)).toEqual(['#0d6efd', '#7c3aed']);
});
