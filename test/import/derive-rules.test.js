import { describe, expect, test } from 'vitest';
import { fc } from '../support/colors.js';
import { runsOf } from '../support/sweep.js';
import { derive } from './derived.js';
import { SHADCN_HSL, SHADCN_OKLCH, VUE } from './projects.js';

const css = (text) => derive({ 'a.css': text });
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

describe('names and values', () => {
  test('a near-duplicate keeps its color, and gets a comment', () => {
    const { colors, source } = derive('$page: #fff; $stripe: #fafafa;');
    expect(colors).toEqual({ page: '#ffffff', stripe: '#fafafa' });
    expect(source).toMatch(/stripe: .* \/\/ close to page/);
  });

  test("an invented name is not CSS's or Tailwind's for another color", () => {
    expect(css('a { color: #333; fill: red; stroke: #000; background: crimson; border-color: #900 }').colors).toEqual({
      'gray-333333': '#333333',
      'red-ff0000': '#ff0000',
      black: '#000000',
      crimson: '#dc143c',
      'red-990000': '#990000',
    });
  });

  test('a list of names holds no color', () => {
    expect(derive('$s: ("names": (red, blue)); $a: #123456;').colors).toEqual({ a: '#123456' });
  });

  test('a series is one family, a map keeps its keys, and an alias is a reference', () => {
    const { palette } = derive(`$gray-100: #eee; $gray-500: #888; $gray-900: #111; $text: $gray-900;
      $status: ("ok": #080, max: $text);`);
    expect(palette).toEqual({
      gray: { 100: '#eee', 500: '#888', 900: '#111' },
      text: '{gray.900}',
      status: { swatches: { ok: '#080', max: '{text}' } },
    });
  });

  test('a family never takes the variable of something that is no color', () => {
    const { palette } = css(':root { --edge: 1px; --edge-1: #111; --edge-2: #222; --edge-3: #333 }');
    expect(Object.keys(palette)).toEqual(['edge-1', 'edge-2', 'edge-3']);
  });

  test('two colors of one name both stay', () => {
    const { colors, notes } = derive('$brand: #111; :root { --brand: #222 }');
    expect(colors).toEqual({ brand: '#222222', 'brand-sass': '#111111' });
    expect(notes).toContain('$brand is brand-sass');
  });

  test.each([
    ['--primary: 222 47% 11%', { primary: '#0f1729' }],
    ['--a: 10 20 30; --b: 1 2 3; color: rgb(var(--a) / 50%)', { a: '#0a141e' }],
    ['--a-rgb: 10, 20, 30; --b: #fff; --b-rgb: 255, 255, 255', { a: '#0a141e', b: '#ffffff' }],
  ])('bare channels in %s', (text, colors) => {
    expect(css(`:root { ${text} }`).colors).toEqual(colors);
  });

  test('the outputs leave a variable that is named for its channels alone, and the users of channels are named', () => {
    const { colors, leftOut, notes } =
      css(`:root { --bs-black-rgb: 0, 0, 0; --bs-ink: 0 0% 20%; --bs-gap: 0; --bs-gap-rgb: 1, 2, 3 }
      a { color: rgba(var(--bs-black-rgb), .5) }
      b { color: hsl(var(--bs-ink)) }`);
    expect(colors).toEqual({ black: '#000000', ink: '#333333' });
    expect(leftOut).toEqual(['--bs-black-rgb', '--bs-gap-rgb']);
    expect(notes).toMatch(/--bs-ink\.\nChange these.*\.css:3\.\n.*keep.*--bs-black-rgb\.\nThese use them.*\.css:2\./);
  });

  test.each([
    ['--ds-ink: #111; --ds-page: #fff; --ds-gap: 1px', 'ds'],
    ['--color-ink: #111; --gap: 1px', undefined],
    ['--blue-1: #111; --blue-2: #222', ''],
    ['--text-soft: #111; --text-hard: #222', ''],
  ])('the prefix of %s', (text, prefix) => {
    expect(css(`:root { ${text} }`).config.cssPrefix).toBe(prefix);
  });

  test('what is left out is listed by name', () => {
    const { leftOut } = derive(`$a: #111 !default; $a: #222; $b: library.shade($a);
      :root { --c: #333; --d: currentcolor; --e\\/f: #444; --g: #555 } .dark { --g: inherit }
      @media print { :root { --c: #666 } } .card { --h: #777; $i: #888 }`);
    expect(leftOut.toSorted()).toEqual([
      '$a: #111',
      '$b',
      '$i',
      '--c',
      '--d',
      '--e\\/f',
      '--g',
      '--h',
      '@media print :root',
    ]);
  });
});

describe('the declaration that wins', () => {
  const defaults = '$primary: #0d6efd !default; $link: $primary !default;';
  test.each([
    ['an override before @import', { '_a.scss': defaults, 'b.scss': '$primary: #111; @import "a";' }],
    ['@use with', { '_a.scss': defaults, 'b.scss': '@use "a" with ($primary: #111);' }],
    [
      '@forward',
      {
        '_a.scss': defaults,
        'c/_index.scss': '@forward "../a" as a-*;',
        'b.scss': '@use "c" with ($a-primary: #111);',
      },
    ],
    [
      '!global',
      { 'a.scss': `@mixin m { $primary: #111 !global } @mixin n { $primary: #222 !global } @include m; ${defaults}` },
    ],
    ['not a local', { 'a.scss': `$primary: #111; a { $primary: #222 } ${defaults}` }],
    ['null', { 'a.scss': '$primary: null; $primary: #111 !default; $link: $primary;' }],
    ['@if', { 'a.scss': `$on: false; $primary: red; @if $on { $primary: #222 } @else { $primary: #111 } ${defaults}` }],
    ['indented Sass', { '_a.sass': '$primary: #222 !default\n$link: $primary', 'b.sass': '$primary: #111\n@import a' }],
    ['the last in Less', { 'a.less': '@primary: #222; @link: @primary; @primary: #111;' }],
  ])('%s', (_, files) => {
    expect(derive(files).colors).toEqual({ primary: '#111111', link: '#111111' });
  });

  test('between files that do not load each other, a plain declaration keeps the name, and both colors stay', () => {
    const { colors } = derive({ 'a.scss': defaults, 'b.scss': '$primary: #111;' });
    expect(colors).toEqual({ primary: '#111111', 'a-primary': '#0d6efd', link: '#0d6efd' });
  });

  test('an override after @import comes too late for what was derived', () => {
    const { colors } = derive({ '_a.scss': defaults, 'b.scss': '@import "a"; $primary: #111;' });
    expect(colors).toEqual({ primary: '#111111', link: '#0d6efd' });
  });

  test('a function sees each change of a global variable', () => {
    const { colors } = derive('$c: #111; @function f($n) { @return rgba($c, $n) } $a: f(1); $c: #222; $b: f(1);');
    expect(colors).toEqual({ c: '#222222', a: '#111111', b: '#222222' });
  });

  test('a condition that cannot be worked out gives no guess', () => {
    const { colors, leftOut } = derive('$b: #000; $a: #111; @if library.flag() { $a: #222 }');
    expect([colors.a, leftOut]).toEqual([undefined, expect.arrayContaining(['$a'])]);
  });

  test.each([
    ':root { --a: #111 } html { --a: #222 }',
    ':root { --a: #222 } :root { --a: #111 }',
    'html { --a: #111 !important } :root { --a: #222 }',
    ':where(html) { --a: #111 } @layer x { :root { --a: #222 } }',
    '@layer y, x; @layer x { html { --a: #111 } } @layer y { :root { --a: #222 } }',
    'body { --a: #111 } :root { --a: #222 !important }',
    ':root { --a: #111 } .btn-dark, .card.dark, .dark a { --a: #222 }',
  ])('in %s', (text) => {
    const { colors, themes } = css(text);
    expect([colors, themes]).toEqual([{ a: '#111111' }, undefined]);
  });
});

describe('themes', () => {
  test.each([
    ['.dark', '.{name}'],
    ['html.theme-dark', '.theme-{name}'],
    ['body.dark-mode', '.{name}-mode'],
    ["[data-theme='dark']", undefined],
    [':root[data-color-mode=dark]', '[data-color-mode="{name}"]'],
  ])('%s chooses a theme', (selector, template) => {
    const { config, themes } = css(`:root { --bg: #fff } ${selector} { --bg: #1e293b }`);
    expect(config.themeSelector).toBe(template);
    expect(themes).toEqual({ light: { bg: '#fff' }, dark: { $media: false, bg: '#1e293b' } });
  });

  test('a page that is dark until it is told otherwise', () => {
    const { themes } = css(':root { --bg: #000 } .light { --bg: #fff }');
    expect(themes).toEqual({ dark: { $media: false, bg: '#000' }, light: { bg: '#fff' } });
  });

  test('light-dark() loses neither half', () => {
    const { themes } = css(':root { color-scheme: light; --bg: light-dark(#fff, #000) }');
    expect(themes).toEqual({ light: { bg: '#fff' }, dark: { $media: false, bg: '#000' } });
  });

  test('pairs get a rule', () => {
    const { light } = derive(SHADCN_HSL).themes;
    expect(['foreground', 'card-foreground', 'sidebar-foreground'].map((name) => light[name].on)).toEqual([
      '{background}',
      '{card}',
      '{sidebar-background}',
    ]);
    expect(derive('$x: #000; $on-x: #fff;').themes.default['on-x']).toEqual({ color: '#fff', on: '{x}' });
  });

  test("Tailwind's inline theme only names the roles again", () => {
    const { config, palette, themes, leftOut } = derive(SHADCN_OKLCH);
    expect(config).toMatchObject({ cssPrefix: '', themeSelector: '.{name}', format: 'oklch' });
    expect([Object.keys(palette), themes.light.ring]).toEqual([['destructive'], '{primary}']);
    expect(leftOut).toEqual(['--color-background', '--color-foreground', '--color-primary']);
  });

  test("a component's own variable yields to the project's", () => {
    const { colors, leftOut } = derive(VUE);
    expect(colors).toEqual({ accent: '#42b883', danger: '#b91c1c', page: '#ffffff', text: '#2c3e50' });
    expect(leftOut).toEqual(['--badge-fill', '$danger: #ff0000']);
  });
});

describe('any input', () => {
  test.each([
    ['a.css', ':root { --ok: #111; --a: var(--b); --b: var(--a, red) }', '--a'],
    ['a.less', '@ok: #111; @a: @b; @b: @a;', '@a'],
    ['a.scss', '$ok: #111; @function f($c) { @return mix(f($c), f($c)) } $a: f($ok);', '$a'],
    ['a.scss', '$ok: #111; $a: #222; @while true { $a: darken($ok, 1%) }', '$a'],
    [
      'a.css',
      `:root { --ok: #111; --v0: red; ${lines(60, (n) => `--v${n + 1}: var(--v${n}) var(--v${n});`)} }`,
      '--v60',
    ],
  ])('what has no end in %s is listed', (file, text, name) => {
    const { colors, leftOut } = derive({ [file]: text }, { timeLimit: 500 });
    expect([colors.ok, leftOut]).toEqual(['#111111', expect.arrayContaining([name])]);
  });

  test('files that import each other are read', () => {
    expect(derive({ 'a.scss': '@import "b"; $a: #111;', 'b.scss': '@import "a"; $b: #222;' }).colors).toEqual({
      a: '#111111',
      b: '#222222',
    });
  });

  test('a chain of 1,000 aliases is followed', () => {
    const { colors } = css(`:root { ${lines(1000, (n) => `--v${n}x: var(--v${n + 1}x);`)} --v1000x: #123456 }`);
    expect(Object.values(colors)).toEqual(Array(1001).fill('#123456'));
  });

  test('gives a config that builds, and that has or lists every color', () => {
    const word = fc.constantFrom(
      'a',
      'b',
      'on',
      '1',
      '2',
      '3',
      'foreground',
      'base',
      'DEFAULT',
      'color',
      'tint',
      'r',
      'é',
      '__proto__',
      '',
    );
    const name = fc
      .array(word, { minLength: 1, maxLength: 3 })
      .map((words) => `${words.join('-')}`.replace(/^(?=[\d-]|$)/, 'a'));
    const literal = fc.constantFrom(
      '#123',
      '#fff',
      'transparent',
      '#1238',
      'oklch(0.7 0.4 150)',
      '10 20% 30%',
      'light-dark(red, blue)',
      '1px',
      '(a: #456, base: red, 1: (r: #789))',
    );
    const value = fc.oneof(
      literal,
      literal,
      name.map((other) => `var(--${other})`),
      name.map((other) => `#{$${other}}`),
      name.map((other) => `mix($${other}, red)`),
      name.map((other) => `$${other} !default`),
    );
    const selector = fc.constantFrom(
      '$',
      '$',
      ':root',
      ':root',
      ':root',
      '.dark',
      '.light',
      '[data-theme=Dark]',
      '.theme-x',
      '.card',
      '@',
    );
    const statement = fc.tuple(selector, name, value).map(([where, key, text]) => {
      if (where === '$') return `$${key}: ${text};`;
      return where === '@'
        ? `@media (prefers-color-scheme: dark) { :root { --${key}: ${text} } }`
        : `${where} { --${key}: ${text} }`;
    });
    fc.assert(
      fc.property(fc.array(statement, { maxLength: 120, size: 'max' }), name, (statements, key) => {
        const { errors, colors, leftOut, config } = derive(
          `${statements.join('\n')}\n:root { --${key}: #abcdef !important }`,
        );
        expect(errors).toEqual([]);
        const prefix = config.cssPrefix ?? 'color';
        if (!leftOut.includes(`--${key}`)) expect(colors[key.slice(prefix ? prefix.length + 1 : 0)]).toBe('#abcdef');
      }),
      { seed: 1, numRuns: runsOf({ sample: 20, whole: 150 }) },
    );
  });
});
