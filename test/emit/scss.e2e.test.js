import { describe, expect, test } from 'vitest';
import { blocksOf } from '../../bench/markdown.mjs';
import { createPalette, toCss, toScss } from '../../src/index.js';
import { read } from '../docs/manual.js';
import dropIn from '../fixtures/drop-in.json' with { type: 'json' };
import spellings from '../fixtures/spellings.json' with { type: 'json' };
import { expectNear, family, hex } from '../support/colors.js';
import { CONFIG, project, SCSS, source } from '../support/project.js';
import { COMPILERS, compile, evaluate } from '../support/sass.js';

const config = {
  palette: {
    primary: { base: '#334455', gradations: [3, 5], tones: 1 },
    brand: { base: '#1d4ed8', scale: true },
    heat: { gradient: ['red', 'blue'], steps: 2 },
    ui: { base: 'teal', scale: { ratios: { text: 4.5, 3: 3 } } },
    gray: '#111',
    grey: '#222',
    red: { base: '#333', gradations: 1 },
    100: '#444',
    'Sea Green': '#555',
    'a"#{1+1}\\\n*/': '#666',
    true: '#777',
    aqua: { base: '#888', gradations: 0 },
  },
  themes: { light: { link: '{brand.600}' }, dark: { link: '#abc' } },
};
const scss = toScss(createPalette(config));
const PRIMARY = family(config.palette.primary);

function buildScss(palette) {
  const app = project({ [CONFIG]: source(palette) });
  expect(app.run(['build']).status).toBe(0);
  return app.read(SCSS);
}

describe.each(COMPILERS)('Sass %s', (_, sass) => {
  const colors = (expressions, options, text = scss) => evaluate(text, expressions, { sass, ...options }).map(hex);

  test("the reference's way to hex gives the swatch's digits", () => {
    const { code } = blocksOf(read('docs/reference/scss.md')).find((block) => block.code.includes('ie-hex-str'));
    const output = toScss(createPalette({ palette: { clay: '#b9694a' } }));
    const importer = { canonicalize: () => new URL('output:'), load: () => ({ contents: output, syntax: 'scss' }) };
    expect(sass.compileString(code, { importers: [importer] }).css).toContain("fill='%23B9694A'");
  });

  test('gives every color of @v1ggs/palette-lab', () => {
    const wanted = Object.entries(dropIn.expected).flatMap(([name, keys]) =>
      Object.entries(keys).map(([key, color]) => [
        `pl.color(${name}, ${key.replace('base', 0).replace('tint-', '').replace('shade', '')})`,
        color,
      ]),
    );
    const actual = colors(
      wanted.map(([call]) => call),
      {},
      buildScss(dropIn.palette),
    );
    for (const [index, [call, color]] of wanted.entries()) expectNear(actual[index], color, call);
    expect(createPalette(dropIn).families.flatMap(({ swatches }) => swatches)).toHaveLength(wanted.length);
  });

  test('gives every spelling as a browser reads it', () => {
    const entries = Object.entries(spellings);
    const text = buildScss(Object.fromEntries(entries.map(([base], index) => [`c${index}`, { base }])));
    const actual = colors(
      entries.map((_entry, index) => `pl.color(c${index})`),
      {},
      text,
    );
    for (const [index, [spelling, color]] of entries.entries()) expectNear(actual[index], color, spelling);
  });

  test.each(['expanded', 'compressed'])('takes any name, quoted or not, in the %s style', (style) => {
    const names = [
      'gray',
      'grey',
      'red',
      '"red"',
      '100',
      '"100"',
      '"Sea Green"',
      'Sea Green',
      '"a\\"\\#{1+1}\\\\\\a */"',
      'true',
      'aqua',
    ];
    expect(
      colors(
        names.map((name) => `pl.color(${name})`),
        { style },
      ),
    ).toEqual([1, 2, 3, 3, 4, 4, 5, 5, 6, 7, 8].map((digit) => `#${String(digit).repeat(6)}`));
  });

  test('takes levels, keys and alpha, also by the names of the arguments', () => {
    const calls = {
      'primary, -2': PRIMARY['shade-2'],
      'primary, shade-2': PRIMARY['shade-2'],
      '$color-name: primary, $level: 2': PRIMARY['tint-2'],
      'primary, tone-1': PRIMARY['tone-1'],
      'primary, base': '#334455',
      'primary, 2, $alpha: 0.5': `${PRIMARY['tint-2']}80`,
      'primary, $alpha: 50%': '#33445580',
      'brand, 600': '#1d4ed8',
      'brand, "600"': '#1d4ed8',
      'heat, 2': '#0000ff',
      'ui, text': family(config.palette.ui).text,
      'ui, 3': family(config.palette.ui)[3],
    };
    expect(colors(Object.keys(calls).map((call) => `pl.color(${call})`))).toEqual(Object.values(calls));
  });

  test.each([
    ['pl.color(primry)', /no color named primry\. Use one of: 100, primary, brand/],
    ['pl.color(primary, 40)', /primary has no level 40\. Use one of: 0 \(base\), -1 \(shade-1\)/],
    ['pl.color(primary, 1.5)', /no level 1\.5/],
    ['pl.color(primary, null)', /no level null/],
    ['pl.color(brand, 2)', /no level 2\. Use one of: 0 \(base\), 50, 100/],
    ['pl.color(aqua, 1)', /no level 1/],
    ['pl.color(Sea Blue)', /no color named Sea Blue/],
    ['pl.color(primary, $alpha: 50)', /from 0 to 1/],
    ['pl.color(link)', /is a role, not a color\. Use role\(\)/],
    ['pl.role(lnk)', /no role named lnk\. Use one of: link/],
    ['pl.role(link, dusk)', /no theme named dusk\. Use one of: light, dark/],
    ['pl.gradient(nope)', /no color named nope/],
  ])('%s is an error', (call, message) => {
    expect(() => evaluate(scss, [call], { sass })).toThrow(message);
  });

  test('keeps the shape of the map, and its values are Sass colors', () => {
    const head = '@use "palette" as pl; @use "sass:map"; @use "sass:color";';
    const calls = [
      'map.get(pl.$palette-lab, primary, tints, 2)',
      'map.get(pl.$palette-lab, brand, steps, 600)',
      'color.invert(pl.color(gray))',
    ];
    expect(colors(calls, { head })).toEqual([PRIMARY['tint-2'], '#1d4ed8', '#eeeeee']);
    expect(evaluate(scss, ['map.keys(map.get(pl.$palette-lab, "aqua"))'], { sass, head })).toEqual([
      'base, tints, shades',
    ]);
  });

  test('gives roles and gradients', () => {
    const [variable, dark, heat, red] = evaluate(
      scss,
      ['pl.role(link)', 'pl.role(link, dark)', 'pl.gradient(heat, 45deg)', 'pl.gradient(red)'],
      { sass },
    );
    const plain = (css) => css.replace(/rgb\(.*?\)|\b(red|blue|black|white)\b/g, (color) => hex(color));
    expect([variable, hex(dark), plain(heat), plain(red)]).toEqual([
      'var(--color-link)',
      '#aabbcc',
      'linear-gradient(45deg, #ff0000, #0000ff)',
      'linear-gradient(to right, #000000, #333333, #ffffff)',
    ]);
  });

  test('the properties mixin gives the rules of cssFile', () => {
    const palette = createPalette({
      ...config,
      palette: { ...config.palette, wide: 'oklch(0.7 0.3 150)' },
      config: { gamut: 'p3', format: 'oklch' },
    });
    const normalized = (css) => sass.compileString(css, { style: 'compressed' }).css;
    expect(normalized(compile(toScss(palette), '@include pl.properties;', { sass }))).toBe(normalized(toCss(palette)));
  });

  test("passes CSS's own color() through when it is loaded without a namespace", () => {
    const [css, own] = evaluate(scss, ['color(display-p3 1 0 0 / 0.5)', 'color(gray)'], {
      sass,
      head: '@use "palette" as *;',
    });
    expect(css.replace(/ ?\/ ?/, ' / ')).toBe('color(display-p3 1 0 0 / 0.5)');
    expect(hex(own)).toBe('#111111');
  });

  test('finds a step with or without its leading zeros', () => {
    const padded = {
      b: { base: 'teal', scale: { steps: ['050', 500] } },
      r: { base: 'teal', scale: { ratios: { '05': 3, 5: 7, '010': 4 } } },
    };
    const [b, r] = [family(padded.b), family(padded.r)];
    const calls = {
      'b, "050"': b[50],
      'b, 050': b[50],
      'b, "50"': b[50],
      'r, "05"': r['05'],
      'r, 5': r[5],
      'r, 10': r['010'],
    };
    const text = toScss(createPalette({ palette: padded }));
    expect(
      colors(
        Object.keys(calls).map((call) => `pl.color(${call})`),
        {},
        text,
      ),
    ).toEqual(Object.values(calls));
  });

  // Each name is one that the output uses itself, or that CSS or Sass gives a meaning.
  test.each(['shade', 'gradient', 'role', 'rgb', 'var', 'map', 'properties', 'palette-role', 'min', 'RGBA'])(
    'the accessor may be named %s',
    (scssFn) => {
      const text = toScss(createPalette({ config: { scssFn }, palette: { a: 'teal' } }));
      expect(colors([`pl.${scssFn}(a)`, `pl.${scssFn}(a, 0, 0.5)`], {}, text)).toEqual(['#008080', '#00808080']);
      const withRole = toScss(createPalette({ config: { scssFn }, palette: {}, themes: { light: { link: 'red' } } }));
      expect(compile(withRole, '@include pl.properties;', { sass })).toContain('--color-link: #ff0000');
    },
  );

  test('an empty palette compiles', () => {
    const empty = toScss(createPalette({ palette: {} }));
    expect(compile(empty, '@include pl.properties;', { sass })).toBe('');
    expect(() => evaluate(empty, ['pl.color(a)'], { sass })).toThrow('the config has none');
  });
});

test('the SassDoc lists the colors', () => {
  expect(scss).toContain('///   - primary: #334455, tint-1 to tint-5, shade-1 to shade-3, tone-1\n');
});
