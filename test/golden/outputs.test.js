import { transform } from 'sucrase';
import { expect, test } from 'vitest';
import { declarationsOf, FORMAT_2_CONFIGS, format2OutputsOf, outputsOf } from './recorded.js';

const outputs = Object.fromEntries(['defaults', 'options', 'strings'].map((name) => [name, outputsOf(name)]));
for (const name of FORMAT_2_CONFIGS) outputs[name] = await format2OutputsOf(name);

const filesLike = (pattern) =>
  Object.entries(outputs).flatMap(([name, files]) =>
    Object.entries(files).flatMap(([file, texts]) => (pattern.test(file) ? [[`${name}/${file}`, texts]] : [])),
  );

function exportsOf(code) {
  const exported = {};
  new Function('exports', transform(code, { transforms: ['typescript', 'imports'] }).code)(exported);
  return { ...exported };
}

test.each(filesLike(/\.json$/))('%s keeps every value', (_, { recorded, now }) => {
  expect(JSON.parse(now)).toMatchObject(JSON.parse(recorded));
});

test.each(filesLike(/palette\.(mjs|ts)$/))('%s keeps every export', (_, { recorded, now }) => {
  expect(Object.keys(exportsOf(recorded)).slice(0, 2)).toEqual(['palette', 'themes']);
  expect(exportsOf(now)).toMatchObject(exportsOf(recorded));
});

test.each(filesLike(/\.d\.mts$/))('%s keeps every type', (_, { recorded, now }) => {
  expect(now).toContain(recorded.slice(recorded.indexOf('export')));
});

test.each(filesLike(/\.css$/))('%s keeps every declaration', (file, { recorded, now }) => {
  expect(declarationsOf(recorded).size).toBeGreaterThan(/^(resolver|figma|studio|brands)/.test(file) ? 5 : 150);
  expect([...declarationsOf(now)]).toEqual(expect.arrayContaining([...declarationsOf(recorded)]));
});
