import { expect, test } from 'vitest';
import { createPalette, PaletteError } from '../../src/index.js';
import { family, problemsOf } from '../support/colors.js';

const ofEntry = (entry) => problemsOf({ palette: { primary: '#334455', x: entry } });

test('numbers may be written as text', () => {
  expect(family({ base: 'teal', gradations: '2', max: ['90%', '80'] })).toEqual(
    family({ base: 'teal', gradations: 2, max: [90, 80] }),
  );
  expect(Object.keys(family({ base: 'teal', gradations: '2' }))).toHaveLength(5);
});

test('a choice may have any letter case', () => {
  expect(family({ base: 'blue' }, { space: ' OKLab ' })).toEqual(family({ base: 'blue', space: 'oklab' }));
});

test('an entry that JavaScript took for a prototype is not lost in silence', () => {
  expect(problemsOf({ palette: { __proto__: { base: 'red' } } })).toEqual([expect.stringContaining("['__proto__']")]);
});

test.each([
  [{ base: 'red', gradations: 2.5 }, 'x.gradations: 2.5 is not a whole number from 0 to 100'],
  [{ base: 'red', gradations: [1, -1] }, 'x.gradations.1: -1 is not a whole number'],
  [{ base: 'red', gradations: [1, 2, 3] }, '[1, 2, 3] is not a number or [shades, tints]'],
  [{ base: 'red', gradations: '50%' }, 'is not a whole number'],
  [{ base: 'red', max: 101 }, 'x.max: 101 is not a number from 0 to 100'],
  [{ base: 'red', max: '' }, "x.max: '' is not a number"],
  [{ gradations: 2 }, 'x.base: is missing'],
  [{ base: 'red', mix: ['primry', 5] }, "x.mix: There is no color named 'primry'. Did you mean 'primary'?"],
  [{ base: 'red', mix: ['fade', 5] }, "There is no color named 'fade'. Use primary or x."],
  [{ base: 'red', mix: ['primary'] }, 'is not [name, percent]'],
  [{ base: 'red', space: 'oklhc' }, "Did you mean 'oklch'?"],
  [{ base: 'red', scale: true, gradations: 3 }, 'has scale and gradations, but an entry makes one kind'],
  [{ base: 'red', scale: true, distinct: 3 }, 'one kind'],
  [{ base: 'red', gradient: ['red', 'blue'] }, 'x.base: does not apply to a gradient'],
  [{ base: 'red', scale: 'yes' }, 'true, or an object'],
  [{ base: 'red', scale: { at: 450 } }, '450 is not a step of this scale'],
  [{ base: 'red', scale: { steps: [100, 100] } }, 'has the step 100 twice'],
  [{ base: 'red', scale: { at: 900, pin: { 900: 'navy' } } }, 'also pinned'],
  [{ base: 'red', scale: { ratios: { base: 3 } } }, 'cannot be the name of a step'],
  [
    { base: 'red', scale: { ratios: { text: 7 }, on: 'gray' } },
    'No color reaches 7 on this background. The most is 5.31',
  ],
  [{ base: 'red', scale: { on: 'white' } }, 'this scale has none'],
  [{ base: 'red', adjust: { alpha: 50 } }, '50 is not a number from 0 to 1'],
  [{ base: 'red', harmony: 'triad' }, "Did you mean 'triadic'?"],
  [{ gradient: ['red'] }, 'two or more colors'],
  [{ gradient: [{ at: 20 }, 'red', 'blue'] }, 'must stand between two colors'],
  [
    {
      gradient: [
        { color: 'red', at: 60 },
        { color: 'blue', at: 20 },
      ],
    },
    'which is at 60',
  ],
  [{ gradient: ['red', 'blue'], hue: 'longer', space: 'lab' }, "Use space: 'lch'"],
  ['{primary.tint-9}', "'primary' has no swatch 'tint-9'. Use base, tint-1"],
  ['{primary.tnit}', "'primary' has no swatch 'tnit'"],
  ['{primry.tint-1}', "Did you mean 'primary'?"],
  ['rgb({primary} 0 0)', "'rgb({primary} 0 0)' is not a color"],
])('refuses the entry %j', (entry, message) => {
  const problems = ofEntry(entry);
  expect(problems).toEqual([expect.stringContaining(message)]);
  expect(problems[0]).toMatch(/^error/);
});

test.each([
  [{ scssFn: 'calc' }, 'reserved by Sass'],
  [{ scssFn: 'a() {} b' }, 'is not a Sass function name'],
  [{ scssFile: true }, 'the path of a file'],
  [{ cssFile: 'styles/' }, 'the path of a file'],
  [{ jsFile: 'palette.py' }, 'ends in .ts'],
  [{ url: 'localhost:99999' }, 'a host and a port'],
  [{ cssPrefix: 'a:b' }, 'a prefix'],
  [{ themeSelector: '.dark' }, 'with {name} in it'],
  [{ themeSelector: '.{name} { color: red } a' }, 'is not a selector'],
  [{ themeSelector: '.{name}(' }, 'is not a selector'],
  [{ format: 'lab' }, 'is not one of hex, rgb, hsl or oklch'],
])('refuses the setting %j', (config, message) => {
  expect(problemsOf({ config, palette: {} })).toEqual([expect.stringContaining(message)]);
});

test.each([
  '.{name}',
  '.theme-{name} > body',
  'html[data-mode={name}]',
  ':where(.{name}, [x~="{name}"])',
  '#{name}',
  ':root:has(#{name}:checked)',
])('takes the theme selector %s', (themeSelector) => {
  expect(problemsOf({ config: { themeSelector }, palette: {} })).toEqual([]);
});

test('steps that are not meant for the ladder get a warning', () => {
  expect(ofEntry({ base: 'red', scale: { steps: [10, 50, 90] } })[0]).toContain('from 50 (light) to 950 (dark)');
});

test('an unknown key is a warning, at every level', () => {
  const palette = { x: { base: 'red', gradation: 2, adjust: { ligthen: 1 } } };
  expect(problemsOf({ config: { scssfile: 'a' }, palette, theme: {} })).toEqual([
    expect.stringMatching(/^warning theme: .* Did you mean 'themes'/),
    expect.stringMatching(/^warning config.scssfile: .* Did you mean 'scssFile'/),
    expect.stringMatching(/^warning palette.x.gradation: .* Did you mean 'gradations'/),
    expect.stringMatching(/^warning palette.x.adjust.ligthen: .* Did you mean 'lighten'/),
  ]);
});

test('all problems come together, and none is reported again by what refers to it', () => {
  const palette = { a: 'nope', b: '{a}', c: { base: 'red', max: -1, mix: ['a', 5] }, d: '{zzz}' };
  const themes = { light: { x: '{b}', y: 12.5 }, dark: {} };
  expect(problemsOf({ palette, themes }).map((problem) => problem.split(':')[0])).toEqual([
    'error palette.a',
    'error palette.c.max',
    'error themes.light.y',
    'error palette.d',
  ]);
  expect(() => createPalette({ palette })).toThrow(PaletteError);
});
