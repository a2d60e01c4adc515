import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { hex } from '../support/colors.js';
import { CONFIG, project, ROOT, SCSS, source } from '../support/project.js';
import { evaluate } from '../support/sass.js';
import { slowTest } from '../support/sweep.js';

const BOOTSTRAP = path.join(ROOT, 'node_modules/bootstrap/scss');

describe('scan', () => {
  const config = source(
    { primary: { base: '#334455', gradations: 2 }, 'Sea Green': 'seagreen' },
    { cssFile: 'src/palette.css' },
  );
  const scan = (files) => JSON.parse(project({ [CONFIG]: config, ...files }).run(['scan', '.', '--json']).stdout);

  test('lists each color with its place, the nearest swatch and the call, and changes nothing', () => {
    const text = 'a {\r\n  color: #334456;\r\n  border: 1px solid rgba(46, 139, 87, .5);\r\n}';
    const app = project({ [CONFIG]: config, 'a.scss': text, 'b.css': 'b{color:BLACK}' });
    expect(app.run(['scan', 'a.scss', 'b.css']).stdout.split('\n')).toEqual([
      'a.scss:2:10  #334456  primary.base  ΔE 0.5  pl.color(primary)',
      'a.scss:3:21  rgba(46, 139, 87, .5)  Sea Green.base  ΔE 0.0  pl.color("Sea Green", $alpha: 0.5)',
      'b.css:1:9  BLACK  primary.shade-2  ΔE 0.0  var(--color-primary-shade-2)  (maybe by chance)',
      '3 hard-coded colors in 2 stylesheets',
      '',
    ]);
    expect(app.read('a.scss')).toBe(text);
  });

  test('takes nothing for a color that only looks like one', () => {
    const text = `/* #123 red */ // #456
      #fade, .red, a[href="#abc"] { fill: url(#abc); content: "red #fff"; animation: red 1s; font-family: Tan; grid-area: navy;
        color: /* blue */ $red; background: url(red.png) transparent; color: pl.color(red, 1); color: var(--red); white-space: nowrap;
        border-color: map.get($map, red); @extend .red; @include red; }
      :root { --font: Tan, serif }
      $a: map.get($colors, red); $b: map-get($colors,red);
      $map: (
        // gold
        red: 1px
      );`;
    expect(scan({ 'a.scss': text })).toMatchObject({ colors: [], problems: [] });
  });

  test('finds colors wherever a value holds one, at the right place', () => {
    const text = `$map: (
        // note
        red: #010, /* note */ "b": teal,
      ) !default;
      @mixin m($c: #020) { color: darken(#030, 5%); }
      a { --x: #040; @include m(#050); background: linear-gradient(hsl(0 50% 50%), var(--y, #060)), #{#070};
        box-shadow: 0 0 rgba(#080, .5), 0 0 rgba(navy, $alpha); color: #090!important; &:hover { color: oklch(from #0a0 l c h) } }`;
    const { colors } = scan({ 'a.scss': text });
    expect(colors.map((color) => color.text)).toEqual([
      '#010',
      'teal',
      '#020',
      '#030',
      '#040',
      '#050',
      'hsl(0 50% 50%)',
      '#060',
      '#070',
      'rgba(#080, .5)',
      'navy',
      '#090',
      'oklch(from #0a0 l c h)',
    ]);
    for (const { line, column, text: found } of colors)
      expect(text.split('\n')[line - 1].substr(column - 1, found.length)).toBe(found);
  });

  test('skips node_modules and its own outputs, and goes on after a file that does not parse', () => {
    const app = project({
      [CONFIG]: config,
      'node_modules/a/a.css': 'a{color:red}',
      'src/bad.scss': '\na { color: red',
      'src/good.css': 'a{color:red}',
    });
    app.run(['build']);
    const { status, stdout, stderr } = app.run(['scan', '.']);
    expect(stderr).toMatch(/^error src.bad\.scss:2:1: This does not parse/);
    expect([status, stdout.split('\n').at(-2)]).toEqual([1, '1 hard-coded color in 1 stylesheet']);
    expect(app.run(['scan', 'nowhere'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('does not exist'),
    });
  });

  slowTest("every call that it suggests for Bootstrap's SCSS compiles, and to the same color where ΔE is 0", () => {
    const app = project();
    app.run(['init', '--from', BOOTSTRAP]);
    app.run(['build']);
    const { colors, problems } = JSON.parse(app.run(['scan', BOOTSTRAP, '--json']).stdout);
    const values = evaluate(
      app.read(SCSS),
      colors.map(({ replacement }) => replacement),
    );
    const exact = colors.flatMap((color, index) => (color.deltaE === 0 ? [[color.hex, hex(values[index])]] : []));
    expect(problems).toEqual([]);
    expect(exact.length).toBeGreaterThan(20);
    for (const [written, compiled] of exact) expect(compiled).toBe(written);
  });
});
