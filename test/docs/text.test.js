import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { blocksOf } from '../../bench/markdown.mjs';
import { checkCommandLine, readCommandLine } from '../../src/cli/arguments.ts';
import { ROOT } from '../support/project.js';
import { PAGES, read } from './manual.js';

const LINKS = PAGES.flatMap((page) =>
  Array.from(read(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g), ([, file, anchor]) => ({
    page,
    file: file ? path.posix.join(path.posix.dirname(page), file) : page,
    anchor,
  })),
);

function anchorsIn(file) {
  const titles = read(file).match(/(?<=^#+ ).*/gm);
  return titles.map((title) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test('every link leads to a file and a heading', () => {
  expect(LINKS.length).toBeGreaterThan(20);
  const isBroken = ({ file, anchor }) =>
    !existsSync(path.join(ROOT, file)) || (anchor && !anchorsIn(file).includes(anchor));
  expect(LINKS.filter(isBroken)).toEqual([]);
});

test('the README leads to every page, and some page shows every picture', () => {
  const fromReadme = LINKS.filter(({ page }) => page === 'README.md').map(({ file }) => file);
  expect(PAGES.filter((page) => !fromReadme.includes(page))).toEqual(['README.md']);
  const pictures = readdirSync(path.join(ROOT, 'docs/images')).map((name) => `docs/images/${name}`);
  expect(pictures.filter((picture) => !LINKS.some(({ file }) => file === picture))).toEqual([]);
});

test('every command line that the manual gives is one that plab takes', () => {
  const lines = PAGES.flatMap((page) => read(page).match(/(?<=npx plab |"plab )[^`"#&\n]+/g) ?? []);
  expect(lines.length).toBeGreaterThan(20);
  for (const line of lines.map((text) => text.trim()).filter(Boolean)) {
    expect(() => checkCommandLine(readCommandLine(line.split(/ +/))), line).not.toThrow();
  }
});

// The package is on no registry, so its bare name, or npx before the install, would fetch someone else's.
test.each(['README.md', 'docs/getting-started.md'])('%s packs and installs the package before it runs it', (page) => {
  const { name, version } = JSON.parse(read('package.json'));
  const commands = blocksOf(read(page))
    .map(({ code }) => code)
    .join('');
  const install = commands.indexOf(`npm install --save-dev ../${name}/${name}-${version}.tgz`);
  expect(install).toBeGreaterThan(commands.indexOf('npm pack'));
  expect(commands.slice(0, install)).toContain('npm pack');
  expect(commands.slice(0, install)).not.toContain('npx');
});
