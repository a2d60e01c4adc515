import path from 'node:path';
import { expect, test } from 'vitest';
import { makePalette } from '../../src/core/make-palette.ts';
import { toScss } from '../../src/core.ts';
import { readStylesheets } from '../../src/css/parse/read-stylesheets.ts';
import { findDeadVariables } from '../../src/import/stylesheets/dead-variables.ts';
import { CONFIG, project } from '../support/project.js';
import { install } from './derived.js';

const { palette } = makePalette({ palette: { a: '#123' }, themes: { light: { ink: '#111' }, dark: { ink: '#eee' } } });

function check(files) {
  const app = project({ '_pl.scss': toScss(palette), ...files });
  install(app.dir, { sass: 'sass' });
  const { found, unchecked } = findDeadVariables(readStylesheets([app.dir]).sheets, palette, app.at(CONFIG));
  return [...found, ...unchecked].map(({ file, line, message }) => `${path.basename(file)}:${line} ${message}`);
}

test('a role that Sass passes into a function or an image is named at its line', () => {
  const found = check({
    '_veil.scss': '@mixin veil($color) {\n  background: rgba($color, .5);\n}',
    'a.scss': `@use "pl"; @use "veil"; $ink: pl.role(ink);
      a { color: invert($ink); }
      b { @include veil.veil($ink); } i { @include veil.veil($ink); }
      p { mask: url("data:image/svg+xml,<path fill='#{$ink}'/>"); }
      q { color: pl.role(ink, $alpha: .5); fill: invert(pl.role(ink, dark)); filter: invert(1) drop-shadow(0 0 $ink); }`,
    'b.vue': '<template/>\n<style lang="scss">\n@use "pl";\na { color: grayscale(pl.role(ink)) }</style>',
  });
  expect(found).toEqual([
    expect.stringContaining('a.scss:2 invert() cannot compute with --color-ink'),
    expect.stringContaining('_veil.scss:2 rgba() takes channels, and --color-ink is a whole color'),
    expect.stringContaining('a.scss:4 An image in a data URI cannot read --color-ink'),
    expect.stringContaining('b.vue:4 grayscale()'),
  ]);
});

test('so is a variable in plain CSS, also through an alias, and nothing that works', () => {
  const found = check({
    'a.css': `:root { --mine: var(--color-ink); --own: 1, 2, 3; --color-a-tint-1: 4 5 6 }
      a { color: RGBA(var(--mine), .5) }
      b { mask: url(data:image/svg+xml,%3Cpath%20fill=%22var%28--color-a%29%22/%3E) }
      i { color: rgb(from var(--mine) r g b / .5); fill: rgba(var(--own), .5); stroke: rgb(var(--color-a-tint-1)) }`,
  });
  expect(found).toEqual([expect.stringMatching(/^a.css:2 .*--mine/), expect.stringMatching(/^a.css:3 .*--color-a\./)]);
});

test('an entry that does not compile is named as unchecked', () => {
  expect(check({ 'a.scss': '@use "pl";\na { color: darken(pl.role(ink), 5%) }' })).toEqual([
    expect.stringMatching(/^a.scss:2 .*is not a color.*has not checked/),
  ]);
});
