import { describe, expect, test } from 'vitest';
import { compile, evaluate } from '../support/sass.js';
import { declarationsOf, outputsOf, readRecorded } from './recorded.js';

describe.each([
  ['defaults', 'color'],
  ['options', 'paint'],
])('the SCSS of %s', (name, accessor) => {
  const { recorded, now } = outputsOf(name)['_palette.scss'];
  const { palette, themes } = JSON.parse(readRecorded('commands/show.json'));

  test('answers every call as it did', () => {
    const calls = [
      ...Object.entries(palette).flatMap(([family, swatches]) => [
        `pl.${accessor}("${family}")`,
        `pl.gradient("${family}")`,
        ...Object.keys(swatches).map((key) => `pl.${accessor}("${family}", "${key}")`),
      ]),
      ...Object.entries(themes).flatMap(([theme, roles]) =>
        Object.keys(roles).flatMap((role) => [`pl.role(${role})`, `pl.role(${role}, "${theme}")`]),
      ),
      `pl.${accessor}(clay, -2)`,
      `pl.${accessor}(brand, 600, 0.5)`,
      `pl.${accessor}($color-name: clay, $level: 2, $alpha: 50%)`,
      'pl.role($name: link, $theme: dark)',
      'pl.gradient($name: heat, $direction: 45deg)',
      'meta.inspect(pl.$palette-lab)',
    ];
    const options = { head: '@use "palette" as pl; @use "sass:meta";' };
    const answers = evaluate(recorded, calls, options);
    expect(answers).not.toContain(undefined);
    expect(evaluate(now, calls, options)).toEqual(answers);
  });

  test('keeps every declaration of the properties mixin', () => {
    const [before, after] = [recorded, now].map((scss) => [
      ...declarationsOf(compile(scss, '@include pl.properties;')),
    ]);
    expect(before.length).toBeGreaterThan(150);
    expect(after).toEqual(expect.arrayContaining(before));
  });
});
