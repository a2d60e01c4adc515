import { differenceCiede2000, wcagContrast } from 'culori';
import postcss from 'postcss';
import { expect, test } from 'vitest';
import { createPalette, toCss, toTailwind } from '../../src/core.js';
import { anyHex, fc, hex, rolesOf } from '../support/colors.js';
import { runsOf } from '../support/sweep.js';
import { compileTailwind } from '../support/tailwind.js';

const NAMES = `background foreground card card-foreground popover popover-foreground primary primary-foreground
  secondary secondary-foreground muted muted-foreground accent accent-foreground destructive destructive-foreground
  border input ring chart-1 chart-2 chart-3 chart-4 chart-5 sidebar sidebar-foreground sidebar-primary
  sidebar-primary-foreground sidebar-accent sidebar-accent-foreground sidebar-border sidebar-ring`.split(/\s+/);

const make = (brand, rest, more) => createPalette({ ui: { brand, kit: 'shadcn', ...more }, ...rest });
const lightOf = ({ themes }) =>
  Object.fromEntries(themes[0].roles.map(({ name, color }) => [name, hex({ mode: 'rgb', ...color })]));
const unmet = ({ themes }) =>
  themes.flatMap(({ roles }) => roles.filter(({ rule }) => rule?.checks.some(({ met }) => !met)));

test.each([toTailwind, toCss])('every name is a variable of each theme in %o', (write) => {
  const dark = /^\.dark,[^{]*\{[^}]*/m.exec(write(make('#7c3aed')))[0];
  expect(NAMES.filter((name) => !dark.includes(` --${name}: `))).toEqual([]);
});

test('Tailwind makes whole rules of every class that the kit adds to', async () => {
  const theme = toTailwind(make('#7c3aed'));
  const classes = theme.match(/(?<=^@utility )\S+/gm).flatMap((name) => [name, `hover:${name}`]);
  expect(classes.length).toBeGreaterThan(100);
  const css = await compileTailwind('@import "tailwindcss"; @import "./theme.css";', theme, classes);
  expect(() => postcss.parse(css)).not.toThrow();
});

test('toCss has nothing that needs Tailwind', () => {
  expect(toCss(make('#7c3aed'))).not.toMatch(/@utility|@theme/);
});

test("quiet fills are as distinct as shadcn/ui's own, and destructive reads on the page", () => {
  const holds = (brand) => {
    for (const [theme, roles] of Object.entries(rolesOf({ ui: { brand, kit: 'shadcn' } }))) {
      for (const backdrop of ['background', 'card', 'popover']) {
        const ratioOf = (role) => wcagContrast(roles[role], roles[backdrop]);
        const faintest = Math.min(...['muted', 'secondary', 'accent'].map(ratioOf));
        expect(faintest).toBeGreaterThanOrEqual(theme.startsWith('dark') ? 1.25 : 1.1);
        expect(ratioOf('destructive')).toBeGreaterThanOrEqual(theme.endsWith('contrast') ? 7 : 4.5);
      }
    }
  };
  const numRuns = runsOf({ sample: 6, whole: 15 });
  fc.assert(fc.property(anyHex, holds), { seed: 3, numRuns, examples: [['#dc2626'], ['#000000']] });
});

test.each([
  ['#ff6467', []],
  ['#7f1d1d', ['themes.dark.destructive']],
])(
  'a dark destructive of %s gives a button that white reads on, and warns if it cannot be read',
  (destructive, paths) => {
    const themes = { dark: { destructive } };
    const { dark } = rolesOf({ ui: { brand: '#7c3aed', kit: 'shadcn' }, themes });
    expect(dark.destructive).toBe(destructive);
    expect(dark['destructive-fill'] === destructive).toBe(paths.length > 0);
    expect(wcagContrast(dark['destructive-fill'], '#fff')).toBeGreaterThanOrEqual(4.5);
    expect([...new Set(make('#7c3aed', { themes }).warnings.map(({ path }) => path.join('.')))]).toEqual(paths);
  },
);

test('any brand meets every rule, is the light button, and is not taken for Delete', () => {
  const examples = ['#ffff00', '#000000', '#ffffff', '#ff0000', '#777777', '#d42229', '#ef4444'].map((one) => [one]);
  const holds = (brand) => {
    const palette = make(brand);
    const { primary, destructive } = lightOf(palette);
    expect([palette.warnings, unmet(palette), primary]).toEqual([[], [], brand]);
    expect(differenceCiede2000()(primary, destructive)).toBeGreaterThanOrEqual(10);
  };
  fc.assert(fc.property(anyHex, holds), { seed: 1, numRuns: runsOf({ sample: 14, whole: 30 }), examples });
});

test('a brand outside sRGB meets them too', () => {
  for (const coords of ['1 0 0', '0 1 0', '0 0 1', '1 1 0', '1 0 1', '0 0.55 0.6', '1 0.45 0']) {
    expect(make(`color(display-p3 ${coords})`, { config: { gamut: 'p3' } }).warnings).toEqual([]);
  }
});

test("a primary of the user's own takes its text and states along, in high contrast too", () => {
  const holds = (primary) => {
    const palette = make('#7c3aed', { themes: { light: { primary }, dark: { primary } } });
    expect([palette.warnings, lightOf(palette)['sidebar-primary']]).toEqual([[], primary]);
  };
  fc.assert(fc.property(anyHex, holds), { seed: 2, numRuns: runsOf({ sample: 5, whole: 10 }) });
});

test.each([{ card: '#fff7e6' }, { sidebar: '#0b1f3a' }, { secondary: '#1e293b' }, { destructive: '#be123c' }])(
  'what lies on %j follows it',
  (light) => {
    const palette = make('#7c3aed', { themes: { light } });
    expect(palette.warnings).toEqual([]);
    expect(lightOf(palette)).toMatchObject(light);
  },
);

test('onBrand is the text of the button', () => {
  const palette = make('#f97316', {}, { onBrand: '#fff' });
  expect([palette.warnings, lightOf(palette)['primary-foreground']]).toEqual([[], '#ffffff']);
});

test.each([{ 'primary-foreground': '#999' }, { destructive: '#f87171' }, { input: '#ddd' }])(
  '%j is reported',
  (light) => {
    const [{ path }] = make('#7c3aed', { themes: { light } }).warnings;
    expect(path).toEqual(['themes', 'light', ...Object.keys(light)]);
  },
);
