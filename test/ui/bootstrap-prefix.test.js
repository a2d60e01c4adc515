import { expect, test } from 'vitest';
import { createPalette, toCss, toScss } from '../../src/core.js';

const paletteOf = (config, kit = 'bootstrap') => createPalette({ ui: { brand: '#7c3aed', kit }, config });

test.each(['ui-', 'my_', ''])("kitPrefix '%s' renames all of Bootstrap's variables, and nothing else", (kitPrefix) => {
  const palette = paletteOf({ kitPrefix });
  expect(palette.warnings).toEqual([]);
  for (const write of [toCss, toScss]) {
    expect(write(palette)).toContain(`--${kitPrefix}btn-bg: var(--color-primary);`);
    expect(write(palette)).toBe(write(paletteOf({})).replaceAll('--bs-', `--${kitPrefix}`));
  }
});

test('the roles keep a cssPrefix that looks like the usual prefix', () => {
  expect(toCss(paletteOf({ kitPrefix: 'ui-', cssPrefix: 'bs' }))).toContain('--ui-btn-bg: var(--bs-primary);');
});

test.each(['--tblr-', 'a b', 'a;}', '$&', 3, false])('kitPrefix %j is an error', (kitPrefix) => {
  expect(() => paletteOf({ kitPrefix })).toThrow(/kitPrefix.*without the leading --, such as 'bs-'/);
});

test.each([
  [() => createPalette({ ui: '#7c3aed', config: { kitPrefix: '' } }), 'has no effect without ui.kit'],
  [() => paletteOf({ kitPrefix: 'ui-' }, 'shadcn'), 'the variables of the shadcn kit have no prefix'],
  [() => paletteOf({ kitPrefix: 'tblr' }), "For --tblr-primary, write 'tblr-'."],
])('a kitPrefix that would do nothing gets a warning (%#)', (make, message) => {
  expect(make().warnings.map((warning) => warning.message)).toEqual([expect.stringContaining(message)]);
});
