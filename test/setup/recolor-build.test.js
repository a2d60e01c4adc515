import { compile, Logger } from 'sass';
import { describe, expect, test } from 'vitest';
import { CONFIG } from '../support/project.js';
import { init, staticSite, tailwindApp, using, viteApp } from './apps.js';

const BUTTON = 'body { color: #222 } button { background: #e11d48 }';
const OURS = { 'palette-lab': '*' };
const recolored = (files, options) => init(files, { recolor: true, ...options });
const scriptsIn = (app) => JSON.parse(app.read('package.json')).scripts;

describe('the Vite plugin', () => {
  const IMPORT = "import paletteLab from 'palette-lab/vite';";

  test.each([
    ['vite', 'export default { plugins: [vue()] };', 'export default { plugins: [vue(), paletteLab()] };'],
    ['vite', 'export default () => ({\n  base: "/",\n});', '  base: "/",\n  plugins: [paletteLab()],\n});'],
    ['vite', 'const plugins = [a].filter(Boolean);\nexport default { plugins };', '[a, paletteLab()].filter'],
    ['astro', 'export default defineConfig({});', 'defineConfig({ vite: { plugins: [paletteLab()] } });'],
    ['nuxt', 'export default defineNuxtConfig({ vite: { plugins: [] } });', '{ plugins: [paletteLab()] }'],
  ])('joins the config of %s: %s', async (name, before, after) => {
    const file = `${name}.config.mjs`;
    const { app, verdict, again } = await recolored({
      ...viteApp(BUTTON, { [name]: '*', ...OURS }),
      ...(name === 'astro' && { 'src/layouts/A.astro': "---\nimport '../index.css';\n---\n<html></html>" }),
      ...(name === 'nuxt' && { 'app.vue': "<script setup>import './src/index.css';</script>" }),
      [file]: before,
    });
    expect(app.read(file)).toContain(after);
    expect(app.read(file)).toContain(IMPORT);
    expect(verdict).toMatch(/^The brand is applied: it takes the place of #e11d48.*the Vite plugin/);
    expect((await again()).plan.lines).toEqual([]);
  });

  test('gives way to a PostCSS config where the plugins are made elsewhere', async () => {
    const config = "import { all } from 'presets';\nexport default { plugins: all() };";
    const { app } = await recolored({ ...viteApp(BUTTON, OURS), 'vite.config.js': config });
    expect(app.read('vite.config.js')).toBe(config);
    expect(JSON.parse(app.read('.postcssrc.json'))).toEqual({ plugins: { 'palette-lab/postcss': {} } });
  });

  test("leaves Tailwind's colors and a font's import alone, and reaches a second page", async () => {
    const { app, palette } = await recolored({
      ...tailwindApp('@import url("https://fonts.example/a.css");'),
      'other.html': '<html><head></head><script type="module" src="/src/other.js"></script></html>',
      'src/other.js': '',
    });
    expect(palette.settings.tailwindFile).toBe(false);
    expect(app.read('src/palette.css')).not.toContain('--color-neutral');
    expect(app.read('src/index.css')).toContain('a.css");\n@import "./palette.css";');
    expect(app.read('other.html')).toContain('<link rel="stylesheet" href="./src/palette.css">');
  });
});

describe('a project that has Vite only for its demo', () => {
  const withScripts = (scripts) => ({
    'index.html': '<html><head><link rel="stylesheet" href="css/reset.css"><link rel="stylesheet" href="css/site.css">',
    'css/reset.css': '* { margin: 0 }',
    'css/site.css': BUTTON,
    ...using({ vite: '^8', ...OURS }, { scripts: { dev: 'vite', ...scripts } }),
    'test.html': '<html><head><link rel="stylesheet" href="./css/reset.css"></head></html>',
    'mail.html': '<html><head><link rel="stylesheet" href="mail.css"></head></html>',
  });

  test.each([
    [{ build: 'sass scss:css' }],
    [{ build: 'npm run scss', scss: 'sass scss:css' }],
    [{ build: 'run-s build:*', 'build:clean': 'rm -rf css', 'build:css': 'sass scss:css' }],
  ])('is not told that the brand is applied, with the scripts %j', async (scripts) => {
    const { verdict } = await recolored(withScripts(scripts));
    expect(verdict).toMatch(/^The brand is not applied yet: npm run build runs sass by itself.*plab recolor/s);
  });

  test.each([[{ build: 'sass scss:css && vite build' }], [{ build: 'sass scss:css', postbuild: 'plab recolor css' }]])(
    'is told so with %j, and a page that shares a stylesheet gets the theme',
    async (scripts) => {
      const { app, verdict } = await recolored(withScripts(scripts));
      expect(verdict).toMatch(/^The brand is applied/);
      const themed = ['css/site.css', 'test.html', 'mail.html'].filter((file) =>
        app.read(file).includes('palette.css'),
      );
      expect(themed).toEqual(['css/site.css', 'test.html']);
    },
  );
});

describe('the PostCSS plugin', () => {
  const next = (version, more) => ({
    ...using({ next: version, ...OURS }),
    'pages/_app.js': "import '../a.css';",
    'a.css': BUTTON,
    ...more,
  });
  const webpack = (more) => ({
    ...using({ webpack: '^5', 'postcss-loader': '^8', ...OURS }),
    'src/index.js': "import './a.css';",
    'src/a.css': BUTTON,
    ...more,
  });

  test.each([
    [next, 'postcss.config.js', 'module.exports = { plugins: { a: {} } }', "{ a: {}, 'palette-lab/postcss': {} }"],
    [next, 'postcss.config.mjs', 'const c = { plugins: ["a"] };\nexport default c;', '["a", "palette-lab/postcss"]'],
    [next, '.postcssrc.json', '{\n  "plugins": [\n    "a"\n  ]\n}', '"a",\n    "palette-lab/postcss"\n'],
    [webpack, 'postcss.config.js', 'module.exports = { plugins: [a] }', "[a, require('palette-lab/postcss')()]"],
    [webpack, 'postcss.config.mjs', "import a from 'a';\nexport default { plugins: [a] }", '[a, paletteLab()]'],
  ])('goes last in config %#', async (make, file, before, after) => {
    const { app, again } = await recolored(make === next ? next('^15', { [file]: before }) : make({ [file]: before }));
    expect(app.read(file)).toContain(after);
    expect((await again()).plan.lines).toEqual([]);
  });

  test.each([
    ['^14', ['next/dist/compiled/postcss-flexbugs-fixes', 'next/dist/compiled/postcss-preset-env']],
    ['^16', []],
  ])('keeps what Next.js %s does with no config', async (version, kept) => {
    const { app } = await recolored(next(version));
    expect(Object.keys(JSON.parse(app.read('.postcssrc.json')).plugins)).toEqual([...kept, 'palette-lab/postcss']);
  });

  test('is left to the user in a config that cannot be edited, and then nothing is changed', async () => {
    const { app, shown, verdict } = await recolored(webpack({ '.postcssrc.yml': 'plugins:\n  a: {}\n' }));
    expect(shown).toContain('the plugins in .postcssrc.yml to end with palette-lab/postcss');
    expect(app.read('src/a.css')).toBe(BUTTON);
    expect(verdict).toMatch(/^The brand is not applied yet/);
  });
});

describe('plab recolor after the build', () => {
  const PUG = { 'src/index.pug': 'button Go', 'src/scss/main.scss': `@import 'base';\n${BUTTON}\n` };
  const build = 'rimraf dist && sass src/scss:dist/css';

  test('has the theme compiled in, where the build empties its folder', async () => {
    const { app, output, again } = await recolored({ ...using(OURS, { scripts: { build } }), ...PUG });
    expect(output).toBe('src/scss/palette.css');
    expect(app.read('src/scss/main.scss')).toMatch(/@import '\.\/palette';\n$/);
    expect(scriptsIn(app)).toEqual({ build, postbuild: 'plab recolor dist' });
    expect((await again()).plan.lines).toEqual([]);
  });

  test.each([
    [{ scripts: { build, postbuild: 'echo "a"' } }, { build, postbuild: 'echo "a" && plab recolor dist' }],
    [{ scripts: { build }, packageManager: 'yarn@4.0.0' }, { build: `${build} && plab recolor dist` }],
  ])('joins a script of %j', async (manifest, scripts) => {
    expect(scriptsIn((await recolored({ ...using(OURS, manifest), ...PUG })).app)).toEqual(scripts);
  });

  test("gives a theme that Sass can compile beside the site's @extend, as in Bootstrap", async () => {
    const extending = '.mark { @extend mark } .button { @extend button } .icon { @extend svg }';
    const { app } = await recolored({
      ...using(OURS, { scripts: { build } }),
      ...PUG,
      'src/scss/_base.scss': extending,
    });
    expect(compile(app.at('src/scss/main.scss'), { logger: Logger.silent }).css).toContain('--color-brand-solid');
  });

  test('writes the theme beside the CSS that a template links', async () => {
    const { app, output } = await recolored({
      ...using(OURS, { scripts: { build: 'node make.js dist' } }),
      'src/layout.hbs': '<html><head><link rel="stylesheet" href="{{root}}css/a.css?v=1"></head></html>',
      'src/css/a.css': BUTTON,
    });
    expect(output).toBe('dist/css/palette.css');
    expect(app.read('src/layout.hbs')).toContain('href="{{root}}css/palette.css"');
  });

  test("leaves the source of Tailwind's command alone", async () => {
    const { app } = await recolored({
      ...using({ tailwindcss: '^3', ...OURS }, { scripts: { build: 'tailwindcss -i in.css -o dist/out.css' } }),
      'index.html': '<html><head><link rel="stylesheet" href="dist/out.css"></head><button class="bg-sky-600">',
      'in.css': '@tailwind utilities;',
    });
    expect(scriptsIn(app).postbuild).toBe('plab recolor dist/out.css');
    expect(app.read('index.html')).toContain('href="./palette.css"');
  });
});

describe('a site generator', () => {
  const HEAD = '<html><head></head><body><button>Go</button></body></html>';
  const JEKYLL = { '_config.yml': '', '_layouts/default.html': HEAD, 'assets/main.scss': `---\n---\n${BUTTON}` };
  const JEKYLL_LINK = `href="{{ '/assets/css/palette.css' | relative_url }}"`;

  test.each([true, false])('Jekyll gets a link, and no line in its Sass (recoloring: %s)', async (recolor) => {
    const { app, again } = await init({ ...using(OURS), ...JEKYLL }, { recolor });
    expect(app.read('_layouts/default.html')).toContain(JEKYLL_LINK);
    expect(app.read('assets/main.scss')).toBe(JEKYLL['assets/main.scss']);
    expect(app.read('_plugins/palette_lab.rb') !== undefined).toBe(recolor);
    expect((await again()).isLoaded).toBe(true);
  });

  test.each([
    ['GitHub Pages', { ...JEKYLL, Gemfile: "gem 'github-pages'" }, 'bundle exec jekyll build && plab recolor _site'],
    [
      'Hugo',
      { 'hugo.toml': 'publishDir = "docs"', 'layouts/baseof.html': HEAD, 'assets/a.scss': BUTTON },
      'hugo && plab recolor docs',
    ],
  ])('%s gets a script, and is told that its own command is not enough', async (_, files, build) => {
    const { app, verdict } = await recolored({ ...using(OURS), ...files });
    expect(scriptsIn(app)).toEqual({ build });
    expect(verdict).toMatch(
      /not applied yet: \w+ by itself does not recolor.*\nNext: Build the site with npm run build/,
    );
  });

  test.each([
    ['/css/palette.css', 'static/css/palette.css'],
    ['/color-palette.css', 'static/color-palette.css'],
  ])("the site's own %s is not taken for the theme", async (href, file) => {
    const { app, again } = await recolored({
      'hugo.toml': '',
      'layouts/baseof.html': `<html><head><link rel="stylesheet" href="${href}"></head></html>`,
      [file]: BUTTON,
    });
    expect(app.read('layouts/baseof.html')).toContain('{{ `palette.css` | relURL }}');
    expect((await again()).plan.lines).toEqual([]);
  });

  test.each(['docs/', './docs', 'out2/site'])('what Hugo has built in %s is no source', async (folder) => {
    const { app, palette } = await recolored({
      'hugo.toml': `publishDir = "${folder}"`,
      'layouts/baseof.html': HEAD,
      'assets/a.scss': BUTTON,
      [`${folder}/index.html`]: HEAD,
      [`${folder}/old.css`]: 'button.primary, .btn-primary, a { background: #0f766e; color: #0f766e }',
    });
    expect(app.read(`${folder}/index.html`)).toBe(HEAD);
    expect(palette.recolor.from.map(({ text }) => text)).toEqual(['#e11d48']);
  });

  test('a build that copies the pages is asked to copy the theme only if that is a file of its own', async () => {
    const site = { ...using(OURS, { scripts: { build: 'cp index.html dist' } }), ...staticSite(BUTTON) };
    expect((await recolored(site)).verdict).toContain('Check that it copies ./palette.css too');
    expect((await recolored(site, { kit: 'shadcn' })).verdict).not.toContain('Check that it copies');
  });

  test('Eleventy gets the theme in the folder that its config names', async () => {
    const { app, output } = await recolored({
      ...using({ '@11ty/eleventy': '^3', ...OURS }, { scripts: { build: 'eleventy' } }),
      'eleventy.config.js': "export const config = { dir: { output: 'www' } };",
      '_includes/base.njk': HEAD,
      'css/a.css': BUTTON,
    });
    expect([output, scriptsIn(app).postbuild]).toEqual(['www/palette.css', 'plab recolor www']);
  });
});

test.each([
  [
    'a framework on a CDN',
    staticSite(`@import 'https://cdn.example/bootstrap/3.4.1/css/bootstrap.min.css';\n${BUTTON}`),
    'bootstrap.min.css, which cannot be recolored there',
  ],
  ['a missing package', viteApp(BUTTON), 'the build needs the package palette-lab'],
  ['styles in scripts', viteApp(BUTTON, { 'styled-components': '*', ...OURS }), 'that styled-components makes'],
  [
    'CSS that the bundler only copies',
    {
      ...viteApp(BUTTON, OURS),
      'index.html': '<html><head><link rel="stylesheet" href="/old.css"></head></html>',
      'public/old.css': BUTTON,
    },
    'public/old.css does not go through the bundler',
  ],
])('the verdict is "not yet" for %s', async (_, files, reason) => {
  const { verdict } = await recolored(files);
  expect(verdict).toMatch(/^The brand is not applied yet: .*\nNext: \w/);
  expect(verdict).toContain(reason);
});

test('the verdict doubts a config whose old brand is not in the site', async () => {
  const { app, again } = await recolored(viteApp(BUTTON, OURS));
  app.write(CONFIG, app.read(CONFIG).replace('#e11d48', '#123456'));
  expect((await again()).verdict).toMatch(/not applied yet.*do not have #123456.\nNext: .* would choose #e11d48/);
});

test("a library that a server's template links has the brand, and is recolored too", async () => {
  const link = (path) => `<link rel="stylesheet" href="{% static "${path}" %}">`;
  const { app, setup, palette } = await recolored({
    'templates/base.html': `<html><head>${link('vendor/ui.min.css')}${link('site.css')}</head><button>Go</button></html>`,
    'static/vendor/ui.min.css': BUTTON,
    'static/site.css': 'body { margin: 0 }',
  });
  expect(palette.recolor.from[0].text).toBe('#e11d48');
  expect(setup.recoloring.wiring.now).toEqual(['static/vendor/ui.min.css', 'static/site.css'].map(app.at));
  expect(app.read('static/site.css')).toContain("@import './palette.css';");
});

test('no kit is set unless one is asked for', async () => {
  const files = viteApp(`@import 'bootstrap/dist/css/bootstrap.css';\n${BUTTON}`, { bootstrap: '^5.3', ...OURS });
  expect((await recolored(files)).app.read(CONFIG)).not.toContain('kit');
  const { palette } = await recolored(files, { kit: 'bootstrap' });
  expect([palette.kit, palette.recolor.from[0].text]).toEqual(['bootstrap', '#e11d48']);
});
