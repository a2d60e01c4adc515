import { expect, test } from 'vitest';
import { audit } from '../../dist/playwright.js';
import { createPalette, toCss, toTailwind } from '../../src/core.js';
import { describeInBrowser, growToFit, newPage, paint } from '../support/browser.js';
import { rolesOf } from '../support/colors.js';
import { CONFIG, project } from '../support/project.js';
import { sampled, sampleOf, slowTest } from '../support/sweep.js';
import { COLORS, each, pageOf, STATUSES } from './daisyui-parts.js';

const BRANDS = (
  '#ffff00 #3b82f6 #111111 #ff0000 #f8fafc #777777 #000080 #fbcfe8 #7c3aed #0d9488 #f97316 #e11d48 ' +
  '#2563eb #16a34a #facc15 #00ffff #00ff00 #ff00ff #8b4513 #0ea5e9'
).split(' ');
const ui = { brand: '#7c3aed', kit: 'daisyui' };
const themeOf = (config) => toTailwind(createPalette({ ui, ...config }));

const part = (tag, classes, attributes = '') => `<${tag} ${attributes} class="${classes}">ab</${tag}>`;
const STATES = ['', 'data-hover', 'data-hover data-active', 'data-focus-visible', 'aria-pressed="true"'];
const VARIANTS = ['soft', 'outline', 'dash'];

const textsIn = (color) => [
  ...['', 'btn-soft', 'btn-outline', 'btn-ghost', 'btn-link'].flatMap((variant) =>
    STATES.map((state) => part('button', `btn btn-xs px-0.5 btn-${color} ${variant}`, state)),
  ),
  part('button', `btn btn-xs px-0.5 btn-${color} btn-dash`),
  part('button', `btn btn-xs px-0.5 btn-${color} btn-active`),
  ...['', ...VARIANTS].map((variant) => part('span', `badge badge-sm px-0.5 badge-${color} badge-${variant}`)),
  ...['', 'data-hover'].map((state) => part('a', `link link-${color}`, state)),
];

const TEXTS = [
  ...sampleOf([...new Set(['primary', 'warning', 'none', ...COLORS])], 3).flatMap(textsIn),
  ...STATUSES.flatMap((color) =>
    ['', ...VARIANTS].map((variant) => part('p', `alert p-0.5 alert-${color} alert-${variant}`)),
  ),
  ...COLORS.map(
    (color) =>
      `<p class="bg-${color} text-${color}-content">ab ${part('span', 'label')} ${part('span', `text-${color}-content/70`)}</p>`,
  ),
  ...COLORS.filter((color) => color !== 'neutral').map((color) => part('p', `text-${color}`)),
  ...['bg-primary/10', 'bg-primary/20', 'bg-primary-content'].map((fill) => part('p', `${fill} text-primary`)),
  ...['label', 'fieldset-label', 'fieldset-legend', 'stat-title', 'stat-desc', 'footer-title m-0', 'kbd'].map((name) =>
    part('p', name),
  ),
  part('p', 'text-base-content/50'),
  '<input type="radio" checked data-hover aria-label="ab" class="btn btn-xs">',
  '<input placeholder="ab" class="input input-xs w-12"><textarea placeholder="ab" class="textarea w-16 min-h-0 h-9"></textarea>',
  '<label class="input input-xs w-20"><span class="label">ab</span><input placeholder="ab"></label>',
  '<label class="label text-xs">ab<input placeholder="ab" class="input input-xs w-12"></label>',
  '<select class="select select-xs w-16"><option>ab</select>',
  '<div><input aria-invalid="true" class="validator w-1"><span class="validator-hint">ab</span></div>',
  ...['tabs-box', 'tabs-lift'].map(
    (kind) =>
      `<div class="tabs tabs-xs ${kind}">${part('a', 'tab tab-active')}${part('a', 'tab')}${part('a', 'tab', 'data-hover')}</div>`,
  ),
  `<ul class="menu menu-xs menu-horizontal p-0"><li class="menu-title">ab<li>${part('a', 'menu-active')}
    <li>${part('a', 'text-error', 'data-hover')}<li>${part('a', '', 'data-active')}</ul>`,
  '<table class="table table-xs table-zebra w-8"><thead><tr><th>ab<tbody><tr><td>ab<tr><td>ab</table>',
  ...['', 'tooltip-primary'].map(
    (color) => `<div class="tooltip tooltip-open tooltip-right mr-12 ${color}">${part('p', 'tooltip-content')}ab</div>`,
  ),
  `<dialog open class="modal static w-20">${part('p', 'modal-box p-1')}</dialog>`,
  `<div class="toast static">${part('p', 'alert p-0.5')}</div>`,
  `<div class="navbar min-h-0 w-20 bg-base-300">ab ${part('a', 'btn btn-xs btn-ghost')}</div>`,
].join('');

const input = (classes, attributes = '') => `<input ${attributes} class="${classes}">`;

const CHECKS = { checkbox: 'type="checkbox"', radio: 'type="radio"', toggle: 'type="checkbox"' };

const CONTROLS_IN_BRAND = [
  part('button', 'btn btn-xs btn-primary'),
  input('input input-xs w-10'),
  input('input input-xs input-primary w-10'),
  ...Object.entries(CHECKS).map(([name, type]) => input(`${name} ${name}-primary`, `${type} checked`)),
].join('');

/** One for each way to draw a border or a focus. */
const CONTROLS = [
  CONTROLS_IN_BRAND,
  part('button', 'btn btn-xs btn-neutral btn-outline'),
  input('input input-xs validator w-10', 'aria-invalid="true"'),
  '<select class="select select-xs w-14"><option>ab</select>',
  ...Object.entries(CHECKS).map(([name, type]) => input(name, type)),
  `<div class="tabs tabs-xs">${part('button', 'tab')}</div>`,
  `<ul class="menu menu-xs p-0"><li>${part('button', '')}</ul>`,
].join('');

/** What the audit finds on a page with the parts in each brand and theme. With no brands, daisyUI is alone. */
async function findingsOn(parts, colors, themes, controls = false) {
  const brands = Object.fromEntries(colors.map((brand, index) => [`b${index}`, { ui: brand }]));
  const layout = `flex flex-wrap items-center text-xs ${controls ? 'gap-4 p-2.5' : 'gap-0.5'}`;
  // Each theme is on the base that leaves it less contrast.
  const row = (brand, theme) =>
    `<div data-brand="${brand}" data-theme="${theme}" class="${layout} ${theme.startsWith('dark') ? 'bg-base-100' : 'bg-base-200'}">${parts}</div>`;
  const body = each(colors.length > 0 ? Object.keys(brands) : [''], (brand) =>
    each(themes, (theme) => row(brand, theme)),
  );
  const page = await newPage({ viewport: { width: controls ? 800 : 1900, height: 100 } });
  await page.setContent(await pageOf(colors.length > 0 ? themeOf({ brands }) : '', body));
  await growToFit(page);
  // The rows choose their own themes. That of the audit says which ratios they need.
  const config = `exports.ui = ${JSON.stringify(ui)}; exports.config = { tailwindFile: 'a.css' };`;
  const { dir } = project({ [CONFIG]: config });
  const { findings, undecided, problems } = await audit(page, { cwd: dir, theme: themes[0], controls });
  await page.close();
  const inWords = ({ kind, state, contrast, color, on, examples }) =>
    `${kind} ${state} ${contrast} ${color} on ${on}: ${examples.map(({ tag }) => tag).join('')}`;
  return [...findings.map(inWords), ...undecided, ...problems];
}

async function stylesOf(page, selector, property) {
  const read = (all, name) => all.map((element) => getComputedStyle(element)[name]);
  return paint(page, await page.$$eval(selector, read, property));
}

const fillsOf = (page) => stylesOf(page, 'button', 'backgroundColor');

describeInBrowser('the daisyUI kit', () => {
  const SLOW = { timeout: 400_000 };
  const PAIRS = [[['light', 'dark']], [['light-contrast', 'dark-contrast']]];

  sampled({ first: 1 }).each(PAIRS)('every text reads in every state, in %j', SLOW, async (themes) => {
    const brands = sampleOf(BRANDS, 1);
    for (let first = 0; first < brands.length; first += 2) {
      expect(await findingsOn(TEXTS, brands.slice(first, first + 2), themes)).toEqual([]);
    }
  });

  sampled({ first: 1 }).each(PAIRS)('every border and focus shows, in %j', SLOW, async (themes) => {
    for (const brand of sampleOf(BRANDS, 1)) {
      // Each control is focused in turn, which is slow. The others hardly change with the brand.
      const parts = brand === BRANDS[0] ? CONTROLS : CONTROLS_IN_BRAND;
      expect(await findingsOn(parts, [brand], themes, true)).toEqual([]);
    }
  });

  slowTest('daisyUI alone fails on the same parts', SLOW, async () => {
    expect((await findingsOn(TEXTS, [], ['light'])).length).toBeGreaterThan(20);
    expect((await findingsOn(CONTROLS, [], ['light'], true)).length).toBeGreaterThan(1);
  });

  const PREFIXES = [
    ['', {}, {}],
    ['d-', { kitPrefix: 'd-' }, { plugin: 'prefix: "d-";' }],
    ['tw:d-', { kitPrefix: 'd-', tailwindPrefix: 'tw' }, { plugin: 'prefix: "d-";', tailwind: 'prefix(tw)' }],
  ];

  sampled({ named: ['tw:d-'] }).each(PREFIXES)(
    'follows the system and both switches, with the prefix %j',
    async (prefix, config, options) => {
      const button = (state, variant = '') => part('button', `${prefix}btn ${prefix}btn-primary ${variant}`, state);
      const buttons = button('') + button('data-hover');
      const controllers = each(['light', 'dark'], (name) =>
        input(`${prefix}theme-controller`, `type="checkbox" value="${name}"`),
      );
      const body = `${controllers}${buttons}<div data-theme="dark"><div data-theme="light">${buttons}</div></div>
      ${part('a', `${prefix}btn ${prefix}btn-soft ${prefix}btn-primary`)}`;
      const page = await newPage();
      await page.setContent(await pageOf(themeOf({ config }), body, options));
      const roles = rolesOf({ ui });
      async function expectTheme(name) {
        for (const [contrast, suffix] of [
          ['no-preference', ''],
          ['more', '-contrast'],
        ]) {
          await page.emulateMedia({ contrast });
          const themes = [roles[name + suffix], roles[`light${suffix}`]];
          expect(await fillsOf(page)).toEqual(themes.flatMap((theme) => [theme.primary, theme['primary-hover']]));
          expect(await stylesOf(page, 'a', 'color')).toEqual([themes[0]['primary-on-base']]);
          expect(await stylesOf(page, 'html', 'backgroundColor')).toEqual([themes[0]['base-100']]);
        }
      }
      for (const [system, other] of [
        ['light', 'dark'],
        ['dark', 'light'],
      ]) {
        const setChecked = (checked) =>
          page.$eval(
            `[value=${other}]`,
            (box, on) => {
              box.checked = on;
            },
            checked,
          );
        await page.emulateMedia({ colorScheme: system });
        await expectTheme(system);
        await setChecked(true);
        await expectTheme(other);
        await setChecked(false);
        await page.$eval('html', (html, name) => html.setAttribute('data-theme', name), other);
        await expectTheme(other);
        await page.$eval('html', (html) => html.removeAttribute('data-theme'));
      }
    },
  );

  test("the user's utilities win on a component, as they do with daisyUI alone", async () => {
    const texts = [
      'btn btn-primary btn-soft',
      'btn btn-outline',
      'btn btn-link',
      'badge badge-soft badge-info',
      'label',
      'alert alert-outline alert-error',
      'link link-primary',
      'menu-title',
      'stat-title',
    ];
    const borders = [
      'input',
      'input input-primary',
      'checkbox checkbox-primary',
      'radio',
      'btn btn-outline btn-primary',
    ];
    const body = [
      each(texts, (classes) => each(['text-[#123456]', 'md:text-[#123456]'], (own) => part('a', `${classes} ${own}`))),
      `<div class="tabs">${part('a', 'tab text-[#123456]')}</div>`,
      '<table class="table"><thead class="text-[#123456]"><tr><th>ab</table>',
      each(borders, (classes) => input(`${classes} border-[#123456]`)),
      input('input [--input-color:#123456]'),
      part('a', 'btn btn-outline [--btn-color:#123456]'),
      part('button', 'btn btn-primary bg-[#123456]', 'data-hover'),
    ].join('');
    const page = await newPage();
    const wins = [];
    for (const theme of ['', themeOf()]) {
      await page.setContent(await pageOf(theme, body));
      const colors = [
        await stylesOf(page, 'a, th', 'color'),
        await stylesOf(page, 'input', 'borderTopColor'),
        await fillsOf(page),
      ];
      wins.push(colors.flat().map((color) => color === '#123456'));
    }
    expect(wins[0].filter(Boolean).length).toBeGreaterThan(20);
    expect(wins[1]).toEqual(wins[0]);
  });

  sampled({ first: 1 }).each([PREFIXES[0], PREFIXES[2]])(
    "daisyUI's other themes keep their colors, with %j",
    async (prefix, config, options) => {
      const parts =
        each(['', `${prefix}btn-outline`], (variant) =>
          part('button', `${prefix}btn ${prefix}btn-primary ${variant}`),
        ) + part('button', `${prefix.replace('d-', '')}bg-accent ${prefix.replace('d-', '')}text-primary`);
      const plugin = `${options.plugin ?? ''} themes: light --default, dark --prefersdark, retro, dracula;`;
      const page = await newPage({ colorScheme: 'dark' });
      for (const start of [
        '<html data-theme="retro">',
        input(`${prefix}theme-controller`, 'type="radio" value="retro" checked'),
      ]) {
        const colors = [];
        for (const theme of ['', themeOf({ config })]) {
          await page.setContent(
            await pageOf(theme, `${start}${parts}<div data-theme="dracula">${parts}</div>`, { ...options, plugin }),
          );
          colors.push([await fillsOf(page), await stylesOf(page, 'button', 'color')]);
        }
        expect(colors[1]).toEqual(colors[0]);
      }
    },
  );

  test('a wide screen gets the Display P3 color', async () => {
    const theme = themeOf({ ui: { ...ui, brand: 'oklch(0.6 0.3 150)' }, config: { gamut: 'p3' } });
    const page = await newPage();
    const session = await page.context().newCDPSession(page);
    await page.setContent(await pageOf(theme, part('button', 'btn btn-primary')));
    await session.send('Emulation.setEmulatedMedia', { features: [{ name: 'color-gamut', value: 'p3' }] });
    expect(await page.$eval('button', (button) => getComputedStyle(button).backgroundColor)).toContain('display-p3');
  });

  test('in forced colors, the controls look as they do with daisyUI alone', async () => {
    const page = await newPage({ forcedColors: 'active', viewport: { width: 900, height: 200 } });
    const pictures = [];
    for (const theme of ['', themeOf()]) {
      await page.setContent(await pageOf(theme, `<div class="flex gap-2">${CONTROLS}</div>`));
      pictures.push(await page.screenshot());
    }
    expect(pictures[1].equals(pictures[0])).toBe(true);
  });

  test.each([PREFIXES[0], PREFIXES[2]])(
    "toCss gives the page that a tenant's own build would, with %j",
    async (prefix, config, options) => {
      const parts = ['btn btn-primary', 'btn btn-soft btn-primary', 'btn btn-secondary', 'input input-primary', 'label']
        .map((classes) => classes.replace(/(?<=^| )/g, prefix))
        .map((classes) => part('button', classes) + part('button', classes, 'data-hover'))
        .join('');
      const tenant = createPalette({ ui: { ...ui, brand: '#facc15' }, config });
      const page = await newPage();
      async function colorsOf(built, added) {
        await page.setContent(await pageOf(built, `${parts}<div data-theme="dark">${parts}</div>`, options));
        if (added) await page.addStyleTag({ content: added });
        const read = (all) =>
          all.map((one) => getComputedStyle(one)).map((s) => [s.backgroundColor, s.color, s.borderColor]);
        const colors = [];
        for (const contrast of ['no-preference', 'more']) {
          await page.emulateMedia({ contrast });
          colors.push(await page.$$eval('button', read));
        }
        return colors;
      }
      const recolored = await colorsOf(themeOf({ config }), toCss(tenant));
      expect(recolored[0][0][0]).toBe('rgb(250, 204, 21)');
      expect(recolored).toEqual(await colorsOf(toTailwind(tenant)));
    },
  );
});
