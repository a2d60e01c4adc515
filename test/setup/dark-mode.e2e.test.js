// Each app is opened in every state of its page. The theme must be dark exactly where the app was.

import * as sass from 'sass';
import { expect, test } from 'vitest';
import { describeInBrowser, newPage, paint } from '../support/browser.js';
import { sampled } from '../support/sweep.js';
import { compileTailwind } from '../support/tailwind.js';
import { BRAND, init, shadcnApp, tailwindApp, viteApp } from './apps.js';

const LIGHT = '{ --background: #fff; --primary: #111 }';
const DARK = '{ --background: #111; --primary: #eee }';
const onSystem = (rules) => `@media (prefers-color-scheme: dark) { ${rules} }`;
const PAGE = 'body { background: var(--background) }';
const withColors = (dark) => `:root ${LIGHT} ${dark} ${PAGE}`;

/** The system's scheme, the attributes of `<html>`, and the class of `<body>`. */
const STATES = {
  plain: ['light'],
  class: ['light', { class: 'dark' }],
  attribute: ['light', { 'data-scheme': 'dark' }],
  mode: ['light', { 'data-mode': 'dark' }],
  night: ['light', { 'data-theme': 'night' }],
  body: ['light', {}, 'dark-mode'],
  system: ['dark'],
  lightOnDarkSystem: ['dark', { class: 'light' }],
};
const SYSTEM = ['system', 'lightOnDarkSystem'];
const ALWAYS = Object.keys(STATES);

async function cssOf({ app, entry, output }, classes = []) {
  if (entry.endsWith('.scss')) return sass.compile(app.at(entry)).css;
  if (output.includes('theme')) return compileTailwind(app.read(entry), app.read(output), classes);
  return app.read(entry).replace("@import './palette.css';", () => app.read(output));
}

/** Gives each state's values of some properties of the body. */
async function inEveryState(css, properties, classes = '') {
  const page = await newPage();
  await page.setContent(`<style>${css}</style>`);
  const read = ([html, body, names]) => {
    const root = document.documentElement;
    for (const name of root.getAttributeNames()) root.removeAttribute(name);
    for (const [name, value] of Object.entries(html)) root.setAttribute(name, value);
    document.body.className = body;
    return names.map((name) => getComputedStyle(document.body).getPropertyValue(name));
  };
  const seen = {};
  for (const [name, [colorScheme, html = {}, body = classes]] of Object.entries(STATES)) {
    if (name === 'system') await page.emulateMedia({ colorScheme });
    seen[name] = await page.evaluate(read, [html, body, properties]);
  }
  return { page, seen };
}

describeInBrowser('init keeps how dark mode is chosen', () => {
  sampled({ every: 4 }).each([
    ['no dark mode', viteApp('body { color: #222 }'), []],
    ['one part that follows the system', viteApp(`body { color: #222 } ${onSystem('img { color: red }')}`), []],
    ['a page that stays white', viteApp(`body { background: #fff } ${onSystem(':root { --logo: none }')}`), []],
    ['the system', viteApp(withColors(onSystem(`:root ${DARK}`))), SYSTEM],
    ['color-scheme', viteApp(':root { color-scheme: light dark }'), SYSTEM],
    ['a meta tag', { ...viteApp('body {}'), 'index.html': '<meta name="color-scheme" content="light dark">' }, SYSTEM],
    ['a light query', viteApp(`:root ${DARK} @media (prefers-color-scheme: light) { :root ${LIGHT} } ${PAGE}`), SYSTEM],
    ['a dark page', viteApp('body { background: #111; color: #eee }'), ALWAYS],
    ['a dark page with a light class', viteApp(`:root ${DARK} .light ${LIGHT} ${PAGE}`), ALWAYS.slice(0, -1)],
    ['a class', viteApp(withColors(`.dark ${DARK}`)), ['class']],
    ['a class on the body', viteApp(withColors(`body.dark-mode ${DARK}`)), ['body']],
    ['a class above components', viteApp('body {} .dark .card { background: #111 }'), ['class']],
    ['another name', viteApp(withColors(`[data-theme=night] ${DARK}`)), ['night']],
    ['both', viteApp(withColors(`.dark ${DARK} ${onSystem(`:root:not(.light) ${DARK}`)}`)), ['system', 'class']],
    [
      'a Sass mixin',
      viteApp(
        `@mixin dark { [data-mode=dark] & { @content } } body { @include dark { background: #111 } } @mixin on($m) { [data-mode=#{$m}] { @content } } @include on(dark) { color-scheme: dark }`,
        {},
        'a.scss',
      ),
      ['mode'],
    ],
    ['a Sass variable', viteApp('$page: #111; body { background: $page }', {}, 'a.scss'), ALWAYS],
    ['Tailwind alone', tailwindApp(''), []],
    ["Tailwind's dark:", { ...tailwindApp(''), 'src/App.jsx': '<main className="dark:bg-black" />' }, SYSTEM],
    [
      "Tailwind's variant",
      tailwindApp('@custom-variant dark (&:where([data-mode=dark], [data-mode=dark] *));'),
      ['mode'],
    ],
    [
      'a variant with both',
      tailwindApp(
        `@custom-variant dark { &:where(.dark *) { @slot; } ${onSystem('&:where(:not(.light *)) { @slot; }')} }`,
      ),
      ['system', 'class'],
    ],
    [
      'Tailwind 3',
      {
        ...viteApp('@tailwind base;', { tailwindcss: '^3' }),
        'tailwind.config.js': `module.exports = { darkMode: ['class', '[data-mode="dark"]'], content: ['./a.html'] }`,
      },
      ['mode'],
    ],
  ])('with no kit, and %s', async (_, files, darkIn) => {
    const result = await init(files);
    expect(result.problems).toEqual([]);
    const { seen } = await inEveryState(await cssOf(result), ['--color-page']);
    const dark = Object.keys(seen).filter((state) => /^#[0-2]/.test(seen[state][0]));
    expect(dark.toSorted()).toEqual(darkIn.toSorted());
  });

  sampled({ every: 4 }).each([
    ['a class', `@custom-variant dark (&:is(.dark *)); ${withColors(`.dark ${DARK}`)}`, ['class']],
    ['a class on html', withColors(`html.dark ${DARK}`), ['class']],
    ['an attribute', withColors(`[data-scheme=dark] ${DARK}`), ['attribute']],
    ['an attribute on the root', withColors(`:root[data-mode='dark'] ${DARK}`), ['mode']],
    // The kit's own classes still choose a theme.
    ['the system', withColors(onSystem(`:root ${DARK}`)), ['class', 'system']],
  ])('with shadcn/ui, and %s', async (_, css, darkIn) => {
    const result = await init({ ...shadcnApp(css), 'src/components/ui/button.tsx': '"dark:bg-input/30"' });
    expect([result.problems, result.obstacles]).toEqual([[], []]);
    const { seen } = await inEveryState(await cssOf(result), ['--background', '--primary']);
    expect(Object.keys(seen).filter((state) => /^#[0-2]/.test(seen[state][0]))).toEqual(darkIn);
    for (const [, primary] of Object.values(seen)) expect(primary).toBe(BRAND);
  });

  const OWN_PAIR = `@custom-variant dark (&:is(.dark *));
:root { --success: #dcfce7; --success-foreground: #14532d; --surface: #fafaf0 }
.dark { --success: #052e16; --success-foreground: #bbf7d0; --surface: #1c1c10 }`;
  const NAMES =
    '--color-success: var(--success); --color-success-foreground: var(--success-foreground); --color-surface: var(--surface);';

  test.each([
    ['shadcn/ui', shadcnApp(`${OWN_PAIR} @theme inline { ${NAMES} }`)],
    ['an inline theme', tailwindApp(`${OWN_PAIR} @theme inline { ${NAMES} }`)],
    ['a plain theme', tailwindApp(`@theme { ${NAMES} } ${OWN_PAIR}`)],
  ])("the app's own colors stay with %s", async (_, files) => {
    const result = await init(files);
    expect([result.problems, result.obstacles]).toEqual([[], []]);
    const classes = ['bg-success', 'text-success-foreground', 'border-surface'];
    const properties = ['background-color', 'color', 'border-top-color'];
    const { page, seen } = await inEveryState(await cssOf(result, classes), properties, classes.join(' '));
    expect(await paint(page, seen.plain)).toEqual(['#dcfce7', '#14532d', '#fafaf0']);
    expect(await paint(page, seen.class)).toEqual(['#052e16', '#bbf7d0', '#1c1c10']);
  });
});
