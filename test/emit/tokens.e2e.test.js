import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { defineConfig, parse } from '@terrazzo/parser';
import StyleDictionary from 'style-dictionary';
import { expect, test } from 'vitest';
import { family, hex } from '../support/colors.js';
import { CONFIG, project, source } from '../support/project.js';

const palette = {
  brand: { base: '#1d4ed8', scale: true },
  'a.b {c}': '#3366ff80',
  $gray: 'gray',
  wide: 'color(display-p3 0 1 0)',
};
const themes = {
  light: { surface: '#fff', link: { pick: 'brand', on: '{surface}' } },
  dark: { surface: '{brand.950}' },
};

function built(config, roles = themes) {
  const app = project({ [CONFIG]: source(palette, { tokensFile: 'tokens/my palette.tokens.json', ...config }, roles) });
  expect(app.run(['build']).status).toBe(0);
  return (suffix) => app.at(`tokens/my palette.${suffix}.json`);
}

function terrazzo(file) {
  const filename = pathToFileURL(file);
  const req = async (url) => readFileSync(url, 'utf8');
  return parse([{ filename, src: readFileSync(file, 'utf8') }], { config: defineConfig({}, { cwd: filename }), req });
}

test('Terrazzo reads the swatches', async () => {
  const { tokens } = await terrazzo(built({ gamut: 'p3' })('tokens'));
  expect(tokens['color.brand.600'].$value).toMatchObject({
    colorSpace: 'srgb',
    components: [0.1137, 0.3059, 0.8471],
    hex: '#1d4ed8',
  });
  expect(tokens['color.a-b--c-.base'].$value).toMatchObject({ alpha: 0.5, hex: '#3366ff' });
  expect(tokens['color.-gray.tint-5'].$value.hex).toBe('#ffffff');
  expect(tokens['color.wide.base'].$value).toMatchObject({
    colorSpace: 'display-p3',
    components: [0, 1, 0],
    hex: '#00fb29',
  });
});

test('Terrazzo resolves both themes, and a role that names a swatch stays an alias', async () => {
  const file = built();
  const { resolver } = await terrazzo(file('resolver'));
  const link = (input) => resolver.apply(input)['color.link'];
  expect(link({})).toMatchObject({ aliasOf: 'color.brand.600', $value: { hex: '#1d4ed8' } });
  expect(link({ theme: 'dark' })).toMatchObject({
    aliasOf: 'color.brand.400',
    $value: { hex: family(palette.brand)[400] },
  });
  expect(resolver.apply({ theme: 'light' })['color.surface'].$value.hex).toBe('#ffffff');
});

test('Terrazzo resolves a lone theme', async () => {
  const { tokens } = await terrazzo(built({}, { light: themes.light })('resolver'));
  expect(tokens['color.link'].$value.hex).toBe('#1d4ed8');
});

test.each(['objects', 'strings'])('Style Dictionary builds tokens written as %s', async (tokensFormat) => {
  const file = built({ tokensFormat });
  const platforms = { css: { transformGroup: 'css', files: [{ destination: 'a.css', format: 'css/variables' }] } };
  const dictionary = new StyleDictionary({
    source: [file('tokens'), file('dark.tokens')],
    platforms,
    log: { warnings: 'error', verbosity: 'silent' },
  });
  const [{ output }] = await dictionary.formatPlatform('css');
  const value = (name) => hex(new RegExp(`--color-${name}: ([^;]+)`).exec(output)[1]);
  expect([value('brand-600'), value('link'), value('a-b-c-base')]).toEqual([
    '#1d4ed8',
    family(palette.brand)[400],
    '#3366ff80',
  ]);
  expect(typeof JSON.parse(readFileSync(file('tokens'), 'utf8')).color.brand.base.$value).toBe(
    tokensFormat.slice(0, -1),
  );
});

test('Style Dictionary makes the files for Android and iOS', async () => {
  const file = built({});
  const platforms = {
    android: { transformGroup: 'android', files: [{ destination: 'colors.xml', format: 'android/colors' }] },
    ios: { transformGroup: 'ios-swift', files: [{ destination: 'Colors.swift', format: 'ios-swift/class.swift' }] },
  };
  const dictionary = new StyleDictionary({
    source: [file('tokens'), file('dark.tokens')],
    platforms,
    log: { verbosity: 'silent' },
  });
  const [[android], [ios]] = await Promise.all(Object.keys(platforms).map((name) => dictionary.formatPlatform(name)));
  expect(android.output).toContain('<color name="color_brand_600">#ff1d4ed8</color>');
  expect(android.output).toContain(`<color name="color_link">#ff${family(palette.brand)[400].slice(1)}</color>`);
  expect(ios.output).toContain('colorBrand600 = UIColor(red: 0.114, green: 0.306, blue: 0.847, alpha: 1)');
});
