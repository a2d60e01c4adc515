import { expect, test } from 'vitest';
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
