import { expect, test } from 'vitest';
import { makePalette } from '../../src/core/make-palette.ts';
import { readStylesheets } from '../../src/css/parse/read-stylesheets.ts';
import { gapFinder } from '../../src/setup/verdict/variable-loading.ts';
import { CONFIG, project } from '../support/project.js';

const { palette } = makePalette({ palette: { a: '#123' }, config: { cssFile: 'css/palette.css' } });
const page = (...addresses) => `<html><head>${addresses.map((href) => `<link rel="stylesheet" href="${href}">`)}`;

function reasonFor(files) {
  const app = project({ 'package.json': '{}', 'css/a.css': 'a { color: #123 }', ...files });
  const { sheets } = readStylesheets([app.at('css/a.css')]);
  return gapFinder(sheets, palette, app.at(CONFIG))(sheets[0])?.reason;
}

test.each([
  ['a link', { 'index.html': page('css/palette.css?v=2', 'css/a.css'), 'other.html': page() }],
  [
    'an import in another stylesheet',
    { 'index.html': page('b.css', 'css/a.css'), 'b.css': '@import "css/palette.css";' },
  ],
  [
    'a script',
    { 'index.html': `${page('css/a.css')}<script src="a.js"></script>`, 'a.js': 'import "./css/palette.css"' },
  ],
  ['a template', { 'views/base.twig': page("{{ asset('css/palette.css') }}") }],
  ['the properties mixin', { 'b.vue': '<style lang="scss">@include pl.properties;</style>' }],
])('the variables are loaded by %s', (_, files) => {
  expect(reasonFor(files)).toBeUndefined();
});

test.each([
  [{}, /^nothing loads/],
  [{ 'a.js': '// import "./css/palette.css"', 'index.html': `<!-- ${page('css/palette.css')} -->` }, /^nothing loads/],
  [{ 'index.html': page('palette.css', 'css/a.css') }, /^nothing loads/],
  [{ 'index.html': page('css/palette.css', 'css/a.css'), 'b.html': page('css/a.css') }, /not loaded in \S*b\.html$/],
  [{ 'index.html': page('css/a.css'), 'unused.css': '@import "css/palette.css";' }, /not loaded in \S*index\.html$/],
])('they are not with %j', (files, reason) => {
  expect(reasonFor(files)).toMatch(reason);
});
