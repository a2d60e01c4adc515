import { formatHex8 } from 'culori';
import { expect, test } from 'vitest';
import { BRANDED } from '../support/branded.js';
import { CONFIG, project, SCSS } from '../support/project.js';
import { evaluate } from '../support/sass.js';

const show = (...args) => project({ [CONFIG]: BRANDED }).run(['show', ...args]);
const json = (...args) => JSON.parse(show(...args, '--json').stdout);

test('show lists what each brand changes, and a lone DEFAULT', () => {
  const { stdout } = show();
  expect(stdout).toContain('lone\n #aa00aa\n base\n');
  expect(stdout).toContain('The brand acme changes none');
  expect(stdout).toContain('The brand zen changes:\nzen.primary (base #0f766e');
  expect(stdout).not.toContain('zen.teal');
  expect(json().brands.zen).toMatchObject({
    palette: { teal: { 0: '#e6fcf5' } },
    themes: { light: { primary: '#0f766e' } },
  });
});

test('show takes a brand, and a name within it', () => {
  expect(show('zen').stdout).toMatch(/^zen\.primary .*zen\.teal .*zen\.dark theme/s);
  const { palette, themes } = json('zen.primary').brands.zen;
  expect([Object.keys(palette), themes.light]).toEqual([['primary'], { primary: '#0f766e' }]);
  expect(json('zen.primary.600').hex).toBe(palette.primary[600]);
  expect(Object.keys(json('zen.dark').brands.zen.themes)).toEqual(['dark']);
  expect(show('zen.drak').stderr).toContain("Did you mean 'zen.dark'?");
});

test('show finds a role beside a family, and in a group', () => {
  expect(json('accent')).toMatchObject({
    palette: { accent: { base: '#cc3300' } },
    themes: { light: { accent: '#000080' } },
  });
  expect(json('text.muted').themes.light).toEqual({ 'text-muted': '#555555' });
  expect(json('dark.text.muted').themes).toEqual({ dark: { 'text-muted': '#444444' } });
});

test('scan offers calls that give the color, and no variable that a role has taken', () => {
  const colors = ['#e6fcf5', '#c3fae8', '#aa00aa', '#000000c0', '#1d4ed8'];
  const sheet = `a { ${colors.map((color) => `color: ${color};`).join(' ')} }`;
  const app = project({ [CONFIG]: BRANDED, 'a.scss': sheet, 'b.css': 'a { color: #1d4ed8; }' });
  const offers = (file) => JSON.parse(app.run(['scan', file, '--json']).stdout).colors.map((one) => one.replacement);
  const calls = offers('a.scss');
  app.run(['build']);
  expect(calls[0]).toBe('pl.color(teal, 0)');
  expect(evaluate(app.read(SCSS), calls).map((css) => formatHex8(css))).toEqual(colors.map((css) => formatHex8(css)));
  expect(offers('b.css')).toEqual([expect.stringMatching(/^var\(--color-primary-\d+\)$/)]);
});
