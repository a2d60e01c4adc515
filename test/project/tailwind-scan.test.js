import path from 'node:path';
import { Scanner } from '@tailwindcss/oxide';
import { compile } from 'tailwindcss';
import { expect, test } from 'vitest';
import { build } from '../../src/index.js';
import { CONFIG, project } from '../support/project.js';

const NEXT = { 'package.json': '{ "dependencies": { "next": "16" } }' };
const installed = (name, version) => ({ [`node_modules/${name}/package.json`]: JSON.stringify({ name, version }) });

/** The files of an app in which Tailwind looks for classes, once it has read the theme. */
async function scannedIn(files, theme = 'app/(shop)/theme.css') {
  const app = project({
    [CONFIG]: `exports.ui = require('./brand.cjs');
      exports.sources = ['./tokens'];
      exports.config = { scssFile: false, tailwindFile: '${theme}' };`,
    'brand.cjs': "module.exports = '#7c3aed';",
    'tokens/base.json': '{ "sand": { "$type": "color", "$value": "#eedd99" } }',
    'app/page.tsx': '<p className="text-link" />',
    ...files,
  });
  await build({ cwd: app.dir });
  const { sources } = await compile(app.read(theme), { base: path.dirname(app.at(theme)) });
  const scanner = new Scanner({ sources: [{ base: app.dir, pattern: '**/*', negated: false }, ...sources] });
  const scanned = scanner.files.map((file) => path.relative(app.dir, file).replaceAll(path.sep, '/'));
  return scanned.filter((file) => file !== theme).sort();
}

test.each([
  ['names Next.js', NEXT, undefined],
  ['has Next.js from a workspace', installed('next', '16.0.0'), undefined],
  ['has the theme beside the config', NEXT, 'theme.css'],
])('in an app that %s, Tailwind passes over the config and the tokens', async (_, files, theme) => {
  expect(await scannedIn(files, theme)).toEqual(['app/page.tsx', 'brand.cjs', 'package.json']);
});

test.each([
  ['another framework', {}],
  ['Tailwind 4.0, which would refuse the rule', { ...NEXT, ...installed('tailwindcss', '4.0.17') }],
])('with %s, the theme has no such rule', async (_, files) => {
  expect(await scannedIn(files)).toEqual([CONFIG, 'app/page.tsx', 'brand.cjs', 'package.json', 'tokens/base.json']);
});
