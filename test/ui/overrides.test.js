import { wcagContrast } from 'culori';
import { describe, expect, test } from 'vitest';
import { createPalette } from '../../src/index.js';
import { hex, problemsOf, rolesOf } from '../support/colors.js';

const ui = '#7c3aed';
const usual = rolesOf({ ui });

test('one color gives six scales and four themes', () => {
  const { families, themes } = createPalette({ ui: { brand: ui } });
  expect(families.map(({ name, kind }) => `${name} ${kind}`)).toEqual(
    'brand neutral success warning danger info'.split(' ').map((name) => `${name} scale`),
  );
  expect(themes.map(({ name, scheme, media, standsInFor }) => [name, scheme, media, standsInFor])).toEqual([
    ['light', 'light', undefined, undefined],
    ['dark', 'dark', '(prefers-color-scheme: dark)', undefined],
    ['light-contrast', 'light', undefined, 'light'],
    ['dark-contrast', 'dark', undefined, 'dark'],
  ]);
  expect(rolesOf({ ui: { r: 124, g: 58, b: 237 } })).toEqual(usual);
});

describe('a role of the same name replaces the generated one', () => {
  test('and what depends on it follows, in that theme and its high-contrast one', () => {
    const roles = rolesOf({ ui, themes: { light: { page: '#faf5ee', 'brand-solid': '#ffd400', link: '#0645ad' } } });
    expect(roles.dark).toEqual(usual.dark);
    for (const name of ['light', 'light-contrast']) {
      const [red, , blue] = roles[name]['surface-muted'].match(/\w\w/g).map((pair) => Number.parseInt(pair, 16));
      expect([roles[name].page, roles[name]['brand-solid'], red > blue + 8]).toEqual(['#faf5ee', '#ffd400', true]);
      expect(wcagContrast(roles[name]['on-brand'], roles[name]['brand-solid-active'])).toBeGreaterThan(7);
      expect(roles[name].link).toBe('#0645ad');
    }
  });

  test('also where it refers to a role that would follow it', () => {
    const config = { ui, themes: { light: { page: '{surface}' }, dark: { page: '{surface-muted}' } } };
    expect([rolesOf(config).light.page, rolesOf(config).dark.page, problemsOf(config)]).toEqual([
      '#ffffff',
      usual.dark['surface-muted'],
      [],
    ]);
  });

  test('and a theme of your own is worked out for its page', () => {
    const config = { ui, themes: { dim: { $extends: 'dark', page: '#22272e' }, night: { page: '#101828' } } };
    const { dim, night } = rolesOf(config);
    expect(problemsOf(config)).toEqual([]);
    for (const roles of [dim, night])
      expect(wcagContrast(roles.text, roles['surface-hover'])).toBeGreaterThanOrEqual(11);
    expect(createPalette(config).themes.at(-1).scheme).toBe('dark');
  });
});

test('an entry of the same name replaces the family, and ui may name one of its steps', () => {
  const brand = { 500: '#3b82f6', 600: '#2563eb', 700: '#1d4ed8' };
  const solid = (config) => rolesOf(config).light['brand-solid'];
  expect([solid({ ui: '{brand}', palette: { brand } }), solid({ ui: '{brand.600}', palette: { brand } })]).toEqual([
    '#3b82f6',
    '#2563eb',
  ]);
  const { families } = createPalette({ ui, palette: { accent: '{brand.200}' } });
  expect(hex(families.at(-1).swatches[0].color)).toBe(hex(families[0].swatches.find(({ key }) => key === '200').color));
});

test('text that is fitted anew is still checked on the soft fills', () => {
  const light = { text: { fit: '#333' }, 'info-soft': '#999' };
  expect(problemsOf({ ui, themes: { light } })).toContainEqual(
    expect.stringMatching(/text .* on info-soft .* needs 7:1/),
  );
});

test('onBrand moves the fill as little as it must, and not at all where it reads', () => {
  const light = (brand) => rolesOf({ ui: { brand, onBrand: '#fff' } }).light;
  expect([light(ui)['brand-solid'], light('#ff6600')['on-brand']]).toEqual([ui, '#ffffff']);
  expect(wcagContrast(light('#ff6600')['brand-solid'], '#fff')).toBeLessThan(4.6);
});

test('a hover moves away from its text', () => {
  for (const brand of [ui, '#ff6600', '#1db954', '#0a66c2']) {
    for (const roles of Object.values(rolesOf({ ui: brand }))) {
      const ratios = ['', '-hover', '-active'].map((state) =>
        wcagContrast(roles['on-brand'], roles[`brand-solid${state}`]),
      );
      expect(ratios, brand).toEqual(ratios.toSorted((a, b) => a - b));
    }
  }
});

test.each([
  [{ ui: '#7c3aed80' }, 'error ui: is translucent'],
  [{ ui: { brand: '#7c3aed80' } }, 'error ui.brand: is translucent'],
  [{ ui: { brand: ui, danger: '#f008' } }, 'error ui.danger: is translucent'],
  [{ ui: { brand: ui, onBrand: '#fff8' } }, 'error ui.onBrand: is translucent'],
  [{ ui: '{brand}', palette: { brand: '#0008' } }, 'error palette.brand: is translucent'],
  [{ ui, brands: { a: { ui: { brand: '#0008' } } } }, 'error brands.a.ui.brand: is translucent'],
  [{ ui, themes: { dark: { surface: '#fff2' } } }, 'error themes.dark.surface: is translucent'],
  [{ ui: {} }, 'error ui.brand: is missing'],
  [{ ui: { brand: 'bleu' } }, "error ui.brand: 'bleu' is not a color"],
  [{ ui: { brand: '{page}' } }, "error ui.brand: 'page' is a role"],
  [
    { ui: { brand: ui, kit: 'shadcdn' } },
    "error ui.kit: 'shadcdn' is not one of shadcn, mui, daisyui, angular-material or bootstrap. Did you mean 'shadcn'?",
  ],
  [
    { ui: { brand: ui, nuetral: 'gray' } },
    "warning ui.nuetral: is an unknown key and has no effect. Did you mean 'neutral'?",
  ],
  [{ ui, palette: { brand: 'teal' } }, 'warning ui: has no effect, since palette.brand replaces it'],
  [
    { ui, palette: { chart: { base: 'red', distinct: 3 } } },
    "error palette.chart: 'chart.1' and 'chart-1' both become",
  ],
  [{ ui, themes: { light: { page: '#777' } } }, 'warning themes.light.page: In the theme'],
  [
    { ui, themes: { light: { 'brand-solid-hover': '#eee' } } },
    "warning themes.light.brand-solid-hover: In the theme 'light', on-brand",
  ],
  [
    { ui, themes: { light: { 'brand-solid': '{on-brand}' } } },
    'error themes.light.brand-solid: The roles refer to each other',
  ],
  [{ ui, themes: { light: { link: '#aaa' } } }, 'warning themes.light.link: In the theme'],
  [{ ui: { brand: ui, onBrand: '#777' } }, 'warning ui.onBrand: In the theme'],
  [{ palette: {}, brands: { a: { ui } } }, 'error brands.a.ui: replaces values of ui'],
  [{ ui, brands: { a: { ui: { kit: 'shadcn' } } } }, 'error brands.a.ui.kit: is the same in every brand'],
])('every problem of %j points at its own line', (config, expected) => {
  const problems = problemsOf(config);
  expect(problems).toContainEqual(expect.stringContaining(expected));
  const place = /^\w+ (\S+):/;
  expect([...new Set(problems.map((problem) => place.exec(problem)[1]))]).toEqual([place.exec(expected)[1]]);
});

describe('a role of your own in high contrast', () => {
  const withRoles = (light, more) => ({ ui, themes: { light, ...more } });

  test.each([
    ['fit', { fit: '#d14' }, 7],
    ['a color', { color: '#767676', on: '#fff' }, 7],
    ['pick', { pick: 'brand' }, 7],
    ['a line', { fit: '#d14', contrast: 3 }, 4.5],
    ['a rule that is stricter already', { fit: '#d14', contrast: 9 }, 9],
  ])('%s reaches what ui asks there', (_, role, least) => {
    const config = withRoles({ code: { on: '{page}', ...role } });
    const roles = rolesOf(config);
    expect(problemsOf(config)).toEqual([]);
    for (const name of ['light-contrast', 'dark-contrast']) {
      expect(wcagContrast(roles[name].code, role.on ?? roles[name].page)).toBeGreaterThanOrEqual(least);
    }
  });

  test('moves no further than it must, and only in those themes', () => {
    const roles = rolesOf(withRoles({ code: { fit: '#d14', on: '{page}' } }));
    expect(roles.light.code).toBe('#dd1144');
    expect(wcagContrast(roles['light-contrast'].code, roles['light-contrast'].page)).toBeLessThan(7.1);
  });

  test('stays if its rule is for decoration, if it has none, or if that theme names it', () => {
    const light = {
      rule: { fit: '#ddd', on: '#fff', contrast: 1.2 },
      plain: '#999',
      code: { fit: '#d14', on: '#fff' },
    };
    const roles = rolesOf(withRoles(light, { 'light-contrast': { code: { fit: '#767676' } } }));
    expect(roles['light-contrast']).toMatchObject({ rule: '#dddddd', plain: '#999999', code: '#767676' });
  });

  test('keeps your rule where no color has 7:1, with a warning that fails no check', () => {
    const config = withRoles({ label: { fit: '#888', on: '#777' } });
    expect(wcagContrast(rolesOf(config)['light-contrast'].label, '#777')).toBeGreaterThanOrEqual(4.5);
    const warning = expect.stringMatching(/^warning .*-contrast'.* needs 7:1\..* High contrast raises your rule/);
    expect(problemsOf(config)).toEqual([warning, warning]);
    expect(createPalette(config).warnings.map(({ code }) => code)).not.toContain('contrast');
  });
});
