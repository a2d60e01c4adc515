import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { defineConfig, parse } from '@terrazzo/parser';
import StyleDictionary from 'style-dictionary';
import { expect, test } from 'vitest';
import { createPalette, toJs, toTokens } from '../../src/core.js';
import { hex } from '../support/colors.js';
import { project } from '../support/project.js';

const palette = {
  brand: { base: '#1d4ed8', scale: true },
  glass: { base: '#3366ff', gradations: 0 },
  veil: '#00000080',
};
const light = { surface: '#fff', link: { pick: 'brand', on: '{surface}' }, pane: '{glass.base}', edge: '#0008' };
const themes = { light, dark: { surface: '{brand.950}', brand: '{brand.300}' } };
const zen = { palette: { brand: '#0d9488', glass: '#3366ff80', veil: '#000' } };
const brands = {
  acme: {},
  zen,
  wide: { palette: { brand: 'color(display-p3 0 0.6 0)' }, themes: { light: { edge: '#000', pane: '#eee' } } },
  night: { themes: { dark: { surface: '#000', link: '#ffffff80' } } },
  steps: { palette: { glass: { swatches: { soft: '#555', hard: '#111' } }, veil: { base: '#000', gradations: 1 } } },
};

function built(definition) {
  const made = createPalette({ palette, themes, brands, ...definition });
  const app = project(Object.fromEntries(toTokens(made, 'p.tokens.json').map(({ path, text }) => [path, text])));
  return { made, app, data: JSON.parse(toJs(made, 'p.json')[0].text) };
}

/** Each token's id with its color in `jsFile`. */
function expectedOf(colors, theme) {
  const swatches = Object.entries(colors.palette).flatMap(([family, keys]) =>
    Object.entries(keys).map(([key, value]) => [`color.${family}.${key}`, value]),
  );
  const roles = Object.entries(colors.themes[theme] ?? {}).map(([role, value]) => [
    `color.${role}${role in colors.palette ? '.DEFAULT' : ''}`,
    value,
  ]);
  return Object.fromEntries([...swatches, ...roles]);
}

function hexOf({ colorSpace, components, alpha = 1, hex: fallback }) {
  if (colorSpace !== 'srgb') return hex(`${fallback.slice(0, 7)}${Math.round(alpha * 255).toString(16)}`);
  return hex(`color(srgb ${components.join(' ')} / ${alpha})`);
}

test.each([
  ['several brands', {}],
  ['one brand', { brands: { zen } }],
  ['one brand that changes nothing', { brands: { acme: {} } }],
  ['one theme', { themes: { light }, brands: { zen, wide: brands.wide } }],
  ['no theme', { themes: undefined, brands: { zen, default: brands.steps } }],
  ['P3', { config: { gamut: 'p3' } }],
  ['strings', { config: { tokensFormat: 'strings' } }],
])('Terrazzo resolves each brand in each theme, with %s', async (_, definition) => {
  const { made, app, data } = built(definition);
  const filename = pathToFileURL(app.at('p.resolver.json'));
  const strings = made.settings.tokensFormat === 'strings';
  const config = defineConfig(strings ? { lint: { rules: { 'core/valid-color': 'off' } } } : {}, { cwd: filename });
  const req = async (url) => readFileSync(url, 'utf8');
  const { resolver } = await parse([{ filename, src: await req(filename) }], { config, req });
  for (const brand of [undefined, ...Object.keys(data.brands)]) {
    for (const theme of made.themes[0] ? Object.keys(data.themes) : [undefined]) {
      const tokens = resolver.apply({ ...(brand && { brand }), ...(made.themes[1] && { theme }) });
      const wanted = expectedOf(data.brands[brand] ?? data, theme);
      const got = Object.keys(wanted).map((id) => [id, tokens[id] && hexOf(tokens[id].$value)]);
      expect(Object.fromEntries(got), `${brand} in ${theme}`).toEqual(wanted);
    }
  }
});

test.each(['objects', 'strings'])('Style Dictionary builds one brand in one theme, from %s', async (tokensFormat) => {
  const { app, data } = built({ config: { tokensFormat } });
  for (const brand of ['zen', 'night']) {
    const dictionary = new StyleDictionary({
      include: [app.at('p.tokens.json'), app.at('p.dark.tokens.json')],
      source: [app.at(`p.brand.${brand}.tokens.json`)],
      platforms: { css: { transformGroup: 'css' } },
      log: { warnings: 'error', verbosity: 'silent' },
    });
    const { allTokens } = await dictionary.getPlatformTokens('css');
    const got = Object.fromEntries(allTokens.map(({ path, $value }) => [path.join('.'), hex($value)]));
    expect(got).toMatchObject(expectedOf(data.brands[brand], 'dark'));
  }
});
