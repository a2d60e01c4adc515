// The values of Sass and Less variables are the compiler's.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { derive, deriveProject } from './derived.js';

describe.each(['sass-oldest', 'sass', 'sass-next', 'sass-embedded'])('with %s', (compiler) => {
  const inSass = (files, options) => {
    const inSrc = Object.entries(files).map(([file, text]) => [`src/${file}`, text]);
    const name = compiler === 'sass-embedded' ? compiler : 'sass';
    return deriveProject(Object.fromEntries(inSrc), { [name]: compiler }, options);
  };

  test("a module's variable is not in reach of the one that uses its user", () => {
    const { themes, colors, warnings } = inSass({
      '_light.scss': '$bg: #fff !default; :root { --page: #{$bg} }',
      '_tools.scss': "@use 'light' as *;",
      'main.scss': "@use 'tools' as *; $bg: #111 !default; .dark { --page: #{$bg} }",
    });
    expect([themes.dark.page, warnings]).toEqual(['#111', []]);
    expect(colors).toEqual({ page: '#ffffff', 'light-bg': '#ffffff', 'main-bg': '#111111' });
  });

  test('built-in modules, argument lists, load-css, private variables and indented Sass', () => {
    const { colors, warnings } = inSass({
      '_card.scss': '$fill: #000 !default; :root { --card: #{$fill} }',
      '_old.sass': '$-hidden: #0a0b0c\n$shown: $-hidden\n',
      'main.scss': `@use 'sass:color' as c; @use 'sass:map'; @use 'sass:math'; @use 'sass:meta'; @use 'sass:string';
        @use 'old';
        @include meta.load-css('card', $with: (fill: #123456));
        $mode: #fff; @if string.index("dark-x", "dark") { $mode: #010101 }
        $args: ('red': 16); $moved: c.adjust(#000, $args...);
        $clamped: rgb(math.clamp(0, 300, 32), 0, 0);
        $nested: map.set((), a, b, #020202);
        @warn "a warning"; @debug "a message";
        $--color-primary: #1890ff`,
    });
    expect(warnings).toEqual([]);
    expect(colors).toMatchObject({
      card: '#123456',
      fill: '#123456',
      hidden: '#0a0b0c',
      shown: '#0a0b0c',
      mode: '#010101',
      moved: '#100000',
      clamped: '#200000',
      'nested-a-b': '#020202',
      'color-primary': '#1890ff',
    });
  });

  test('an error is told with its file and line', () => {
    const { colors, leftOut, warnings } = inSass({
      '_parts.scss': '$ink: #111;\n$soft: darken($nothing, 5%);',
      'main.scss': '@import "parts";',
    });
    expect([colors, leftOut]).toEqual([{ ink: '#111111' }, ['$soft']]);
    expect(warnings).toEqual([expect.stringMatching(/^_parts.scss:2 Undefined variable: \$nothing\. .*main.scss/)]);
  });

  test('a function that calls itself for ever fails its own entry, and no other', () => {
    // Embedded Sass prints its own stack as it dies.
    const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    onTestFinished(() => stderr.mockRestore());
    const { colors, leftOut, warnings } = inSass({
      'a.scss': '@function f($c) { @return f($c) } $a: f(#111);',
      'b.scss': '$b: mix(#000, #222);',
    });
    expect([colors.b, leftOut.includes('$a'), warnings.length]).toEqual(['#111111', true, 1]);
  });

  test('a loop that never ends is stopped', () => {
    const { colors, warnings } = inSass({ 'a.scss': '$ink: #111; @while true { $n: 1 }' }, { timeLimit: 500 });
    expect([colors, warnings]).toEqual([{ ink: '#111111' }, [expect.stringContaining('may loop for ever')]]);
  });
});

test('a Less mixin that calls itself for ever gets a warning', () => {
  const { colors, warnings } = derive({ 'a.less': '@ink: #111; .m(@i) { a { b: @i } .m(@i + 1); } .m(0);' });
  expect([colors, warnings]).toEqual([{ ink: '#111111' }, [expect.stringMatching(/^a.less:1 /)]]);
});

describe('Sass', () => {
  test('a channel in another color space', () => {
    const { colors } = derive(`@use 'sass:color';
      $text: if(color.channel(#36c, "lightness", $space: oklch) > 52%, #000, #fff);`);
    expect(colors.text).toBe('#000000');
  });

  test("the keys 500 and '500' are two", () => {
    const { colors } = derive(`@use 'sass:map'; $m: ('500': #111, 500: #222); $a: map.get($m, 500);`);
    expect(colors).toMatchObject({ 'm-500': '#111111', 'm-500-sass': '#222222', a: '#222222' });
  });

  test.each([
    [
      'their files',
      { '_light.scss': '$bg: #fff;', '_dark.scss': '$bg: #000;', 'a.scss': '@use "light"; @use "dark";' },
    ],
    ['their folders', { 'light/_all.scss': '$bg: #fff;', 'dark/_all.scss': '$bg: #000;' }],
  ])('two variables of one name are named for %s', (_, files) => {
    expect(derive(files).colors).toEqual({ 'light-bg': '#ffffff', 'dark-bg': '#000000' });
  });

  test('a map that only gathers others is no second family, and a base is the family itself', () => {
    const { palette, leftOut } = derive(`@use 'sass:map';
      $red: map.merge((base: #f44336, dark: #b71c1c), ()); $colors: ('red': $red);`);
    expect([palette, leftOut]).toEqual([{ red: { swatches: { DEFAULT: '#f44336', dark: '#b71c1c' } } }, ['$colors']]);
  });

  test('a custom property that is written as a variable refers to it', () => {
    const { themes } = derive(`$p: x-; $ink: #111; $snow: #eee;
      :root { --#{$p}text: #{$ink} } .dark { --#{$p}text: #{$snow} }`);
    expect([themes.light['x-text'], themes.dark['x-text']]).toEqual(['{ink}', '{snow}']);
  });

  test('what is made of colors but is none is listed', () => {
    const { leftOut } = derive('$a: #111; $chart: (up #f00, down #0f0); $b: shade($a); $c: rgb(var(--c)); $gap: 1px;');
    expect(leftOut).toEqual(expect.arrayContaining(['$chart', '$b', '$c']));
    expect(leftOut).not.toContain('$gap');
  });
});

describe('Less', () => {
  test('each(), hsv() and a mixin that sets a variable', () => {
    const { colors } = derive({
      'a.less': `@sky: hsv(210, 50%, 100%); .theme() { @leaked: #030303; } .theme();
        @names: one, two; each(@names, { :root { --@{value}: #010101 } });`,
    });
    expect(colors).toEqual({ sky: '#80bfff', leaked: '#030303', one: '#010101', two: '#010101' });
  });

  test('a ruleset that serves as a map is listed, and what is looked up in it is taken', () => {
    const { colors, leftOut } = derive({ 'a.less': '@map: { ink: #111; }; @text: @map[ink];' });
    expect([colors, leftOut]).toEqual([{ text: '#111111' }, ['@map']]);
  });

  test('a reference import gives its variables, and none of its rules', () => {
    const { colors } = derive({
      'a.less': ':root { --page: #111 } @import (reference) "b";',
      'b.less': '@ink: #333; :root { --page: #222 }',
    });
    expect(colors).toEqual({ page: '#111111', ink: '#333333' });
  });

  test('an import whose name is computed', () => {
    const { colors } = derive({ 'dark.less': '@bg: #000;', 'main.less': '@bg: #fff; @t: dark; @import "@{t}.less";' });
    expect(colors).toEqual({ bg: '#000000' });
  });

  test('a mixin overrides a variable inside a rule', () => {
    const { themes } = derive({
      'a.less': '@bg: #fff; .night() { @bg: #000; } :root { --page: @bg } .dark { .night(); --page: @bg }',
    });
    expect(themes.dark.page).toBe('#000');
  });
});

describe('with no compiler', () => {
  const without = (files) =>
    deriveProject(Object.fromEntries(Object.entries(files).map(([file, text]) => [`src/${file}`, text])), {});

  test('literals, maps and plain aliases are taken, the rest is listed, and a warning says what to install', () => {
    const { colors, leftOut, warnings } = without({
      '_colors.scss': '$ink: #111 !default; $status: (ok: #080, text: $ink, soft: fade($ink));',
      'a.scss': `@use 'colors'; $link: colors.$ink; $hover: darken($link, 5%); $active: tint($hover); $gap: 2px * 2; $level: 3; $wash: gray($level);
        :root { --page: #fff; --edge: #{$link}; --veil: #{mix($link, red)}; --#{$prefix}x: #123 }`,
      'b.less': '@sky: @blue; @blue: #00f; @blue: #00a; @pale: lighten(@sky, 5%);',
    });
    expect(colors).toEqual({
      ink: '#111111',
      status: expect.any(String),
      'status-ok': '#008800',
      'status-text': '#111111',
      link: '#111111',
      page: '#ffffff',
      edge: '#111111',
      sky: '#0000aa',
      blue: '#0000aa',
    });
    expect(leftOut).toEqual(
      expect.arrayContaining(['$status.soft', '$hover', '$active', '$wash', '--veil', '--#{$prefix}x', '@pale']),
    );
    expect(leftOut).not.toContain('$gap');
    expect(warnings).toEqual([
      expect.stringContaining('npm install -D sass'),
      expect.stringContaining('npm install -D less'),
    ]);
  });

  test.each([
    ['under @if', { 'a.scss': '$x: #111; @if $on { $x: #222 }' }],
    ['set by a mixin', { 'a.scss': '$x: #111; @mixin m { $x: #222 !global } @include m;' }],
    ['a default after a library', { 'a.scss': '@import "library"; $x: #111 !default;' }],
    ['set through `as *`', { '_b.scss': '$x: #111;', 'a.scss': '@use "b" as *; $x: #222 !default;' }],
    ['set by an import in a branch', { '_b.scss': '$x: #222;', 'a.scss': '$x: #111; @if $on { @import "b"; }' }],
    ['an alias of what changes later', { 'a.scss': '$y: #111; $x: $y; $y: #222;' }],
    ['before a computed import in Less', { 'a.less': '@x: #111; @import "@{theme}.less";' }],
    ['a property under @if', { 'a.scss': ':root { --x: #111; @if $on { --x: #222 } }' }],
    ['a property between two assignments', { 'a.scss': '$y: #111; :root { --x: #{$y} } $y: #222;' }],
    ['a property beside a local variable', { 'a.less': '@y: #111; :root { @y: #222; --x: @y }' }],
  ])('a value is listed, and not taken, where it is %s', (_, files) => {
    const { colors, leftOut } = without(files);
    expect([colors.x, leftOut]).toEqual([undefined, expect.arrayContaining([expect.stringMatching(/^(?:[$@]|--)x$/)])]);
  });

  test.each([
    ['@import', '$x: #222; @import "b";'],
    ['@use with', '@use "b" with ($x: #222);'],
    ['a namespace', '@use "b"; b.$x: #222;'],
  ])('a default yields to an override by %s', (_, text) => {
    expect(without({ '_b.scss': '$x: #111 !default;', 'a.scss': text }).colors).toEqual({ x: '#222222' });
  });
});
