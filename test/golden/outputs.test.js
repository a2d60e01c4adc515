import { transform } from 'sucrase';
import { describe, expect, test } from 'vitest';
import { compile, evaluate } from '../support/sass.js';
import { outputsOf, readRecorded } from './recorded.js';

const outputs = Object.fromEntries(['defaults', 'options', 'strings'].map((name) => [name, outputsOf(name)]));
const filesLike = (pattern) =>
  Object.entries(outputs).flatMap(([name, files]) =>
    Object.entries(files).flatMap(([file, texts]) => (pattern.test(file) ? [[`${name}/${file}`, texts]] : [])),
  );

function exportsOf(code) {
  const exported = {};
  new Function('exports', transform(code, { transforms: ['typescript', 'imports'] }).code)(exported);
  return { ...exported };
}

const declarationsOf = (css) => new Set(css.match(/--[^\s:]+: [^;]+/g));

test.each(filesLike(/\.json$/))('%s keeps every value', (_, { recorded, now }) => {
  expect(JSON.parse(now)).toMatchObject(JSON.parse(recorded));
});

test.each(filesLike(/palette\.(mjs|ts)$/))('%s keeps every export', (_, { recorded, now }) => {
  expect(Object.keys(exportsOf(recorded))).toEqual(['palette', 'themes']);
  expect(exportsOf(now)).toMatchObject(exportsOf(recorded));
});

test.each(filesLike(/\.d\.mts$/))('%s keeps every type', (_, { recorded, now }) => {
  expect(now).toContain(recorded.slice(recorded.indexOf('export')));
});

test.each(filesLike(/\.css$/))('%s keeps every declaration', (_, { recorded, now }) => {
  expect(declarationsOf(recorded).size).toBeGreaterThan(150);
  expect([...declarationsOf(now)]).toEqual(expect.arrayContaining([...declarationsOf(recorded)]));
});

describe.each([
  ['defaults', 'color'],
  ['options', 'paint'],
])('the SCSS of %s', (name, accessor) => {
  const { recorded, now } = outputs[name]['_palette.scss'];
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
