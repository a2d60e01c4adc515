import tailwindColors from 'tailwindcss/colors';
import { expect, test } from 'vitest';
import { createPalette, toCss, toTailwind } from '../../src/index.js';
import { describeInBrowser, newPage, paint } from '../support/browser.js';
import { hex, spreadColors } from '../support/colors.js';
import { compileTailwind } from '../support/tailwind.js';

const palette = {
  brand: { base: '#1d4ed8', scale: true },
  blue: { base: '#123456', gradations: 1 },
  s: 'red',
  grün: 'green',
};
const themes = { light: { link: '#000011' }, dark: { link: '#000022', glow: '#000044' }, '2 AM': { link: '#000033' } };
const [LIGHT, DARK, LATE] = ['#000011', '#000022', '#000033'];

async function open(css, body, options) {
  const page = await newPage(options);
  await page.setContent(`<style>${css}</style>${body}`);
  const style = (selector, name) =>
    page.$eval(selector, (element, property) => getComputedStyle(element).getPropertyValue(property), name);
  return { page, style };
}

const tailwind = (theme, classes) => compileTailwind('@import "tailwindcss"; @import "theme";', theme, classes);

describeInBrowser('CSS variables', () => {
  const css = (config) => toCss(createPalette({ palette, themes, config }));

  test.each([
    ['light', '', LIGHT, 'light'],
    ['dark', '', DARK, 'dark'],
    ['dark', 'data-theme="light"', LIGHT, 'light'],
    ['light', 'data-theme="dark"', DARK, 'dark'],
    ['dark', 'data-theme="2-AM"', LATE, 'light'],
    ['dark', 'data-theme="system"', DARK, 'dark'],
  ])('a %s system and <html %s>', async (colorScheme, attribute, link, scheme) => {
    const { style } = await open(css(), `<html ${attribute}>`, { colorScheme });
    expect([await style('body', '--color-link'), await style('body', 'color-scheme')]).toEqual([link, scheme]);
    expect([await style('body', '--color-brand-600'), await style('body', '--color-grün')]).toEqual([
      '#1d4ed8',
      '#008000',
    ]);
  });

  test('a theme nests in another, and takes no role from it', async () => {
    const { style } = await open(css(), '<div data-theme="dark"><p data-theme="light"><b data-theme="dark">');
    expect([
      await style('div', '--color-link'),
      await style('p', '--color-link'),
      await style('b', '--color-link'),
    ]).toEqual([DARK, LIGHT, DARK]);
    expect([await style('div', '--color-glow'), await style('p', '--color-glow')]).toEqual(['#000044', '']);
  });

  test('a custom selector and prefix', async () => {
    const { style } = await open(
      css({ themeSelector: '.{name}', cssPrefix: 'ui' }),
      '<html class="light"><p class="2-AM">',
      { colorScheme: 'dark' },
    );
    expect([await style('body', '--ui-link'), await style('p', '--ui-link')]).toEqual([LIGHT, LATE]);
  });

  test('P3 values replace their fallback on a wide screen, in the right theme', async () => {
    const wide = {
      palette: { wide: 'color(display-p3 0 1 0)' },
      themes: { light: { link: '{wide}' }, dark: { link: DARK } },
      config: { gamut: 'p3' },
    };
    const { page, style } = await open(toCss(createPalette(wide)), '<html data-theme="dark"><p data-theme="light">');
    const values = async () => [
      await style('p', '--color-wide'),
      await style('p', '--color-link'),
      await style('body', '--color-link'),
    ];
    expect(await values()).toEqual(['#00fb29', '#00fb29', DARK]);
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setEmulatedMedia', { features: [{ name: 'color-gamut', value: 'p3' }] });
    expect(await values()).toEqual(['color(display-p3 0 1 0)', 'color(display-p3 0 1 0)', DARK]);
  });

  test.each(['hex', 'rgb', 'hsl', 'oklch'])(
    'in the %s format, a browser paints the same 8-bit color',
    async (format) => {
      const edges = spreadColors(1500).map((color, i) =>
        color.replace(new RegExp(`(?<=^#(..){${i % 3}})..`), ['00', '01', 'ff', '02', 'fe'][i % 5]),
      );
      const grays = Array.from({ length: 256 }, (_, value) => hex(`rgb(${value} ${value} ${value})`));
      const colors = [
        ...spreadColors(3000),
        ...edges,
        ...grays,
        '#ff0000',
        '#00ff00',
        '#0000ff',
        '#ffff00',
        '#00ffff',
        '#ff00ff',
        '#000001',
      ];
      const entries = Object.fromEntries(colors.map((base, i) => [`c${i}`, { base, gradations: 0 }]));
      const values = toCss(createPalette({ palette: entries, config: { format } })).match(/(?<=--color-c\d+: )[^;]+/g);
      expect(
        values.filter((value) => format !== 'hex' && (!value.startsWith(format) || /NaN|\de/.test(value))),
      ).toEqual([]);
      const painted = await paint(await newPage(), values);
      expect(
        colors.flatMap((color, i) => (painted[i] === color ? [] : `${values[i]} is ${painted[i]}, not ${color}`)),
      ).toEqual([]);
    },
  );
});

describeInBrowser('the Tailwind theme', () => {
  test('gives utilities, opacity and roles that follow the theme', async () => {
    const classes = ['bg-brand-600', 'bg-brand-600/50', 'text-link', 'bg-blue', 'bg-gr-n', 'text-glow'];
    const css = await tailwind(toTailwind(createPalette({ palette, themes })), classes);
    const body = `${classes.map((name, i) => `<p id="e${i}" class="${name}"></p>`).join('')}<div data-theme="dark"><b class="text-link"></b><i class="text-glow"></i></div>`;
    const { page, style } = await open(css, body);
    const background = async (i) => hex(await style(`#e${i}`, 'background-color'));
    expect([await background(0), await background(1), await background(3), await background(4)]).toEqual([
      '#1d4ed8',
      '#1d4ed880',
      '#123456',
      '#008000',
    ]);
    const color = async (selector) => hex(await style(selector, 'color'));
    expect([await color('#e2'), await color('b'), await color('i')]).toEqual([LIGHT, DARK, '#000044']);
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await color('#e2')).toBe(DARK);
  });
});

test("a family leaves none of Tailwind's own steps in its name, and takes no other family's", async () => {
  const css = await tailwind(toTailwind(createPalette({ palette })), ['bg-blue-500', 'bg-sky-500', 'bg-black']);
  expect(css.match(/\.bg-[\w-]+/g)).toEqual(['.bg-black', '.bg-sky-500']);
  expect(css).toContain('--color-brand-50:');

  const builtIn = Object.keys(tailwindColors).filter((name) => tailwindColors[name][500]);
  const all = toTailwind(createPalette({ palette: Object.fromEntries(builtIn.map((name) => [name, 'red'])) }));
  expect(
    await tailwind(
      all,
      builtIn.map((name) => `bg-${name}-500`),
    ),
  ).not.toContain('.bg-');
});
