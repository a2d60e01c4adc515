import { describe, expect, test } from 'vitest';
import { makePalette } from '../../src/core/make-palette.ts';
import { toCss } from '../../src/core.ts';
import { describeInBrowser, newPage } from '../support/browser.js';
import { sampled } from '../support/sweep.js';
import { derive } from './derived.js';

const LIGHT = '--bg: #fff; --fg: #222';
const DARK = '--bg: #000; --fg: #eee';
const NAVY = '--bg: #224; --fg: #cde';
const atNight = (rules) => `@media (prefers-color-scheme: dark) { ${rules} }`;
const css = (text) => derive({ 'a.css': text });

function generated({ config, palette, themes, brands, errors }) {
  expect(errors).toEqual([]);
  return toCss(makePalette({ config, palette, themes, brands }).palette);
}

/** What the body has for each variable and for `color-scheme`. `marks` are the attributes of `html|body`. */
async function computed(page, sheet, names, marks) {
  const [html, body = ''] = marks.split('|');
  await page.setContent(`<html ${html}><style>${sheet}</style><body ${body}><p></p>`);
  return page.evaluate((all) => {
    const probe = document.querySelector('p');
    const read = (value) => {
      probe.style.backgroundColor = value;
      return getComputedStyle(probe).backgroundColor;
    };
    const colors = all.map((name) => [name, read(`var(${name})`)]).filter(([, color]) => color !== 'rgba(0, 0, 0, 0)');
    return { colors: Object.fromEntries(colors), scheme: read('light-dark(#fff, #000)') };
  }, names);
}

describeInBrowser('the generated CSS gives the colors of the stylesheets', () => {
  /** `states` pairs the original CSS with the marks of the page. */
  async function compare(derived, states) {
    const ours = generated(derived);
    const page = await newPage();
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      for (const [theirs, marks] of states) {
        const names = [...new Set(theirs.match(/--[\w-]+(?=:)/g))];
        const expected = await computed(page, theirs, names, marks);
        const actual = await computed(page, ours, names, marks);
        expect(expected.colors).not.toEqual({});
        expect(actual.colors, `${marks} on a ${colorScheme} system`).toMatchObject(expected.colors);
        // A stylesheet with no `color-scheme` gets one, but never a dark one on its white page.
        if (/[{;] color-scheme/.test(theirs) || expected.colors['--bg'] === 'rgb(255, 255, 255)') {
          expect(actual.scheme, `${marks} on a ${colorScheme} system`).toBe(expected.scheme);
        }
      }
    }
  }

  const both = (mode, light = 'light', dark = 'dark') =>
    `data-mode=${mode} data-light-theme=${light} data-dark-theme=${dark}`;
  const grid = (...axes) => axes.reduce((all, axis) => all.flatMap((one) => axis.map((other) => `${one} ${other}`)));

  sampled({ every: 4 }).each([
    [
      'two attributes',
      `:root { --bg: #abc; --fg: #333 } [data-mode=light][data-light-theme=light] { ${LIGHT} }
      [data-mode=dark][data-dark-theme=dark] { ${DARK} } [data-mode=dark][data-dark-theme=dark_dim] { ${NAVY} }`,
      ['', 'data-mode=dark', 'data-dark-theme=dark', both('light'), both('dark'), both('dark', 'light', 'dark_dim')],
    ],
    [
      'a mode that leaves it to the system',
      `[data-mode=dark][data-dark-theme=dark] { ${DARK} } ${atNight(`[data-mode][data-mode=auto][data-dark-theme=dark] { ${DARK} }`)}
      [data-mode=light][data-light-theme=light], [data-mode=auto][data-light-theme=light] { ${LIGHT} }`,
      [both('light'), both('dark'), both('auto')],
    ],
    [
      'a class with an attribute',
      `:root { ${LIGHT} } .dark[data-theme=dark] { ${DARK} }`,
      ['', 'class=dark', 'data-theme=dark', 'class=dark data-theme=dark'],
    ],
    ['two classes', `:root { ${LIGHT} } html.app.dark { ${DARK} }`, ['class=app', 'class=dark', 'class="app dark"']],
    [
      'the body under a class, which an alias on the root does not see',
      `:root { ${LIGHT}; --link: var(--fg) } html.dark body { ${DARK} }`,
      ['', 'class=dark'],
    ],
    ['a class on the body', `:root { ${LIGHT}; --link: var(--fg) } body.sepia { ${NAVY} }`, ['', '|class=sepia']],
    [
      'lists in :is() and :where()',
      `:where(html) { ${LIGHT} } :is(.dark, [data-theme=dark]) { ${DARK} } html:where(.navy, .sea) { ${NAVY} }`,
      ['', 'class=dark', 'data-theme=dark', 'class=navy', 'class=sea'],
    ],
    [
      'a chooser inside a media query',
      `:root { ${LIGHT} } ${atNight(`:root:not(.light) { ${DARK} }`)} :root.dark { ${DARK} }`,
      ['', 'class=light', 'class=dark'],
    ],
    [
      'an attribute by its start',
      `:root { ${LIGHT} } [data-theme^=dark] { ${DARK} } [data-theme=dark-blue] { --bg: #224 }`,
      ['', 'data-theme=dark', 'data-theme=dark-blue'],
    ],
    [
      'an unrelated variable on a dark system',
      `:root { --bg: #fff; --mark: #fe0 } .dark { --bg: #000; --mark: #a80 } ${atNight(':root:not(.dark) { --mark: #cb0 }')}`,
      ['', 'class=dark'],
    ],
    [
      'two dark classes',
      `:root { ${LIGHT} } html.dark-gray { ${DARK} } html.dark-blue { --bg: #224 }`,
      ['', 'class=dark-gray', 'class=dark-blue'],
    ],
    [
      'a second axis with a scheme of its own',
      `:root { ${LIGHT} } .dark { color-scheme: dark; ${DARK} } [data-skin=ink] { color-scheme: dark; --bg: #224 }`,
      grid(['', 'class=dark'], ['', 'data-skin=ink']),
    ],
    [
      'a dark system that changes no more than one variable',
      `:root { --bg: #fff; --code-bg: #eee } ${atNight(':root { --code-bg: #111 }')}`,
      [''],
    ],
    [
      'a dark theme that keeps the light scheme',
      `:root { ${LIGHT} } [data-theme=dark] { color-scheme: dark; ${DARK} } [data-theme=navy] { ${NAVY} }`,
      ['', 'data-theme=dark', 'data-theme=navy'],
    ],
    [
      'light-dark()',
      `:root { color-scheme: light dark; --bg: light-dark(#fff, #000) } .dark { color-scheme: dark } .light { color-scheme: light }`,
      ['', 'class=dark', 'class=light'],
    ],
    [
      'a second axis',
      `:root { ${LIGHT}; --main: #111; --ring: var(--main) } .dark { ${DARK}; --main: #ddd }
      [data-theme=rose] { --main: #c14; --fg: #301 } [data-theme=rose].dark { --main: #f9b } [data-theme=sea] { --main: #07a }`,
      grid(['', 'class=dark'], ['', 'data-theme=rose', 'data-theme=sea']),
    ],
    [
      'a second axis of classes, beside the system',
      `:root { ${LIGHT}; --main: #111 } ${atNight(`:root { ${DARK} } .theme-rose { --fg: #fcd }`)} .theme-rose { --main: #c14 }`,
      ['', 'class=theme-rose'],
    ],
    [
      'two axes that are both required',
      `[data-brand=a][data-mode=light] { ${LIGHT} } [data-brand=a][data-mode=dark] { ${DARK} }
      [data-brand=b][data-mode=light] { --bg: #fee; --fg: #300 } [data-brand=b][data-mode=dark] { ${NAVY} }`,
      grid(['data-brand=a', 'data-brand=b'], ['data-mode=light', 'data-mode=dark']),
    ],
  ])('%s', async (_, text, states) => {
    const derived = css(text);
    await compare(
      derived,
      states.map((marks) => [text, marks]),
    );
  });

  const root = (declarations) => `:root { ${declarations} }`;
  const ALIASED = root(`${LIGHT}; --link: var(--fg)`);

  // Each theme has the files that a page loads for it.
  test.each([
    [
      'a file for each theme',
      { 'dark.css': root(DARK), 'light.css': root(LIGHT), 'navy.css': root(NAVY) },
      { light: ['light.css'], dark: ['dark.css'], navy: ['navy.css'] },
    ],
    [
      'one that sets less',
      { 'dark.css': root(DARK), 'light.css': ALIASED, 'sepia.css': root('--fg: #531') },
      { light: ['light.css'], dark: ['light.css', 'dark.css'], sepia: ['light.css', 'sepia.css'] },
    ],
    [
      'a folder for each theme',
      {
        'themes/dark/links.css': root('--link: #8cf'),
        'themes/dark/vars.css': root(DARK),
        'themes/day/vars.css': ALIASED,
      },
      { day: ['themes/day/vars.css'], dark: ['themes/dark/links.css', 'themes/dark/vars.css'] },
    ],
    [
      'a base, and files that override it',
      { 'acme.css': root(NAVY), 'base.css': ALIASED, 'zen.css': root(DARK) },
      { default: ['base.css'], acme: ['base.css', 'acme.css'], zen: ['base.css', 'zen.css'] },
    ],
    [
      'a theme that imports another',
      { 'dark.css': `@import "light.css"; ${root(DARK)}`, 'light.css': ALIASED },
      { light: ['light.css'], dark: ['light.css', 'dark.css'] },
    ],
    [
      'a theme that imports a base',
      { 'base.css': ALIASED, 'theme-dark.css': `@import "base.css"; ${root(DARK)}` },
      { light: ['base.css'], dark: ['base.css', 'theme-dark.css'] },
    ],
    [
      'a class in a file whose name comes first',
      { 'dark.css': `:host, [data-theme=dark] { ${DARK} }`, 'light.css': `:root, :host { ${LIGHT} }` },
      { light: ['light.css', 'dark.css'], dark: ['light.css', 'dark.css'] },
    ],
  ])('%s', async (_, files, pages) => {
    const derived = derive(files);
    expect(Object.keys(derived.themes)).toEqual(Object.keys(pages));
    const join = (names) => names.map((name) => files[name].replace(/@import .*?;/, '')).join('\n');
    await compare(
      derived,
      Object.entries(pages).map(([name, loaded]) => [join(loaded), `data-theme=${name}`]),
    );
  });
});

describe('what is no theme is named', () => {
  test.each([
    ['@media (prefers-contrast: more) { :root { --fg: #000 } }', '@media (prefers-contrast: more) :root'],
    ['@media (forced-colors: active) { :root { --fg: CanvasText } }', '@media (forced-colors: active) :root'],
    [`:root:has(#night:checked) { ${DARK} }`, ':root:has(#night:checked)'],
    [`.dark #app { ${DARK} }`, '.dark #app'],
    [`:root { @variant dark { ${DARK} } }`, ':root @variant dark'],
    [`.dark { ${DARK} } [data-theme=navy] { --bg: #224 } [data-theme=dark] { ${DARK} }`, '[data-theme="navy"].dark'],
    ['#app.theme-dark { --page: #000 }', '#app.theme-dark'],
    [atNight(`[data-theme=auto] { ${DARK} }`), '[data-theme="auto"] on a dark system'],
    [`.dark { --bg: #000 } ${atNight(':root { --fg: #555 }')}`, '.dark on a dark system'],
    [`.dark { ${DARK} } [data-theme=dark] { ${NAVY} }`, '.dark'],
    [`.dark { ${DARK} } :root { ${LIGHT} }`, '.dark'],
  ])('%s', (rules, name) => {
    expect(css(`:root { ${LIGHT} } ${rules}`).leftOut).toContain(name);
  });

  test('the themes that a config has no room for', () => {
    const rules = Array.from({ length: 60 }, (_, index) => `[data-theme=t${index}] { --bg: rgb(${index} 0 0) }`);
    const { themes, leftOut } = css(`:root { ${LIGHT} } ${rules.join('')}`);
    const named = (index) => `t${index}` in themes || leftOut.includes(`[data-theme="t${index}"]`);
    expect([Object.keys(themes).length, rules.every((_, index) => named(index))]).toEqual([50, true]);
  });

  test.each([
    [{ 'overrides.css': `:root { ${NAVY} }`, 'variables.css': `:root { ${LIGHT} }` }, 'variables.css'],
    [
      {
        'light.css': `:root { ${LIGHT} }`,
        'main.css': '@import "light.css"; @import "navy.css";',
        'navy.css': `:root { ${NAVY} }`,
      },
      'light.css',
    ],
  ])('of files that are loaded together, the one that loses', (files, loser) => {
    const { colors, leftOut } = derive(files);
    expect(colors).toEqual({ bg: '#222244', fg: '#ccddee' });
    expect(leftOut).toContain(`--bg: #fff in ${loser}`);
  });
});

test.each(['@theme', '@theme inline', '@theme static'])('an alias in %s is no second role', (rule) => {
  const { themes, palette, leftOut } = css(`:root { --card: #fff } .dark { --card: #111 }
    ${rule} { --color-card: var(--card); --color-sky: #0af; --color-info: var(--color-sky) }`);
  expect([themes.light.card, themes.light['color-card'], leftOut]).toEqual(['#fff', undefined, ['--color-card']]);
  expect({ ...palette, ...themes.light }['color-info']).toBe('{color-sky}');
});

test('with no background to go by, a dark theme is dark only if it darkens a surface', () => {
  const schemeWith = (name, light, dark) =>
    css(`:root { ${name}: ${light} } .dark { ${name}: ${dark} }`).themes.dark.$scheme;
  expect([schemeWith('--accent', '#36c', '#9cf'), schemeWith('--gray-1', '#fcfcfc', '#111')]).toEqual([
    'light',
    undefined,
  ]);
});

test('a theme file keeps the class that it offers', () => {
  const { config } = derive({ 'dark.css': `:root, .dark { ${DARK} }`, 'light.css': `:root, .light { ${LIGHT} }` });
  expect(config.themeSelector).toBe('.{name}');
});

test('a map of text colors makes no rule for each of its entries', () => {
  const { themes, palette } = derive('$red: (1: #fee, 2: #f88, 3: #900); $text-on-red: (1: #000, 2: #000, 3: #fff);');
  expect([themes, Object.keys(palette)]).toEqual([undefined, ['red', 'text-on-red']]);
});
