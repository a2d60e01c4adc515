import { realpathSync } from 'node:fs';
import * as sass from 'sass';
import { expect, test } from 'vitest';
import { ImportFinder } from '../../src/css/compile/find-import.ts';
import { attempt } from '../../src/files/attempt.ts';
import { project } from '../support/project.js';
import { derive, deriveProject } from './derived.js';

const FONT = 'https://fonts.example/css?family=Inter:400,700';

test.each([
  ['a.css', `@import url(${FONT});`],
  ['a.css', `@import URL( ${FONT} ) screen, print;`],
  ['a.scss', `@import url(${FONT});`],
  ['a.less', `@import (css, optional) url(${FONT});`],
])('in %s, the summary names the whole address of %s', (file, rule) => {
  const { notes } = derive({ [file]: `${rule}\n:root { --ink: #123456; }` });
  expect(notes).toBe(`Imported, but not among the files that were read: ${FONT}.`);
});

test("a package's own bundler config wins over the one at the top of the repository", () => {
  const config = (color) => `export default { css: { preprocessorOptions: {
    scss: { additionalData: '$given: ${color};' },
    less: { modifyVars: { link: '${color}' } },
  } } };`;
  const { colors } = deriveProject({
    'vite.config.js': config('#aa0000'),
    'src/shop/package.json': '{}',
    'src/shop/vite.config.js': config('#0000aa'),
    'src/shop/a.scss': '$brand: $given;',
    'src/shop/b.less': '@link: #123456;',
  });
  expect(colors).toEqual({ brand: '#0000aa', link: '#0000aa' });
});

const rivals = (folder, names) => names.split(' ').map((name) => `${folder}/${name}`);
const BESIDE = 'x.import.scss _x.scss x.css x/index.import.scss x/_index.scss x/index.css';

// Each round leaves out the files that won before, so the whole order is compared.
test.each([
  ["@use 'x'", rivals('src', BESIDE)],
  ["@import 'x'", rivals('src', BESIDE)],
  ["@use 'x.scss'", rivals('src', '_x.scss x.scss.scss x.scss/_index.scss')],
  [
    "@use 'pkg:theme'",
    ['src/theme/_index.scss', 'theme/_index.scss', ...rivals('node_modules/theme', 'main.scss lib.scss _index.scss')],
  ],
  ["@use 'pkg:theme/x'", ['theme/x.scss', ...rivals('node_modules/theme', '_x.scss x.css x/_index.scss')]],
])('%s means the file that Sass takes', (rule, files) => {
  const taken = [];
  do {
    const left = files.filter((file) => !taken.includes(file));
    const field = left.some((file) => file.endsWith('lib.scss')) ? 'lib.scss' : undefined;
    const app = project({
      'package.json': '{}',
      'node_modules/theme/package.json': JSON.stringify({ main: 'main.scss', sass: field }),
      'src/main.scss': `${rule};`,
      ...Object.fromEntries(left.map((file) => [file, `/*${file}*/`])),
    });
    const entry = app.at('src/main.scss');
    const options = { importers: [new sass.NodePackageImporter(app.dir)], logger: sass.Logger.silent };
    const theirs = attempt(() => sass.compile(entry, options).css.slice(2, -2));
    const ours = new ImportFinder([], app.dir).find(rule.split("'")[1], entry, 'sass', rule.startsWith('@import'));
    expect(ours).toBe(theirs && realpathSync(app.at(theirs)));
    taken.push(theirs);
  } while (taken.at(-1));
  expect(taken.length).toBeGreaterThan(1);
});

test('the colors are those of the package, and not of a folder with its name', () => {
  const { colors } = deriveProject({
    'node_modules/theme/package.json': '{ "exports": { "sass": "./lib.scss" } }',
    'node_modules/theme/lib.scss': '$brand: #0000aa;',
    'theme/_index.scss': '$brand: #aa0000;',
    'src/main.scss': "@use 'pkg:theme'; $link: theme.$brand;",
  });
  expect(colors).toEqual({ link: '#0000aa' });
});
